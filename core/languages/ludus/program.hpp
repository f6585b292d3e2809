// A LudusProgram is a compiled `ludus` program. It has no loops and turtles never affect each other, so the compiler
// computes the pose (the turtle's state) after every command. A machine is then little more than a step number.
#pragma once

#include <cassert>
#include <cstdint>
#include <memory>
#include <vector>

#include "core/languages/common/language.hpp"
#include "core/languages/ludus/verbs.hpp"

namespace turtle::ludus {

struct Pose {
  Point position;
  double heading = 0;  // turns, in [0, 1)
  double width = 1;
  Color color{255, 255, 255};
  bool pen = true;
  bool visible = true;
};

struct Command {
  Verb verb = Verb::Home;
  bool overflows = false;  // a move to infinity, which fails when it is reached
  Color background;
  uint32_t turtle = 0;
  uint32_t step = 0;
  Span span;
  double amount = 0;  // the argument of a verb that takes one number
  Pose after;
};

struct LudusProgram final : Program {
  std::unique_ptr<Machine> start() const override;
  std::optional<NumberLiteral> numberAt(uint32_t offset) const override;
  std::vector<ColorLiteral> colorsIn(Span range) const override;

  // Begins the commands of another turtle.
  void addTurtle() { firstCommands.push_back(static_cast<uint32_t>(commands.size())); }
  // The state of the newest turtle, which is where its next command starts from.
  Pose newestPose() const {
    assert(!firstCommands.empty());
    return commands.size() > firstCommands.back() ? commands.back().after : Pose();
  }
  // Once all commands are in: gives them their steps, with the turtles taking turns.
  void schedule();

  std::string_view text;
  std::vector<Command> commands;        // as written: each turtle's are together
  std::vector<uint32_t> firstCommands;  // for each turtle; schedule() adds the end of the last one's
  std::vector<uint32_t> order;          // for each step, its command
};

// Fills in everything but the world.
void parse(const Source& source, LudusProgram& program, Diagnostics& diagnostics);

}  // namespace turtle::ludus
