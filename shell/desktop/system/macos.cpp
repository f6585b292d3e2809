// The System of macOS. It asks programs that every Mac has, and so builds, and is tested, on Linux too.
#include "core/source/text.hpp"
#include "shell/desktop/system/posix_pango.hpp"
#include "shell/desktop/system/posix_processes.hpp"
#include "shell/desktop/system/system.hpp"

namespace turtle::desktop {
namespace {

// A user's text reaches these scripts only as arguments. The folder is first: it starts with a slash, and so ends
// osascript's own options. Error -128 is the Cancel button.
constexpr std::string_view kBeforeChoice = R"(on run {startFolder, suggestedName, question}
  activate
  try
    return POSIX path of ()";
constexpr std::string_view kChooseToOpen = "choose file";
constexpr std::string_view kChooseToSave = "choose file name default name suggestedName";
constexpr std::string_view kAfterChoice = R"( with prompt question default location ((POSIX file startFolder) as alias))
  on error number -128
    return ""
  end try
end run)";

#ifdef __aarch64__
constexpr char kHomebrewPango[] = "/opt/homebrew/lib/libpangocairo-1.0.dylib";
#else
constexpr char kHomebrewPango[] = "/usr/local/lib/libpangocairo-1.0.dylib";
#endif

class MacSystem final : public System {
 public:
  explicit MacSystem(const std::shared_ptr<TaskQueue>& tasks) : processes_(tasks) { preferences.mac = true; }

  // Neither key exists until it is turned on.
  void refresh(SDL_Window* /*window*/) override {
    processes_.start({"defaults", "read", "-g", "AppleInterfaceStyle"},
                     [this](const ProcessExit& exit) { preferences.dark = exit.line() == "Dark"; });
    processes_.start({"defaults", "read", "com.apple.universalaccess", "reduceMotion"},
                     [this](const ProcessExit& exit) { preferences.reducedMotion = exit.line() == "1"; });
  }

  void showFileDialog(SDL_Window* /*owner*/, const FileDialog& dialog, Chosen done) override {
    const std::string script = concat({kBeforeChoice, dialog.saving ? kChooseToSave : kChooseToOpen, kAfterChoice});
    const auto finish = [done](const ProcessExit& exit) {
      exit.status == 0 ? done(exit.line()) : done(dialogFailure());
    };
    if (!processes_.start({"osascript", "-e", script, dialog.folder, dialog.name, dialog.title()}, finish)) {
      done(dialogFailure());
    }
  }

  void copyPicture(SDL_Window* /*owner*/, std::string_view png, ui::Host::CopyDone done) override {
    std::string script = "set the clipboard to «data PNGf";
    for (const char byte : png) appendHex(script, static_cast<uint8_t>(byte), 2);
    const auto check = [done](const ProcessExit& exit) { exit.status == 0 ? done(std::nullopt) : done(copyFailure()); };
    if (!processes_.feed({"osascript", "-"}, script + "»\n", check)) done(copyFailure());
  }

  void openAddress(const std::string& address, std::function<void(bool)> done) override {
    const auto check = [done](const ProcessExit& exit) { done(exit.status == 0); };
    if (!processes_.start({"open", address}, check, Processes::Kind::Detached)) done(false);
  }

  std::optional<ui::TextImage> drawText(std::string_view text, float size) override {
    return drawWithPango(kHomebrewPango, text, size);
  }

 private:
  Processes processes_;
};

}  // namespace

std::unique_ptr<System> openSystem(const std::shared_ptr<TaskQueue>& tasks, const std::function<void()>& terminate) {
  postOnTermination(tasks, terminate);
  return std::make_unique<MacSystem>(tasks);
}

}  // namespace turtle::desktop
