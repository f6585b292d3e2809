#include "shell/ui/text/search.hpp"

#include <algorithm>

#include "core/source/source.hpp"
#include "core/source/text.hpp"

namespace turtle::ui::editing {
namespace {

// Both cases of each of these letters have the same length in UTF-8, so a match is as long as the query.
char32_t foldCase(char32_t c) {
  const auto within = [c](char32_t first, char32_t last) { return c >= first && c <= last; };
  if (within('A', 'Z') || (within(0xC0, 0xDE) && c != 0xD7) || within(0x391, 0x3AB) || within(0x410, 0x42F)) {
    return c + 0x20;
  }
  if (within(0x100, 0x12F) || within(0x132, 0x137) || within(0x14A, 0x177) || within(0x218, 0x21B) || c == 0x490) {
    return c | 1;
  }
  if (within(0x139, 0x148) || within(0x179, 0x17E)) return c + (c & 1);
  if (within(0x400, 0x40F)) return c + 0x50;
  if (within(0x388, 0x38A)) return c + 0x25;
  if (within(0x38E, 0x38F)) return c + 0x3F;
  if (c == 0x178) return 0xFF;
  if (c == 0x386) return 0x3AC;
  if (c == 0x38C) return 0x3CC;
  if (c == 0x3C2) return 0x3C3;  // final sigma
  return c;
}

}  // namespace

bool Search::matchesAt(std::string_view text, size_t at) const {
  if (query.empty() || at + query.size() > text.size()) return false;
  const std::string_view candidate = text.substr(at, query.size());
  if (matchCase) return candidate == query;
  for (size_t ours = 0, theirs = 0; ours < query.size();) {
    if (foldCase(readCharacter(query, ours)) != foldCase(readCharacter(candidate, theirs)) || ours != theirs) {
      return false;
    }
  }
  return true;
}

std::optional<Span> Search::find(std::string_view text, uint32_t from) const {
  if (query.empty()) return std::nullopt;
  // The first bytes of a letter's two cases differ only in these bits.
  const int caseBits = (query[0] & 0x80) != 0 ? 0x07 : 0x20;
  const int first = query[0] | caseBits;
  for (size_t at = from; at < text.size(); ++at) {
    if ((text[at] | caseBits) == first && matchesAt(text, at)) {
      return Span{static_cast<uint32_t>(at), static_cast<uint32_t>(at + query.size())};
    }
  }
  return std::nullopt;
}

std::optional<Span> Search::next(std::string_view text, uint32_t from) const {
  const auto match = find(text, from);
  return match ? match : find(text, 0);
}

std::optional<Span> Search::previous(std::string_view text, uint32_t before) const {
  // Going forwards finds the same matches as counting does, where they could overlap.
  std::optional<Span> last;
  for (auto match = find(text, 0); match; match = find(text, match->end)) {
    if (match->end > before && last && last->end <= before) break;
    last = match;
  }
  return last;
}

bool Search::isSelected(const Document& document) const {
  return document.selectedText().size() == query.size() && matchesAt(document.selectedText(), 0);
}

MatchCount Search::count(const Document& document) const {
  const Span selected{document.selection().begin(), document.selection().end()};
  MatchCount result;
  for (auto match = find(document.text(), 0); match && result.total < kMaxCountedMatches;
       match = find(document.text(), match->end)) {
    ++result.total;
    if (*match == selected) result.current = result.total;
  }
  return result;
}

std::optional<uint32_t> Search::replaceAll(Document& document, std::string_view replacement) const {
  auto match = find(document.text(), 0);
  if (!match) return 0;
  const uint32_t begin = match->begin;
  const uint32_t oldCaret = document.selection().begin();
  uint32_t caret = oldCaret;
  uint32_t end = begin;
  uint32_t replaced = 0;
  std::string result;
  for (; match; match = find(document.text(), end), ++replaced) {
    result += document.slice(end, match->begin);
    result += replacement;
    if (result.size() > kMaxSourceBytes) return std::nullopt;
    end = match->end;
    if (match->begin < oldCaret) caret = begin + static_cast<uint32_t>(result.size()) + std::max(oldCaret, end) - end;
  }
  if (!document.replace(begin, end, result, {caret, caret})) return std::nullopt;
  return replaced;
}

}  // namespace turtle::ui::editing
