#include "shell/ui/text/highlighter.hpp"

#include <algorithm>

#include "shell/ui/text/characters.hpp"

namespace turtle::ui::editing {
namespace {

// About a screen of text: the distance between checkpoints, and the most the tokenizer gets at once.
constexpr uint32_t kPieceBytes = 4096;
// A millisecond or two of tokenizing.
constexpr uint32_t kCatchUpBytes = 128 * 1024;

}  // namespace

void Highlighter::invalidateFrom(uint32_t offset) {
  while (checkpoints_.size() > 1 && checkpoints_.back().offset >= offset) checkpoints_.pop_back();
}

Highlighter::Checkpoint Highlighter::readPiece(const Document& document, const Language& language, Checkpoint from) {
  std::string_view piece = document.slice(from.offset, characterStart(document.text(), from.offset + kPieceBytes));
  size_t length = piece.find('\n');
  const bool endsLine = length != std::string_view::npos;
  if (!endsLine && from.offset + piece.size() < document.size()) {
    // Cut where no token is likely to be split.
    length = piece.rfind(',');
    if (length == std::string_view::npos) length = piece.rfind(' ');
    if (length != std::string_view::npos) ++length;
  }
  piece = piece.substr(0, length);
  pieceTokens_.clear();
  // Unusual spaces from a pasted text separate words as plain ones do. In UTF-8 their first byte is 0xC0 or more.
  plainSpaces_ = piece;
  for (uint32_t at = 0; at < piece.size(); ++at) {
    if (static_cast<uint8_t>(piece[at]) < 0xC0 || invisibleName(characterAt(piece, at)).empty()) continue;
    std::fill(plainSpaces_.begin() + at, plainSpaces_.begin() + nextCharacter(piece, at), ' ');
  }
  const uint32_t state = language.tokenize(plainSpaces_, from.state, pieceTokens_);
  return {from.offset + static_cast<uint32_t>(piece.size()) + (endsLine ? 1 : 0), state};
}

bool Highlighter::tokenize(const Document& document, const Language& language, Span range, std::vector<Token>& tokens) {
  tokens.clear();
  range.end = std::min(range.end, document.size());
  Checkpoint at = *(std::partition_point(checkpoints_.begin(), checkpoints_.end(),
                                         [&](const Checkpoint& known) { return known.offset <= range.begin; }) -
                    1);
  const uint32_t catchUpEnd = at.offset + kCatchUpBytes;
  bool exact = true;
  while (at.offset < range.end) {
    if (exact && at.offset > catchUpEnd && at.offset < range.begin) {
      exact = false;
      const uint32_t lineStart = document.lineStart(document.lineOf(range.begin));
      at = {.offset = range.begin - lineStart < kPieceBytes ? lineStart : range.begin};
    }
    const uint32_t base = at.offset;
    at = readPiece(document, language, at);
    if (exact && at.offset >= checkpoints_.back().offset + kPieceBytes / 2) checkpoints_.push_back(at);
    if (at.offset <= range.begin) continue;
    for (const Token& token : pieceTokens_) {
      if (base + token.end > range.begin && base + token.begin < range.end) {
        tokens.push_back({base + token.begin, base + token.end, token.kind});
      }
    }
  }
  return exact;
}

}  // namespace turtle::ui::editing
