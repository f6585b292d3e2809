#include "shell/desktop/desktop_host.hpp"

#include <SDL.h>

#include <chrono>

#include "core/languages/registry.hpp"
#include "core/link/encoding.hpp"
#include "core/source/text.hpp"
#include "shell/desktop/sdl_text.hpp"
#include "shell/files/files.hpp"
#include "shell/files/settings.hpp"
#include "shell/ui/session/addresses.hpp"
#include "shell/ui/storage/desktop_memory.hpp"

namespace turtle::desktop {
namespace {

// From the program's folder: in the Windows zip and the macOS bundle, in an installation, and in a build tree.
constexpr const char* kSitePages[] = {"site/index.html", "../share/turtle-playground/site/index.html",
                                      "../../web/site/index.html"};

std::string fileAddress(const std::string& path) {
  const std::u8string slashed = files::nativePath(path).generic_u8string();
  const std::string text(slashed.begin(), slashed.end());
  if (text.starts_with('/')) return (text.starts_with("//") ? "file:" : "file://") + percentEncode(text);
  return concat({"file:///", text.substr(0, 2), percentEncode(text.substr(2))});  // "C:" stays as it is
}

std::string findInstalledPage() {
  const std::string folder = takeSdlText(SDL_GetBasePath());
  for (const char* page : kSitePages) {
    const std::string path = files::absolutePath(folder + page);
    if (!folder.empty() && files::statusOf(path).kind == files::Kind::File) return fileAddress(path);
  }
  return "index.html";
}

template <class Clock>
double secondsOf() {
  return std::chrono::duration<double>(Clock::now().time_since_epoch()).count();
}

}  // namespace

DesktopHost::DesktopHost(System& system, SDL_Window* window, std::shared_ptr<TaskQueue> tasks)
    : system_(system), window_(window), tasks_(std::move(tasks)), installedPage_(findInstalledPage()) {
  site_ = files::environmentValue(files::kBaseUrlVariable).value_or(ui::readSiteAddress(*this));
  system_.refresh(window_);
}

void DesktopHost::attach(ui::App& app, const Launch& launch) {
  app_ = &app;
  openFiles_.emplace(app.session(), disk_);
  if (launch.path.empty()) return app.start(launch.link);
  app.start({});
  const auto language = findLanguage(launch.link.language);
  const ui::OpenAs openAs{language ? *language : nullptr, launch.link.options};
  if (launch.path != "-" && files::statusOf(launch.path).kind == files::Kind::File) {
    const std::string path = files::absolutePath(launch.path);
    disk_.startInFolderOf(path);
    openFiles_->open(path, launch.bytes, openAs);
  } else {
    ui::openFile(app.session(), launch.path == "-" ? "" : files::nameOf(launch.path), launch.bytes, openAs);
  }
}

void DesktopHost::followProgram() {
  const std::string& path = openFiles_->path();
  const uint64_t program = app().session().runner.programSerial();
  watcher_.watch(path);
  if (std::exchange(followedProgram_, program) == program || path.empty()) return;
  disk_.startInFolderOf(path);
  checkFile();
}

void DesktopHost::checkFile() {
  app().changeSession();
  openFiles_->check();
}

void DesktopHost::catchUp() {
  app().storageChanged();
  system_.refresh(window_);
  checkFile();
}

bool DesktopHost::openLink(std::string_view text) {
  return !app().showsOverlay() && ui::openPastedLink(app().changeSession(), text);
}

void DesktopHost::paste(bool intoEditor) {
  const std::string text = takeSdlText(SDL_GetClipboardText());
  if (!intoEditor) {
    openLink(text);
  } else if (ui::caretIsInComment(app().session().workspace) || !openLink(text)) {
    app().paste(text);
  }
}

void DesktopHost::openPath(const std::string& path) {
  const Result<std::string> bytes = disk_.read(path);
  if (!bytes) {
    if (!disk_.exists(path)) ui::forgetRecentFile(*this, path);
    return app().showError(bytes.error());
  }
  disk_.startInFolderOf(path);
  app().changeSession();
  openFiles_->open(path, *bytes);
}

std::vector<std::string> DesktopHost::recentFiles() { return ui::readRecentFiles(*this); }

std::optional<Failure> DesktopHost::setSiteAddress(std::string_view typed) {
  const Result<std::string> address = ui::siteAddressFrom(typed);
  if (!address) return address.failure();
  site_ = *address;
  ui::writeSiteAddress(*this, site_);
  return std::nullopt;
}

void DesktopHost::pickFile() {
  disk_.chooseToOpen([this](const Result<std::string>& path) {
    if (!path) return app().showError(path.error());
    if (!path->empty()) openPath(*path);
  });
}

void DesktopHost::saveFile(std::string_view suggestedName, std::string_view /*mediaType*/, std::string bytes,
                           std::function<void(const ui::SaveOutcome&)> done) {
  const auto shared = std::make_shared<const std::string>(std::move(bytes));
  disk_.chooseToSave(suggestedName, [this, shared, done = std::move(done)](const Result<std::string>& path) {
    if (!path || path->empty()) return done({.error = path.error()});
    const std::optional<Failure> failure = disk_.write(*path, *shared);
    done({.saved = !failure, .error = failure ? failure->message : ""});
  });
}

void DesktopHost::copyText(std::string_view text, std::function<void(bool copied)> done) {
  const bool copied = SDL_SetClipboardText(std::string(text).c_str()) == 0;
  if (done) done(copied);
}

void DesktopHost::pasteFromClipboard() {
  // After the frame, in which the menu that asks is still open.
  tasks_->post([this] { paste(/*intoEditor=*/true); });
}

ui::Host::TakePicture DesktopHost::copyPicture(CopyDone done) {
  return [this, done = std::move(done)](std::string_view png) {
    if (!png.empty()) system_.copyPicture(window_, png, done);
  };
}

void DesktopHost::openAddress(std::string_view address) {
  if (!ui::isWebAddress(address) && !address.starts_with("file://")) {
    return app().showError("The playground's site is not installed. Under Share, give an address where it is hosted.");
  }
  system_.openAddress(std::string(address),
                      [this, shown = printable(address.substr(0, address.find('#')))](bool opened) {
                        if (!opened) app().showError("No browser could be started for " + shown);
                      });
}

double DesktopHost::seconds() const { return secondsOf<std::chrono::steady_clock>(); }

double DesktopHost::unixTime() const { return secondsOf<std::chrono::system_clock>(); }

}  // namespace turtle::desktop
