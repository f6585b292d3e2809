#include "core/playback/mark_reader.hpp"

#include <utility>

namespace turtle {

MarkReader::MarkReader(std::shared_ptr<const Compilation> compilation, RunLimits limits, const World* canvas)
    : run_(std::move(compilation), *this, limits) {
  if (canvas != nullptr) run_.watchPicture(*canvas);
}

const Mark* MarkReader::next(const HasTime& hasTime) {
  while (!ended()) {
    if (std::exchange(progressed_, true) && !hasTime()) break;
    if (read_ < marks_.size()) return &marks_[read_++];
    marks_.clear();
    read_ = 0;
    runEnded_ = run_.work([] { return false; });
  }
  progressed_ = false;
  return nullptr;
}

void MarkReader::stroke(const Stroke& stroke) { add({Mark::Kind::Stroke, stroke}); }

void MarkReader::clear() { add({Mark::Kind::Clear, {}}); }

void MarkReader::background(Color color) { add({Mark::Kind::Background, {.color = color}}); }

void MarkReader::add(const Mark& mark) {
  // Enough to make pausing the machine cheap, and few enough to stay in the cache.
  constexpr size_t kMarksAhead = 256;
  marks_.push_back(mark);
  stop = marks_.size() >= kMarksAhead;
}

}  // namespace turtle
