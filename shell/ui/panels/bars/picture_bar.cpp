#include "core/source/text.hpp"
#include "shell/ui/panels/actions.hpp"
#include "shell/ui/panels/bars/bars.hpp"

namespace turtle::ui {

void drawPictureBar(Screen& screen, const ImRect& area) {
  const Theme& theme = screen.look.theme;
  const Camera& camera = screen.picture.camera();
  beginBar(theme, area);
  const float top = ImGui::GetCursorScreenPos().y;
  const float middle = area.GetCenter().y;
  constexpr float kGap = 2;
  constexpr float kZoomLabelWidth = 56;
  const float right = area.Max.x - kBarPadding - 4 * theme.controlHeight() - kZoomLabelWidth - 2 * kGap;

  std::string about = formatNumber(camera.world().width) + " × " + formatNumber(camera.world().height);
  for (const Option& option : screen.session.options().items()) {
    if (option.key != "size") about += "   " + printable(option.key + '=' + option.value);
  }
  drawLabel(about + "      " + screen.picture.coordinates(), area.Min.x + 14, middle, theme.colors.muted, right);

  ImGui::SetCursorScreenPos({right, top});
  actionButton(screen, buttonFor(screen, "zoom-out"));
  const std::string zoom = camera.zoom() < 0.005 ? "<1%" : formatNumber(camera.zoom() * 100, 0) + '%';
  drawLabel(zoom, ImGui::GetItemRectMax().x + (kZoomLabelWidth - textSize(zoom).x) / 2, middle, theme.colors.muted);
  float gap = kZoomLabelWidth;
  for (const std::string_view id : {"zoom-in", "fit", "locate"}) {
    ImGui::SameLine(0, std::exchange(gap, kGap));
    actionButton(screen, buttonFor(screen, id));
  }
}

}  // namespace turtle::ui
