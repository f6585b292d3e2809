#include "core/languages/binary/mnemonics.hpp"

#include "core/languages/common/color_names.hpp"
#include "core/source/text.hpp"

namespace turtle::binary {
namespace {

using assembly::Word;

constexpr std::array<std::string_view, 2> kPenStates = {"up", "down"};

// Reads the operands of one line, and reports the first that is wrong.
class OperandReader {
 public:
  OperandReader(const Layout& layout, Kind kind, Word code, assembly::Problems& problems)
      : layout_(layout), kind_(kind), code_(code), words_(code), problems_(problems), last_(words_.next()) {}

  std::optional<Command> read() {
    Command command{.kind = kind_};
    switch (kind_) {
      case Kind::Position:
        command.x = number("x", kMaxX);
        command.y = number("y", kMaxY);
        break;
      case Kind::Direction:
        command.direction = static_cast<Direction>(choice("direction", kDirectionNames));
        break;
      case Kind::Move:
        command.distance = number("the distance", kMaxDistance);
        break;
      case Kind::Pen:
        command.down = choice("pen state", kPenStates) == 1;
        if (assembly::Words(words_).next()) command.color = layout_.palette.empty() ? nibbles() : paletteColor();
        break;
    }
    rejectExtraOperand();
    return failed_ ? std::nullopt : std::optional(command);
  }

 private:
  template <class MakeMessage>
  void fail(Span span, const MakeMessage& message) {
    if (!failed_) problems_.error(span, message);
    failed_ = true;
  }

  std::string usage() const {
    const InstructionInfo& info = infoOf(kind_);
    const bool named = kind_ == Kind::Pen && !layout_.palette.empty();
    return concat({"write: ", info.name, " ", named ? "up|down COLOUR" : info.operands});
  }

  Word take(std::string_view what) {
    const Word word = words_.next();
    if (!word) {
      fail(code_.span(), [&] { return concat({what, " is missing; ", usage()}); });
      return word;
    }
    if (assembly::joinedByComma(last_, word) && !commaRight_) {
      commaLeft_ = last_;
      commaRight_ = word;
    }
    last_ = word;
    return word;
  }

  int number(std::string_view what, int maximum) {
    const Word word = take(what);
    const std::optional<int64_t> value = parseInteger(word.text);
    if (value && *value >= 0 && *value <= maximum) return static_cast<int>(*value);
    fail(word.span(), [&] {
      return concat({what, " must be a whole number from 0 to ", std::to_string(maximum), ", not ", quote(word.text)});
    });
    return 0;
  }

  size_t choice(std::string_view noun, std::span<const std::string_view> names) {
    const Word word = take(concat({"the ", noun}));
    if (const std::optional<size_t> found = findName(word.text, names)) return *found;
    fail(word.span(), [&] {
      return suggesting(concat({quote(word.text), " is not a ", noun}), word.span(), nearestName(word.text, names),
                        "; write " + listChoices(names));
    });
    return 0;
  }

  Color nibbles() {
    const Word next = assembly::Words(words_).next();
    if (isLetter(next.text.front())) {
      fail(next.span(), [&] {
        Advice advice =
            concat({quote(next.text), " is not a number; in the layout ", layout_.name,
                    " a colour is red, green and blue from 0 to 15, such as 15 0 0; only a palette layout has names"});
        if (const std::optional<Color> color = namedColor(next.text)) {
          advice.remedy = replacing({next.begin, code_.end()}, colorOperands(layout_, *color));
        }
        return advice;
      });
    }
    auto channel = [this](std::string_view what) { return static_cast<uint8_t>(number(what, kMaxNibble) << 4); };
    return {channel("red"), channel("green"), channel("blue")};
  }

  Color paletteColor() {
    std::vector<std::string_view> names;
    for (const NamedColor& named : layout_.palette) names.push_back(named.name);
    return layout_.palette[choice(concat({"colour of the layout ", layout_.name}), names)].color;
  }

  void rejectExtraOperand() {
    if (!assembly::Words(words_).next()) return;
    const Word extra = take("");
    if (commaRight_) {
      fail({commaLeft_.begin, commaRight_.end()}, [&] { return assembly::commaInNumber(commaLeft_, commaRight_); });
    } else {
      fail({extra.begin, code_.end()}, [&] {
        return findMnemonic(extra.text) ? concat({quote(extra.text), " must start a line of its own"})
                                        : concat({quote(extra.text), " is one operand too many; ", usage()});
      });
    }
  }

  const Layout& layout_;
  Kind kind_;
  Word code_;
  assembly::Words words_;
  assembly::Problems& problems_;
  Word last_;
  Word commaLeft_;  // the first two operands that could be one number with a comma in it
  Word commaRight_;
  bool failed_ = false;
};

Advice unknownCommand(Word name) {
  const std::string_view near = nearestMnemonic(name.text);
  // In move10, the number stays.
  const Word digits = name.from(name.text.find_first_of("0123456789"));
  Advice advice = suggesting(concat({quote(name.text), " is not a command"}), name.span(), near,
                             "; write position, direction, move or pen, or words in hex or bits");
  if (!advice.remedy) return advice;
  const Word rest = equalIgnoringCase(name.first(near.size()).text, near) ? name.from(near.size()) : digits;
  if (parseInteger(rest.text) || findName(rest.text, kDirectionNames))
    advice.remedy->edit.replacement += concat({" ", rest.text});
  return advice;
}

}  // namespace

std::string_view nearestMnemonic(std::string_view word) {
  std::array<std::string_view, std::size(kInstructions)> names;
  for (size_t i = 0; i < names.size(); ++i) {
    names[i] = kInstructions[i].name;
    const size_t shared = std::min(word.size(), names[i].size());
    if (shared >= 3 && equalIgnoringCase(word.substr(0, shared), names[i].substr(0, shared))) return names[i];
  }
  return nearestName(word, names);
}

std::optional<Command> parseMnemonic(const Layout& layout, Word code, assembly::Problems& problems) {
  const Word name = assembly::Words(code).next();
  if (const std::optional<Kind> kind = findMnemonic(name.text)) {
    return OperandReader(layout, *kind, code, problems).read();
  }
  problems.error(name.span(), [&] { return unknownCommand(name); });
  return std::nullopt;
}

}  // namespace turtle::binary
