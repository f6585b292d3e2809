#include "core/languages/script/statement.hpp"

#include <cmath>

#include "core/languages/common/color_names.hpp"
#include "core/languages/common/habits.hpp"
#include "core/languages/script/language.hpp"
#include "core/languages/script/rewrite.hpp"
#include "core/source/text.hpp"

namespace turtle::script {
namespace {

constexpr std::string_view kBodyAdvice = "a body is the lines below, indented";

constexpr std::string_view kNoVariables = "script has no variables, so write the number itself wherever it is needed";

// Moves, turns, pens and colours have instructions of their own, which kForeignWords names.
constexpr HabitAdvice kHabits[] = {
    {Habit::Loop, "here a loop is 'repeat COUNT', with its lines indented below it"},
    {Habit::Procedure, "here write 'block NAME', with its lines indented below it, and run it with 'call NAME'"},
    {Habit::Variable, kNoVariables},
};

// "'arc ANGLE RADIUS'".
std::string usageOf(Code code) {
  const InstructionInfo& info = infoOf(code);
  return concat({"'", info.name, info.operands.empty() ? "" : " ", info.operands, "'"});
}

Advice whyUnknown(const Word& first) {
  const std::string_view word = first.text;
  const std::string problem = concat({"unknown instruction ", quote(word)});
  if (word.starts_with("//") || word.starts_with(';')) {
    return {problem + "; a comment starts with #",
            replacing({first.span.begin, first.span.begin + (word[0] == ';' ? 1 : 2)}, "#")};
  }
  if (word == "[" || word == "]" || word == "{" || word == "}" || equalIgnoringCase(word, "end")) {
    return concat({problem, "; ", kBodyAdvice, ", and needs no brackets or ending"});
  }
  if (parseNumber(word)) return problem + "; a number belongs on the same line as its instruction";

  const std::string_view name = commandName(word);
  const std::string_view intended = suggestInstruction(kInstructions, kForeignWords, name);
  size_t letters = 0;
  while (letters < word.size() && isLetter(word[letters])) ++letters;
  std::optional<Code> code = findCode(word.substr(0, letters));
  if (!code && name != word) code = findCode(intended);
  if (!code) return suggesting(problem, first.span, intended);
  return concat({problem, "; write ", usageOf(*code), operandCount(*code) > 0 ? ", with spaces and no brackets" : ""});
}

// The number in a word such as 50px, or in 1,5 if that cannot mean 1500.
std::string numberMeantBy(std::string_view word) {
  std::string number(word);
  for (const std::string_view unit : {"px", "°", "deg"}) {
    if (word.ends_with(unit)) number.resize(word.size() - unit.size());
  }
  const size_t comma = number.find(',');
  if (comma != std::string::npos && number.size() - comma != 4) number[comma] = '.';
  return parseNumber(number) ? number : std::string();
}

class OperandReader {
 public:
  OperandReader(Code code, Diagnostics& diagnostics) : diagnostics_(diagnostics) { statement_.op.code = code; }

  Statement read(const Word& first, WordReader& reader) {
    Op& op = statement_.op;
    op.span = first.span;
    while (const std::optional<Word> word = reader.next(op.code == Code::SetColorHex && count_ == 0)) {
      op.span.end = word->span.end;
      if (word->unclosed) {
        diagnostics_.error(word->span, "this quote is never closed; add a \" after the word");
        return statement_;
      }
      if (count_ <= kMaxOperands) words_[count_] = *word;
      ++count_;
    }
    if (count_ == operandCount(op.code)) {
      readValues();
    } else {
      reportCount();
    }
    return statement_;
  }

 private:
  void reportCount() {
    const Op& op = statement_.op;
    const size_t wanted = operandCount(op.code);
    const bool tooMany = count_ > wanted;
    const Span span = tooMany ? Span{words_[wanted].span.begin, op.span.end} : op.span;
    if (!diagnostics_.hasRoom(Severity::Error)) {
      diagnostics_.error(span, {});
      return;
    }
    const std::string takes =
        wanted == 0 ? "nothing after it"
                    : concat({formatCount(wanted), infoOf(op.code).takes.has(kNumber) ? " number" : " word",
                              wanted > 1 ? "s" : ""});
    diagnostics_.error(span, concat({"'", infoOf(op.code).name, "' takes ", takes, " but has ",
                                     count_ == 0 ? "none" : formatCount(count_), "; write ", usageOf(op.code),
                                     tooMany ? extraOperandAdvice(words_[wanted].text) : missingOperandAdvice()}));
  }

  std::string extraOperandAdvice(std::string_view extra) const {
    const Code code = statement_.op.code;
    if (extra.starts_with("//") || extra.starts_with(';')) return " (a comment starts with #)";
    if (hasBody(code) && extra.find_first_of("[{:") == 0) return concat({" (", kBodyAdvice, ")"});
    if (code == Code::Block || code == Code::Call) return " (put a name with spaces in double quotes)";
    if (findCode(extra)) return " (each instruction needs a line of its own)";
    if (extra.size() == 1 && extra.find_first_of("+-*/") == 0) return " (there is no arithmetic: write the result)";
    return {};
  }

  std::string missingOperandAdvice() const {
    if (count_ == 0) return {};
    const std::string_view word = words_[0].text;
    if (word.find(',') != std::string_view::npos) return " (put spaces between numbers, not commas)";
    return statement_.op.code == Code::SetColor ? colorAdvice(word) : std::string();
  }

  // For a colour given in a way that other languages take.
  static std::string colorAdvice(std::string_view word) {
    std::optional<Color> color = namedColor(word);
    if (!color && !parseInteger(word)) color = hexColor(word.substr(word.starts_with('#') ? 1 : 0));
    return color ? concat({" (", quote(word), " is 'setcolor ", channelsText(*color, false), "')"}) : std::string();
  }

  void readValues() {
    Op& op = statement_.op;
    const Word& word = words_[0];
    switch (op.code) {
      case Code::Block:
      case Code::Call:
        statement_.name = word.text;
        if (word.text.empty()) diagnostics_.error(word.span, "a block's name cannot be empty");
        break;
      case Code::SetPen:
        op.a = equalIgnoringCase(word.text, "on") ? 1 : 0;
        if (op.a == 0 && !equalIgnoringCase(word.text, "off")) {
          diagnostics_.error(word.span, concat({"'setpen' takes 'on' or 'off', not ", quote(word.text)}));
        }
        break;
      case Code::SetColor:
        op.color = {channel(words_[0]), channel(words_[1]), channel(words_[2])};
        break;
      case Code::SetColorHex:
        op.color = hexOperand(word);
        break;
      case Code::Repeat:
        op.a = whole(word, "'repeat' counts in whole numbers");
        break;
      default:
        if (count_ > 0) op.a = number(words_[0]);
        if (count_ > 1) op.b = number(words_[1]);
        if (op.code == Code::SetThickness && op.a < 0) {
          diagnostics_.error(word.span, concat({"a thickness cannot be negative, but this is ", quote(word.text)}));
        }
    }
  }

  double number(const Word& word) {
    if (const std::optional<double> value = parseNumber(word.text)) return *value;
    diagnostics_.error(word.span, diagnostics_.hasRoom(Severity::Error) ? notANumber(word) : Advice());
    return 0;
  }

  Advice notANumber(const Word& word) const {
    Advice advice = concat({whyNotANumber(word.text), " (in ", usageOf(statement_.op.code), ")"});
    const std::string_view name = word.text.substr(word.text.starts_with(':') ? 1 : 0);
    if (!name.empty() && commandName(name) == name) advice.message += concat({"; ", kNoVariables});
    if (const std::string meant = numberMeantBy(word.text); !meant.empty()) advice.remedy = replacing(word.span, meant);
    return advice;
  }

  double whole(const Word& word, std::string_view reason) {
    const double value = number(word);
    const double truncated = std::trunc(value);
    if (truncated != value) {
      diagnostics_.warn(word.span, concat({reason, ", so ", quote(word.text), " is cut to ", formatNumber(truncated)}));
    }
    return truncated;
  }

  uint8_t channel(const Word& word) {
    const double value = whole(word, "a colour channel is a whole number from 0 to 255");
    if (value >= 0 && value <= 255) return static_cast<uint8_t>(value);
    diagnostics_.error(word.span, concat({quote(word.text), " is out of range: a colour channel is 0 to 255"}));
    return 0;
  }

  Color hexOperand(const Word& word) {
    const std::string_view digits = word.text.substr(word.text.starts_with('#') ? 1 : 0);
    if (const std::optional<Color> color = digits.size() == 6 ? hexColor(digits) : std::nullopt) return *color;
    diagnostics_.error(word.span,
                       concat({quote(word.text), " is not a hex colour; write six digits, 0 to 9 or A to F, ",
                               "as in 'setcolorhex FF8800'", colorAdvice(word.text)}));
    return {};
  }

  Diagnostics& diagnostics_;
  Statement statement_;
  Word words_[kMaxOperands + 1];  // one more, to point at
  size_t count_ = 0;
};

}  // namespace

std::optional<Statement> readStatement(const Word& first, WordReader& reader, Diagnostics& diagnostics) {
  if (const std::optional<Code> code = findCode(first.text)) {
    return OperandReader(*code, diagnostics).read(first, reader);
  }
  diagnostics.error(first.span, diagnostics.hasRoom(Severity::Error) ? whyUnknown(first) : Advice());
  return std::nullopt;
}

void explainErrors(const Source& source, std::span<const std::string_view> blocks, Diagnostics& diagnostics) {
  adviseOnHabits(kHabits, language().info(), source, diagnostics);
  for (Diagnostic& item : diagnostics.amend()) {
    if (item.severity != Severity::Error) continue;
    std::optional<TextEdit> edit = rewriteLine(source, item.span.begin, blocks);
    if (!edit) continue;
    const assembly::Word first = assembly::Words(lineStart(source, item.span.begin)).next();
    if (edit->replacement.starts_with("call ") && findName(commandName(first.text), blocks)) {
      item.message = concat({quote(commandName(first.text)), " is a block, so it needs 'call' before it"});
    }
    item.remedy = Remedy{.edit = std::move(*edit)};
  }
}

}  // namespace turtle::script
