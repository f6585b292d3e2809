#include "core/languages/binary/warnings.hpp"

#include <cassert>
#include <limits>

#include "core/languages/binary/mnemonics.hpp"
#include "core/source/text.hpp"

namespace turtle::binary {
namespace {

std::string pointText(int x, int y) { return concat({"(", std::to_string(x), ", ", std::to_string(y), ")"}); }

// Goes through the commands without drawing.
class DryRun {
 public:
  DryRun(const Settings& settings, assembly::Problems& problems) : settings_(settings), problems_(problems) {}

  void take(Bits bits, Span span) {
    const Command command = decode(*settings_.layout, bits);
    if (command.kind == Kind::Move && !seen(Kind::Move)) warnIfUnset(span);
    seen_[static_cast<size_t>(command.kind)] = true;

    const bool paints = pose_.apply(command, settings_);
    hasInk_ = hasInk_ || (paints && pose_.color != Color{255, 255, 255});

    if (command.kind == Kind::Position && (pose_.x != command.x || pose_.y != command.y)) {
      problems_.warn(span, [&] {
        return concat({pointText(command.x, command.y), " is outside the ", std::to_string(settings_.size.width), " x ",
                       std::to_string(settings_.size.height), " canvas, so the turtle goes to ",
                       pointText(pose_.x, pose_.y)});
      });
    }
  }

  // Whether the picture is more than its background.
  bool hasInk() const { return hasInk_; }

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
      return concat({"the ", listChoices(unset, " and "), " should be set before the first move; assuming ",
                     listChoices(assumed, " and ")});
    });
  }

  const Settings& settings_;
  assembly::Problems& problems_;
  Pose pose_;
  std::array<bool, 4> seen_{};
  bool hasInk_ = false;
};

// How well the bytes read in one layout and byte order.
struct Fit {
  size_t warnings = 0;
  bool hasInk = false;
};

// Gives up, as if on an empty picture, once there are more warnings than `tolerated`.
Fit tryReading(std::string_view bytes, const Settings& settings, ByteOrder order, size_t tolerated) {
  assembly::Problems counter;
  DryRun dryRun(settings, counter);
  CommandStream stream(*settings.layout, bytes, order);
  for (Bits bits = 0; stream.next(bits);) {
    dryRun.take(bits, {});
    if (counter.warnings() > tolerated) return {.warnings = counter.warnings(), .hasInk = false};
  }
  const size_t leftoverWarnings = stream.rest().empty() ? 0 : 1;
  return {counter.warnings() + leftoverWarnings, dryRun.hasInk()};
}

struct BestLayouts {
  std::vector<std::string_view> names;
  size_t warnings = 0;
};

// The layouts that draw something with the fewest warnings, if that is at most `tolerated`.
BestLayouts bestLayouts(std::string_view bytes, Settings settings, ByteOrder order, size_t tolerated) {
  BestLayouts best{{}, tolerated};
  for (const Layout& layout : layouts()) {
    settings.layout = &layout;
    const Fit fit = tryReading(bytes, settings, order, best.warnings);
    if (!fit.hasInk || fit.warnings > best.warnings) continue;
    if (fit.warnings < best.warnings) best = {{}, fit.warnings};
    best.names.push_back(layout.name);
  }
  return best;
}

std::string outcome(size_t warnings) {
  return warnings == 0 ? "a picture and no warning" : concat({"a picture and ", countOf(warnings, "warning")});
}

// Empty when no other reading does better.
Advice layoutAdvice(std::string_view bytes, const Settings& settings) {
  const Fit chosen = tryReading(bytes, settings, ByteOrder::BigEndian, std::numeric_limits<size_t>::max());
  const size_t faults = chosen.warnings + (chosen.hasInk ? 0 : 1);  // an empty picture weighs as much as a warning
  if (faults == 0) return {};
  const BestLayouts bigEndian = bestLayouts(bytes, settings, ByteOrder::BigEndian, faults - 1);
  BestLayouts littleEndian = bestLayouts(bytes, settings, ByteOrder::LittleEndian, bigEndian.warnings);

  // Random alone often lets one of six more readings tie, so a tie counts only in the chosen layout.
  const std::string_view name = settings.layout->name;
  if (std::find(littleEndian.names.begin(), littleEndian.names.end(), name) != littleEndian.names.end()) {
    littleEndian.names = {name};
  } else if (!bigEndian.names.empty() && littleEndian.warnings == bigEndian.warnings) {
    littleEndian.names.clear();
  }

  std::string advice;
  std::optional<Remedy> remedy;
  if (!bigEndian.names.empty()) {
    advice +=
        concat({"; the layout ", listChoices(bigEndian.names), " fits better, with ", outcome(bigEndian.warnings)});
    remedy = Remedy{.kind = Remedy::Kind::SetOptions, .options = {{"layout", std::string(bigEndian.names.front())}}};
  }
  if (!littleEndian.names.empty()) {
    advice +=
        concat({"; with the two bytes of each word swapped, the layout ", listChoices(littleEndian.names), " gives ",
                outcome(littleEndian.warnings), ": the file may be little-endian, and words must be big-endian"});
  }
  if (advice.empty()) return {};
  const std::string warnings = countOf(chosen.warnings, "warning");
  return {concat({"in the layout ", name, " this program gives ",
                  chosen.hasInk ? warnings
                                : concat({"an empty picture", chosen.warnings > 0 ? concat({" and ", warnings}) : ""}),
                  advice}),
          std::move(remedy)};
}

}  // namespace

void reportWarnings(const Listing& listing, const Settings& settings, assembly::Problems& problems) {
  if (listing.commands.empty()) return;
  assert(problems.errors() == 0);

  // Mnemonics are assembled for the chosen layout, so no other can be meant. The advice goes first, where it is seen.
  if (!listing.usesMnemonics) {
    Advice advice = layoutAdvice(listing.bytes(), settings);
    if (!advice.message.empty()) problems.warn(listing.commands.front().span, [&] { return std::move(advice); });
  }

  DryRun dryRun(settings, problems);
  for (size_t i = 0; i < listing.wholeCount; ++i) dryRun.take(listing.commands[i].bits, listing.commands[i].span);
  if (listing.wholeCount == listing.commands.size()) return;
  const PlacedCommand& last = listing.commands.back();
  problems.warn(last.span, [&] {
    return concat({"the program ends with ", leftoverName(last.size), ", which is dropped"});
  });
}

bool drawsCleanly(std::string_view bytes) { return !bestLayouts(bytes, {}, ByteOrder::BigEndian, 0).names.empty(); }

}  // namespace turtle::binary
