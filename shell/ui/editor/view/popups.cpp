#include "shell/ui/editor/view/popups.hpp"

#include <algorithm>
#include <cstdio>
#include <limits>

#include "core/source/text.hpp"
#include "shell/ui/editor/view/painter.hpp"
#include "shell/ui/text/movement.hpp"

namespace turtle::ui::editing {
namespace {

constexpr double kHoverSeconds = 0.35;
constexpr float kCardPadding = 10;
constexpr float kCardWidth = 400;
constexpr float kListPadding = 4;
constexpr float kListWidth = 340;
constexpr size_t kListRows = 7;
constexpr size_t kFingerListRows = 3;  // they are taller, and must leave some text to tap on

void paintCard(ImDrawList& list, const Palette& colors, const ImRect& box) {
  constexpr float kRounding = 8;
  for (const float spread : {1.0F, 3.0F, 6.0F}) {
    list.AddRectFilled(box.Min + ImVec2(-spread, 2 - spread), box.Max + ImVec2(spread, 2 + spread),
                       IM_COL32(0, 0, 0, 9), kRounding + spread);
  }
  list.AddRectFilled(box.Min, box.Max, colors.raised, kRounding);
  list.AddRect(box.Min, box.Max, colors.border, kRounding);
}

void paintWrapped(ImDrawList& list, ImVec2 corner, std::string_view words, float width, ImU32 color) {
  list.AddText(ImGui::GetFont(), ImGui::GetFontSize(), corner, color, words.data(), words.data() + words.size(), width);
}

}  // namespace

ImRect SuggestionList::rowBox(size_t index) const {
  const float y = box_.Min.y + kListPadding + static_cast<float>(index - first_) * rowHeight_;
  return {box_.Min.x + kListPadding, y, box_.Max.x - kListPadding, y + rowHeight_};
}

bool SuggestionList::read(const Scene& scene, Completion& completion) const {
  const ImGuiIO& io = ImGui::GetIO();
  if (io.MouseWheel != 0) completion.browse(io.MouseWheel > 0 ? -1 : 1);
  if (!ImGui::IsMouseClicked(ImGuiMouseButton_Left)) return false;
  for (size_t index = first_; index < std::min(first_ + shown_, completion.items.size()); ++index) {
    if (!rowBox(index).Contains(io.MousePos)) continue;
    completion.chosen = index;
    completion.accept(scene.document);
    return true;
  }
  return false;
}

void SuggestionList::draw(const Scene& scene, const Completion& completion) {
  const Grid& grid = scene.viewport.grid;
  const ImVec2 word = completion.open() ? scene.viewport.pointOf({completion.word.begin}) : ImVec2();
  if (!completion.open() || !grid.bounds.Contains(word + ImVec2(0, grid.rowHeight / 2))) {
    *this = {};
    return;
  }
  const Theme& theme = scene.look.theme;
  rowHeight_ = theme.touch ? theme.controlHeight() : grid.rowHeight + 4;
  float width = 0;
  for (const Suggestion& item : completion.items) {
    constexpr float kRoomForHint = 80;
    width = std::max(width, item.instruction != nullptr
                                ? kListWidth
                                : static_cast<float>(cellsOf(item.word)) * grid.cell + kRoomForHint);
  }
  width = std::min(width, grid.bounds.GetWidth() - 2 * kListPadding);
  const float inset = kListPadding + 6;
  const InstructionInfo* instruction = completion.items[completion.chosen].instruction;
  float helpHeight = instruction != nullptr ? textSize(instruction->help, width - 2 * inset).y + 12 : 0;

  const float below = grid.bounds.Max.y - word.y - grid.rowHeight - 4 * kListPadding;
  const float above = word.y - grid.bounds.Min.y - 4 * kListPadding;
  shown_ = std::min(theme.touch ? kFingerListRows : kListRows, completion.items.size());
  const bool under = below >= static_cast<float>(shown_) * rowHeight_ + helpHeight || below >= above;
  const float room = under ? below : above;
  if (room < 2 * rowHeight_ + helpHeight) helpHeight = 0;
  shown_ = std::min(shown_, static_cast<size_t>(std::max(1.0F, (room - helpHeight) / rowHeight_)));
  first_ = std::clamp(first_, completion.chosen + 1 - std::min(shown_, completion.chosen + 1),
                      std::min(completion.chosen, completion.items.size() - shown_));
  const float height = static_cast<float>(shown_) * rowHeight_ + 2 * kListPadding + helpHeight;
  box_.Min = {std::max(grid.bounds.Min.x, std::min(word.x - inset, grid.bounds.Max.x - kListPadding - width)),
              under ? word.y + grid.rowHeight + 2 : word.y - 2 - height};
  box_.Max = box_.Min + ImVec2(width, height);

  ImDrawList& list = *ImGui::GetWindowDrawList();
  paintCard(list, theme.colors, box_);
  list.PushClipRect(box_.Min, box_.Max - ImVec2(kListPadding, 0), true);
  for (size_t index = first_; index < first_ + shown_; ++index) drawRow(scene, completion, index);
  list.PopClipRect();
  if (shown_ < completion.items.size()) {
    const float each = static_cast<float>(shown_) * rowHeight_ / static_cast<float>(completion.items.size());
    const ImVec2 corner(box_.Max.x - 4, box_.Min.y + kListPadding + static_cast<float>(first_) * each);
    list.AddRectFilled(corner, corner + ImVec2(2, static_cast<float>(shown_) * each), theme.colors.faint, 1);
  }
  if (instruction != nullptr && helpHeight > 0) {
    const float y = box_.Max.y - helpHeight;
    list.AddRectFilled({box_.Min.x, y}, {box_.Max.x, y + 1}, theme.colors.border);
    paintWrapped(list, {box_.Min.x + inset, y + 6}, instruction->help, width - 2 * inset, theme.colors.muted);
  }
}

void SuggestionList::drawRow(const Scene& scene, const Completion& completion, size_t index) const {
  const Palette& colors = scene.look.theme.colors;
  const Grid& grid = scene.viewport.grid;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const Suggestion& item = completion.items[index];
  const ImRect row = rowBox(index);
  const bool chosen = index == completion.chosen;
  if (chosen || row.Contains(ImGui::GetIO().MousePos)) {
    list.AddRectFilled(row.Min, row.Max, chosen ? colors.accentSoft : colors.hover, 5);
  }
  ImVec2 at = row.Min + ImVec2(6, (rowHeight_ - grid.rowHeight) / 2);
  const auto write = [&](std::string_view words, ImU32 color) {
    paintCells(scene, list, at, words, color);
    at.x += static_cast<float>(cellsOf(words)) * grid.cell;
  };
  const std::string_view word = item.word;
  const size_t typed = completion.word.end - completion.word.begin;
  write(word.substr(0, typed), colors.accent);
  write(word.substr(typed), colors.text);
  write(" ", 0);
  if (item.instruction != nullptr) write(item.instruction->operands, colors.faint);
  const ImVec2 hint = ImGui::CalcTextSize("Tab");
  if (chosen && !scene.look.theme.touch && at.x + hint.x + 12 < row.Max.x) {
    list.AddText({row.Max.x - hint.x - 6, row.GetCenter().y - hint.y / 2}, colors.muted, "Tab");
  }
}

void HoverHelp::dismiss() {
  paragraphs_.clear();
  dueAt_ = 0;
  pinned_ = false;
}

void HoverHelp::update(const Scene& scene, const std::vector<Token>& tokens, bool pointing) {
  if (std::exchange(top_, scene.viewport.layout.top) != scene.viewport.layout.top) dismiss();
  if (pinned_) return;
  const ImVec2 point = ImGui::GetIO().MousePos;
  const bool moved = point.x != restingAt_.x || point.y != restingAt_.y;
  restingAt_ = point;
  if (!pointing) {
    dismiss();
  } else if (moved && (paragraphs_.empty() || !subject_.Contains(point))) {
    dismiss();
    dueAt_ = ImGui::GetTime() + kHoverSeconds;
  } else if (dueAt_ != 0 && ImGui::GetTime() >= dueAt_) {
    dueAt_ = 0;
    describe(scene, tokens, point);
  }
}

void HoverHelp::showAt(const Scene& scene, const std::vector<Token>& tokens, uint32_t offset) {
  dismiss();
  describeText(scene, tokens, offset);
  top_ = scene.viewport.layout.top;
  pinned_ = !paragraphs_.empty();
}

void HoverHelp::describe(const Scene& scene, const std::vector<Token>& tokens, ImVec2 point) {
  const Viewport& viewport = scene.viewport;
  if (const auto offset = viewport.characterUnder(point)) {
    describeText(scene, tokens, *offset);
    return;
  }
  const double row = viewport.rowAt(point.y);
  if (row < 0 || row >= viewport.layout.rowCount()) return;
  const Span text = viewport.layout.rowSpan(static_cast<uint32_t>(row));
  const uint32_t line = scene.document.lineOf(text.begin);
  const Palette& colors = scene.look.theme.colors;
  const bool inGutter = point.x < viewport.grid.gutterRight;
  const ImVec2 end = viewport.pointOf({text.end, true});
  // Something missing is marked just past the end of its line.
  for (const Marks::Problem& problem : viewport.marks.problems) {
    if (inGutter ? scene.document.lineOf(problem.span.begin) == line
                 : problem.span.begin == text.end && point.x < end.x + 2 * viewport.grid.cell) {
      const bool error = problem.diagnostic->severity == Severity::Error;
      paragraphs_.push_back({problem.diagnostic->message, error ? colors.error : colors.warning});
    }
  }
  constexpr size_t kMostMessages = 3;
  if (paragraphs_.size() > kMostMessages) paragraphs_.resize(kMostMessages);
  if (inGutter) {
    const bool set = std::binary_search(scene.document.breakpoints().begin(), scene.document.breakpoints().end(), line);
    paragraphs_.push_back(
        {set ? "Click to remove the breakpoint (F9)" : "Click to set a breakpoint (F9)", colors.muted});
  }
  const float y = viewport.rowY(static_cast<uint32_t>(row));
  subject_ = inGutter ? ImRect(viewport.grid.bounds.Min.x, y, viewport.grid.gutterRight, y + viewport.grid.rowHeight)
                      : ImRect(end, end + ImVec2(2 * viewport.grid.cell, viewport.grid.rowHeight));
}

// Adds a paragraph about `span`. The subject is the narrowest of them, on the row of `offset`.
void HoverHelp::add(const Scene& scene, Span span, uint32_t offset, Paragraph paragraph) {
  const Viewport& viewport = scene.viewport;
  const Span row = viewport.layout.rowSpan(viewport.layout.rowOf(offset));
  const ImRect box(viewport.pointOf({std::clamp(span.begin, row.begin, offset)}),
                   viewport.pointOf({std::clamp(span.end, offset + 1, std::max(row.end, offset + 1)), true}) +
                       ImVec2(0, viewport.grid.rowHeight));
  if (paragraphs_.empty() || box.GetWidth() < subject_.GetWidth()) subject_ = box;
  paragraphs_.push_back(std::move(paragraph));
}

void HoverHelp::describeText(const Scene& scene, const std::vector<Token>& tokens, uint32_t offset) {
  const Palette& colors = scene.look.theme.colors;
  const Document& document = scene.document;
  for (const Marks::Problem& problem : scene.viewport.marks.problems) {
    if (!problem.span.contains(offset) && problem.span.begin != offset) continue;
    const bool error = problem.diagnostic->severity == Severity::Error;
    add(scene, problem.span, offset, {problem.diagnostic->message, error ? colors.error : colors.warning});
  }

  const char32_t character = characterAt(document.text(), offset);
  const ImFont* font = scene.look.theme.code;
  const bool missing =
      font != nullptr && character > '~' &&
      (character > IM_UNICODE_CODEPOINT_MAX || font->FindGlyphNoFallback(static_cast<ImWchar>(character)) == nullptr);
  if (const std::string_view name = invisibleName(character); !name.empty() || missing) {
    std::array<char, 12> code{};
    std::snprintf(code.data(), code.size(), "U+%04X", static_cast<unsigned>(character));
    add(scene, {offset, nextCharacter(document.text(), offset)}, offset,
        {code.data() + (name.empty() ? " is not in the font, but is kept as it is" : " is " + std::string(name)),
         colors.text});
  }

  const auto token = std::find_if(tokens.begin(), tokens.end(), [&](const Token& one) { return one.end > offset; });
  if (token != tokens.end() && token->begin <= offset && scene.context.language != nullptr &&
      (token->kind == TokenKind::Instruction || token->kind == TokenKind::Control)) {
    std::string_view name = document.slice(token->begin, token->end);
    if (name.size() > 2 && name.front() == '"' && name.back() == '"') name = name.substr(1, name.size() - 2);
    if (name.starts_with("0x") || name.starts_with("0X")) name.remove_prefix(2);
    for (const InstructionInfo& instruction : scene.context.language->info().instructions) {
      if (!equalIgnoringCase(instruction.name, name)) continue;
      add(scene, {token->begin, token->end}, offset,
          {std::string(instruction.name) + ' ' + std::string(instruction.operands), colors.token(token->kind), true});
      paragraphs_.push_back({std::string(instruction.help), colors.text});
    }
  }

  const Compilation* compilation = scene.viewport.compilation();
  if (compilation == nullptr) return;
  const Source& source = compilation->source;
  auto explanation = compilation->program->explain(source.fromOriginal(offset));
  // An instruction may be explained in the words of its table.
  if (explanation && (paragraphs_.empty() || !explanation->text.ends_with(paragraphs_.back().words))) {
    add(scene, {source.toOriginal(explanation->span.begin), source.toOriginal(explanation->span.end)}, offset,
        {std::move(explanation->text), paragraphs_.empty() ? colors.text : colors.muted});
  }
}

void HoverHelp::draw(const Scene& scene) const {
  if (paragraphs_.empty()) return;
  constexpr float kParagraphGap = 4;
  constexpr float kScreenMargin = 6;
  const Theme& theme = scene.look.theme;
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
  const bool over =
      subject_.Min.y - size.y - 4 >= scene.viewport.grid.bounds.Min.y || subject_.Max.y + size.y + 4 > screen.y;
  ImVec2 at(std::max(kScreenMargin, std::min(subject_.Min.x - kCardPadding, screen.x - kScreenMargin - size.x)),
            over ? std::max(0.0F, subject_.Min.y - size.y - 4) : subject_.Max.y + (pinned_ ? 14.0F : 4.0F));
  ImGui::GetWindowDrawList()->PushClipRect(scene.viewport.grid.bounds.Min, scene.viewport.grid.bounds.Max, true);
  ImGui::GetWindowDrawList()->AddRectFilled(subject_.Min, subject_.Max, theme.colors.hover, 3);
  ImGui::GetWindowDrawList()->PopClipRect();
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  paintCard(list, theme.colors, {at, at + size});
  ui::describe(scene.look, "editor-help", "Help", text(), at, at + size);
  at += padding;
  for (const Paragraph& paragraph : paragraphs_) {
    ImGui::PushFont(paragraph.code ? theme.mono : theme.text);
    paintWrapped(list, at, paragraph.words, width, paragraph.color);
    at.y += textSize(paragraph.words, width).y + kParagraphGap;
    ImGui::PopFont();
  }
}

double HoverHelp::secondsUntilNextFrame() const {
  return dueAt_ != 0 ? std::max(0.0, dueAt_ - ImGui::GetTime()) : std::numeric_limits<double>::infinity();
}

std::string HoverHelp::text() const {
  std::string all;
  for (const Paragraph& paragraph : paragraphs_) all += (all.empty() ? "" : "\n") + paragraph.words;
  return all;
}

}  // namespace turtle::ui::editing
