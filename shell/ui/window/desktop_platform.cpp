// Window::open() makes a desktop window, whose input and size come from SDL.
#include <SDL.h>
#include <imgui_impl_sdl2.h>
#include <imgui_internal.h>

#include <algorithm>
#include <utility>

#include "shell/ui/window/window.hpp"

namespace turtle::ui {
namespace {

constexpr float kFrameHeight = 64;  // a title bar, and as much below the window, which is centred

// ImGui uses the same type of event, with -FLT_MAX, to say that the pointer has left the window.
bool isPointerPosition(const ImGuiInputEvent& event) {
  return event.Type == ImGuiInputEventType_MousePos && event.MousePos.PosX != -FLT_MAX;
}

class DesktopPlatform final : public Platform {
 public:
  DesktopPlatform(SDL_Window* window, SDL_Renderer* renderer, Window::Zoom zoom)
      : window_(window), zoom_(std::move(zoom)) {
    ImGui_ImplSDL2_InitForSDLRenderer(window, renderer);
  }
  ~DesktopPlatform() override { ImGui_ImplSDL2_Shutdown(); }

  float beginFrame() override {
    const float zoom = zoom_(window_);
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
      event.MousePos.PosX /= zoom;
      event.MousePos.PosY /= zoom;
    }
    firstUnscaledEvent_ = context.InputEventsNextEventId;
    context.IO.DisplaySize /= zoom;
    return context.IO.DisplayFramebufferScale.x * zoom;
  }

 private:
  SDL_Window* window_;
  Window::Zoom zoom_;
  ImU32 firstUnscaledEvent_ = 0;
};

}  // namespace

Result<std::unique_ptr<Window>> Window::open(const char* title, int width, int height, Zoom zoom) {
  SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
  SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
  SDL_SetHint(SDL_HINT_IME_SHOW_UI, "1");
  if (SDL_InitSubSystem(SDL_INIT_VIDEO) != 0) return Failure{std::string("There is no display: ") + SDL_GetError()};

  width = static_cast<int>(static_cast<float>(width) * zoom(nullptr));
  height = static_cast<int>(static_cast<float>(height) * zoom(nullptr));
  if (SDL_Rect screen, whole; SDL_GetDisplayUsableBounds(0, &screen) == 0) {
    width = std::min(width, screen.w);
    // Windows puts the title bar above the top of the screen if there is no room for it.
    const bool hasPanels = SDL_GetDisplayBounds(0, &whole) == 0 && screen.h < whole.h;
    height = std::min(height, screen.h - (hasPanels ? static_cast<int>(kFrameHeight * zoom(nullptr)) : 0));
  }

  std::unique_ptr<Window> window(new Window);
  constexpr uint32_t kFlags = SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI;
  if (auto failure = window->create(title, width, height, kFlags, /*accelerated=*/true)) return *failure;
  window->platform_ = std::make_unique<DesktopPlatform>(window->window_, window->renderer_, std::move(zoom));
  window->scale_ = window->platform_->beginFrame();
  return window;
}

}  // namespace turtle::ui
