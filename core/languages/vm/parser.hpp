// The parser turns the text of a `vm` program into ops and labels.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "core/languages/common/assembly.hpp"
#include "core/languages/vm/instructions.hpp"

namespace turtle::vm {

// A line is any labels, then an op, then a comment, and each may be missing.
class LineParts {
 public:
  explicit LineParts(assembly::Word line);

  // Each label in turn, without its colon.
  assembly::Word nextLabel();

  assembly::Word op;
  assembly::Word comment;

 private:
  assembly::Word labels_;
};

struct Label {
  assembly::Word name;
  uint32_t index = 0;  // of the op after it
};

struct Parsed {
  std::vector<Op> ops;                            // a line that cannot be read still takes its index
  std::unordered_map<std::string, Label> labels;  // by name in lower case

  const Label* findLabel(std::string_view name) const;
};

Parsed parse(std::string_view text, assembly::Problems& problems);

bool isLabelName(std::string_view name);

}  // namespace turtle::vm
