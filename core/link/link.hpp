// A Link is the content of an address like `index.html#format=script&code=forward%20100`. docs/links.md has the keys.
//
// A link made here shows when it has been damaged. `len` comes early and gives the bytes of program and goal, which
// come last, so a cut leaves too few. `crc` is the CRC-32 of what `z` and then `goalz` unpack to. Both may be left out.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/languages/common/options.hpp"
#include "core/source/result.hpp"

namespace turtle {

// The sizes that code can be shown at, in pixels.
constexpr int kMinCodeFontSize = 10;
constexpr int kMaxCodeFontSize = 32;

enum class UiMode : uint8_t { Full, Player, Canvas };
enum class ThemeChoice : uint8_t { Auto, Light, Dark };
// Their names in a link, in the same order.
constexpr std::array<std::string_view, 3> kUiModeNames = {"full", "player", "canvas"};
constexpr std::array<std::string_view, 3> kThemeNames = {"auto", "light", "dark"};

constexpr std::string_view kOptionKeyPrefix = "set.";

struct Link {
  std::string language;             // the key `format`; empty when not given
  std::optional<std::string> code;  // the bytes of `code` or `z`, for loadProgram()
  std::string src;                  // an http(s) or relative address
  std::string example;
  std::optional<std::string> goal;  // the bytes of `goal` or `goalz`
  Options options;
  std::optional<uint64_t> step;  // "end" is the largest value
  std::optional<double> speed;   // steps a second; "instant" is infinity
  std::optional<bool> autoplay;
  UiMode ui = UiMode::Full;
  bool readonly = false;
  ThemeChoice theme = ThemeChoice::Auto;
  std::optional<int> fontSize;  // of the code, in pixels
  bool keep = true;             // whether an embed keeps the learner's edits on their device
  std::string id;               // tells an embed's kept work from that of others
  bool share = false;           // whether the Share dialog opens

  bool hasProgram() const { return code || !src.empty() || !example.empty(); }
  bool editable() const { return !readonly && ui != UiMode::Canvas; }
  bool operator==(const Link&) const = default;
};

// Reads the query and the fragment of an address; the fragment wins. Unknown keys are ignored. The failure says how
// the link is damaged.
Result<Link> parseLink(std::string_view address);

// Sets one key from its decoded value. The failure names the key, the value and what is allowed. An unknown key is
// ignored. Of `code`, `z`, `src` and `example`, the last one set is used.
std::optional<Failure> setLinkKey(Link& link, std::string_view key, std::string_view value);

// `base` without its fragment, then the keys; the program goes in whichever of `code` and `z` suits it.
std::string formatLink(std::string_view base, const Link& link);

// An iframe element for a lesson.
std::string embedSnippet(std::string_view address, std::string_view title);
// Code fences for a Markdown lesson: the program, and then the goal.
std::string fenceSnippet(const Link& link, std::string_view title);

}  // namespace turtle
