// The picture: the canvas with its turtles and overlays, to be zoomed, moved and clicked.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "shell/ui/look/widgets.hpp"
#include "shell/ui/picture/sharp_layer.hpp"
#include "shell/ui/picture/stroke_layer.hpp"

namespace turtle::ui {

class PictureView {
 public:
  explicit PictureView(Window& window);

  // `litLine` is the line whose strokes light up, or 0. Controls that lie over the pane are drawn after it.
  void draw(Look& look, Session& session, const ImRect& pane, uint32_t litLine);
  double secondsUntilNextFrame(double now) const;

  Camera& camera() { return camera_; }
  void zoomBy(double factor) { camera_.zoomAbout(camera_.pane().GetCenter(), factor); }
  // Brings the canvas, all that is drawn and the turtle into view.
  void showEverything(const Session& session);
  void pinch(ImVec2 centre, ImVec2 shift, float factor);

  // Under the pointer, in the language's own system; empty when it is elsewhere.
  const std::string& coordinates() const { return coordinates_; }
  // The stroke that the user has clicked, once.
  std::optional<Stroke> takePicked() { return std::exchange(picked_, std::nullopt); }

  bool showsDifferences = true;

 private:
  void handlePointer(const Look& look, Session& session);
  void followClick(Session& session);
  void drawCanvas(Session& session);
  void drawGoal(const Drawing* goal);
  bool drawDifferences(const Session& session, ImU32 ringColor);
  void drawGrid() const;

  Camera camera_;
  PixelLayer canvasLayer_;
  SharpLayer sharpLayer_;
  PixelLayer goalLayer_;
  PixelLayer differencesLayer_;
  StrokeLayer halo_;
  StrokeLayer beyondEdge_;

  uint64_t programSerial_ = 0;
  uint64_t differencesSerial_ = 0;
  double behindSince_ = 0;
  bool showsSharp_ = false;
  bool catchingUp_ = false;
  bool pinched_ = false;

  std::unique_ptr<StrokeSearch> search_;
  uint64_t searchGeneration_ = 0;
  std::optional<Stroke> picked_;
  std::string coordinates_;
};

}  // namespace turtle::ui
