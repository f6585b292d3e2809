#include "shell/ui/editor/input/number_changer.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/source/text.hpp"

namespace turtle::ui::editing {

std::optional<uint32_t> numberUnder(const InputFrame& frame, ImVec2 point, bool finger) {
  const Compilation* compilation = frame.viewport.compilation();
  if (compilation == nullptr || frame.context.readonly) return std::nullopt;
  for (const float cells : {0.0F, -1.0F, 1.0F}) {
    const auto offset = frame.viewport.characterUnder(point + ImVec2(cells * frame.viewport.grid.cell, 0));
    const auto number = offset ? numberAt(*compilation, *offset) : std::nullopt;
    if (number && number->span.contains(*offset)) return offset;
    if (!finger) break;
  }
  return std::nullopt;
}

bool NumberChanger::start(const InputFrame& frame, uint32_t offset) {
  const Compilation* compilation = frame.viewport.compilation();
  dragging_ = nudging_ = false;
  number_ = compilation != nullptr ? numberAt(*compilation, offset) : std::nullopt;
  if (!number_) return false;
  value_ = number_->value;
  revision_ = frame.document.revision();
  frame.document.beginAdjusting(number_->span.begin, number_->span.end);
  return true;
}

bool NumberChanger::isCurrent(const Document& document) const {
  return number_ && document.adjusting() && document.revision() == revision_;
}

void NumberChanger::changeBy(Document& document, double amount) {
  value_ = std::clamp(value_ + amount, number_->min, number_->max);
  document.adjust(number_->textFor(value_));
  revision_ = document.revision();
}

void NumberChanger::nudge(const InputFrame& frame, int steps) {
  if (dragging_) return;
  if (!nudging_ || !isCurrent(frame.document)) nudging_ = start(frame, frame.document.selection().caret);
  if (nudging_) changeBy(frame.document, steps * number_->step);
}

bool NumberChanger::startDrag(const InputFrame& frame, uint32_t offset, float x) {
  x_ = x;
  dragging_ = start(frame, offset);
  return dragging_;
}

// Only the pointer's movement counts, so neither a modifier key nor the number's changing width makes it jump.
void NumberChanger::dragTo(Document& document, float x) {
  dragging_ = dragging_ && isCurrent(document);
  if (!dragging_ || x == x_) return;
  const ImGuiIO& io = ImGui::GetIO();
  const double speed = io.KeyShift ? 10 : io.KeyAlt ? 0.1 : 1;
  changeBy(document, (x - std::exchange(x_, x)) * number_->perPixel * speed);
}

void NumberChanger::cancelDrag(Document& document) {
  if (std::exchange(dragging_, false) && isCurrent(document)) document.revertAdjustment();
}

void NumberChanger::draw(const PaintFrame& frame, bool underFinger) const {
  if (!(dragging_ || nudging_) || !isCurrent(frame.document)) return;
  const Viewport& viewport = frame.viewport;
  const Palette& colors = frame.theme.colors;
  const Selection digits = frame.document.adjusted();
  const std::vector<ImRect> boxes = viewport.boxesOf({digits.begin(), digits.end()});
  if (boxes.empty() || !viewport.grid.bounds.Contains(boxes.front().GetCenter())) return;
  ImRect box = boxes.front();
  box.Expand({2, 0});
  ImGui::GetWindowDrawList()->AddRect(box.Min, box.Max, colors.accent, 4, 0, 1.5F);
  underFinger = underFinger && dragging_;
  if (number_->name.empty() && !underFinger) return;

  const std::string words = number_->name + (number_->name.empty() ? "" : " ") + formatNumber(number_->nearest(value_));
  const ImVec2 padding(9, 5);
  const ImVec2 size = textSize(words) + padding * 2;
  const float gap = underFinger ? 22 : 4;
  const ImVec2 at = ImFloor(ImMax(
      {4, 4}, ImMin(ImVec2(box.Min.x, box.Min.y - gap - size.y), ImGui::GetIO().DisplaySize - size - ImVec2(4, 4))));
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  paintCard(list, colors, {at, at + size});
  drawWrapped(list, at + padding, words, 0, colors.text);
}

}  // namespace turtle::ui::editing
