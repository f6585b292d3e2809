#include "core/languages/common/numerals.hpp"

#include <algorithm>
#include <cmath>

namespace turtle {
namespace {

// A generated number may have 17, and a step that fine changes nothing that can be seen.
constexpr int kFinestDecimal = 4;

// How a numeral is written, apart from its value.
struct Style {
  explicit Style(std::string_view text) : plus(text.starts_with('+')) {
    if (plus || text.starts_with('-')) text.remove_prefix(1);
    if (assembly::hasHexPrefix(text)) {
      prefix = text.substr(0, 2);
      width = text.size() - 2;
      lowerCase = hasLowerCaseHex(text);
      return;
    }
    const std::string_view whole = takeUntil(text, '.');
    if (whole.starts_with('0') && parseInteger(whole)) width = whole.size();
    while (decimals < kFinestDecimal && !text.empty() && isDigit(text[0])) {
      ++decimals;
      text.remove_prefix(1);
    }
  }

  std::string write(double value) const {
    std::string digits;
    if (prefix.empty()) {
      digits = formatNumber(std::abs(value), kFinestDecimal);
    } else {
      digits = hexDigits(static_cast<uint32_t>(std::abs(value)), 8);
      digits.erase(0, std::min<size_t>(digits.find_first_not_of('0'), 7));
      if (lowerCase) digits = turtle::lowerCase(digits);
    }
    const size_t point = std::min(digits.find('.'), digits.size());
    if (decimals > 0 && point == digits.size()) digits += '.';
    if (decimals > 0) digits.resize(std::max(digits.size(), point + 1 + decimals), '0');
    return concat({value < 0 ? "-"
                   : plus    ? "+"
                             : "",
                   prefix, std::string(std::max(width, point) - point, '0'), digits});
  }

  bool plus;
  bool lowerCase = false;
  std::string prefix;  // "0x"
  size_t width = 1;    // the fewest digits before the point
  int decimals = 0;
};

std::optional<NumberLiteral> literalOf(assembly::Word word, double value, NumberRange range, const Style& style) {
  if (std::abs(value) > kLargestLiteral) return std::nullopt;
  range.value = value;
  return NumberLiteral{std::move(range), {word.span()}, [style](double next) { return Spelling{style.write(next)}; }};
}

std::optional<double> valueOf(std::string_view text) {
  const std::optional<int64_t> whole = parseInteger(text);
  return whole ? static_cast<double>(*whole) : parseNumber(text);
}

}  // namespace

std::vector<TokenWord> tokenWords(const Language& language, assembly::Word text) {
  std::vector<TokenWord> words;
  std::vector<Token> tokens;
  uint32_t state = 0;
  for (assembly::Lines lines(text.text); lines.next(); tokens.clear()) {
    const assembly::Word line{lines.line().text, text.begin + lines.line().begin};
    state = language.tokenize(line.text, state, tokens);
    for (const Token& token : tokens) {
      if (token.kind == TokenKind::Comment || token.kind == TokenKind::Punctuation) continue;
      words.push_back({line.first(token.end).from(token.begin), token.kind});
    }
  }
  return words;
}

std::optional<Numeral> findNumeral(const Language& language, assembly::Word text, uint32_t offset) {
  Numeral found;
  for (const TokenWord& word : tokenWords(language, text)) {
    found.word = word;
    if (word.span().contains(offset)) return word.kind == TokenKind::Number ? std::optional(found) : std::nullopt;
    ++found.operand;
    if (word.kind == TokenKind::Instruction || word.kind == TokenKind::Control) found = {{}, word.text, 0};
  }
  return std::nullopt;
}

std::optional<NumberLiteral> decimalLiteral(assembly::Word word, NumberRange limits) {
  const std::optional<double> value = parseNumber(word.text);
  if (!value) return std::nullopt;
  const Style style(word.text);
  // An exponent can hide decimals, as in 5e-2.
  const int decimals = std::max(style.decimals, Style(formatNumber(*value, kFinestDecimal)).decimals);
  constexpr double kSteps[kFinestDecimal + 1] = {1, 0.1, 0.01, 0.001, 0.0001};
  limits.step = std::min(limits.step, kSteps[decimals]);
  // A small number with decimals wants fine control: about 100 pixels double it.
  limits.perPixel = std::min(limits.perPixel, std::max(limits.step, std::abs(*value) / 100));
  return literalOf(word, *value, std::move(limits), style);
}

std::optional<NumberLiteral> wholeLiteral(assembly::Word word, NumberRange limits) {
  const std::optional<double> value = valueOf(word.text);
  return value ? literalOf(word, *value, std::move(limits), Style(word.text)) : std::nullopt;
}

NumberRange rangeUpTo(int most) {
  constexpr double kFewestPixels = 150;  // for the whole range
  constexpr double kSlowest = 1.0 / 16;
  return {.min = 0, .max = static_cast<double>(most), .perPixel = std::clamp(most / kFewestPixels, kSlowest, 1.0)};
}

std::optional<ColorLiteral> channelsLiteral(std::span<const TokenWord> words, int channelStep) {
  if (words.size() != 3) return std::nullopt;
  uint8_t channels[3] = {};
  for (size_t i = 0; i < 3; ++i) {
    const double channel = valueOf(words[i].text).value_or(-1) * channelStep;
    if (words[i].kind != TokenKind::Number || channel < 0 || channel > 255) return std::nullopt;
    channels[i] = static_cast<uint8_t>(channel);
  }
  return ColorLiteral{
      {.color = {channels[0], channels[1], channels[2]}, .channelStep = channelStep},
      {words[0].span(), words[1].span(), words[2].span()},
      [red = Style(words[0].text), green = Style(words[1].text), blue = Style(words[2].text),
       step = static_cast<double>(channelStep)](Color color) {
        return Spelling{red.write(color.r / step), green.write(color.g / step), blue.write(color.b / step)};
      }};
}

bool hasLowerCaseHex(std::string_view digits, bool otherwise) {
  const size_t letter = digits.find_first_of("abcdefABCDEF");
  return letter == std::string_view::npos ? otherwise : digits[letter] >= 'a';
}

bool prefersLowerCaseHex(std::string_view program) {
  constexpr size_t kSampleBytes = 4096;
  for (assembly::Lines lines(program.substr(0, kSampleBytes)); lines.next();) {
    const assembly::Word code = lines.line().first(lines.line().text.find_first_of("#;"));
    for (assembly::Words words(code); const assembly::Word word = words.next();) {
      const std::string_view digits = assembly::withoutHexPrefix(word).text;
      if (allHexDigits(digits) && !std::all_of(digits.begin(), digits.end(), isDigit)) return hasLowerCaseHex(digits);
    }
  }
  return false;
}

}  // namespace turtle
