// step() runs one op of `vm`, with every exception. It is the definition of the machine.
#pragma once

#include <optional>

#include "core/languages/vm/state.hpp"

namespace turtle::vm {

struct Raised {
  Exception exception = WroteSc;
  int64_t value = 0;  // the result, colour or index at fault
};

// `op` is the one at pc. A move only changes tx and ty: drawing it is up to the caller.
std::optional<Raised> step(const Op& op, State& state);

}  // namespace turtle::vm
