// Checks that `binary` keeps its bytes through every text form. The unit tests and the fuzzer share it.
#pragma once

#include "core/languages/binary/language.hpp"
#include "tests/unit/support/invariants.hpp"

namespace turtle::test {

inline std::string assembled(std::string_view text, const Options& options = {}) {
  return compile(binary::language(), std::string(text), options)->program->bytes();
}

// Bytes survive their text form, in any layout, and their disassembly.
inline bool survivesRoundTrips(std::string_view bytes, const Options& options) {
  const std::string text = binary::language().textFromBytes(bytes, options);
  const Outcome run = outcomeOf(binary::language(), text, options, bytes.size(), {.log = LogKind::Main});
  return run.machine && run.compilation->program->bytes() == bytes &&
         assembled(text, withOption("layout", "v4")) == bytes && assembled(run.logText, options) == bytes;
}

}  // namespace turtle::test
