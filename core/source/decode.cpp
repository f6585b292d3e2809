#include "core/source/decode.hpp"

#include <algorithm>

#include "core/source/source.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

using namespace std::string_view_literals;

// Bytes 80 to 9F. The rest of Windows-1252 has its Unicode numbers.
constexpr char16_t kWindows1252[] = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

// UTF-16 or UTF-32; or, with a unit of 1, UTF-8 and Windows-1252.
struct Encoding {
  size_t unit = 1;
  bool bigEndian = false;
};

struct ByteOrderMark {
  std::string_view bytes;
  Encoding encoding;
};

constexpr ByteOrderMark kByteOrderMarks[] = {{"\xEF\xBB\xBF", {.unit = 1}},
                                             {"\xFF\xFE\0\0"sv, {.unit = 4}},
                                             {"\0\0\xFE\xFF"sv, {.unit = 4, .bigEndian = true}},
                                             {"\xFF\xFE", {.unit = 2}},
                                             {"\xFE\xFF", {.unit = 2, .bigEndian = true}}};

struct FileSignature {
  std::string_view bytes;
  std::string_view kind;
};

constexpr FileSignature kSignatures[] = {{"\x89PNG\r\n", "a PNG picture"},
                                         {"\xFF\xD8\xFF", "a JPEG picture"},
                                         {"GIF87a", "a GIF picture"},
                                         {"GIF89a", "a GIF picture"},
                                         {"II*\0"sv, "a TIFF picture"},
                                         {"MM\0*"sv, "a TIFF picture"},
                                         {"<svg", "an SVG picture"},
                                         {"%PDF-", "a PDF document"},
                                         {"{\\rtf", "a rich text (RTF) document"},
                                         {"\xD0\xCF\x11\xE0", "a Word or other Office document"},
                                         {"PK\x03\x04", "a zip archive"},
                                         {"PK\x05\x06", "a zip archive"},
                                         {"\x1F\x8B\x08", "a gzip archive"},
                                         {"7z\xBC\xAF", "a 7z archive"},
                                         {"Rar!\x1A", "a RAR archive"},
                                         {"\177ELF", "a compiled application"},
                                         {"MZ\x90\0"sv, "a compiled application"}};

// A control character that no editor, word processor or terminal writes.
bool isStrayControl(char32_t c) { return c < 0x20 && (c < '\t' || c > '\r') && c != 0x1A && c != 0x1B; }

char32_t unitAt(std::string_view bytes, size_t offset, Encoding encoding) {
  char32_t value = 0;
  for (size_t i = 0; i < encoding.unit; ++i) {
    value = value << 8 | static_cast<uint8_t>(bytes[offset + (encoding.bigEndian ? i : encoding.unit - 1 - i)]);
  }
  return value;
}

// Programs are largely ASCII, so UTF-16 without a mark shows in its zero bytes.
Encoding guessEncoding(std::string_view bytes) {
  if (bytes.size() % 2 != 0 || bytes.find('\0') == std::string_view::npos) return {};
  Encoding best;
  size_t mostAscii = bytes.size() / 8;
  for (const bool bigEndian : {false, true}) {
    size_t ascii = 0;
    for (size_t offset = 0; offset < bytes.size(); offset += 2) {
      const char32_t c = unitAt(bytes, offset, {.unit = 2, .bigEndian = bigEndian});
      if (c < 0x7F && !isStrayControl(c)) ++ascii;
    }
    if (ascii > mostAscii) {
      mostAscii = ascii;
      best = {.unit = 2, .bigEndian = bigEndian};
    }
  }
  return best;
}

std::string fromWideUnits(std::string_view bytes, Encoding encoding) {
  std::string text;
  const size_t unit = encoding.unit;
  for (size_t offset = 0; offset + unit <= bytes.size(); offset += unit) {
    char32_t c = unitAt(bytes, offset, encoding);
    if (c >= 0xD800 && c < 0xDC00 && offset + 2 * unit <= bytes.size()) {
      const char32_t low = unitAt(bytes, offset + unit, encoding);
      if (low >= 0xDC00 && low < 0xE000) {
        c = 0x10000 + ((c - 0xD800) << 10) + (low - 0xDC00);
        offset += unit;
      }
    }
    appendCharacter(text, c);
  }
  // Half a character is a sign of damage, unless it is a line end that a byte-wise tool added.
  if (bytes.size() % unit != 0 && !isSpace(bytes.back())) appendCharacter(text, 0xFFFD);
  return text;
}

// Byte by byte, so that a UTF-8 file with a line pasted in from an old editor reads as well.
std::string fromUtf8OrWindows1252(std::string_view bytes, size_t& legacyBytes) {
  std::string text;
  size_t copied = 0;
  for (size_t offset = 0; offset < bytes.size();) {
    const size_t begin = offset;
    const auto byte = static_cast<uint8_t>(bytes[offset]);
    if (byte < 0x80) {
      ++offset;
      continue;
    }
    readCharacter(bytes, offset);
    if (offset > begin + 1) continue;
    text.append(bytes, copied, begin - copied);
    appendCharacter(text, byte < 0xA0 ? kWindows1252[byte - 0x80] : byte);
    copied = offset;
    ++legacyBytes;
  }
  return std::move(text.append(bytes, copied));
}

}  // namespace

std::string_view foreignFileKind(std::string_view bytes) {
  const std::string_view head = bytes.substr(0, 4096);
  const auto has = [&](std::string_view part) { return head.find(part) != std::string_view::npos; };
  const auto hasAt = [&](size_t offset, std::string_view part) {
    return head.size() > offset && head.substr(offset).starts_with(part);
  };
  if (head.starts_with("PK\x03\x04")) {
    if (bytes.find("word/") != std::string_view::npos) return "a Word document";
    if (has("opendocument")) return "an OpenDocument file";
  }
  if (head.starts_with("BM") && hasAt(15, "\0\0\0"sv)) return "a BMP picture";
  if (head.starts_with("RIFF") && hasAt(8, "WEBP")) return "a WebP picture";
  if (hasAt(4, "ftyp")) return "a photo or a video";
  if (head.starts_with("<?xml") && has("<svg")) return "an SVG picture";
  if (equalIgnoringCase(head.substr(0, 14), "<!doctype html") || head.starts_with("<html")) return "a web page";
  for (const FileSignature& signature : kSignatures) {
    if (head.starts_with(signature.bytes)) return signature.kind;
  }
  return {};
}

Failure sourceTooLarge() {
  return {concat({"the program is too large: the limit is ", std::to_string(kMaxSourceBytes >> 20), " MiB"})};
}

void normalizeLineEnds(std::string& text) {
  const std::string_view all = text;
  const auto has = [&](std::string_view part) { return all.find(part) != std::string_view::npos; };
  if (!has("\r") && !has("\v") && !has("\xE2\x80") && !has("\xC2\x85")) return;

  // CR CR LF comes from writing CRLF in text mode on Windows; VT is a word processor's line break.
  constexpr std::string_view kLineEnds[] = {"\r\r\n", "\r\n", "\r", "\v", "\xE2\x80\xA8", "\xE2\x80\xA9", "\xC2\x85"};
  size_t size = 0;
  for (size_t offset = 0; offset < all.size();) {
    char c = all[offset];
    size_t length = 1;
    if (c == '\r' || c == '\v' || c == '\xE2' || c == '\xC2') {
      for (const std::string_view lineEnd : kLineEnds) {
        if (!all.substr(offset).starts_with(lineEnd)) continue;
        c = '\n';
        length = lineEnd.size();
        break;
      }
    }
    text[size++] = c;
    offset += length;
  }
  text.resize(size);
}

Result<std::string> decode(std::string_view bytes) {
  if (bytes.size() > kMaxSourceBytes) return sourceTooLarge();
  if (const std::string_view kind = foreignFileKind(bytes); !kind.empty()) {
    const bool holdsText = kind.find("ocument") != std::string_view::npos || kind.ends_with("page");
    return Failure{concat({"this is ", kind, ", not a program",
                           holdsText                   ? "; copy the program out of it, or save it as plain text"
                           : kind.ends_with("archive") ? "; unpack it first"
                                                       : ""})};
  }

  const auto* mark = std::find_if(std::begin(kByteOrderMarks), std::end(kByteOrderMarks),
                                  [&](const ByteOrderMark& m) { return bytes.starts_with(m.bytes); });
  const bool marked = mark != std::end(kByteOrderMarks);
  if (marked) bytes.remove_prefix(mark->bytes.size());
  const Encoding encoding = marked ? mark->encoding : guessEncoding(bytes);
  size_t legacyBytes = 0;
  std::string text = encoding.unit == 1 ? fromUtf8OrWindows1252(bytes, legacyBytes) : fromWideUnits(bytes, encoding);

  // A stray control character or two is left for the parser, which can point at it.
  const auto controls = static_cast<size_t>(
      std::count_if(text.begin(), text.end(), [](char c) { return isStrayControl(static_cast<uint8_t>(c)); }));
  if (controls > 0 && controls * 10 + legacyBytes * 3 > bytes.size() / encoding.unit) {
    return Failure{"this is not a text file: it holds raw bytes"};
  }
  normalizeLineEnds(text);
  if (text.size() > kMaxSourceBytes) return sourceTooLarge();
  return text;
}

}  // namespace turtle
