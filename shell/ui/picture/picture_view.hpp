// The PictureView shows the canvas with its turtles and the layers over it. The user can zoom, move and click it.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "shell/ui/look/widgets.hpp"
#include "shell/ui/picture/sharp_layer.hpp"
#include "shell/ui/picture/stroke_layer.hpp"
#include "shell/ui/session/comparer.hpp"
#include "shell/ui/session/exercise.hpp"

namespace turtle::ui {

class PictureView {
 public:
  PictureView(Window& window, const Clock& clock);

  // `highlightedLine` is the line whose strokes get a halo, or 0. Controls that lie over the pane are drawn after it.
  void draw(Look& look, Runner& runner, const Comparer& comparer, const Exercise* exercise, const ImRect& pane,
            uint32_t highlightedLine);
  double secondsUntilNextFrame() const;

  Camera& camera() { return camera_; }
  const Camera& camera() const { return camera_; }
  void zoomBy(double factor) { camera_.zoomAbout(camera_.pane().GetCenter(), factor); }
  // Brings the canvas, all that is drawn and the turtle into view.
  void showEverything(const Player& player);
  void pinch(ImVec2 centre, ImVec2 shift, float factor);

  // Under the pointer, in the language's own system; empty when it is elsewhere.
  const std::string& coordinates() const { return coordinates_; }
  // Searches for the stroke that the user has clicked. Once it is found, this goes to its step and returns it.
  std::optional<Stroke> followClick(Player& player, const Verdict* verdict);

  bool showsDifferences = true;

 private:
  void handlePointer(const Look& look, const Runner& runner);
  void drawCanvas(Runner& runner);
  void drawGoal(const Drawing* goal);
  bool drawDifferences(const Comparer& comparer, ImU32 ringColor);
  void drawGrid() const;

  const Clock& clock_;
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
  std::string coordinates_;
};

}  // namespace turtle::ui
