// The one table of instructions, which the parser, its messages, the log, completion and help all read.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/languages/common/language.hpp"

namespace turtle::script {

// In the order of kInstructions.
enum class Code : uint8_t {
  Forward,
  Backward,
  Left,
  Right,
  Rotate,
  Arc,
  Repeat,
  Block,
  Call,
  SetPen,
  SetColor,
  SetColorHex,
  SetThickness,
  SetPosition,
  SetX,
  SetY,
  SetOrientation,
  SetDefault,
  // The compiler adds these. They are not steps.
  EndRepeat,
  EndBlock,
  EndProgram,
};

// An instruction takes one operand for each word of `operands`.
inline constexpr InstructionInfo kInstructions[] = {
    {"forward", "DISTANCE", "Move ahead, drawing if the pen is on."},
    {"backward", "DISTANCE", "Move back without turning, drawing if the pen is on."},
    {"left", "ANGLE", "Turn anticlockwise by ANGLE degrees, whatever its sign."},
    {"right", "ANGLE", "Turn clockwise by ANGLE degrees, whatever its sign."},
    {"rotate", "ANGLE", "Turn clockwise by ANGLE degrees, or anticlockwise if it is negative."},
    {"arc", "ANGLE RADIUS", "Travel ANGLE degrees clockwise round a centre that lies RADIUS to the turtle's right."},
    {"repeat", "COUNT", "Run the indented lines below COUNT times."},
    {"block", "NAME", "Give the indented lines below a name, without running them."},
    {"call", "NAME", "Run the block of that name."},
    {"setpen", "on|off", "Choose whether moves draw."},
    {"setcolor", "RED GREEN BLUE", "Set the colour from three channels, each 0 to 255."},
    {"setcolorhex", "RRGGBB", "Set the colour from six hex digits, with or without a #."},
    {"setthickness", "PIXELS", "Set the width of the line. 0 draws nothing."},
    {"setposition", "X Y", "Jump there without drawing. (0, 0) is the top left, and y runs down."},
    {"setx", "X", "Jump left or right to X without drawing."},
    {"sety", "Y", "Jump up or down to Y without drawing."},
    {"setorientation", "ANGLE", "Face ANGLE degrees: 0 is right, 90 is down."},
    {"setdefault", "", "Go back to the start: at (0, 0), facing right, pen on, white, thickness 1."},
};
static_assert(std::size(kInstructions) == static_cast<size_t>(Code::EndRepeat));

constexpr size_t kMaxOperands = 3;

constexpr const InstructionInfo& infoOf(Code code) { return kInstructions[static_cast<size_t>(code)]; }
constexpr bool hasBody(Code code) { return code == Code::Repeat || code == Code::Block; }

// In any case.
std::optional<Code> findInstruction(std::string_view name);
size_t operandCount(Code code);
// "'arc ANGLE RADIUS'".
std::string usageOf(Code code);

// What someone who wrote `word` probably wanted, by spelling or from another turtle language. Empty if nothing.
std::string_view intendedInstruction(std::string_view word);

}  // namespace turtle::script
