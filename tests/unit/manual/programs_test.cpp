// The programs that people are shown, in the gallery and in the manual, run as an opened file would.
#include <catch2/catch_test_macros.hpp>

#include "core/playback/job.hpp"
#include "tests/unit/manual/pages.hpp"
#include "tests/unit/support/outcome.hpp"

using namespace turtle;

namespace {

// Takes the text up to `separator`, and the separator, off the front.
std::string_view takeUntil(std::string_view& text, std::string_view separator) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), taken.size() + separator.size()));
  return taken;
}

test::Outcome opened(std::string_view bytes, std::string_view fileName, const Language* chosen,
                     const Options& options) {
  const auto loaded = loadProgram(bytes, fileName, chosen, options);
  REQUIRE((loaded && loaded->language != nullptr));
  return test::outcomeOf(*loaded->language, loaded->text, options, kDefaultStepLimit);
}

bool finished(const test::Outcome& outcome) {
  return outcome.machine && outcome.machine->status() == RunStatus::Finished;
}

}  // namespace

TEST_CASE("every example is in its gallery, and draws without a warning") {
  for (const Language* language : languages()) {
    const std::string_view name = language->info().name;
    const std::string gallery = concat({"\n", test::exampleFile(concat({name, "/gallery.tsv"}))});
    CHECK(test::examples(name).size() >= 4);
    for (const test::ExampleFile& example : test::examples(name)) {
      CAPTURE(example.path);
      const test::Outcome outcome = opened(example.bytes, example.path, nullptr, {});
      CHECK(outcome.compilation->language == language);
      CAPTURE(outcome.problems);
      CHECK(outcome.problems.empty());
      CHECK((finished(outcome) && !outcome.strokes.empty()));
      CHECK(gallery.find(concat({"\n", example.path.substr(name.size() + 1), "\t"})) != std::string::npos);
    }
  }
}

TEST_CASE("every live example in the manual runs to its end") {
  size_t count = 0;
  for (const test::ExampleFile& page : test::manualPages()) {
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
      const test::Outcome outcome = opened(program, "", *language, options);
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
    for (const test::ExampleFile& file : test::manualPages()) {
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
