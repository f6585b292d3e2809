// These are the names and values that reading and writing a link must agree on.
#pragma once

#include <array>
#include <string_view>

namespace turtle {

// The value of the key `v`, and what a link without one is. Adding a key does not raise it.
constexpr int kLinkVersion = 1;

constexpr std::string_view kOptionKeyPrefix = "set.";

// In the order of UiMode and of ThemeChoice.
constexpr std::array<std::string_view, 3> kUiModeNames = {"full", "player", "canvas"};
constexpr std::array<std::string_view, 3> kThemeNames = {"auto", "light", "dark"};

}  // namespace turtle
