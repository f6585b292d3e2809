#include "core/languages/registry.hpp"

#include <vector>

#include "core/languages/binary/language.hpp"
#include "core/languages/hex/language.hpp"
#include "core/languages/ludus/language.hpp"
#include "core/languages/script/language.hpp"
#include "core/languages/vm/language.hpp"
#include "core/source/text.hpp"

namespace turtle {

std::span<const Language* const> languages() {
  static const Language* const kLanguages[] = {
      &script::language(), &ludus::language(), &vm::language(), &hex::language(), &binary::language(),
  };
  return kLanguages;
}

Result<const Language*> findLanguage(std::string_view name) {
  std::vector<std::string_view> names;
  for (const Language* language : languages()) {
    if (equalIgnoringCase(trim(name), language->info().name)) return language;
    names.push_back(language->info().name);
  }
  return Failure{concat({"unknown format ", quote(name), ": choose ", listChoices(names), didYouMean(name, names)})};
}

const Language* languageOfFile(std::string_view fileName) {
  const std::string name = lowerCase(fileName);
  for (const Language* language : languages()) {
    for (const std::string_view extension : language->info().extensions) {
      if (name.ends_with(extension)) return language;
    }
  }
  return nullptr;
}

}  // namespace turtle
