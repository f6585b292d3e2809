#include "shell/files/settings.hpp"

#include "core/source/text.hpp"

namespace turtle::files {

Result<Options> parseSettings(std::span<const std::string> settings) {
  Options options;
  for (const std::string_view setting : settings) {
    const size_t equals = setting.find('=');
    if (equals == 0 || equals == std::string_view::npos) {
      return Failure{"an option must have the form KEY=VALUE, such as size=800x600, not " + quote(setting)};
    }
    options.set(trim(setting.substr(0, equals)), trim(setting.substr(equals + 1)));
  }
  return options;
}

}  // namespace turtle::files
