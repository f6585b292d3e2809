#include "core/languages/script/statement.hpp"

#include <cmath>

#include "core/languages/common/color_names.hpp"
#include "core/source/text.hpp"

namespace turtle::script {
namespace {

constexpr std::string_view kBodyAdvice = "a body is the lines below, indented";

// "'arc ANGLE RADIUS'".
std::string usageOf(Code code) {
  const InstructionInfo& info = infoOf(code);
  return concat({"'", info.name, info.operands.empty() ? "" : " ", info.operands, "'"});
}

std::string whyUnknown(std::string_view word) {
  const std::string problem = concat({"unknown instruction ", quote(word)});
  if (word.starts_with("//") || word.starts_with(';')) return problem + "; a comment starts with #";
  if (word == "[" || word == "]" || word == "{" || word == "}" || equalIgnoringCase(word, "end")) {
    return concat({problem, "; ", kBodyAdvice, ", and needs no brackets or ending"});
  }
  if (parseNumber(word)) return problem + "; a number belongs on the same line as its instruction";

  size_t letters = 0;
  while (letters < word.size() && isLetter(word[letters])) ++letters;
  if (const std::optional<Code> code = findCode(word.substr(0, letters))) {
    return concat({problem, "; write ", usageOf(*code), operandCount(*code) > 0 ? ", with only spaces between" : ""});
  }
  const std::string_view intended = suggestInstruction(kInstructions, kForeignWords, word.substr(0, word.find('(')));
  return intended.empty() ? problem : concat({problem, "; did you mean '", intended, "'?"});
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
    diagnostics_.error(word.span, diagnostics_.hasRoom(Severity::Error)
                                      ? concat({whyNotANumber(word.text), " (in ", usageOf(statement_.op.code), ")"})
                                      : std::string());
    return 0;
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
  diagnostics.error(first.span, diagnostics.hasRoom(Severity::Error) ? whyUnknown(first.text) : std::string());
  return std::nullopt;
}

}  // namespace turtle::script
