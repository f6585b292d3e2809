// This is what the comparisons of pictures and of logs share. Only core/compare uses it.
#pragma once

#include <memory>
#include <string>

#include "core/compare/compare.hpp"

namespace turtle {

std::unique_ptr<Comparison> startPictureComparison(std::shared_ptr<const Compilation> compilation, std::string theirs,
                                                   RunLimits limits);
std::unique_ptr<Comparison> startLogComparison(std::shared_ptr<const Compilation> compilation, std::string theirs,
                                               RunLimits limits);

// "step 7 (line 3: 800A = move 10)"
std::string stepText(uint64_t step, Span span, const Compilation& compilation);

// The part of `line` around `offset`, short enough for a message and safe to print.
std::string excerpt(std::string_view line, size_t offset);

}  // namespace turtle
