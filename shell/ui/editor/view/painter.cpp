#include "shell/ui/editor/view/painter.hpp"

#include <algorithm>
#include <cmath>

#include "shell/ui/editor/view/gutter.hpp"
#include "shell/ui/look/device_font.hpp"
#include "shell/ui/look/mixed_text.hpp"
#include "shell/ui/text/movement.hpp"

namespace turtle::ui::editing {
namespace {

constexpr char32_t kReplacementCharacter = 0xFFFD;

void paintInvisible(const PaintFrame& frame, ImDrawList& list, ImVec2 corner, float width) {
  const Grid& grid = frame.viewport.grid;
  const ImVec2 centre = corner + ImVec2(width, grid.rowHeight) / 2;
  const ImVec2 half(width / 2 - 0.5F, grid.fontSize * 0.36F);
  list.AddRectFilled(centre - half, centre + half, withAlpha(frame.theme.colors.warning, 0.22F), 2);
  list.AddCircleFilled(centre, grid.cell * 0.18F, frame.theme.colors.warning);
}

// `colorAt` is asked for rising offsets in `row`.
template <class ColorAt>
void paintRow(const PaintFrame& frame, ImDrawList& list, ImVec2 corner, std::string_view row, const ColorAt& colorAt) {
  const Grid& grid = frame.viewport.grid;
  const ImFont& font = frame.theme.code != nullptr ? *frame.theme.code : *ImGui::GetFont();
  const float shrink = grid.fontSize / font.FontSize;
  // ImGui rounds a font's ascent up by a pixel.
  const float top =
      corner.y + (std::round((grid.rowHeight - grid.fontSize) / 2 * frame.theme.scale) - 1) / frame.theme.scale;
  const auto at = [&](uint32_t column) { return ImVec2(corner.x + static_cast<float>(column) * grid.cell, top); };
  if (isPlainAscii(row) && row.find('\x7F') == std::string_view::npos) {
    for (uint32_t column = 0; column < row.size(); ++column) {
      if (row[column] != ' ') drawGlyph(list, at(column), *font.FindGlyph(row[column]), shrink, colorAt(column));
    }
    return;
  }
  DeviceFont* device = DeviceFont::current();
  for (const Piece& piece : piecesToDraw(row)) {
    const char32_t code = soleCodePoint(row, piece);
    const ImVec2 place = at(piece.column);
    const float width = static_cast<float>(piece.cells) * grid.cell;
    const ImU32 color = colorAt(piece.span.begin);
    if (row[piece.span.begin] == '\t') continue;
    if (!invisibleName(characterAt(row, piece.span.begin)).empty()) {
      paintInvisible(frame, list, {place.x, corner.y}, width);
    } else if (const ImFontGlyph* glyph = findGlyph(font, code)) {
      drawGlyph(list, place, *glyph, shrink, color);
    } else if (device == nullptr || !device->draw(list, place, {font, row, piece, width}, color)) {
      for (uint32_t cell = 0; cell < (piece.isWord ? piece.cells : 1); ++cell) {
        drawGlyph(list, at(piece.column + cell), *font.FindGlyph(kReplacementCharacter), shrink, color);
      }
    }
  }
}

class Painter : PaintPass {
 public:
  using PaintPass::PaintPass;

  void paintAll() {
    list_.PushClipRect(grid_.bounds.Min, grid_.bounds.Max, true);
    paintBands();
    paintHighlights();
    paintText();
    for (const Swatch& swatch : viewport_.swatches) paintSwatch(list_, colors_, swatch);
    paintNotes();
    paintProblems();
    paintGutter(frame_, state_);
    paintCaret();
    paintScrollbar();
    list_.PopClipRect();
  }

 private:
  // Across the editor, over the span's rows and their notes.
  ImRect bandOf(Span span) const {
    uint32_t end = layout_.rowOf(span.end, span.end > span.begin) + 1;
    while (end < layout_.rowCount() && !layout_.hasText(end)) ++end;
    const auto y = [&](uint32_t row) {
      return std::clamp(viewport_.rowY(row), grid_.bounds.Min.y - 2, grid_.bounds.Max.y + 2);
    };
    return {grid_.bounds.Min.x, y(layout_.rowOf(span.begin)), grid_.bounds.Max.x, y(end)};
  }

  void paintBands() {
    if (state_.focused && document_.selection().empty()) {
      const Position caret = viewport_.caret();
      const uint32_t start = layout_.rowSpan(layout_.rowOf(caret.offset, caret.upstream)).begin;
      const ImRect band = bandOf({start, start});
      list_.AddRectFilled(band.Min, band.Max, withAlpha(colors_.text, 0.04F));
    }
    // While paused, the step just taken has only the gutter's dot, unless it is what the user asked about.
    const Marks& marks = viewport_.marks;
    const bool showsCause = frame_.context.showsCause && marks.running;
    if (marks.next)
      paintStep(*marks.next, colors_.accentSoft, colors_.accent, showsCause ? 0 : frame_.context.atBreakpoint ? 2 : 1);
    if (showsCause) {
      paintStep(*marks.running, withAlpha(colors_.changed, 0.75F), colors_.warning, 1);
    } else if (marks.running && !marks.next) {
      paintStep(*marks.running, colors_.accentSoft, colors_.accent, 0);
    }
  }

  // `outline` is the width of the lines above and below. A wider one goes with a stronger band.
  void paintStep(Span step, ImU32 fill, ImU32 edge, float outline) {
    const ImRect band = bandOf(step);
    list_.AddRectFilled(band.Min, band.Max, fill);
    if (outline > 1) list_.AddRectFilled(band.Min, band.Max, withAlpha(fill, 0.6F));
    list_.AddRectFilled(band.Min, {band.Min.x + 2 + outline, band.Max.y}, edge);
    if (outline > 0) {
      const ImU32 color = withAlpha(edge, outline / 2);
      list_.AddRectFilled({band.Min.x, band.Min.y + 1 - outline}, {band.Max.x, band.Min.y + 1}, color);
      list_.AddRectFilled({band.Min.x, band.Max.y - 1}, {band.Max.x, band.Max.y - 1 + outline}, color);
    }
    // The step's own text is marked only where its row holds other steps too.
    const Span rows{layout_.rowSpan(layout_.rowOf(step.begin)).begin,
                    layout_.rowSpan(layout_.rowOf(step.end, step.end > step.begin)).end};
    const bool shared = std::any_of(state_.tokens.begin(), state_.tokens.end(), [&](const Token& token) {
      const bool code = token.kind != TokenKind::Comment && token.kind != TokenKind::Punctuation;
      return code && rows.contains(token.begin) && !step.contains(token.begin);
    });
    if (!shared) return;
    for (const ImRect& box : viewport_.boxesOf(step)) {
      list_.AddRectFilled(box.Min + ImVec2(-1.5F, 1), box.Max + ImVec2(1.5F, -1), withAlpha(edge, 0.16F), 3);
      list_.AddRect(box.Min + ImVec2(-1.5F, 1), box.Max + ImVec2(1.5F, -1), withAlpha(edge, 0.7F), 3);
    }
  }

  void paintHighlights() {
    if (state_.search != nullptr) {
      const auto length = static_cast<uint32_t>(state_.search->query.size());
      const std::string_view text = document_.slice(0, visible_.end + length);
      for (auto match = state_.search->find(text, visible_.begin - std::min(visible_.begin, length)); match;
           match = state_.search->find(text, match->end)) {
        const bool current = Selection{match->begin, match->end} == document_.selection();
        for (const ImRect& box : viewport_.boxesOf(*match)) {
          list_.AddRectFilled(box.Min + ImVec2(0, 1), box.Max - ImVec2(0, 1), colors_.changed, 2);
          if (current) list_.AddRect(box.Min - ImVec2(1, 0), box.Max + ImVec2(1, 0), colors_.warning, 3);
        }
      }
    }
    const Selection selection = document_.selection();
    if (!selection.empty()) {
      if (state_.search != nullptr && !state_.focused && state_.search->isSelected(document_)) return;
      const ImU32 color = state_.focused ? colors_.selection : withAlpha(colors_.muted, 0.22F);
      for (const ImRect& box : viewport_.boxesOf({selection.begin(), selection.end()}, /*lineEnds=*/true)) {
        list_.AddRectFilled(box.Min, box.Max, color);
      }
    } else if (const auto pair = state_.focused ? matchBrackets(document_.text(), selection.caret) : std::nullopt) {
      for (const uint32_t bracket : {pair->open, pair->close}) {
        for (const ImRect& box : viewport_.boxesOf({bracket, bracket + 1})) {
          list_.AddRectFilled(box.Min + ImVec2(0, 1), box.Max - ImVec2(0, 1), withAlpha(colors_.muted, 0.28F), 2);
        }
      }
    }
  }

  void paintText() {
    if (document_.size() == 0 && state_.composition.empty()) paintHint();
    auto token = state_.tokens.begin();
    for (uint32_t row = firstRow_; row < endRow_; ++row) {
      if (!layout_.hasText(row)) continue;
      const Span span = layout_.rowSpan(row);
      const bool neverRan = frame_.context.showsCounts && runCount(frame_, document_.lineOf(span.begin)) == uint64_t{0};
      const auto colorAt = [&](uint32_t offset) {
        offset += span.begin;
        while (token != state_.tokens.end() && token->end <= offset) ++token;
        const bool coloured = token != state_.tokens.end() && token->begin <= offset;
        return neverRan ? colors_.token(TokenKind::Comment) : colors_.token(coloured ? token->kind : TokenKind::Plain);
      };
      paintRow(frame_, list_, {viewport_.columnX(layout_.firstColumn(row)), viewport_.rowY(row)},
               document_.slice(span.begin, span.end), colorAt);
    }
  }

  void paintHint() {
    const char* hint = frame_.context.readonly
                           ? "This program is empty."
                           : "Type a program here, or open an example. Suggestions appear as you type.";
    const ImVec2 corner(grid_.textLeft + 4, viewport_.rowY(0) + (grid_.rowHeight - ImGui::GetFontSize()) / 2);
    list_.AddText(nullptr, 0, corner, colors_.faint, hint, nullptr, grid_.scrollbarLeft - corner.x);
  }

  void paintNotes() {
    const std::optional<Span> step = viewport_.marks.next ? viewport_.marks.next : viewport_.marks.running;
    for (const PlacedNote& note : layout_.notes()) {
      if (note.row < firstRow_ || note.row >= endRow_) continue;
      const ImVec2 corner(viewport_.columnX(layout_.noteColumn()), viewport_.rowY(note.row));
      const ImVec2 size(static_cast<float>(cellsOf(note.text)) * grid_.cell, grid_.rowHeight);
      const bool highlighted = step && note.command.contains(step->begin);
      list_.AddRectFilled(corner + ImVec2(-kNotePadding, 2), corner + size + ImVec2(kNotePadding, -2),
                          withAlpha(colors_.muted, 0.09F), 4);
      paintCells(frame_, list_, corner, note.text, highlighted ? colors_.text : colors_.muted);
    }
  }

  void paintProblems() {
    constexpr float kWave = 2.5F;
    for (const Marks::Problem& problem : viewport_.marks.problems) {
      for (const ImRect& box : viewport_.boxesOf(problem.span)) {
        const auto turns = static_cast<int>(std::max(box.GetWidth(), grid_.cell) / kWave);
        for (int turn = 0; turn <= turns; ++turn) {
          list_.PathLineTo({box.Min.x + static_cast<float>(turn) * kWave, box.Max.y - (turn % 2 == 0 ? 1.0F : 3.2F)});
        }
        list_.PathStroke(problem.color(colors_), ImDrawFlags_None, 1.2F);
      }
    }
  }

  void paintCaret() {
    if (!state_.focused) return;
    ImVec2 corner = viewport_.pointOf(viewport_.caret());
    if (!state_.composition.empty()) {
      const ImVec2 size(static_cast<float>(cellsOf(state_.composition)) * grid_.cell, grid_.rowHeight);
      corner.x = std::max(grid_.textLeft, std::min(corner.x, grid_.scrollbarLeft - size.x));
      list_.AddRectFilled(corner, corner + size, colors_.surface);
      paintCells(frame_, list_, corner, state_.composition, colors_.text);
      list_.AddRectFilled(corner + ImVec2(0, size.y - 2), corner + size - ImVec2(0, 1), colors_.text);
      corner.x += size.x;
    }
    list_.AddRectFilled(corner + ImVec2(-1, 1), corner + ImVec2(1, grid_.rowHeight - 1),
                        frame_.context.readonly ? colors_.faint : colors_.accent);
    if (state_.pointer.usedFinger && !document_.selection().empty()) {
      list_.AddCircleFilled(viewport_.startHandle(), 6, colors_.accent);
      list_.AddCircleFilled(viewport_.endHandle(), 6, colors_.accent);
    }
  }

  void paintScrollbar() {
    const auto thumb = viewport_.scrollThumb();
    if (!thumb) return;
    const bool highlighted = state_.pointer.onScrollbar;
    list_.AddRectFilled({thumb->Max.x - (highlighted ? 11.0F : 9.0F), thumb->Min.y + 3}, thumb->Max - ImVec2(3, 3),
                        withAlpha(colors_.muted, highlighted ? 0.6F : 0.32F), 4);
    for (const Marks::Problem& problem : viewport_.marks.problems) {
      const float share =
          (static_cast<float>(layout_.rowOf(problem.span.begin)) + 0.5F) / static_cast<float>(layout_.rowCount());
      const ImVec2 corner(thumb->Max.x - 10, ImLerp(grid_.bounds.Min.y + 2, grid_.bounds.Max.y - 4, share));
      list_.AddRectFilled(corner, corner + ImVec2(8, 2), problem.color(colors_));
    }
  }
};

}  // namespace

void paintCard(ImDrawList& list, const Palette& colors, const ImRect& box) {
  constexpr float kRounding = 8;
  for (const float spread : {1.0F, 3.0F, 6.0F}) {
    list.AddRectFilled(box.Min + ImVec2(-spread, 2 - spread), box.Max + ImVec2(spread, 2 + spread),
                       IM_COL32(0, 0, 0, 9), kRounding + spread);
  }
  list.AddRectFilled(box.Min, box.Max, colors.raised, kRounding);
  list.AddRect(box.Min, box.Max, colors.border, kRounding);
}

void paintCells(const PaintFrame& frame, ImDrawList& list, ImVec2 corner, std::string_view text, ImU32 color) {
  paintRow(frame, list, corner, text, [color](uint32_t /*offset*/) { return color; });
}

void paint(const PaintFrame& frame, const PaintState& state) { Painter(frame, state).paintAll(); }

}  // namespace turtle::ui::editing
