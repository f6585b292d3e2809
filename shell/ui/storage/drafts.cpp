#include "shell/ui/storage/drafts.hpp"

#include <algorithm>
#include <utility>

#include "core/languages/registry.hpp"
#include "core/link/encoding.hpp"
#include "core/source/text.hpp"
#include "shell/ui/storage/record.hpp"

namespace turtle::ui {
namespace {

constexpr std::string_view kDraftHeading = "turtle-draft 1";
constexpr std::string_view kDraftKeyPrefix = "draft.";
constexpr std::string_view kOptionFieldPrefix = "set.";

void insertByTime(std::vector<Draft>& newestFirst, Draft draft) {
  const auto place = std::partition_point(newestFirst.begin(), newestFirst.end(),
                                          [&](const Draft& other) { return other.time > draft.time; });
  newestFirst.insert(place, std::move(draft));
}

}  // namespace

std::string digestOf(std::string_view bytes) {
  return concat({formatNumber(static_cast<double>(bytes.size())), "-", checksumOf(bytes)});
}

// Most edits change the size, and so need no checksum.
bool Draft::inFile() const {
  return file.textDigest.starts_with(formatNumber(static_cast<double>(text.size()))) &&
         file.textDigest == digestOf(text);
}

bool sameProgram(const Draft& a, const Draft& b) {
  return a.language == b.language && a.text == b.text && a.options == b.options;
}

std::string writeDraft(const Draft& draft) {
  Options fields;
  fields.set("format", draft.language->info().name);
  fields.setExactly("name", draft.name);
  fields.set("time", formatNumber(draft.time, 3));
  fields.set("edited", draft.edited ? "1" : "0");
  if (draft.raw) fields.set("raw", "1");
  if (!draft.file.path.empty()) fields.setExactly("path", percentEncode(draft.file.path));
  if (!draft.file.bytesDigest.empty()) fields.set("file-bytes", draft.file.bytesDigest);
  if (!draft.file.textDigest.empty()) fields.set("file-text", draft.file.textDigest);
  for (const Option& option : draft.options.items()) {
    fields.set(std::string(kOptionFieldPrefix) + option.key, option.value);
  }
  return writeRecord(kDraftHeading, fields, draft.text);
}

std::optional<Draft> readDraft(std::string_view stored) {
  auto record = readRecord(kDraftHeading, stored);
  if (!record) return std::nullopt;
  const Options& fields = record->fields;
  const auto language = findLanguage(fields.get("format"));
  if (!language) return std::nullopt;

  Draft draft{*language, std::move(record->body), std::string(fields.get("name"))};
  draft.raw = fields.get("raw") == "1";
  draft.edited = fields.get("edited") != "0";
  draft.time = parseNumber(fields.get("time")).value_or(0);
  if (auto path = percentDecode(fields.get("path"), /*plusIsSpace=*/false)) draft.file.path = std::move(*path);
  draft.file.bytesDigest = fields.get("file-bytes");
  draft.file.textDigest = fields.get("file-text");
  for (const Option& field : fields.items()) {
    if (field.key.starts_with(kOptionFieldPrefix)) {
      draft.options.set(std::string_view(field.key).substr(kOptionFieldPrefix.size()), field.value);
    }
  }
  return draft;
}

std::vector<Draft> Drafts::list() {
  std::vector<Draft> drafts;
  for (const std::string& key : useStorage_ ? host_.keys() : std::vector<std::string>()) {
    if (findOwn(key) != own_.end()) continue;
    if (auto draft = read(key)) insertByTime(drafts, std::move(*draft));
  }
  for (const Own& own : own_) insertByTime(drafts, own.draft);
  return drafts;
}

std::optional<Draft> Drafts::read(const std::string& key) {
  if (!useStorage_ || !key.starts_with(kDraftKeyPrefix)) return std::nullopt;
  auto draft = readDraft(host_.read(key).value_or(""));
  if (draft) draft->key = key;
  return draft;
}

bool Drafts::holds(const Draft& draft) {
  if (findOwn(draft.key) != own_.end()) return true;
  const auto found = read(draft.key);
  return found && found->time == draft.time;
}

std::optional<Failure> Drafts::put(Draft& draft) {
  // Strictly later than all that this tab has kept, so that the order survives a coarse clock.
  constexpr double kTick = 0.002;
  double time = host_.unixTime();
  for (const Own& kept : own_) time = std::max(time, kept.draft.time + kTick);
  return put(draft, time);
}

std::optional<Failure> Drafts::put(Draft& draft, double time) {
  auto own = findOwn(draft.key);
  if (own == own_.end()) {
    // Another tab may have written more under the old key since; that must stay.
    own = own_.insert(own_.end(), {.replaces = holds(draft) ? draft.key : ""});
    draft.key = freshKey();
  }
  draft.time = time;
  own->draft = draft;
  return store(*own);
}

void Drafts::erase(const std::string& key) {
  std::erase_if(own_, [&](const Own& own) { return own.draft.key == key; });
  if (useStorage_) host_.erase(key);
}

bool Drafts::rewriteMissing() {
  if (!useStorage_) return true;
  const std::vector<std::string> keys = host_.keys();
  bool allStored = true;
  for (Own& own : own_) {
    const bool present = own.stored && std::find(keys.begin(), keys.end(), own.draft.key) != keys.end();
    if (own.draft.edited && !present && store(own) && !own.draft.inFile()) allStored = false;
  }
  return allStored;
}

std::vector<Drafts::Own>::iterator Drafts::findOwn(const std::string& key) {
  return std::find_if(own_.begin(), own_.end(), [&](const Own& own) { return own.draft.key == key; });
}

std::optional<Failure> Drafts::store(Own& own) {
  if (!useStorage_) return std::nullopt;
  auto failure = host_.write(own.draft.key, writeDraft(own.draft));
  own.stored = !failure;
  if (own.stored && !own.replaces.empty()) host_.erase(std::exchange(own.replaces, {}));
  return failure;
}

std::string Drafts::freshKey() {
  // The steady clock counts from each tab's own start, which tells tabs apart within a millisecond.
  return std::string(kDraftKeyPrefix) + formatNumber(host_.unixTime() * 1e3, 0) + '-' +
         formatNumber(host_.seconds() * 1e6, 0) + '-' + formatNumber(++keysMade_);
}

}  // namespace turtle::ui
