// This fuzzer runs any text as `hex`, and checks that a value is read back as it was written.
#include <cstdlib>

#include "core/languages/hex/language.hpp"
#include "core/languages/hex/value.hpp"
#include "tests/unit/support/invariants.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace turtle;
  const std::string_view input(reinterpret_cast<const char*>(data), size);
  if (!test::brokenInvariant(hex::language(), input).empty()) std::abort();
  if (const Result<int> value = hex::parseValue(input); value && *hex::parseValue(hex::valueText(*value)) != *value) {
    std::abort();
  }
  return 0;
}
