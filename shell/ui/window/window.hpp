// The SDL window, its renderer and the ImGui context, for both hosts:
//
//   auto window = Window::open("Turtle Playground", 1280, 800);
//   App app(host, **window, embedded);
//   (*window)->frame(app);  // after input, and when app.secondsUntilNextFrame() has passed
//
// ImGui works in points (CSS pixels); scale() device pixels make one.
#pragma once

#include <imgui.h>

#include <memory>

#include "core/drawing/image.hpp"
#include "core/source/result.hpp"

struct SDL_Window;

namespace turtle::ui {

class App;

class Window {
 public:
  static Result<std::unique_ptr<Window>> open(const char* title, int width, int height);
  ~Window();

  // Calls app.prepareFonts(), then app.frame() inside an ImGui frame, and presents it.
  void frame(App& app);

  float scale() const;
  int maxTextureSide() const;
  SDL_Window* handle() const;
};

// An opaque or translucent (not premultiplied) picture for ImGui. It must not outlive its window.
class Texture {
 public:
  explicit Texture(Window& window);
  ~Texture();
  Texture(const Texture&) = delete;
  Texture& operator=(const Texture&) = delete;

  // Call before each use. True when the pixels are gone (first use, another size, a lost context): upload them all.
  bool ensure(int width, int height);
  void upload(PixelRect area, const Color* pixels);  // row after row, without gaps
  void setSharp(bool sharp);                         // nearest-pixel instead of linear sampling
  ImTextureID id() const;
};

}  // namespace turtle::ui
