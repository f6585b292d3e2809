#include "core/languages/hex/stream.hpp"

#include <algorithm>
#include <optional>

#include "core/languages/common/numerals.hpp"
#include "core/languages/hex/value.hpp"
#include "core/source/text.hpp"

namespace turtle::hex {
namespace {

Advice badCharacterMessage(std::string_view text, size_t offset) {
  size_t end = offset;
  const char32_t character = readCharacter(text, end);
  const std::string start = concat({quote(text.substr(offset, end - offset)), " is not a hex digit; "});
  if (character == 'O' || character == 'o')
    return {start + "did you mean the digit 0?", replacing(spanOf(offset, end), "0")};
  if (character == 'l' || character == 'I')
    return {start + "did you mean the digit 1?", replacing(spanOf(offset, end), "1")};
  if (character == ';' || character == '/') {
    return {start + "a comment starts with #",
            replacing(spanOf(offset, text.substr(offset).starts_with("//") ? end + 1 : end), "#")};
  }
  if (character == '-') return concat({start, "a negative value has no sign: 4000 is 0, and 3F7F is -1"});
  if (character == ':' || character == '|')
    return concat({start, "if this is a dump, give only its bytes, as xxd -p prints them"});
  return concat({start, "the digits are 0 to 9 and A to F"});
}

// Returns where a last digit without a partner is.
std::optional<Span> readBytes(std::string_view text, Stream& stream, assembly::Problems& problems) {
  std::optional<Span> waiting;
  for (uint32_t at = 0; at < text.size();) {
    const char c = text[at];
    if (prefixAt(text, at)) {
      at += 2;
    } else if (isHexDigit(c)) {
      if (waiting) {
        stream.bytes += static_cast<char>(hexByte(text[waiting->begin], c));
        stream.byteSpans.push_back({waiting->begin, at + 1});
      }
      waiting = waiting ? std::nullopt : std::optional(Span{at, at + 1});
      ++at;
    } else if (assembly::isSeparator(c)) {
      ++at;
    } else if (c == '#') {
      at = static_cast<uint32_t>(std::min(text.find('\n', at), text.size()));
    } else {
      // One error for a word, and one for what is surely a comment.
      const bool comment = c == ';' || text.substr(at).starts_with("//");
      uint32_t end = at + 1;
      while (end < text.size() &&
             (comment ? text[end] != '\n' : !assembly::isSeparator(text[end]) && text[end] != '#')) {
        ++end;
      }
      problems.error({at, end}, [&] { return badCharacterMessage(text, at); });
      waiting.reset();
      at = end;
    }
  }
  return waiting;
}

// Action::Skip for an unknown opcode.
Action actionOf(uint8_t opcode) {
  constexpr uint8_t kOpcodes[] = {0xF0, 0x80, 0xA0, 0xC0};  // in the order of Action
  return static_cast<Action>(std::find(std::begin(kOpcodes), std::end(kOpcodes), opcode) - kOpcodes);
}

// Splits the bytes into pieces, with a warning for whatever is irregular.
class Splitter {
 public:
  Splitter(Stream& stream, assembly::Problems& problems) : stream_(stream), problems_(problems) {}

  void split() {
    const auto size = static_cast<uint32_t>(stream_.bytes.size());
    for (uint32_t first = 0, end = 0; first < size; first = end) {
      for (end = first + 1; end < size && !isOpcode(stream_.byteAt(end));) ++end;
      splitCommand(first, end);
    }
  }

 private:
  Span spanOf(uint32_t first, uint32_t end) const {
    return {stream_.byteSpans[first].begin, stream_.byteSpans[end - 1].end};
  }

  template <class MakeMessage>
  void skip(uint32_t first, uint32_t end, const MakeMessage& message) {
    stream_.pieces.push_back({.span = spanOf(first, end), .data = first});
    problems_.warn(spanOf(first, end), message);
  }

  void splitCommand(uint32_t first, uint32_t end) {
    const uint8_t opcode = stream_.byteAt(first);
    if (!isOpcode(opcode)) {
      return skip(first, end, [] { return "this data comes before the first opcode, so it is skipped"; });
    }
    const Action action = actionOf(opcode);
    if (action == Action::Skip) {
      return skip(first, end, [&] {
        return concat({hexDigits(opcode, 2), " is not an opcode, so it is skipped",
                       end > first + 1 ? " with its data" : "", "; the opcodes are F0, 80, A0 and C0"});
      });
    }

    const InstructionInfo& info = infoOf(action);
    const uint32_t stride = 2 * valueCount(action);
    uint32_t data = first + 1;
    if (end - data < stride) {
      return skip(first, end, [&] {
        return concat({info.name, " needs ", countOf(valueCount(action), "value"), " (", info.operands,
                       ") of four digits but has ", std::to_string((end - data) / 2), ", so it is skipped"});
      });
    }

    const uint32_t start = first;
    for (bool more = true; more; first = data) {
      more = action == Action::Move && end - data >= 2 * stride;
      stream_.pieces.push_back({.span = spanOf(first, data + stride),
                                .data = data,
                                .opcode = start,
                                .action = action,
                                .endsCommand = !more});
      if (action == Action::Color) checkColor(stream_.pieces.back());
      data += stride;
    }
    if (data < end) skip(data, end, [&] { return extraDataMessage(action, end - data); });
  }

  static std::string extraDataMessage(Action action, uint32_t bytes) {
    if (bytes == 1) return "this byte is only half a value, so it is dropped";
    if (action == Action::Move) return "this dx has no dy to make a pair, so it is dropped";
    return concat(
        {infoOf(action).name, " takes ", countOf(valueCount(action), "value"), ", so this surplus is dropped"});
  }

  void checkColor(const Piece& piece) {
    for (uint32_t i = 0; i < valueCount(Action::Color); ++i) {
      const int value = stream_.value(piece, i);
      if (value >= 0 && value <= 255) continue;
      problems_.warn(spanOf(piece.data + 2 * i, piece.data + 2 * i + 2), [&] {
        return concat({"this colour value is ", std::to_string(value),
                       ", outside 0 to 255 (4000 to 417F); the picture uses ", value < 0 ? "0" : "255"});
      });
    }
  }

  Stream& stream_;
  assembly::Problems& problems_;
};

}  // namespace

int Stream::value(const Piece& piece, uint32_t index) const {
  return decodeValue(byteAt(piece.data + 2 * index), byteAt(piece.data + 2 * index + 1));
}

Stream readStream(std::string_view text, assembly::Problems& problems) {
  Stream stream{.lowerCase = prefersLowerCaseHex(text)};
  const std::optional<Span> oddDigit = readBytes(text, stream, problems);

  // After a stray character the digits pair up wrongly, and warnings about them would mislead.
  assembly::Problems ignored;
  assembly::Problems& irregularities = problems.errors() == 0 ? problems : ignored;
  Splitter(stream, irregularities).split();
  if (oddDigit) {
    irregularities.warn(*oddDigit, [] {
      return "this last digit is only half a byte, so it is dropped; an earlier digit may be missing";
    });
  }
  return stream;
}

}  // namespace turtle::hex
