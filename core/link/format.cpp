// This file writes a Link as an address, as an iframe element and as Markdown code fences.
#include <algorithm>
#include <cassert>
#include <cmath>
#include <vector>

#include "core/link/encoding.hpp"
#include "core/link/link.hpp"
#include "core/playback/job.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// A program this short stays readable in its link, even where packing would save a little.
constexpr size_t kReadableLength = 200;

constexpr double kSlowestLinkSpeed = 1e-6;  // the least that formatNumber() does not round to 0

void appendKey(std::string& keys, std::string_view key, std::string_view value) {
  keys += '&';
  keys += percentEncode(key);
  keys += '=';
  keys += percentEncode(value);
}

// The keys that hold programs, and what `len` and `crc` are to say of them.
struct LinkPayload {
  std::string keys;
  size_t length = 0;

  // Returns the bytes if it packed them.
  std::string add(std::string_view plainKey, std::string_view packedKey, const std::optional<std::string>& bytes) {
    if (!bytes) return {};
    length += bytes->size();
    const std::string plain = percentEncode(*bytes);
    const std::string packed = plain.size() > kReadableLength ? packBytes(*bytes) : plain;
    const bool packs = packed.size() < plain.size();
    keys += concat({"&", packs ? packedKey : plainKey, "=", packs ? packed : plain});
    return packs ? *bytes : std::string();
  }
};

// The options, and how the program is shown. `ui` is left out when it is `usualUi`.
std::vector<Option> settingsOf(const Link& link, UiMode usualUi) {
  std::vector<Option> keys;
  const auto add = [&](std::string_view key, std::string_view value) {
    keys.push_back({std::string(key), std::string(value)});
  };
  for (const Option& option : link.options.items()) add(concat({kOptionKeyPrefix, option.key}), option.value);
  if (link.step) add("step", *link.step == kLastStep ? "end" : std::to_string(*link.step));
  if (link.speed) {
    const double speed = std::fmax(*link.speed, kSlowestLinkSpeed);
    add("speed", std::isinf(speed) ? "instant" : formatNumber(speed));
  }
  if (link.autoplay) add("autoplay", *link.autoplay ? "1" : "0");
  if (link.ui != usualUi) add("ui", kUiModeNames[static_cast<size_t>(link.ui)]);
  if (link.readonly) add("readonly", "1");
  if (link.theme != ThemeChoice::Auto) add("theme", kThemeNames[static_cast<size_t>(link.theme)]);
  if (link.fontSize) add("font-size", formatNumber(*link.fontSize));
  if (!link.keep) add("keep", "0");
  if (!link.id.empty()) add("id", link.id);
  if (link.share) add("share", "1");
  return keys;
}

// A value of the #turtle line.
std::string fenceValue(std::string_view value) {
  const auto plain = [](char c) { return isLetter(c) || isDigit(c) || c == '.' || c == '-'; };
  if (!value.empty() && std::all_of(value.begin(), value.end(), plain)) return std::string(value);
  std::string quoted = "\"";
  for (const char c : printable(value)) {
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += c;
  }
  return quoted + '"';
}

// The fence is longer than any run of backticks in the text, which therefore cannot end it.
std::string fenced(std::string_view language, std::string_view text) {
  size_t longest = 2;
  size_t run = 0;
  for (const char c : text) longest = std::max(longest, run = c == '`' ? run + 1 : 0);
  const std::string fence(longest + 1, '`');
  return concat(
      {fence, "turtle-", language, "\n", text, text.empty() || text.ends_with('\n') ? "" : "\n", fence, "\n"});
}

}  // namespace

std::string formatLink(std::string_view base, const Link& link) {
  LinkPayload payload;
  const std::string packedCode = payload.add("code", "z", link.code);
  const std::string packed = packedCode + payload.add("goal", "goalz", link.goal);

  std::string keys;
  if (!link.language.empty()) appendKey(keys, "format", link.language);
  if (payload.length > 0) appendKey(keys, "len", std::to_string(payload.length));
  if (!packed.empty()) appendKey(keys, "crc", checksumOf(packed));
  for (const Option& key : settingsOf(link, UiMode::Full)) appendKey(keys, key.key, key.value);
  if (!link.code && !link.src.empty()) {
    appendKey(keys, "src", link.src);
  } else if (!link.code && !link.example.empty()) {
    appendKey(keys, "example", link.example);
  }
  keys += payload.keys;

  if (!keys.empty()) keys.front() = '#';
  return std::string(base.substr(0, base.find('#'))) + keys;
}

std::string embedSnippet(std::string_view address, std::string_view title) {
  constexpr std::string_view kAttributes =
      R"(width="100%" height="480" style="border: 0" loading="lazy" allow="clipboard-write" )"
      R"(sandbox="allow-scripts allow-same-origin allow-downloads allow-popups allow-popups-to-escape-sandbox")";
  return concat({"<iframe src=\"", escapeMarkup(address), "\" title=\"",
                 escapeMarkup(title.empty() ? "Turtle Playground" : title), "\" ", kAttributes, "></iframe>"});
}

std::string fenceSnippet(const Link& link, std::string_view title) {
  assert(!link.language.empty() && link.code);
  std::string keys;
  if (!title.empty()) keys = " title=" + fenceValue(title);
  for (const Option& key : settingsOf(link, UiMode::Player)) keys += concat({" ", key.key, "=", fenceValue(key.value)});
  const std::string code = link.code.value_or("");
  // A program's own first line must not be taken for the #turtle line.
  const bool needsLine = !keys.empty() || trim(code).starts_with("#turtle");
  const std::string program = fenced(link.language, needsLine ? concat({"#turtle", keys, "\n", code}) : code);
  return link.goal ? concat({program, "\n", fenced("goal", *link.goal)}) : program;
}

}  // namespace turtle
