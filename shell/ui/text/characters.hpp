// These functions split UTF-8 text into characters, and give each its place in a row of cells. A character is what a
// reader takes for one: a letter with its marks, a syllable of an Indic script, a whole emoji. A cell is the space of
// one Latin letter. The rules are a small part of Unicode's, so that they need no large tables.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/source/span.hpp"

namespace turtle::ui::editing {

constexpr uint32_t kTabCells = 4;

char32_t characterAt(std::string_view text, uint32_t offset);  // its first code point; 0 at the end
uint32_t nextCharacter(std::string_view text, uint32_t offset);
uint32_t previousCharacter(std::string_view text, uint32_t offset);
// A name for a character that is invisible or looks like a space; empty for the others, and for space, tab and LF.
std::string_view invisibleName(char32_t character);
// Whether a row may end before the character at `offset`, because its script has no spaces between words.
bool breaksWithoutSpace(std::string_view text, uint32_t offset);

// Whether each byte is a character of one cell.
bool isPlainAscii(std::string_view text);
// The cell after `character`, which starts in `cell`.
uint32_t cellAfter(std::string_view character, uint32_t cell);
// How many cells `text` takes at the start of a row.
uint32_t cellsOf(std::string_view text);

// One character of a row, or one word whose letters must be drawn together.
struct Piece {
  Span span;            // in the row
  uint32_t column = 0;  // of its leftmost cell
  uint32_t cells = 1;
  bool rightToLeft = false;
  bool isWord = false;

  // Where a caret before it stands.
  uint32_t leadingEdge() const { return rightToLeft ? column + cells : column; }
};

// In the order of the text. A run of Arabic or Hebrew, with the numbers and punctuation in it, goes from right to left.
std::vector<Piece> charactersOf(std::string_view row);
// The same, but each word of a script whose letters change with their neighbours is one piece.
std::vector<Piece> piecesToDraw(std::string_view row);
// The code point that draws the piece, or 0 if it has several. A bracket is mirrored in a run from right to left.
char32_t soleCodePoint(std::string_view row, const Piece& piece);

}  // namespace turtle::ui::editing
