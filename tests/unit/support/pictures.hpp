// Compiles and draws programs for tests, and runs jobs in the smallest slices.
//
//   const Image image = pictureOf(compiled("script", "forward 10", "size=20x20"));
#pragma once

#include <catch2/catch_test_macros.hpp>
#include <string>
#include <string_view>

#include "core/languages/registry.hpp"
#include "core/playback/render.hpp"
#include "core/source/text.hpp"

namespace turtle::test {

// "size=20x20 ends=both"
inline Options optionsFrom(std::string_view settings) {
  Options options;
  while (!settings.empty()) {
    const std::string_view setting = settings.substr(0, settings.find(' '));
    options.set(setting.substr(0, setting.find('=')), setting.substr(setting.find('=') + 1));
    settings = trim(settings.substr(setting.size()));
  }
  return options;
}

inline std::shared_ptr<const Compilation> compiled(std::string_view language, std::string_view text,
                                                   std::string_view settings = {}) {
  auto compilation = compile(**findLanguage(language), std::string(text), optionsFrom(settings));
  if (!compilation->runnable()) FAIL(formatDiagnostics(compilation->diagnostics, compilation->source, language));
  return compilation;
}

inline Image pictureOf(const std::shared_ptr<const Compilation>& compilation, RunLimits limits = {}) {
  Render render(compilation, limits);
  render.finish();
  return render.canvas().image();
}

// Returns how many slices it took.
inline int finishInSlices(Job& job) {
  int slices = 1;
  while (!job.work([] { return false; })) ++slices;
  return slices;
}

inline bool mentions(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

}  // namespace turtle::test
