#include "core/languages/script/instructions.hpp"

#include "core/source/text.hpp"

namespace turtle::script {
namespace {

// Words of Logo and of Python's turtle, and ours for them.
// clang-format off
constexpr ForeignWord kForeignWords[] = {
    {"fd", "forward"}, {"bk", "backward"}, {"back", "backward"}, {"lt", "left"}, {"rt", "right"}, {"turn", "rotate"},
    {"circle", "arc"}, {"loop", "repeat"}, {"for", "repeat"}, {"to", "block"}, {"def", "block"},
    {"penup", "setpen off"}, {"pu", "setpen off"}, {"pendown", "setpen on"}, {"pd", "setpen on"}, {"color", "setcolor"},
    {"colour", "setcolor"}, {"pencolor", "setcolor"}, {"setpencolor", "setcolor"}, {"width", "setthickness"},
    {"pensize", "setthickness"}, {"penwidth", "setthickness"}, {"thickness", "setthickness"}, {"goto", "setposition"},
    {"setxy", "setposition"}, {"setpos", "setposition"}, {"setheading", "setorientation"}, {"seth", "setorientation"},
    {"home", "setdefault"}, {"reset", "setdefault"},
};
// clang-format on

}  // namespace

std::string usageOf(Code code) {
  const InstructionInfo& info = infoOf(code);
  return concat({"'", info.name, info.operands.empty() ? "" : " ", info.operands, "'"});
}

std::string_view intendedInstruction(std::string_view word) {
  return suggestInstruction(kInstructions, kForeignWords, word);
}

}  // namespace turtle::script
