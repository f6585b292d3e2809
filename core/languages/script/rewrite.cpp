#include "core/languages/script/rewrite.hpp"

#include <cmath>

#include "core/languages/common/color_names.hpp"
#include "core/languages/common/habits.hpp"
#include "core/languages/script/instructions.hpp"
#include "core/languages/script/words.hpp"

namespace turtle::script {
namespace {

// A remedy is for a few lines. This also limits the depth of brackets.
constexpr size_t kMostRewrittenBytes = 1024;
constexpr std::string_view kBodyIndent = "  ";

bool isIgnored(char c) {
  return (isSpace(c) && c != '\n') || std::string_view("(),;:\"'").find(c) != std::string_view::npos;
}
bool standsAlone(char c) { return std::string_view("[]{}\n#").find(c) != std::string_view::npos; }

class Rewriter {
 public:
  Rewriter(assembly::Word text, std::span<const std::string_view> blocks) : text_(text), blocks_(blocks) { advance(); }

  std::optional<TextEdit> rewrite(const std::string& indent) {
    if (!statementsOnLine(indent) || result_.empty()) return std::nullopt;
    const assembly::Word written = text_.first(word_.begin - text_.begin).trimmed();
    return TextEdit{written.span(), std::string(trim(result_))};
  }

 private:
  // Moves to the next word, bracket, line end or comment mark.
  void advance() {
    const std::string_view all = text_.text;
    size_t begin = word_ ? word_.end() - text_.begin : 0;
    while (begin < all.size() && isIgnored(all[begin])) ++begin;
    const bool quotedColor =
        begin > 0 && begin < all.size() && all[begin] == '#' && (all[begin - 1] == '"' || all[begin - 1] == '\'');
    size_t end = begin + 1;
    if (begin < all.size() && (quotedColor || !standsAlone(all[begin]))) {
      while (end < all.size() && !isIgnored(all[end]) && !standsAlone(all[end])) ++end;
    }
    word_ = text_.first(end).from(begin);
  }

  std::string_view take() {
    const std::string_view taken = word_.text;
    if (word_) advance();
    return taken;
  }

  bool accept(std::string_view wanted) { return equalIgnoringCase(word_.text, wanted) && !take().empty(); }
  bool atLineEnd() const { return !word_ || word_.text == "\n" || word_.text == "#"; }

  bool emit(std::string_view indent, std::initializer_list<std::string_view> pieces) {
    result_ += concat({indent, concat(pieces), "\n"});
    return true;
  }

  bool statementsOnLine(const std::string& indent) {
    while (!atLineEnd()) {
      if (!statement(indent)) return false;
    }
    return true;
  }

  bool statementsUntil(std::string_view ending, const std::string& indent) {
    while (!accept(ending)) {
      if (!accept("\n") && !statement(indent)) return false;
    }
    return true;
  }

  // Without brackets, the body is the rest of the line; or the lines below, which stay as they are.
  bool body(const std::string& indent) {
    const std::string inner = concat({indent, kBodyIndent});
    if (accept("[")) return statementsUntil("]", inner);
    return accept("{") ? statementsUntil("}", inner) : statementsOnLine(inner);
  }

  bool statement(const std::string& indent) {
    const bool python = text_.from(word_.end() - text_.begin).text.starts_with('(');
    const std::string_view word = take();
    const std::string_view name = commandName(word);
    // The space is missing, as in forward100.
    if (const size_t digits = word.find_first_of("-0123456789"); digits != std::string_view::npos) {
      const std::optional<Code> glued = findCode(word.substr(0, digits));
      if (glued && operandCount(*glued) == 1 && parseNumber(word.substr(digits)) && !findName(name, blocks_)) {
        return emit(indent, {word.substr(0, digits), " ", word.substr(digits)});
      }
    }
    if (name.empty() || !word.ends_with(name)) return false;
    if (!findCode(name) && findName(name, blocks_)) return emit(indent, {"call ", name});
    if (equalIgnoringCase(name, "for")) return pythonLoop(indent);
    // Python's circle is on the turtle's left.
    if (equalIgnoringCase(name, "circle")) {
      const std::optional<double> radius = parseNumber(take());
      return radius && emit(indent, {"arc 360 ", formatNumber(python ? -*radius : *radius)});
    }
    // Python's headings run anticlockwise from the right, and Logo's clockwise from the top.
    if (equalIgnoringCase(name, "setheading") || equalIgnoringCase(name, "seth")) {
      const std::optional<double> heading = parseNumber(take());
      if (!heading) return false;
      const double angle = std::fmod(python ? -*heading : *heading - 90, 360);
      return emit(indent, {"setorientation ", formatNumber(std::fmod(angle + 360, 360))});
    }

    std::string_view ours = findCode(name) ? infoOf(*findCode(name)).name : translateWord(kForeignWords, name);
    // Only the word that the message is about may be a typo.
    if (ours.empty() && result_.empty()) ours = suggestInstruction(kInstructions, {}, name);
    if (ours.find(' ') != std::string_view::npos) return emit(indent, {ours});
    const std::optional<Code> code = findCode(ours);
    if (!code) return false;
    switch (*code) {
      case Code::Repeat:
        return numbers(indent, ours, 1) && body(indent);
      case Code::Block:
      case Code::Call:
        if (atLineEnd() || !emit(indent, {ours, " ", take()})) return false;
        if (equalIgnoringCase(name, "to")) return statementsUntil("end", concat({indent, kBodyIndent}));
        return code == Code::Call || body(indent);
      case Code::Left:
      case Code::Right:
        if (!word_.text.starts_with('-') || !parseNumber(word_.text)) return numbers(indent, ours, 1);
        // Here a turn's sign is ignored, and elsewhere it reverses the turn.
        return emit(indent, {code == Code::Left ? "right " : "left ", take().substr(1)});
      case Code::SetPen:
        if (accept("on") || accept("down")) return emit(indent, {"setpen on"});
        return (accept("off") || accept("up")) && emit(indent, {"setpen off"});
      case Code::SetColor:
      case Code::SetColorHex:
        return color(indent, *code);
      default:
        return (code != Code::SetThickness || !word_.text.starts_with('-')) &&
               numbers(indent, ours, operandCount(*code));
    }
  }

  bool numbers(std::string_view indent, std::string_view instruction, size_t count) {
    std::string line(instruction);
    for (; count > 0; --count) {
      if (!parseNumber(word_.text)) return false;
      line += concat({" ", take()});
    }
    return emit(indent, {line});
  }

  bool color(std::string_view indent, Code code) {
    const std::string_view digits = word_.from(word_.text.starts_with('#') ? 1 : 0).text;
    std::optional<Color> found = namedColor(word_.text);
    if (!found && (code == Code::SetColorHex || !parseNumber(word_.text))) found = hexColor(digits);
    if (found) return found->a == 255 && !take().empty() && emit(indent, {"setcolor ", channelsText(*found, false)});
    uint8_t channels[3] = {};
    for (uint8_t& channel : channels) {
      const int64_t value = parseInteger(take()).value_or(-1);
      if (value < 0 || value > 255) return false;
      channel = static_cast<uint8_t>(value);
    }
    return emit(indent, {"setcolor ", channelsText({channels[0], channels[1], channels[2]}, false)});
  }

  // for NAME in range(END), or range(START, END)
  bool pythonLoop(const std::string& indent) {
    if (take().empty() || !accept("in") || !accept("range")) return false;
    std::optional<double> count = parseNumber(take());
    if (count && parseNumber(word_.text)) count = *parseNumber(take()) - *count;
    return count && *count >= 0 && emit(indent, {"repeat ", formatNumber(*count)}) && body(indent);
  }

  assembly::Word text_;
  std::span<const std::string_view> blocks_;
  assembly::Word word_;
  std::string result_;
};

}  // namespace

std::optional<TextEdit> rewriteLine(const Source& source, uint32_t offset, std::span<const std::string_view> blocks) {
  const assembly::Word code = lineStart(source, offset);
  assembly::Word text = assembly::Word{source.text()}.from(code.begin);
  if (text.text.size() > kMostRewrittenBytes) {
    const size_t lastLineEnd = text.text.rfind('\n', kMostRewrittenBytes);
    if (lastLineEnd == std::string_view::npos) return std::nullopt;
    text = text.first(lastLineEnd);
  }
  const assembly::Word indent =
      assembly::wordAt(source.text(), {source.lineSpan(source.lineOf(offset)).begin, code.begin});
  std::optional<TextEdit> edit = Rewriter(text, blocks).rewrite(std::string(indent.text));
  if (!edit) return std::nullopt;

  // If only the first word changes, that is the edit, and so the name of its button.
  const assembly::Word written = assembly::wordAt(source.text(), edit->span);
  if (written.text == edit->replacement) return std::nullopt;
  const assembly::Word rest = written.from(written.text.find_first_of(" \t"));
  std::string operands;
  for (WordReader words(rest.text); const auto word = words.next();) operands += concat({" ", word->text});
  if (edit->replacement.ends_with(operands) && edit->replacement.find('\n') == std::string::npos) {
    edit->replacement.resize(edit->replacement.size() - operands.size());
    edit->span.end = rest.begin;
  }
  return edit;
}

}  // namespace turtle::script
