// The bar over the picture.
#include "core/source/text.hpp"
#include "shell/ui/panels/bars/bars.hpp"

namespace turtle::ui {

void drawPictureBar(const Look& look, Actions& actions, const PictureView& picture, const Options& options,
                    const ImRect& area) {
  const Theme& theme = look.theme;
  const Camera& camera = picture.camera();
  beginBar(theme, area);
  const float top = ImGui::GetCursorScreenPos().y;
  const float middle = area.GetCenter().y;
  constexpr float kGap = 2;
  constexpr float kZoomLabelWidth = 56;
  constexpr float kLeastAboutWidth = 100;
  const float right = area.Max.x - kBarPadding - 3 * theme.controlHeight() - kZoomLabelWidth - kGap;

  std::string about = formatNumber(camera.world().width) + " × " + formatNumber(camera.world().height);
  for (const Option& option : options.items()) {
    if (option.key != "size") about += "   " + printable(option.key + '=' + option.value);
  }
  // These two come and go, so they are on the left, where they move nothing else.
  float aboutRight = right;
  const auto drawAtLeft = [&](ActionId id, const Button& spec) {
    aboutRight -= buttonWidth(look, spec) + kGap;
    ImGui::SetCursorScreenPos({aboutRight, top});
    actions.drawButton(id, spec);
  };
  if (!camera.fitted()) drawAtLeft(ActionId::Fit, actions.buttonFor(ActionId::Fit));
  Button finished = actions.buttonFor(ActionId::DownloadFinished);
  finished.showLabel = true;
  if (actions.downloadStep() && aboutRight - area.Min.x - buttonWidth(look, finished) > kLeastAboutWidth) {
    drawAtLeft(ActionId::DownloadFinished, finished);
  }
  drawLabel(about + "      " + picture.coordinates(), area.Min.x + 14, middle, theme.colors.muted, aboutRight);

  ImGui::SetCursorScreenPos({right, top});
  actions.drawButton(ActionId::ZoomOut);
  const std::string zoom = camera.zoom() < 0.005 ? "<1%" : formatNumber(camera.zoom() * 100, 0) + '%';
  drawLabel(zoom, ImGui::GetItemRectMax().x + (kZoomLabelWidth - textSize(zoom).x) / 2, middle, theme.colors.muted);
  float gap = kZoomLabelWidth;
  for (const ActionId id : {ActionId::ZoomIn, ActionId::Locate}) {
    ImGui::SameLine(0, std::exchange(gap, kGap));
    actions.drawButton(id);
  }
}

}  // namespace turtle::ui
