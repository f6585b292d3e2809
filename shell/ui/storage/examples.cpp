#include "shell/ui/storage/examples.hpp"

#include <string>

#include "core/languages/registry.hpp"
#include "core/source/text.hpp"
#include "shell/ui/resources.hpp"

namespace turtle::ui {

std::vector<Example> examplesOf(const Language& language) {
  const std::string folder = "examples/" + std::string(language.info().name) + '/';
  std::vector<Example> examples;
  for (std::string_view table = resource(folder + "gallery.tsv"); !table.empty();) {
    std::string_view row = takeUntil(table, '\n');
    Example example{&language, takeUntil(row, '\t'), takeUntil(row, '\t'), row};
    example.text = resource(folder + std::string(example.file));
    if (!example.text.empty()) examples.push_back(example);
  }
  return examples;
}

std::optional<Example> findExample(std::string_view name, const Language* language) {
  if (name.find('/') != std::string_view::npos) {
    const auto named = findLanguage(takeUntil(name, '/'));
    if (!named) return std::nullopt;
    language = *named;
  }
  for (const Language* candidate : languages()) {
    if (language != nullptr && candidate != language) continue;
    for (const Example& example : examplesOf(*candidate)) {
      if (example.stem() == name || example.file == name) return example;
    }
  }
  return std::nullopt;
}

Draft firstDraft(const Language& language) {
  if (const auto welcome = findExample("welcome", &language)) return welcome->draft();
  const std::vector<Example> examples = examplesOf(language);
  return examples.empty() ? Draft{&language} : examples.front().draft();
}

}  // namespace turtle::ui
