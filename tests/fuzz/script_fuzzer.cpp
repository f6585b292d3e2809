// This fuzzer runs any text as `script`.
#include "core/languages/script/language.hpp"
#include "tests/fuzz/language_checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  turtle::fuzz::checkLanguage(turtle::script::language(), std::string(data, data + size));
  return 0;
}
