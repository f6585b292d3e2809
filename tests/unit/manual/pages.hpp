#pragma once

#include "tests/unit/support/examples.hpp"

namespace turtle::test {

// The Markdown files of docs/, compiled in as the examples are. Paths start with "docs/".
std::vector<ExampleFile> manualPages();

}  // namespace turtle::test
