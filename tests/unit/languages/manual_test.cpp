// Tests the programs that people are shown, in the gallery and in the manual, by running them as opened files.
#include "core/playback/job.hpp"
#include "tests/unit/languages/helpers.hpp"

namespace turtle::test {
namespace {

Outcome opened(std::string_view bytes, std::string_view fileName, const Language* chosen, const Options& options) {
  const auto loaded = loadProgram(bytes, fileName, chosen, options);
  REQUIRE((loaded && loaded->language != nullptr));
  return outcomeOf(*loaded->language, loaded->text, options, kDefaultStepLimit);
}

bool finished(const Outcome& outcome) { return outcome.machine && outcome.machine->status() == RunStatus::Finished; }

bool leavesStrokes(const Outcome& outcome) {
  bool left = false;
  for (const Mark& mark : outcome.marks)
    left = mark.kind == Mark::Kind::Stroke || (left && mark.kind != Mark::Kind::Clear);
  return left;
}

}  // namespace

TEST_CASE("every example is in its gallery, is detected by its content, and draws without a warning") {
  for (const Language* language : languages()) {
    const std::string_view name = language->info().name;
    const std::string gallery = concat({"\n", exampleFile(concat({name, "/gallery.tsv"}))});
    CHECK(examples(name).size() >= 4);
    for (const ExampleFile& example : examples(name)) {
      CAPTURE(example.path);
      const Outcome outcome = opened(example.bytes, example.path, nullptr, {});
      CHECK(outcome.compilation->language == language);
      CAPTURE(outcome.problems);
      CHECK(outcome.problems.empty());
      REQUIRE(finished(outcome));
      CHECK(leavesStrokes(outcome));
      CHECK(outcome.machine->steps() <= 2'000'000);
      CHECK(detectLanguage(example.bytes) == language);
      CHECK(gallery.find(concat({"\n", example.path.substr(name.size() + 1), "\t"})) != std::string::npos);
    }
  }
}

TEST_CASE("every live example in the manual runs to its end") {
  size_t count = 0;
  for (const ExampleFile& page : manualPages()) {
    for (std::string_view rest = page.bytes; takeUntil(rest, "\n```"), !rest.empty();) {
      std::string_view keys = takeUntil(rest, "\n");
      const std::string_view program = takeUntil(rest, "\n```");
      const auto language = findLanguage(takeUntil(keys, " "));
      if (!language) continue;
      Options options;
      while (!keys.empty()) {
        std::string_view value = takeUntil(keys, " ");
        const std::string_view key = takeUntil(value, "=");
        if (key.starts_with("set.")) options.set(key.substr(4), value);
      }
      const Outcome outcome = opened(program, "", *language, options);
      CAPTURE(page.path, program, outcome.problems);
      CHECK(finished(outcome));
      ++count;
    }
  }
  CHECK(count >= languages().size());
}

TEST_CASE("each language's page names all its instructions and options") {
  for (const Language* language : languages()) {
    const LanguageInfo& info = language->info();
    std::string page;
    for (const ExampleFile& file : manualPages()) {
      if (file.path == concat({"docs/languages/", info.name, ".md"})) page = lowerCase(file.bytes);
    }
    for (const InstructionInfo& instruction : info.instructions) {
      CAPTURE(info.name, instruction.name);
      CHECK(page.find(lowerCase(instruction.name)) != std::string::npos);
    }
    for (const OptionInfo& option : info.options) {
      CAPTURE(info.name, option.key);
      CHECK(page.find(option.key) != std::string::npos);
    }
  }
}

}  // namespace turtle::test
