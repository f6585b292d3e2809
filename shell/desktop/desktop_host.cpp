#include "shell/desktop/desktop_host.hpp"

#include <SDL.h>

#include <chrono>
#include <filesystem>

#include "core/link/encoding.hpp"
#include "core/source/text.hpp"
#include "shell/files/files.hpp"
#include "shell/files/settings.hpp"
#include "shell/ui/app/app.hpp"

namespace turtle::desktop {
namespace {

#ifdef __APPLE__
constexpr bool kOnMac = true;
#else
constexpr bool kOnMac = false;
#endif

// Relative to the program's folder: in an installation, and in a build tree.
constexpr const char* kSitePages[] = {"../share/turtle-playground/site/index.html", "../../web/site/index.html"};

std::string findPageAddress() {
  if (std::optional<std::string> hosted = files::environmentValue(files::kBaseUrlVariable)) return *hosted;
  const std::unique_ptr<char, void (*)(void*)> folder(SDL_GetBasePath(), SDL_free);
  for (const char* page : kSitePages) {
    const std::string path = (std::filesystem::path(folder ? folder.get() : "") / page).lexically_normal();
    if (folder && files::identify(path)) return "file://" + percentEncode(path);
  }
  return "index.html";
}

bool isDarkThemeName(std::string_view name) { return lowerCase(name).find("dark") != std::string::npos; }

// From the lines "SCHEMA KEY VALUE" of `gsettings list-recursively`.
std::string_view desktopSetting(std::string_view listing, const std::string& key) {
  const size_t at = listing.find(' ' + key + ' ');
  if (at == std::string_view::npos) return {};
  const std::string_view rest = listing.substr(at + key.size() + 2);
  return rest.substr(0, rest.find('\n'));
}

template <class Clock>
double secondsOf() {
  return std::chrono::duration<double>(Clock::now().time_since_epoch()).count();
}

}  // namespace

DesktopHost::DesktopHost(std::shared_ptr<TaskQueue> tasks) : tasks_(std::move(tasks)), pageAddress_(findPageAddress()) {
  preferences_.mac = kOnMac;
  preferences_.dark = isDarkThemeName(files::environmentValue("GTK_THEME").value_or(""));
  refreshPreferences();
}

void DesktopHost::refreshPreferences() {
  // KDE Plasma and most other desktops mirror their settings here, for the sake of GTK programs.
  processes_.start({"gsettings", "list-recursively", "org.gnome.desktop.interface"}, [this](const ProcessExit& exit) {
    preferences_.reducedMotion = desktopSetting(exit.output, "enable-animations") == "false";
    if (files::environmentValue("GTK_THEME")) return;
    const std::string_view scheme = desktopSetting(exit.output, "color-scheme");
    preferences_.dark =
        isDarkThemeName(scheme.starts_with("'prefer") ? scheme : desktopSetting(exit.output, "gtk-theme"));
  });
}

void DesktopHost::openPath(const std::string& path) {
  // Reading a pipe or a device could block the window for ever.
  if (files::isStream(path)) {
    app().showError(files::quotePath(path) + " is not a file.");
    return;
  }
  const files::Contents contents = files::readFile(path, files::kMaxComparedBytes);
  if (contents.failure) {
    app().showError(contents.failure->message);
    return;
  }
  dialogs_.startInFolderOf(path);
  app().openFile(files::nameOf(path), contents.bytes);
}

void DesktopHost::pickFile() {
  dialogs_.chooseToOpen([this](const Result<std::string>& path) {
    if (!path) {
      app().showError(path.error());
    } else if (!path->empty()) {
      openPath(*path);
    }
  });
}

void DesktopHost::saveFile(std::string_view suggestedName, std::string_view /*mediaType*/, std::string bytes,
                           std::function<void(const ui::SaveOutcome&)> done) {
  const auto shared = std::make_shared<const std::string>(std::move(bytes));
  dialogs_.chooseToSave(suggestedName, [shared, done = std::move(done)](const Result<std::string>& path) {
    if (!path || path->empty()) {
      done({.error = path.error()});
      return;
    }
    const std::optional<Failure> failure = files::writeFile(*path, *shared);
    done({.saved = !failure, .error = failure ? failure->message : ""});
  });
}

void DesktopHost::copyText(std::string_view text, std::function<void(bool copied)> done) {
  const bool copied = SDL_SetClipboardText(std::string(text).c_str()) == 0;
  if (done) done(copied);
}

void DesktopHost::pasteFromClipboard() {
  // After the frame, in which the menu that asks is still open.
  tasks_->post([this] { app().paste(std::unique_ptr<char, void (*)(void*)>(SDL_GetClipboardText(), SDL_free).get()); });
}

// SDL's clipboard holds only text. These programs stay in the background to hand the picture out.
ui::Host::TakePicture DesktopHost::copyPicture(CopyDone done) {
  return [this, done = std::move(done)](std::string_view png) {
    if (png.empty()) return;
    const auto check = [done](const ProcessExit& exit) {
      if (exit.status == 0) return done(std::nullopt);
      done(Failure{"The picture could not be copied. Download it instead."});
    };
    const bool wayland = files::environmentValue("WAYLAND_DISPLAY").has_value();
    if (wayland && processes_.feed({"wl-copy", "--type", "image/png"}, png, check)) return;
    if (processes_.feed({"xclip", "-selection", "clipboard", "-target", "image/png"}, png, check)) return;
    done(Failure{concat({"Copying a picture needs ", wayland ? "wl-clipboard" : "xclip",
                         ", which is not installed. Install it and try again, or download the picture."})});
  };
}

void DesktopHost::openAddress(std::string_view address) {
  if (!address.starts_with("http://") && !address.starts_with("https://") && !address.starts_with("file://")) {
    app().showError(std::string("The playground's site is not installed. Set ") + files::kBaseUrlVariable +
                    " to an address where it is hosted.");
    return;
  }
  const auto check = [this, shown = std::string(address.substr(0, address.find('#')))](const ProcessExit& exit) {
    if (exit.status != 0) app().showError("No browser could be started for " + printable(shown));
  };
  if (!processes_.start({kOnMac ? "open" : "xdg-open", std::string(address)}, check, Processes::Kind::Detached)) {
    check({.status = -1});
  }
}

double DesktopHost::seconds() const { return secondsOf<std::chrono::steady_clock>(); }

double DesktopHost::unixTime() const { return secondsOf<std::chrono::system_clock>(); }

}  // namespace turtle::desktop
