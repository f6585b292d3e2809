// rewriteLine() turns a line that is written as in Logo or Python into `script`, where its meaning is certain:
//
//   t.color("red")          ->  setcolor 255 0 0
//   repeat 4 [fd 9 rt 90]   ->  a repeat with two indented lines
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "core/source/remedy.hpp"
#include "core/source/source.hpp"

namespace turtle::script {

// For the line that holds `offset`, and the lines up to its `]` or `end`. `blocks` are the names that can be called.
std::optional<TextEdit> rewriteLine(const Source& source, uint32_t offset, std::span<const std::string_view> blocks);

}  // namespace turtle::script
