// This fuzzer runs any text as `ludus`.
#include "core/languages/ludus/language.hpp"
#include "tests/fuzz/language_checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  turtle::fuzz::checkLanguage(turtle::ludus::language(), std::string(data, data + size));
  return 0;
}
