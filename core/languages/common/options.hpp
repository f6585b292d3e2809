// Options are the settings that a user chooses for a language, such as the canvas size, as keys and values.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/drawing/world.hpp"
#include "core/source/remedy.hpp"
#include "core/source/result.hpp"

namespace turtle {

// A row of a language's table of options.
struct OptionInfo {
  std::string_view key;
  std::string_view defaultValue;
  std::span<const std::string_view> choices;  // empty for free text, such as a size
  std::string_view help;
  std::optional<Failure> (*check)(std::string_view value) = nullptr;  // for free text
  std::span<const std::string_view> meanings;  // of each choice, where its name does not say enough
};

// What `--set KEY=VALUE` and the link keys `set.KEY` have chosen. Keys and values are kept trimmed and in lower case.
class Options {
 public:
  void set(std::string_view key, std::string_view value);
  // Keeps the value as it is, for a name or an address.
  void setExactly(std::string_view key, std::string_view value);
  void erase(std::string_view key);
  std::string_view get(std::string_view key, std::string_view fallback = {}) const;
  const std::vector<Option>& items() const { return items_; }  // sorted by key

  bool operator==(const Options&) const = default;

 private:
  std::vector<Option> items_;
};

struct CanvasSize {
  int width = 0;
  int height = 0;
};

// "WxH", within the canvas limits.
Result<CanvasSize> parseCanvasSize(std::string_view text);

// OptionInfo::check for the option `size`, without and with the value `fit`.
std::optional<Failure> checkSize(std::string_view value);
std::optional<Failure> checkSizeOrFit(std::string_view value);
// A world that is to be fitted keeps its usual size until the drawing has been measured.
void applySizeOrFit(const Options& options, World& world);

// The option `scale`, which every language takes and only exports read: 1 unless set.
Result<int> exportScale(const Options& options);

}  // namespace turtle
