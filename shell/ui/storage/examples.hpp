// These are the built-in examples, as www/examples/LANGUAGE/gallery.tsv lists them.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "shell/ui/storage/drafts.hpp"

namespace turtle::ui {

struct Example {
  const Language* language = nullptr;
  std::string_view file;
  std::string_view title;
  std::string_view description;
  std::string_view text;

  std::string_view stem() const { return file.substr(0, file.rfind('.')); }
  Draft draft() const { return {language, std::string(text), std::string(file)}; }
};

std::vector<Example> examplesOf(const Language& language);

// By "LANGUAGE/NAME", or by NAME alone: in `language` if given, else in any.
std::optional<Example> findExample(std::string_view name, const Language* language);

// What a language shows before the user has a draft in it.
Draft firstDraft(const Language& language);

}  // namespace turtle::ui
