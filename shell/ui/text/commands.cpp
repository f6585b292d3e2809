#include "shell/ui/text/commands.hpp"

#include <algorithm>
#include <cassert>

#include "shell/ui/text/movement.hpp"

namespace turtle::ui::editing {
namespace {

constexpr uint32_t kDefaultIndent = 2;
constexpr uint32_t kWidestIndent = 8;
// Enough lines to meet an indented one, and few enough to read on every key.
constexpr uint32_t kIndentSampleLines = 200;
// A line longer than this is taken not to open a body, so that a huge line is not tokenized on Enter.
constexpr size_t kLongestHeader = 4096;

struct LineRange {
  uint32_t first = 0;
  uint32_t last = 0;
};

// A selection that ends at the start of a line does not include that line.
LineRange selectedLines(const Document& document) {
  const Selection selection = document.selection();
  return {document.lineOf(selection.begin()), document.lineOf(selection.end() - (selection.empty() ? 0 : 1))};
}

bool isBlankLine(const Document& document, uint32_t line) { return document.indentEnd(line) == document.lineEnd(line); }

uint32_t indentLength(const Document& document, uint32_t line) {
  return document.indentEnd(line) - document.lineStart(line);
}

// Gathers small changes into one edit that keeps the selection on the same text.
class EditBatch {
 public:
  explicit EditBatch(Document& document) : document_(document), after_(document.selection()) {}

  void add(uint32_t at, uint32_t removed, std::string_view inserted) {
    assert(at >= end_ && "changes come in order");
    if (!any_) begin_ = end_ = at;
    any_ = true;
    result_ += document_.slice(end_, at);
    result_ += inserted;
    end_ = at + removed;
    const Selection before = document_.selection();
    const auto shift = [&](uint32_t old, uint32_t& moved) {
      if (old < at || (old == at && !before.empty() && old == before.begin())) return;
      moved = moved + static_cast<uint32_t>(inserted.size()) - std::min(removed, old - at);
    };
    shift(before.anchor, after_.anchor);
    shift(before.caret, after_.caret);
  }

  void commit() {
    if (any_) document_.replace(begin_, end_, result_, after_);
  }

 private:
  Document& document_;
  Selection after_;
  std::string result_;
  uint32_t begin_ = 0;
  uint32_t end_ = 0;
  bool any_ = false;
};

// One level of indentation, if any line near the caret is indented.
std::optional<std::string> nearbyIndent(const Document& document) {
  const uint32_t caretLine = document.lineOf(document.selection().caret);
  const uint32_t first = caretLine - std::min(caretLine - 1, kIndentSampleLines);
  const uint32_t last = std::min(document.lineCount(), caretLine + kIndentSampleLines);
  uint32_t above = UINT32_MAX;
  for (uint32_t line = first; line <= last; ++line) {
    if (isBlankLine(document, line)) continue;
    if (document.lineText(line)[0] == '\t') return "\t";
    const uint32_t length = indentLength(document, line);
    if (length > above && length - above > 1 && length - above <= kWidestIndent) {
      return std::string(length - above, ' ');
    }
    above = length;
  }
  return std::nullopt;
}

// Under a label or a bracket, indentation is optional: it is added only where the program has some already.
bool indentsAfter(const Document& document, const Language& language, std::string_view header) {
  if (header.size() > kLongestHeader || !language.opensBody(header)) return false;
  std::vector<Token> tokens;
  language.tokenize(header, 0, tokens);
  return (!tokens.empty() && tokens.front().kind == TokenKind::Control) || nearbyIndent(document);
}

}  // namespace

std::string indentUnit(const Document& document) {
  return nearbyIndent(document).value_or(std::string(kDefaultIndent, ' '));
}

void indent(Document& document) {
  const std::string unit = indentUnit(document);
  const auto [first, last] = selectedLines(document);
  EditBatch batch(document);
  if (document.selection().empty()) {
    const uint32_t caret = document.selection().caret;
    batch.add(caret, 0, unit.substr((caret - document.lineStart(first)) % unit.size()));
  } else {
    for (uint32_t line = first; line <= last; ++line) {
      if (!document.lineText(line).empty()) batch.add(document.lineStart(line), 0, unit);
    }
  }
  batch.commit();
}

void outdent(Document& document) {
  const std::string unit = indentUnit(document);
  const size_t width = unit == "\t" ? kWidestIndent / 2 : unit.size();
  const auto [first, last] = selectedLines(document);
  EditBatch batch(document);
  for (uint32_t line = first; line <= last; ++line) {
    const std::string_view start = document.lineText(line).substr(0, width);
    const size_t removed = start.starts_with('\t') ? 1 : std::min(start.find_first_not_of(' '), start.size());
    if (removed > 0) batch.add(document.lineStart(line), static_cast<uint32_t>(removed), {});
  }
  batch.commit();
}

void toggleComment(Document& document, std::string_view marker) {
  if (marker.empty()) return;
  const auto [first, last] = selectedLines(document);
  const auto code = [&](uint32_t line) { return document.slice(document.indentEnd(line), document.lineEnd(line)); };
  // Blank lines stay blank: they can end a body.
  const auto counts = [&, single = first == last](uint32_t line) { return single || !isBlankLine(document, line); };
  bool allComments = true;
  uint32_t margin = UINT32_MAX;
  for (uint32_t line = first; line <= last; ++line) {
    if (!counts(line)) continue;
    allComments = allComments && code(line).starts_with(marker);
    margin = std::min(margin, indentLength(document, line));
  }
  const std::string opening = std::string(marker) + ' ';
  EditBatch batch(document);
  for (uint32_t line = first; line <= last; ++line) {
    if (!counts(line)) continue;
    if (allComments) {
      const size_t removed = code(line).starts_with(opening) ? opening.size() : marker.size();
      batch.add(document.indentEnd(line), static_cast<uint32_t>(removed), {});
    } else {
      batch.add(document.lineStart(line) + margin, 0, opening);
    }
  }
  batch.commit();
}

void moveSelectedLines(Document& document, bool up) {
  const auto [first, last] = selectedLines(document);
  document.moveLines(first, last, up);
}

void duplicateLines(Document& document, bool up) {
  const auto [first, last] = selectedLines(document);
  const uint32_t end = document.lineEnd(last);
  const std::string copy = '\n' + std::string(document.slice(document.lineStart(first), end));
  const uint32_t shift = up ? 0 : static_cast<uint32_t>(copy.size());
  document.replace(end, end, copy, {document.selection().anchor + shift, document.selection().caret + shift});
}

void eraseTo(Document& document, uint32_t offset) {
  const Selection range =
      document.selection().empty() ? Selection{document.selection().caret, offset} : document.selection();
  document.replace(range.begin(), range.end(), {});
}

uint32_t backspaceTarget(const Document& document) {
  const uint32_t caret = document.selection().caret;
  const std::string_view before = document.slice(document.lineStart(document.lineOf(caret)), caret);
  if (before.empty() || before.find_first_not_of(' ') != std::string_view::npos) {
    return previousCharacter(document.text(), caret);
  }
  return caret - 1 - static_cast<uint32_t>((before.size() - 1) % indentUnit(document).size());
}

bool AutoIndenter::caretIsAfterAutoIndent(const Document& document) const {
  return autoIndentRevision_ == document.revision() &&
         document.selection() == Selection{autoIndentEnd_, autoIndentEnd_};
}

void AutoIndenter::caretMoved(const Document& document) {
  if (document.lineOf(document.selection().caret) != manuallyIndentedLine_) manuallyIndentedLine_ = 0;
}

void AutoIndenter::type(Document& document, std::string_view character) {
  assert(!character.empty());
  const Selection selection = document.selection();
  const uint32_t line = document.lineOf(selection.begin());
  uint32_t begin = selection.begin();
  if (isBlank(character[0]) && begin <= document.indentEnd(line) && selection.end() >= document.lineEnd(line)) {
    if (caretIsAfterAutoIndent(document)) begin = document.lineStart(line);
    manuallyIndentedLine_ = line;
  } else if ((character == "]" || character == "}") && caretIsAfterAutoIndent(document) &&
             begin > document.lineStart(line)) {
    begin = backspaceTarget(document);
  }
  document.replace(begin, selection.end(), character);
}

void AutoIndenter::breakLine(Document& document, const Language* language) {
  const Selection selection = document.selection();
  const uint32_t line = document.lineOf(selection.begin());
  const uint32_t start = document.lineStart(line);
  const std::string_view before = document.slice(start, selection.begin());
  const std::string_view margin = before.substr(0, indentLength(document, line));
  const bool atLineEnd = selection.end() == document.lineEnd(document.lineOf(selection.end()));
  uint32_t begin = selection.begin();
  uint32_t end = selection.end();
  std::string inserted = "\n";
  if (manuallyIndentedLine_ == line && atLineEnd) {
    // The next line's spaces will be typed too.
  } else if (margin.size() == before.size()) {
    // Nothing but indentation is left behind. An empty line ends the bodies, so the next starts at the margin.
    begin = start;
    if (!atLineEnd) inserted += margin;
  } else {
    inserted += margin;
    if (language != nullptr && indentsAfter(document, *language, before)) {
      inserted += indentUnit(document);
    }
    while (end < document.size() && isBlank(document.text()[end])) ++end;
  }
  document.replace(begin, end, inserted);
  autoIndentRevision_ = document.revision();
  autoIndentEnd_ = document.selection().caret;
  manuallyIndentedLine_ = 0;
}

}  // namespace turtle::ui::editing
