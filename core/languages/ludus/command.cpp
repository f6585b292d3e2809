#include "core/languages/ludus/command.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/drawing/trig.hpp"
#include "core/languages/common/color_names.hpp"
#include "core/source/text.hpp"

namespace turtle::ludus {
namespace {

// An angle of more turns than this was probably meant as degrees.
constexpr double kMostLikelyTurns = 5;

// Words of Logo and of Python's turtle, and ours for them.
constexpr ForeignWord kForeignVerbs[] = {
    {"fd", "forward"},       {"bk", "back"},           {"backward", "back"},      {"rt", "right"},
    {"rotate", "right"},     {"lt", "left"},           {"pu", "penup"},           {"pd", "pendown"},
    {"color", "pencolor"},   {"setcolor", "pencolor"}, {"width", "penwidth"},     {"pensize", "penwidth"},
    {"setposition", "goto"}, {"setxy", "goto"},        {"bgcolor", "background"}, {"heading", "setheading"},
    {"hideturtle", "hide"},  {"showturtle", "show"},
};

// ["goto", X, Y]
std::string usageOf(Verb verb) {
  const InstructionInfo& info = infoOf(verb);
  return concat({"[\"", info.name, info.operands.empty() ? "\"" : "\", ", info.operands, "]"});
}

class CommandReader {
 public:
  CommandReader(const CommandText& text, std::string_view source, Diagnostics& diagnostics)
      : text_(text), source_(source), diagnostics_(diagnostics), explains_(diagnostics.hasRoom(Severity::Warning)) {}

  std::optional<Command> read(const Pose& before) {
    if (!readVerb() || !checkCount()) return std::nullopt;
    command_.span = text_.span;
    command_.after = before;
    apply(command_.after);
    return skipped_ ? std::nullopt : std::optional(command_);
  }

 private:
  std::string_view written(const JsonValue& value) const {
    return source_.substr(value.span.begin, value.span.end - value.span.begin);
  }

  // Only a command's first problem is reported.
  void skip(Span span, std::initializer_list<std::string_view> reason, std::optional<Remedy> remedy = {}) {
    if (!skipped_) {
      diagnostics_.warn(span, explains_ ? Advice(concat({concat(reason), " (skipped)"}), std::move(remedy)) : Advice());
    }
    skipped_ = true;
  }

  void skipUnknown(const JsonValue& string, std::string_view what, std::string_view near, std::string_view otherwise) {
    Advice advice = suggesting(concat({"unknown ", what, " ", quote(trim(string.text))}), insideQuotes(string.span),
                               near, otherwise);
    skip(string.span, {advice.message}, std::move(advice.remedy));
  }

  bool readVerb() {
    const JsonValue& first = text_.values[0];
    if (text_.count == 0 || first.kind != JsonKind::String) {
      skip(text_.span, {"a command starts with a verb in quotes, as in [\"forward\", 100]"});
    } else if (const std::optional<Verb> verb = findVerb(trim(first.text))) {
      command_.verb = *verb;
    } else if (!explains_) {
      skip(first.span, {});
    } else {
      skipUnknown(first, "verb", suggestInstruction(kVerbs, kForeignVerbs, first.text), "");
    }
    return !skipped_;
  }

  bool checkCount() {
    const size_t plain = plainArgumentCount(command_.verb);
    const size_t given = text_.count - 1;
    const bool colored = takesColor(command_.verb);
    if (colored ? given == plain + 1 || given == plain + 3 || given == plain + 4 : given == plain) return true;
    if (!explains_) {
      skip(text_.span, {});
      return false;
    }
    const std::string takes = plain == 0 ? (colored ? "a colour" : "no arguments")
                                         : concat({formatCount(plain), colored      ? " values and a colour"
                                                                       : plain == 1 ? " number"
                                                                                    : " numbers"});
    skip(text_.span, {"'", infoOf(command_.verb).name, "' takes ", takes, " but has ", formatCount(given),
                      given == 1 ? " argument" : " arguments", "; write ", usageOf(command_.verb),
                      colored ? ", where COLOUR is a string or red, green, blue and, if you want, alpha" : "",
                      given > plain + (colored ? 4 : 0) ? decimalCommaAdvice() : ""});
    return false;
  }

  // In JSON, 0,25 is two numbers. Of several such pairs the last is named, as a colour's alpha comes last.
  std::string decimalCommaAdvice() const {
    for (size_t i = std::min(text_.count, CommandText::kKept) - 1; i >= 2; --i) {
      const JsonValue& whole = text_.values[i - 1];
      const JsonValue& fraction = text_.values[i];
      const std::string pointed = concat({written(whole), ".", written(fraction)});
      if (fraction.span.begin == whole.span.end + 1 && parseNumber(pointed)) {
        return concat({"; if ", quote(concat({written(whole), ",", written(fraction)})), " has a decimal comma, write ",
                       quote(pointed)});
      }
    }
    return {};
  }

  double number(size_t index) {
    assert(index < text_.count && index < CommandText::kKept);
    const JsonValue& value = text_.values[index];
    if (value.kind == JsonKind::Number) return value.number;
    if (value.kind != JsonKind::String) {
      skip(value.span, {"a number belongs here, not ", quote(written(value)), "; write ", usageOf(command_.verb)});
      return 0;
    }
    const std::optional<double> quoted = parseNumber(trim(value.text));
    if (quoted) {
      diagnostics_.warn(value.span, {concat({"the number ", quote(value.text), " is in quotes; write it without them"}),
                                     replacing(value.span, formatNumber(*quoted, 17))});
    } else {
      skip(value.span, {whyNotANumber(value.text), "; write ", usageOf(command_.verb)});
    }
    return quoted.value_or(0);
  }

  double turns(size_t index) {
    const double angle = number(index);
    const bool wholeTurns = std::fabs(angle) >= 2 && angle == std::trunc(angle);
    if (wholeTurns || std::fabs(angle) > kMostLikelyTurns) {
      const std::string given = formatNumber(angle);
      diagnostics_.warn(text_.values[index].span,
                        {concat({"angles are in turns, not degrees: this is ", given, " full turns; for ", given,
                                 " degrees write ", formatNumber(angle / 360)}),
                         replacing(text_.values[index].span, formatNumber(angle / 360))});
    }
    return angle;
  }

  double width(size_t index) {
    const double value = number(index);
    if (value < 0) skip(text_.values[index].span, {"a pen's width cannot be negative"});
    return value;
  }

  bool boolean(size_t index) {
    const JsonValue& value = text_.values[index];
    if (value.kind != JsonKind::Boolean) {
      skip(value.span, {"true or false belongs here, not ", quote(written(value)), "; write ", usageOf(command_.verb)});
    }
    return value.number != 0;
  }

  Color color(size_t first) { return text_.count == first + 1 ? colorString(text_.values[first]) : channels(first); }

  Color colorString(const JsonValue& value) {
    const std::string_view name = trim(value.text);
    if (value.kind != JsonKind::String) {
      skip(value.span, {"a colour is a string, or three or four numbers",
                        value.kind == JsonKind::Array ? " without brackets of their own" : ""});
      return {};
    }
    if (const std::optional<Color> found = name.starts_with('#') ? hexColor(name.substr(1)) : namedColor(name)) {
      return *found;
    }
    const bool hexLike = name.starts_with('#') || hexColor(name);
    skipUnknown(value, "colour", explains_ && !hexLike ? nearestName(name, colorNames()) : "",
                "; write a CSS colour name, #rgb, #rrggbb or #rrggbbaa");
    return {};
  }

  Color channels(size_t first) {
    double values[] = {0, 0, 0, 255};
    for (size_t i = first; i < text_.count; ++i) {
      const double value = values[i - first] = number(i);
      if (value >= 0 && value <= 255) continue;
      skip(text_.values[i].span, {quote(written(text_.values[i])), " is out of range: a colour channel is 0 to 255"});
    }
    if (skipped_) return {};

    const auto [red, green, blue, alpha] = values;
    const auto isFraction = [](double value) { return value > 0 && value < 1; };
    if (std::max({red, green, blue}) <= 1 && (isFraction(red) || isFraction(green) || isFraction(blue))) {
      diagnostics_.warn(text_.values[first].span, "colour channels run from 0 to 255, not 0 to 1, so this is black");
    }
    if (alpha > 0 && alpha <= 1) {
      diagnostics_.warn(text_.values[first + 3].span,
                        {concat({"alpha runs from 0 to 255, not 0 to 1, so ", formatNumber(alpha),
                                 " is invisible; write ", formatNumber(alpha * 255, 0), " for that much opacity"}),
                         replacing(text_.values[first + 3].span, formatNumber(alpha * 255, 0))});
    }
    const auto byte = [](double value) { return static_cast<uint8_t>(std::round(value)); };
    return {byte(red), byte(green), byte(blue), byte(alpha)};
  }

  void move(Pose& pose, double distance) {
    const SinCos ahead = sinCosDegrees(pose.heading * 360);
    const Point to{pose.position.x + distance * ahead.sin, pose.position.y + distance * ahead.cos};
    command_.overflows = !std::isfinite(to.x) || !std::isfinite(to.y);
    if (!command_.overflows) pose.position = to;
  }

  // Whole turns are removed first, or a huge angle would lose the heading in rounding.
  static double turned(double heading, double angle) { return reduceAngle(heading + (angle - std::trunc(angle)), 1); }

  void apply(Pose& pose) {
    const Verb verb = command_.verb;
    double& amount = command_.amount;
    switch (verb) {
      case Verb::Forward:
      case Verb::Back:
        amount = number(1);
        move(pose, verb == Verb::Forward ? amount : -amount);
        break;
      case Verb::Right:
      case Verb::Left:
      case Verb::SetHeading:
        amount = turns(1);
        pose.heading = turned(verb == Verb::SetHeading ? 0 : pose.heading, verb == Verb::Left ? -amount : amount);
        break;
      case Verb::Goto:
        pose.position = {number(1), number(2)};
        break;
      case Verb::Home:
        pose.position = {};
        pose.heading = 0;
        break;
      case Verb::PenUp:
      case Verb::PenDown:
        pose.pen = verb == Verb::PenDown;
        break;
      case Verb::PenColor:
        pose.color = color(1);
        break;
      case Verb::PenWidth:
        pose.width = amount = width(1);
        break;
      case Verb::Show:
      case Verb::Hide:
        pose.visible = verb == Verb::Show;
        break;
      case Verb::Clear:
        break;
      case Verb::Background:
        command_.background = color(1);
        break;
      case Verb::LoadState:
        pose.position = {number(1), number(2)};
        pose.heading = turned(0, turns(3));
        pose.pen = boolean(4);
        pose.width = width(5);
        pose.color = color(6);
        break;
    }
  }

  const CommandText& text_;
  std::string_view source_;
  Diagnostics& diagnostics_;
  bool explains_;  // false once warnings are only counted
  bool skipped_ = false;
  Command command_;
};

}  // namespace

std::optional<Command> readCommand(const CommandText& text, const Pose& before, std::string_view source,
                                   Diagnostics& diagnostics) {
  return CommandReader(text, source, diagnostics).read(before);
}

}  // namespace turtle::ludus
