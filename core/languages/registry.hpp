// The registry lists the languages. A new language needs one include and one row in registry.cpp.
#pragma once

#include <span>
#include <string_view>

#include "core/languages/common/language.hpp"

namespace turtle {

// In menu order; the first is the one a beginner meets.
std::span<const Language* const> languages();

// By name, in any case. The failure lists the names.
Result<const Language*> findLanguage(std::string_view name);
// By the extension of a file's name, in any case. Null if no language has it.
const Language* languageOfFile(std::string_view fileName);

}  // namespace turtle
