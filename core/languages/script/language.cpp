#include "core/languages/script/language.hpp"

#include <algorithm>

#include "core/languages/common/habits.hpp"
#include "core/languages/script/program.hpp"
#include "core/languages/script/words.hpp"

namespace turtle::script {
namespace {

constexpr std::string_view kExtensions[] = {".turtle"};
constexpr std::string_view kPenWords[] = {"on", "off"};
constexpr OptionInfo kOptions[] = {
    {"size", "1300x700", {}, "The canvas in pixels, or 'fit' for the drawing and a margin.", checkSizeOrFit},
};

constexpr LanguageInfo kInfo{.name = "script",
                             .summary = "Words and indented loops",
                             .extensions = kExtensions,
                             .lineComment = "#",
                             .instructions = kInstructions,
                             .options = kOptions,
                             .words = kPenWords};

// Enough lines to tell the language by.
constexpr int kSampleLines = 200;

World worldOf(const Options& options) {
  World world{.width = 1300, .height = 700, .offset = {0.5, 0.5}};
  applySizeOrFit(options, world);
  return world;
}

TokenKind operandKind(std::optional<Code> code, std::string_view word) {
  if (code == Code::Block || code == Code::Call) return TokenKind::Name;
  if (code == Code::SetPen) return TokenKind::String;
  return code == Code::SetColorHex || parseNumber(word) ? TokenKind::Number : TokenKind::Plain;
}

// How much a line with this first word looks like ours.
double lineLikelihood(std::string_view first, WordReader& reader) {
  const std::optional<Code> code = findCode(first);
  if (!code) {
    // Logo and Python's turtle are nearer to this language than to the others. A short word may be hex digits.
    const std::string_view name = commandName(first);
    const bool isClear =
        name.size() >= 4 || habitOf(concat({first, reader.rest()})).value_or(Habit::Setup) <= Habit::PenDown;
    return isClear && !suggestInstruction(kInstructions, kForeignWords, name).empty() ? 0.4 : 0;
  }
  size_t operands = 0;
  while (const std::optional<Word> word = reader.next(code == Code::SetColorHex && operands == 0)) {
    if (operandKind(code, word->text) == TokenKind::Plain)
      return word->text.find_first_of("0123456789") == 0 ? 0.6 : 0.2;
    ++operands;
  }
  return operands == operandCount(*code) ? 1 : 0.5;
}

class ScriptLanguage final : public Language {
 public:
  const LanguageInfo& info() const override { return kInfo; }

  std::unique_ptr<Program> compile(const Source& source, const Options& options,
                                   Diagnostics& diagnostics) const override {
    auto program = std::make_unique<ScriptProgram>();
    program->world = worldOf(options);
    parse(source, *program, diagnostics);
    return program;
  }

  uint32_t tokenize(std::string_view line, uint32_t /*state*/, std::vector<Token>& tokens) const override {
    WordReader reader(line);
    if (const std::optional<Word> first = reader.next()) {
      const std::optional<Code> code = findCode(first->text);
      const bool control = code && (hasBody(*code) || code == Code::Call);
      tokens.push_back({first->span.begin, first->span.end,
                        control ? TokenKind::Control
                        : code  ? TokenKind::Instruction
                                : TokenKind::Plain});
      for (auto word = reader.next(code == Code::SetColorHex); word; word = reader.next()) {
        tokens.push_back({word->span.begin, word->span.end, operandKind(code, word->text)});
      }
    }
    const auto end = static_cast<uint32_t>(line.size());
    if (!reader.rest().empty())
      tokens.push_back({end - static_cast<uint32_t>(reader.rest().size()), end, TokenKind::Comment});
    return 0;
  }

  bool opensBody(std::string_view line) const override {
    const std::optional<Word> first = WordReader(line).next();
    const std::optional<Code> code = first ? findCode(first->text) : std::nullopt;
    return code && hasBody(*code);
  }

  std::string starter(const Options& options) const override {
    const World world = worldOf(options);
    return concat({"# Start in the middle, facing right.\nsetposition ", formatNumber(world.width / 2.0, 0), " ",
                   formatNumber(world.height / 2.0, 0),
                   "\nsetthickness 6\nsetcolor 80 200 255\n# Draw. Next, try: right 90\nforward ",
                   std::to_string(firstStrokeLength(world.width, world.height)), "\n"});
  }

  std::unique_ptr<Writer> writer(const Options& /*options*/) const override { return makeWriter(); }

  double likelihood(std::string_view text) const override {
    double sum = 0;
    int lines = 0;
    while (!text.empty() && lines < kSampleLines) {
      const size_t end = std::min(text.find('\n'), text.size() - 1) + 1;
      WordReader reader(text.substr(0, end));
      text.remove_prefix(end);
      if (const std::optional<Word> first = reader.next()) {
        sum += lineLikelihood(first->text, reader);
        ++lines;
      }
    }
    return lines == 0 ? 0 : sum / lines;
  }
};

}  // namespace

const Language& language() {
  static const ScriptLanguage kLanguage;
  return kLanguage;
}

}  // namespace turtle::script
