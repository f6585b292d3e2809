#include "shell/ui/storage/settings.hpp"

#include <algorithm>

#include "core/source/text.hpp"
#include "shell/ui/storage/record.hpp"

namespace turtle::ui {
namespace {

constexpr std::string_view kSettingsKey = "settings";
constexpr std::string_view kSettingsHeading = "turtle-settings 1";

}  // namespace

Settings loadSettings(Host& host) {
  Settings settings;
  const auto record = readRecord(kSettingsHeading, host.read(kSettingsKey).value_or(""));
  if (!record) return settings;
  settings.language = record->fields.get("format");
  if (record->fields.get("theme") == "light") settings.theme = ThemeChoice::Light;
  if (record->fields.get("theme") == "dark") settings.theme = ThemeChoice::Dark;
  settings.lineCounts = record->fields.get("line-counts") == "1";
  if (const auto size = parseNumber(record->fields.get("code-size"))) {
    settings.codeSize = static_cast<float>(std::clamp<double>(*size, kMinCodeFontSize, kMaxCodeFontSize));
  }
  return settings;
}

void storeSettings(Host& host, const Settings& settings) {
  Options fields;
  fields.set("format", settings.language);
  if (settings.theme != ThemeChoice::Auto) fields.set("theme", settings.theme == ThemeChoice::Dark ? "dark" : "light");
  fields.set("code-size", formatNumber(settings.codeSize));
  if (settings.lineCounts) fields.set("line-counts", "1");
  host.write(kSettingsKey, writeRecord(kSettingsHeading, fields));  // the drafts report a failing storage
}

}  // namespace turtle::ui
