// This fuzzer runs any input as `binary`, both as text and as raw bytes. The first byte chooses a layout.
#include <cstdlib>

#include "core/languages/binary/layout.hpp"
#include "tests/unit/support/binary_invariants.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace turtle;
  if (size == 0) return 0;
  const Options options = test::withOption("layout", binary::layouts()[data[0] % binary::layouts().size()].name);
  const std::string_view input(reinterpret_cast<const char*>(data) + 1, size - 1);
  if (!test::brokenInvariant(binary::language(), input, options).empty()) std::abort();
  if (!test::survivesRoundTrips(input.substr(0, 32), options)) std::abort();
  return 0;
}
