// This file reads a Link from an address, and explains what is wrong with a damaged one.
#include <algorithm>
#include <limits>

#include "core/languages/registry.hpp"
#include "core/link/encoding.hpp"
#include "core/link/link.hpp"
#include "core/playback/job.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// The value of the key `v`, and what a link without one is. Adding a key does not raise it.
constexpr int kLinkVersion = 1;

constexpr size_t kMaxLinkOptions = 64;  // far more than any language has

constexpr std::string_view kLinkKeys[] = {"v",     "format", "code",  "z",  "src",       "example", "goal",
                                          "goalz", "step",   "speed", "ui", "autoplay",  "len",     "readonly",
                                          "crc",   "theme",  "keep",  "id", "font-size", "share"};

using LinkProblem = std::optional<Failure>;

// `set-KEY` is for tools that refuse a dot.
bool isOptionKey(std::string_view key) { return key.starts_with(kOptionKeyPrefix) || key.starts_with("set-"); }

bool isPackedKey(std::string_view key) { return key == "z" || key == "goalz"; }

Failure keyFailure(std::string_view key, std::string_view rest) {
  return {concat({"the link's ", quote(key), " ", rest})};
}

Failure badValue(std::string_view key, std::string_view value, std::string_view allowed) {
  return keyFailure(key, concat({"must be ", allowed, ", not ", quote(value)}));
}

// A key without a value is on, as an HTML attribute is.
template <class Flag>
LinkProblem readFlag(std::string_view key, std::string_view value, Flag& flag) {
  const std::string word = lowerCase(value);
  const bool on = word.empty() || word == "1" || word == "true";
  if (!on && word != "0" && word != "false") return badValue(key, value, "1 or 0");
  flag = on;
  return std::nullopt;
}

template <class Choice>
LinkProblem readChoice(std::string_view key, std::string_view value, const std::array<std::string_view, 3>& names,
                       Choice& choice) {
  const std::optional<size_t> index = findName(value, names);
  if (!index) return badValue(key, value, listChoices(names));
  choice = static_cast<Choice>(*index);
  return std::nullopt;
}

LinkProblem readStep(std::string_view value, Link& link) {
  const std::optional<int64_t> number = parseInteger(value);
  const bool isStep = number && *number >= 0;
  if (!isStep && !equalIgnoringCase(value, "end")) return badValue("step", value, "a whole number from 0, or end");
  link.step = isStep ? static_cast<uint64_t>(*number) : kLastStep;
  return std::nullopt;
}

LinkProblem readSpeed(std::string_view value, Link& link) {
  constexpr double kInstant = std::numeric_limits<double>::infinity();
  const double speed = equalIgnoringCase(value, "instant") ? kInstant : parseNumber(value).value_or(0);
  if (speed <= 0) return badValue("speed", value, "a number of steps a second above 0, or instant");
  link.speed = speed;
  return std::nullopt;
}

LinkProblem readFontSize(std::string_view value, Link& link) {
  const std::optional<double> size = parseNumber(value.substr(0, value.size() - (value.ends_with("px") ? 2 : 0)));
  if (!size || *size <= 0) return badValue("font-size", value, "a number of pixels");
  link.fontSize = static_cast<int>(std::clamp<double>(*size + 0.5, kMinCodeFontSize, kMaxCodeFontSize));
  return std::nullopt;
}

LinkProblem readLanguage(std::string_view value, Link& link) {
  if (value.empty()) return std::nullopt;
  const Result<const Language*> language = findLanguage(value);
  if (!language) return keyFailure("format", "is wrong: " + language.error());
  link.language = (*language)->info().name;
  return std::nullopt;
}

LinkProblem checkVersion(std::string_view value) {
  const std::optional<int64_t> version = parseInteger(value);
  if (!version || *version < 1) return badValue("v", value, "a version number");
  if (*version <= kLinkVersion) return std::nullopt;
  return Failure{
      concat({"this link was made by a newer playground (link version ", formatCount(static_cast<uint64_t>(*version)),
              "); this one reads version ", formatCount(kLinkVersion)})};
}

LinkProblem checkSourceAddress(std::string_view address) {
  // Browsers drop control characters from an address, so these could hide a scheme.
  const bool hasControls = std::any_of(address.begin(), address.end(), [](uint8_t c) { return c < ' '; });
  const size_t end = address.find_first_of(":/\\?#");
  const bool hasScheme = end != std::string_view::npos && address[end] == ':';
  const std::string scheme = hasScheme ? lowerCase(address.substr(0, end)) : "";
  if (address.empty() || hasControls || (hasScheme && scheme != "http" && scheme != "https")) {
    return badValue("src", address, "an http, https or relative address");
  }

  const std::string_view rest = address.substr(hasScheme ? end + 1 : 0);
  const size_t slashes = std::min(rest.find_first_not_of("/\\"), rest.size());
  const std::string_view host = rest.substr(slashes, rest.find_first_of("/\\?#", slashes) - slashes);
  if ((hasScheme || slashes >= 2) && host.find('@') != std::string_view::npos) {
    return keyFailure("src", "must not hold a user name or a password");
  }
  return std::nullopt;
}

void forgetProgram(Link& link) {
  link.code.reset();
  link.src.clear();
  link.example.clear();
}

LinkProblem readBytes(std::string_view key, std::string_view value, Link& link) {
  Result<std::string> bytes = isPackedKey(key) ? unpackBytes(value) : std::string(value);
  if (!bytes) return keyFailure(key, bytes.error());
  if (bytes->size() > kMaxSourceBytes) return keyFailure(key, "holds more than the limit of 16 MiB");
  if (key.starts_with("goal")) {
    link.goal = std::move(*bytes);
  } else {
    forgetProgram(link);
    link.code = std::move(*bytes);
  }
  return std::nullopt;
}

// In a query a plus is a space. Fragments are written both by URLSearchParams, which means the same, and by hand or by
// encodeURI(), which spell a space otherwise and mean a plus.
bool plusMeansSpace(std::string_view key, std::string_view value, bool inQuery) {
  if (isPackedKey(key)) return false;
  if (inQuery) return true;
  return key != "src" && value.find("%20") == std::string_view::npos && value.find(' ') == std::string_view::npos;
}

// The query or the fragment, with its values decoded. Of a repeated key only the last is kept, so that a link cannot
// have its packed program inflated over and over.
class LinkPart {
 public:
  explicit LinkPart(bool inQuery) : inQuery_(inQuery) {}

  LinkProblem read(std::string_view text) {
    while (!text.empty()) {
      const std::string_view pair = text.substr(0, text.find('&'));
      text.remove_prefix(std::min(pair.size() + 1, text.size()));
      if (LinkProblem problem = add(pair)) return problem;
    }
    return std::nullopt;
  }

  LinkProblem applyTo(Link& link) const {
    // A newer link may be unreadable in other ways, and a cut explains a bad last value: both are reported first.
    // `?v=7` with no program beside it is how web authors bypass a cache.
    const std::string* version = find("v");
    if (version != nullptr && (!inQuery_ || find("code") || find("z") || find("src") || find("example"))) {
      if (LinkProblem problem = checkVersion(*version)) return problem;
    }
    if (!find("code") && !find("z") && !find("goal") && !find("goalz")) {
      if (LinkProblem problem = checkLength(0)) return problem;
    }
    for (const Option& pair : pairs_) {
      if (LinkProblem problem = setLinkKey(link, pair.key, pair.value)) return problem;
    }
    return checkContents(link);
  }

 private:
  LinkProblem add(std::string_view pair) {
    const size_t equals = std::min(pair.find('='), pair.size());
    Result<std::string> key = percentDecode(pair.substr(0, equals), /*plusIsSpace=*/false);
    if (!key) return std::nullopt;
    // What copying an address out of a page's HTML leaves.
    if (key->starts_with("amp;")) key->erase(0, 4);
    const bool listed = std::find(std::begin(kLinkKeys), std::end(kLinkKeys), *key) != std::end(kLinkKeys);
    if (!listed && !isOptionKey(*key)) return std::nullopt;

    const std::string_view text = pair.substr(std::min(equals + 1, pair.size()));
    Result<std::string> value = percentDecode(text, plusMeansSpace(*key, text, inQuery_));
    if (!value) return keyFailure(*key, value.error());
    std::erase_if(pairs_, [&](const Option& earlier) { return earlier.key == *key; });
    if (pairs_.size() == kMaxLinkOptions + std::size(kLinkKeys)) return Failure{"the link sets too many options"};
    pairs_.push_back({std::move(*key), std::move(*value)});
    return std::nullopt;
  }

  const std::string* find(std::string_view key) const {
    for (const Option& pair : pairs_) {
      if (pair.key == key) return &pair.value;
    }
    return nullptr;
  }

  // More bytes than `len` says mean that someone edited the program, which is allowed.
  LinkProblem checkLength(size_t length) const {
    const std::string* text = find("len");
    if (text == nullptr) return std::nullopt;
    const std::optional<int64_t> promised = parseInteger(*text);
    if (promised && static_cast<int64_t>(length) >= *promised) return std::nullopt;
    return Failure{
        "the link is cut off: the end of its program is missing. Ask for the whole link (or, if you "
        "shortened the program by hand, take out its 'len' key)"};
  }

  LinkProblem checkContents(const Link& link) const {
    const std::string none;
    const std::string& code = link.code && (find("code") || find("z")) ? *link.code : none;
    const std::string& goal = link.goal && (find("goal") || find("goalz")) ? *link.goal : none;
    const std::string* crc = find("crc");
    if (crc != nullptr && (find("z") || find("goalz"))) {
      const bool intact =
          equalIgnoringCase(*crc, checksumOf((find("z") ? code : none) + (find("goalz") ? goal : none)));
      if (!intact) return Failure{"the link is cut off or damaged: its program is not the one it was made with"};
    }
    return checkLength(code.size() + goal.size());
  }

  bool inQuery_;
  std::vector<Option> pairs_;
};

}  // namespace

std::optional<Failure> setLinkKey(Link& link, std::string_view key, std::string_view value) {
  if (key == "code" || key == "goal" || isPackedKey(key)) return readBytes(key, value, link);

  value = trim(value);
  if (key == "format") return readLanguage(value, link);
  if (key == "step") return readStep(value, link);
  if (key == "speed") return readSpeed(value, link);
  if (key == "autoplay") return readFlag(key, value, link.autoplay);
  if (key == "readonly") return readFlag(key, value, link.readonly);
  if (key == "keep") return readFlag(key, value, link.keep);
  if (key == "share") return readFlag(key, value, link.share);
  if (key == "font-size") return readFontSize(value, link);
  if (key == "ui") return readChoice(key, value, kUiModeNames, link.ui);
  if (key == "theme") return readChoice(key, value, kThemeNames, link.theme);
  if (key == "src") {
    if (LinkProblem problem = checkSourceAddress(value)) return problem;
    forgetProgram(link);
    link.src = value;
  } else if (key == "example") {
    if (value.empty()) return badValue(key, value, "the name of an example");
    forgetProgram(link);
    link.example = value;
  } else if (key == "id") {
    link.id = value;
  } else if (isOptionKey(key)) {
    link.options.set(key.substr(kOptionKeyPrefix.size()), value);
  }
  return std::nullopt;
}

Result<Link> parseLink(std::string_view address) {
  const size_t hash = std::min(address.find('#'), address.size());
  const std::string_view beforeHash = address.substr(0, hash);
  const std::string_view query = beforeHash.substr(std::min(beforeHash.find('?'), hash));

  Link link;
  for (const std::string_view text : {query, address.substr(hash)}) {
    if (text.empty()) continue;
    LinkPart part(text.front() == '?');
    LinkProblem problem = part.read(text.substr(1));
    if (!problem) problem = part.applyTo(link);
    if (problem) return *problem;
  }
  return link;
}

}  // namespace turtle
