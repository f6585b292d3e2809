// App is the whole interface. A host makes one, calls start(), feeds ImGui its input and asks the Window for frames.
#pragma once

#include <string>
#include <string_view>

#include "shell/ui/app/main_view.hpp"
#include "shell/ui/app/overlays.hpp"
#include "shell/ui/look/device_font.hpp"
#include "shell/ui/session/narrator.hpp"
#include "shell/ui/window/window.hpp"

namespace turtle::ui {

class App final : public Content {
 public:
  // An embedded playground never touches the host's storage.
  App(Host& host, Window& window, bool embedded);

  // Opens a link, or with an empty one the drafts; again when the address changes. The host fetches `src` into `code`
  // first, and leaves `src` for its file name.
  void start(const Link& link);
  // Shows a problem of the host's, such as a damaged link, until it is dismissed.
  void showError(std::string message) { changeSession().notices.error(std::move(message)); }

  // For reading, and for changes that do not show on screen.
  Session& session() { return screen_.session; }
  // For a change from outside a frame: it asks for the frames that show it. It has taken effect once settled().
  Session& changeSession();
  bool settled() const { return screen_.session.settled(); }

  bool prepareFonts(float scale) override;
  void frame() override;
  ImU32 background() const override { return screen_.look.theme.colors.surface; }
  // 0 while something moves or is being worked out; infinity when only input can change the screen.
  double secondsUntilNextFrame() const;
  // A slice of the work that frame() does, for when no frames are drawn. Playback does not move.
  void workUnseen() { changeSession().update(/*playing=*/false); }

  // A picked or dropped file: a program is opened, a picture or a log compared.
  void openFile(std::string_view name, std::string_view bytes);
  // The clipboard, for the editor. Its keys are the host's to catch; ImGui's text fields use ImGui's clipboard.
  void paste(std::string_view text);
  std::string copy(bool cut);
  // Two fingers on the picture: moved by `shift` and spread by `factor` about `centre`, in points.
  void pinch(ImVec2 centre, ImVec2 shift, float factor);
  bool showsOverlay() const { return screen_.overlay != Overlay::None; }
  // Whether the key does something here just now, so that the browser should not act on it.
  bool wantsKey(ImGuiKeyChord chord) const;

  void storageChanged() { session().workspace.followStorage(); }
  // Stores the drafts at once. False when some work is in no storage and no file.
  bool saveDrafts() { return session().workspace.autosaveAll(); }
  // Asks about unsaved work if there is any; closing() turns true when the window may go.
  void requestClose();
  bool closing() const { return screen_.closing; }
  std::string title() const;

  // For the browser's counterparts of the controls.
  Controls& controls() { return screen_.look.controls; }
  Document& document() { return session().workspace.document(); }
  EditorView& editor() { return screen_.editor(); }
  bool readonly() const { return !screen_.session.launch.editable(); }
  bool dark() const;

 private:
  // ImGui sizes a new window in one frame and places it in the next, and a click changes what was already drawn.
  static constexpr int kFramesToSettle = 3;

  DeviceFont deviceFont_;
  Screen screen_;
  Actions actions_{screen_};
  MainView view_{screen_, actions_};
  Overlays overlays_;
  Narrator narrator_;
  float codeSize_ = 0;
  int framesDue_ = kFramesToSettle;
};

}  // namespace turtle::ui
