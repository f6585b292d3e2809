#include "shell/ui/session/workspace.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <utility>

#include "core/languages/registry.hpp"
#include "shell/ui/storage/draft_names.hpp"
#include "shell/ui/storage/examples.hpp"

namespace turtle::ui {
namespace {

// After a write, wait this many times as long as it took: quick storage gets every key press, and slow storage
// does not hold up the typing.
constexpr double kDelayPerWrite = 20;
constexpr double kLongestDelaySeconds = 2;
// A longer text is copied to the tab only when the tab is left, so that typing does not write it twice.
constexpr size_t kMostBytesCopiedAtOnce = size_t{16} << 10;

bool isUnsaved(const Draft& draft) { return draft.file.missing() || (draft.edited && !draft.inFile()); }

void load(Buffer& buffer, Draft draft, bool undoable = false) {
  buffer.draft = std::move(draft);
  Document& text = buffer.document;
  if (!undoable || !text.replace(0, text.size(), buffer.draft.text, {})) text.reset(buffer.draft.text);
  buffer.seenRevision = text.revision();
  buffer.typedHere = buffer.needsAutosave = buffer.copiedToTab = false;
  buffer.differsFromFile = isUnsaved(buffer.draft);
}

}  // namespace

Workspace::Workspace(Host& host, Notices& notices, bool useStorage)
    : host_(host), notices_(notices), useStorage_(useStorage), drafts_(host, useStorage) {
  if (!useStorage) return;
  for (const Language* language : languages()) restoreFromTab(*language);
}

Draft Workspace::program() const {
  Draft draft = current_->draft;
  draft.text = document().text();
  return draft;
}

void Workspace::switchTo(const Language& language) {
  if (current_ != nullptr) autosave(*current_);
  if (find(language) == nullptr) load(bufferFor(language), newestDraft(language));
  if (current_ != find(language)) linked_ = false;
  current_ = find(language);
  current_->copiedToTab = false;
}

std::optional<Draft> Workspace::open(Draft draft, bool remembered, bool undoable) {
  if (current_ != nullptr) autosave(*current_);
  std::optional<Draft> replaced;
  Buffer& buffer = bufferFor(*draft.language);
  if (buffer.draft.edited && buffer.draft.key != draft.key) replaced = std::move(buffer.draft);
  if (draft.edited && needsName(draft)) draft.name = firstName(draft, drafts_.list());
  if (remembered) {
    // Examples and files that were only looked at can be opened again from where they came.
    for (const Draft& old : drafts_.list()) {
      if (old.language == draft.language && !old.edited && old.key != draft.key) drafts_.erase(old.key);
    }
  }

  load(buffer, std::move(draft), undoable);
  buffer.needsAutosave = remembered;
  current_ = &buffer;
  linked_ = false;
  autosave(buffer);
  return replaced;
}

void Workspace::setOptions(Options options) {
  current_->draft.options = std::move(options);
  current_->needsAutosave = true;
}

void Workspace::setFile(Buffer& buffer, DraftFile file) {
  buffer.draft.file = std::move(file);
  // A program that was only looked at in a browser has no draft to change.
  buffer.needsAutosave = buffer.needsAutosave || buffer.draft.edited || !buffer.draft.file.path.empty();
  autosave(buffer);
}

void Workspace::setWorkAside() {
  autosave(*current_);
  Draft& draft = current_->draft;
  if (!draft.edited) return;
  Draft earlier = draft;
  earlier.file = {};
  drafts_.putKeepingTime(earlier);
  draft.key.clear();
}

void Workspace::noteLoaded() {
  current_->seenRevision = document().revision();
  current_->draft.edited = false;
}

const Language* Workspace::leaveLink() {
  autosave(*current_);
  const Language* before = linked_ ? tabLanguage() : nullptr;
  if (before != nullptr && !restoreFromTab(language())) load(*current_, newestDraft(language()));
  linked_ = linked_ && before == nullptr;
  return before;
}

void Workspace::rename(Draft draft, std::string_view wanted) {
  std::string name = nameFor(draft, wanted, drafts_.list());
  if (name.empty() || name == draft.name) return;
  Buffer* buffer = bufferOf(draft);
  Draft& renamed = buffer != nullptr ? buffer->draft : draft;
  renamed.name = std::move(name);
  renamed.file.path.clear();  // Save must not write to a file of another name
  if (const auto failure = drafts_.putKeepingTime(renamed)) {
    notices_.error("The new name is not stored: " + failure->message + ".");
  }
  if (buffer != nullptr) buffer->copiedToTab = false;
}

void Workspace::erase(const Draft& draft) {
  Buffer* buffer = bufferOf(draft);
  assert(buffer != current_);
  drafts_.erase(draft.key);
  if (buffer != nullptr) load(*buffer, newestDraft(*draft.language));
}

void Workspace::followStorage() {
  drafts_.rewriteMissing();
  for (const auto& buffer : buffers_) keepOwnWork(*buffer);
}

bool Workspace::update() {
  const bool edited = std::exchange(current_->seenRevision, document().revision()) != document().revision();
  if (edited) {
    markEdited(*current_);
    current_->needsAutosave = true;
    current_->differsFromFile = true;
  }
  if (secondsUntilAutosave() <= 0) autosave(*current_);
  rememberTab(/*leaving=*/false);
  return edited;
}

double Workspace::secondsUntilAutosave() const {
  return current_->needsAutosave ? nextAutosave_ - host_.seconds() : std::numeric_limits<double>::infinity();
}

bool Workspace::autosaveAll() {
  for (const auto& buffer : buffers_) {
    autosave(*buffer);
    keepOwnWork(*buffer);
  }
  rememberTab(/*leaving=*/true);
  return drafts_.rewriteMissing();
}

const Buffer* Workspace::unsavedBuffer() const {
  if (current_->differsFromFile) return current_;
  const auto buffer = std::find_if(buffers_.begin(), buffers_.end(), [](const auto& p) { return p->differsFromFile; });
  return buffer == buffers_.end() ? nullptr : buffer->get();
}

Buffer* Workspace::bufferOf(const Draft& draft) {
  Buffer* buffer = find(*draft.language);
  return buffer != nullptr && buffer->draft.key == draft.key && buffer->draft.time == draft.time ? buffer : nullptr;
}

Buffer* Workspace::find(const Language& language) {
  const auto buffer =
      std::find_if(buffers_.begin(), buffers_.end(), [&](const auto& p) { return p->draft.language == &language; });
  return buffer == buffers_.end() ? nullptr : buffer->get();
}

Buffer& Workspace::bufferFor(const Language& language) {
  Buffer* buffer = find(language);
  if (buffer != nullptr) return *buffer;
  buffer = buffers_.emplace_back(std::make_unique<Buffer>()).get();
  buffer->draft.language = &language;
  return *buffer;
}

Draft Workspace::newestDraft(const Language& language) {
  for (Draft& draft : drafts_.list()) {
    if (draft.language == &language) return std::move(draft);
  }
  return firstDraft(language);
}

void Workspace::markEdited(Buffer& buffer) {
  Draft& draft = buffer.draft;
  if (!std::exchange(draft.edited, true) && needsName(draft)) draft.name = firstName(draft, drafts_.list());
}

void Workspace::autosave(Buffer& buffer) {
  if (!buffer.needsAutosave && buffer.seenRevision == buffer.document.revision()) return;
  const double start = host_.seconds();
  if (buffer.seenRevision != buffer.document.revision()) markEdited(buffer);
  buffer.draft.text = buffer.document.text();
  buffer.differsFromFile = isUnsaved(buffer.draft);
  buffer.needsAutosave = buffer.copiedToTab = false;
  buffer.typedHere = buffer.draft.edited;
  if (&buffer == current_) linked_ = false;
  const auto failure = drafts_.put(buffer.draft);
  const double now = host_.seconds();
  nextAutosave_ = now + std::min(kLongestDelaySeconds, (now - start) * kDelayPerWrite);

  if (!buffer.draft.edited) return;
  if (failure && !storageFailing_) {
    notices_.error("Your draft is not being stored: " + failure->message + ". You can go on; save a file to keep it.");
  }
  storageFailing_ = failure.has_value();
  if (useStorage_ && !failure) host_.keepStorage(/*mayPrompt=*/false);
}

// After a reload the tab is no longer the writer of its drafts' keys, so Drafts does not look after them.
void Workspace::keepOwnWork(Buffer& buffer) {
  if (!buffer.typedHere || drafts_.holds(buffer.draft)) return;
  buffer.copiedToTab = false;
  for (Draft& other : drafts_.list()) {
    if (!other.edited || !sameProgram(other, buffer.draft)) continue;
    buffer.draft = std::move(other);
    return;
  }
  drafts_.putKeepingTime(buffer.draft);
}

bool Workspace::restoreFromTab(const Language& language) {
  std::optional<OpenDraft> open = readTabDraft(host_, drafts_, language);
  if (!open) return false;
  Buffer& buffer = bufferFor(language);
  load(buffer, std::move(open->draft));
  buffer.typedHere = open->typedHere;
  keepOwnWork(buffer);
  return true;
}

void Workspace::rememberTab(bool leaving) {
  if (!useStorage_ || linked_) return;
  bool changed = false;
  for (const auto& buffer : buffers_) {
    if (std::exchange(buffer->copiedToTab, true) && !leaving) continue;
    const bool copied = leaving || buffer->draft.text.size() <= kMostBytesCopiedAtOnce;
    writeTabCopy(host_, *buffer->draft.language, copied ? &buffer->draft : nullptr);
    changed = true;
  }
  if (!changed) return;
  std::vector<const OpenDraft*> open(buffers_.size());
  std::transform(buffers_.begin(), buffers_.end(), open.begin(), [](const auto& buffer) { return buffer.get(); });
  writeTabIndex(host_, open, language());
}

}  // namespace turtle::ui
