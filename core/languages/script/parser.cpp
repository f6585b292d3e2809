// The parser turns lines into ops. A header is a `repeat` or `block` line, and its body is the indented lines below.
#include <algorithm>
#include <string>
#include <unordered_map>

#include "core/languages/script/program.hpp"
#include "core/languages/script/statement.hpp"
#include "core/source/text.hpp"

namespace turtle::script {
namespace {

// A line's indentation under the two common widths of a tab. The narrow one decides; the wide one shows where that
// choice matters.
struct Indent {
  uint32_t narrow = 0;
  uint32_t wide = 0;
};

Indent indentOf(std::string_view line) {
  Indent indent;
  for (const char c : line) {
    if (c != ' ' && c != '\t') break;
    indent.narrow += c == ' ' ? 1 : 4 - indent.narrow % 4;
    indent.wide += c == ' ' ? 1 : 8 - indent.wide % 8;
  }
  return indent;
}

class Parser {
 public:
  Parser(const Source& source, ScriptProgram& program, Diagnostics& diagnostics)
      : source_(source), program_(program), ops_(program.ops), diagnostics_(diagnostics) {}

  void run() {
    // Blank lines and comments make no op, and a real one takes seven bytes or so.
    ops_.reserve(std::min<size_t>(source_.lineCount(), source_.text().size() / 7) + kMaxDepth / 10);
    for (uint32_t line = 1; line <= source_.lineCount(); ++line) readLine(line);
    while (bodies_.size() > 1) closeBody();
    ops_.emplace_back();
    explainErrors(source_, program_.names, diagnostics_);  // while the names are only those of blocks
    resolveCalls();
  }

 private:
  static constexpr uint32_t kNone = UINT32_MAX;

  // The first is the program itself.
  struct Body {
    uint32_t header = kNone;  // its op; none under a line that could not be read, which may have been a header
    Indent headerIndent;
    uint32_t firstIndent = kNone;
    uint32_t lastIndent = kNone;
  };

  struct PendingCall {
    uint32_t op;
    std::string_view name;
  };

  void readLine(uint32_t lineNumber) {
    const Span span = source_.lineSpan(lineNumber);
    const std::string_view line = source_.text().substr(span.begin, span.end - span.begin);
    WordReader reader(line, span.begin);
    const std::optional<Word> first = reader.next();
    if (!first) {
      if (reader.rest().empty()) closeAtBlankLine(lineNumber);
      return;
    }

    const Indent indent = indentOf(line);
    enterBodyOf(indent, first->span);
    const std::optional<Statement> statement = readStatement(*first, reader, diagnostics_);
    if (!statement) {
      bodies_.push_back({kNone, indent});
      return;
    }
    const auto index = static_cast<uint32_t>(ops_.size());
    Op& op = ops_.emplace_back(statement->op);
    if (op.code == Code::Call) calls_.push_back({index, statement->name});
    if (op.code == Code::Block) op.name = intern(statement->name);
    if (!hasBody(op.code)) return;
    if (bodies_.size() == kMaxDepth + 1) {
      diagnostics_.error(op.span, concat({"bodies are nested more than ", formatCount(kMaxDepth), " deep here"}));
    }
    bodies_.push_back({index, indent});
  }

  void closeAtBlankLine(uint32_t lineNumber) {
    if (bodies_.size() > 1 && bodies_[1].header != kNone) {
      endedBody_ = bodies_[1];
      endingLine_ = lineNumber;
    }
    while (bodies_.size() > 1) closeBody();
  }

  // Closes the bodies that a line is not part of, and warns if it is not where it seems to be.
  void enterBodyOf(Indent indent, Span word) {
    for (; bodies_.size() > 1; closeBody()) {
      const Indent header = bodies_.back().headerIndent;
      const bool inside = indent.narrow > header.narrow;
      if (inside != (indent.wide > header.wide)) {
        diagnostics_.warn(word,
                          "tabs and spaces are mixed, so it is unclear which body this line is in; a tab is "
                          "taken as 4 spaces");
      }
      if (inside) break;
    }

    Body& body = bodies_.back();
    // The whole program may be indented: its margin is the least so far.
    if (body.firstIndent == kNone || (bodies_.size() == 1 && indent.narrow < body.firstIndent)) {
      body.firstIndent = indent.narrow;
    }
    if (endedBody_.header != kNone && indent.narrow > endedBody_.headerIndent.narrow) {
      const Op& header = ops_[endedBody_.header];
      diagnostics_.warn(
          word, concat({"the blank line ", std::to_string(endingLine_), " ended the '", infoOf(header.code).name,
                        "' of line ", std::to_string(source_.lineOf(header.span.begin)),
                        ", so this indented line runs once, outside it; remove the blank line ", "or put a # on it"}));
    } else if (indent.narrow != body.firstIndent && indent.narrow != body.lastIndent) {
      diagnostics_.warn(word, indent.narrow > body.lastIndent
                                  ? "this line is indented further, but only 'repeat' and 'block' start a body"
                                  : "this line's indentation matches no line above it");
    }
    body.lastIndent = indent.narrow;
    endedBody_ = {};
  }

  void closeBody() {
    const Body body = bodies_.back();
    bodies_.pop_back();
    if (body.header == kNone) return;
    const Op header = ops_[body.header];
    if (body.firstIndent == kNone && !diagnostics_.hasErrors()) {
      diagnostics_.warn(header.span, concat({"this '", infoOf(header.code).name,
                                             "' has no body; indent the lines that belong to it, directly below"}));
    }
    ops_.emplace_back().code = header.code == Code::Repeat ? Code::EndRepeat : Code::EndBlock;
    ops_[body.header].after = static_cast<uint32_t>(ops_.size());
  }

  uint32_t intern(std::string_view name) {
    const auto [entry, added] = exactNames_.try_emplace(std::string(name), program_.names.size());
    if (added) program_.names.push_back(name);
    return entry->second;
  }

  // A call means the block spelt exactly so, or else the first that differs only in case.
  void resolveCalls() {
    for (size_t i = 0; i < program_.names.size(); ++i) foldedNames_.try_emplace(lowerCase(program_.names[i]), i);
    for (const PendingCall& call : calls_) {
      const bool exact = exactNames_.contains(std::string(call.name));
      const auto folded = exact ? foldedNames_.end() : foldedNames_.find(lowerCase(call.name));
      ops_[call.op].name = folded == foldedNames_.end() ? intern(call.name) : folded->second;
    }
  }

  const Source& source_;
  ScriptProgram& program_;
  std::vector<Op>& ops_;
  Diagnostics& diagnostics_;
  std::vector<Body> bodies_{1};
  Body endedBody_;  // the outermost body that a blank line has just ended
  uint32_t endingLine_ = 0;
  std::vector<PendingCall> calls_;
  std::unordered_map<std::string, uint32_t> exactNames_;
  std::unordered_map<std::string, uint32_t> foldedNames_;
};

}  // namespace

void parse(const Source& source, ScriptProgram& program, Diagnostics& diagnostics) {
  program.source = &source;
  Parser(source, program, diagnostics).run();
  diagnostics.sortByPlace();
}

}  // namespace turtle::script
