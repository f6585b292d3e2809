// A Theme holds the interface's colours, fonts and sizes, in a light and a dark version.
#pragma once

#include <imgui.h>

#include <array>

#include "core/languages/common/language.hpp"

namespace turtle::ui {

struct Palette {
  ImU32 window;             // the toolbar and the gaps
  ImU32 surface;            // the editor and the panes
  ImU32 raised;             // menus, dialogs and tooltips
  ImU32 pictureBackground;  // around the picture
  ImU32 field;              // inputs and quiet buttons
  ImU32 hover;              // translucent
  ImU32 border;
  ImU32 text;
  ImU32 muted;  // secondary text
  ImU32 faint;  // line numbers, unused bits, disabled controls
  ImU32 accent;
  ImU32 onAccent;
  ImU32 accentSoft;  // translucent: the running line, a chosen row
  ImU32 selection;   // translucent
  ImU32 changed;     // translucent: what the last step changed, and search matches
  ImU32 error;       // breakpoints too
  ImU32 warning;
  std::array<ImU32, 9> tokens;  // by TokenKind
  std::array<ImU32, 6> series;  // to tell things apart, such as bit fields

  ImU32 token(TokenKind kind) const { return tokens[static_cast<size_t>(kind)]; }
};

struct Theme {
  Palette colors{};
  bool dark = false;
  bool touch = false;
  bool mac = false;
  bool reducedMotion = false;
  float scale = 1;  // device pixels in a point

  // Measure with ImGui::PushFont() and ImGui::GetFontSize(): a font's own FontSize is in device pixels.
  ImFont* text = nullptr;
  ImFont* bold = nullptr;
  ImFont* mono = nullptr;  // for panes
  ImFont* code = nullptr;  // for the editor, at the size the user chose

  float controlHeight() const { return touch ? 44.0F : 32.0F; }
};

// Chooses the palette and sets ImGui's style to match.
void applyTheme(Theme& theme, bool dark);

// Rebuilds ImGui's font atlas.
void loadFonts(Theme& theme, float scale, float codeSize);

// Gives curves a soft edge of one device pixel, not one point. ImGui forgets it with each frame.
inline void sharpenCurves(ImDrawList& list) { list._FringeScale = ImGui::GetIO().FontGlobalScale; }

inline ImU32 toImColor(Color color) { return IM_COL32(color.r, color.g, color.b, color.a); }

// Multiplies the colour's alpha.
ImU32 withAlpha(ImU32 color, float alpha);

}  // namespace turtle::ui
