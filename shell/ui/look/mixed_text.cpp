#include "shell/ui/look/mixed_text.hpp"

#include <algorithm>
#include <cmath>

#include "core/source/text.hpp"
#include "shell/ui/look/device_font.hpp"

namespace turtle::ui {

bool MixedText::isNeededFor(std::string_view words) {
  if (editing::isPlainAscii(words) || DeviceFont::current() == nullptr) return false;
  for (size_t at = 0; at < words.size();) {
    const char32_t code = readCharacter(words, at);
    if (code >= 0x80 && findGlyph(*ImGui::GetFont(), code) == nullptr) return true;
  }
  return false;
}

MixedText::MixedText(std::string_view words, float wrapWidth) : words_(words) {
  for (size_t begin = 0, end = 0; begin < words.size(); begin = end + 1) {
    end = std::min(words.find('\n', begin), words.size());
    addParagraph(static_cast<uint32_t>(begin), static_cast<uint32_t>(end), wrapWidth);
  }
}

void MixedText::addParagraph(uint32_t begin, uint32_t end, float wrapWidth) {
  const ImFont& font = *ImGui::GetFont();
  size_t lineStart = pieces_.size();
  size_t wordStart = lineStart;
  float lineWidth = 0;
  float wordWidth = 0;
  for (editing::Piece piece : editing::piecesToDraw(words_.substr(begin, end - begin))) {
    piece.span = {piece.span.begin + begin, piece.span.end + begin};
    char32_t code = editing::soleCodePoint(words_, piece);
    const bool inFont = findGlyph(font, code) != nullptr;
    const std::optional<float> own = inFont ? std::nullopt : DeviceFont::current()->width({font, words_, piece});
    if (!inFont) code = own ? 0 : font.FallbackChar;
    const float width =
        own.value_or(font.GetCharAdvance(static_cast<ImWchar>(code)) * ImGui::GetFontSize() / font.FontSize);

    const bool afterSpace = pieces_.size() > lineStart && pieces_.back().code == ' ';
    const bool overflows = wrapWidth > 0 && code != ' ' && lineWidth + width > wrapWidth && pieces_.size() > lineStart;
    // A word that fills a whole line is cut.
    if (afterSpace || editing::breaksWithoutSpace(words_, piece.span.begin) || (overflows && wordStart == lineStart)) {
      wordStart = pieces_.size();
      wordWidth = 0;
    }
    if (overflows) {
      placeLine(lineStart, wordStart);
      lineStart = wordStart;
      lineWidth = wordWidth;
    }
    pieces_.push_back({.piece = piece, .code = code, .width = width});
    lineWidth += width;
    wordWidth += width;
  }
  placeLine(lineStart, pieces_.size());
}

void MixedText::placeLine(size_t first, size_t end) {
  std::vector<Placed*> fromLeft;
  for (size_t index = first; index < end; ++index) {
    Placed& placed = pieces_[index];
    const auto isLeft = [&](const Placed* other) { return other->piece.column < placed.piece.column; };
    fromLeft.insert(std::partition_point(fromLeft.begin(), fromLeft.end(), isLeft), &placed);
  }
  float x = 0;
  for (Placed* placed : fromLeft) {
    placed->corner = {x, size_.y};
    x += placed->width;
  }
  size_ = {std::max(size_.x, std::ceil(x)), size_.y + ImGui::GetFontSize()};
}

void MixedText::draw(ImDrawList& list, ImVec2 corner, ImU32 color) const {
  const ImFont& font = *ImGui::GetFont();
  const float shrink = ImGui::GetFontSize() / font.FontSize;
  corner = {std::floor(corner.x), std::floor(corner.y)};  // as ImGui places its text
  for (const Placed& placed : pieces_) {
    const ImVec2 at = corner + placed.corner;
    if (placed.code == 0) {
      DeviceFont::current()->draw(list, at, {font, words_, placed.piece}, color);
    } else {
      drawGlyph(list, at, *font.FindGlyph(static_cast<ImWchar>(placed.code)), shrink, color);
    }
  }
}

size_t MixedText::fittingBytes(float width) const {
  for (const Placed& placed : pieces_) {
    width -= placed.width;
    if (width < 0) return placed.piece.span.begin;
  }
  return words_.size();
}

float MixedText::Placed::xOf(uint32_t offset) const {
  const Span span = piece.span;
  const float share = static_cast<float>(std::clamp(offset, span.begin, span.end) - span.begin) /
                      static_cast<float>(span.end - span.begin);
  return corner.x + width * (piece.rightToLeft ? 1 - share : share);
}

float MixedText::caretX(uint32_t offset) const {
  for (const Placed& placed : pieces_) {
    if (offset < placed.piece.span.end) return placed.xOf(offset);
  }
  return size_.x;
}

void MixedText::highlight(ImDrawList& list, ImVec2 corner, Span span, ImU32 color) const {
  for (const Placed& placed : pieces_) {
    const float from = placed.xOf(span.begin);
    const float to = placed.xOf(span.end);
    if (from == to) continue;
    list.AddRectFilled(corner + ImVec2(std::min(from, to), 0), corner + ImVec2(std::max(from, to), size_.y), color);
  }
}

uint32_t MixedText::offsetAt(float x) const {
  uint32_t nearest = 0;
  for (uint32_t at = 0; at < words_.size();) {
    at = editing::nextCharacter(words_, at);
    if (std::abs(caretX(at) - x) < std::abs(caretX(nearest) - x)) nearest = at;
  }
  return nearest;
}

}  // namespace turtle::ui
