// What must hold for `binary` in particular, for its unit tests and its fuzzer.
#pragma once

#include "core/languages/binary/language.hpp"
#include "tests/unit/support/machine_runs.hpp"

namespace turtle::test {

inline std::string assembled(std::string_view text, const Options& options = {}) {
  return compile(binary::language(), std::string(text), options)->program->bytes();
}

// The text after a click on a bit of the command at `offset`; unchanged if it cannot be flipped.
inline std::string flipped(const Compilation& compilation, uint32_t offset, uint32_t bit) {
  std::string text(compilation.source.text());
  if (const std::optional<TextEdit> edit = compilation.program->flipBit(offset, bit)) {
    text.replace(edit->span.begin, edit->span.end - edit->span.begin, edit->replacement);
  }
  return text;
}

// Bytes survive their text form, in any layout, and their disassembly.
inline bool survivesRoundTrips(std::string_view bytes, const Options& options) {
  const std::string text = binary::language().textFromBytes(bytes, options);
  const MachineRun run(binary::language(), text, options, {bytes.size(), bytes.size()});
  return run.machine && run.program().bytes() == bytes && assembled(text, withOption("layout", "v4")) == bytes &&
         assembled(run.text, options) == bytes;
}

}  // namespace turtle::test
