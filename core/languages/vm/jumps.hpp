// A jump of `vm` goes to the index in a register. findJumps() finds that index where the text alone tells it.
#pragma once

#include <vector>

#include "core/languages/vm/parser.hpp"

namespace turtle::vm {

constexpr int32_t kUnknownTarget = -1;

// For each op, the index that it jumps to, up to the number of ops; or else kUnknownTarget.
std::vector<int32_t> findJumps(const Parsed& parsed);

}  // namespace turtle::vm
