// A Highlighter gives the language's tokens for any part of a Document, at a cost that depends only on the part's size.
// It keeps a checkpoint of the tokenizer's state every few kilobytes, and tokenizes a huge line in pieces.
#pragma once

#include <vector>

#include "core/languages/common/language.hpp"
#include "shell/ui/text/document.hpp"

namespace turtle::ui::editing {

class Highlighter {
 public:
  // Call when the text has changed from `offset` on; with 0 for another text or language.
  void invalidateFrom(uint32_t offset);

  // Sets `tokens` to those that touch `range`, with offsets in the document. After a long jump the state there is
  // guessed and the result is false; each further call reads on, until it is true.
  bool tokenize(const Document& document, const Language& language, Span range, std::vector<Token>& tokens);

 private:
  struct Checkpoint {
    uint32_t offset = 0;
    uint32_t state = 0;
  };
  Checkpoint readPiece(const Document& document, const Language& language, Checkpoint from);

  std::vector<Checkpoint> checkpoints_{Checkpoint{}};
  std::vector<Token> pieceTokens_;
  std::string plainSpaces_;
};

}  // namespace turtle::ui::editing
