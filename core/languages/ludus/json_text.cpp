#include "core/languages/ludus/json_text.hpp"

#include <algorithm>
#include <cassert>

#include "core/languages/common/color_names.hpp"
#include "core/languages/ludus/verbs.hpp"
#include "core/source/text.hpp"

namespace turtle::ludus {
namespace {

constexpr uint32_t kInBlockComment = 1;

bool isJsonPunctuation(char c) { return std::string_view("[]{},:").find(c) != std::string_view::npos; }
bool isInWord(char c) { return !isSpace(c) && !isJsonPunctuation(c) && c != '"'; }

size_t wordEnd(std::string_view text, size_t offset) {
  while (offset < text.size() && isInWord(text[offset])) ++offset;
  return offset;
}

size_t wordBegin(std::string_view text, size_t offset) {
  while (offset > 0 && isInWord(text[offset - 1])) --offset;
  return offset;
}

// Past the comment at `begin`: `begin` if there is none, npos if it is never closed.
size_t commentEnd(std::string_view text, size_t begin) {
  const std::string_view rest = text.substr(begin);
  if (rest.starts_with("//") || rest.starts_with('#')) return std::min(text.find('\n', begin), text.size());
  if (!rest.starts_with("/*")) return begin;
  const size_t close = text.find("*/", begin + 2);
  return close == std::string_view::npos ? close : close + 2;
}

// In `["pencolor", #f80]` the quotes are missing; it would be no help to call the rest of the line a comment.
bool isUnquotedColor(std::string_view text, size_t begin) {
  size_t end = begin + 1;
  while (end < text.size() && isHexDigit(text[end])) ++end;
  return end > begin + 1 && text.substr(end).starts_with(']');
}

bool hasJsoncMarker(std::string_view text) {
  text = trim(text);
  return text.starts_with("//") && lowerCase(text.substr(0, text.find('\n'))).find("jsonc") != std::string::npos;
}

std::string whyNotJson(std::string_view word, Expected expected) {
  if (word.starts_with('\'')) return "JSON strings take double quotes, not single ones";
  if (word.starts_with('(') || word.starts_with(')')) return "JSON lists take square brackets, not round ones";
  const std::string_view name = word.substr(word.starts_with('-') ? 1 : 0);
  if (name == "nan" || name == "inf" || name == "infinity") return concat({quote(word), " is not a finite number"});
  if (expected != Expected::Key && (isDigit(word[0]) || word.find_first_of("+-.") == 0)) {
    const std::optional<double> value = parseNumber(word);
    if (!value) return whyNotANumber(word);
    return concat({"JSON does not allow the number ", quote(word), "; write ", formatNumber(*value, 17)});
  }
  if (!isLetter(word[0]) && word[0] != '#') return concat({"unexpected ", quote(word), " in JSON"});
  return concat({quote(word), " needs double quotes round it"});
}

Diagnostic explainWord(std::string_view text, size_t offset, Expected expected) {
  const size_t begin = wordBegin(text, offset);
  const size_t end = wordEnd(text, offset);
  // In 0,05 the reader fails only at the second number's leading zero.
  if (begin >= 2 && text[begin] == '0' && text[begin - 1] == ',' && isDigit(text[begin - 2]) &&
      parseInteger(text.substr(begin, end - begin))) {
    const size_t whole = wordBegin(text, begin - 1);
    return {Severity::Error, spanOf(whole, end), whyNotANumber(text.substr(whole, end - whole))};
  }
  const std::string_view word = text.substr(begin, end - begin);
  Diagnostic problem{Severity::Error, spanOf(begin, end), whyNotJson(word, expected)};
  const bool singleQuoted = word.size() > 2 && word.starts_with('\'') && word.ends_with('\'');
  const std::string_view bare = singleQuoted ? word.substr(1, word.size() - 2) : word;
  if (singleQuoted || findVerb(bare) || namedColor(bare))
    problem.remedy = replacing(problem.span, concat({"\"", bare, "\""}));
  return problem;
}

Diagnostic explainString(std::string_view text, size_t begin) {
  const size_t end = stringEnd(text, begin);
  const bool closed = end > begin + 1 && text[end - 1] == '"';
  return {Severity::Error, spanOf(begin, end),
          closed ? "this string holds a control character, or a backslash that starts no JSON escape"
                 : "this string is never closed; add a \" at its end"};
}

// For what is missing between two things: the last character of the first.
Span lastCharacterBefore(std::string_view text, size_t offset) {
  while (offset > 1 && isSpace(text[offset - 1])) --offset;
  return spanOf(offset - 1, offset);
}

TokenKind stringKind(std::string_view line, size_t begin, size_t end) {
  if (trim(line.substr(end, 8)).starts_with(':')) return TokenKind::Name;
  return end - begin > 2 && findVerb(line.substr(begin + 1, end - begin - 2)) ? TokenKind::Instruction
                                                                              : TokenKind::String;
}

TokenKind wordKind(std::string_view word) {
  if (word == "true" || word == "false" || word == "null") return TokenKind::Control;
  return parseNumber(word) ? TokenKind::Number : TokenKind::Plain;
}

}  // namespace

size_t stringEnd(std::string_view text, size_t begin) {
  assert(text[begin] == '"');
  size_t offset = begin + 1;
  for (; offset < text.size() && text[offset] != '\n'; ++offset) {
    if (text[offset] == '"') return offset + 1;
    if (text[offset] == '\\' && offset + 1 < text.size() && text[offset + 1] != '\n') ++offset;
  }
  return offset;
}

std::string toStrictJson(std::string_view text, Diagnostics& diagnostics) {
  std::string strict(text);
  const bool commentsAllowed = hasJsoncMarker(text);
  char last = '[';                   // the last character that counts
  size_t comma = std::string::npos;  // set while that is a comma after a value
  const auto dropTrailingComma = [&] {
    if (comma == std::string::npos) return;
    strict[comma] = ' ';
    diagnostics.warn(spanOf(comma, comma + 1), "JSON does not allow a trailing comma; it is ignored here");
  };

  for (size_t offset = 0; offset < text.size();) {
    const char c = text[offset];
    const bool mayBeComment = c == '/' || (c == '#' && !(last == ',' && isUnquotedColor(text, offset)));
    const size_t end = mayBeComment ? commentEnd(text, offset) : offset;
    if (end == std::string_view::npos) {
      diagnostics.error(spanOf(offset, offset + 2), "this comment is never closed; end it with */");
      strict.resize(offset);
      return strict;
    }
    if (end > offset) {
      if (!commentsAllowed) {
        diagnostics.warn(spanOf(offset, end),
                         "JSON has no comments; this one is ignored here (a first line of '// jsonc' allows them)");
      }
      for (; offset < end; ++offset) strict[offset] = text[offset] == '\n' ? '\n' : ' ';
    } else if (isSpace(c)) {
      ++offset;
    } else {
      if (c == ']' || c == '}') dropTrailingComma();
      comma = c == ',' && last != '[' && last != '{' && last != ',' && last != ':' ? offset : std::string::npos;
      last = c;
      // True, FALSE and so on: any letter case is accepted, as it does in verbs.
      strict[offset] = lowerCase(c);
      offset = c == '"' ? stringEnd(text, offset) : offset + 1;
    }
  }
  dropTrailingComma();
  return strict;
}

Diagnostic explainBrokenJson(std::string_view text, size_t offset, Expected expected) {
  assert(offset < text.size());
  if (expected == Expected::ValidString) return explainString(text, offset);
  const char found = text[offset];
  const Span here = spanOf(offset, offset + 1);
  const bool wantsComma =
      expected == Expected::CommaInList || expected == Expected::CommaInCommand || expected == Expected::CommaInObject;
  const bool startsValue = found == '"' || found == '[' || found == '{' ||
                           ((isDigit(found) || found == '-') && wordBegin(text, offset) == offset);
  const auto error = [](Span span, std::initializer_list<std::string_view> message) {
    return Diagnostic{Severity::Error, span, concat(message)};
  };

  if (expected == Expected::Colon) return error(lastCharacterBefore(text, offset), {"a ':' is missing after this key"});
  if (expected == Expected::CommaInCommand && found == '[') {
    return error(lastCharacterBefore(text, offset), {"a '],' is missing after this, to end the command"});
  }
  if (wantsComma && startsValue) return error(lastCharacterBefore(text, offset), {"a comma is missing after this"});
  if (wantsComma && found == ';') return error(here, {"JSON uses commas between values, not semicolons"});
  if (isInWord(found)) return explainWord(text, offset, expected);

  const std::string seen = quote(text.substr(offset, 1));
  if (expected == Expected::Key) return error(here, {"expected a key in double quotes, such as \"data\", not ", seen});
  if (expected == Expected::CommaInObject) return error(here, {"expected a comma or '}', not ", seen});
  if (wantsComma) return error(here, {"expected a comma or ']', not ", seen});
  return error(here, {"a value is missing before this ", seen});
}

uint32_t tokenizeJson(std::string_view line, uint32_t state, std::vector<Token>& tokens) {
  for (size_t begin = 0, end = 0; begin < line.size(); begin = end) {
    TokenKind kind = TokenKind::Comment;
    if (state == kInBlockComment) {
      end = line.find("*/");
      if (end != std::string_view::npos) end += 2;
    } else {
      end = commentEnd(line, begin);
    }
    state = end == std::string_view::npos ? kInBlockComment : 0;
    end = std::min(end, line.size());
    if (end == begin) {
      ++end;
      if (isSpace(line[begin])) continue;
      if (line[begin] == '"') {
        end = stringEnd(line, begin);
        kind = stringKind(line, begin, end);
      } else if (isJsonPunctuation(line[begin])) {
        kind = TokenKind::Punctuation;
      } else {
        while (end < line.size() && isInWord(line[end]) && line[end] != '/' && line[end] != '#') ++end;
        kind = wordKind(line.substr(begin, end - begin));
      }
    }
    tokens.push_back({static_cast<uint32_t>(begin), static_cast<uint32_t>(end), kind});
  }
  return state;
}

}  // namespace turtle::ludus
