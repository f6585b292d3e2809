#include "core/playback/line_counts.hpp"

#include <algorithm>
#include <cassert>

#include "core/source/text.hpp"

namespace turtle {

bool LineCounts::workOnce() {
  assert(timeline_->dryRunEnded());
  commands_.resize(machine_->commandCount());
  lines_.resize(timeline_->compilation()->source.lineCount() + 1);
  Sink ignored;
  const uint64_t last = timeline_->steps();
  for (uint64_t i = 0; i < kStepsPerSlice; ++i) {
    if (machine_->steps() < last) {
      ++commands_[machine_->nextCommand()];
      machine_->run(1, ignored);
    } else if (commandsAdded_ < commands_.size()) {
      if (const auto span = machine_->commandSpan(commandsAdded_)) addToLines(*span, commands_[commandsAdded_]);
      ++commandsAdded_;
    } else {
      commands_ = std::vector<uint64_t>();
      return true;
    }
  }
  return false;
}

void LineCounts::addToLines(Span command, uint64_t count) {
  const Source& source = timeline_->compilation()->source;
  const std::string_view comment = timeline_->compilation()->language->info().lineComment;
  most_ = std::max(most_, count);
  std::string_view rest = source.text().substr(command.begin, command.end - command.begin);
  for (uint32_t line = source.lineOf(command.begin); !rest.empty(); ++line) {
    const std::string_view part = trim(takeUntil(rest, '\n'));
    if (part.empty() || (!comment.empty() && part.starts_with(comment))) continue;
    lines_[line] = std::max(lines_[line], count + 1);
  }
}

}  // namespace turtle
