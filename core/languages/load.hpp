// Every program is loaded and compiled through these functions, whether it comes from a file, a paste or a link:
//
//   auto loaded = loadProgram(bytes, "spiral.txt", nullptr, options);
//   auto compilation = compile(*loaded->language, loaded->text, options);
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/languages/common/language.hpp"

namespace turtle {

struct LoadedProgram {
  const Language* language = nullptr;  // null when it is text in no clear language
  std::string text;                    // UTF-8 with LF; raw bytes arrive in their text form
  bool wasRaw = false;
};

// The language is `chosen`, or else that of the name's extension, or else the one that reads the content best.
// Fails when the bytes are too many or are not a program at all, such as a picture.
Result<LoadedProgram> loadProgram(std::string_view bytes, std::string_view fileName, const Language* chosen,
                                  const Options& options);

// The language that clearly reads `text` best, or null.
const Language* detectLanguage(std::string_view text);

// The language to offer in place of `chosen`, or null. That takes better evidence than detection does: a beginner's
// typo may be another language's word.
const Language* suggestLanguage(const Language& chosen, std::string_view text);

// Names an unknown key or a bad value, with what is allowed.
std::optional<Failure> checkOptions(const Language& language, const Options& options);

// The language's starter for these options, or for its defaults if they fail checkOptions().
std::string starterFor(const Language& language, const Options& options);

struct Compilation {
  const Language* language = nullptr;
  Source source;
  Options options;
  Diagnostics diagnostics;
  std::unique_ptr<Program> program;  // never null

  bool runnable() const { return !diagnostics.hasErrors(); }
};

// Options that fail checkOptions() and text over the size limit become an error on line 1.
std::shared_ptr<const Compilation> compile(const Language& language, std::string text, const Options& options = {});

}  // namespace turtle
