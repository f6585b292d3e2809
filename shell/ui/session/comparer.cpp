#include "shell/ui/session/comparer.hpp"

#include "core/source/text.hpp"

namespace turtle::ui {

void Comparer::work(const HasTime& hasTime, Notices& notices) {
  if (!working()) return;
  if (!isCurrent()) {
    file_->program = runner_.lastCompilation();
    file_->verdict.reset();
    file_->job = startComparison(file_->program, file_->bytes, {kLastStep, runner_.player.stepLimit()});
  }
  if (!file_->job->work(hasTime)) return;
  const Result<Verdict>& result = file_->job->verdict();
  if (!result) {
    notices.error("Cannot compare with " + quote(file_->name) + ": " + result.error());
    return close();
  }
  file_->verdict = *result;
  ++serial_;
  if (!result->findings.empty()) notices.announce(result->findings.front());
  file_->job.reset();
}

}  // namespace turtle::ui
