// This fuzzer gives any bytes to decoding, cleaning and language detection.
#include "core/source/text.hpp"
#include "tests/fuzz/language_checks.hpp"

namespace {

using turtle::fuzz::require;

void checkPlaces(const turtle::Source& source) {
  std::string joined;
  for (uint32_t line = 1; line <= source.lineCount(); ++line) joined.append(source.originalLine(line)) += '\n';
  require(joined == std::string(source.original()) + '\n');

  uint32_t previous = 0;
  for (uint32_t offset = 0; offset <= source.text().size(); ++offset) {
    const uint32_t original = source.toOriginal(offset);
    require(previous <= original && original <= source.original().size() && source.fromOriginal(original) <= offset);
    previous = original;
  }
  const turtle::Place end = source.place(static_cast<uint32_t>(source.text().size()));
  require(end.line == source.lineCount() && end.column <= source.originalLine(end.line).size() + 1);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string bytes(data, data + size);
  for (const char* name : {"anything.txt", "program.bin"}) {
    const auto loaded = turtle::loadProgram(bytes, name, nullptr, {});
    if (!loaded) continue;
    std::string encoded;
    for (size_t offset = 0; offset < loaded->text.size();) {
      turtle::appendCharacter(encoded, turtle::readCharacter(loaded->text, offset));
    }
    require(encoded == loaded->text && encoded.find('\r') == std::string::npos);
    checkPlaces(turtle::Source(loaded->text));
  }
  return 0;
}
