// What the panels share: the session, the look, and the state of the screen itself.
#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <memory>
#include <string_view>
#include <vector>

#include "shell/ui/editor/editor_view.hpp"
#include "shell/ui/picture/picture_view.hpp"
#include "shell/ui/session/session.hpp"

namespace turtle::ui {

enum class Overlay : uint8_t {
  None,
  Examples,
  Drafts,
  Options,
  Share,
  Convert,
  Shortcuts,
  Closing,
  DownloadMenu,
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
  std::vector<std::string_view> crowdedOut;  // toolbar actions that are in the menu for want of room
  bool closing = false;

  // Each language has its own, so that it keeps its place.
  EditorView& editor() const;
  EditorContext editorContext() const;
  UiMode mode() const { return session.link.ui; }
  bool editable() const { return !session.link.readonly && mode() != UiMode::Canvas; }
  float codeSize() const {
    return session.link.fontSize ? static_cast<float>(*session.link.fontSize) : session.settings.codeSize;
  }
  // A menu hangs from the last control drawn.
  void open(Overlay wanted);
  // Puts the caret at a span of the compiled text.
  void goTo(Span span) const;

 private:
  mutable std::vector<EditorView> editors_;
};

}  // namespace turtle::ui
