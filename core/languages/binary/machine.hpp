// The machine of `binary` runs one command a step. Its log is the disassembly.
#pragma once

#include <algorithm>

#include "core/languages/binary/assembler.hpp"
#include "core/languages/common/machine.hpp"
#include "core/languages/common/options.hpp"

namespace turtle::binary {

// Which end pixels a move paints.
enum class Ends : uint8_t { Start, Both, End };

struct Settings {
  const Layout* layout = nullptr;
  CanvasSize size{600, 50};
  Ends ends = Ends::Start;
};

Settings readSettings(const Options& options);

// The turtle's position, direction and pen. The machine, the writer and the search for warnings apply commands to it.
struct Pose {
  int x = 0;
  int y = 0;
  Direction direction = Direction::Right;
  bool down = false;
  Color color;

  // True when the command paints, from the position before it to the one after.
  bool apply(const Command& command, const Settings& settings) {
    switch (command.kind) {
      case Kind::Position:
        goTo(command.x, command.y, settings.size);
        return false;
      case Kind::Direction:
        direction = command.direction;
        return false;
      case Kind::Pen:
        down = command.down;
        color = command.color;
        return false;
      case Kind::Move:
        break;
    }
    const int along =
        direction == Direction::Right || direction == Direction::Up ? command.distance : -command.distance;
    const bool horizontal = direction == Direction::Right || direction == Direction::Left;
    const bool moved = horizontal ? goTo(x + along, y, settings.size) : goTo(x, y + along, settings.size);
    return down && (moved || settings.ends == Ends::Both);
  }

 private:
  bool goTo(int toX, int toY, CanvasSize size) {
    toX = std::clamp(toX, 0, size.width - 1);
    toY = std::clamp(toY, 0, size.height - 1);
    const bool moved = toX != x || toY != y;
    x = toX;
    y = toY;
    return moved;
  }
};

// Both must outlive the machine.
std::unique_ptr<Machine> startMachine(const Listing& listing, const Settings& settings);

}  // namespace turtle::binary
