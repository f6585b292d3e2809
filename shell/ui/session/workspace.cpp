#include "shell/ui/session/workspace.hpp"

#include <algorithm>
#include <limits>

#include "shell/ui/storage/examples.hpp"

namespace turtle::ui {
namespace {

// After a write, wait this many times as long as it took: quick storage gets every key press, and slow storage
// does not hold up the typing.
constexpr double kDelayPerWrite = 20;
constexpr double kLongestDelaySeconds = 2;

}  // namespace

Workspace::Workspace(Host& host, Notices& notices, bool useStorage)
    : host_(host), notices_(notices), drafts_(host, useStorage) {}

Draft Workspace::program() const {
  Draft draft = current_->draft;
  draft.text = document().text();
  return draft;
}

bool Workspace::switchTo(const Language& language) {
  if (current_ != nullptr) autosave(*current_);
  if (Buffer* buffer = find(language)) {
    current_ = buffer;
    return !buffer->draft.key.empty();
  }
  for (Draft& draft : drafts_.list()) {
    if (draft.language != &language) continue;
    open(std::move(draft), false);
    return true;
  }
  open(firstDraft(language), false);
  return false;
}

std::optional<Draft> Workspace::open(Draft draft, bool remembered, bool undoable) {
  if (current_ != nullptr) autosave(*current_);
  std::optional<Draft> replaced;
  Buffer* buffer = find(*draft.language);
  if (buffer == nullptr) {
    buffer = buffers_.emplace_back(std::make_unique<Buffer>()).get();
  } else if (buffer->draft.edited && buffer->draft.key != draft.key) {
    replaced = std::move(buffer->draft);
  }
  if (remembered) {
    // Examples and files that were only looked at can be opened again from where they came.
    for (const Draft& old : drafts_.list()) {
      if (old.language == draft.language && !old.edited && old.key != draft.key) drafts_.erase(old.key);
    }
  }

  buffer->draft = std::move(draft);
  Document& text = buffer->document;
  if (!undoable || !text.replace(0, text.size(), buffer->draft.text, {})) text.reset(buffer->draft.text);
  buffer->seenRevision = buffer->document.revision();
  buffer->differsFromFile = false;
  buffer->needsAutosave = remembered;
  current_ = buffer;
  autosave(*buffer);
  return replaced;
}

void Workspace::setOptions(Options options) {
  current_->draft.options = std::move(options);
  current_->needsAutosave = true;
}

void Workspace::noteSaved(Buffer& buffer) {
  buffer.differsFromFile = false;
  autosave(buffer);
  buffer.draft.inFile = true;
  if (buffer.draft.edited) drafts_.put(buffer.draft);
}

bool Workspace::update() {
  const bool edited = noticeEdits(*current_);
  if (secondsUntilAutosave() <= 0) autosave(*current_);
  return edited;
}

double Workspace::secondsUntilAutosave() const {
  return current_->needsAutosave ? nextAutosave_ - host_.seconds() : std::numeric_limits<double>::infinity();
}

bool Workspace::autosaveAll() {
  for (const auto& buffer : buffers_) autosave(*buffer);
  return drafts_.rewriteMissing();
}

const Buffer* Workspace::unsavedBuffer() const {
  if (current_->differsFromFile) return current_;
  const auto buffer = std::find_if(buffers_.begin(), buffers_.end(), [](const auto& p) { return p->differsFromFile; });
  return buffer == buffers_.end() ? nullptr : buffer->get();
}

bool Workspace::isOpen(const std::string& key) const {
  return std::any_of(buffers_.begin(), buffers_.end(), [&](const auto& buffer) { return buffer->draft.key == key; });
}

Buffer* Workspace::find(const Language& language) {
  const auto buffer =
      std::find_if(buffers_.begin(), buffers_.end(), [&](const auto& p) { return p->draft.language == &language; });
  return buffer == buffers_.end() ? nullptr : buffer->get();
}

bool Workspace::noticeEdits(Buffer& buffer) {
  if (buffer.seenRevision == buffer.document.revision()) return false;
  buffer.seenRevision = buffer.document.revision();
  buffer.draft.edited = true;
  buffer.needsAutosave = true;
  buffer.differsFromFile = true;
  return true;
}

void Workspace::autosave(Buffer& buffer) {
  if (!buffer.needsAutosave && buffer.seenRevision == buffer.document.revision()) return;
  const double start = host_.seconds();
  buffer.draft.edited = buffer.draft.edited || buffer.seenRevision != buffer.document.revision();
  buffer.draft.inFile = buffer.draft.inFile && buffer.draft.text == buffer.document.text();
  buffer.draft.text = buffer.document.text();
  buffer.needsAutosave = false;
  const auto failure = drafts_.put(buffer.draft);
  const double now = host_.seconds();
  nextAutosave_ = now + std::min(kLongestDelaySeconds, (now - start) * kDelayPerWrite);

  if (!buffer.draft.edited) return;
  if (failure && !storageFailing_) {
    notices_.error("Your draft is not being stored: " + failure->message + ". You can go on; save a file to keep it.");
  }
  storageFailing_ = failure.has_value();
}

}  // namespace turtle::ui
