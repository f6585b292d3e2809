#include "core/languages/binary/language.hpp"

#include <algorithm>

#include "core/languages/binary/bit_view.hpp"
#include "core/languages/binary/literals.hpp"
#include "core/languages/binary/machine.hpp"
#include "core/languages/binary/mnemonics.hpp"
#include "core/languages/binary/warnings.hpp"
#include "core/languages/common/habits.hpp"
#include "core/source/text.hpp"

namespace turtle::binary {
namespace {

constexpr std::string_view kExtensions[] = {".bin"};
constexpr std::string_view kLayoutNames[] = {"standard", "v2", "v3", "v4", "v5", "v6"};
constexpr std::string_view kEndsNames[] = {"start", "both", "end"};  // in the order of Ends
constexpr std::string_view kEndsMeanings[] = {"a move paints its first pixel but not its last",
                                              "a move paints both its end pixels",
                                              "a move paints its last pixel but not its first"};
constexpr std::string_view kOperandWords[] = {"right", "up",   "left",   "down", "black",   "red",
                                              "green", "blue", "yellow", "cyan", "magenta", "white"};

constexpr OptionInfo kOptions[] = {
    {"layout", "standard", kLayoutNames, "Which bits of a word hold the opcode and each field."},
    {"ends", "start", kEndsNames, "Which end pixels a move paints.", nullptr, kEndsMeanings},
    {"size", "600x50", {}, "The canvas in pixels, as WxH.", checkSize},
};

// A channel is correct with its nibble in the high half. 255 comes from a palette, which has no nibbles.
constexpr ColorMistake kColorMistakes[] = {
    {[](uint8_t channel) -> uint8_t { return channel == 240 ? 255 : channel; },
     "Your colours widen F to 255. A nibble is the high half of its channel, so F gives 240."},
    {[](uint8_t channel) -> uint8_t { return channel | channel >> 4; },
     "Your colours widen F to 255 by repeating each nibble. A nibble is the high half of its channel, so F gives 240."},
    {[](uint8_t channel) -> uint8_t { return channel | 15; },
     "Your colours widen F to 255 by filling the low half with ones. It stays 0, so F gives 240."},
    {[](uint8_t channel) -> uint8_t { return channel == 255 ? 255 : channel >> 4; },
     "Your colours are too dark: a nibble is the high half of its channel, so F gives 240, not 15."},
};

constexpr HabitAdvice kHabits[] = {
    {Habit::Move, "here a move is 'move DISTANCE', in the direction that the turtle faces", "move"},
    {Habit::MoveBack, "here the turtle only moves ahead, so set its direction first, as in 'direction left'"},
    {Habit::Turn, "here the turtle faces one of four directions, as in 'direction up'"},
    {Habit::PenUp, "here the pen is lifted with 'pen up'", "pen up"},
    {Habit::PenDown, "here the pen is lowered with 'pen down'", "pen down"},
    {Habit::Color, "here the colour comes after 'pen down'"},
};

constexpr LanguageInfo kInfo = {.name = "binary",
                                .summary = "16-bit turtle commands",
                                .extensions = kExtensions,
                                .lineComment = "#",
                                .instructions = kInstructions,
                                .options = kOptions,
                                .words = kOperandWords,
                                .colorMistakes = kColorMistakes,
                                .hasRawForm = true};

class BinaryProgram final : public Program {
 public:
  BinaryProgram(std::string_view text, const Settings& settings, Diagnostics& diagnostics)
      : text_(text), settings_(settings) {
    world = {.width = settings.size.width,
             .height = settings.size.height,
             .background = {255, 255, 255},
             .smooth = false,
             .scale = {1, -1},
             .offset = {0.5, settings.size.height - 0.5}};
    assembly::Problems problems(&diagnostics);
    listing_ = assemble(layout(), text, problems);
    if (problems.errors() == 0) reportWarnings(listing_, settings_, problems);
  }

  std::unique_ptr<Machine> start() const override { return startMachine(listing_, settings_); }
  std::string bytes() const override { return listing_.bytes(); }

  std::vector<Annotation> annotations(Span range) const override {
    std::vector<Annotation> found;
    const std::vector<PlacedCommand>& commands = listing_.commands;
    for (size_t i = assembly::firstFrom(commands, range.begin);
         i < commands.size() && commands[i].span.begin < range.end; i = nextPlace(i)) {
      found.push_back({commands[i].span, {}, meaningOf(commands[i])});
    }
    return found;
  }

  std::optional<Explanation> explain(uint32_t offset) const override {
    const PlacedCommand* command = commandNear(offset);
    if (command == nullptr || !command->span.contains(offset) || !isWhole(layout(), *command)) return std::nullopt;
    return Explanation{command->span, concat({hexWords(layout(), command->bits), " = ",
                                              explainBits(describeBits(layout(), *command))})};
  }

  std::optional<CommandBits> bitsAt(uint32_t offset) const override {
    const PlacedCommand* command = commandNear(offset);
    if (command == nullptr || command->size < 2) return std::nullopt;
    return describeBits(layout(), *command);
  }

  std::optional<TextEdit> flipBit(uint32_t offset, uint32_t bit) const override {
    const PlacedCommand* command = commandNear(offset);
    return command != nullptr ? flipCommandBit(layout(), text_, *command, bit, listing_.lowerCase) : std::nullopt;
  }

  std::optional<NumberLiteral> numberAt(uint32_t offset) const override {
    const PlacedCommand* command = assembly::itemAt(listing_.commands, offset);
    if (command == nullptr || command->form == Form::Mnemonic) {
      constexpr uint32_t kLongestMnemonic = 512;
      return operandAt(assembly::lineAround(text_, offset, kLongestMnemonic), offset);
    }
    return isWhole(layout(), *command) ? fieldAt(layout(), text_, *command, offset, listing_.lowerCase) : std::nullopt;
  }

  std::vector<ColorLiteral> colorsIn(Span range) const override {
    std::vector<ColorLiteral> colors;
    const std::vector<PlacedCommand>& commands = listing_.commands;
    for (size_t i = assembly::firstEndingAfter(commands, range.begin);
         i < commands.size() && commands[i].span.begin < range.end; i = nextPlace(i)) {
      if (!isWhole(layout(), commands[i])) continue;
      if (auto color = colorOf(layout(), text_, commands[i], listing_.lowerCase)) colors.push_back(std::move(*color));
    }
    return colors;
  }

 private:
  const Layout& layout() const { return *settings_.layout; }

  // The commands under the * of a dump share one place.
  size_t nextPlace(size_t index) const {
    return assembly::firstFrom(listing_.commands, listing_.commands[index].span.begin + 1);
  }

  // Digits are annotated with their mnemonic, and a mnemonic with its digits.
  std::string meaningOf(const PlacedCommand& command) const {
    if (command.form == Form::Repeat) return "the line above, repeated";
    if (command.form == Form::Mnemonic) return hexWords(layout(), command.bits);
    if (!isWhole(layout(), command)) return std::string(leftoverName(command.size));
    return mnemonic(layout(), decode(layout(), command.bits));
  }

  const PlacedCommand* commandNear(uint32_t offset) const {
    offset = std::min(offset, static_cast<uint32_t>(text_.size()));
    const size_t next = assembly::firstFrom(listing_.commands, offset + 1);
    const PlacedCommand* before = next > 0 ? &listing_.commands[next - 1] : nullptr;
    if (before != nullptr && offset <= before->span.end) return before;

    const assembly::Word line = assembly::lineAround(text_, offset);
    if (before != nullptr && before->span.end > line.begin) return before;
    const bool followed = next < listing_.commands.size() && listing_.commands[next].span.begin < line.end();
    return followed ? &listing_.commands[next] : nullptr;
  }

  std::string_view text_;
  Settings settings_;
  Listing listing_;
};

TokenKind mnemonicToken(assembly::Word word, bool first) {
  if (first) return findMnemonic(word.text) ? TokenKind::Instruction : TokenKind::Plain;
  if (parseInteger(word.text)) return TokenKind::Number;
  return findName(word.text, kOperandWords) ? TokenKind::Name : TokenKind::Plain;
}

// How much a line looks like `binary`. `plainHex` is the weight of hex digits, which `hex` has too.
double lineLikelihood(const TextLine& line, double plainHex) {
  constexpr double kWithTypo = 0.3;
  if (line.code.text.size() > 2 && isSpace(line.code.text[2]) && habitOf(line.code.text)) return 0;  // Logo's `fd 10`
  assembly::Problems problems;
  if (line.form == Form::Mnemonic) {
    if (parseMnemonic(layouts()[0], line.code, problems)) return 1;
    if (parseMnemonic(*findLayout("v3"), line.code, problems)) return 1;
    return nearestMnemonic(assembly::Words(line.code).next().text).empty() ? 0 : kWithTypo;
  }
  if (line.form == Form::Repeat) return plainHex;
  if (checkDigits(line, problems)) return line.form == Form::Hex ? plainHex : 1;
  const size_t digits = std::count_if(line.code.text.begin(), line.code.text.end(), isHexDigit);
  return line.form != Form::Hex || (digits >= 3 && 2 * digits > line.code.text.size()) ? kWithTypo : 0;
}

// Hex digits are more likely `binary` when they draw something, and when each line is one command.
double plainHexLikelihood(std::string_view text) {
  assembly::Problems problems;
  const std::string bytes = assemble(layouts()[0], text, problems).bytes();
  bool oneCommandPerLine = true;
  for (assembly::Lines lines(text); lines.next();) {
    const TextLine line = classify(lines.line());
    if (line.form != Form::Hex) continue;
    size_t size = 0;
    for (assembly::Words words(line.code); const assembly::Word word = words.next();) {
      size += assembly::withoutHexPrefix(word).text.size();
    }
    oneCommandPerLine = oneCommandPerLine && (size == 4 || size == 8);
  }
  return 0.6 + (drawsCleanly(bytes) ? 0.15 : 0) + (oneCommandPerLine ? 0.15 : 0);
}

bool isUtf8(std::string_view bytes) {
  for (size_t offset = 0; offset < bytes.size();) {
    const size_t begin = offset;
    if (bytes[begin] == 0 || (readCharacter(bytes, offset) >= 0x80 && offset == begin + 1)) return false;
  }
  return true;
}

class BinaryLanguage final : public Language {
 public:
  const LanguageInfo& info() const override { return kInfo; }

  std::unique_ptr<Program> compile(const Source& source, const Options& options,
                                   Diagnostics& diagnostics) const override {
    auto program = std::make_unique<BinaryProgram>(source.text(), readSettings(options), diagnostics);
    adviseOnHabits(kHabits, kInfo, source, diagnostics);
    return program;
  }

  uint32_t tokenize(std::string_view text, uint32_t /*state*/, std::vector<Token>& tokens) const override {
    const TextLine line = classify({text});
    auto add = [&tokens](assembly::Word word, TokenKind kind) {
      if (word) tokens.push_back({word.begin, word.end(), kind});
    };
    add(line.address, TokenKind::Punctuation);
    bool first = true;
    for (assembly::Words words(line.code); const assembly::Word word = words.next(); first = false) {
      const TokenKind other = line.form == Form::Repeat ? TokenKind::Punctuation : TokenKind::Number;
      add(word, line.form == Form::Mnemonic ? mnemonicToken(word, first) : other);
    }
    add(line.comment, TokenKind::Comment);
    return 0;
  }

  std::string starter(const Options& options) const override {
    const Settings settings = readSettings(options);
    const auto [width, height] = settings.size;
    const auto line = [&](const Command& command) { return mnemonic(*settings.layout, command) + '\n'; };
    return concat({"# Start in the middle, facing right.\n",
                   line({.kind = Kind::Position, .x = std::min(width / 2, kMaxX), .y = std::min(height / 2, kMaxY)}),
                   "direction right\n", line({.kind = Kind::Pen, .down = true, .color = {0, 96, 224}}),
                   "# Draw. Next, try: direction up\n",
                   line({.distance = std::clamp(std::min(width, height) * 2 / 5, 1, kMaxY)})});
  }

  std::unique_ptr<Writer> writer(const Options& options) const override { return makeWriter(options); }

  double likelihood(std::string_view text) const override {
    constexpr double kOnlyComments = 0.05;  // text rather than raw bytes, but in any language
    const double plainHex = plainHexLikelihood(text);
    double sum = 0;
    size_t count = 0;
    bool commented = false;
    for (assembly::Lines lines(text); lines.next();) {
      const TextLine line = classify(lines.line());
      commented = commented || (line.comment.text.size() > 1 && line.comment.text[1] == ' ');
      if (line.form == Form::Blank) continue;
      sum += lineLikelihood(line, plainHex);
      ++count;
    }
    if (count == 0) return commented ? kOnlyComments : 0;
    return sum / static_cast<double>(count);
  }

  std::string textFromBytes(std::string_view bytes, const Options& options) const override {
    return wordsFromBytes(*readSettings(options).layout, bytes);
  }

  // Almost any bytes decode as something. They are text if they read as `binary`, or look like typing.
  bool isTextForm(std::string_view bytes, std::string_view text) const override {
    size_t typed = 0;
    size_t other = 0;
    bool inComment = false;
    for (size_t offset = 0; offset < text.size();) {
      const char32_t c = readCharacter(text, offset);
      if (c < ' ' && c != '\n' && c != '\t') return likelihood(text) >= 0.5 && text.size() > 32;
      inComment = c == '#' || c == ';' || (inComment && c != '\n');
      typed += c < 0x7F ? 1 : 0;
      other += c >= 0x7F && !inComment ? 1 : 0;
    }
    const bool hasWords = text.find_first_of(" \n") != std::string_view::npos;
    if (isUtf8(bytes)) return hasWords || other == 0;
    return (typed >= 6 && hasWords && other * 8 <= typed) || (typed >= 4 && likelihood(text) > 0);
  }
};

}  // namespace

Settings readSettings(const Options& options) {
  Settings settings{findLayout(options.get("layout"))};
  if (settings.layout == nullptr) settings.layout = layouts().data();
  if (const Result<CanvasSize> size = parseCanvasSize(options.get("size"))) settings.size = *size;
  if (const auto ends = findName(options.get("ends"), kEndsNames)) settings.ends = static_cast<Ends>(*ends);
  return settings;
}

const Language& language() {
  static const BinaryLanguage kLanguage;
  return kLanguage;
}

}  // namespace turtle::binary
