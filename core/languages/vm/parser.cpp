#include "core/languages/vm/parser.hpp"

#include <limits>

#include "core/source/text.hpp"

namespace turtle::vm {
namespace {

using assembly::Word;

// With more labels than this, looking for the nearest to a typo would take too long.
constexpr size_t kMaxLabelsToSuggest = 2000;

// What other assemblers and turtles call our ops.
constexpr ForeignWord kForeignWords[] = {{"forward", "fwd"}, {"fd", "fwd"},    {"backward", "back"},
                                         {"jump", "jmp"},    {"halt", "exit"}, {"cmp", "cmpeq"},
                                         {"bk", "back"},     {"pu", "penup"},  {"pd", "pendown"}};

// Takes "name:" off the front of `code`.
Word takeLabel(Word& code) {
  size_t length = 0;
  while (length < code.text.size() && code.text[length] != ':' && !assembly::isSeparator(code.text[length])) ++length;
  const Word afterName = code.from(length).trimmed();
  if (length == 0 || !afterName.text.starts_with(':')) return {};
  const Word name = code.first(length);
  code = afterName.from(1).trimmed();
  return name;
}

// "write: add a,b,c, where a, b and c are registers"
std::string usage(Opcode opcode) {
  const InstructionInfo& info = infoOf(opcode);
  if (info.takes.arity == 0) return "write it alone";
  constexpr std::string_view kRegisters[] = {"a is a register", "a and b are registers", "a, b and c are registers"};
  const size_t numbers = info.takes.has(kNumber) ? 1 : 0;
  return concat({"write ", info.name, " ", info.operands, " where ", kRegisters[info.takes.arity - numbers - 1],
                 numbers > 0 ? " and n is a number" : ""});
}

bool looksNumeric(std::string_view word) {
  return isDigit(word.front()) || word.front() == '-' || word.front() == '+' || word.front() == '.';
}

class Parser {
 public:
  explicit Parser(assembly::Problems& problems) : problems_(problems) {}

  Parsed parse(std::string_view text) {
    uint32_t count = 0;
    for (assembly::Lines lines(text); lines.next();) {
      LineParts parts(lines.line());
      while (const Word name = parts.nextLabel()) parsed_.labels.try_emplace(lowerCase(name.text), Label{name, count});
      if (parts.op) ++count;
    }
    parsed_.ops.reserve(count);
    for (assembly::Lines lines(text); lines.next();) {
      LineParts parts(lines.line());
      while (const Word name = parts.nextLabel()) checkLabel(name);
      if (parts.op) parsed_.ops.push_back(readOp(parts.op));
    }
    return std::move(parsed_);
  }

 private:
  void checkLabel(Word name) {
    const Label& first = *parsed_.findLabel(name.text);
    if (findRegister(name.text)) {
      problems_.error(name.span(), [&] {
        return concat({quote(name.text), " is a register, so it cannot be a label"});
      });
    } else if (!isLabelName(name.text)) {
      problems_.error(name.span(), [&] {
        return concat(
            {quote(name.text), " cannot be a label: use letters, digits and _, and do not start with a digit"});
      });
    } else if (first.name.begin != name.begin) {
      problems_.error(name.span(), [&] {
        return concat({"the label ", quote(name.text), " already marks op ", std::to_string(first.index),
                       "; give this one another name"});
      });
    }
  }

  Op readOp(Word code) {
    code_ = code;
    Op op{.span = code.span(), .firstOperand = code.span()};
    assembly::Words words(code);
    const Word name = words.next();
    const std::optional<Opcode> opcode = findOpcode(name.text);
    if (!opcode) {
      problems_.error(name ? name.span() : code.span(), [&] { return unknownOp(name ? name : code, code); });
      return op;
    }

    std::vector<Word> operands;
    // One more than any op takes shows that there are too many.
    for (Word word; operands.size() < 4 && (word = words.next());) operands.push_back(word);
    op.opcode = op.spelling = *opcode;
    if (*opcode == Opcode::Store && !operands.empty() && isImmediate(operands[0].text)) op.opcode = Opcode::Storei;
    if (!checkCount(op, operands)) return op;

    Register* const registers[] = {&op.a, &op.b, &op.c};
    for (size_t i = 0, filled = 0; i < operands.size(); ++i) {
      if (infoOf(op.opcode).takes[i] == kNumber) {
        op.n = readNumber(op.opcode, operands[i]);
      } else {
        *registers[filled++] = readRegister(op.opcode, operands[i]);
      }
    }
    if (!operands.empty()) op.firstOperand = operands[0].span();
    return op;
  }

  // For an op that is right under the name of `other`, if it is `operand` that tells the two apart.
  std::optional<Remedy> renaming(Opcode other, Word operand) const {
    const bool isLast = operand.end() == code_.end();
    if (isLast == (other == Opcode::Store)) return std::nullopt;
    return replacing(assembly::Words(code_).next().span(), infoOf(other).name);
  }

  bool isImmediate(std::string_view word) const {
    return looksNumeric(word) || (!findRegister(word) && parsed_.findLabel(word) != nullptr);
  }

  static Advice unknownOp(Word name, Word code) {
    const std::string_view near = suggestInstruction(kInstructions, kForeignWords, name.text);
    const bool alone = name.text.size() == code.text.size() && isLabelName(name.text);
    return suggesting(concat({quote(name.text), " is not an op"}), name.span(), near,
                      alone ? "; a label ends with a colon" : "; a line starts with one such as movi, add or fwd");
  }

  bool checkCount(const Op& op, const std::vector<Word>& operands) {
    const size_t wanted = infoOf(op.opcode).takes.arity;
    if (operands.size() == wanted) return true;
    const bool tooMany = operands.size() > wanted;
    for (size_t i = 1; tooMany && i < operands.size(); ++i) {
      if (!assembly::joinedByComma(operands[i - 1], operands[i])) continue;
      problems_.error({operands[i - 1].begin, operands[i].end()},
                      [&] { return assembly::commaInNumber(operands[i - 1], operands[i]); });
      return false;
    }
    problems_.error(tooMany ? Span{operands[wanted].begin, op.span.end} : op.span, [&] {
      return concat({infoOf(op.spelling).name, " takes ", wanted == 0 ? "no operands" : countOf(wanted, "operand"),
                     tooMany ? ", and this is more" : concat({" but has ", std::to_string(operands.size())}), "; ",
                     usage(op.opcode)});
    });
    return false;
  }

  Register readRegister(Opcode opcode, Word word) {
    if (const std::optional<Register> found = findRegister(word.text)) return *found;
    problems_.error(word.span(), [&] { return notARegister(opcode, word); });
    return R0;
  }

  Advice notARegister(Opcode opcode, Word operand) const {
    const std::string_view word = operand.text;
    if (word.size() > 1 && word[0] == '%' && isDigit(word[1])) {
      return concat(
          {quote(word),
           " is a virtual register, from a compiler's output before register allocation; the machine has r0 to r7"});
    }
    if (isImmediate(word)) {
      const std::string start = concat({quote(word), looksNumeric(word) ? " is a number" : " is a label", ", but ",
                                        infoOf(opcode).name, " takes a register here; "});
      if (opcode == Opcode::Mov)
        return {start + "use movi to put a number in a register", renaming(Opcode::Movi, operand)};
      if (opcode == Opcode::Load) return {start + "use loadi for a fixed index", renaming(Opcode::Loadi, operand)};
      if (infoOf(opcode).takes.has(kNumber)) return start + usage(opcode);
      return concat({start, "put it in one first, as in ", quote(concat({"movi r7,", word}))});
    }
    if (findName(word, kCellNames)) return concat({quote(word), " is a flag, which no op can take as an operand"});
    // Names of two letters are all near each other, so only a longer word gets a guess.
    return suggesting(concat({quote(word), " is not a register"}), operand.span(),
                      word.size() > 2 ? nearestName(word, kRegisterNames) : "",
                      "; they are r0 to r7, pc, sc, ex, tx, ty, tr and tc");
  }

  int32_t readNumber(Opcode opcode, Word word) {
    if (const std::optional<int64_t> value = parseInteger(word.text)) {
      // Hex may spell out all 32 bits.
      const int64_t most = assembly::hasHexPrefix(word.text) ? std::numeric_limits<uint32_t>::max()
                                                             : std::numeric_limits<int32_t>::max();
      if (*value >= std::numeric_limits<int32_t>::min() && *value <= most) return static_cast<int32_t>(*value);
    } else if (const Label* label = parsed_.findLabel(word.text)) {
      return static_cast<int32_t>(label->index);
    }
    problems_.error(word.span(), [&] { return notANumber(opcode, word); });
    return 0;
  }

  Advice notANumber(Opcode opcode, Word operand) const {
    const std::string_view word = operand.text;
    if (findRegister(word)) {
      const Opcode other = opcode == Opcode::Movi    ? Opcode::Mov
                           : opcode == Opcode::Loadi ? Opcode::Load
                                                     : Opcode::Store;
      return {concat({quote(word), " is a register, but ", infoOf(opcode).name, " takes a number here; use ",
                      infoOf(other).name, " for a register"}),
              renaming(other, operand)};
    }
    if (!isLabelName(word)) return concat({quote(word), " is not a whole number from -2147483648 to 2147483647"});

    std::vector<std::string_view> names;
    if (parsed_.labels.size() <= kMaxLabelsToSuggest) {
      for (const auto& entry : parsed_.labels) names.push_back(entry.second.name.text);
    }
    // A hash table's order differs between platforms, and the guess must not.
    std::sort(names.begin(), names.end());
    return suggesting(concat({quote(word), " is neither a number nor a label"}), operand.span(),
                      nearestName(word, names), " of this program");
  }

  assembly::Problems& problems_;
  Parsed parsed_;
  Word code_;  // of the op being read
};

}  // namespace

LineParts::LineParts(Word line) {
  size_t length = 0;
  for (; length < line.text.size(); ++length) {
    const char c = line.text[length];
    if (c == ';' || c == '#' || (c == '/' && line.from(length).text.starts_with("//"))) break;
  }
  comment = line.from(length);
  labels_ = op = line.first(length).trimmed();
  while (takeLabel(op)) {
  }
}

Word LineParts::nextLabel() { return takeLabel(labels_); }

const Label* Parsed::findLabel(std::string_view name) const {
  const auto found = labels.find(lowerCase(name));
  return found != labels.end() ? &found->second : nullptr;
}

Parsed parse(std::string_view text, assembly::Problems& problems) { return Parser(problems).parse(text); }

bool isLabelName(std::string_view name) {
  auto fits = [](char c) {
    return isLetter(c) || isDigit(c) || c == '_' || c == '.' || static_cast<uint8_t>(c) >= 0x80;
  };
  return !name.empty() && !looksNumeric(name) && std::all_of(name.begin(), name.end(), fits);
}

}  // namespace turtle::vm
