// A Stream is the text of a `hex` program read into bytes, and split into the pieces that become steps.
#pragma once

#include <cassert>
#include <string>
#include <string_view>
#include <vector>

#include "core/languages/common/assembly.hpp"
#include "core/languages/common/instructions.hpp"
#include "core/languages/common/machine.hpp"

namespace turtle::hex {

// The first four are in the order of kInstructions.
enum class Action : uint8_t { Clear, Pen, Color, Move, Skip };

inline constexpr InstructionInfo kInstructions[] = {
    {"F0", "", "Erase the picture. The pen goes up, to (0, 0), and turns black."},
    {"80", "STATE", "Lift the pen with 4000, which is 0. Any other value lowers it.", {kNumber}},
    {"A0",
     "RED GREEN BLUE ALPHA",
     "Set the colour. Each value is from 0 (4000) to 255 (417F).",
     {kNumber, kNumber, kNumber, kNumber}},
    {"C0",
     "DX DY ...",
     "Move by each pair of values in turn, relative to the last point. y runs up.",
     {kNumber, kNumber}},
};

constexpr const InstructionInfo& infoOf(Action action) {
  assert(action != Action::Skip);
  return kInstructions[static_cast<size_t>(action)];
}
// How many values one step of the action takes.
constexpr uint32_t valueCount(Action action) { return infoOf(action).takes.arity; }

// A command, or one pair of a C0 (the first with the opcode), or bytes that are skipped.
struct Piece {
  Span span;
  uint32_t data = 0;    // the index of the first byte of its values
  uint32_t opcode = 0;  // the index of the first byte of its command
  Action action = Action::Skip;
  bool endsCommand = true;
};

struct Stream {
  std::string bytes;
  std::vector<Span> byteSpans;
  std::vector<Piece> pieces;
  bool lowerCase = false;  // how its digits are written

  uint8_t byteAt(size_t index) const { return static_cast<uint8_t>(bytes[index]); }
  int value(const Piece& piece, uint32_t index) const;
};

Stream readStream(std::string_view text, assembly::Problems& problems);
// The stream must outlive the machine.
std::unique_ptr<Machine> startPlotter(const Stream& stream);

// Whether a `0x`, which means nothing, starts at `offset`.
inline bool prefixAt(std::string_view text, size_t offset) { return assembly::hasHexPrefix(text.substr(offset)); }

}  // namespace turtle::hex
