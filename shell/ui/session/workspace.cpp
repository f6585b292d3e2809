#include "shell/ui/session/workspace.hpp"

#include <algorithm>
#include <limits>
#include <utility>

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

void Workspace::switchTo(const Language& language) {
  if (current_ != nullptr) autosave(*current_);
  if (Buffer* buffer = find(language)) {
    current_ = buffer;
    return;
  }
  std::vector<Draft> all = drafts_.list();
  const auto newest = std::find_if(all.begin(), all.end(), [&](const Draft& d) { return d.language == &language; });
  open(newest != all.end() ? std::move(*newest) : firstDraft(language), /*remembered=*/false);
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
  const bool edited = std::exchange(current_->seenRevision, document().revision()) != document().revision();
  if (edited) {
    current_->draft.edited = true;
    current_->needsAutosave = true;
    current_->differsFromFile = true;
  }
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
