// These functions word a remedy as the flags that apply it.
#pragma once

#include <string>

#include "core/source/remedy.hpp"

namespace turtle::cli {

// "--set layout=v5". Empty for a remedy that no flag applies.
std::string flagsFor(const Remedy& remedy);
// The same as the end of a diagnostic's message: "; try --set layout=v5".
std::string flagAdvice(const Remedy& remedy);

}  // namespace turtle::cli
