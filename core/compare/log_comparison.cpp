// This comparison reads the program's log and the student's together, a step at a time. Both are read as whole numbers
// and single other characters, so that white space counts only between two digits.
#include <algorithm>

#include "core/compare/comparison.hpp"
#include "core/source/decode.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// A log up to this size is decoded and cleaned like a program. A longer one was written by a program, not pasted, and
// is only narrowed to ASCII, in slices of this size.
constexpr size_t kLogSliceBytes = size_t{256} << 10;
// A line of the log may span steps. These bound how much of it is kept, and waited for, to show with a difference.
constexpr size_t kLongestLogLine = size_t{1} << 20;
constexpr int kStepsToFinishLine = 1000;

bool isWordCharacter(char c) { return isLetter(c) || isDigit(c) || c == '-' || c == '.' || (c & 0x80) != 0; }

class LogCursor {
 public:
  LogCursor(std::string_view text, size_t at) : text_(text), at_(at), lastEnd_(at) { skipSpace(); }

  bool ended() const { return at_ == text_.size(); }
  size_t at() const { return at_; }
  size_t linesPassed() const { return linesPassed_; }

  std::string_view token() const {
    size_t end = at_;
    while (end < text_.size() && isDigit(text_[end])) ++end;
    return text_.substr(at_, std::max<size_t>(end - at_, 1));
  }

  void advance() {
    at_ += token().size();
    lastEnd_ = at_;
    linesBeforeSpace_ = linesPassed_;
    skipSpace();
  }

  bool insideWord() const {
    return !ended() && at_ > 0 && isWordCharacter(text_[at_]) && isWordCharacter(text_[at_ - 1]);
  }
  bool startsLine() const { return linesPassed_ > linesBeforeSpace_; }

  // To the last character that was passed.
  void stepBack() {
    if (lastEnd_ == 0) return;
    at_ = lastEnd_ - 1;
    linesPassed_ = linesBeforeSpace_;
  }

  size_t wordStart() const {
    size_t start = at_;
    while (start > 0 && !ended() && isWordCharacter(text_[start]) && isWordCharacter(text_[start - 1])) --start;
    return start;
  }

  std::string_view word() const {
    size_t end = at_;
    while (end < text_.size() && isWordCharacter(text_[end])) ++end;
    return text_.substr(wordStart(), std::max<size_t>(end - wordStart(), 1));
  }

  size_t lineStart() const { return at_ == 0 ? 0 : text_.find_last_of("\r\n", at_ - 1) + 1; }
  std::string_view lineBeforeWord() const { return text_.substr(lineStart(), wordStart() - lineStart()); }

  std::string line() const {
    return excerpt(text_.substr(lineStart(), text_.find_first_of("\r\n", at_) - lineStart()), at_ - lineStart());
  }

  // For text that has grown or moved.
  void rebind(std::string_view text) { text_ = text; }

 private:
  void skipSpace() {
    for (; at_ < text_.size() && isSpace(text_[at_]); ++at_) {
      const bool loneReturn = text_[at_] == '\r' && text_.substr(at_ + 1, 1) != "\n";
      if (text_[at_] == '\n' || loneReturn) ++linesPassed_;
    }
  }

  std::string_view text_;
  size_t at_;
  size_t lastEnd_;
  size_t linesPassed_ = 0;
  size_t linesBeforeSpace_ = 0;
};

// Moves both to their first difference, or to the end of either. Returns how many tokens were alike.
size_t skipEqualTokens(LogCursor& ours, LogCursor& theirs) {
  size_t count = 0;
  for (; !ours.ended() && !theirs.ended() && ours.token() == theirs.token(); ++count) {
    ours.advance();
    theirs.advance();
  }
  return count;
}

// Names the value that follows `before` on its line: "The value of r1" after "r1=", "The y of point 2" after
// "MV (1, 2) (3, ", and "Value 3 of CO" after "CO 0 0 ". Empty when there is no label.
std::string fieldAfter(std::string_view before) {
  std::string_view label;
  size_t values = 0;
  size_t points = 0;
  size_t coordinates = 0;
  bool inPoint = false;
  bool assigned = false;
  for (LogCursor cursor(before, 0); !cursor.ended();) {
    const std::string_view word = cursor.word();
    if (isLetter(word[0])) {
      label = word;
      values = points = 0;
    } else if (word == "(" || word == ")") {
      inPoint = word == "(";
      points += inPoint ? 1 : 0;
      coordinates = 0;
    } else if (isWordCharacter(word[0])) {
      ++values;
      ++coordinates;
    }
    assigned = word == "=" || word == ":";
    for (const size_t end = cursor.at() + word.size(); cursor.at() < end;) cursor.advance();
  }
  if (label.empty()) return {};
  if (inPoint && coordinates < 2)
    return concat({coordinates == 0 ? "The x" : "The y", " of point ", std::to_string(points)});
  if (assigned) return concat({"The value of ", label});
  if (values == 0 || points > 0)
    return concat({"What follows ", points > 0 ? "point " + std::to_string(points) : std::string(label)});
  return concat({"Value ", std::to_string(values + 1), " of ", label});
}

class LogComparison final : public Comparison {
 public:
  LogComparison(std::shared_ptr<const Compilation> compilation, std::string theirs, RunLimits limits)
      : compilation_(std::move(compilation)), limits_(limits), theirText_(std::move(theirs)) {}

  bool work(const HasTime& hasTime) override {
    for (unsigned round = 1; !done_; ++round) {
      const bool decoding = !run_;
      if (decoding) {
        decodeSlice();
      } else {
        compareStep();
      }
      if (!done_ && (decoding || round % 32 == 0) && !hasTime()) return false;
    }
    return true;
  }

  uint64_t step() const override { return run_ ? run_->step() : 0; }
  const Diagnostics& diagnostics() const override { return run_ ? run_->diagnostics() : compilation_->diagnostics; }

 private:
  struct LoggedStep {
    uint64_t step = 0;
    std::optional<Span> span;
  };

  void decodeSlice() {
    if (read_ == 0) {
      const std::string_view start = std::string_view(theirText_).substr(0, kLogSliceBytes);
      Result<std::string> text = decode(start);
      if (!text) {
        const std::string_view kind = foreignFileKind(start);
        verdict_ = Failure{concat({"it is ", kind.empty() ? "neither a picture nor text" : kind,
                                   "; only a BMP, a PNG or a log in plain text can be compared"})};
        done_ = true;
        return;
      }
      if (start.size() == theirText_.size()) {
        theirText_ = std::string(Source(std::move(*text)).text());
        startRun();
        return;
      }
    }
    for (const size_t end = std::min(theirText_.size(), read_ + kLogSliceBytes); read_ < end; ++read_) {
      const char byte = theirText_[read_];
      const bool orderMark = kept_ == 0 && (byte & 0x80) != 0;
      if (byte != 0 && !orderMark) theirText_[kept_++] = byte;
    }
    if (read_ < theirText_.size()) return;
    theirText_.resize(kept_);
    startRun();
  }

  size_t equalTokensAtStart(LogKind kind) const {
    std::string start;
    compilation_->program->start()->logStart(kind, start);
    LogCursor ours(start, 0);
    LogCursor theirs(theirText_, 0);
    return skipEqualTokens(ours, theirs);
  }

  void startRun() {
    if (compilation_->language->info().hasStackLog &&
        equalTokensAtStart(LogKind::Stack) > equalTokensAtStart(LogKind::Main)) {
      sink_.logKind = LogKind::Stack;
    }
    sink_.log = &log_;
    run_ = std::make_unique<Run>(compilation_, sink_, limits_);
    theirs_ = LogCursor(theirText_, 0);
  }

  void compareStep() {
    LogCursor ours(log_, compared_);
    skipEqualTokens(ours, theirs_);
    if (!ours.ended()) {
      reportDifference(ours);
    } else if (runEnded_) {
      reportEnd();
    } else {
      // The last line stays, in case theirs turns out to have more on it.
      if (log_.size() > compared_) {
        lastLogged_ = {step(), run_->machine().lastSpan()};
        const size_t lastLine = log_.size() < 2 ? 0 : log_.rfind('\n', log_.size() - 2) + 1;
        if (log_.ends_with('\n') || log_.size() > kLongestLogLine)
          log_.erase(0, std::max(lastLine, log_.size() - std::min(log_.size(), kLongestLogLine / 2)));
      }
      compared_ = log_.size();
      runEnded_ = !run_->advance();
    }
  }

  std::string_view logName() const { return sink_.logKind == LogKind::Stack ? "stack log" : "log"; }
  std::string theirLine() const {
    return concat({"Line ", std::to_string(theirs_.linesPassed() + 1), " of your ", logName(), ": ", theirs_.line()});
  }

  void reportEnd() {
    const std::string steps = countOf(step(), "step");
    verdict_->same = theirs_.ended();
    if (verdict_->same) {
      addFinding({"The ", logName(), "s are the same, through ", steps, "."});
    } else {
      verdict_->step = step();
      addFinding({"Your ", logName(), " runs on: it is right for all ", steps, ", and should end there."});
      if (const auto span = run_->machine().lastSpan()) {
        addFinding({"The last is ", stepText(step(), *span, *compilation_), "."});
      }
      addFinding({theirLine()});
    }
    done_ = true;
  }

  void reportDifference(LogCursor ours) {
    const std::string_view passed = trim(std::string_view(log_).substr(0, ours.at()));
    const bool oursStartsLine = !passed.empty() && ours.lineStart() > static_cast<size_t>(&passed.back() - log_.data());
    const bool theirLineIsLonger = oursStartsLine && !theirs_.ended() && !theirs_.startsLine() &&
                                   !theirs_.insideWord() && theirs_.linesPassed() > 0;
    const bool earlier =
        theirLineIsLonger && trim(std::string_view(log_).substr(compared_, ours.at() - compared_)).empty();
    const LoggedStep blamed = earlier ? lastLogged_ : LoggedStep{step(), run_->machine().lastSpan()};
    verdict_->step = blamed.step;
    const std::string when =
        blamed.span ? "at " + stepText(blamed.step, *blamed.span, *compilation_) : "before the first step";
    if (theirLineIsLonger) ours = LogCursor(log_, static_cast<size_t>(&passed.back() - log_.data()));
    for (int i = 0; i < kStepsToFinishLine && log_.find('\n', ours.at()) == std::string::npos; ++i) run_->advance();
    ours.rebind(log_);

    if (theirs_.ended() && !ours.insideWord()) {
      const bool empty = trim(theirText_).empty();
      addFinding({"Your ", logName(), empty ? " is empty" : " ends early, " + when, "."});
      addFinding({empty ? "It should begin with: " : "It should continue with: ", ours.line()});
    } else {
      addFinding({"The ", logName(), "s first differ ", when, "."});
      addFinding(
          {theirLineIsLonger ? concat({"Your line should end before ", quote(theirs_.word()), "."}) : describe(ours)});
      addFinding({theirLine()});
      addFinding({"It should be: ", ours.line()});
    }
    done_ = true;
  }

  // Leaves both cursors on the lines that the sentence is about.
  std::string describe(LogCursor& ours) {
    // "load" against "loadi" shows only at the next word, and a line that stops short at the next line.
    if (ours.insideWord() != theirs_.insideWord()) (ours.insideWord() ? theirs_ : ours).stepBack();
    const std::string field = fieldAfter(ours.lineBeforeWord());
    const std::string correct = quote(ours.word());
    const std::string found = quote(theirs_.word());
    if (theirs_.startsLine() && !ours.startsLine() && !field.empty()) {
      theirs_.stepBack();
      return concat({field, " should be ", correct, ", but your line stops short."});
    }
    if (field.empty()) return concat({"There should be ", correct, " where yours has ", found, "."});
    return concat({field, " should be ", correct, ", but yours is ", found, "."});
  }

  std::shared_ptr<const Compilation> compilation_;
  RunLimits limits_;
  std::string theirText_;
  size_t read_ = 0;  // while it is narrowed
  size_t kept_ = 0;
  LogCursor theirs_{{}, 0};

  Sink sink_;
  std::string log_;  // the end of the program's
  size_t compared_ = 0;
  LoggedStep lastLogged_;  // the last step before this one that logged anything
  std::unique_ptr<Run> run_;
  bool runEnded_ = false;
};

}  // namespace

std::unique_ptr<Comparison> startLogComparison(std::shared_ptr<const Compilation> compilation, std::string theirs,
                                               RunLimits limits) {
  return std::make_unique<LogComparison>(std::move(compilation), std::move(theirs), limits);
}

}  // namespace turtle
