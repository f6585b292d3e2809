// Looks for the classic mistakes: it draws the program under each choice of the language's options, makes each
// combination of slips on that, and keeps the simplest that comes closest to their picture.
#pragma once

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "core/compare/their_picture.hpp"
#include "core/playback/render.hpp"

namespace turtle {

// Their row over `ground`.
void readOpaqueRow(const TheirPicture& picture, int y, Color ground, std::vector<Color>& row);

class MistakeSearch {
 public:
  // `right` is the finished canvas, of their picture's size. Both must outlive the search.
  MistakeSearch(std::shared_ptr<const Compilation> compilation, RunLimits limits, const Canvas& right,
                const TheirPicture& theirs);

  bool work(const HasTime& hasTime);
  void appendFindings(std::vector<std::string>& findings) const;

 private:
  // A combination of slips is a number: bit 0 flipped, bit 1 swapped, and above them a way of widening nibbles.
  static constexpr unsigned kSlips = 20;

  struct Tally {
    uint64_t different = 0;
    uint64_t plainly = 0;  // by more than anti-aliasing explains
  };
  struct Guess {
    Options options;
    unsigned slips = 0;
    Tally tally;
    uint64_t cost = UINT64_MAX;
  };

  void tallyRow(const Canvas& canvas);
  void weighTallies();
  void startNextVariant();

  std::shared_ptr<const Compilation> compilation_;
  RunLimits limits_;
  const Canvas& right_;
  const TheirPicture& theirs_;
  unsigned slipCount_;

  size_t variantNumber_ = 0;  // counts through the choices of all options; 0 is the program as it is
  Options options_;
  unsigned changedOptions_ = 0;
  std::unique_ptr<Render> variant_;
  bool done_ = false;

  int row_ = 0;
  std::array<Tally, kSlips> tallies_{};
  uint64_t theirInk_ = 0;
  Guess best_;
};

}  // namespace turtle
