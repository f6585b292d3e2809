// The Workspace holds one buffer for each language: an open draft and its editable text. It autosaves them to Drafts.
#pragma once

#include <memory>
#include <vector>

#include "shell/ui/session/notices.hpp"
#include "shell/ui/storage/drafts.hpp"
#include "shell/ui/text/document.hpp"

namespace turtle::ui {

struct Buffer {
  Draft draft;  // its text is the document's as last autosaved
  Document document;
  uint64_t seenRevision = 0;
  bool needsAutosave = false;
  bool differsFromFile = false;
};

class Workspace {
 public:
  Workspace(Host& host, Notices& notices, bool useStorage);

  Buffer& current() { return *current_; }
  const Buffer& current() const { return *current_; }
  Document& document() { return current_->document; }
  const Document& document() const { return current_->document; }
  const Language& language() const { return *current_->draft.language; }
  const Options& options() const { return current_->draft.options; }
  // The current draft, with the text as it is now.
  Draft program() const;
  Drafts& drafts() { return drafts_; }

  // Shows the language's newest draft, or an example.
  void switchTo(const Language& language);
  // Shows `draft` in place of its language's buffer, whose work stays among the drafts; returns that work, if any.
  // One that is not `remembered` is saved only once it is edited. If `undoable`, the editor's Undo goes back.
  std::optional<Draft> open(Draft draft, bool remembered, bool undoable = false);
  void setOptions(Options options);
  void noteSaved(Buffer& buffer);

  // Autosaves soon after an edit. True if the text has changed since the last call.
  bool update();
  double secondsUntilAutosave() const;
  // False when some work is in no storage and no file.
  bool autosaveAll();
  // A buffer with changes that are in no file.
  const Buffer* unsavedBuffer() const;
  bool storageFailing() const { return storageFailing_; }
  // Whether the draft with this key is some language's buffer.
  bool isOpen(const std::string& key) const;

 private:
  Buffer* find(const Language& language);
  void autosave(Buffer& buffer);

  Host& host_;
  Notices& notices_;
  Drafts drafts_;
  std::vector<std::unique_ptr<Buffer>> buffers_;
  Buffer* current_ = nullptr;
  double nextAutosave_ = 0;
  bool storageFailing_ = false;
};

}  // namespace turtle::ui
