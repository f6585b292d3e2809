// This fuzzer runs any text as `vm`.
#include <cstdlib>

#include "core/languages/vm/language.hpp"
#include "tests/unit/support/invariants.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace turtle;
  const std::string_view input(reinterpret_cast<const char*>(data), size);
  if (!test::brokenInvariant(vm::language(), input).empty()) std::abort();
  return 0;
}
