#include "core/languages/binary/assembler.hpp"

#include <utility>

#include "core/languages/binary/mnemonics.hpp"
#include "core/languages/common/numerals.hpp"
#include "core/source/source.hpp"
#include "core/source/text.hpp"

namespace turtle::binary {
namespace {

uint64_t addressValue(std::string_view digits) {
  uint64_t value = 0;
  for (const char digit : digits) value = value << 4 | hexDigitValue(digit);
  return value;
}

class Assembler {
 public:
  Assembler(const Layout& layout, assembly::Problems& problems) : layout_(layout), problems_(problems) {}

  void read(const TextLine& line) {
    if (line.form == Form::Blank) return;
    if (line.form == Form::Repeat) {
      noteRepeat(line);
    } else if (isDump(line.form)) {
      readDump(line);
    } else if (endsDump(line)) {
      reachAddress(line.code);
      dumpLine_ = {};
    } else {
      leaveDump();
      line.form == Form::Mnemonic ? readMnemonic(line) : readDigits(line);
    }
  }

  Listing finish() {
    leaveDump();
    listing_.wholeCount = listing_.commands.size();
    if (pending_.size > 0) listing_.commands.push_back(pending_);
    return std::move(listing_);
  }

 private:
  void readMnemonic(const TextLine& line) {
    const std::optional<Command> command = parseMnemonic(layout_, line.code, problems_);
    if (!command) return loseSync();
    if (pending_.size > 0) abandonPending();
    inSync_ = true;
    listing_.usesMnemonics = true;
    const auto size = static_cast<uint8_t>(byteCount(command->kind));
    listing_.commands.push_back({line.code.span(), encode(layout_, *command), size, Form::Mnemonic});
  }

  void readDigits(const TextLine& line) {
    if (!checkDigits(line, problems_)) return loseSync();
    PlacedByte byte;
    for (LineBytes bytes(line); bytes.next(byte);) {
      if (byte.opensWord && pending_.size % 2 == 1) abandonPending();
      add(byte.value, byte.span, line.form);
    }
  }

  void add(uint8_t value, Span span, Form form) {
    if (pending_.size == 0) pending_ = {.span = span, .form = form};
    pending_.span.end = span.end;
    pending_.bits |= Bits{value} << (24 - 8 * pending_.size++);
    ++byteTotal_;
    if (!isWhole(layout_, pending_)) return;
    listing_.commands.push_back(pending_);
    pending_ = {};
  }

  // After a line that cannot be read, nobody knows where the next command starts: one typo must give one error.
  void loseSync() {
    pending_ = {};
    inSync_ = false;
  }

  void abandonPending() {
    if (inSync_) {
      problems_.error(pending_.span, [&] {
        return pending_.size % 2 == 1 ? "a byte is left over here: a word is two bytes, or four hex digits"
                                      : "this word starts a set position, but its second word is missing";
      });
    }
    listing_.commands.push_back(pending_);
    pending_ = {};
  }

  // hexdump -C ends with a line that holds only the length.
  bool endsDump(const TextLine& line) const {
    return dumpLine_.form == Form::Hexdump && line.code.text.size() == dumpLine_.address.text.size() &&
           allHexDigits(line.code.text);
  }

  void readDump(const TextLine& line) {
    if (isDump(dumpLine_.form)) reachAddress(line.address);
    const size_t before = byteTotal_;
    readDigits(line);
    dumpLine_ = line;
    dumpLineSize_ = byteTotal_ - before;
  }

  void noteRepeat(const TextLine& line) {
    if (isDump(dumpLine_.form)) {
      repeat_ = line.code;
    } else {
      problems_.error(line.code.span(),
                      [] { return "a * stands for repeated lines of a dump, but none comes before it"; });
    }
  }

  void reachAddress(assembly::Word address) {
    const uint64_t gap = addressValue(address.text) - addressValue(dumpLine_.address.text) - dumpLineSize_;
    const assembly::Word repeat = std::exchange(repeat_, {});
    if (gap == 0 || dumpLineSize_ == 0) return;
    if (!repeat) {
      problems_.warn(address.span(), [] {
        return "this address does not follow from the line above: the dump has lost or gained bytes, and is read as "
               "it is written";
      });
    } else if (gap > kMaxSourceBytes || byteTotal_ + gap > kMaxSourceBytes) {
      problems_.error(address.span(), [] { return "this address goes backwards, or past the limit of 16 MiB"; });
    } else {
      repeatDumpLine(gap, repeat.span());
    }
  }

  void repeatDumpLine(uint64_t count, Span span) {
    std::string pattern;
    PlacedByte byte;
    for (LineBytes bytes(dumpLine_); bytes.next(byte);) pattern += static_cast<char>(byte.value);
    for (uint64_t i = 0; i < count; ++i) add(pattern[i % pattern.size()], span, Form::Repeat);
  }

  void leaveDump() {
    if (repeat_) {
      problems_.error(repeat_.span(), [] { return "the address after this * is missing: the dump is cut short"; });
    }
    repeat_ = {};
    dumpLine_ = {};
  }

  const Layout& layout_;
  assembly::Problems& problems_;
  Listing listing_;
  PlacedCommand pending_;
  bool inSync_ = true;
  size_t byteTotal_ = 0;  // from digits

  TextLine dumpLine_;  // the last, while in a dump
  size_t dumpLineSize_ = 0;
  assembly::Word repeat_;  // a * that waits for the next address
};

}  // namespace

std::string Listing::bytes() const {
  std::string raw;
  for (const PlacedCommand& command : commands) {
    for (int i = 0; i < command.size; ++i) raw += static_cast<char>(command.bits >> (24 - 8 * i));
  }
  return raw;
}

Listing assemble(const Layout& layout, std::string_view text, assembly::Problems& problems) {
  Assembler assembler(layout, problems);
  for (assembly::Lines lines(text); lines.next();) assembler.read(classify(lines.line()));
  Listing listing = assembler.finish();
  listing.lowerCase = prefersLowerCaseHex(text);
  return listing;
}

bool isWhole(const Layout& layout, const PlacedCommand& command) {
  return command.size >= 2 && command.size == byteCount(kindOf(layout, command.bits));
}

std::string_view leftoverName(size_t size) { return size == 1 ? "an odd last byte" : "half a set position"; }

std::string wordsFromBytes(const Layout& layout, std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size() / 2 * 5 + 3);
  CommandStream stream(layout, bytes);
  for (Bits bits = 0; stream.next(bits); text += '\n') text += hexWords(layout, bits);
  if (stream.rest().empty()) return text;

  Bits leftover = 0;
  for (size_t i = 0; i < stream.rest().size(); ++i) {
    leftover |= Bits{static_cast<uint8_t>(stream.rest()[i])} << (24 - 8 * i);
  }
  text += hexWords(leftover, stream.rest().size()) + '\n';
  return text;
}

void appendDisassembly(std::string& text, const Layout& layout, const PlacedCommand& command) {
  constexpr size_t kCommentColumn = 11;
  const size_t start = text.size();
  text += hexWords(command.bits, command.size);
  text.resize(start + kCommentColumn, ' ');
  text += "# ";
  text += isWhole(layout, command) ? mnemonic(layout, decode(layout, command.bits))
                                   : concat({"dropped: ", leftoverName(command.size)});
  text += '\n';
}

}  // namespace turtle::binary
