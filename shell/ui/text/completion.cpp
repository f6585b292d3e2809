#include "shell/ui/text/completion.hpp"

#include <algorithm>
#include <cassert>

#include "core/source/text.hpp"
#include "shell/ui/text/movement.hpp"

namespace turtle::ui::editing {
namespace {

// Names are gathered this far each way, which is all of any program written by hand.
constexpr uint32_t kNameRadius = 16384;
constexpr uint32_t kLongestName = 64;
constexpr size_t kMaxSuggestions = 200;

}  // namespace

void Completion::suggest(const Document& document, const Language& language, Highlighter& highlighter, bool wasAsked) {
  close();
  const std::string_view text = document.text();
  const uint32_t caret = document.selection().caret;
  uint32_t begin = caret;
  while (begin > 0 && isWordCharacter(characterAt(text, previousCharacter(text, begin)))) {
    begin = previousCharacter(text, begin);
    if (caret - begin > kLongestName) return;
  }
  const std::string_view typed = document.slice(begin, caret);
  if (!document.selection().empty()) return;
  if (!wasAsked && (typed.empty() || isDigit(typed[0]) || isWordCharacter(characterAt(text, caret)))) {
    return;
  }

  std::vector<Token> tokens;
  highlighter.tokenize(document, language, {caret - std::min(caret, kNameRadius), caret + kNameRadius}, tokens);
  for (const Token& token : tokens) {
    if (token.kind == TokenKind::Comment && token.begin < caret && caret <= token.end) return;
  }

  bool whole = false;
  const auto offer = [&](std::string_view candidate, const InstructionInfo* instruction) {
    if (candidate.empty() || !equalIgnoringCase(candidate.substr(0, typed.size()), typed)) return;
    whole = whole || candidate.size() == typed.size();
    const bool known =
        std::any_of(items.begin(), items.end(), [&](const Suggestion& item) { return item.word == candidate; });
    if (!known && items.size() < kMaxSuggestions) items.push_back({std::string(candidate), instruction});
  };
  const bool command = language.startsCommand(document.slice(document.lineStart(document.lineOf(begin)), begin));
  if (!command) {
    for (const Token& token : tokens) {
      if (token.kind != TokenKind::Name || (token.begin <= caret && caret <= token.end)) continue;
      if (token.end - token.begin <= kLongestName) offer(document.slice(token.begin, token.end), nullptr);
    }
    for (const std::string_view other : language.info().words) offer(other, nullptr);
  }
  if (command || (wasAsked && items.empty())) {
    for (const InstructionInfo& instruction : language.info().instructions) offer(instruction.name, &instruction);
  }
  if (whole && !wasAsked) items.clear();
  word = {begin, caret};
  asked = wasAsked && open();
}

void Completion::browse(int by) {
  assert(open());
  const auto count = static_cast<int>(items.size());
  chosen = static_cast<size_t>(((static_cast<int>(chosen) + by) % count + count) % count);
  browsed = true;
}

void Completion::accept(Document& document) {
  assert(chosen < items.size());
  const std::string& accepted = items[chosen].word;
  const uint32_t caret = word.begin + static_cast<uint32_t>(accepted.size());
  document.replace(word.begin, word.end, accepted, {caret, caret});
  close();
}

}  // namespace turtle::ui::editing
