// App is the whole interface. A host makes one, calls start(), feeds ImGui its input and asks the Window for frames.
#pragma once

#include <imgui.h>

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/export/export.hpp"
#include "core/link/link.hpp"
#include "shell/ui/editor/editor_view.hpp"
#include "shell/ui/host.hpp"
#include "shell/ui/session/events.hpp"
#include "shell/ui/session/lesson_work.hpp"
#include "shell/ui/window/window.hpp"

namespace turtle::ui {

struct Printout;

struct PlacedDiagnostic {
  Severity severity = Severity::Error;
  Place place;
  std::string message;
};

// What an embedding page is told.
struct PlaygroundState {
  std::string_view language;
  std::string_view code;
  Options options;
  uint64_t step = 0;
  uint64_t steps = 0;
  bool finished = false;
  bool playing = false;
  uint32_t line = 0;  // of the last step taken; 0 before the first
  TurtleState turtle;
  std::vector<PlacedDiagnostic> diagnostics;
  std::optional<bool> goalMet;  // none without a goal
  std::string_view goalReason;
};

class App final : public Content {
 public:
  // An embedded playground never touches the host's storage.
  App(Host& host, Window& window, bool embedded);
  ~App() override;

  // Opens a link, or with an empty one the drafts; again when the address changes. The host fetches `src` into `code`
  // first, and leaves `src` for its file name.
  void start(const Link& link);
  // Shows a problem of the host's, such as a damaged link, until it is dismissed.
  void showError(std::string message);
  void showNotice(std::string message);

  bool prepareFonts(float scale) override;
  void frame() override;
  ImU32 background() const override;
  // 0 while something moves or is being worked out; infinity when only input can change the screen.
  double secondsUntilNextFrame() const;
  // A slice of the work that frame() does, for when no frames are drawn. Playback does not move.
  void workUnseen();

  // A picked or dropped file: a program is opened, a picture or a log compared.
  void openFile(std::string_view name, std::string_view bytes);
  // The clipboard, for the editor. Its keys are the host's to catch; ImGui's text fields use ImGui's clipboard.
  void paste(std::string_view text);
  std::string copy(bool cut);
  // Two fingers on the picture: moved by `shift` and spread by `factor` about `centre`, in points.
  void pinch(ImVec2 centre, ImVec2 shift, float factor);
  // Whether the key does something here just now, so that the browser should not act on it.
  bool wantsKey(ImGuiKeyChord chord) const;

  void storageChanged();
  // Stores the drafts at once. False when some work is in no storage and no file.
  bool saveDrafts();
  // Asks about unsaved work if there is any; closing() turns true when the window may go.
  void requestClose();
  bool closing() const;
  std::string title() const;

  // The calls of an embedding page. One has taken effect when settled() is true. `bytes` go through loadProgram(), and
  // an empty language name is found from them. A load `asEdit` leaves what Reset returns to.
  std::optional<Failure> load(std::string_view languageName, std::string_view bytes,
                              const std::optional<Options>& options, bool asEdit = false);
  void play();
  void pause();
  void stepBy(int64_t steps);
  void seek(uint64_t step);
  void exportPicture(PictureType type, std::function<void(const Result<std::string>&)> done);
  bool settled() const;
  PlaygroundState state() const;
  std::vector<Event> takeEvents();

  // For a lesson, which keeps the learner's work.
  bool takeWorkChange();
  LessonWork work();
  void restoreWork(const LessonWork& work, bool replaces, bool resumed);
  // Sets playback as the link asked, once more.
  void cuePlayback();
  Printout printout() const;

  // For the browser's counterparts of the controls.
  Controls& controls();
  Document& document();
  EditorView& editor();
  bool readonly() const;
  bool dark() const;
  // A sentence for a live region, about the step, an error or a notice. Empty when there is nothing new.
  std::string takeAnnouncement();

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace turtle::ui
