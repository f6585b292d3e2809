#include "shell/ui/picture/picture_view.hpp"

#include <algorithm>
#include <cmath>

#include "core/drawing/colors.hpp"
#include "core/source/text.hpp"
#include "shell/ui/picture/turtles.hpp"
#include "shell/ui/picture/verdict_marks.hpp"

namespace turtle::ui {
namespace {

// The last picture stays this long while the next is drawn, so that typing does not flicker.
constexpr double kHoldSeconds = 0.15;
constexpr double kSearchSecondsPerFrame = 0.008;
constexpr double kGridFromZoom = 7;
constexpr double kWheelZoom = 1.2;

void copyPixels(const Image& image, PixelRect area, Color* out) {
  for (int y = area.top; y < area.bottom; ++y) {
    out = std::copy_n(&image.pixels[static_cast<size_t>(y) * image.width + area.left], area.width(), out);
  }
}

// Without a graphics card, filling what the canvas will cover costs as much as showing the canvas.
void fillAround(ImRect hole, const ImRect& area, ImU32 color) {
  hole.Expand(-1);  // so that rounding leaves no gap
  hole.ClipWithFull(area);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (hole.IsInverted()) return list.AddRectFilled(area.Min, area.Max, color);
  for (const ImRect& side :
       {ImRect(area.Min.x, area.Min.y, area.Max.x, hole.Min.y), ImRect(area.Min.x, hole.Min.y, hole.Min.x, hole.Max.y),
        ImRect(hole.Max.x, hole.Min.y, area.Max.x, hole.Max.y),
        ImRect(area.Min.x, hole.Max.y, area.Max.x, area.Max.y)}) {
    if (side.GetArea() > 0) list.AddRectFilled(side.Min, side.Max, color);
  }
}

Bounds wholeScene(const Timeline& timeline) {
  const World& world = timeline.world();
  Bounds scene;
  scene.include({0, 0});
  scene.include({static_cast<double>(world.width), static_cast<double>(world.height)});
  if (const Bounds drawn = timeline.drawingBounds(); !drawn.empty()) {
    scene.include(world.toCanvas(drawn.min));
    scene.include(world.toCanvas(drawn.max));
  }
  return scene;
}

bool drawsBeyondEdge(const Timeline& timeline) {
  const Bounds scene = wholeScene(timeline);
  return scene.max.x - scene.min.x > timeline.world().width + 2 ||
         scene.max.y - scene.min.y > timeline.world().height + 2;
}

}  // namespace

PictureView::PictureView(Window& window, const Clock& clock)
    : clock_(clock),
      canvasLayer_(window),
      sharpLayer_(window, clock),
      goalLayer_(window),
      differencesLayer_(window),
      halo_(window, clock, StrokeLayer::Style::Halo),
      beyondEdge_(window, clock, StrokeLayer::Style::Trace) {}

void PictureView::draw(Look& look, Runner& runner, const Comparer& comparer, const Exercise* exercise,
                       const ImRect& pane, uint32_t highlightedLine) {
  const Palette& colors = look.theme.colors;
  const Player& player = runner.player;
  if (std::exchange(programSerial_, runner.programSerial()) != runner.programSerial()) {
    camera_.fitCanvas();
    canvasLayer_.invalidate();
    goalLayer_.invalidate();
    behindSince_ = -kHoldSeconds;
  }
  World world = runner.world();
  if (world.fit && camera_.world().width > 0) world = camera_.world();  // its size is still being found
  camera_.frame(pane, world, look.theme.scale);
  handlePointer(look, runner);

  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.PushClipRect(pane.Min, pane.Max, true);
  const ImRect canvas = camera_.canvasOnScreen();
  fillAround(canvas, pane, colors.pictureBackground);
  const bool idle = runner.textIsRunnable() && player.settled() && !player.moving();
  if (idle && drawsBeyondEdge(player.timeline())) {
    beyondEdge_.show(camera_.viewOf(pane), runner, {0, UINT32_MAX}, colors.faint);
  } else {
    beyondEdge_.hide();
  }

  fillAround(canvas, {canvas.Min - ImVec2(1, 1), canvas.Max + ImVec2(1, 1)}, withAlpha(colors.faint, 0.8F));
  catchingUp_ = false;
  const bool comparing = !player.playing() && drawDifferences(comparer, colors.error);
  if (!player.loaded()) {
    list.AddRectFilled(canvas.Min, canvas.Max, toImColor(world.background));
  } else if (!comparing) {
    drawCanvas(runner);
  }
  if (exercise != nullptr && !(exercise->met() && player.finished())) drawGoal(exercise->goal());
  if (!world.smooth && camera_.zoom() >= kGridFromZoom) drawGrid();

  if (idle && highlightedLine != 0) {
    halo_.show(camera_.viewOf(pane), runner, runner.lineRange(highlightedLine), IM_COL32(255, 255, 255, 115));
  } else {
    halo_.hide();
  }
  if (exercise != nullptr && idle && player.finished() && !exercise->judging() && !comparing) {
    drawVerdictMarks(camera_, exercise->judgement());
  }
  if (player.loaded() && !comparing && (player.arrived() || player.playing())) drawTurtles(camera_, player, look.theme);
  if (runner.compilation() != nullptr && !runner.textIsRunnable()) {
    // Fade it towards its own background: half-typed words come and go, and another colour would flash.
    const Color background = player.loaded() ? runner.player.canvas().background() : world.background;
    list.AddRectFilled(canvas.Min, canvas.Max, IM_COL32(background.r, background.g, background.b, 150));
  }
  list.PopClipRect();
}

double PictureView::secondsUntilNextFrame() const {
  if (catchingUp_ || search_) return 0;
  return std::min(halo_.secondsUntilNextFrame(), beyondEdge_.secondsUntilNextFrame());
}

void PictureView::showEverything(const Player& player) {
  if (!player.loaded()) return;
  const Machine& machine = player.machine();
  Bounds scene = wholeScene(player.timeline());
  for (size_t i = 0; i < machine.turtleCount(); ++i)
    scene.include(camera_.world().toCanvas(machine.turtle(i).position));
  camera_.show(scene);
}

void PictureView::pinch(ImVec2 centre, ImVec2 shift, float factor) {
  pinched_ = true;
  camera_.pan(shift);
  if (factor > 0 && std::isfinite(factor)) camera_.zoomAbout(centre, factor);
}

void PictureView::handlePointer(const Look& look, const Runner& runner) {
  const ImGuiIO& io = ImGui::GetIO();
  ImGui::SetCursorScreenPos(camera_.pane().Min);
  ImGui::SetNextItemAllowOverlap();
  const bool released = ImGui::InvisibleButton("picture", ImMax(camera_.pane().GetSize(), ImVec2(1, 1)));
  if (ImGui::IsItemActivated()) pinched_ = false;
  if (ImGui::IsItemActive() && ImGui::IsMouseDragging(0) && !pinched_) {
    camera_.pan(io.MouseDelta);
    ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeAll);
  }

  coordinates_.clear();
  if (!ImGui::IsItemHovered()) return;
  if (io.MouseWheel != 0) camera_.zoomAbout(io.MousePos, std::pow(kWheelZoom, std::clamp(io.MouseWheel, -5.0F, 5.0F)));
  const Point onCanvas = camera_.toCanvas(io.MousePos);
  const Point at = camera_.world().fromCanvas(onCanvas);
  const bool fine = camera_.world().smooth && camera_.zoom() * std::abs(camera_.world().scale.x) >= 4;
  coordinates_ = "x " + formatNumber(at.x, fine ? 1 : 0) + "   y " + formatNumber(at.y, fine ? 1 : 0);

  if (released && !pinched_ && !ImGui::IsMouseDragPastThreshold(0) && runner.textIsRunnable()) {
    const double reach = (look.theme.touch ? 16 : 6) / camera_.zoom();
    search_ = std::make_unique<StrokeSearch>(runner.player.timeline(), runner.player.step(), onCanvas, reach);
    searchGeneration_ = runner.player.generation();
  }
}

std::optional<Stroke> PictureView::followClick(Player& player, const Verdict* verdict) {
  if (searchGeneration_ != player.generation()) search_.reset();
  if (!search_ || !search_->work(clock_.slice(kSearchSecondsPerFrame))) return std::nullopt;
  const std::optional<Stroke> found = search_->found();
  search_.reset();
  if (found) {
    player.showCause(found->step);
  } else if (showsDifferences && verdict != nullptr && verdict->step) {
    player.showCause(*verdict->step);
  }
  return found;
}

void PictureView::drawCanvas(Runner& runner) {
  Player& player = runner.player;
  const Timeline& timeline = player.timeline();
  const View view = camera_.viewOf(camera_.canvasOnScreen());
  if (view.empty()) return;
  const double now = clock_.seconds();

  const bool wantsSharp = camera_.world().smooth && camera_.deviceZoom() != 1;
  if (!wantsSharp) sharpLayer_.release();
  const bool arrived = timeline.arrived() && !timeline.world().fit;
  const auto progress = wantsSharp && arrived ? sharpLayer_.update(view, runner, camera_.deviceZoom() < 1)
                                              : SharpLayer::Progress::Skipped;
  const bool sharp = progress == SharpLayer::Progress::Current;
  catchingUp_ = progress == SharpLayer::Progress::Behind || progress == SharpLayer::Progress::Waiting;
  if (arrived && progress != SharpLayer::Progress::Behind) {
    behindSince_ = std::numeric_limits<double>::infinity();
  } else {
    behindSince_ = std::min(behindSince_, now);
  }

  // Scrubbing shows the timeline's canvas as soon as it is there; typing and playing wait a moment for the sharp one.
  const bool worthWaiting = !arrived || player.previewing() || player.moving();
  const bool holds = !sharp && worthWaiting && now >= behindSince_ && now - behindSince_ < kHoldSeconds;
  showsSharp_ = sharp || (holds && showsSharp_ && sharpLayer_.covers(view));
  if (showsSharp_) return sharpLayer_.draw();

  Canvas& canvas = player.canvas();
  if (arrived || !holds) {
    canvasLayer_.update(camera_, canvas.world().width, canvas.world().height, canvas.takeChanged(),
                        [&](PixelRect area, Color* out) { canvas.compose(area, out); });
  }
  canvasLayer_.draw(camera_);
}

void PictureView::drawGoal(const Drawing* goal) {
  if (goal == nullptr) return goalLayer_.invalidate();
  const Canvas& canvas = goal->canvas();
  const Color background = shownBackground(canvas.background());
  goalLayer_.update(camera_, canvas.world().width, canvas.world().height, {}, [&](PixelRect area, Color* out) {
    canvas.compose(area, out);
    for (Color& pixel : std::span(out, static_cast<size_t>(area.width()) * area.height())) {
      if (pixel.r == background.r && pixel.g == background.g && pixel.b == background.b) pixel.a = 0;
    }
  });
  const Point corner = camera_.world().toCanvas(canvas.world().fromCanvas({0, 0}));
  goalLayer_.draw(camera_, IM_COL32(255, 255, 255, 100), corner);
}

bool PictureView::drawDifferences(const Comparer& comparer, ImU32 ringColor) {
  const Verdict* verdict = comparer.verdict();
  if (!showsDifferences || verdict == nullptr || verdict->same || !verdict->overlay) return false;
  if (differencesSerial_ != comparer.serial()) differencesLayer_.invalidate();
  differencesSerial_ = comparer.serial();
  const Image& overlay = *verdict->overlay;
  differencesLayer_.update(camera_, overlay.width, overlay.height, {},
                           [&](PixelRect area, Color* out) { copyPixels(overlay, area, out); });
  differencesLayer_.draw(camera_);
  if (verdict->firstPixel) {
    const auto radius = static_cast<float>(9 + camera_.zoom());
    ImGui::GetWindowDrawList()->AddCircle(camera_.toScreen(*verdict->firstPixel), radius, ringColor, 32, 2);
  }
  return true;
}

void PictureView::drawGrid() const {
  constexpr ImU32 kGridColor = IM_COL32(128, 128, 128, 70);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  ImRect area = camera_.canvasOnScreen();
  area.ClipWithFull(camera_.pane());
  if (area.GetArea() <= 0) return;
  const auto hair = static_cast<float>(camera_.zoom() / camera_.deviceZoom());
  const Point first = camera_.toCanvas(area.Min);
  const Point last = camera_.toCanvas(area.Max);
  for (auto x = static_cast<int>(std::ceil(first.x)); x < last.x; ++x) {
    const float at = camera_.toScreen({static_cast<double>(x), 0}).x;
    list.AddRectFilled({at, area.Min.y}, {at + hair, area.Max.y}, kGridColor);
  }
  for (auto y = static_cast<int>(std::ceil(first.y)); y < last.y; ++y) {
    const float at = camera_.toScreen({0, static_cast<double>(y)}).y;
    list.AddRectFilled({area.Min.x, at}, {area.Max.x, at + hair}, kGridColor);
  }
}

}  // namespace turtle::ui
