#include "core/languages/common/assembly.hpp"

namespace turtle::assembly {

Word Word::trimmed() const {
  size_t start = 0;
  size_t stop = text.size();
  while (start < stop && isSpace(text[start])) ++start;
  while (stop > start && isSpace(text[stop - 1])) --stop;
  return first(stop).from(start);
}

Word lineAround(std::string_view text, uint32_t offset, uint32_t reach) {
  const Word near = Word{text, 0}.first(size_t{offset} + reach).from(offset - std::min(offset, reach));
  const size_t lineEndBefore = near.text.substr(0, offset - near.begin).rfind('\n');
  const size_t start = lineEndBefore == std::string_view::npos ? 0 : lineEndBefore + 1;
  return near.first(near.text.find('\n', start)).from(start);
}

bool Lines::next() {
  if (!rest_) return false;
  line_ = rest_.first(rest_.text.find('\n'));
  rest_ = rest_.from(line_.text.size() + 1);
  return true;
}

Word Words::next() {
  const std::string_view text = rest_.text;
  size_t start = 0;
  while (start < text.size() && isSeparator(text[start])) ++start;
  size_t stop = start;
  while (stop < text.size() && !isSeparator(text[stop])) ++stop;
  const Word word = rest_.first(stop).from(start);
  rest_ = rest_.from(stop);
  return word;
}

bool joinedByComma(Word left, Word right) {
  if (!left || !right || right.begin != left.end() + 1 || *(right.text.data() - 1) != ',') return false;
  return parseInteger(left.text) && std::all_of(right.text.begin(), right.text.end(), isDigit);
}

std::string commaInNumber(Word left, Word right) {
  return concat(
      {quote(concat({left.text, ",", right.text})),
       " looks like a number with a decimal comma or a thousands separator: write a whole number, in digits alone"});
}

void Problems::add(Severity severity, Span span, Advice advice) {
  ++(severity == Severity::Error ? errors_ : warnings_);
  if (diagnostics_ != nullptr) diagnostics_->add(severity, span, std::move(advice));
}

}  // namespace turtle::assembly
