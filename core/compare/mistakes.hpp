// MistakeSearch looks for common mistakes that explain a student's picture. It draws each variant (the program under
// one choice of the language's options), applies each combination of mistakes, and keeps the simplest close guess.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/compare/compare.hpp"
#include "core/compare/their_picture.hpp"
#include "core/playback/render.hpp"

namespace turtle {

// Reads a row of their picture as it looks over `background`.
void readOpaqueRow(const TheirPicture& picture, int y, Color background, std::vector<Color>& row);

class MistakeSearch {
 public:
  // `correct` is the finished canvas. It and `theirs` must outlive the search.
  MistakeSearch(std::shared_ptr<const Compilation> compilation, RunLimits limits, const Canvas& correct,
                const TheirPicture& theirs);

  bool work(const HasTime& hasTime);
  // Adds the mistakes that were found, and the options that would accept their picture.
  void explain(Verdict& verdict) const;

 private:
  // One combination of mistakes.
  struct Mistakes {
    bool flipped = false;
    bool redBlueSwapped = false;
    const ColorMistake* color = nullptr;  // one of the language's, if any

    unsigned count() const { return (flipped ? 1 : 0) + (redBlueSwapped ? 1 : 0) + (color != nullptr ? 1 : 0); }
    Color applyTo(Color correct) const;
  };
  // How many pixels would still differ if they had made these mistakes.
  struct Tally {
    Mistakes mistakes;
    uint64_t different = 0;
    uint64_t clearlyDifferent = 0;  // by more than anti-aliasing explains
  };
  struct Guess {
    Options options;
    Tally tally;
    uint64_t cost = UINT64_MAX;
  };

  void tallyRow(const Canvas& canvas);
  void weighTallies();
  void startNextVariant();

  std::shared_ptr<const Compilation> compilation_;
  RunLimits limits_;
  const Canvas& correct_;
  const TheirPicture& theirs_;

  size_t variantNumber_ = 0;  // counts through the choices of all options; 0 is the program as it is
  Options options_;
  unsigned changedOptions_ = 0;
  std::unique_ptr<Render> variant_;
  bool done_ = false;

  int row_ = 0;
  std::vector<Tally> tallies_;  // one for each combination
  uint64_t theirInk_ = 0;
  Guess best_;
};

}  // namespace turtle
