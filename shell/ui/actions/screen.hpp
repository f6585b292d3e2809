// The Screen is all that an action can change: the session, the look, the editors, the picture and the open dialog.
// Only the actions and the application see it. Panels get the parts that they use.
#pragma once

#include <imgui.h>

#include <vector>

#include "shell/ui/editor/editor_view.hpp"
#include "shell/ui/picture/picture_view.hpp"
#include "shell/ui/session/session.hpp"

namespace turtle::ui {

// A dialog or a menu.
enum class Overlay : uint8_t {
  None,
  Examples,
  Drafts,
  Recent,
  Options,
  Share,
  Convert,
  Reference,
  Shortcuts,
  Closing,
  DownloadMenu,
  HelpMenu,
  MoreMenu,
  DebugMenu,
};

struct Screen {
  Screen(Host& host, Window& windowToUse, bool embedded);

  Window& window;
  Look look;
  Session session;
  PictureView picture;

  Overlay overlay = Overlay::None;
  ImVec2 menuCorner;
  bool closing = false;

  // Each language has its own, so that it keeps its place.
  EditorView& editor() { return editors_[languageIndex()]; }
  const EditorView& editor() const { return editors_[languageIndex()]; }
  EditorContext editorContext() const;
  float codeSize() const {
    return session.launch.link.fontSize ? static_cast<float>(*session.launch.link.fontSize) : session.settings.codeSize;
  }
  // Whether the user may be in the middle of a word, so that complaints should wait.
  bool wordIsUnfinished() const;
  // The problems, without those of a word whose suggestions are open.
  std::vector<const Diagnostic*> shownProblems() const;
  // A menu opens under the last control drawn.
  void open(Overlay wanted);
  // Puts the caret at a span of the compiled text.
  void moveCaretTo(Span span);
  void switchLanguage(const Language& language);

 private:
  size_t languageIndex() const;

  std::vector<EditorView> editors_;
};

}  // namespace turtle::ui
