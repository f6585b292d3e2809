#include "core/languages/binary/review.hpp"

#include <limits>

#include "core/languages/binary/mnemonics.hpp"
#include "core/source/text.hpp"

namespace turtle::binary {
namespace {

std::string pointText(int x, int y) { return concat({"(", std::to_string(x), ", ", std::to_string(y), ")"}); }

// Goes through the commands without drawing.
class Rehearsal {
 public:
  Rehearsal(const Settings& settings, assembly::Problems& problems) : settings_(settings), problems_(problems) {}

  void take(Bits bits, Span span) {
    const Command command = decode(*settings_.layout, bits);
    if (command.kind == Kind::Move && !seen(Kind::Move)) warnIfUnset(span);
    seen_[static_cast<size_t>(command.kind)] = true;

    const bool paints = pose_.apply(command, settings_);
    shows_ = shows_ || (paints && pose_.color != Color{255, 255, 255});

    if (command.kind == Kind::Position && (pose_.x != command.x || pose_.y != command.y)) {
      problems_.warn(span, [&] {
        return concat({pointText(command.x, command.y), " is outside the ", std::to_string(settings_.size.width), " x ",
                       std::to_string(settings_.size.height), " canvas, so the turtle goes to ",
                       pointText(pose_.x, pose_.y)});
      });
    }
  }

  void dropLeftover(size_t size, Span span) {
    problems_.warn(span, [&] { return concat({"the program ends with ", leftoverName(size), ", which is dropped"}); });
  }

  // Whether the picture is more than its background.
  bool shows() const { return shows_; }

 private:
  bool seen(Kind kind) const { return seen_[static_cast<size_t>(kind)]; }

  void warnIfUnset(Span span) {
    constexpr std::string_view kAssumed[] = {"(0, 0)", "facing right", "", "the pen up"};
    std::vector<std::string_view> unset;
    std::vector<std::string_view> assumed;
    for (const Kind kind : {Kind::Position, Kind::Direction, Kind::Pen}) {
      if (seen(kind)) continue;
      unset.push_back(infoOf(kind).name);
      assumed.push_back(kAssumed[static_cast<size_t>(kind)]);
    }
    if (unset.empty()) return;
    problems_.warn(span, [&] {
      return concat({"the ", assembly::listAll(unset), " should be set before the first move; assuming ",
                     assembly::listAll(assumed)});
    });
  }

  const Settings& settings_;
  assembly::Problems& problems_;
  Pose pose_;
  std::array<bool, 4> seen_{};
  bool shows_ = false;
};

// How one way of reading the bytes fares.
struct Fit {
  size_t warnings = 0;
  bool shows = false;

  // Lower is better. An empty picture weighs as much as a warning.
  size_t faults() const { return warnings + (shows ? 0 : 1); }
};

// Gives up, as if on an empty picture, once there are more warnings than `tolerated`.
Fit tryReading(std::string_view bytes, const Settings& settings, bool swapped, size_t tolerated) {
  assembly::Problems counter;
  Rehearsal rehearsal(settings, counter);
  CommandStream stream(*settings.layout, bytes, swapped);
  for (Bits bits = 0; stream.next(bits);) {
    rehearsal.take(bits, {});
    if (counter.warnings() > tolerated) return {counter.warnings(), false};
  }
  if (!stream.rest().empty()) rehearsal.dropLeftover(stream.rest().size(), {});
  return {counter.warnings(), rehearsal.shows()};
}

struct BestLayouts {
  std::vector<std::string_view> names;
  size_t warnings = 0;
};

// The layouts that draw something with the fewest warnings, if that is at most `tolerated`.
BestLayouts bestLayouts(std::string_view bytes, Settings settings, bool swapped, size_t tolerated) {
  BestLayouts best{{}, tolerated};
  for (const Layout& layout : layouts()) {
    settings.layout = &layout;
    const Fit fit = tryReading(bytes, settings, swapped, best.warnings);
    if (!fit.shows || fit.warnings > best.warnings) continue;
    if (fit.warnings < best.warnings) best = {{}, fit.warnings};
    best.names.push_back(layout.name);
  }
  return best;
}

std::string outcome(size_t warnings) {
  return warnings == 0 ? "a picture and no warning" : concat({"a picture and ", countOf(warnings, "warning")});
}

// Empty when no other reading does better.
std::string layoutAdvice(std::string_view bytes, const Settings& settings) {
  const Fit chosen = tryReading(bytes, settings, false, std::numeric_limits<size_t>::max());
  if (chosen.faults() == 0) return {};
  const BestLayouts plain = bestLayouts(bytes, settings, false, chosen.faults() - 1);
  BestLayouts swapped = bestLayouts(bytes, settings, true, plain.warnings);

  // Chance alone often lets one of six more readings tie, so a tie counts only in the chosen layout.
  const std::string_view name = settings.layout->name;
  if (std::find(swapped.names.begin(), swapped.names.end(), name) != swapped.names.end()) {
    swapped.names = {name};
  } else if (!plain.names.empty() && swapped.warnings == plain.warnings) {
    swapped.names.clear();
  }

  std::string advice;
  if (!plain.names.empty()) {
    advice += concat({"; the layout ", listChoices(plain.names), " fits better, with ", outcome(plain.warnings),
                      ": try the option layout=", plain.names.front()});
  }
  if (!swapped.names.empty()) {
    advice += concat({"; with the two bytes of each word swapped, the layout ", listChoices(swapped.names), " gives ",
                      outcome(swapped.warnings), ": the file may be little-endian, and words must be big-endian"});
  }
  if (advice.empty()) return {};
  const std::string warnings = countOf(chosen.warnings, "warning");
  return concat(
      {"in the layout ", name, " this program gives ",
       chosen.shows ? warnings : concat({"an empty picture", chosen.warnings > 0 ? concat({" and ", warnings}) : ""}),
       advice});
}

}  // namespace

void review(const Listing& listing, const Settings& settings, assembly::Problems& problems) {
  if (listing.commands.empty()) return;

  // Mnemonics are assembled for the chosen layout, so no other can be meant. The advice goes first, to be read.
  if (!listing.usesMnemonics) {
    std::string advice = layoutAdvice(listing.bytes(), settings);
    if (!advice.empty()) problems.warn(listing.commands.front().span, [&] { return std::move(advice); });
  }

  Rehearsal rehearsal(settings, problems);
  for (size_t i = 0; i < listing.wholeCount; ++i) rehearsal.take(listing.commands[i].bits, listing.commands[i].span);
  if (listing.wholeCount < listing.commands.size()) {
    rehearsal.dropLeftover(listing.commands.back().size, listing.commands.back().span);
  }
}

bool drawsCleanly(std::string_view bytes) { return !bestLayouts(bytes, {}, false, 0).names.empty(); }

}  // namespace turtle::binary
