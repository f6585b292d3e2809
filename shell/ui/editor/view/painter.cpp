#include "shell/ui/editor/view/painter.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/source/text.hpp"
#include "shell/ui/text/movement.hpp"

namespace turtle::ui::editing {
namespace {

constexpr char32_t kReplacementCharacter = 0xFFFD;

void paintCharacter(const PaintFrame& frame, ImDrawList& list, ImVec2 corner, char32_t character, ImU32 color) {
  if (character == ' ' || character == '\t') return;
  const Grid& grid = frame.viewport.grid;
  const Theme& theme = frame.theme;
  if ((character < ' ' || character > '~') && !invisibleName(character).empty()) {
    const ImVec2 centre = corner + ImVec2(grid.cell, grid.rowHeight) / 2;
    const ImVec2 half(grid.cell / 2 - 0.5F, grid.fontSize * 0.36F);
    list.AddRectFilled(centre - half, centre + half, withAlpha(theme.colors.warning, 0.22F), 2);
    list.AddCircleFilled(centre, grid.cell * 0.18F, theme.colors.warning);
    return;
  }
  const ImFont& font = theme.code != nullptr ? *theme.code : *ImGui::GetFont();
  const ImFontGlyph* glyph =
      character <= IM_UNICODE_CODEPOINT_MAX ? font.FindGlyphNoFallback(static_cast<ImWchar>(character)) : nullptr;
  if (glyph == nullptr) glyph = font.FindGlyph(kReplacementCharacter);
  const float shrink = grid.fontSize / font.FontSize;
  // ImGui rounds a font's ascent up by a pixel.
  corner.y += (std::round((grid.rowHeight - grid.fontSize) / 2 * theme.scale) - 1) / theme.scale;
  list.PrimReserve(6, 4);
  list.PrimRectUV(corner + ImVec2(glyph->X0, glyph->Y0) * shrink, corner + ImVec2(glyph->X1, glyph->Y1) * shrink,
                  {glyph->U0, glyph->V0}, {glyph->U1, glyph->V1}, color);
}

class Painter {
 public:
  Painter(const PaintFrame& frame, const PaintState& state)
      : frame_(frame),
        state_(state),
        document_(frame.document),
        viewport_(frame.viewport),
        grid_(viewport_.grid),
        layout_(viewport_.layout),
        colors_(frame.theme.colors),
        list_(*ImGui::GetWindowDrawList()),
        firstRow_(viewport_.firstRow()),
        endRow_(viewport_.endRow()),
        visible_(viewport_.visibleSpan()) {}

  void paintAll() {
    list_.PushClipRect(grid_.bounds.Min, grid_.bounds.Max, true);
    paintBands();
    paintHighlights();
    paintText();
    paintNotes();
    paintProblems();
    paintGutter();
    paintCaret();
    paintScrollbar();
    list_.PopClipRect();
  }

 private:
  // One box for each visible row that the span touches. With `lineEnds`, an LF takes half a cell.
  const std::vector<ImRect>& boxesOf(Span span, bool lineEnds = false) {
    boxes_.clear();
    if (span.end < visible_.begin || span.begin > visible_.end) return boxes_;
    const uint32_t end = std::min(endRow_, layout_.rowOf(span.end, span.end > span.begin) + 1);
    for (uint32_t row = std::max(firstRow_, layout_.rowOf(span.begin)); row < end; ++row) {
      if (!layout_.hasText(row)) continue;
      const Span text = layout_.rowSpan(row);
      if (span.end == text.begin && span.end > span.begin) break;
      const float left = viewport_.columnX(layout_.columnOf(row, std::max(span.begin, text.begin)));
      float right = viewport_.columnX(layout_.columnOf(row, std::min(span.end, text.end)));
      if (lineEnds && span.end > text.end && document_.text()[text.end] == '\n') right += grid_.cell / 2;
      boxes_.emplace_back(left, viewport_.rowY(row), right, viewport_.rowY(row + 1));
    }
    return boxes_;
  }

  void fillBand(Span span, ImU32 color, ImU32 edge = 0) {
    uint32_t end = layout_.rowOf(span.end, span.end > span.begin) + 1;
    while (end < layout_.rowCount() && !layout_.hasText(end)) ++end;
    const uint32_t first = std::max(firstRow_, layout_.rowOf(span.begin));
    end = std::min(end, endRow_);
    if (first >= end) return;
    const ImVec2 corner(grid_.bounds.Min.x, viewport_.rowY(first));
    list_.AddRectFilled(corner, {grid_.bounds.Max.x, viewport_.rowY(end)}, color);
    list_.AddRectFilled(corner, {corner.x + 2, viewport_.rowY(end)}, edge);
  }

  void paintBands() {
    if (state_.focused && document_.selection().empty()) {
      const Position caret = viewport_.caret();
      const uint32_t start = layout_.rowSpan(layout_.rowOf(caret.offset, caret.upstream)).begin;
      fillBand({start, start}, withAlpha(colors_.text, 0.04F));
    }
    const auto running = viewport_.marks.running;
    if (!running) return;
    fillBand(*running, colors_.accentSoft, colors_.accent);
    // The step's own text is marked only where its line holds other steps too.
    const uint32_t line = document_.lineOf(running->begin);
    const Span whole{document_.lineStart(line), document_.lineEnd(line)};
    const bool shared = whole.begin < visible_.begin || whole.end > visible_.end ||
                        std::any_of(state_.tokens.begin(), state_.tokens.end(), [&](const Token& token) {
                          const bool code = token.kind != TokenKind::Comment && token.kind != TokenKind::Punctuation;
                          return code && whole.contains(token.begin) && !running->contains(token.begin);
                        });
    if (!shared) return;
    for (const ImRect& box : boxesOf(*running)) {
      list_.AddRectFilled(box.Min + ImVec2(-1.5F, 1), box.Max + ImVec2(1.5F, -1), withAlpha(colors_.accent, 0.16F), 3);
      list_.AddRect(box.Min + ImVec2(-1.5F, 1), box.Max + ImVec2(1.5F, -1), withAlpha(colors_.accent, 0.7F), 3);
    }
  }

  void paintHighlights() {
    if (state_.search != nullptr) {
      const auto length = static_cast<uint32_t>(state_.search->query.size());
      const std::string_view text = document_.slice(0, visible_.end + length);
      for (auto match = state_.search->find(text, visible_.begin - std::min(visible_.begin, length)); match;
           match = state_.search->find(text, match->end)) {
        const bool current = Selection{match->begin, match->end} == document_.selection();
        for (const ImRect& box : boxesOf(*match)) {
          list_.AddRectFilled(box.Min + ImVec2(0, 1), box.Max - ImVec2(0, 1), colors_.changed, 2);
          if (current) list_.AddRect(box.Min - ImVec2(1, 0), box.Max + ImVec2(1, 0), colors_.warning, 3);
        }
      }
    }
    const Selection selection = document_.selection();
    if (!selection.empty()) {
      if (state_.search != nullptr && !state_.focused && state_.search->isSelected(document_)) return;
      const ImU32 color = state_.focused ? colors_.selection : withAlpha(colors_.muted, 0.22F);
      for (const ImRect& box : boxesOf({selection.begin(), selection.end()}, /*lineEnds=*/true)) {
        list_.AddRectFilled(box.Min, box.Max, color);
      }
    } else if (const auto pair = state_.focused ? matchBrackets(document_.text(), selection.caret) : std::nullopt) {
      for (const uint32_t bracket : {pair->open, pair->close}) {
        for (const ImRect& box : boxesOf({bracket, bracket + 1})) {
          list_.AddRectFilled(box.Min + ImVec2(0, 1), box.Max - ImVec2(0, 1), withAlpha(colors_.muted, 0.28F), 2);
        }
      }
    }
  }

  void paintText() {
    if (document_.size() == 0 && state_.composition.empty()) paintHint();
    const std::string_view text = document_.text();
    auto token = state_.tokens.begin();
    for (uint32_t row = firstRow_; row < endRow_; ++row) {
      if (!layout_.hasText(row)) continue;
      const Span span = layout_.rowSpan(row);
      const float y = viewport_.rowY(row);
      const uint32_t margin = layout_.firstColumn(row);
      uint32_t column = 0;
      for (size_t at = span.begin; at < span.end;) {
        while (token != state_.tokens.end() && token->end <= at) ++token;
        const bool coloured = token != state_.tokens.end() && token->begin <= at;
        const uint32_t next = cellAfter(text[at], column);
        paintCharacter(frame_, list_, {viewport_.columnX(margin + column), y}, readCharacter(text, at),
                       colors_.token(coloured ? token->kind : TokenKind::Plain));
        column = next;
      }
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
    const auto running = viewport_.marks.running;
    for (const PlacedNote& note : layout_.notes()) {
      if (note.row < firstRow_ || note.row >= endRow_) continue;
      const ImVec2 corner(viewport_.columnX(note.column), viewport_.rowY(note.row));
      const ImVec2 size(static_cast<float>(cellsOf(note.text)) * grid_.cell, grid_.rowHeight);
      const bool highlighted = running && note.command.contains(running->begin);
      list_.AddRectFilled(corner + ImVec2(-4, 2), corner + size + ImVec2(4, -2), withAlpha(colors_.muted, 0.09F), 4);
      paintCells(frame_, list_, corner, note.text, highlighted ? colors_.text : colors_.muted);
    }
  }

  void paintProblems() {
    constexpr float kWave = 2.5F;
    for (const Marks::Problem& problem : viewport_.marks.problems) {
      for (const ImRect& box : boxesOf(problem.span)) {
        const auto turns = static_cast<int>(std::max(box.GetWidth(), grid_.cell) / kWave);
        for (int turn = 0; turn <= turns; ++turn) {
          list_.PathLineTo({box.Min.x + static_cast<float>(turn) * kWave, box.Max.y - (turn % 2 == 0 ? 1.0F : 3.2F)});
        }
        list_.PathStroke(problem.color(colors_), ImDrawFlags_None, 1.2F);
      }
    }
  }

  void paintRightAligned(float right, uint32_t row, std::string_view text, ImU32 color) {
    paintCells(frame_, list_, {right - static_cast<float>(cellsOf(text)) * grid_.cell, viewport_.rowY(row)}, text,
               color);
  }

  ImU32 numberColor(uint32_t line) const {
    ImU32 color =
        state_.focused && line == document_.lineOf(document_.selection().caret) ? colors_.text : colors_.faint;
    for (const Marks::Problem& problem : viewport_.marks.problems) {
      const bool here =
          problem.span.begin >= document_.lineStart(line) && problem.span.begin <= document_.lineEnd(line);
      if (here && color != colors_.error) color = problem.color(colors_);
    }
    return color;
  }

  void paintGutter() {
    for (uint32_t row = firstRow_; row < endRow_; ++row) {
      const uint32_t begin = layout_.rowSpan(row).begin;
      const uint32_t line = document_.lineOf(begin);
      if (!layout_.hasText(row) || begin != document_.lineStart(line)) continue;
      paintRightAligned(grid_.numbersRight, row, std::to_string(line), numberColor(line));
      const bool set = document_.hasBreakpoint(line);
      if (set || line == state_.pointer.gutterLine) {
        list_.AddCircleFilled({grid_.breakpointX, viewport_.rowY(row) + grid_.rowHeight / 2}, 5,
                              set ? colors_.error : withAlpha(colors_.error, 0.35F));
      }
    }
    uint32_t lastRow = UINT32_MAX;
    for (const Annotation& annotation : layout_.annotations) {
      if (annotation.gutter.empty() || !visible_.contains(annotation.span.begin)) continue;
      const uint32_t row = layout_.rowOf(annotation.span.begin);
      if (std::exchange(lastRow, row) == row) continue;
      paintRightAligned(grid_.indicesRight, row, annotation.gutter, withAlpha(colors_.accent, 0.85F));
    }
    if (const auto next = viewport_.marks.next; next && visible_.contains(next->begin)) {
      const ImVec2 tip(grid_.gutterRight - 2, viewport_.rowY(layout_.rowOf(next->begin)) + grid_.rowHeight / 2);
      list_.AddTriangleFilled(tip, tip + ImVec2(-7, 4.5F), tip + ImVec2(-7, -4.5F), colors_.accent);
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

  const PaintFrame& frame_;
  const PaintState& state_;
  const Document& document_;
  const Viewport& viewport_;
  const Grid& grid_;
  const Layout& layout_;
  const Palette& colors_;
  ImDrawList& list_;
  uint32_t firstRow_;
  uint32_t endRow_;
  Span visible_;
  std::vector<ImRect> boxes_;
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
  for (size_t at = 0; at < text.size(); corner.x += frame.viewport.grid.cell) {
    paintCharacter(frame, list, corner, readCharacter(text, at), color);
  }
}

void paint(const PaintFrame& frame, const PaintState& state) { Painter(frame, state).paintAll(); }

}  // namespace turtle::ui::editing
