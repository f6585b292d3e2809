// This file finds the numbers and colours of a `ludus` program, for dragging and picking.
#include "core/drawing/colors.hpp"
#include "core/languages/common/color_names.hpp"
#include "core/languages/common/numerals.hpp"
#include "core/languages/ludus/language.hpp"
#include "core/languages/ludus/program.hpp"

namespace turtle::ludus {
namespace {

using assembly::Word;

// How far to look for the verb of a command that could not be read. A whole program may be one line.
constexpr uint32_t kReach = 512;

std::optional<NumberLiteral> argumentLiteral(Word word, Verb verb, size_t argument) {
  if (takesColor(verb) && argument >= plainArgumentCount(verb)) return wholeLiteral(word, rangeUpTo(255));
  const bool loads = verb == Verb::LoadState;
  if (verb == Verb::Left || verb == Verb::Right || verb == Verb::SetHeading || (loads && argument == 2)) {
    return decimalLiteral(word, {.step = 0.01, .perPixel = 0.002});
  }
  if (verb == Verb::PenWidth || (loads && argument == 4)) return decimalLiteral(word, {.min = 0, .perPixel = 0.2});
  return decimalLiteral(word, {});
}

// A name stays a name as long as the colour has one.
ColorLiteral stringLiteral(Word quoted, Color color) {
  const bool named = quoted.text.find('#') == std::string_view::npos;
  const bool lower = named || hasLowerCaseHex(quoted.text, true);
  return {{.color = color, .hasAlpha = true},
          {quoted.span()},
          [written = std::string(quoted.text), color, named, lower](Color next) {
            if (next == color) return Spelling{written};
            std::string text(named ? nameOfColor(next) : "");
            if (text.empty()) text = cssColor(next);
            for (char& c : text) c = !lower && isLetter(c) ? static_cast<char>(c - 'a' + 'A') : c;
            return Spelling{concat({"\"", text, "\""})};
          }};
}

ColorLiteral numbersLiteral(std::span<const TokenWord> words, Color color) {
  std::vector<Span> parts;
  for (const TokenWord& word : words) parts.push_back(word.span());
  return {{.color = color, .hasAlpha = true}, std::move(parts), [count = words.size()](Color next) {
            Spelling spelling{formatNumber(next.r), formatNumber(next.g), formatNumber(next.b)};
            if (count == 4) spelling.push_back(formatNumber(next.a));
            if (count == 3 && next.a != 255) spelling.back() += ", " + formatNumber(next.a);
            return spelling;
          }};
}

}  // namespace

std::optional<NumberLiteral> LudusProgram::numberAt(uint32_t offset) const {
  const Command* command = assembly::itemAt(commands, offset);
  const bool wasRead = command != nullptr;
  Word near = wasRead ? assembly::wordAt(text, command->span) : assembly::lineAround(text, offset, kReach);
  // A line that was cut may begin inside a string.
  if (!wasRead && offset - near.begin == kReach) near = near.from(near.text.rfind('[', kReach));

  std::optional<Numeral> found = findNumeral(language(), near, offset);
  if (!found) return std::nullopt;
  if (wasRead) {
    // Counted from the bracket, since `true` and `false` have the token of an instruction.
    const size_t argument = tokenWords(language(), near.first(found->word.begin - near.begin)).size() - 1;
    return argumentLiteral(found->word, command->verb, argument);
  }
  const std::string_view verb = Word{found->instruction}.from(1).first(found->instruction.size() - 2).text;
  return argumentLiteral(found->word, findVerb(verb).value_or(Verb::Forward), found->operand);
}

std::vector<ColorLiteral> LudusProgram::colorsIn(Span range) const {
  std::vector<ColorLiteral> colors;
  for (size_t i = assembly::firstEndingAfter(commands, range.begin);
       i < commands.size() && commands[i].span.begin < range.end; ++i) {
    const Command& command = commands[i];
    if (!takesColor(command.verb)) continue;
    const std::vector<TokenWord> all = tokenWords(language(), assembly::wordAt(text, command.span));
    const auto words = std::span(all).subspan(std::min(all.size(), 1 + plainArgumentCount(command.verb)));
    const Color color = command.verb == Verb::Background ? command.background : command.after.color;
    if (words.size() == 1) colors.push_back(stringLiteral(words[0], color));
    if (words.size() == 3 || words.size() == 4) colors.push_back(numbersLiteral(words, color));
  }
  return colors;
}

}  // namespace turtle::ludus
