// A layout says which bits of a command hold its opcode and each field. The decoder, the assembler and the bit
// inspector all read the one table of layouts.
//
//   const Layout& layout = *findLayout("v4");
//   Bits bits = encode(layout, {.kind = Kind::Move, .distance = 10});
//   std::string line = mnemonic(layout, decode(layout, bits));  // "move 10"
#pragma once

#include <array>
#include <cassert>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "core/drawing/stroke.hpp"
#include "core/languages/common/literals.hpp"

namespace turtle::binary {

enum class Kind : uint8_t { Position, Direction, Move, Pen };
enum class Direction : uint8_t { Right, Up, Left, Down };

constexpr std::array<std::string_view, 4> kDirectionNames = {"right", "up", "left", "down"};

// The same in every layout.
constexpr int kMaxX = 1023;
constexpr int kMaxY = 63;
constexpr int kMaxDistance = 1023;
constexpr int kMaxNibble = 15;

// A command's first word in the high half, and a set position's second word in the low half.
using Bits = uint32_t;

struct Field {
  uint8_t shift = 0;  // of its lowest bit in Bits
  uint8_t width = 0;  // 0 where a layout has no such field

  Bits mask() const { return ((1U << width) - 1) << shift; }
  uint32_t read(Bits bits) const { return (bits >> shift) & ((1U << width) - 1); }
  Bits write(uint32_t value) const { return assert(value >> width == 0), value << shift; }
};

struct Layout {
  std::string_view name;
  Field opcode;
  std::array<Kind, 4> kinds;  // by opcode
  Field x, y;
  Field direction;
  std::array<Direction, 4> directions;  // by code
  Field distance;
  Field pen;
  uint32_t penDown;  // the value of `pen` that lowers it
  Field red, green, blue;
  Field paletteIndex;
  std::span<const NamedColor> palette;  // empty where a colour is three nibbles
};

// What a command means. Only the members of its kind count.
struct Command {
  Kind kind = Kind::Move;
  int x = 0;
  int y = 0;
  Direction direction = Direction::Right;
  int distance = 0;
  bool down = false;
  Color color;  // a nibble is the high half of its channel

  bool operator==(const Command&) const = default;
};

std::span<const Layout> layouts();                // `standard` first
const Layout* findLayout(std::string_view name);  // in any case; null if unknown

inline Kind kindOf(const Layout& layout, Bits bits) { return layout.kinds[layout.opcode.read(bits)]; }
inline uint32_t byteCount(Kind kind) { return kind == Kind::Position ? 4 : 2; }

Command decode(const Layout& layout, Bits bits);
// Unused bits are 0, and the colour becomes nearestColor().
Bits encode(const Layout& layout, const Command& command);
// The closest colour that a pen command can hold.
Color nearestColor(const Layout& layout, Color color);

// The nearest colour as a mnemonic writes it: "15 0 0", or "red".
std::string colorOperands(const Layout& layout, Color color);
// The command as a line of the text form, without its end: "pen down 15 0 0".
std::string mnemonic(const Layout& layout, const Command& command);
// The first `size` bytes of `bits` in hex words, or all of a whole command's: "0000 280A".
std::string hexWords(Bits bits, size_t size);
inline std::string hexWords(const Layout& layout, Bits bits) { return hexWords(bits, byteCount(kindOf(layout, bits))); }

enum class ByteOrder : uint8_t { BigEndian, LittleEndian };

// Reads whole commands, one after another, from raw bytes.
class CommandStream {
 public:
  CommandStream(const Layout& layout, std::string_view bytes, ByteOrder order = ByteOrder::BigEndian)
      : layout_(layout), rest_(bytes), order_(order) {}

  bool next(Bits& bits);
  // At the end: an odd byte, half a set position, or both.
  std::string_view rest() const { return rest_; }

 private:
  const Layout& layout_;
  std::string_view rest_;
  ByteOrder order_;
};

}  // namespace turtle::binary
