// One open draft for each language, kept in Drafts as it is typed.
#pragma once

#include <memory>
#include <vector>

#include "shell/ui/session/drafts.hpp"
#include "shell/ui/session/notices.hpp"
#include "shell/ui/text/document.hpp"

namespace turtle::ui {

struct Page {
  Draft draft;  // its text is the document's as last kept
  Document document;
  uint64_t seenRevision = 0;
  bool awaitsKeeping = false;
  bool differsFromFile = false;
};

class Workspace {
 public:
  Workspace(Host& host, Notices& notices, bool useStorage);

  Page& page() const { return *current_; }
  Drafts& drafts() { return drafts_; }

  // Shows the language's newest draft, or an example. True if the user had a draft in it.
  bool switchTo(const Language& language);
  // Shows `draft` in place of its language's page, whose work stays among the drafts; returns that work, if any.
  // One that is not `remembered` is kept only once it is edited. If `undoable`, the editor's Undo goes back.
  std::optional<Draft> open(Draft draft, bool remembered, bool undoable = false);
  void setOptions(Options options);
  void noteSaved(Page& page);

  // Notices typing, and keeps it soon after. True if the text has changed since the last call.
  bool update();
  double secondsUntilKeeping() const;
  // False when some work is in no storage and no file.
  bool keepAll();
  // A page with changes that are in no file.
  Page* unsavedPage() const;
  bool storageFailing() const { return storageFailing_; }
  // Whether the draft with this key is some language's page.
  bool isOpen(const std::string& key) const;

 private:
  Page* find(const Language& language) const;
  bool noticeEdits(Page& page);
  void keep(Page& page);

  Host& host_;
  Notices& notices_;
  Drafts drafts_;
  std::vector<std::unique_ptr<Page>> pages_;
  Page* current_ = nullptr;
  double nextKeeping_ = 0;
  bool storageFailing_ = false;
};

}  // namespace turtle::ui
