#include "shell/ui/storage/draft_names.hpp"

#include <algorithm>

#include "core/source/text.hpp"
#include "shell/ui/storage/examples.hpp"

namespace turtle::ui {
namespace {

constexpr std::string_view kPlainStem = "drawing";
constexpr std::string_view kTextExtension = ".txt";
// File systems allow 255, and a download may get a step or a number added.
constexpr size_t kMostStemBytes = 180;

std::string_view extensionOf(std::string_view name) { return name.substr(stemOf(name).size()); }

bool suits(const Draft& draft, std::string_view extension) {
  const LanguageInfo& info = draft.language->info();
  // The usual extension of such a language says that the file holds bytes.
  if (info.hasRawForm) return equalIgnoringCase(extension, draft.raw ? info.extensions.front() : kTextExtension);
  return findName(extension, info.extensions) || equalIgnoringCase(extension, kTextExtension);
}

std::string_view usualExtension(const Draft& draft) {
  if (suits(draft, extensionOf(draft.name))) return extensionOf(draft.name);
  const std::string_view first = draft.language->info().extensions.front();
  return suits(draft, first) ? first : kTextExtension;
}

// Without what some file system forbids, hides or takes for a folder.
std::string safeStem(std::string_view typed) {
  constexpr std::string_view kForbidden = "/\\:*?\"<>|\t";
  constexpr std::string_view kNotAtEnds = " .-";
  std::string stem;
  for (size_t offset = 0; offset < typed.size() && stem.size() < kMostStemBytes;) {
    std::string character;
    appendCharacter(character, readCharacter(typed, offset));
    const bool unsafe = kForbidden.find(character) != std::string_view::npos || printable(character) != character;
    stem += unsafe ? "-" : character;
  }
  stem.erase(stem.find_last_not_of(kNotAtEnds) + 1);  // npos + 1 is 0
  return stem.erase(0, stem.find_first_not_of(kNotAtEnds));
}

}  // namespace

std::string_view stemOf(std::string_view name) { return name.substr(0, name.rfind('.')); }

std::string nameFor(const Draft& draft, std::string_view wanted, std::span<const Draft> drafts) {
  wanted = trim(wanted);
  const bool hasExtension = suits(draft, extensionOf(wanted));
  const std::string_view extension = hasExtension ? extensionOf(wanted) : usualExtension(draft);
  const std::string stem = safeStem(hasExtension ? stemOf(wanted) : wanted);
  if (stem.empty()) return {};

  std::string name = concat({stem, extension});
  const auto hasName = [&](const Draft& other) {
    return other.edited && other.key != draft.key && equalIgnoringCase(other.name, name);
  };
  for (int number = 2; name != draft.name && std::any_of(drafts.begin(), drafts.end(), hasName); ++number) {
    name = concat({stem, "-", formatNumber(number), extension});
  }
  return name;
}

bool needsName(const Draft& draft) {
  if (draft.name.empty()) return true;
  if (!draft.file.path.empty()) return false;
  const auto example = findExample(draft.name, draft.language);
  return example && example->text == draft.text;
}

std::string firstName(const Draft& draft, std::span<const Draft> drafts) {
  return nameFor(draft, draft.name.empty() ? std::string(kPlainStem) : "my-" + draft.name, drafts);
}

std::string listedName(std::span<const Draft> newestFirst, size_t index) {
  const Draft& draft = newestFirst[index];
  const auto fromHere = newestFirst.subspan(index);
  const auto number = std::count_if(fromHere.begin(), fromHere.end(), [&](const Draft& other) {
    return other.name == draft.name && other.language == draft.language;
  });
  const std::string name = draft.name.empty() ? std::string(kPlainStem) : printable(draft.name);
  return number > 1 ? concat({name, " (", formatCount(static_cast<uint64_t>(number)), ")"}) : name;
}

}  // namespace turtle::ui
