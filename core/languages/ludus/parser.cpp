// This parser reads the JSON values of a `ludus` program one by one, and continues after an error to find more.
#include <rapidjson/reader.h>

#include <algorithm>

#include "core/languages/ludus/json_text.hpp"
#include "core/languages/ludus/program.hpp"
#include "core/languages/ludus/stream_builder.hpp"
#include "core/source/text.hpp"

namespace turtle::ludus {
// A type of our own, so that the correction below cannot affect a program that also uses RapidJSON.
struct JsonAllocator : rapidjson::CrtAllocator {};
}  // namespace turtle::ludus

// RapidJSON 1.1.0 tests for room by adding to a pointer that is null at first, which is undefined behaviour.
template <>
template <class T>
RAPIDJSON_FORCEINLINE void rapidjson::internal::Stack<turtle::ludus::JsonAllocator>::Reserve(size_t count) {
  if (RAPIDJSON_UNLIKELY(sizeof(T) * count > static_cast<size_t>(stackEnd_ - stackTop_))) Expand<T>(count);
}

namespace turtle::ludus {
namespace {

// Numbers come as text, so that they are read exactly as in every other language.
constexpr unsigned kReaderFlags =
    rapidjson::kParseIterativeFlag | rapidjson::kParseStopWhenDoneFlag | rapidjson::kParseNumbersAsStringsFlag;

// RapidJSON names the methods of streams and handlers.
// NOLINTBEGIN(readability-identifier-naming, readability-convert-member-functions-to-static)

// The reader works on a copy of its own kinds of stream, whose position a handler then cannot see.
struct TextStream : rapidjson::StringStream {
  using rapidjson::StringStream::StringStream;
};

class JsonParser : public rapidjson::BaseReaderHandler<> {
 public:
  JsonParser(const Source& source, LudusProgram& program, Diagnostics& diagnostics)
      : source_(source),
        text_(toStrictJson(source.text(), diagnostics)),
        stream_(text_.c_str()),
        builder_(text_, program, diagnostics),
        diagnostics_(diagnostics) {}

  void run() {
    for (size_t offset = skipSpace(0); offset < text_.size(); offset = skipSpace(stream_.Tell())) {
      if (text_[offset] != '[' && text_[offset] != '{') {
        diagnostics_.error(characterAt(offset), whyOutside(text_[offset]));
        stream_.src_ = text_.data() + offset;
        recover(/*needsCommas=*/false);
        return;
      }
      if (!readValue(offset)) {
        recover(builder_.inListOfCommands());
        return;
      }
    }
  }

  bool StartArray() { return open(JsonKind::Array); }
  bool StartObject() { return open(JsonKind::Object); }
  bool EndArray(rapidjson::SizeType /*count*/) { return close(); }
  bool EndObject(rapidjson::SizeType /*count*/) { return close(); }
  bool Null() { return scalar(JsonKind::Null, 0, {}); }
  bool Bool(bool value) { return scalar(JsonKind::Boolean, value ? 1 : 0, {}); }
  bool String(const char* text, rapidjson::SizeType size, bool /*copy*/) {
    return scalar(JsonKind::String, 0, {text, size});
  }
  bool Key(const char* text, rapidjson::SizeType size, bool /*copy*/) {
    builder_.key(takeToken(), {text, size});
    return true;
  }
  bool RawNumber(const char* /*text*/, rapidjson::SizeType /*size*/, bool /*copy*/) {
    const size_t begin = tokenBegin();
    const std::string_view digits = std::string_view(text_).substr(begin, stream_.Tell() - begin);
    const std::optional<double> value = parseNumber(digits);
    return value && scalar(JsonKind::Number, *value, digits);
  }
  // NOLINTEND(readability-identifier-naming, readability-convert-member-functions-to-static)

 private:
  static Span characterAt(size_t offset) { return spanOf(offset, offset + 1); }

  static std::string whyOutside(char found) {
    if (found == ',') return "this comma is outside any list; put [ ] round all that it separates";
    if (found == ']' || found == '}') return "this bracket closes nothing";
    return R"(this is outside any list: a ludus program starts with '{' or '[', as in [["forward", 100]])";
  }

  size_t skipSpace(size_t offset) const {
    while (isSpace(text_[offset])) ++offset;
    return offset;
  }

  // The reader tells where a token ends. It begins after the one before, and any comma or colon between them.
  size_t tokenBegin() const {
    const size_t offset = skipSpace(tokenEnd_);
    return text_[offset] == ',' || text_[offset] == ':' ? skipSpace(offset + 1) : offset;
  }

  Span takeToken() {
    const auto begin = static_cast<uint32_t>(tokenBegin());
    tokenEnd_ = stream_.Tell();
    return {begin, static_cast<uint32_t>(tokenEnd_)};
  }

  uint32_t takeBracket() {
    tokenEnd_ = tokenBegin() + 1;
    return static_cast<uint32_t>(tokenEnd_ - 1);
  }

  bool open(JsonKind kind) {
    tooDeep_ = !builder_.open(kind, takeBracket());
    return !tooDeep_;
  }

  bool close() {
    builder_.close(takeBracket());
    return true;
  }

  bool scalar(JsonKind kind, double number, std::string_view text) {
    builder_.scalar(kind, takeToken(), number, text);
    return true;
  }

  bool readValue(size_t offset) {
    stream_.src_ = text_.data() + offset;
    tokenEnd_ = offset;
    const rapidjson::ParseResult result = reader_.Parse<kReaderFlags>(stream_, *this);
    if (result.IsError() && !tooDeep_) report(result.Code(), result.Offset());
    return !result.IsError();
  }

  Expected expectedBy(rapidjson::ParseErrorCode code) const {
    switch (code) {
      case rapidjson::kParseErrorObjectMissName:
        return Expected::Key;
      case rapidjson::kParseErrorObjectMissColon:
        return Expected::Colon;
      case rapidjson::kParseErrorObjectMissCommaOrCurlyBracket:
        return Expected::CommaInObject;
      case rapidjson::kParseErrorArrayMissCommaOrSquareBracket:
        return builder_.inCommand() ? Expected::CommaInCommand : Expected::CommaInList;
      case rapidjson::kParseErrorStringUnicodeEscapeInvalidHex:
      case rapidjson::kParseErrorStringUnicodeSurrogateInvalid:
      case rapidjson::kParseErrorStringEscapeInvalid:
      case rapidjson::kParseErrorStringMissQuotationMark:
      case rapidjson::kParseErrorStringInvalidEncoding:
        return Expected::ValidString;
      default:
        return Expected::Value;
    }
  }

  void report(rapidjson::ParseErrorCode code, size_t offset) {
    Expected expected = expectedBy(code);
    // An error inside a token is reported at the token's start. The reader calls a second comma a missing one.
    const size_t token = std::min(tokenBegin(), offset);
    if (expected == Expected::Value || expected == Expected::ValidString) offset = token;
    if (text_[offset] == ',' && expected != Expected::Key && expected != Expected::Colon) expected = Expected::Value;

    const bool cutShort = offset >= text_.size();
    const std::optional<Span> unclosed = builder_.likelyUnclosedCommand();
    if (unclosed && (cutShort || text_[offset] == '}')) {
      diagnostics_.error(*unclosed, "this command is never closed; end it with ']'");
    } else if (cutShort) {
      const uint32_t bracket = builder_.depth() > 0 ? builder_.innermostBracket() : 0;
      diagnostics_.error(characterAt(text_.find_last_not_of(" \t\n")),
                         concat({"the JSON ends too early: the '", text_.substr(bracket, 1), "' on line ",
                                 std::to_string(source_.lineOf(bracket)), " is never closed"}));
    } else {
      Diagnostic problem = explainBrokenJson(text_, offset, expected);
      diagnostics_.error(problem.span, {std::move(problem.message), std::move(problem.remedy)});
      if (expected == Expected::ValidString) stream_.src_ = text_.data() + offset + 1;
    }
  }

  // The next `[` with a word or a quote after it.
  size_t nextCommand(size_t offset) const {
    for (offset = text_.find('[', offset); offset != std::string::npos; offset = text_.find('[', offset + 1)) {
      const size_t first = skipSpace(offset + 1);
      const bool isProto = equalIgnoringCase(std::string_view(text_).substr(first, 7), "\"turtle");
      if (!isProto && (text_[first] == '"' || text_[first] == '\'' || isLetter(text_[first]))) break;
    }
    return offset;
  }

  // The nesting is now unknown, so each later command is read on its own. Nothing will run.
  void recover(bool needsCommas) {
    size_t offset = nextCommand(stream_.Tell());
    while (offset != std::string::npos && !tooDeep_) {
      builder_.restart();
      const bool read = readValue(offset);
      const size_t end = std::max(stream_.Tell(), offset + 1);
      if (read && needsCommas && text_[skipSpace(end)] == '[') {
        diagnostics_.error(characterAt(end - 1), "a comma is missing after this");
      }
      offset = nextCommand(end);
    }
  }

  const Source& source_;
  std::string text_;
  TextStream stream_;
  rapidjson::GenericReader<rapidjson::UTF8<>, rapidjson::UTF8<>, JsonAllocator> reader_;
  StreamBuilder builder_;
  Diagnostics& diagnostics_;
  size_t tokenEnd_ = 0;
  bool tooDeep_ = false;
};

}  // namespace

void parse(const Source& source, LudusProgram& program, Diagnostics& diagnostics) {
  const std::string_view text = program.text = source.text();
  constexpr size_t kShortestCommand = std::string_view(R"(["home"])").size();
  program.commands.reserve(std::min<size_t>(std::count(text.begin(), text.end(), '['), text.size() / kShortestCommand));
  JsonParser(source, program, diagnostics).run();
  program.schedule();
  diagnostics.sortByPlace();
}

}  // namespace turtle::ludus
