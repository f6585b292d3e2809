// Declares what the tests of all languages share.
#pragma once

#include <catch2/catch_test_macros.hpp>
#include <random>
#include <span>

#include "tests/unit/support/examples.hpp"
#include "tests/unit/support/invariants.hpp"
#include "tests/unit/support/pictures.hpp"

namespace turtle::test {

// The Markdown files of docs/, and the files of tests/languages. Paths start at the project's root.
std::vector<ExampleFile> manualPages();
std::vector<ExampleFile> programFiles();

// Takes the text up to `separator`, and the separator, off the front.
inline std::string_view takeUntil(std::string_view& text, std::string_view separator) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), taken.size() + separator.size()));
  return taken;
}

using Compiled = std::shared_ptr<const Compilation>;

// It may have errors.
inline Compiled anyProgram(std::string_view language, std::string_view text, std::string_view settings = {}) {
  return compile(**findLanguage(language), std::string(text), optionsFrom(settings));
}

// A letter for each token's kind, under its first character.
inline std::string tokenMarks(const Language& language, std::string_view line, uint32_t state = 0) {
  std::vector<Token> tokens;
  language.tokenize(line, state, tokens);
  std::string marks;
  for (const Token& token : tokens) {
    marks.resize(token.begin, ' ');
    marks += "?#ICNSLRP"[static_cast<size_t>(token.kind)];
  }
  return marks;
}

struct RandomTexts {
  std::span<const std::string_view> parts;
  uint32_t partLimit = 0;  // each text joins fewer parts than this
  uint32_t seed = 0;
  std::string_view rarePrefix;  // starts every tenth text
};

inline void checkInvariants(const Language& language, const RandomTexts& texts) {
  std::mt19937 random(texts.seed);
  for (int round = 0; round < 1500; ++round) {
    std::string text(round % 10 == 0 ? texts.rarePrefix : "");
    for (uint32_t count = random() % texts.partLimit; count > 0; --count)
      text += texts.parts[random() % texts.parts.size()];
    CAPTURE(text);
    REQUIRE(brokenInvariant(language, text).empty());
  }
}

}  // namespace turtle::test
