// State is everything that a `vm` program can change.
#pragma once

#include <array>
#include <cstdint>

#include "core/languages/vm/instructions.hpp"

namespace turtle::vm {

struct State {
  std::array<int32_t, kCellCount> cells{};  // by Register; a flag is 0 or 1
  std::array<int32_t, kStackSize> stack{};
};

}  // namespace turtle::vm
