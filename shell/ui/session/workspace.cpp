#include "shell/ui/session/workspace.hpp"

#include <algorithm>
#include <limits>

#include "shell/ui/session/examples.hpp"

namespace turtle::ui {
namespace {

// After a write, wait this many times as long as it took: quick storage gets every key, slow storage no stutter.
constexpr double kRestPerWrite = 20;
constexpr double kLongestRestSeconds = 2;

}  // namespace

Workspace::Workspace(Host& host, Notices& notices, bool useStorage)
    : host_(host), notices_(notices), drafts_(host, useStorage) {}

bool Workspace::switchTo(const Language& language) {
  if (current_ != nullptr) keep(*current_);
  if (Page* page = find(language)) {
    current_ = page;
    return !page->draft.key.empty();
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
  if (current_ != nullptr) keep(*current_);
  std::optional<Draft> setAside;
  Page* page = find(*draft.language);
  if (page == nullptr) {
    page = pages_.emplace_back(std::make_unique<Page>()).get();
  } else if (page->draft.edited && page->draft.key != draft.key) {
    setAside = std::move(page->draft);
  }
  if (remembered) {
    // Examples and files that were only looked at can be opened again from where they came.
    for (const Draft& old : drafts_.list()) {
      if (old.language == draft.language && !old.edited && old.key != draft.key) drafts_.erase(old.key);
    }
  }

  page->draft = std::move(draft);
  Document& document = page->document;
  if (!undoable || !document.replace(0, document.size(), page->draft.text, {})) document.reset(page->draft.text);
  page->seenRevision = page->document.revision();
  page->differsFromFile = false;
  page->awaitsKeeping = remembered;
  current_ = page;
  keep(*page);
  return setAside;
}

void Workspace::setOptions(Options options) {
  current_->draft.options = std::move(options);
  current_->awaitsKeeping = true;
}

void Workspace::noteSaved(Page& page) {
  page.differsFromFile = false;
  keep(page);
  page.draft.inFile = true;
  if (page.draft.edited) drafts_.keep(page.draft);
}

bool Workspace::update() {
  const bool edited = noticeEdits(*current_);
  if (secondsUntilKeeping() <= 0) keep(*current_);
  return edited;
}

double Workspace::secondsUntilKeeping() const {
  return current_->awaitsKeeping ? nextKeeping_ - host_.seconds() : std::numeric_limits<double>::infinity();
}

bool Workspace::keepAll() {
  for (const auto& page : pages_) keep(*page);
  return drafts_.rewriteMissing();
}

Page* Workspace::unsavedPage() const {
  if (current_->differsFromFile) return current_;
  const auto page = std::find_if(pages_.begin(), pages_.end(), [](const auto& p) { return p->differsFromFile; });
  return page == pages_.end() ? nullptr : page->get();
}

bool Workspace::isOpen(const std::string& key) const {
  return std::any_of(pages_.begin(), pages_.end(), [&](const auto& page) { return page->draft.key == key; });
}

Page* Workspace::find(const Language& language) const {
  const auto page =
      std::find_if(pages_.begin(), pages_.end(), [&](const auto& p) { return p->draft.language == &language; });
  return page == pages_.end() ? nullptr : page->get();
}

bool Workspace::noticeEdits(Page& page) {
  if (page.seenRevision == page.document.revision()) return false;
  page.seenRevision = page.document.revision();
  page.draft.edited = true;
  page.awaitsKeeping = true;
  page.differsFromFile = true;
  return true;
}

void Workspace::keep(Page& page) {
  if (!page.awaitsKeeping && page.seenRevision == page.document.revision()) return;
  const double start = host_.seconds();
  page.draft.edited = page.draft.edited || page.seenRevision != page.document.revision();
  page.draft.inFile = page.draft.inFile && page.draft.text == page.document.text();
  page.draft.text = page.document.text();
  page.awaitsKeeping = false;
  const auto failure = drafts_.keep(page.draft);
  const double now = host_.seconds();
  nextKeeping_ = now + std::min(kLongestRestSeconds, (now - start) * kRestPerWrite);

  if (!page.draft.edited) return;
  if (failure && !storageFailing_) {
    notices_.error("Your draft is not being stored: " + failure->message + ". You can go on; save a file to keep it.");
  }
  storageFailing_ = failure.has_value();
}

}  // namespace turtle::ui
