#include "core/languages/vm/language.hpp"

#include "core/languages/common/habits.hpp"
#include "core/languages/common/numerals.hpp"
#include "core/languages/vm/drawing.hpp"
#include "core/languages/vm/jumps.hpp"
#include "core/languages/vm/machine.hpp"
#include "core/languages/vm/parser.hpp"
#include "core/source/text.hpp"

namespace turtle::vm {
namespace {

constexpr std::string_view kExtensions[] = {".psm"};

constexpr LanguageInfo kInfo = {.name = "vm",
                                .summary = "A register machine's assembly",
                                .extensions = kExtensions,
                                .lineComment = ";",
                                .instructions = kInstructions,
                                .words = kRegisterNames,
                                .hasStackLog = true,
                                .hasLabels = true};

constexpr auto kNamedPalette = [] {
  std::array<NamedColor, kPalette.size()> named;
  for (size_t i = 0; i < named.size(); ++i) named[i] = {kColorNames[i], kPalette[i]};
  return named;
}();

constexpr HabitAdvice kHabits[] = {
    {Habit::Turn, "here a turn changes the register tr, as in 'movi tr,90'"},
    {Habit::Color, "here the colour is the register tc, from 0 to 7, as in 'movi tc,3'"},
    {Habit::Loop, "here a loop is a label, a comparison such as cmplt, and a jump back with jt"},
    {Habit::Procedure, "here a procedure is a label; push the place to return to, and go there with jmp"},
    {Habit::Variable, "vm has registers in place of variables; set one with movi, as in 'movi r1,100'"},
    {Habit::Condition, "here compare with cmpeq or cmplt, and then jump with jt or jnt"},
};

constexpr std::string_view kStarter = R"(; Start in the middle, facing right.
movi tx,160
movi ty,120
movi tc,4
pendown
; Draw. Next, above exit, try: movi tr,90
movi r1,50
fwd r1

exit
)";

std::string_view registerHelp(Register which) {
  // From pc on, in the order of Register.
  constexpr std::string_view kSpecial[] = {
      "The index of the next op, counted from 0. Writing it jumps.",
      "How many values are on the stack. Writing it raises exception 10.",
      "The last exception. It keeps its value until it is overwritten.",
      "The turtle's x: 0 to 319 is on the canvas. Writing it never draws.",
      "The turtle's y, which runs down: 0 to 239 is on the canvas. Writing it never draws.",
      "The turtle's direction in degrees: 0 is right and 90 is down.",
      "The pen's colour: 0 white, 1 yellow, 2 magenta, 3 red, 4 cyan, 5 green, 6 blue, 7 black.",
  };
  static_assert(Pc + std::size(kSpecial) == kRegisterCount);
  if (which == R0) return "Always 0. Writing it raises exception 11.";
  return which >= Pc ? kSpecial[which - Pc] : "A general register: a signed 32-bit number, 0 at the start.";
}

TokenKind opToken(std::string_view name) {
  const std::optional<Opcode> opcode = findOpcode(name);
  if (!opcode) return TokenKind::Plain;
  const bool isControl =
      opcode == Opcode::Jmp || opcode == Opcode::Jt || opcode == Opcode::Jnt || opcode == Opcode::Exit;
  return isControl ? TokenKind::Control : TokenKind::Instruction;
}

TokenKind operandToken(std::string_view word) {
  if (findRegister(word)) return TokenKind::Register;
  if (parseInteger(word)) return TokenKind::Number;
  return isLabelName(word) ? TokenKind::Name : TokenKind::Plain;
}

void tokenizeLine(std::string_view line, std::vector<Token>& tokens) {
  auto add = [&tokens](assembly::Word word, TokenKind kind) {
    if (word) tokens.push_back({word.begin, word.end(), kind});
  };
  LineParts parts({line});
  while (const assembly::Word label = parts.nextLabel()) add(label, TokenKind::Name);
  assembly::Words words(parts.op);
  const assembly::Word name = words.next();
  add(name, opToken(name.text));
  while (const assembly::Word operand = words.next()) add(operand, operandToken(operand.text));
  add(parts.comment, TokenKind::Comment);
}

bool setsColor(const Op& op) { return op.opcode == Opcode::Movi && op.a == Tc; }

class VmProgram final : public Program {
 public:
  VmProgram(std::string_view text, Diagnostics& diagnostics) : text_(text) {
    world = {
        .width = kCanvasWidth, .height = kCanvasHeight, .background = {0, 0, 0}, .smooth = false, .offset = {0.5, 0.5}};
    assembly::Problems problems(&diagnostics);
    parsed_ = parse(text, problems);
    if (problems.errors() > 0) return;  // an op that cannot be read may write any register, so no jump is known
    fastOps_ = specialise(parsed_.ops);
    jumps_ = findJumps(parsed_);
  }

  std::unique_ptr<Machine> start() const override { return startMachine(parsed_.ops, fastOps_); }

  std::vector<Annotation> annotations(Span range) const override {
    std::vector<Annotation> found;
    const std::vector<Op>& ops = parsed_.ops;
    for (size_t i = assembly::firstFrom(ops, range.begin); i < ops.size() && ops[i].span.begin < range.end; ++i) {
      found.push_back({ops[i].span, std::to_string(i), {}, jumpOf(i)});
    }
    return found;
  }

  std::optional<NumberLiteral> numberAt(uint32_t offset) const override {
    const std::optional<Numeral> found = findNumeral(language(), assembly::lineAround(text_, offset), offset);
    if (!found) return std::nullopt;
    const Op& op = parsed_.ops[assembly::firstFrom(parsed_.ops, offset + 1) - 1];
    if (setsColor(op)) return wholeLiteral(found->word, rangeUpTo(kPalette.size() - 1));
    if (op.opcode == Opcode::Loadi || op.opcode == Opcode::Storei) {
      return wholeLiteral(found->word, rangeUpTo(kStackSize - 1));
    }
    const bool allBits = assembly::hasHexPrefix(found->word.text);
    return wholeLiteral(found->word, {.min = INT32_MIN, .max = allBits ? double{UINT32_MAX} : double{INT32_MAX}});
  }

  std::vector<ColorLiteral> colorsIn(Span range) const override {
    std::vector<ColorLiteral> colors;
    const std::vector<Op>& ops = parsed_.ops;
    for (size_t i = assembly::firstEndingAfter(ops, range.begin); i < ops.size() && ops[i].span.begin < range.end;
         ++i) {
      const std::optional<NumberLiteral> index = setsColor(ops[i]) ? numberAt(ops[i].span.end - 1) : std::nullopt;
      if (!index || index->range.value < 0 || index->range.value > index->range.max) continue;
      colors.push_back(
          {{kPalette[ops[i].n], kNamedPalette}, index->parts, [spell = index->spell](Color color) {
             return spell(static_cast<double>(std::find(kPalette.begin(), kPalette.end(), color) - kPalette.begin()));
           }});
    }
    return colors;
  }

  std::optional<Explanation> explain(uint32_t offset) const override {
    const assembly::Word line = assembly::lineAround(text_, offset);
    std::vector<Token> tokens;
    tokenizeLine(line.text, tokens);
    for (const Token& token : tokens) {
      const assembly::Word word = line.first(token.end).from(token.begin);
      if (!word.span().contains(offset)) continue;
      const std::string text = explainWord(word, token.kind);
      if (!text.empty()) return Explanation{word.span(), text};
    }
    return std::nullopt;
  }

 private:
  std::optional<JumpTarget> jumpOf(size_t index) const {
    if (jumps_.empty() || jumps_[index] == kUnknownTarget) return std::nullopt;
    const auto target = static_cast<size_t>(jumps_[index]);
    return JumpTarget{target < parsed_.ops.size() ? parsed_.ops[target].span : spanOf(text_.size(), text_.size()),
                      std::to_string(target)};
  }

  std::string explainWord(assembly::Word word, TokenKind kind) const {
    if (kind == TokenKind::Register) {
      return concat({lowerCase(word.text), "\n", registerHelp(*findRegister(word.text))});
    }
    if (const Label* label = kind == TokenKind::Name ? parsed_.findLabel(word.text) : nullptr) {
      if (label->index == parsed_.ops.size())
        return concat({"A label for ", std::to_string(label->index), ", past the last op"});
      const Span marked = parsed_.ops[label->index].span;
      return concat({"A label for op ", std::to_string(label->index), ", ",
                     quote(text_.substr(marked.begin, marked.end - marked.begin))});
    }
    if (kind != TokenKind::Number) return {};
    const size_t next = assembly::firstFrom(parsed_.ops, word.begin);
    const Op& op = parsed_.ops[next - 1];
    if (setsColor(op) && static_cast<uint32_t>(op.n) < kColorNames.size()) {
      return concat({"Colour ", std::to_string(op.n), " is ", kColorNames[op.n]});
    }
    const auto value = static_cast<int32_t>(*parseInteger(word.text));
    return value == op.n ? concat({std::to_string(value), " = 0x", hexDigits(value, 8)}) : "";
  }

  std::string_view text_;
  Parsed parsed_;
  std::vector<FastOp> fastOps_;
  std::vector<int32_t> jumps_;
};

// How much an op's text looks like `vm`. Its operands decide, since `back`, `penup` and `pendown` are Logo's words too.
double opLikelihood(assembly::Word op) {
  assembly::Words words(op);
  const std::optional<Opcode> opcode = findOpcode(words.next().text);
  bool namesRegister = false;
  bool hasOperands = false;
  while (const assembly::Word operand = words.next()) {
    namesRegister = namesRegister || findRegister(operand.text) || operand.text.starts_with('%');
    hasOperands = true;
  }
  if (!opcode) return namesRegister ? 0.5 : 0;
  if (namesRegister || opcode == Opcode::Exit) return 1;
  if (opcode == Opcode::Penup || opcode == Opcode::Pendown) return hasOperands ? 0.2 : 0.7;
  return opcode == Opcode::Back ? 0.1 : 0.5;
}

class VmLanguage final : public Language {
 public:
  const LanguageInfo& info() const override { return kInfo; }

  std::unique_ptr<Program> compile(const Source& source, const Options& /*options*/,
                                   Diagnostics& diagnostics) const override {
    auto program = std::make_unique<VmProgram>(source.text(), diagnostics);
    adviseOnHabits(kHabits, kInfo, source, diagnostics);
    return program;
  }

  uint32_t tokenize(std::string_view line, uint32_t /*state*/, std::vector<Token>& tokens) const override {
    tokenizeLine(line, tokens);
    return 0;
  }

  bool opensBody(std::string_view line) const override {
    LineParts parts({line});
    return parts.nextLabel() && !parts.op;
  }

  bool startsCommand(std::string_view before) const override {
    return trim(before).empty() || trim(before).ends_with(':');
  }

  std::string starter(const Options& /*options*/) const override { return std::string(kStarter); }

  std::unique_ptr<Writer> writer(const Options& /*options*/) const override { return makeWriter(); }

  double likelihood(std::string_view text) const override {
    double sum = 0;
    size_t count = 0;
    for (assembly::Lines lines(text); lines.next();) {
      const assembly::Word op = LineParts(lines.line()).op;
      if (!op) continue;
      sum += opLikelihood(op);
      ++count;
    }
    return count == 0 ? 0 : sum / static_cast<double>(count);
  }
};

}  // namespace

const Language& language() {
  static const VmLanguage kLanguage;
  return kLanguage;
}

}  // namespace turtle::vm
