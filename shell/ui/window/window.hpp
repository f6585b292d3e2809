// A Window owns the SDL window, its renderer and the ImGui context, in the browser and on the desktop:
//
//   auto window = Window::open("Turtle Playground", 1280, 800);
//   (*window)->frame(content);  // after input, and whenever the content needs another frame
//
// ImGui works in points (CSS pixels); scale() device pixels make one.
#pragma once

#include <imgui.h>

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>

#include "core/drawing/image.hpp"
#include "core/source/result.hpp"
#include "shell/ui/window/shown_frame.hpp"

struct SDL_Renderer;
struct SDL_Texture;
struct SDL_Window;

namespace turtle::ui {

// What a Window shows.
class Content {
 public:
  virtual ~Content() = default;
  // Before each frame. True when it rebuilt the font atlas.
  virtual bool prepareFonts(float scale) = 0;
  // Called inside an ImGui frame.
  virtual void frame() = 0;
  // The colour that the window is cleared to.
  virtual ImU32 background() const = 0;
};

// Gives ImGui its input, and knows how large a point is.
class Platform {
 public:
  virtual ~Platform() = default;
  // Before each frame. Sets ImGui's display size, in points, and returns the device pixels in a point.
  virtual float beginFrame() = 0;
};

class Window {
 public:
  // Gives SDL's window units in a point. It is called with null before the window exists, and then for each frame.
  using Zoom = std::function<float(SDL_Window*)>;
  // A desktop window, its size in points. Hand each SDL event to ImGui_ImplSDL2_ProcessEvent().
  static Result<std::unique_ptr<Window>> open(const char* title, int width, int height, Zoom zoom);
  // A surface is a window without a frame, such as a page's canvas. Its owner gives ImGui its input and calls resize().
  static Result<std::unique_ptr<Window>> openSurface(std::unique_ptr<Platform> platform);
  ~Window();
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;

  // Builds one frame of the content, and presents it.
  void frame(Content& content);
  // The same without showing anything, for input that must take effect at once.
  void update(Content& content);
  // ImGui takes some input one event a frame. While this is true, another frame is due.
  bool hasQueuedInput() const;

  // For a surface: its size in device pixels, and a fresh renderer after the graphics context was lost.
  void resize(int width, int height);
  std::optional<Failure> replaceSurface(bool accelerated);
  bool accelerated() const { return accelerated_; }

  float scale() const { return scale_; }
  int maxTextureSide() const { return maxTextureSide_; }
  SDL_Window* handle() { return window_; }

 private:
  friend class Texture;

  Window();
  std::optional<Failure> create(const char* title, int width, int height, uint32_t flags, bool accelerated);
  void destroy();
  void present(ImU32 background);

  SDL_Window* window_ = nullptr;
  SDL_Renderer* renderer_ = nullptr;
  std::unique_ptr<Platform> platform_;
  float scale_ = 1;
  int maxTextureSide_ = 0;
  bool accelerated_ = false;
  bool vsync_ = false;               // presenting a frame waits for the display
  uint32_t rendererGeneration_ = 0;  // a texture dies with the renderer that made it
  uint64_t lastTicks_ = 0;
  ShownFrame shown_;
};

// An opaque or translucent (not premultiplied) picture for ImGui. It must not outlive its window.
class Texture {
 public:
  explicit Texture(Window& window) : window_(window) {}
  ~Texture();
  Texture(const Texture&) = delete;
  Texture& operator=(const Texture&) = delete;

  // Call before each use. True when the pixels are gone (first use, another size, a lost context): upload them all.
  bool ensureSize(int width, int height);
  void upload(PixelRect area, const Color* pixels);  // row after row, without gaps
  void setNearestSampling(bool sharp);               // nearest-pixel instead of linear sampling
  // Draw it with texture coordinates from 0 to 1 only: SDL refuses a draw list that has others.
  ImTextureID id() const { return valid() ? texture_ : nullptr; }

 private:
  bool valid() const { return texture_ != nullptr && rendererGeneration_ == window_.rendererGeneration_; }

  Window& window_;
  SDL_Texture* texture_ = nullptr;
  uint32_t rendererGeneration_ = 0;
  int width_ = 0;
  int height_ = 0;
  bool sharp_ = false;
};

}  // namespace turtle::ui
