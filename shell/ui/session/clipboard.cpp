#include "shell/ui/session/clipboard.hpp"

namespace turtle::ui {

void useClipboard(Session& session, editing::ClipboardCommand command) {
  using enum editing::ClipboardCommand;
  if (command == Paste) return session.host.pasteFromClipboard();
  Document& document = session.workspace.document();
  const Selection selection = document.selection();
  if (command == None || selection.empty()) return;

  const std::string text(document.selectedText());
  const bool cut = command == Cut && session.launch.editable();
  if (cut) document.replace(selection.begin(), selection.end(), {}, {selection.begin(), selection.begin()});
  session.host.copyText(text, [&session, cut, from = &document, revision = document.revision()](bool copied) {
    if (copied) return session.notices.announce(cut ? "Cut." : "Copied.");
    Document& current = session.workspace.document();
    if (cut && &current == from && current.revision() == revision) current.undo();
    session.notices.error(std::string(cut ? "Nothing was cut" : "Nothing was copied") +
                          ": the playground is not allowed to use the clipboard here.");
  });
}

}  // namespace turtle::ui
