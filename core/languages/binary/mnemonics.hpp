// A mnemonic is a command written in words, such as `move 10`. This is their table and their parser.
#pragma once

#include <optional>

#include "core/languages/binary/layout.hpp"
#include "core/languages/common/assembly.hpp"
#include "core/languages/common/instructions.hpp"

namespace turtle::binary {

// In the order of Kind.
inline constexpr InstructionInfo kInstructions[] = {
    {"position",
     "X Y",
     "Jump to (X, Y) without painting. (0, 0) is the bottom left pixel. Takes two words.",
     {kNumber, kNumber}},
    {"direction", "right|up|left|down", "Face one of the four directions.", {kWord}},
    {"move", "DISTANCE", "Go 0 to 1023 pixels ahead, stopping at the edge. Paints when the pen is down.", {kNumber}},
    {"pen",
     "up|down RED GREEN BLUE",
     "Lift or lower the pen and set its colour: three numbers from 0 to 15, or a name in a palette layout.",
     {kWord, kColor}},
};

constexpr const InstructionInfo& infoOf(Kind kind) { return kInstructions[static_cast<size_t>(kind)]; }
inline std::optional<Kind> findMnemonic(std::string_view word) { return findInstructionAs<Kind>(kInstructions, word); }
// The name that a word which is not one probably means; empty when none is near.
std::string_view nearestMnemonic(std::string_view word);

// `code` is a line without its comment.
std::optional<Command> parseMnemonic(const Layout& layout, assembly::Word code, assembly::Problems& problems);

}  // namespace turtle::binary
