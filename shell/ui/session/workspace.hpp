// The Workspace holds one buffer for each language: an open draft and its editable text. It autosaves them to Drafts,
// and has them back after a reload of its tab.
#pragma once

#include <memory>
#include <vector>

#include "shell/ui/session/notices.hpp"
#include "shell/ui/storage/tab_memory.hpp"
#include "shell/ui/text/document.hpp"

namespace turtle::ui {

// Its draft's text is the document's as last autosaved.
struct Buffer : OpenDraft {
  Document document;
  uint64_t seenRevision = 0;
  bool needsAutosave = false;
  bool differsFromFile = false;
  bool copiedToTab = false;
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

  // The language that was on screen when this tab was last left. Null in a new tab.
  const Language* tabLanguage() const { return useStorage_ ? readTabLanguage(host_) : nullptr; }
  // Shows the language's buffer, or else its newest draft, or an example.
  void switchTo(const Language& language);
  // Shows `draft` in place of its language's buffer, whose work stays among the drafts; returns that work, if any.
  // One that is not `remembered` is saved only once it is edited. If `undoable`, the editor's Undo goes back.
  std::optional<Draft> open(Draft draft, bool remembered, bool undoable = false);
  void setOptions(Options options);
  // The buffer has been saved, or its file has been looked at.
  void setFile(Buffer& buffer, DraftFile file);
  // Call these before and after the text on screen is replaced by its file's. The first keeps any work as a draft of
  // its own, and the second says that the new text is no edit.
  void setWorkAside();
  void noteLoaded();
  // The program on screen is in the tab's address. Until it changes, the tab remembers what it had before.
  void noteLinked() { linked_ = true; }
  // If a link's program is still on screen, puts back what the tab had before it, and returns that language.
  const Language* leaveLink();

  // For one of drafts().list(). A name of which nothing is usable is ignored.
  void rename(Draft draft, std::string_view wanted);
  // For one that is not on screen.
  void erase(const Draft& draft);
  // Another tab has changed the storage. This tab's work stays among the drafts, whatever that tab did with it.
  void followStorage();

  // Autosaves soon after an edit. True if the text has changed since the last call.
  bool update();
  double secondsUntilAutosave() const;
  // False when some work is in no storage and no file.
  bool autosaveAll();
  // A buffer with changes that are in no file.
  const Buffer* unsavedBuffer() const;
  bool storageFailing() const { return storageFailing_; }
  // The buffer, of any language, that has this version of the draft; or null.
  Buffer* bufferOf(const Draft& draft);

 private:
  Buffer* find(const Language& language);
  Buffer& bufferFor(const Language& language);
  Draft newestDraft(const Language& language);
  void markEdited(Buffer& buffer);
  void autosave(Buffer& buffer);
  void keepOwnWork(Buffer& buffer);
  bool restoreFromTab(const Language& language);
  void rememberTab(bool leaving);

  Host& host_;
  Notices& notices_;
  bool useStorage_;
  Drafts drafts_;
  std::vector<std::unique_ptr<Buffer>> buffers_;
  Buffer* current_ = nullptr;
  double nextAutosave_ = 0;
  bool storageFailing_ = false;
  bool linked_ = false;
};

}  // namespace turtle::ui
