#include "core/languages/binary/layout.hpp"

#include <algorithm>

#include "core/source/text.hpp"

namespace turtle::binary {
namespace {

constexpr NamedColor kBlack{"black", {0, 0, 0}};
constexpr NamedColor kRed{"red", {255, 0, 0}};
constexpr NamedColor kGreen{"green", {0, 255, 0}};
constexpr NamedColor kBlue{"blue", {0, 0, 255}};
constexpr NamedColor kYellow{"yellow", {255, 255, 0}};
constexpr NamedColor kCyan{"cyan", {0, 255, 255}};
constexpr NamedColor kMagenta{"magenta", {255, 0, 255}};
constexpr NamedColor kWhite{"white", {255, 255, 255}};
constexpr NamedColor kPaletteA[] = {kBlack, kRed, kGreen, kBlue, kYellow, kCyan, kMagenta, kWhite};
constexpr NamedColor kPaletteB[] = {kBlack, kMagenta, kCyan, kYellow, kBlue, kGreen, kRed, kWhite};

constexpr std::array<Direction, 4> kRightFirst = {Direction::Right, Direction::Up, Direction::Left, Direction::Down};
constexpr std::array<Direction, 4> kUpFirst = {Direction::Up, Direction::Left, Direction::Down, Direction::Right};
constexpr std::array<Kind, 4> kPenFirst = {Kind::Pen, Kind::Move, Kind::Direction, Kind::Position};

// Bits `high` to `low` of the second and of the first word.
constexpr Field w2(int high, int low) { return {static_cast<uint8_t>(low), static_cast<uint8_t>(high - low + 1)}; }
constexpr Field w1(int high, int low) { return w2(high + 16, low + 16); }

// clang-format off
constexpr Layout kLayouts[] = {
    {.name = "standard", .opcode = w1(15, 14), .kinds = {Kind::Position, Kind::Direction, Kind::Move, Kind::Pen},
     .x = w2(9, 0), .y = w2(15, 10), .direction = w1(1, 0), .directions = kRightFirst, .distance = w1(9, 0),
     .pen = w1(13, 13), .penDown = 1, .red = w1(3, 0), .green = w1(7, 4), .blue = w1(11, 8)},
    {.name = "v2", .opcode = w1(1, 0), .kinds = kPenFirst,
     .x = w2(9, 0), .y = w1(7, 2), .direction = w1(15, 14), .directions = kRightFirst, .distance = w1(15, 6),
     .pen = w1(3, 3), .penDown = 1, .red = w1(15, 12), .green = w1(11, 8), .blue = w1(7, 4)},
    {.name = "v3", .opcode = w1(15, 14), .kinds = kPenFirst,
     .x = w2(15, 6), .y = w1(7, 2), .direction = w1(1, 0), .directions = kRightFirst, .distance = w1(13, 4),
     .pen = w1(13, 13), .penDown = 1, .paletteIndex = w1(2, 0), .palette = kPaletteA},
    {.name = "v4", .opcode = w1(1, 0), .kinds = kPenFirst,
     .x = w1(15, 6), .y = w2(15, 10), .direction = w1(3, 2), .directions = kRightFirst, .distance = w1(11, 2),
     .pen = w1(3, 3), .penDown = 1, .paletteIndex = w1(15, 13), .palette = kPaletteA},
    {.name = "v5", .opcode = w1(15, 14), .kinds = {Kind::Direction, Kind::Position, Kind::Pen, Kind::Move},
     .x = w2(9, 0), .y = w2(15, 10), .direction = w1(1, 0), .directions = kUpFirst, .distance = w1(9, 0),
     .pen = w1(12, 12), .penDown = 0, .red = w1(3, 0), .green = w1(7, 4), .blue = w1(11, 8)},
    {.name = "v6", .opcode = w1(15, 14), .kinds = {Kind::Move, Kind::Pen, Kind::Position, Kind::Direction},
     .x = w2(15, 6), .y = w1(13, 8), .direction = w1(11, 10), .directions = kUpFirst, .distance = w1(13, 4),
     .pen = w1(12, 12), .penDown = 0, .paletteIndex = w1(10, 8), .palette = kPaletteB},
};
// clang-format on

template <class Value>
uint32_t codeOf(const std::array<Value, 4>& meanings, Value value) {
  return std::find(meanings.begin(), meanings.end(), value) - meanings.begin();
}

uint32_t nearestNibble(uint8_t channel) { return std::min((channel + 8) / 16, kMaxNibble); }
uint8_t channelOf(uint32_t nibble) { return static_cast<uint8_t>(nibble << 4); }

// A palette holds every corner of the colour cube, so each channel rounds by itself.
uint32_t nearestPaletteIndex(const Layout& layout, Color color) {
  auto round = [](uint8_t channel) -> uint8_t { return channel < 128 ? 0 : 255; };
  const Color corner{round(color.r), round(color.g), round(color.b)};
  uint32_t index = 0;
  while (layout.palette[index].color != corner) ++index;
  return index;
}

Bits encodeColor(const Layout& layout, Color color) {
  if (!layout.palette.empty()) return layout.paletteIndex.write(nearestPaletteIndex(layout, color));
  return layout.red.write(nearestNibble(color.r)) | layout.green.write(nearestNibble(color.g)) |
         layout.blue.write(nearestNibble(color.b));
}

Color decodeColor(const Layout& layout, Bits bits) {
  if (!layout.palette.empty()) return layout.palette[layout.paletteIndex.read(bits)].color;
  return {channelOf(layout.red.read(bits)), channelOf(layout.green.read(bits)), channelOf(layout.blue.read(bits))};
}

}  // namespace

std::span<const Layout> layouts() { return kLayouts; }

const Layout* findLayout(std::string_view name) {
  for (const Layout& layout : kLayouts) {
    if (equalIgnoringCase(layout.name, name)) return &layout;
  }
  return nullptr;
}

Command decode(const Layout& layout, Bits bits) {
  Command command{.kind = kindOf(layout, bits)};
  switch (command.kind) {
    case Kind::Position:
      command.x = static_cast<int>(layout.x.read(bits));
      command.y = static_cast<int>(layout.y.read(bits));
      break;
    case Kind::Direction:
      command.direction = layout.directions[layout.direction.read(bits)];
      break;
    case Kind::Move:
      command.distance = static_cast<int>(layout.distance.read(bits));
      break;
    case Kind::Pen:
      command.down = layout.pen.read(bits) == layout.penDown;
      command.color = decodeColor(layout, bits);
      break;
  }
  return command;
}

Bits encode(const Layout& layout, const Command& command) {
  const Bits opcode = layout.opcode.write(codeOf(layout.kinds, command.kind));
  switch (command.kind) {
    case Kind::Position:
      return opcode | layout.x.write(command.x) | layout.y.write(command.y);
    case Kind::Direction:
      return opcode | layout.direction.write(codeOf(layout.directions, command.direction));
    case Kind::Move:
      return opcode | layout.distance.write(command.distance);
    case Kind::Pen:
      break;
  }
  return opcode | layout.pen.write(command.down ? layout.penDown : layout.penDown ^ 1) |
         encodeColor(layout, command.color);
}

Color nearestColor(const Layout& layout, Color color) { return decodeColor(layout, encodeColor(layout, color)); }

std::string colorOperands(const Layout& layout, Color color) {
  if (!layout.palette.empty()) return std::string(layout.palette[nearestPaletteIndex(layout, color)].name);
  return concat({std::to_string(nearestNibble(color.r)), " ", std::to_string(nearestNibble(color.g)), " ",
                 std::to_string(nearestNibble(color.b))});
}

std::string mnemonic(const Layout& layout, const Command& command) {
  switch (command.kind) {
    case Kind::Position:
      return concat({"position ", std::to_string(command.x), " ", std::to_string(command.y)});
    case Kind::Direction:
      return concat({"direction ", kDirectionNames[static_cast<size_t>(command.direction)]});
    case Kind::Move:
      return concat({"move ", std::to_string(command.distance)});
    case Kind::Pen:
      break;
  }
  return (command.down ? "pen down " : "pen up ") + colorOperands(layout, command.color);
}

std::string hexWords(Bits bits, size_t size) {
  assert(size >= 1 && size <= 4);
  std::string text = hexDigits(bits >> (32 - 8 * size), 2 * static_cast<int>(size));
  if (size > 2) text.insert(4, 1, ' ');
  return text;
}

bool CommandStream::next(Bits& bits) {
  auto wordAt = [this](size_t index) -> Bits {
    const Bits first = static_cast<uint8_t>(rest_[index]);
    const Bits second = static_cast<uint8_t>(rest_[index + 1]);
    return order_ == ByteOrder::LittleEndian ? second << 8 | first : first << 8 | second;
  };
  if (rest_.size() < 2) return false;
  bits = wordAt(0) << 16;
  const uint32_t size = byteCount(kindOf(layout_, bits));
  if (rest_.size() < size) return false;
  if (size == 4) bits |= wordAt(2);
  rest_.remove_prefix(size);
  return true;
}

}  // namespace turtle::binary
