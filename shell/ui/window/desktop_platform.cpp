// Window::open() makes a desktop window, whose input and size come from SDL.
#include <SDL.h>
#include <imgui_impl_sdl2.h>
#include <imgui_internal.h>

#include <algorithm>
#include <cmath>
#include <string_view>

#include "shell/ui/window/window.hpp"

namespace turtle::ui {
namespace {

constexpr float kLargestZoom = 4;
constexpr float kStandardDpi = 96;
// Below this, desktops leave a display unscaled.
constexpr float kHighDpi = 168;

// Window units in a point. Wayland and macOS already count in points; X11 counts in device pixels.
float desktopZoom() {
  const auto zoomFrom = [](const char* variable) {
    const char* value = SDL_getenv(variable);
    const auto zoom = static_cast<float>(value != nullptr ? SDL_atof(value) : 0);
    return zoom >= 1 ? std::min(zoom, kLargestZoom) : 0;
  };
  if (const float zoom = zoomFrom("TURTLE_SCALE"); zoom > 0) return zoom;
  if (std::string_view(SDL_GetCurrentVideoDriver()) != "x11") return 1;
  if (const float zoom = zoomFrom("GDK_SCALE"); zoom > 0) return zoom;
  float dpi = 0;
  if (SDL_GetDisplayDPI(0, nullptr, &dpi, nullptr) != 0 || !(dpi >= kHighDpi)) return 1;
  return std::min(std::round(dpi / kStandardDpi), kLargestZoom);
}

// ImGui uses the same type of event, with -FLT_MAX, to say that the pointer has left the window.
bool isPointerPosition(const ImGuiInputEvent& event) {
  return event.Type == ImGuiInputEventType_MousePos && event.MousePos.PosX != -FLT_MAX;
}

class DesktopPlatform final : public Platform {
 public:
  DesktopPlatform(SDL_Window* window, SDL_Renderer* renderer, float zoom) : zoom_(zoom) {
    ImGui_ImplSDL2_InitForSDLRenderer(window, renderer);
  }
  ~DesktopPlatform() override { ImGui_ImplSDL2_Shutdown(); }

  float beginFrame() override {
    ImGuiContext& context = *ImGui::GetCurrentContext();
    ImVector<ImGuiInputEvent>& queue = context.InputEventsQueue;
    const int queuedBefore = queue.Size;
    ImGui_ImplSDL2_NewFrame();
    // The back end also polls the pointer, and under X11 gets an old position after it has jumped, as it does over VNC.
    for (int at = queue.Size; at-- > queuedBefore;) {
      if (isPointerPosition(queue[at])) queue.erase(queue.begin() + at);
    }
    for (ImGuiInputEvent& event : queue) {
      if (event.EventId < firstUnscaledEvent_ || !isPointerPosition(event)) continue;
      event.MousePos.PosX /= zoom_;
      event.MousePos.PosY /= zoom_;
    }
    firstUnscaledEvent_ = context.InputEventsNextEventId;
    context.IO.DisplaySize /= zoom_;
    return context.IO.DisplayFramebufferScale.x * zoom_;
  }

 private:
  float zoom_;
  ImU32 firstUnscaledEvent_ = 0;
};

}  // namespace

Result<std::unique_ptr<Window>> Window::open(const char* title, int width, int height) {
  SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
  SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
  SDL_SetHint(SDL_HINT_IME_SHOW_UI, "1");
  if (SDL_InitSubSystem(SDL_INIT_VIDEO) != 0) return Failure{std::string("There is no display: ") + SDL_GetError()};

  const float zoom = desktopZoom();
  width = static_cast<int>(static_cast<float>(width) * zoom);
  height = static_cast<int>(static_cast<float>(height) * zoom);
  if (SDL_Rect screen; SDL_GetDisplayUsableBounds(0, &screen) == 0) {
    width = std::min(width, screen.w);
    height = std::min(height, screen.h);
  }

  std::unique_ptr<Window> window(new Window);
  constexpr uint32_t kFlags = SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI;
  if (auto failure = window->create(title, width, height, kFlags, /*accelerated=*/true)) return *failure;
  window->platform_ = std::make_unique<DesktopPlatform>(window->window_, window->renderer_, zoom);
  window->scale_ = window->platform_->beginFrame();
  return window;
}

}  // namespace turtle::ui
