// These functions put a program on screen: from a link, a file, a paste or a conversion. None of them destroys a draft.
#pragma once

#include <optional>
#include <string_view>

#include "shell/ui/session/session.hpp"

namespace turtle::ui {

// How a file is to be read. Without a language, that is detected, and the options stay as they are.
struct OpenAs {
  const Language* language = nullptr;
  Options options;
};

// What follows the last slash or backslash.
std::string baseName(std::string_view path);

// The program of a link. `fallback` is its language if nothing else tells.
Result<Draft> draftFromLink(const Link& link, const Language& fallback);
// If the link has no program, this shows the tab's own or the newest draft, or on a first visit plays an example.
void openLink(Session& session, const Link& link);
// Goes to the link's step and speed, and plays if the link says so.
void cuePlayback(Session& session);
// Shows another program, with `message` and an Undo button. The editor's Undo goes back too.
void replaceUndoably(Session& session, Draft draft, std::string message);
// Goes back to the program and the step that the link or the embedding page gave.
void resetToOriginal(Session& session);

// Shows an example, a file or an earlier draft, and offers to go back to the work that it replaces.
void openDraft(Session& session, Draft draft);
// "New program": the starter of the language on screen. It becomes a draft only when it is edited.
void openNewProgram(Session& session);
// A picture or a log is compared. True if it was a program, and is now on screen.
bool openFile(Session& session, std::string_view name, std::string_view bytes, const OpenAs& openAs = {});
// Opens a program from the embedding page. `asEdit` leaves what Reset returns to. Without `options`, it takes those of
// the program on screen, or else of the link, if that is in its language.
std::optional<Failure> loadFromPage(Session& session, std::string_view languageName, std::string_view bytes,
                                    const std::optional<Options>& options, bool asEdit);
// Replaces the selection, and offers to switch if the text is a program in another language.
void pasteText(Session& session, std::string_view text);

// "Show as": the drawing in another language, as a new draft.
void convertTo(Session& session, const Language& target);

}  // namespace turtle::ui
