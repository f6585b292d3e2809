// A verb is the name of a command. The parser, its messages, the log, completion and help all use this table of them.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/languages/common/language.hpp"

namespace turtle::ludus {

constexpr std::string_view kProtocolName = "turtle-graphics";
constexpr std::string_view kProtocolVersion = "0.1.0";

// In the order of kVerbs.
enum class Verb : uint8_t {
  Forward,
  Back,
  Right,
  Left,
  SetHeading,
  Goto,
  Home,
  PenUp,
  PenDown,
  PenColor,
  PenWidth,
  Show,
  Hide,
  Clear,
  Background,
  LoadState,
};

// A colour comes last, and is a string or three or four numbers.
inline constexpr InstructionInfo kVerbs[] = {
    {"forward", "STEPS", "Move ahead, drawing if the pen is down.", {kNumber}},
    {"back", "STEPS", "Move back without turning, drawing if the pen is down.", {kNumber}},
    {"right", "TURNS", "Turn clockwise. 0.25 is a quarter turn.", {kNumber}},
    {"left", "TURNS", "Turn anticlockwise. 0.25 is a quarter turn.", {kNumber}},
    {"setheading", "TURNS", "Face that way: 0 is up, 0.25 is right.", {kNumber}},
    {"goto",
     "X, Y",
     "Move there, drawing if the pen is down. (0, 0) is the centre, and y runs up.",
     {kNumber, kNumber}},
    {"home", "", "Go to (0, 0), drawing if the pen is down, and face up."},
    {"penup", "", "Stop drawing."},
    {"pendown", "", "Start drawing."},
    {"pencolor",
     "COLOUR",
     "Set the pen's colour: a CSS name, \"#rrggbb\", or red, green, blue and alpha from 0 to 255.",
     {kColor}},
    {"penwidth", "WIDTH", "Set the width of the line. It can also be written pendwidth.", {kNumber}},
    {"show", "", "Show the turtle during playback."},
    {"hide", "", "Hide the turtle during playback."},
    {"clear", "", "Erase every turtle's paths and reset the background."},
    {"background", "COLOUR", "Set the colour behind all paths, also earlier ones. Write it as for pencolor.", {kColor}},
    {"loadstate",
     "X, Y, HEADING, PENDOWN, WIDTH, COLOUR",
     "Set all of these without drawing. PENDOWN is true or false.",
     {kNumber, kNumber, kNumber, kWord, kNumber, kColor}},
};
static_assert(std::size(kVerbs) == static_cast<size_t>(Verb::LoadState) + 1);

constexpr const InstructionInfo& infoOf(Verb verb) { return kVerbs[static_cast<size_t>(verb)]; }
constexpr bool takesColor(Verb verb) { return infoOf(verb).takes.has(kColor); }

// In any case.
inline std::optional<Verb> findVerb(std::string_view name) {
  if (const std::optional<Verb> verb = findInstructionAs<Verb>(kVerbs, name)) return verb;
  return equalIgnoringCase(name, "pendwidth") ? std::optional(Verb::PenWidth) : std::nullopt;
}
// Not counting a colour.
constexpr size_t plainArgumentCount(Verb verb) { return infoOf(verb).takes.arity - (takesColor(verb) ? 1 : 0); }

}  // namespace turtle::ludus
