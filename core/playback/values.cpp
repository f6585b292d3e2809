#include "core/playback/values.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/drawing/trig.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// Of the others, only the one that took the last step is listed.
constexpr size_t kMostTurtlesListed = 24;

// To the nearest of so many `parts` of 1. A huge number has no decimals to lose.
double roundedTo(double number, double parts) {
  return std::fabs(number) < 1e12 ? std::rint(number * parts) / parts : number;
}

double shownCoordinate(double coordinate) { return roundedTo(coordinate, 100); }

double shownHeading(double heading, double fullTurn) {
  const double shown = roundedTo(reduceAngle(heading, fullTurn), fullTurn < 360 ? 1e5 : 1e3);
  return shown < fullTurn ? shown : 0;
}

}  // namespace

std::vector<StateGroup> stateOf(const Machine& machine, const LanguageInfo& language) {
  const bool several = machine.turtleCount() > 1;
  std::vector<StateGroup> groups;
  const auto addTurtle = [&](size_t index) {
    const TurtleState turtle = machine.turtle(index);
    groups.push_back({several ? "Turtle " + std::to_string(index + 1) : "Turtle",
                      {{{TurtleX, index}, "x", formatNumber(shownCoordinate(turtle.position.x), 2)},
                       {{TurtleY, index}, "y", formatNumber(shownCoordinate(turtle.position.y), 2)},
                       {{TurtleHeading, index}, "heading", headingText(turtle, language)},
                       {{TurtlePen, index}, "pen", turtle.pen ? "down" : "up"}}});
  };
  for (size_t index = 0; index < std::min(machine.turtleCount(), kMostTurtlesListed); ++index) addTurtle(index);
  if (machine.activeTurtle() >= kMostTurtlesListed) addTurtle(machine.activeTurtle());
  const size_t turtles = groups.size();

  // A language adds to a turtle's row by using its title.
  for (StateGroup& group : machine.inspect()) {
    const auto same = std::find_if(groups.begin(), groups.end(), [&](const auto& g) { return g.title == group.title; });
    if (same == groups.end()) {
      groups.push_back(std::move(group));
    } else {
      for (StateValue& value : group.values) same->values.push_back(std::move(value));
    }
  }
  for (size_t index = 0; index < groups.size(); ++index) {
    const std::string owner = several && index < turtles ? " of " + lowerCase(groups[index].title) : "";
    for (StateValue& value : groups[index].values) {
      if (value.fullName.empty()) value.fullName = value.name + owner;
    }
  }
  return groups;
}

const StateValue* findValue(const std::vector<StateGroup>& state, ValueId id) {
  for (const StateGroup& group : state) {
    for (const StateValue& value : group.values) {
      if (value.id == id) return &value;
    }
  }
  return nullptr;
}

Reading readValue(const Machine& machine, const LanguageInfo& language, ValueId id) {
  if (id.kind >= 0) return machine.read(id);
  if (id.index >= machine.turtleCount()) return std::nullopt;
  const TurtleState turtle = machine.turtle(static_cast<size_t>(id.index));
  if (id.kind == TurtlePen) return turtle.pen ? 1 : 0;
  if (id.kind == TurtleHeading) return readingOf(shownHeading(turtle.heading, language.fullTurn));
  return readingOf(shownCoordinate(id.kind == TurtleX ? turtle.position.x : turtle.position.y));
}

std::string valueText(const StateValue& value, bool hex) {
  if (!hex || !value.isWord) return value.value;
  std::string_view rest = value.value;
  const auto word = static_cast<uint32_t>(parseInteger(takeUntil(rest, ' ')).value_or(0));
  return concat({"0x", hexDigits(word, word > 0xFFFF ? 8 : word > 0xFF ? 4 : 2), rest.empty() ? "" : " ", rest});
}

std::string headingText(const TurtleState& turtle, const LanguageInfo& language) {
  return concat({formatNumber(shownHeading(turtle.heading, language.fullTurn)), language.angleSuffix});
}

std::string_view directionName(const TurtleState& turtle) {
  constexpr std::array<std::string_view, 8> kNames{"right", "down and right", "down", "down and left",
                                                   "left",  "up and left",    "up",   "up and right"};
  const double quarters = shownHeading(turtle.screenAngle, 360) / 90;
  return kNames[static_cast<size_t>(std::floor(quarters) + std::ceil(quarters))];
}

}  // namespace turtle
