#include "shell/ui/panels/panes/output.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <cmath>

#include "core/source/text.hpp"

namespace turtle::ui {
namespace {

// More than anyone scrolls through; the saved log has them all.
constexpr uint64_t kStepsShown = 500;
constexpr size_t kMostShownBytes = 2 << 20;
constexpr size_t kRowsSpoken = 40;
constexpr double kLogSecondsPerFrame = 0.004;

}  // namespace

std::optional<LogKind> OutputPane::draw(Look& look, const Runner& runner, const Clock& clock) {
  const Theme& theme = look.theme;
  if (!runner.textIsRunnable()) {
    paragraph(look, "output", "The log shows here once the program runs.", theme.colors.muted);
    return std::nullopt;
  }
  const bool fresh = refresh(runner, clock);
  const float width = ImGui::GetWindowWidth() - theme.controlHeight() - 36;  // the buttons are beside the text
  ImGui::PushFont(theme.mono);
  const auto columns = static_cast<size_t>(std::max(8.0F, width / textSize("0").x));
  if (fresh || columns != columns_) wrap(columns);

  const float rowHeight = std::ceil(ImGui::GetFontSize()) + 1;
  const ImVec2 start = ImGui::GetCursorScreenPos();
  const ImRect visible = ImGui::GetCurrentWindow()->ClipRect;
  for (auto row = static_cast<size_t>(std::max(0.0F, (visible.Min.y - start.y) / rowHeight)); row < rows_.size();
       ++row) {
    const float middle = start.y + (static_cast<float>(row) + 0.5F) * rowHeight;
    if (middle - rowHeight > visible.Max.y) break;
    drawLabel(rows_[row], start.x, middle, theme.colors.text);
  }
  ImGui::PopFont();
  const float height = rowHeight * static_cast<float>(rows_.size());
  ImGui::Dummy({1, height});
  if (fresh) ImGui::SetScrollY(height + ImGui::GetWindowHeight());
  busy_ = job_ != nullptr || fresh;

  std::string spoken;
  if (!rows_.empty() && !runner.player.playing()) {
    spoken = rows_[rows_.size() - std::min(rows_.size(), kRowsSpoken)].data();  // to the end of text_
  }
  addScreenReaderText(look, "output", "Output", std::move(spoken), visible.Min, visible.Max);
  return drawTools(look, runner, {start.x + width + 6, visible.Min.y + 8});
}

std::optional<LogKind> OutputPane::drawTools(Look& look, const Runner& runner, ImVec2 corner) {
  ImGui::SetCursorScreenPos(corner);
  const bool save = button(look, {.id = "save-log",
                                  .label = "Save the log up to this step",
                                  .icon = Icon::Save,
                                  .showLabel = false,
                                  .emphasis = Emphasis::Filled});
  if (runner.language().info().hasStackLog) {
    ImGui::SetCursorScreenPos(corner + ImVec2(0, look.theme.controlHeight() + 4));
    toggle(look,
           {.id = "stack-log",
            .label = "Show the stack log",
            .icon = Icon::Stack,
            .showLabel = false,
            .emphasis = Emphasis::Filled},
           stack_);
  }
  return save ? std::optional(kind(runner)) : std::nullopt;
}

LogKind OutputPane::kind(const Runner& runner) const {
  return stack_ && runner.language().info().hasStackLog ? LogKind::Stack : LogKind::Main;
}

bool OutputPane::refresh(const Runner& runner, const Clock& clock) {
  const Player& player = runner.player;
  const bool otherRun = generation_ != player.generation() || shownKind_ != kind(runner);
  if (otherRun || (!job_ && step_ != player.step())) {
    generation_ = player.generation();
    shownKind_ = kind(runner);
    step_ = player.step();
    job_ = std::make_unique<LogExcerpt>(player.timeline(), step_ - std::min(step_, kStepsShown), step_, shownKind_,
                                        kMostShownBytes);
  }
  if (!job_ || !job_->work(clock.slice(kLogSecondsPerFrame))) return false;
  text_ = step_ > kStepsShown ? "(Save the log for the steps before " + formatCount(step_ - kStepsShown) + ".)\n" : "";
  text_ += job_->text();
  job_.reset();
  return true;
}

void OutputPane::wrap(size_t columns) {
  columns_ = columns;
  rows_.clear();
  for (std::string_view rest = text_; !rest.empty();) {
    std::string_view line = takeUntil(rest, '\n');
    while (line.size() > columns) {
      size_t cut = line.rfind(' ', columns - 1) + 1;
      if (cut == 0) {
        while (cut < columns) readCharacter(line, cut);
      }
      rows_.push_back(line.substr(0, cut));
      line.remove_prefix(cut);
    }
    rows_.push_back(line);
  }
}

}  // namespace turtle::ui
