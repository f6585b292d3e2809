#include "shell/ui/text/document.hpp"

#include <algorithm>
#include <cassert>

#include "core/source/source.hpp"
#include "core/source/text.hpp"
#include "shell/ui/text/movement.hpp"

namespace turtle::ui {
namespace {

std::string withLineFeeds(std::string_view text) {
  if (text.find('\r') == std::string_view::npos) return std::string(text);
  std::string result;
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\r') {
      result += text[i];
    } else if (i + 1 == text.size() || text[i + 1] != '\n') {
      result += '\n';
    }
  }
  return result;
}

void appendLineStarts(std::string_view text, uint32_t base, std::vector<uint32_t>& starts) {
  for (size_t at = text.find('\n'); at != std::string_view::npos; at = text.find('\n', at + 1)) {
    starts.push_back(base + static_cast<uint32_t>(at) + 1);
  }
}

bool isOneCharacter(std::string_view text) {
  return !text.empty() && text[0] != '\n' && editing::nextCharacter(text, 0) == text.size();
}

void insertSorted(std::vector<uint32_t>& lines, uint32_t line) {
  const auto at = std::lower_bound(lines.begin(), lines.end(), line);
  if (at == lines.end() || *at != line) lines.insert(at, line);
}

}  // namespace

size_t Document::Edit::bytes() const {
  return sizeof(Edit) + replacement.size() + (expected.size() + restored.size()) * sizeof(uint32_t);
}

TextChange Document::changeSince(uint64_t revision, uint32_t oldSize) const {
  if (revision > revision_ || revision_ - revision > recent_.size()) return {.oldEnd = oldSize, .newEnd = size()};
  const uint32_t shorter = std::min(oldSize, size());
  UnchangedEnds kept{shorter, shorter};
  for (uint64_t step = revision + 1; step <= revision_; ++step) {
    const UnchangedEnds& one = recent_[step % recent_.size()];
    kept = {std::min(kept.prefix, one.prefix), std::min(kept.suffix, one.suffix)};
  }
  kept.suffix = std::min(kept.suffix, shorter - kept.prefix);
  return {.begin = kept.prefix, .oldEnd = oldSize - kept.suffix, .newEnd = size() - kept.suffix};
}

void Document::addRevision(UnchangedEnds kept) { recent_[++revision_ % recent_.size()] = kept; }

void Document::reset(std::string text) {
  text_ = text.find('\r') == std::string::npos ? std::move(text) : withLineFeeds(text);
  lineStarts_.assign(1, 0);
  appendLineStarts(text_, 0, lineStarts_);
  breakpoints_.clear();
  selection_ = {};
  undo_.clear();
  redo_.clear();
  historyBytes_ = 0;
  group_ = UndoGroup::None;
  addRevision({});
  resetAt_ = revision_;
}

bool Document::replace(uint32_t begin, uint32_t end, std::string_view replacement) {
  end = characterStart(text_, end);
  begin = std::min(characterStart(text_, begin), end);
  Edit edit{begin, end, withLineFeeds(replacement)};
  const uint32_t caret = begin + static_cast<uint32_t>(edit.replacement.size());
  edit.after = {caret, caret};
  UndoGroup group = UndoGroup::None;
  if (isOneCharacter(edit.replacement)) group = UndoGroup::Typing;
  if (replacement.empty() && selection_.empty() && isOneCharacter(slice(begin, end))) group = UndoGroup::Erasing;
  return record(std::move(edit), group);
}

bool Document::replace(uint32_t begin, uint32_t end, std::string_view replacement, Selection after) {
  end = characterStart(text_, end);
  begin = std::min(characterStart(text_, begin), end);
  return record({.begin = begin, .end = end, .replacement = withLineFeeds(replacement), .after = after},
                UndoGroup::None);
}

void Document::moveLines(uint32_t first, uint32_t last, bool up) {
  if (first > last || (up ? first <= 1 : last >= lineCount())) return;
  const std::string moved(slice(lineStart(first), lineEnd(last)));
  const std::string passed(lineText(up ? first - 1 : last + 1));
  const auto distance = static_cast<uint32_t>(passed.size()) + 1;
  const auto shifted = [&](uint32_t offset) { return up ? offset - std::min(offset, distance) : offset + distance; };
  Edit edit{lineStart(up ? first - 1 : first), lineEnd(up ? last : last + 1),
            up ? moved + '\n' + passed : passed + '\n' + moved};
  edit.after = {shifted(selection_.anchor), shifted(selection_.caret)};
  edit.rotation = up ? -1 : 1;
  record(std::move(edit), UndoGroup::None);
}

void Document::beginAdjusting(uint32_t begin, uint32_t end) {
  assert(begin <= end && end <= size());
  adjusted_ = {begin, end};
  hasAdjusted_ = false;
  group_ = UndoGroup::Adjusting;
}

void Document::adjust(std::string_view replacement) {
  assert(adjusting());
  if (replacement == slice(adjusted().anchor, adjusted().caret)) return;
  revertAdjustment();
  Edit edit{adjusted_.anchor, adjusted_.caret, std::string(replacement)};
  if (replacement == slice(edit.begin, edit.end)) return;
  const uint32_t newEnd = edit.begin + static_cast<uint32_t>(replacement.size());
  const auto moved = [&](uint32_t at) { return at >= edit.end ? at - edit.end + newEnd : std::min(at, newEnd); };
  edit.after = {moved(selection_.anchor), moved(selection_.caret)};
  hasAdjusted_ = record(std::move(edit), UndoGroup::None);
  group_ = UndoGroup::Adjusting;
}

void Document::revertAdjustment() {
  assert(adjusting());
  if (!hasAdjusted_) return;
  hasAdjusted_ = false;
  apply(undo_.back());
  historyBytes_ -= undo_.back().bytes();
  undo_.pop_back();
  group_ = UndoGroup::Adjusting;
}

bool Document::record(Edit edit, UndoGroup group) {
  assert(edit.begin <= edit.end && edit.end <= size());
  const size_t removed = edit.end - edit.begin;
  if (edit.replacement.size() > removed && text_.size() - removed + edit.replacement.size() > kMaxSourceBytes) {
    return false;
  }
  if (edit.rotation == 0 && slice(edit.begin, edit.end) == edit.replacement) {
    select(edit.after);
    return true;
  }
  for (const Edit& step : redo_) historyBytes_ -= step.bytes();
  redo_.clear();

  edit.before = selection_;
  const UndoGroup previous = group_;
  Edit inverse = apply(edit);
  group_ = group;
  if (group == UndoGroup::None || group != previous || !joinLastStep(inverse, group)) {
    historyBytes_ += inverse.bytes();
    undo_.push_back(std::move(inverse));
  }
  if (historyBytes_ > kMaxHistoryBytes) {
    // Dropping a quarter at once keeps the cost of shifting the rest away from most keys.
    auto kept = undo_.begin();
    while (historyBytes_ > kMaxHistoryBytes / 4 * 3 && kept + 1 != undo_.end()) historyBytes_ -= (kept++)->bytes();
    undo_.erase(undo_.begin(), kept);
  }
  return true;
}

bool Document::joinLastStep(const Edit& inverse, UndoGroup group) {
  assert(!undo_.empty());
  Edit& last = undo_.back();
  if (group == UndoGroup::Typing) {
    if (!inverse.replacement.empty() || inverse.begin != last.end) return false;
    if (editing::isBlank(text_[inverse.begin - 1]) && !editing::isBlank(text_[inverse.begin])) return false;
    last.end = inverse.end;
  } else if (inverse.begin == last.begin) {
    last.replacement += inverse.replacement;
  } else if (inverse.begin + inverse.replacement.size() == last.begin) {
    last.replacement.insert(0, inverse.replacement);
    last.begin = last.end = inverse.begin;
  } else {
    return false;
  }
  last.before = inverse.before;
  historyBytes_ += inverse.replacement.size();
  return true;
}

void Document::applyLastEdit(std::vector<Edit>& from, std::vector<Edit>& to) {
  if (from.empty()) return;
  to.push_back(apply(from.back()));
  historyBytes_ = historyBytes_ + to.back().bytes() - from.back().bytes();
  from.pop_back();
  group_ = UndoGroup::None;
}

Document::Edit Document::apply(const Edit& edit) {
  const auto inserted = static_cast<uint32_t>(edit.replacement.size());
  Edit inverse{.begin = edit.begin,
               .end = edit.begin + inserted,
               .replacement = std::string(slice(edit.begin, edit.end)),
               .before = edit.after,
               .after = edit.before,
               .rotation = -edit.rotation};
  std::vector<uint32_t> added;
  appendLineStarts(edit.replacement, edit.begin, added);
  moveBreakpoints(edit, static_cast<uint32_t>(added.size()), inverse);

  const uint32_t first = lineOf(edit.begin);
  const auto rest = lineStarts_.erase(lineStarts_.begin() + first, lineStarts_.begin() + lineOf(edit.end));
  const uint32_t shift = inverse.end - edit.end;  // modulo 2^32
  std::for_each(rest, lineStarts_.end(), [shift](uint32_t& start) { start += shift; });
  lineStarts_.insert(rest, added.begin(), added.end());

  addRevision({edit.begin, size() - edit.end});
  text_.replace(edit.begin, edit.end - edit.begin, edit.replacement);
  select(edit.after);
  return inverse;
}

// Where a line that the edit touches will be, or 0 if it is deleted. A line moves with its first word.
uint32_t Document::lineAfter(const Edit& edit, uint32_t line, uint32_t addedLines) const {
  const uint32_t first = lineOf(edit.begin);
  const uint32_t last = lineOf(edit.end);
  if (edit.rotation != 0) return first + (line - first + (edit.rotation > 0 ? 1 : addedLines)) % (addedLines + 1);
  if (last - first == addedLines) return line;
  const uint32_t word = indentEnd(line);
  if (word < edit.begin) return first;
  if (line == last && edit.end < lineEnd(line)) return first + addedLines;
  return first == last ? first : 0;
}

void Document::moveBreakpoints(const Edit& edit, uint32_t addedLines, Edit& inverse) {
  const uint32_t first = lineOf(edit.begin);
  const uint32_t last = lineOf(edit.end);
  const auto from = std::lower_bound(breakpoints_.begin(), breakpoints_.end(), first);
  const auto to = std::upper_bound(from, breakpoints_.end(), last);
  inverse.restored.assign(from, to);
  if (inverse.restored == edit.expected) {
    inverse.expected = edit.restored;
  } else {
    for (const uint32_t line : inverse.restored) {
      if (const uint32_t moved = lineAfter(edit, line, addedLines)) insertSorted(inverse.expected, moved);
    }
  }
  const auto rest = breakpoints_.erase(from, to);
  std::for_each(rest, breakpoints_.end(), [&](uint32_t& line) { line = line - last + first + addedLines; });
  breakpoints_.insert(rest, inverse.expected.begin(), inverse.expected.end());
}

void Document::select(Selection selection) {
  selection = {characterStart(text_, selection.anchor), characterStart(text_, selection.caret)};
  if (selection != selection_) group_ = UndoGroup::None;
  selection_ = selection;
}

std::string_view Document::slice(uint32_t begin, uint32_t end) const {
  end = std::min(end, size());
  begin = std::min(begin, end);
  return {text_.data() + begin, end - begin};
}

uint32_t Document::lineOf(uint32_t offset) const {
  return static_cast<uint32_t>(std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset) - lineStarts_.begin());
}

uint32_t Document::lineStart(uint32_t line) const { return lineStarts_[std::clamp(line, 1U, lineCount()) - 1]; }

uint32_t Document::lineEnd(uint32_t line) const {
  line = std::max(line, 1U);
  return line < lineCount() ? lineStarts_[line] - 1 : size();
}

uint32_t Document::indentEnd(uint32_t line) const {
  uint32_t offset = lineStart(line);
  while (offset < size() && editing::isBlank(text_[offset])) ++offset;
  return offset;
}

void Document::toggleBreakpoint(uint32_t line) {
  if (line < 1 || line > lineCount()) return;
  if (std::erase(breakpoints_, line) == 0) insertSorted(breakpoints_, line);
}

}  // namespace turtle::ui
