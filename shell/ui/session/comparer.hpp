// The Comparer compares a picture or log of the user's with the program, and again whenever the program changes.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "core/compare/compare.hpp"
#include "shell/ui/session/notices.hpp"
#include "shell/ui/session/runner.hpp"

namespace turtle::ui {

class Comparer {
 public:
  explicit Comparer(const Runner& runner) : runner_(runner) {}

  void open(std::string name, std::string bytes) { file_ = File{std::move(name), std::move(bytes)}; }
  void close() { file_.reset(); }
  bool isOpen() const { return file_.has_value(); }
  const std::string& fileName() const { return assert(isOpen()), file_->name; }

  // Null until the current text has been compared.
  const Verdict* verdict() const { return isCurrent() && file_->verdict ? &*file_->verdict : nullptr; }
  // Grows with each verdict.
  uint64_t serial() const { return serial_; }
  bool working() const { return isOpen() && runner_.textIsRunnable() && verdict() == nullptr; }
  // Null unless a comparison is under way.
  const Job* job() const { return isCurrent() ? file_->job.get() : nullptr; }
  void work(const HasTime& hasTime, Notices& notices);

 private:
  struct File {
    std::string name;
    std::string bytes;
    std::shared_ptr<const Compilation> program;  // what the job and the verdict are about
    std::unique_ptr<Comparison> job;
    std::optional<Verdict> verdict;
  };

  bool isCurrent() const { return file_ && file_->program == runner_.lastCompilation(); }

  const Runner& runner_;
  std::optional<File> file_;
  uint64_t serial_ = 0;
};

}  // namespace turtle::ui
