#include "core/convert/convert.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "core/convert/transcriber.hpp"
#include "core/drawing/clip.hpp"
#include "core/drawing/shape.hpp"
#include "core/playback/mark_reader.hpp"
#include "core/playback/measure.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// Unless loops fold them, more lines than this cannot fit in a source; it bounds the time spent finding that out.
constexpr uint64_t kMaxWrittenLines = kMaxSourceBytes / 8;
// The square that a fitted canvas can always be.
constexpr int kLargestFittedSide = 7900;

// One side of a canvas that will be fitted. Its origin stays in the corner, or in the middle.
void growToHold(int& side, double& origin, double length) {
  const int grown = static_cast<int>(std::clamp<double>(length + 2, side, kLargestFittedSide));
  origin += std::floor((grown - side) * std::floor(origin) / side);
  side = grown;
}

// Runs the program twice: first to find how far the drawing reaches, and then to write it.
class DrawingConversion final : public Conversion {
 public:
  DrawingConversion(std::shared_ptr<const Compilation> compilation, const Language& target, const Options& options,
                    RunLimits limits)
      : compilation_(std::move(compilation)), target_(target), limits_(limits), source_(compilation_->program->world) {
    // Within a language, what the caller does not change stays as it was.
    if (sameLanguage()) options_ = compilation_->options;
    for (const Option& option : options.items()) options_.set(option.key, option.value);
    writer_ = target.writer(options_);
    if (source_.fit) measure_ = std::make_unique<Measure>(compilation_, source_, limits.maxSteps);
  }

  bool work(const HasTime& hasTime) override {
    done_ = done_ || (dryRun(hasTime) && (sameLanguage() ? reencode(hasTime) : write(hasTime)));
    return done_;
  }

  uint64_t step() const override { return measure_ ? measure_->step() : (reader_ ? *reader_ : dryRun_).run().step(); }
  const Result<Converted>& result() const override { return assert(done_), result_; }
  const Diagnostics& diagnostics() const override { return dryRun_.run().diagnostics(); }

 private:
  bool sameLanguage() const { return compilation_->language == &target_; }

  bool dryRun(const HasTime& hasTime) {
    if (measure_) {
      if (!measure_->work(hasTime)) return false;
      source_ = measure_->fitted();
      measure_.reset();
    }
    const WriterAbilities abilities = writer_->abilities();
    while (const Mark* mark = dryRun_.next(hasTime)) {
      ++marks_;
      if (mark->kind == Mark::Kind::Background) {
        background_ = mark->stroke.color;
        repainted_ = repainted_ || strokes_ > 0;
      } else if (mark->kind == Mark::Kind::Clear) {
        repainted_ = repainted_ || (strokes_ > 0 && background_ != source_.background);
        background_ = source_.background;
        if (abilities.erasing) continue;
        extent_ = {};
        skippedMarks_ = marks_;
        erasedStrokes_ = strokes_;
      } else if (leavesInk(mark->stroke, source_)) {
        ++strokes_;
        extent_.include(strokeOnCanvas(mark->stroke, source_), source_, abilities.onlyWidth == 0);
      }
    }
    return dryRun_.ended();
  }

  bool reencode(const HasTime& hasTime) {
    if (!writer_->mustReencode(compilation_->options)) {
      result_ = Converted{std::string(compilation_->source.original()), options_, {}};
    } else {
      while (!writer_->reencodeSome(*compilation_->program, compilation_->options)) {
        if (!hasTime()) return false;
      }
      result_ = Converted{headerComment(writer_->notes) + writer_->text, options_, writer_->notes};
    }
    for (const OptionInfo& option : target_.info().options) {
      const std::string_view before = compilation_->options.get(option.key, option.defaultValue);
      const std::string_view after = options_.get(option.key, option.defaultValue);
      Options only = options_;
      only.set(option.key, before);
      if (before == after || target_.writer(only)->mustReencode(options_)) continue;
      result_->notes.push_back(concat({"The commands are unchanged, so ", option.key, " ", after,
                                       " may not give the picture that ", option.key, " ", before, " did."}));
    }
    return true;
  }

  void startWriting() {
    World canvas = compile(target_, {}, options_)->program->world;
    if (canvas.fit) {
      growToHold(canvas.width, canvas.offset.x, extent_.whole.size().x);
      growToHold(canvas.height, canvas.offset.y, extent_.whole.size().y);
    }
    Placement placement = place(extent_, source_, canvas);
    transcriber_ = std::make_unique<Transcriber>(*writer_, canvas, placement, background_);
    notes_ = std::move(placement.notes);
    reader_ = std::make_unique<MarkReader>(compilation_, limits_);
    marks_ = 0;
  }

  bool write(const HasTime& hasTime) {
    if (!reader_) startWriting();
    while (const Mark* mark = reader_->next(hasTime)) {
      if (++marks_ <= skippedMarks_) continue;
      if (mark->kind == Mark::Kind::Stroke) transcriber_->stroke(mark->stroke);
      if (mark->kind == Mark::Kind::Clear) transcriber_->erase();
      if (writer_->text.size() > kMaxSourceBytes || transcriber_->linesWritten() > kMaxWrittenLines)
        return failTooLarge();
    }
    if (!reader_->ended()) return false;
    transcriber_->finish();

    const std::string_view name = target_.info().name;
    transcriber_->appendNotes(name, notes_);
    notes_.insert(notes_.end(), writer_->notes.begin(), writer_->notes.end());
    if (erasedStrokes_ > 0) {
      notes_.push_back(concat({name, " cannot erase, so it leaves out the ", countOf(erasedStrokes_, "stroke"),
                               " that the original erased."}));
    }
    if (strokes_ == 0) notes_.emplace_back("The original draws nothing.");
    if (repainted_) notes_.emplace_back("The background no longer changes during the drawing.");
    if (dryRun_.run().machine().turtleCount() > 1)
      notes_.emplace_back("One turtle now draws the strokes of all the turtles.");
    std::string text = headerComment(notes_) + writer_->text;
    if (text.size() > kMaxSourceBytes) return failTooLarge();
    result_ = Converted{std::move(text), options_, std::move(notes_)};
    return true;
  }

  // The notes stay with the file, since whoever reads it later has not seen them.
  std::string headerComment(const std::vector<std::string>& notes) const {
    if (!writer_->abilities().comments) return {};
    const std::string_view mark = target_.info().lineComment;
    std::string text = concat({mark, " Converted from ", compilation_->language->info().name, ".\n"});
    for (const Option& option : options_.items())
      text += concat({mark, " Run it with ", option.key, "=", option.value, ".\n"});
    for (const std::string& note : notes) text += concat({mark, " ", note, "\n"});
    return text + '\n';
  }

  bool failTooLarge() {
    result_ = Failure{concat({"the drawing has too many strokes: written out in ", target_.info().name,
                              " it would be larger than the ", std::to_string(kMaxSourceBytes >> 20),
                              " MiB that a program can have"})};
    return true;
  }

  std::shared_ptr<const Compilation> compilation_;
  const Language& target_;
  Options options_;
  RunLimits limits_;
  std::unique_ptr<Writer> writer_;

  World source_;
  std::unique_ptr<Measure> measure_;
  MarkReader dryRun_{compilation_, limits_};
  Extent extent_;
  Color background_ = source_.background;
  bool repainted_ = false;
  uint64_t marks_ = 0;
  uint64_t skippedMarks_ = 0;  // up to the last erasure, for a target that has none
  uint64_t strokes_ = 0;
  uint64_t erasedStrokes_ = 0;

  std::unique_ptr<MarkReader> reader_;
  std::unique_ptr<Transcriber> transcriber_;
  std::vector<std::string> notes_;
  Result<Converted> result_ = Failure{};
  bool done_ = false;
};

}  // namespace

std::unique_ptr<Conversion> startConversion(std::shared_ptr<const Compilation> compilation, const Language& target,
                                            const Options& targetOptions, RunLimits limits) {
  assert(compilation->runnable() && !checkOptions(target, targetOptions));
  return std::make_unique<DrawingConversion>(std::move(compilation), target, targetOptions, limits);
}

}  // namespace turtle
