#include "shell/cli/console.hpp"

#include "core/source/text.hpp"
#include "shell/files/files.hpp"

namespace turtle::cli {
namespace {

constexpr std::chrono::seconds kProgressDelay{1};
constexpr std::chrono::milliseconds kProgressInterval{100};
constexpr std::string_view kEraseLine = "\r\x1b[K";

// Directly, or through a pager or a filter.
bool outputMayReachTerminal() {
  const files::Kind kind = files::statusOf(files::standardStream(files::Stream::Output)).kind;
  return kind == files::Kind::Terminal || kind == files::Kind::Pipe;
}

}  // namespace

void orThrow(const std::optional<Failure>& failure) {
  if (failure) throw CommandError(failure->message);
}

void print(std::string_view bytes) { orThrow(files::writeStandardOutput(bytes)); }

void printToStandardError(std::string_view text) { files::writeStandardError(text); }

void report(std::string_view kind, std::string_view message) {
  printToStandardError("turtle: " + std::string(kind) + ": " + printable(message) + '\n');
}

Progress::Progress(Output output)
    : start_(std::chrono::steady_clock::now()),
      next_(start_ + kProgressDelay),
      enabled_(files::terminalCanErase() && (output == Output::AtTheEnd || !outputMayReachTerminal())) {}

Progress::~Progress() {
  if (shown_) printToStandardError(kEraseLine);
}

void Progress::update(uint64_t step) {
  if (!enabled_) return;
  const auto now = std::chrono::steady_clock::now();
  if (now < next_) return;
  next_ = now + kProgressInterval;
  shown_ = true;
  const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(now - start_).count();
  printToStandardError(std::string(kEraseLine) + "step " + formatCount(step) + " after " + std::to_string(seconds) +
                       " s (Ctrl+C stops) ");
}

void finishWithProgress(Job& job) {
  Progress progress(Progress::Output::AtTheEnd);
  job.work([&] {
    progress.update(job.step());
    return true;
  });
}

}  // namespace turtle::cli
