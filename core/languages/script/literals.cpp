// This file finds the numbers and colours of a script, for dragging and picking.
#include "core/languages/common/color_names.hpp"
#include "core/languages/common/numerals.hpp"
#include "core/languages/script/language.hpp"
#include "core/languages/script/program.hpp"

namespace turtle::script {
namespace {

std::optional<ColorLiteral> hexLiteral(assembly::Word word) {
  if (word.text.starts_with('"')) word = word.first(word.text.size() - 1).from(1);
  const assembly::Word digits = word.from(word.text.starts_with('#') ? 1 : 0);
  const std::optional<Color> color = digits.text.size() == 6 ? hexColor(digits.text) : std::nullopt;
  if (!color) return std::nullopt;
  return ColorLiteral{{*color}, {digits.span()}, [lower = hasLowerCaseHex(digits.text)](Color next) {
                        const std::string text = hexDigits(next.r << 16 | next.g << 8 | next.b, 6);
                        return Spelling{lower ? lowerCase(text) : text};
                      }};
}

}  // namespace

std::optional<NumberLiteral> ScriptProgram::numberAt(uint32_t offset) const {
  const std::optional<Numeral> found = findNumeral(language(), assembly::lineAround(source->text(), offset), offset);
  if (!found) return std::nullopt;
  const assembly::Word word = found->word;
  switch (findCode(found->instruction).value_or(Code::Forward)) {
    case Code::SetColorHex:
      return std::nullopt;
    case Code::SetColor:
      return wholeLiteral(word, rangeUpTo(255));
    case Code::Repeat:
      return wholeLiteral(word, {.min = 0, .perPixel = 0.2});
    case Code::SetThickness:
      return decimalLiteral(word, {.min = 0, .perPixel = 0.2});
    case Code::Left:
    case Code::Right:
      // The sign is ignored, so past 0 the turn would only grow again.
      return decimalLiteral(word, {.min = word.text.starts_with('-') ? -kLargestLiteral : 0, .perPixel = 0.5});
    default:
      return decimalLiteral(word, {});
  }
}

std::vector<ColorLiteral> ScriptProgram::colorsIn(Span range) const {
  std::vector<ColorLiteral> colors;
  for (uint32_t line = source->lineOf(range.begin), last = source->lineOf(range.end); line <= last; ++line) {
    const assembly::Word text = assembly::wordAt(source->text(), source->lineSpan(line));
    const std::optional<Code> code = findCode(assembly::Words(text).next().text);
    if (code != Code::SetColor && code != Code::SetColorHex) continue;
    const std::vector<TokenWord> words = tokenWords(language(), text);
    if (words.size() != 1 + operandCount(*code)) continue;
    auto color = code == Code::SetColor ? channelsLiteral(std::span(words).subspan(1), 1) : hexLiteral(words[1]);
    if (color) colors.push_back(std::move(*color));
  }
  return colors;
}

}  // namespace turtle::script
