// A MixedText lays out words that ImGui's current font cannot draw alone. It takes the missing pieces from the
// DeviceFont, and puts Arabic and Hebrew in their order.
#pragma once

#include <imgui.h>

#include <string_view>
#include <vector>

#include "shell/ui/text/characters.hpp"

namespace turtle::ui {

// Null if the font lacks it.
inline const ImFontGlyph* findGlyph(const ImFont& font, char32_t code) {
  return code != 0 && code <= IM_UNICODE_CODEPOINT_MAX ? font.FindGlyphNoFallback(static_cast<ImWchar>(code)) : nullptr;
}

// `shrink` turns the font's pixels into points.
inline void drawGlyph(ImDrawList& list, ImVec2 corner, const ImFontGlyph& glyph, float shrink, ImU32 color) {
  if (!glyph.Visible) return;
  list.PrimReserve(6, 4);
  list.PrimRectUV(corner + ImVec2(glyph.X0, glyph.Y0) * shrink, corner + ImVec2(glyph.X1, glyph.Y1) * shrink,
                  {glyph.U0, glyph.V0}, {glyph.U1, glyph.V1}, color);
}

class MixedText {
 public:
  // Otherwise ImGui's own text serves.
  static bool isNeededFor(std::string_view words);

  // `words` must outlive it. Lines end at LF, and at `wrapWidth` if that is positive.
  explicit MixedText(std::string_view words, float wrapWidth = 0);

  ImVec2 size() const { return size_; }
  void draw(ImDrawList& list, ImVec2 corner, ImU32 color) const;

  // The rest is for one line: how many bytes fit in a width, where a caret stands, and which offset is nearest.
  size_t fittingBytes(float width) const;
  float caretX(uint32_t offset) const;
  uint32_t offsetAt(float x) const;
  // Fills the background of a part of it.
  void highlight(ImDrawList& list, ImVec2 corner, Span span, ImU32 color) const;

 private:
  struct Placed {
    editing::Piece piece;
    char32_t code = 0;  // in ImGui's font; 0 for the device's
    float width = 0;
    ImVec2 corner;

    float xOf(uint32_t offset) const;  // an offset outside it gives its nearer end
  };

  void addParagraph(uint32_t begin, uint32_t end, float wrapWidth);
  void placeLine(size_t first, size_t end);

  std::string_view words_;
  std::vector<Placed> pieces_;  // in the order of the text
  ImVec2 size_;
};

}  // namespace turtle::ui
