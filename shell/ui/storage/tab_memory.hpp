// These functions keep what one tab has open, so that a reload shows that and not the newest draft, which may be
// another tab's. An index names each language's draft by its key. Other tabs may change or erase that draft, and a
// program that was only looked at has none, so the tab keeps a copy too where it can.
#pragma once

#include <optional>
#include <span>

#include "shell/ui/storage/drafts.hpp"

namespace turtle::ui {

struct OpenDraft {
  Draft draft;
  bool typedHere = false;  // this version of it is this tab's work
};

void writeTabIndex(Host& host, std::span<const OpenDraft* const> open, const Language& onScreen);
// Without a draft, it forgets the copy.
void writeTabCopy(Host& host, const Language& language, const Draft* draft);

// Null in a new tab.
const Language* readTabLanguage(Host& host);
std::optional<OpenDraft> readTabDraft(Host& host, Drafts& drafts, const Language& language);

}  // namespace turtle::ui
