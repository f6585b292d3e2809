// This fuzzer gives any bytes to the BMP and PNG readers and to the log comparison, with a few small programs.
#include "core/compare/compare.hpp"
#include "core/compare/their_picture.hpp"
#include "core/languages/registry.hpp"
#include "core/source/text.hpp"
#include "tests/fuzz/language_checks.hpp"

namespace {

using turtle::fuzz::require;

std::shared_ptr<const turtle::Compilation> smallProgram(const char* language, const char* text, bool sized) {
  turtle::Options options;
  if (sized) options.set("size", "5x3");
  return turtle::compile(**turtle::findLanguage(language), text, options);
}

// Also for the sizes that no program here has.
void readEveryRow(const std::string& bytes) {
  const turtle::PictureResult picture = turtle::readBmp(bytes);
  if (!picture) return;
  std::vector<turtle::Color> row(static_cast<size_t>((*picture)->width));
  for (int y = 0; y < (*picture)->height; ++y) (*picture)->readRow(y, row.data());
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  static const std::shared_ptr<const turtle::Compilation> kPrograms[] = {
      smallProgram("binary", "position 0 0\npen down 15 8 0\ndirection right\nmove 3\ndirection up\nmove 2", true),
      smallProgram("hex", "F0 80 4001 C0 5000 5000 7F7F 4000 0000 4000 80 4000", true),
      smallProgram("vm", "movi r1,-3\npush r1\nexit", false),
  };
  const std::string bytes(data, data + size);
  readEveryRow(bytes);
  // The length picks the program, and a picture is not compared with the one whose canvas is large.
  const bool picture = bytes.starts_with("BM") || turtle::hasPngSignature(bytes);
  const auto& program = kPrograms[size % (picture ? 2 : 3)];
  // This compiles a sample of the log, which is slow, so only some inputs go through it.
  if (size % 32 == 0) turtle::isPictureOrLog(bytes, "theirs", *program);
  const auto job = turtle::startComparison(program, bytes);
  job->finish();
  const auto& verdict = job->verdict();
  require(verdict ? !verdict->findings.empty() : !verdict.error().empty());
  if (!verdict) return 0;
  for (const std::string& finding : verdict->findings) {
    require(finding.size() < 1000 && turtle::printable(finding) == finding);
  }
  return 0;
}
