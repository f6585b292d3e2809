// These functions choose the names of drafts. A draft's name is also that of the file that Save writes.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "shell/ui/storage/drafts.hpp"

namespace turtle::ui {

// The name without its extension.
std::string_view stemOf(std::string_view name);

// A safe file name from what the user typed, with an extension that suits the draft, and a number if another of
// `drafts` has it. Empty if nothing of `wanted` is usable.
std::string nameFor(const Draft& draft, std::string_view wanted, std::span<const Draft> drafts);

// Whether it needs a name of its own once it is edited: it has none, or is an example as it came.
bool needsName(const Draft& draft);
// "my-star.turtle" for an example, and "drawing.turtle" or "drawing-2.turtle" for the rest.
std::string firstName(const Draft& draft, std::span<const Draft> drafts);

// The name of one of `newestFirst` for a list. Files and copies may share a name, so the later ones get a number.
std::string listedName(std::span<const Draft> newestFirst, size_t index);

}  // namespace turtle::ui
