// Settings are what the user has chosen about the interface. They are stored between visits.
#pragma once

#include <string>

#include "core/link/link.hpp"
#include "shell/ui/host.hpp"

namespace turtle::ui {

struct Settings {
  std::string language;
  ThemeChoice theme = ThemeChoice::Auto;
  float codeSize = 14;
  bool lineCounts = false;  // the gutter shows how often each line ran

  bool operator==(const Settings&) const = default;
};

Settings loadSettings(Host& host);
void storeSettings(Host& host, const Settings& settings);

}  // namespace turtle::ui
