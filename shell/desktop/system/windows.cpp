// The System of Windows.
#include "shell/files/windows.hpp"

#include <SDL.h>
#include <SDL_syswm.h>
#include <commdlg.h>
#include <dwmapi.h>
#include <objbase.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <thread>

#include "core/compare/their_picture.hpp"
#include "core/export/export.hpp"
#include "shell/desktop/system/system.hpp"
#include "shell/files/files.hpp"

namespace turtle::desktop {
namespace {

using files::toUtf16;

constexpr size_t kLongestPath = 32768;
constexpr DWORD kDarkFrameAttribute = 20;  // DWMWA_USE_IMMERSIVE_DARK_MODE, which MinGW's headers lack
constexpr int kLargestTextSide = 4096;

HWND handleOf(SDL_Window* window) {
  SDL_SysWMinfo info{};
  SDL_VERSION(&info.version);
  return SDL_GetWindowWMInfo(window, &info) == SDL_TRUE ? info.info.win.window : nullptr;
}

Result<std::string> runFileDialog(HWND owner, const FileDialog& dialog) {
  const std::wstring title = toUtf16(dialog.title());
  const std::wstring folder = toUtf16(dialog.folder);
  // Explorer hides extensions, so people type none.
  const std::wstring extension = toUtf16(files::extensionOf(dialog.name));
  const bool typed = extension.size() > 1;
  std::wstring filter = typed ? extension + L" files|*" + extension + L"|All files|*.*|" : L"All files|*.*|";
  std::replace(filter.begin(), filter.end(), L'|', L'\0');
  // A link can suggest any name, and the dialog does not open with one that Windows forbids.
  std::wstring path = toUtf16(dialog.name).substr(0, MAX_PATH - 1);
  std::replace_if(
      path.begin(), path.end(), [](wchar_t c) { return c < L' ' || std::wcschr(LR"(<>:"/\|?*)", c) != nullptr; }, L'-');
  path.resize(kLongestPath);

  OPENFILENAMEW request{};
  request.lStructSize = sizeof request;
  request.hwndOwner = owner;
  request.lpstrFilter = filter.c_str();
  request.lpstrFile = path.data();
  request.nMaxFile = kLongestPath;
  request.lpstrInitialDir = folder.c_str();
  request.lpstrTitle = title.c_str();
  request.lpstrDefExt = typed ? extension.c_str() + 1 : nullptr;
  request.Flags = OFN_NOCHANGEDIR | OFN_HIDEREADONLY | OFN_PATHMUSTEXIST |
                  (dialog.saving ? OFN_OVERWRITEPROMPT : OFN_FILEMUSTEXIST);
  if ((dialog.saving ? GetSaveFileNameW(&request) : GetOpenFileNameW(&request)) != 0) return files::toUtf8(path.data());
  if (CommDlgExtendedError() != 0) return dialogFailure();
  return std::string();
}

bool putOnClipboard(UINT format, std::string_view bytes) {
  HGLOBAL memory = GlobalAlloc(GMEM_MOVEABLE, bytes.size());
  if (memory == nullptr) return false;
  std::memcpy(GlobalLock(memory), bytes.data(), bytes.size());
  GlobalUnlock(memory);
  if (SetClipboardData(format, memory) != nullptr) return true;
  GlobalFree(memory);
  return false;
}

// The form that every program can paste: a BMP without its file header.
std::string deviceIndependentBitmap(const TheirPicture& picture) {
  Image image{picture.width, picture.height};
  image.pixels.resize(static_cast<size_t>(image.width) * static_cast<size_t>(image.height));
  for (int y = 0; y < image.height; ++y) picture.readRow(y, &image.pixels[static_cast<size_t>(y) * image.width]);
  return encodeBmp(image).substr(sizeof(BITMAPFILEHEADER));
}

// White on black, so that any channel is the coverage. GDI takes what Segoe UI lacks from other fonts.
std::optional<ui::TextImage> drawWithGdi(HDC context, const std::wstring& text) {
  constexpr UINT kFormat = DT_SINGLELINE | DT_NOPREFIX | DT_NOCLIP;
  RECT box{};
  TEXTMETRICW metrics{};
  DrawTextW(context, text.c_str(), static_cast<int>(text.size()), &box, kFormat | DT_CALCRECT);
  GetTextMetricsW(context, &metrics);
  if (std::min(box.right, box.bottom) <= 0 || std::max(box.right, box.bottom) > kLargestTextSide) return std::nullopt;

  const BITMAPINFO format{{.biSize = sizeof(BITMAPINFOHEADER),
                           .biWidth = box.right,
                           .biHeight = -box.bottom,  // from the top row
                           .biPlanes = 1,
                           .biBitCount = 32}};
  void* pixels = nullptr;
  HBITMAP bitmap = CreateDIBSection(context, &format, DIB_RGB_COLORS, &pixels, nullptr, 0);
  if (bitmap == nullptr) return std::nullopt;
  HGDIOBJ before = SelectObject(context, bitmap);
  SetTextColor(context, RGB(255, 255, 255));
  SetBkMode(context, TRANSPARENT);
  DrawTextW(context, text.c_str(), static_cast<int>(text.size()), &box, kFormat);
  GdiFlush();

  ui::TextImage image{box.right, box.bottom, metrics.tmAscent};
  for (const RGBQUAD& pixel : std::span(static_cast<RGBQUAD*>(pixels), static_cast<size_t>(box.right) * box.bottom)) {
    image.pixels.append(3, '\xFF').push_back(static_cast<char>(pixel.rgbGreen));
  }
  SelectObject(context, before);
  DeleteObject(bitmap);
  return image;
}

class WindowsSystem final : public System {
 public:
  explicit WindowsSystem(std::shared_ptr<TaskQueue> tasks) : tasks_(std::move(tasks)) {}

  void refresh(SDL_Window* window) override {
    DWORD light = 1;
    DWORD size = sizeof light;
    RegGetValueW(HKEY_CURRENT_USER, LR"(Software\Microsoft\Windows\CurrentVersion\Themes\Personalize)",
                 L"AppsUseLightTheme", RRF_RT_REG_DWORD, nullptr, &light, &size);
    const BOOL dark = light == 0 ? TRUE : FALSE;
    DwmSetWindowAttribute(handleOf(window), kDarkFrameAttribute, &dark, sizeof dark);
    BOOL animated = TRUE;
    SystemParametersInfoW(SPI_GETCLIENTAREAANIMATION, 0, &animated, 0);
    preferences.dark = dark != 0;
    preferences.reducedMotion = animated == 0;
  }

  // The program's manifest says that it scales itself, so SDL counts device pixels and knows each display's setting.
  float zoom(SDL_Window* window) override {
    float dpi = USER_DEFAULT_SCREEN_DPI;
    SDL_GetDisplayDPI(window != nullptr ? SDL_GetWindowDisplayIndex(window) : 0, nullptr, &dpi, nullptr);
    return dpi / USER_DEFAULT_SCREEN_DPI;
  }

  // On a thread of its own, so that the window behind it is still drawn.
  void showFileDialog(SDL_Window* owner, const FileDialog& dialog, Chosen done) override {
    std::thread([tasks = tasks_, window = handleOf(owner), dialog, done = std::move(done)]() mutable {
      CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED | COINIT_DISABLE_OLE1DDE);
      Result<std::string> path = runFileDialog(window, dialog);
      CoUninitialize();
      tasks->post([done = std::move(done), path = std::move(path)] { done(path); });
    }).detach();
  }

  void copyPicture(SDL_Window* owner, std::string_view png, ui::Host::CopyDone done) override {
    const PictureResult picture = readPng(png);
    if (!picture || OpenClipboard(handleOf(owner)) == 0) return done(copyFailure());
    const bool copied = EmptyClipboard() != 0 && putOnClipboard(RegisterClipboardFormatW(L"PNG"), png) &&
                        putOnClipboard(CF_DIB, deviceIndependentBitmap(**picture));
    CloseClipboard();
    copied ? done(std::nullopt) : done(copyFailure());
  }

  void openAddress(const std::string& address, std::function<void(bool)> done) override {
    done(SDL_OpenURL(address.c_str()) == 0);
  }

  std::optional<ui::TextImage> drawText(std::string_view text, float size) override {
    LOGFONTW wanted{.lfHeight = -std::lround(size),
                    .lfCharSet = DEFAULT_CHARSET,
                    .lfQuality = ANTIALIASED_QUALITY,  // ClearType would give the text coloured edges
                    .lfFaceName = L"Segoe UI"};
    HDC context = CreateCompatibleDC(nullptr);
    HFONT font = CreateFontIndirectW(&wanted);
    SelectObject(context, font);
    std::optional<ui::TextImage> image = drawWithGdi(context, toUtf16(text));
    DeleteDC(context);
    DeleteObject(font);
    return image;
  }

 private:
  std::shared_ptr<TaskQueue> tasks_;
};

}  // namespace

std::unique_ptr<System> openSystem(const std::shared_ptr<TaskQueue>& tasks,
                                   const std::function<void()>& /*terminate*/) {
  return std::make_unique<WindowsSystem>(tasks);
}

}  // namespace turtle::desktop
