// These are the values that the debugger shows: each turtle's position, heading and pen, and the language's own. A
// position or a heading counts as changed only when the digits shown of it change, so rounding errors are not changes.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/languages/common/language.hpp"

namespace turtle {

// The kinds of ValueId that every language has. The index is the turtle's.
enum TurtleValue : int8_t { TurtleX = -4, TurtleY, TurtleHeading, TurtlePen };

// Every value has its fullName.
std::vector<StateGroup> stateOf(const Machine& machine, const LanguageInfo& language);
// Null if it is not there.
const StateValue* findValue(const std::vector<StateGroup>& state, ValueId id);
Reading readValue(const Machine& machine, const LanguageInfo& language, ValueId id);

// With `hex`, a word is written as 0xFF.
std::string valueText(const StateValue& value, bool hex);
// Less than one turn: "90°".
std::string headingText(const TurtleState& turtle, const LanguageInfo& language);
// Where the turtle faces in the picture: "down", "up and left".
std::string_view directionName(const TurtleState& turtle);

}  // namespace turtle
