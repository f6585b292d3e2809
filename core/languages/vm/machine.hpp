// The machine of `vm` joins the fast path, step() and the logs, and reports exceptions as warnings.
#pragma once

#include <memory>
#include <vector>

#include "core/languages/common/machine.hpp"
#include "core/languages/vm/fast_ops.hpp"

namespace turtle::vm {

// `fastOps` is specialise(ops). Both must outlive the machine.
std::unique_ptr<Machine> startMachine(const std::vector<Op>& ops, const std::vector<FastOp>& fastOps);

}  // namespace turtle::vm
