#include "shell/ui/editor/view/swatches.hpp"

#include <algorithm>
#include <cmath>

#include "shell/ui/editor/view/viewport.hpp"

namespace turtle::ui::editing {
namespace {

// A few brackets and a comma may come between a colour and its swatch.
constexpr size_t kMaxBytesBeforeSwatch = 4;
constexpr float kFingerSide = 32;

// The blank space soon after `offset` in its row, if there is any.
std::optional<ImRect> blankAfter(uint32_t offset, const Document& document, const Viewport& viewport) {
  const Layout& layout = viewport.layout;
  const uint32_t row = layout.rowOf(offset, /*upstream=*/true);
  const std::string_view rest = document.slice(offset, layout.rowSpan(row).end);
  const size_t begin = std::min(rest.find_first_of(" \t"), rest.size());
  if (begin > kMaxBytesBeforeSwatch) return std::nullopt;
  const auto xOf = [&](size_t at) {
    return viewport.columnX(layout.columnOf(row, offset + static_cast<uint32_t>(at)));
  };
  float right = viewport.grid.scrollbarLeft + 5;
  if (const size_t end = rest.find_first_not_of(" \t", begin); end != std::string_view::npos) {
    right = xOf(end);
  } else if (std::any_of(layout.notes().begin(), layout.notes().end(),
                         [&](const PlacedNote& note) { return note.row == row; })) {
    right = viewport.columnX(layout.noteColumn()) - kNotePadding;
  }
  return ImRect(xOf(begin), viewport.rowY(row), right, viewport.rowY(row + 1));
}

}  // namespace

void placeSwatches(std::span<Swatch> swatches, const Document& document, const Viewport& viewport) {
  const float side = std::round(viewport.grid.fontSize * 0.6F);
  for (Swatch& swatch : swatches) {
    const std::optional<ImRect> blank = blankAfter(swatch.span.end, document, viewport);
    if (!blank || blank->GetWidth() < side / 2) {
      const std::vector<ImRect> boxes = viewport.boxesOf(swatch.span);
      const ImRect text = boxes.empty() ? ImRect() : boxes.back();
      swatch.box = {text.Min.x, text.Max.y - 4, text.Max.x, text.Max.y};
      swatch.reach = {text.Min.x, text.GetCenter().y, text.Max.x, text.Max.y + side / 2};
      continue;
    }
    const float width = std::min(side, blank->GetWidth() - 2);
    const ImVec2 corner(blank->Min.x + std::min(5.0F, std::floor((blank->GetWidth() - width) / 2)),
                        blank->Min.y + std::floor((blank->GetHeight() - side) / 2));
    swatch.box = {corner, corner + ImVec2(width, side)};
    // It grows away from the colour's text, where a tap must still place the caret.
    const float reach = std::clamp(blank->GetWidth(), kFingerSide * 0.75F, kFingerSide);
    const float left = blank->Min.x + std::min(2.0F, (blank->GetWidth() - reach) / 2);
    const float middle = blank->GetCenter().y;
    swatch.reach = {left, middle - kFingerSide / 2, left + reach, middle + kFingerSide / 2};
  }
}

void paintSwatch(ImDrawList& list, const Palette& colors, const Swatch& swatch) {
  constexpr float kRounding = 2.5F;
  const ImRect& box = swatch.box;
  if (swatch.color.a < 255) {
    // A chequer shows through.
    list.AddRectFilled(box.Min, box.Max, IM_COL32_WHITE, kRounding);
    list.AddRectFilled(box.Min, box.GetCenter(), IM_COL32(170, 170, 170, 255), kRounding,
                       ImDrawFlags_RoundCornersTopLeft);
    list.AddRectFilled(box.GetCenter(), box.Max, IM_COL32(170, 170, 170, 255), kRounding,
                       ImDrawFlags_RoundCornersBottomRight);
  }
  list.AddRectFilled(box.Min, box.Max, toImColor(swatch.color), kRounding);
  list.AddRect(box.Min, box.Max, withAlpha(colors.text, 0.4F), kRounding);
}

}  // namespace turtle::ui::editing
