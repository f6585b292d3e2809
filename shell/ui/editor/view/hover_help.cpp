#include "shell/ui/editor/view/hover_help.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "core/languages/editable.hpp"
#include "core/source/text.hpp"
#include "shell/ui/text/movement.hpp"

namespace turtle::ui::editing {
namespace {

constexpr double kHoverSeconds = 0.35;
constexpr float kCardPadding = 10;
constexpr float kCardWidth = 400;

}  // namespace

const Swatch* swatchAt(const Viewport& viewport, ImVec2 point, bool finger) {
  const auto distance = [&](const Swatch& swatch) { return ImLengthSqr(swatch.box.GetCenter() - point); };
  const Swatch* nearest = nullptr;
  for (const Swatch& swatch : viewport.swatches) {
    if (!(finger ? swatch.reach : swatch.box).Contains(point)) continue;
    if (nearest == nullptr || distance(swatch) < distance(*nearest)) nearest = &swatch;
  }
  return nearest;
}

void HoverHelp::dismiss() {
  paragraphs_.clear();
  dueTime_ = 0;
  pinned_ = false;
}

void HoverHelp::update(const PaintFrame& frame, const std::vector<Token>& tokens, bool pointing) {
  if (std::exchange(top_, frame.viewport.layout.top) != frame.viewport.layout.top) dismiss();
  if (pinned_) return;
  const ImVec2 point = ImGui::GetIO().MousePos;
  const bool moved = point.x != lastMouse_.x || point.y != lastMouse_.y;
  lastMouse_ = point;
  if (!pointing) {
    dismiss();
  } else if (moved && (paragraphs_.empty() || !target_.Contains(point))) {
    dismiss();
    dueTime_ = ImGui::GetTime() + kHoverSeconds;
  } else if (dueTime_ != 0 && ImGui::GetTime() >= dueTime_) {
    dueTime_ = 0;
    describe(frame, tokens, point);
  }
}

void HoverHelp::showAt(const PaintFrame& frame, const std::vector<Token>& tokens, uint32_t offset) {
  dismiss();
  describeText(frame, tokens, offset);
  pinned_ = true;
  describeNumber(frame, offset);
  top_ = frame.viewport.layout.top;
  pinned_ = !paragraphs_.empty();
}

void HoverHelp::describe(const PaintFrame& frame, const std::vector<Token>& tokens, ImVec2 point) {
  const Viewport& viewport = frame.viewport;
  if (const Swatch* swatch = swatchAt(viewport, point, /*finger=*/false);
      swatch != nullptr && !frame.context.readonly) {
    const std::string keys = shortcutName(frame.theme, ImGuiMod_Alt | ImGuiKey_Enter);
    paragraphs_.push_back({"Click to choose a colour (" + keys + ")", frame.theme.colors.muted});
    target_ = swatch->box;
    return;
  }
  if (const auto offset = viewport.characterUnder(point)) {
    describeText(frame, tokens, *offset);
    describeNumber(frame, *offset);
    return;
  }
  const double row = viewport.rowAt(point.y);
  if (row < 0 || row >= viewport.layout.rowCount()) return;
  const Span text = viewport.layout.rowSpan(static_cast<uint32_t>(row));
  const uint32_t line = frame.document.lineOf(text.begin);
  const Palette& colors = frame.theme.colors;
  const bool inGutter = point.x < viewport.grid.gutterRight;
  const ImVec2 end = viewport.pointOf({.offset = text.end, .upstream = true});
  // Something missing is marked just past the end of its line.
  for (const Marks::Problem& problem : viewport.marks.problems) {
    if (inGutter ? frame.document.lineOf(problem.span.begin) == line
                 : problem.span.begin == text.end && point.x < end.x + 2 * viewport.grid.cell) {
      paragraphs_.push_back({problem.diagnostic->message, problem.color(colors)});
    }
  }
  constexpr size_t kMaxMessages = 3;
  if (paragraphs_.size() > kMaxMessages) paragraphs_.resize(kMaxMessages);
  if (inGutter) {
    const bool set = frame.document.hasBreakpoint(line);
    paragraphs_.push_back(
        {set ? "Click to remove the breakpoint (F9)" : "Click to set a breakpoint (F9)", colors.muted});
  }
  const float y = viewport.rowY(static_cast<uint32_t>(row));
  target_ = inGutter ? ImRect(viewport.grid.bounds.Min.x, y, viewport.grid.gutterRight, y + viewport.grid.rowHeight)
                     : ImRect(end, end + ImVec2(2 * viewport.grid.cell, viewport.grid.rowHeight));
}

// Adds a paragraph about `span`. The target is the narrowest such span, on the row of `offset`.
void HoverHelp::add(const PaintFrame& frame, Span span, uint32_t offset, Paragraph paragraph) {
  const Viewport& viewport = frame.viewport;
  const Span row = viewport.layout.rowSpan(viewport.layout.rowOf(offset));
  const Position begin{std::clamp(span.begin, row.begin, offset)};
  const Position end{.offset = std::clamp(span.end, offset + 1, std::max(row.end, offset + 1)), .upstream = true};
  const ImRect box(viewport.pointOf(begin), viewport.pointOf(end) + ImVec2(0, viewport.grid.rowHeight));
  if (paragraphs_.empty() || box.GetWidth() < target_.GetWidth()) target_ = box;
  paragraphs_.push_back(std::move(paragraph));
}

void HoverHelp::describeText(const PaintFrame& frame, const std::vector<Token>& tokens, uint32_t offset) {
  const Palette& colors = frame.theme.colors;
  const Document& document = frame.document;
  for (const Marks::Problem& problem : frame.viewport.marks.problems) {
    if (!problem.span.contains(offset) && problem.span.begin != offset) continue;
    add(frame, problem.span, offset, {problem.diagnostic->message, problem.color(colors)});
  }

  const char32_t character = characterAt(document.text(), offset);
  if (const std::string_view name = invisibleName(character); !name.empty()) {
    const std::string code = "U+" + hexDigits(character, character > 0xFFFFF ? 6 : character > 0xFFFF ? 5 : 4);
    add(frame, {offset, nextCharacter(document.text(), offset)}, offset,
        {code + " is " + std::string(name), colors.text});
  }

  const auto token = std::find_if(tokens.begin(), tokens.end(), [&](const Token& one) { return one.end > offset; });
  if (token != tokens.end() && token->begin <= offset &&
      (token->kind == TokenKind::Instruction || token->kind == TokenKind::Control)) {
    std::string_view name = document.slice(token->begin, token->end);
    if (name.size() > 2 && name.front() == '"' && name.back() == '"') name = name.substr(1, name.size() - 2);
    if (const InstructionInfo* instruction = findInstruction(frame.context.language->info().instructions, name)) {
      add(frame, {token->begin, token->end}, offset,
          {.words = concat({instruction->name, " ", instruction->operands}),
           .color = colors.token(token->kind),
           .code = true});
      paragraphs_.push_back({std::string(instruction->help), colors.text});
    }
  }

  const Compilation* compilation = frame.viewport.compilation();
  if (compilation == nullptr) return;
  const Source& source = compilation->source;
  auto explanation = compilation->program->explain(source.fromOriginal(offset));
  // The explanation may only repeat the instruction's help.
  if (explanation && (paragraphs_.empty() || !explanation->text.ends_with(paragraphs_.back().words))) {
    add(frame, toDocumentSpan(source, explanation->span), offset,
        {std::move(explanation->text), paragraphs_.empty() ? colors.text : colors.muted});
  }
}

void HoverHelp::describeNumber(const PaintFrame& frame, uint32_t offset) {
  const Compilation* compilation = frame.viewport.compilation();
  const auto number = compilation != nullptr && !frame.context.readonly ? numberAt(*compilation, offset) : std::nullopt;
  if (!number || !number->span.contains(offset)) return;
  std::string words = "Drag sideways to change " + (number->name.empty() ? "this number" : "the " + number->name);
  if (!pinned_) words += " (" + shortcutName(frame.theme, increaseShortcut(frame.theme)) + " or ↓)";
  add(frame, number->span, offset, {std::move(words), frame.theme.colors.muted});
}

void HoverHelp::draw(const PaintFrame& frame, Look& look, const ImRect& bar) const {
  if (paragraphs_.empty()) return;
  constexpr float kParagraphGap = 4;
  constexpr float kScreenMargin = 6;
  const Theme& theme = frame.theme;
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  const float width = std::min(kCardWidth, screen.x - 2 * kScreenMargin) - 2 * kCardPadding;
  ImVec2 size(0, -kParagraphGap);
  for (const Paragraph& paragraph : paragraphs_) {
    ImGui::PushFont(paragraph.code ? theme.mono : theme.text);
    const ImVec2 one = textSize(paragraph.words, width);
    ImGui::PopFont();
    size = {std::max(size.x, one.x), size.y + one.y + kParagraphGap};
  }
  const ImVec2 padding(kCardPadding, kCardPadding - 2);
  size += padding * 2;
  // Above, where neither the pointer nor a finger hides it.
  float top = target_.Min.y - 4;
  float bottom = target_.Max.y + (pinned_ ? 14.0F : 4.0F);
  if (bar.GetWidth() > 0) {
    top = std::min(top, bar.Min.y - 4);
    bottom = std::max(bottom, bar.Max.y + 4);
  }
  const bool over = top - size.y >= frame.viewport.grid.bounds.Min.y || bottom + size.y > screen.y;
  ImVec2 at(std::max(kScreenMargin, std::min(target_.Min.x - kCardPadding, screen.x - kScreenMargin - size.x)),
            over ? std::max(0.0F, top - size.y) : bottom);
  ImGui::GetWindowDrawList()->PushClipRect(frame.viewport.grid.bounds.Min, frame.viewport.grid.bounds.Max, true);
  ImGui::GetWindowDrawList()->AddRectFilled(target_.Min, target_.Max, theme.colors.hover, 3);
  ImGui::GetWindowDrawList()->PopClipRect();
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  paintCard(list, theme.colors, {at, at + size});
  ui::addScreenReaderText(look, "editor-help", "Help", text(), at, at + size);
  at += padding;
  for (const Paragraph& paragraph : paragraphs_) {
    ImGui::PushFont(paragraph.code ? theme.mono : theme.text);
    drawWrapped(list, at, paragraph.words, width, paragraph.color);
    at.y += textSize(paragraph.words, width).y + kParagraphGap;
    ImGui::PopFont();
  }
}

double HoverHelp::secondsUntilNextFrame() const {
  return dueTime_ != 0 ? std::max(0.0, dueTime_ - ImGui::GetTime()) : std::numeric_limits<double>::infinity();
}

std::string HoverHelp::text() const {
  std::string all;
  for (const Paragraph& paragraph : paragraphs_) all += (all.empty() ? "" : "\n") + paragraph.words;
  return all;
}

}  // namespace turtle::ui::editing
