#include "shell/ui/editor/view/gutter.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/source/text.hpp"

namespace turtle::ui::editing {
namespace {

struct Jump {
  Span from;
  Span to;  // empty at the end of the program
};

// "line 12", or "the end".
std::string targetName(const Document& document, Span target) {
  return target.begin == target.end ? "the end" : "line " + std::to_string(document.lineOf(target.begin));
}

class Gutter : PaintPass {
 public:
  using PaintPass::PaintPass;

  void paintAll() {
    for (uint32_t row = firstRow_; row < endRow_; ++row) {
      const uint32_t begin = layout_.rowSpan(row).begin;
      const uint32_t line = document_.lineOf(begin);
      if (layout_.hasText(row) && begin == document_.lineStart(line)) paintLine(row, line);
    }
    if (grid_.indicesRight > grid_.countsRight) {
      const std::optional<Jump> jump = chosenJump();
      paintIndices(jump);
      if (jump) paintJumpLine(*jump);
    }
    paintSteps();
  }

 private:
  float middleOf(uint32_t row) const { return viewport_.rowY(row) + grid_.rowHeight / 2; }
  float widthOf(std::string_view text) const { return static_cast<float>(cellsOf(text)) * grid_.cell; }

  void paintRightAligned(float right, uint32_t row, std::string_view text, ImU32 color) {
    paintCells(frame_, list_, {right - widthOf(text), viewport_.rowY(row)}, text, color);
  }

  void paintPill(float left, float right, uint32_t row, ImU32 color) {
    list_.AddRectFilled({left - 2, viewport_.rowY(row) + 2}, {right + 2, viewport_.rowY(row + 1) - 2}, color, 4);
  }

  // `way` is one point long.
  void paintArrowhead(ImVec2 tip, ImVec2 way, float length, ImU32 color) {
    const ImVec2 base = tip - way * length;
    const ImVec2 side = ImVec2(-way.y, way.x) * length * 0.62F;
    list_.AddTriangleFilled(tip, base + side, base - side, color);
  }

  ImU32 numberColor(uint32_t line) const {
    const std::optional<Span> next = viewport_.marks.next;
    const bool current = (state_.focused && line == document_.lineOf(document_.selection().caret)) ||
                         (next && line == document_.lineOf(next->begin));
    ImU32 color = current ? colors_.text : colors_.faint;
    for (const Marks::Problem& problem : viewport_.marks.problems) {
      const bool here =
          problem.span.begin >= document_.lineStart(line) && problem.span.begin <= document_.lineEnd(line);
      if (here && color != colors_.error) color = problem.color(colors_);
    }
    return color;
  }

  void paintLine(uint32_t row, uint32_t line) {
    paintRightAligned(grid_.numbersRight, row, std::to_string(line), numberColor(line));
    const bool set = document_.hasBreakpoint(line);
    if (set || line == state_.pointer.gutterLine) {
      list_.AddCircleFilled({grid_.breakpointX, middleOf(row)}, 5,
                            set ? colors_.error : withAlpha(colors_.error, 0.35F));
    }
    if (const std::optional<uint64_t> count = runCount(frame_, line)) paintCount(row, *count);
  }

  // The more often a line ran, the deeper the colour behind its count.
  void paintCount(uint32_t row, uint64_t count) {
    const float right = grid_.countsRight - 2;
    if (count > 0) {
      const auto digits = [](uint64_t number) { return std::log(static_cast<float>(number)); };
      const float share = digits(count) / digits(std::max<uint64_t>(frame_.context.lineCounts->most(), 2));
      paintPill(right - 4 * grid_.cell, right, row,
                withAlpha(colors_.token(TokenKind::Instruction), 0.05F + 0.19F * share));
    }
    paintRightAligned(right, row, shortCount(count), count == 0 ? colors_.warning : colors_.muted);
  }

  std::optional<Jump> jumpOn(uint32_t line) const {
    const Span text{document_.lineStart(line), document_.lineEnd(line)};
    for (const Annotation& annotation : layout_.annotations) {
      if (annotation.jump && text.contains(annotation.span.begin)) return Jump{annotation.span, annotation.jump->span};
    }
    return std::nullopt;
  }

  // It also shows a jump whose target only the run knows, such as a return.
  std::optional<Jump> jumpJustTaken() const {
    const Marks& marks = viewport_.marks;
    if (!marks.running || !marks.next) return std::nullopt;
    const Annotation* before = nullptr;
    for (const Annotation& annotation : layout_.annotations) {
      if (annotation.span.contains(marks.next->begin)) {
        if (before != nullptr && before->span.contains(marks.running->begin)) break;
        return Jump{*marks.running, *marks.next};
      }
      before = &annotation;
    }
    return std::nullopt;
  }

  // Only one jump has a line, so that none cross.
  std::optional<Jump> chosenJump() const {
    std::optional<Jump> jump;
    if (state_.pointer.gutterLine != 0) jump = jumpOn(std::min(state_.pointer.gutterLine, document_.lineCount()));
    if (!jump && viewport_.marks.next) jump = jumpOn(document_.lineOf(viewport_.marks.next->begin));
    if (!jump) jump = jumpJustTaken();
    if (!jump && state_.focused) jump = jumpOn(document_.lineOf(document_.selection().caret));
    return jump;
  }

  void paintIndices(const std::optional<Jump>& chosen) {
    std::vector<uint32_t> targets;
    for (const Annotation& annotation : layout_.annotations) {
      if (annotation.jump && visible_.contains(annotation.jump->span.begin))
        targets.push_back(annotation.jump->span.begin);
    }
    uint32_t lastRow = UINT32_MAX;
    for (const Annotation& annotation : layout_.annotations) {
      if (annotation.gutter.empty() || !visible_.contains(annotation.span.begin)) continue;
      const uint32_t row = layout_.rowOf(annotation.span.begin);
      if (std::exchange(lastRow, row) == row) continue;
      const bool isChosen = chosen && chosen->to.begin == annotation.span.begin;
      const bool isTarget =
          isChosen || std::find(targets.begin(), targets.end(), annotation.span.begin) != targets.end();
      if (isTarget) {
        paintPill(grid_.indicesRight - widthOf(annotation.gutter), grid_.indicesRight, row,
                  withAlpha(jumpColor_, isChosen ? 0.24F : 0.12F));
      }
      paintRightAligned(grid_.indicesRight, row, annotation.gutter,
                        isTarget ? jumpColor_ : withAlpha(colors_.accent, 0.85F));
      if (const std::optional<JumpTarget>& jump = annotation.jump) {
        const std::string label = (jump->span.begin <= annotation.span.begin ? "↑" : "↓") + jump->gutter;
        paintCells(frame_, list_, {grid_.indicesRight + kJumpLineWidth, viewport_.rowY(row)}, label, jumpColor_);
      }
    }
  }

  void paintJumpLine(const Jump& jump) {
    constexpr float kHead = 6;
    const float x = grid_.indicesRight + 5;
    const float from = middleOf(layout_.rowOf(jump.from.begin));
    // The end of the program is under the last row.
    const float to = middleOf(layout_.rowOf(jump.to.begin)) + (jump.to.begin == jump.to.end ? grid_.rowHeight / 2 : 0);
    const auto onScreen = [&](float y) { return std::clamp(y, grid_.bounds.Min.y + 1, grid_.bounds.Max.y - 1); };
    if (onScreen(from) == onScreen(to)) return;
    if (onScreen(from) == from) list_.PathLineTo({x + 4, from});
    list_.PathLineTo({x, onScreen(from)});
    if (onScreen(to) == to) {
      // It stops short of a target's own label.
      const bool labelled = jumpOn(document_.lineOf(jump.to.begin)).has_value();
      const float tip = labelled ? x + kHead : grid_.gutterRight - 2;
      list_.PathLineTo({x, to});
      if (!labelled) list_.PathLineTo({tip - kHead, to});
      list_.PathStroke(jumpColor_, ImDrawFlags_None, 1.5F);
      paintArrowhead({tip, to}, {1, 0}, kHead, jumpColor_);
      return;
    }
    const float way = to < from ? -1 : 1;
    list_.PathLineTo({x, onScreen(to) - way * kHead});
    list_.PathStroke(jumpColor_, ImDrawFlags_None, 1.5F);
    paintArrowhead({x, onScreen(to)}, {0, way}, kHead, jumpColor_);
    paintDistantTarget(jump.to, to < from);
  }

  // Names a target that is off the screen, in the corner nearest to it.
  void paintDistantTarget(Span target, bool above) {
    const std::string_view command = document_.slice(target.begin, target.end);
    std::string words = (above ? "↑ " : "↓ ") + targetName(document_, target);
    if (!command.empty() && cellsOf(words) + 2 + cellsOf(command) <= layout_.columns() * 2 / 3)
      words += concat({": ", command});
    const ImVec2 size(widthOf(words), grid_.rowHeight);
    const ImVec2 corner(grid_.scrollbarLeft - size.x - 8,
                        above ? grid_.bounds.Min.y + 5 : grid_.bounds.Max.y - size.y - 5);
    paintCard(list_, colors_, {corner - ImVec2(6, 1), corner + size + ImVec2(6, 1)});
    paintCells(frame_, list_, corner, words, jumpColor_);
  }

  void paintSteps() {
    const Marks& marks = viewport_.marks;
    const auto tipAt = [&](Span step) { return ImVec2(grid_.gutterRight - 1, middleOf(layout_.rowOf(step.begin))); };
    const bool showsCause = frame_.context.showsCause;
    if (marks.running && (marks.next || showsCause) && visible_.contains(marks.running->begin)) {
      list_.AddCircleFilled(tipAt(*marks.running) - ImVec2(6, 0), showsCause ? 3.5F : 2.5F,
                            showsCause ? colors_.warning : colors_.faint);
    }
    if (!marks.next || !visible_.contains(marks.next->begin)) return;
    paintArrowhead(tipAt(*marks.next), {1, 0}, 10, colors_.accent);
    const uint32_t line = document_.lineOf(marks.next->begin);
    if (frame_.context.atBreakpoint && document_.hasBreakpoint(line)) {
      list_.AddCircle({grid_.breakpointX, middleOf(layout_.rowOf(document_.lineStart(line)))}, 7.5F, colors_.error, 0,
                      1.5F);
    }
  }

  ImU32 jumpColor_ = colors_.token(TokenKind::Control);
};

// Empty during playback, when it would change too fast to be read.
std::string stepWords(const PaintFrame& frame) {
  const Marks& marks = frame.viewport.marks;
  const auto lineOf = [&](Span step) { return std::to_string(frame.document.lineOf(step.begin)); };
  std::string words;
  if (marks.running && frame.context.showsCause) words = concat({"Line ", lineOf(*marks.running), " did this. "});
  if (marks.next) {
    words +=
        concat({frame.context.atBreakpoint ? "Stopped before line " : "Paused before line ", lineOf(*marks.next), "."});
  }
  return words;
}

std::string countWords(const PaintFrame& frame) {
  std::string words;
  if (!frame.context.showsCounts) return words;
  const Span visible = frame.viewport.visibleSpan();
  for (uint32_t line = frame.document.lineOf(visible.begin); line <= frame.document.lineOf(visible.end); ++line) {
    if (const std::optional<uint64_t> count = runCount(frame, line)) {
      words +=
          concat({"Line ", std::to_string(line), *count == 0 ? " never ran" : " ran " + countOf(*count, "time"), ". "});
    }
  }
  return words;
}

std::string jumpWords(const PaintFrame& frame) {
  std::string words;
  const Span visible = frame.viewport.visibleSpan();
  for (const Annotation& annotation : frame.viewport.layout.annotations) {
    if (!annotation.jump || !visible.contains(annotation.span.begin)) continue;
    words += concat({"Line ", std::to_string(frame.document.lineOf(annotation.span.begin)), " jumps to ",
                     targetName(frame.document, annotation.jump->span), ". "});
  }
  return words;
}

}  // namespace

void paintGutter(const PaintFrame& frame, const PaintState& state) { Gutter(frame, state).paintAll(); }

void describeGutter(const PaintFrame& frame, Look& look) {
  const Grid& grid = frame.viewport.grid;
  const auto add = [&](std::string_view id, std::string_view words) {
    if (words.empty()) return;
    addScreenReaderText(look, id, {}, std::string(trim(words)), grid.bounds.Min, {grid.gutterRight, grid.bounds.Max.y});
  };
  add("editor-step", stepWords(frame));
  add("editor-counts", countWords(frame));
  add("editor-jumps", jumpWords(frame));
}

std::optional<uint64_t> runCount(const PaintFrame& frame, uint32_t line) {
  const Compilation* compiled = frame.viewport.compilation();
  if (!frame.context.showsCounts || frame.context.lineCounts == nullptr || compiled == nullptr) return std::nullopt;
  return frame.context.lineCounts->of(line);
}

std::string shortCount(uint64_t count) {
  if (count < 1000) return std::to_string(count) + "×";
  const char* unit = "kMGTPE";
  for (; count >= 1'000'000; count /= 1000) ++unit;
  std::string text = std::to_string(count / 1000);
  if (count < 10'000 && count % 1000 >= 100) text += "." + std::to_string(count % 1000 / 100);
  return text + *unit;
}

}  // namespace turtle::ui::editing
