// These helpers are shared by the benchmark's C++ programs.
#pragma once

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <string>

#include "core/languages/load.hpp"

namespace turtle::bench {

[[noreturn]] inline void giveUp(const std::string& message) {
  std::fprintf(stderr, "%s\n", message.c_str());
  std::exit(2);
}

inline std::shared_ptr<const Compilation> compileFile(const std::string& path, const Options& options = {}) {
  std::ifstream file(path, std::ios::binary);
  if (!file) giveUp("cannot read " + path);
  const std::string bytes(std::istreambuf_iterator<char>(file), {});
  const Result<LoadedProgram> loaded = loadProgram(bytes, path, nullptr, options);
  if (!loaded || loaded->language == nullptr) giveUp(path + " is no program");
  auto compilation = compile(*loaded->language, loaded->text, options);
  if (!compilation->runnable()) giveUp(formatDiagnostics(compilation->diagnostics, compilation->source, path));
  return compilation;
}

template <class Task>
double millisecondsOf(Task task) {
  const auto start = std::chrono::steady_clock::now();
  task();
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

}  // namespace turtle::bench
