#include "shell/ui/look/theme.hpp"

#include <cassert>
#include <cmath>

#include "shell/ui/resources.hpp"

namespace turtle::ui {
namespace {

constexpr ImU32 rgb(uint32_t hex, uint32_t alpha = 255) {
  return IM_COL32(hex >> 16, (hex >> 8) & 255, hex & 255, alpha);
}

// Text colours keep a contrast of 4.5 or more on `surface`.
constexpr Palette kLight{
    .window = rgb(0xF4F6F5),
    .surface = rgb(0xFFFFFF),
    .raised = rgb(0xFFFFFF),
    .pictureBackground = rgb(0xE6EAE8),
    .field = rgb(0xE9EDEB),
    .hover = rgb(0x10241C, 20),
    .border = rgb(0xD5DCD8),
    .text = rgb(0x1B2622),
    .muted = rgb(0x56645E),
    .faint = rgb(0x8B9892),
    .accent = rgb(0x0B7F5B),
    .onAccent = rgb(0xFFFFFF),
    .accentSoft = rgb(0x10A574, 38),
    .selection = rgb(0x3B82F6, 60),
    .changed = rgb(0xF5B400, 80),
    .error = rgb(0xCC2F3B),
    .warning = rgb(0xA36200),
    .tokens = {rgb(0x1B2622), rgb(0x697771), rgb(0x0A62B8), rgb(0x9333B8), rgb(0xB4500B), rgb(0x1B7A36), rgb(0x0A7480),
               rgb(0xB82C6B), rgb(0x56645E)},
    .series = {rgb(0x9333B8), rgb(0x0A62B8), rgb(0xB4500B), rgb(0x1B7A36), rgb(0xB82C6B), rgb(0x0A7480)},
};

constexpr Palette kDark{
    .window = rgb(0x1C2225),
    .surface = rgb(0x151A1D),
    .raised = rgb(0x252D31),
    .pictureBackground = rgb(0x252C30),
    .field = rgb(0x313B40),
    .hover = rgb(0xFFFFFF, 22),
    .border = rgb(0x364146),
    .text = rgb(0xE4EBE8),
    .muted = rgb(0xA0AEA9),
    .faint = rgb(0x6B7975),
    .accent = rgb(0x3DD6A0),
    .onAccent = rgb(0x06261B),
    .accentSoft = rgb(0x3DD6A0, 38),
    .selection = rgb(0x5B9DFF, 80),
    .changed = rgb(0xF5B400, 70),
    .error = rgb(0xFF7580),
    .warning = rgb(0xF2BB54),
    .tokens = {rgb(0xE4EBE8), rgb(0x83928D), rgb(0x74B8FF), rgb(0xD39BFA), rgb(0xFFB070), rgb(0x93DB87), rgb(0x62D5DE),
               rgb(0xFF94BE), rgb(0xA0AEA9)},
    .series = {rgb(0xD39BFA), rgb(0x74B8FF), rgb(0xFFB070), rgb(0x93DB87), rgb(0xFF94BE), rgb(0x62D5DE)},
};

constexpr float kTextSize = 14;
constexpr float kPaneMonoSize = 13;
// ImGui sizes a font by its line, not by its em.
constexpr float kUiLinePerEm = 1.21F;
constexpr float kMonoLinePerEm = 1.32F;

// Pairs of first and last character, which cover all that the subset fonts contain.
constexpr std::array<ImWchar, 7> kGlyphRanges{0x20, 0x52F, 0x2000, 0x27FF, 0xFFFD, 0xFFFD, 0};

ImFont* addFont(std::string_view path, float pixels, bool snap) {
  const std::string_view bytes = resource(path);
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.PixelSnapH = snap;
  config.OversampleH = 1;
  config.OversampleV = 1;
  config.RasterizerMultiply = 1.15F;  // unhinted stems look thin without it
  return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(bytes.data()), static_cast<int>(bytes.size()),
                                                    std::round(pixels), &config, kGlyphRanges.data());
}

void applyMetrics(ImGuiStyle& style, const Theme& theme) {
  style.WindowPadding = {12, 10};
  style.FramePadding = {10, std::floor((theme.controlHeight() - kTextSize * kUiLinePerEm) / 2)};
  style.ItemSpacing = {6, 6};
  style.CellPadding = {6, 3};
  style.WindowMinSize = {1, 1};
  style.WindowBorderSize = 1;
  style.PopupBorderSize = 1;
  style.WindowRounding = 8;
  style.PopupRounding = 8;
  style.FrameRounding = 6;
  style.ScrollbarSize = 11;
  style.ScrollbarRounding = 6;
  style.HoverDelayNormal = 0.45F;
  style.AntiAliasedLinesUseTex = false;  // the baked lines blur when a point is not one pixel
}

}  // namespace

void applyTheme(Theme& theme, bool dark) {
  theme.dark = dark;
  theme.colors = dark ? kDark : kLight;
  const Palette& colors = theme.colors;

  ImGuiStyle& style = ImGui::GetStyle();
  applyMetrics(style, theme);
  const auto paint = [&](ImU32 color, std::initializer_list<ImGuiCol> uses) {
    for (const ImGuiCol use : uses) style.Colors[use] = ImGui::ColorConvertU32ToFloat4(color);
  };
  paint(colors.text, {ImGuiCol_Text});
  paint(colors.faint, {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive});
  paint(colors.raised, {ImGuiCol_WindowBg, ImGuiCol_PopupBg});
  paint(0, {ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg, ImGuiCol_BorderShadow});
  paint(colors.border, {ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_TableBorderLight, ImGuiCol_TableBorderStrong});
  paint(withAlpha(colors.faint, 0.5F), {ImGuiCol_ScrollbarGrab});
  paint(colors.field, {ImGuiCol_FrameBg, ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_Button});
  paint(colors.hover, {ImGuiCol_HeaderHovered, ImGuiCol_HeaderActive, ImGuiCol_ButtonHovered, ImGuiCol_ButtonActive});
  paint(colors.accentSoft, {ImGuiCol_Header});
  paint(colors.selection, {ImGuiCol_TextSelectedBg});
  paint(colors.accent, {ImGuiCol_CheckMark, ImGuiCol_NavHighlight});
}

void loadFonts(Theme& theme, float scale, float codeSize) {
  ImGuiIO& io = ImGui::GetIO();
  assert(!io.Fonts->Locked && "call between frames");
  io.Fonts->Clear();
  io.Fonts->Flags |= ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoBakedLines;
  io.FontGlobalScale = 1 / scale;
  theme.scale = scale;
  // At low densities whole-pixel advances space a proportional font unevenly.
  const bool snapText = scale >= 2;
  theme.text = addFont("fonts/ui.ttf", kTextSize * kUiLinePerEm * scale, snapText);
  theme.bold = addFont("fonts/ui-bold.ttf", kTextSize * kUiLinePerEm * scale, snapText);
  theme.mono = addFont("fonts/mono.ttf", kPaneMonoSize * kMonoLinePerEm * scale, true);
  theme.code = addFont("fonts/mono.ttf", codeSize * kMonoLinePerEm * scale, true);
  io.Fonts->Build();
}

ImU32 withAlpha(ImU32 color, float alpha) {
  assert(alpha >= 0 && alpha <= 1);
  const auto scaled = static_cast<ImU32>(static_cast<float>(color >> IM_COL32_A_SHIFT) * alpha);
  return (color & ~IM_COL32_A_MASK) | (scaled << IM_COL32_A_SHIFT);
}

}  // namespace turtle::ui
