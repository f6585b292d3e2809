// The System of Linux desktops. It asks the programs that they have in common, so that it links to no toolkit.
#include <SDL.h>

#include <algorithm>
#include <cmath>

#include "core/source/text.hpp"
#include "shell/desktop/system/posix_pango.hpp"
#include "shell/desktop/system/posix_processes.hpp"
#include "shell/desktop/system/system.hpp"
#include "shell/files/system.hpp"

namespace turtle::desktop {
namespace {

constexpr int kDialogCancelled = 1;  // the exit status of zenity and of kdialog
constexpr double kStandardDpi = 96;
constexpr double kHighDpi = 168;  // below this, desktops leave a display unscaled

bool isDarkThemeName(std::string_view name) { return lowerCase(name).find("dark") != std::string::npos; }

// The rest of the first line in which `key` is found.
std::string_view valueAfter(std::string_view listing, std::string_view key) {
  const size_t at = listing.find(key);
  if (at == std::string_view::npos) return {};
  listing.remove_prefix(at + key.size());
  return trim(takeUntil(listing, '\n'));
}

// GNOME, KDE and the others publish their scale as this X resource. Xlib reads it only when it connects.
std::optional<double> xftDpi() {
  static void* const xlib = SDL_LoadObject("libX11.so.6");
  if (xlib == nullptr) return std::nullopt;
  auto* const open = reinterpret_cast<void* (*)(const char*)>(SDL_LoadFunction(xlib, "XOpenDisplay"));
  auto* const resourcesOf = reinterpret_cast<const char* (*)(void*)>(SDL_LoadFunction(xlib, "XResourceManagerString"));
  auto* const close = reinterpret_cast<int (*)(void*)>(SDL_LoadFunction(xlib, "XCloseDisplay"));
  void* display = open != nullptr && resourcesOf != nullptr && close != nullptr ? open(nullptr) : nullptr;
  if (display == nullptr) return std::nullopt;
  const char* resources = resourcesOf(display);
  const std::string lines = concat({"\n", resources != nullptr ? resources : ""});
  close(display);
  return parseNumber(valueAfter(lines, "\nXft.dpi:"));
}

// Wayland already counts in points; X11 counts in device pixels.
double desktopZoom() {
  if (std::string_view(SDL_GetCurrentVideoDriver()) != "x11") return 1;
  const std::optional<double> dpi = xftDpi();
  const std::optional<double> gtkScale = parseNumber(files::environmentValue("GDK_SCALE").value_or(""));
  // Some desktops count GTK's scale into the resolution, and some do not.
  if (dpi || gtkScale) return std::max(dpi.value_or(0) / kStandardDpi, gtkScale.value_or(0));
  float panelDpi = 0;
  const bool dense = SDL_GetDisplayDPI(0, nullptr, &panelDpi, nullptr) == 0 && panelDpi >= kHighDpi;
  return dense ? std::round(panelDpi / kStandardDpi) : 1;
}

// The one that suits the desktop comes first.
std::vector<std::vector<std::string>> dialogCommands(const FileDialog& dialog) {
  const std::string start = dialog.folder + dialog.name;
  std::vector<std::string> zenity = {"zenity", "--file-selection", "--title=" + dialog.title(), "--filename=" + start};
  if (dialog.saving) zenity.insert(zenity.end(), {"--save", "--confirm-overwrite"});
  const std::vector<std::string> kdialog = {"kdialog", "--title", dialog.title(),
                                            dialog.saving ? "--getsavefilename" : "--getopenfilename", start};
  if (files::environmentValue("XDG_CURRENT_DESKTOP").value_or("").find("KDE") != std::string::npos) {
    return {kdialog, zenity};
  }
  return {zenity, kdialog};
}

class LinuxSystem final : public System {
 public:
  explicit LinuxSystem(const std::shared_ptr<TaskQueue>& tasks) : processes_(tasks) {
    preferences.dark = isDarkThemeName(files::environmentValue("GTK_THEME").value_or(""));
  }

  void refresh(SDL_Window* /*window*/) override {
    zoom_.reset();
    // KDE Plasma and most other desktops mirror their settings here, for the sake of GTK programs.
    processes_.start({"gsettings", "list-recursively", "org.gnome.desktop.interface"}, [this](const ProcessExit& exit) {
      preferences.reducedMotion = valueAfter(exit.output, " enable-animations ") == "false";
      if (files::environmentValue("GTK_THEME")) return;
      const std::string_view scheme = valueAfter(exit.output, " color-scheme ");
      preferences.dark =
          isDarkThemeName(scheme.starts_with("'prefer") ? scheme : valueAfter(exit.output, " gtk-theme "));
    });
  }

  float zoom(SDL_Window* /*window*/) override {
    if (!zoom_) zoom_ = static_cast<float>(desktopZoom());
    return *zoom_;
  }

  void showFileDialog(SDL_Window* /*owner*/, const FileDialog& dialog, Chosen done) override {
    const auto finish = [done](const ProcessExit& exit) {
      if (exit.status == kDialogCancelled) return done(std::string());
      exit.status == 0 ? done(exit.line()) : done(dialogFailure());
    };
    for (const std::vector<std::string>& command : dialogCommands(dialog)) {
      if (processes_.start(command, finish)) return;
    }
    done(
        Failure{"File dialogs need zenity or kdialog, and neither is installed. Install one and try again. You can "
                "also open a file by dropping it on this window."});
  }

  // These programs stay in the background to hand the picture out.
  void copyPicture(SDL_Window* /*owner*/, std::string_view png, ui::Host::CopyDone done) override {
    const auto check = [done](const ProcessExit& exit) { exit.status == 0 ? done(std::nullopt) : done(copyFailure()); };
    const bool wayland = files::environmentValue("WAYLAND_DISPLAY").has_value();
    if (wayland && processes_.feed({"wl-copy", "--type", "image/png"}, png, check)) return;
    if (processes_.feed({"xclip", "-selection", "clipboard", "-target", "image/png"}, png, check)) return;
    done(Failure{concat({"Copying a picture needs ", wayland ? "wl-clipboard" : "xclip",
                         ", which is not installed. Install it and try again, or download the picture."})});
  }

  void openAddress(const std::string& address, std::function<void(bool)> done) override {
    const auto check = [done](const ProcessExit& exit) { done(exit.status == 0); };
    if (!processes_.start({"xdg-open", address}, check, Processes::Kind::Detached)) done(false);
  }

  std::optional<ui::TextImage> drawText(std::string_view text, float size) override {
    return drawWithPango("libpangocairo-1.0.so.0", text, size);
  }

 private:
  Processes processes_;
  std::optional<float> zoom_;
};

}  // namespace

std::unique_ptr<System> openSystem(const std::shared_ptr<TaskQueue>& tasks, const std::function<void()>& terminate) {
  postOnTermination(tasks, terminate);
  return std::make_unique<LinuxSystem>(tasks);
}

}  // namespace turtle::desktop
