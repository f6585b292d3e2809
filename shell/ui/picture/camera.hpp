// The Camera says where the canvas lies on the screen, and how large it is.
#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include "core/drawing/geometry.hpp"
#include "core/drawing/world.hpp"

namespace turtle::ui {

// A part of the screen, as a canvas of its own with one pixel for each of the device's.
struct View {
  ImRect screen;
  World world;

  bool empty() const { return world.width <= 0 || world.height <= 0; }
  bool operator==(const View& other) const;
};

class Camera {
 public:
  // Each frame. Until the user moves it, the camera keeps the whole canvas in view.
  void frame(const ImRect& pane, const World& world, float deviceScale);

  void fitCanvas() { fitted_ = true; }
  void show(Bounds canvasArea);
  void centreOn(Point canvasPoint);
  void pan(ImVec2 shift);
  void zoomAbout(ImVec2 screenPoint, double factor);

  bool fitted() const { return fitted_; }
  double zoom() const { return zoom_; }  // points for each canvas pixel
  double deviceZoom() const { return zoom_ * deviceScale_; }
  const ImRect& pane() const { return pane_; }
  const World& world() const { return world_; }

  ImVec2 toScreen(Point canvasPoint) const;
  ImVec2 place(Point languagePoint) const { return toScreen(world_.toCanvas(languagePoint)); }
  Point toCanvas(ImVec2 screenPoint) const;
  ImRect canvasOnScreen() const;
  // The part of `area` that is in the pane.
  View viewOf(ImRect area) const;

 private:
  double zoomToFit(double width, double height) const;
  Point origin() const;

  ImRect pane_;
  World world_;
  float deviceScale_ = 1;
  double zoom_ = 1;
  Point centre_;
  bool fitted_ = true;
};

}  // namespace turtle::ui
