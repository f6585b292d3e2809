// These helpers make programs for the playback tests, from text or at random from a seed, in each of the languages.
#pragma once

#include <catch2/catch_test_macros.hpp>
#include <memory>
#include <string>

#include "core/languages/hex/value.hpp"
#include "core/languages/load.hpp"
#include "core/languages/registry.hpp"
#include "tests/unit/support/strokes.hpp"

namespace turtle::test {

inline std::shared_ptr<const Compilation> compiled(std::string_view language, std::string_view text,
                                                   std::string_view size = {}) {
  Options options;
  if (!size.empty()) options.set("size", size);
  auto compilation = compile(**findLanguage(language), std::string(text), options);
  INFO(formatDiagnostics(compilation->diagnostics, compilation->source, language));
  REQUIRE(compilation->runnable());
  return compilation;
}

// Each `?` in a pattern becomes a number below `end`, and each `%` one below 256.
inline std::string filledIn(std::string_view pattern, Random& random, int end) {
  std::string text;
  for (const char c : pattern) {
    text += c == '?'   ? std::to_string(random.below(end))
            : c == '%' ? std::to_string(random.below(256))
                       : std::string(1, c);
  }
  return text;
}

template <size_t N>
std::string randomLines(const std::string_view (&patterns)[N], int count, Random& random, int end) {
  std::string text;
  for (int i = 0; i < count; ++i) text += filledIn(patterns[random.below(N)], random, end);
  return text;
}

inline std::string randomScript(Random& random) {
  static constexpr std::string_view kLines[] = {"forward ?\n",
                                                "rotate %\n",
                                                "arc % ?\n",
                                                "arc -% ?\n",
                                                "setcolor % % %\n",
                                                "setposition ? ?\n",
                                                "call fan\n",
                                                "repeat ?\n  backward 9\n  left 31\n",
                                                "setthickness 0.?\nforward ?\n",
                                                "setthickness ?\nforward ?\nsetthickness 2\n"};
  return "block fan\n  repeat 7\n    forward 40\n    right 130\n\n" + randomLines(kLines, 150, random, 120);
}

inline std::string randomLudus(Random& random) {
  static constexpr std::string_view kCommands[] = {
      R"(["forward",?],["right",0.?],)", R"(["goto",?,-?],)",    R"(["goto",-?,?],)",         R"(["home"],)",
      R"(["pencolor",%,%,%,%],)",        R"(["penwidth",1.?],)", R"(["background",%,%,%,%],)"};
  static constexpr std::string_view kDrasticCommands[] = {
      R"(["clear"],)", R"(["penwidth",1e6],["back",1],["penwidth",3],)", R"(["penwidth",?],)"};
  std::string text;
  for (int turtle = 0; turtle < 3; ++turtle) {
    text += R"({"proto":["turtle-graphics","0.1.0"],"data":[)";
    for (int scene = 0; scene < 3; ++scene) {
      text += randomLines(kDrasticCommands, 1, random, 70);
      text += randomLines(kCommands, 70, random, 70);
    }
    text += "[\"penup\"]]}\n";
  }
  return text;
}

inline std::string randomVm(Random& random) {
  static constexpr std::string_view kOps[] = {"movi r2,?\nfwd r2\n",    "movi r2,?\nback r2\n", "add tr,tr,r1\n",
                                              "movi tx,%\nmovi ty,?\n", "movi tc,1\n",          "movi tc,4\n",
                                              "push r1\npop r3\n"};
  return "pendown\nmovi r6,40\nmovi r5,again\nagain:\ninc r1\n" + randomLines(kOps, 30, random, 200) +
         "push tr\ncmplt r1,r6\njt r5\nexit\n";
}

inline std::string randomBinary(Random& random) {
  static constexpr std::string_view kCommands[] = {"direction up\nmove ?\n",   "direction down\nmove ?\n",
                                                   "direction left\nmove %\n", "direction right\nmove %\n",
                                                   "position % ?\n",           "pen down ? ? ?\n"};
  return randomLines(kCommands, 600, random, 16);
}

inline std::string randomHex(Random& random) {
  const auto value = [&](int low, int high) { return hex::valueText(low + random.below(high - low + 1)); };
  std::string text;
  for (int i = 0; i < 200; ++i) {
    if (i % 70 == 0)
      text += "F0 80 4001 A0";
    else
      text += "A0";
    for (int channel = 0; channel < 4; ++channel) text += value(0, 255);
    text += "C0";
    for (int n = 2 + 2 * random.below(4); n > 0; --n) text += value(-2000, 2000);
    text += '\n';
  }
  return text;
}

inline std::shared_ptr<const Compilation> randomProgram(std::string_view language, Random& random) {
  if (language == "script") return compiled(language, randomScript(random), random.below(4) == 0 ? "fit" : "200x150");
  if (language == "ludus") return compiled(language, randomLudus(random), "190x130");
  if (language == "hex") return compiled(language, randomHex(random), "160x160");
  return compiled(language, language == "vm" ? randomVm(random) : randomBinary(random));
}

// "2: error: ..." for each, with the line.
inline std::string problemsOf(const Diagnostics& diagnostics, const Compilation& compilation) {
  std::string text;
  for (const Diagnostic& item : diagnostics.items()) {
    text += std::to_string(compilation.source.lineOf(item.span.begin)) +
            (item.severity == Severity::Error ? ": error: " : ": warning: ") + item.message + "\n";
  }
  return text;
}

inline bool never() { return false; }

}  // namespace turtle::test
