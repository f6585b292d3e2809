#include "core/languages/hex/language.hpp"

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
  HexProgram(std::string_view text, const Options& options, Diagnostics& diagnostics) {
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
      found.push_back({pieces[i].span, {}, meaningOf(pieces[i])});
    }
    return found;
  }

  std::optional<Explanation> explain(uint32_t offset) const override {
    const size_t next = assembly::firstFrom(stream_.pieces, offset + 1);
    if (next == 0 || !stream_.pieces[next - 1].span.contains(offset)) return std::nullopt;
    const Piece& piece = stream_.pieces[next - 1];
    if (piece.action == Action::Skip) return Explanation{piece.span, "These bytes are skipped."};

    for (uint32_t i = 0; i < valueCount(piece.action); ++i) {
      const Span span{stream_.byteSpans[piece.data + 2 * i].begin, stream_.byteSpans[piece.data + 2 * i + 1].end};
      if (span.contains(offset)) return Explanation{span, explainValue(piece, i)};
    }
    const Span opcode = stream_.byteSpans[piece.data - 1];
    if (!opcode.contains(offset)) return std::nullopt;
    const InstructionInfo& info = infoOf(piece.action);
    return Explanation{opcode, concat({info.name, info.operands.empty() ? "" : " ", info.operands, "\n", info.help})};
  }

 private:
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
    assembly::Words operands({infoOf(piece.action).operands});
    for (uint32_t i = 0; i < index; ++i) operands.next();
    const uint8_t high = stream_.byteAt(piece.data + 2 * index);
    const uint8_t low = stream_.byteAt(piece.data + 2 * index + 1);
    const std::string value = std::to_string(decodeValue(high, low));
    return concat({lowerCase(operands.next().text), " = ", value, "\n", hexDigits(high, 2), " is ",
                   std::to_string(high), " and ", hexDigits(low, 2), " is ", std::to_string(low), "\n",
                   std::to_string(high), " × 128 + ", std::to_string(low), " − 8192 = ", value});
  }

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
    return std::make_unique<HexProgram>(source.text(), options, diagnostics);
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
