#include <cmath>

#include "core/link/encoding.hpp"
#include "core/link/keys.hpp"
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

void appendPresentation(std::string& keys, const Link& link) {
  if (link.step) appendKey(keys, "step", *link.step == kLastStep ? "end" : std::to_string(*link.step));
  if (link.speed) {
    const double speed = std::fmax(*link.speed, kSlowestLinkSpeed);
    appendKey(keys, "speed", std::isinf(speed) ? "instant" : formatNumber(speed));
  }
  if (link.autoplay) appendKey(keys, "autoplay", *link.autoplay ? "1" : "0");
  if (link.ui != UiMode::Full) appendKey(keys, "ui", kUiModeNames[static_cast<size_t>(link.ui)]);
  if (link.readonly) appendKey(keys, "readonly", "1");
  if (link.theme != ThemeChoice::Auto) appendKey(keys, "theme", kThemeNames[static_cast<size_t>(link.theme)]);
}

}  // namespace

std::string formatLink(std::string_view base, const Link& link) {
  LinkPayload payload;
  const std::string packedCode = payload.add("code", "z", link.code);
  const std::string packed = packedCode + payload.add("goal", "goalz", link.goal);

  std::string keys;
  if (!link.format.empty()) appendKey(keys, "format", link.format);
  if (payload.length > 0) appendKey(keys, "len", std::to_string(payload.length));
  if (!packed.empty()) appendKey(keys, "crc", checksumOf(packed));
  for (const Option& option : link.options.items()) {
    appendKey(keys, std::string(kOptionKeyPrefix) + option.key, option.value);
  }
  appendPresentation(keys, link);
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

}  // namespace turtle
