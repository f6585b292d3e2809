#pragma once

#include <cstdint>

namespace turtle::ui {

// What an embedding page hears: the user edited the program, playback reached the end, the goal was met or lost.
enum class Event : uint8_t { Edit, Finished, Goal };

}  // namespace turtle::ui
