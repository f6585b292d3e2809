#include "core/languages/hex/language.hpp"

#include "core/languages/common/habits.hpp"
#include "core/languages/hex/literals.hpp"
#include "core/languages/hex/stream.hpp"
#include "core/languages/hex/value.hpp"
#include "core/source/text.hpp"

namespace turtle::hex {
namespace {

constexpr CanvasSize kDefaultSize{1024, 1024};
constexpr std::string_view kExtensions[] = {".hex"};
constexpr OptionInfo kOptions[] = {
    {"size", "1024x1024", {}, "The picture in pixels, as WxH. It always shows -8192 to 8191 on both axes.", checkSize},
};

constexpr LanguageInfo kInfo = {.name = "hex",
                                .summary = "A plotter's opcode stream",
                                .extensions = kExtensions,
                                .lineComment = "#",
                                .instructions = kInstructions,
                                .options = kOptions};

constexpr HabitAdvice kHabits[] = {
    {Habit::Move, "here a move is C0 and two values, as in 'C0 5000 4000'"},
    {Habit::MoveBack, "here a move back is C0 with a value below 4000, as in 'C0 3000 4000'"},
    {Habit::Turn, "here the pen has no heading, and each move gives its own dx and dy, as in 'C0 4000 5000'"},
    {Habit::PenUp, "here the pen is lifted with '80 4000'", "80 4000"},
    {Habit::PenDown, "here the pen is lowered with '80 4001'", "80 4001"},
    {Habit::Color, "here a colour is A0 and four values, as in 'A0 417F 4000 4000 417F'"},
};

constexpr std::string_view kStarter = R"(# Start in the middle. 4000 is 0.
F0
A0 4000 4064 415C 417F
80 4001
# Draw. Next, try: C0 4000 5000
C0 5000 4000
)";

World worldOf(const Options& options) {
  constexpr double kExtent = kMaxValue - kMinValue + 1;
  const Result<CanvasSize> chosen = parseCanvasSize(options.get("size"));
  const CanvasSize size = chosen ? *chosen : kDefaultSize;
  return {.width = size.width,
          .height = size.height,
          .background = {255, 255, 255},
          .scale = {size.width / kExtent, -size.height / kExtent},
          .offset = {size.width / 2.0, size.height / 2.0}};
}

class HexProgram final : public Program {
 public:
  HexProgram(std::string_view text, const Options& options, Diagnostics& diagnostics) : text_(text) {
    world = worldOf(options);
    assembly::Problems problems(&diagnostics);
    stream_ = readStream(text, problems);
  }

  std::unique_ptr<Machine> start() const override { return startPlotter(stream_); }

  std::vector<Annotation> annotations(Span range) const override {
    std::vector<Annotation> found;
    const std::vector<Piece>& pieces = stream_.pieces;
    for (size_t i = assembly::firstFrom(pieces, range.begin); i < pieces.size() && pieces[i].span.begin < range.end;
         ++i) {
      found.push_back({.span = pieces[i].span, .meaning = meaningOf(pieces[i]), .opening = openingOf(pieces[i])});
    }
    return found;
  }

  std::optional<Explanation> explain(uint32_t offset) const override {
    const Piece* found = assembly::itemAt(stream_.pieces, offset);
    if (found == nullptr) return std::nullopt;
    const Piece& piece = *found;
    if (piece.action == Action::Skip) return Explanation{piece.span, "These bytes are skipped."};
    if (const std::optional<uint32_t> index = valueAt(piece, offset)) {
      return Explanation{valueSpan(piece, *index), explainValue(piece, *index)};
    }
    const Span opcode = stream_.byteSpans[piece.data - 1];
    if (!opcode.contains(offset)) return std::nullopt;
    const InstructionInfo& info = infoOf(piece.action);
    return Explanation{opcode, concat({info.name, info.operands.empty() ? "" : " ", info.operands, "\n", info.help})};
  }

  std::optional<NumberLiteral> numberAt(uint32_t offset) const override {
    const Piece* piece = assembly::itemAt(stream_.pieces, offset);
    if (piece == nullptr || piece->action == Action::Skip) return std::nullopt;
    const std::optional<uint32_t> index = valueAt(*piece, offset);
    return index ? std::optional(valueLiteral(text_, stream_, *piece, *index)) : std::nullopt;
  }

  std::vector<ColorLiteral> colorsIn(Span range) const override {
    std::vector<ColorLiteral> colors;
    const std::vector<Piece>& pieces = stream_.pieces;
    for (size_t i = assembly::firstEndingAfter(pieces, range.begin);
         i < pieces.size() && pieces[i].span.begin < range.end; ++i) {
      if (pieces[i].action == Action::Color) colors.push_back(colorLiteral(text_, stream_, pieces[i]));
    }
    return colors;
  }

 private:
  Span valueSpan(const Piece& piece, uint32_t index) const {
    return {stream_.byteSpans[piece.data + 2 * index].begin, stream_.byteSpans[piece.data + 2 * index + 1].end};
  }

  std::optional<uint32_t> valueAt(const Piece& piece, uint32_t offset) const {
    for (uint32_t i = 0; i < valueCount(piece.action); ++i) {
      if (valueSpan(piece, i).contains(offset)) return i;
    }
    return std::nullopt;
  }

  std::optional<Span> openingOf(const Piece& piece) const {
    if (piece.action != Action::Move || piece.data == piece.opcode + 1) return std::nullopt;
    return Span{stream_.byteSpans[piece.opcode].begin, stream_.byteSpans[piece.opcode + 1].begin};
  }

  std::string meaningOf(const Piece& piece) const {
    auto value = [&](uint32_t index) { return std::to_string(stream_.value(piece, index)); };
    switch (piece.action) {
      case Action::Clear:
        return "erase";
      case Action::Pen:
        return stream_.value(piece, 0) != 0 ? "pen down" : "pen up";
      case Action::Color:
        return concat({"colour ", value(0), " ", value(1), " ", value(2), " ", value(3)});
      case Action::Move:
        return concat({"by (", value(0), ", ", value(1), ")"});
      case Action::Skip:
        break;
    }
    return "skipped";
  }

  std::string explainValue(const Piece& piece, uint32_t index) const {
    const uint8_t high = stream_.byteAt(piece.data + 2 * index);
    const uint8_t low = stream_.byteAt(piece.data + 2 * index + 1);
    const std::string value = std::to_string(decodeValue(high, low));
    return concat({valueName(piece, index), " = ", value, "\n", hexDigits(high, 2), " is ", std::to_string(high),
                   " and ", hexDigits(low, 2), " is ", std::to_string(low), "\n", std::to_string(high), " × 128 + ",
                   std::to_string(low), " − 8192 = ", value});
  }

  std::string_view text_;
  Stream stream_;
};

// Colours one digit, since bytes and values can be split anywhere, even over lines. `state` counts the digits so far of
// a pair of values, or is kInOpcode. The two values get different colours, to tell dx from dy in a line without spaces.
TokenKind digitToken(char digit, uint32_t& state) {
  constexpr uint32_t kDigitsInPair = 8;
  constexpr uint32_t kInOpcode = kDigitsInPair;
  if (state == kInOpcode || (state % 2 == 0 && hexDigitValue(digit) >= 8)) {
    state = state == kInOpcode ? 0 : kInOpcode;
    return TokenKind::Instruction;
  }
  const bool firstOfPair = state < kDigitsInPair / 2;
  state = (state + 1) % kDigitsInPair;
  return firstOfPair ? TokenKind::Number : TokenKind::Register;
}

class HexLanguage final : public Language {
 public:
  const LanguageInfo& info() const override { return kInfo; }

  std::unique_ptr<Program> compile(const Source& source, const Options& options,
                                   Diagnostics& diagnostics) const override {
    auto program = std::make_unique<HexProgram>(source.text(), options, diagnostics);
    adviseOnHabits(kHabits, kInfo, source, diagnostics);
    return program;
  }

  uint32_t tokenize(std::string_view line, uint32_t state, std::vector<Token>& tokens) const override {
    const size_t before = tokens.size();
    const auto size = static_cast<uint32_t>(line.size());
    for (uint32_t at = 0; at < size; ++at) {
      if (line[at] == '#') {
        tokens.push_back({at, size, TokenKind::Comment});
        break;
      }
      if (prefixAt(line, at)) {
        tokens.push_back({at, at + 2, TokenKind::Punctuation});
        ++at;
      } else if (isHexDigit(line[at])) {
        const TokenKind kind = digitToken(line[at], state);
        const bool continues = tokens.size() > before && tokens.back().end == at && tokens.back().kind == kind;
        if (!continues) tokens.push_back({at, at, kind});
        ++tokens.back().end;
      }
    }
    return state;
  }

  std::string starter(const Options& /*options*/) const override { return std::string(kStarter); }

  std::unique_ptr<Writer> writer(const Options& /*options*/) const override { return makeWriter(); }

  // Any hex digits can be read as a stream, so what counts is how much of it makes regular commands.
  double likelihood(std::string_view text) const override {
    assembly::Problems problems;
    const Stream stream = readStream(text, problems);
    double regular = 0;
    double irregular = 2 * static_cast<double>(problems.errors());
    for (const Piece& piece : stream.pieces) (piece.action == Action::Skip ? irregular : regular) += 1;
    if (regular == 0) return 0;
    const double fit = regular / (regular + irregular);
    constexpr double kConvincingFit = 0.55;  // the words of `binary` hardly ever reach it, and flawed streams do
    return fit >= kConvincingFit ? 0.7 + 0.3 * fit : 0.5 * fit;
  }
};

}  // namespace

const Language& language() {
  static const HexLanguage kLanguage;
  return kLanguage;
}

}  // namespace turtle::hex
