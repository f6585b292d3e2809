// Gives tests the files of www/examples. They are compiled in, so that they can be read in WebAssembly too.
//
//   for (const ExampleFile& example : examples("script")) check(example.bytes);
//   std::string_view gallery = exampleFile("script/gallery.tsv");
#pragma once

#include <string_view>
#include <vector>

namespace turtle::test {

struct ExampleFile {
  std::string_view path;  // LANGUAGE/FILE
  std::string_view bytes;

  std::string_view language() const { return path.substr(0, path.find('/')); }
};

// Every file, sorted by path.
std::vector<ExampleFile> exampleFiles();

// The programs in the language of that name, or in all of them.
inline std::vector<ExampleFile> examples(std::string_view name = {}) {
  std::vector<ExampleFile> programs;
  for (const ExampleFile& file : exampleFiles()) {
    if (!file.path.ends_with("/gallery.tsv") && (name.empty() || file.language() == name)) programs.push_back(file);
  }
  return programs;
}

// Empty if there is no such file.
inline std::string_view exampleFile(std::string_view path) {
  for (const ExampleFile& file : exampleFiles()) {
    if (file.path == path) return file.bytes;
  }
  return {};
}

}  // namespace turtle::test
