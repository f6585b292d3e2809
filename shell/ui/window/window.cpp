#include "shell/ui/window/window.hpp"

#include <SDL.h>
#include <imgui_impl_sdlrenderer2.h>
#include <imgui_internal.h>

#include <algorithm>
#include <cassert>
#include <string>

#include "shell/ui/window/device_pixels.hpp"

namespace turtle::ui {
namespace {

// The software renderer names no limit. This one keeps a texture within 64 MB.
constexpr int kSoftwareTextureSide = 4096;
// ImGui needs time to pass between frames, and a browser's clock may be too coarse to show it.
constexpr double kShortestFrameSeconds = 1e-5;

Failure sdlFailure(const char* what) { return Failure{std::string(what) + ": " + SDL_GetError()}; }

}  // namespace

Window::Window() {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.LogFilename = nullptr;
}

Window::~Window() {
  platform_.reset();
  destroy();
  ImGui::DestroyContext();
  SDL_QuitSubSystem(SDL_INIT_VIDEO);
}

Result<std::unique_ptr<Window>> Window::openSurface(std::unique_ptr<Platform> platform) {
  std::unique_ptr<Window> window(new Window);
  window->platform_ = std::move(platform);
  if (auto failure = window->replaceSurface(/*accelerated=*/true)) return *failure;
  return window;
}

std::optional<Failure> Window::replaceSurface(bool accelerated) {
  assert(!vsync_ && "only for a surface");
  destroy();
  return create(/*title=*/nullptr, /*width=*/1, /*height=*/1, /*flags=*/0, accelerated);
}

std::optional<Failure> Window::create(const char* title, int width, int height, uint32_t flags, bool accelerated) {
  if (SDL_WasInit(SDL_INIT_VIDEO) == 0 && SDL_InitSubSystem(SDL_INIT_VIDEO) != 0) {
    return sdlFailure("There is no display");
  }
  SDL_SetHint(SDL_HINT_RENDER_BATCHING, "1");
  SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
  window_ = SDL_CreateWindow(title, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, width, height, flags);
  if (window_ == nullptr) return sdlFailure("The window could not be opened");

  // A desktop window waits for the display. A surface's owner decides when to draw.
  vsync_ = title != nullptr;
  const uint32_t vsyncFlag = vsync_ ? SDL_RENDERER_PRESENTVSYNC : 0;
  if (accelerated) renderer_ = SDL_CreateRenderer(window_, -1, SDL_RENDERER_ACCELERATED | vsyncFlag);
  if (renderer_ == nullptr) renderer_ = SDL_CreateRenderer(window_, -1, SDL_RENDERER_SOFTWARE | vsyncFlag);
  if (renderer_ == nullptr) return sdlFailure("Nothing can be drawn in the window");

  SDL_RendererInfo info{};
  SDL_GetRendererInfo(renderer_, &info);
  accelerated_ = (info.flags & SDL_RENDERER_ACCELERATED) != 0;
  maxTextureSide_ = std::min(info.max_texture_width, info.max_texture_height);
  if (maxTextureSide_ <= 0) maxTextureSide_ = kSoftwareTextureSide;
  ImGui_ImplSDLRenderer2_Init(renderer_);
  return std::nullopt;
}

void Window::destroy() {
  if (renderer_ != nullptr) {
    ImGui_ImplSDLRenderer2_Shutdown();
    SDL_DestroyRenderer(renderer_);
  }
  if (window_ != nullptr) SDL_DestroyWindow(window_);
  renderer_ = nullptr;
  window_ = nullptr;
  ++rendererGeneration_;
  shown_.invalidate();
}

void Window::resize(int width, int height) {
  assert(!vsync_ && "only for a surface");
  SDL_SetWindowSize(window_, std::max(width, 1), std::max(height, 1));
  shown_.invalidate();
  // The renderer has seen the resulting events, and nobody else reads them.
  SDL_FlushEvents(SDL_FIRSTEVENT, SDL_LASTEVENT);
}

bool Window::hasQueuedInput() const { return !ImGui::GetCurrentContext()->InputEventsQueue.empty(); }

void Window::update(Content& content) {
  scale_ = platform_->beginFrame();
  if (content.prepareFonts(scale_)) {
    ImGui_ImplSDLRenderer2_DestroyFontsTexture();
    shown_.invalidate();
  }
  ImGui_ImplSDLRenderer2_NewFrame();

  const uint64_t ticks = SDL_GetPerformanceCounter();
  const double seconds = static_cast<double>(ticks - lastTicks_) / static_cast<double>(SDL_GetPerformanceFrequency());
  ImGui::GetIO().DeltaTime = static_cast<float>(std::max(lastTicks_ == 0 ? 0 : seconds, kShortestFrameSeconds));
  lastTicks_ = ticks;

  ImGui::NewFrame();
  content.frame();
  ImGui::Render();
}

void Window::frame(Content& content) {
  update(content);
  if (vsync_ || shown_.replaceWith(*ImGui::GetDrawData(), content.background())) present(content.background());
}

void Window::present(ImU32 background) {
  ImDrawData& drawing = *ImGui::GetDrawData();
  toDevicePixels(drawing, scale_, *ImGui::GetIO().Fonts);

  const auto channel = [&](int shift) { return static_cast<uint8_t>(background >> shift); };
  SDL_SetRenderDrawColor(renderer_, channel(IM_COL32_R_SHIFT), channel(IM_COL32_G_SHIFT), channel(IM_COL32_B_SHIFT),
                         SDL_ALPHA_OPAQUE);
  SDL_RenderClear(renderer_);
  ImGui_ImplSDLRenderer2_RenderDrawData(&drawing);
  SDL_RenderPresent(renderer_);
}

}  // namespace turtle::ui
