// These are the instructions of `script`, and what other turtle languages call them.
#pragma once

#include <cassert>
#include <cstdint>
#include <optional>
#include <string_view>

#include "core/languages/common/instructions.hpp"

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

inline constexpr InstructionInfo kInstructions[] = {
    {"forward", "DISTANCE", "Move ahead, drawing if the pen is on.", {kNumber}},
    {"backward", "DISTANCE", "Move back without turning, drawing if the pen is on.", {kNumber}},
    {"left", "ANGLE", "Turn anticlockwise by ANGLE degrees. Its sign is ignored.", {kNumber}},
    {"right", "ANGLE", "Turn clockwise by ANGLE degrees. Its sign is ignored.", {kNumber}},
    {"rotate", "ANGLE", "Turn clockwise by ANGLE degrees, or anticlockwise if it is negative.", {kNumber}},
    {"arc",
     "ANGLE RADIUS",
     "Move ANGLE degrees clockwise on a circle. Its centre is RADIUS to the turtle's right.",
     {kNumber, kNumber}},
    {"repeat", "COUNT", "Run the indented lines below COUNT times.", {kNumber}},
    {"block", "NAME", "Give the indented lines below a name, without running them.", {kWord}},
    {"call", "NAME", "Run the block of that name.", {kWord}},
    {"setpen", "on|off", "Choose whether moves draw.", {kWord}},
    {"setcolor", "RED GREEN BLUE", "Set the colour from three channels, each 0 to 255.", {kNumber, kNumber, kNumber}},
    {"setcolorhex", "RRGGBB", "Set the colour from six hex digits, with or without a #.", {kColor}},
    {"setthickness", "PIXELS", "Set the width of the line. 0 draws nothing.", {kNumber}},
    {"setposition", "X Y", "Jump there without drawing. (0, 0) is the top left, and y runs down.", {kNumber, kNumber}},
    {"setx", "X", "Jump left or right to X without drawing.", {kNumber}},
    {"sety", "Y", "Jump up or down to Y without drawing.", {kNumber}},
    {"setorientation", "ANGLE", "Face ANGLE degrees: 0 is right, 90 is down.", {kNumber}},
    {"setdefault", "", "Go back to the start: at (0, 0), facing right, pen on, white, thickness 1."},
};
static_assert(std::size(kInstructions) == static_cast<size_t>(Code::EndRepeat));

constexpr size_t kMaxOperands = 3;

constexpr const InstructionInfo& infoOf(Code code) {
  assert(code < Code::EndRepeat);
  return kInstructions[static_cast<size_t>(code)];
}
constexpr bool hasBody(Code code) { return code == Code::Repeat || code == Code::Block; }
constexpr size_t operandCount(Code code) { return infoOf(code).takes.arity; }

inline std::optional<Code> findCode(std::string_view name) { return findInstructionAs<Code>(kInstructions, name); }

// Words of Logo and of Python's turtle, and ours for them.
// clang-format off
inline constexpr ForeignWord kForeignWords[] = {
    {"fd", "forward"}, {"bk", "backward"}, {"back", "backward"}, {"lt", "left"}, {"rt", "right"}, {"turn", "rotate"},
    {"circle", "arc"}, {"loop", "repeat"}, {"for", "repeat"}, {"to", "block"}, {"def", "block"},
    {"penup", "setpen off"}, {"pu", "setpen off"}, {"pendown", "setpen on"}, {"pd", "setpen on"}, {"color", "setcolor"},
    {"colour", "setcolor"}, {"pencolor", "setcolor"}, {"setpencolor", "setcolor"}, {"width", "setthickness"},
    {"pensize", "setthickness"}, {"penwidth", "setthickness"}, {"thickness", "setthickness"}, {"goto", "setposition"},
    {"setxy", "setposition"}, {"setpos", "setposition"}, {"setheading", "setorientation"}, {"seth", "setorientation"},
    {"home", "setdefault"}, {"reset", "setdefault"}, {"up", "setpen off"}, {"down", "setpen on"},
    {"setpensize", "setthickness"}, {"setpc", "setcolor"}, {"function", "block"},
};
// clang-format on

}  // namespace turtle::script
