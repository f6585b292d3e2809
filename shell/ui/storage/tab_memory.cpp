#include "shell/ui/storage/tab_memory.hpp"

#include "core/languages/registry.hpp"
#include "core/source/text.hpp"
#include "shell/ui/storage/record.hpp"

namespace turtle::ui {
namespace {

constexpr std::string_view kTabHeading = "turtle-tab 1";
constexpr std::string_view kTabIndexKey = "tab";

std::string keyOf(std::string_view prefix, const Language& language) {
  return concat({prefix, ".", language.info().name});
}

Options readTabIndex(Host& host) {
  auto record = readRecord(kTabHeading, host.readTab(kTabIndexKey));
  return record ? std::move(record->fields) : Options();
}

}  // namespace

void writeTabIndex(Host& host, std::span<const OpenDraft* const> open, const Language& onScreen) {
  Options fields;
  fields.set("format", onScreen.info().name);
  for (const OpenDraft* item : open) {
    fields.set(keyOf("key", *item->draft.language), item->draft.key);
    fields.set(keyOf("typed", *item->draft.language), item->typedHere ? "1" : "0");
  }
  host.writeTab(kTabIndexKey, writeRecord(kTabHeading, fields));
}

void writeTabCopy(Host& host, const Language& language, const Draft* draft) {
  host.writeTab(keyOf(kTabIndexKey, language), draft != nullptr ? writeDraft(*draft) : "");
}

const Language* readTabLanguage(Host& host) {
  const auto language = findLanguage(readTabIndex(host).get("format"));
  return language ? *language : nullptr;
}

std::optional<OpenDraft> readTabDraft(Host& host, Drafts& drafts, const Language& language) {
  const Options index = readTabIndex(host);
  const std::string key(index.get(keyOf("key", language)));
  auto draft = readDraft(host.readTab(keyOf(kTabIndexKey, language)));
  if (!draft) draft = drafts.read(key);
  if (!draft || draft->language != &language) return std::nullopt;
  draft->key = key;
  return OpenDraft{std::move(*draft), index.get(keyOf("typed", language)) == "1"};
}

}  // namespace turtle::ui
