// A compiled script is a flat list of ops. An op is an instruction with its operands, or the end of a body.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "core/languages/common/language.hpp"
#include "core/languages/script/instructions.hpp"

namespace turtle::script {

struct Op {
  Code code = Code::EndProgram;
  Color color;
  uint32_t after = 0;  // repeat and block: the op after the body's end
  uint32_t name = 0;   // block and call: an index into ScriptProgram::names
  Span span;
  double a = 0;  // the numbers, as written; 1 or 0 for setpen
  double b = 0;
};

struct ScriptProgram final : Program {
  std::unique_ptr<Machine> start() const override;
  std::optional<NumberLiteral> numberAt(uint32_t offset) const override;
  std::vector<ColorLiteral> colorsIn(Span range) const override;

  const Source* source = nullptr;
  std::vector<Op> ops;  // ends with EndProgram
  std::vector<std::string_view> names;
};

// Fills in everything but the world.
void parse(const Source& source, ScriptProgram& program, Diagnostics& diagnostics);

}  // namespace turtle::script
