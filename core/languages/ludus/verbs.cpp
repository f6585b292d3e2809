#include "core/languages/ludus/verbs.hpp"

#include <array>

#include "core/source/text.hpp"

namespace turtle::ludus {
namespace {

constexpr size_t kVerbCount = std::size(kVerbs);

constexpr auto kVerbNames = [] {
  std::array<std::string_view, kVerbCount> names;
  for (size_t i = 0; i < kVerbCount; ++i) names[i] = kVerbs[i].name;
  return names;
}();

constexpr auto kPlainArgumentCounts = [] {
  std::array<uint8_t, kVerbCount> counts{};
  for (size_t i = 0; i < kVerbCount; ++i) {
    counts[i] = kVerbs[i].operands.empty() || takesColor(static_cast<Verb>(i)) ? 0 : 1;
    for (const char c : kVerbs[i].operands) counts[i] += c == ',' ? 1 : 0;
  }
  return counts;
}();

// Words of Logo and of Python's turtle, and ours for them.
constexpr std::string_view kForeignVerbs[][2] = {
    {"fd", "forward"},       {"bk", "back"},           {"backward", "back"},      {"rt", "right"},
    {"rotate", "right"},     {"lt", "left"},           {"pu", "penup"},           {"pd", "pendown"},
    {"color", "pencolor"},   {"setcolor", "pencolor"}, {"width", "penwidth"},     {"pensize", "penwidth"},
    {"setposition", "goto"}, {"setxy", "goto"},        {"bgcolor", "background"}, {"heading", "setheading"},
    {"hideturtle", "hide"},  {"showturtle", "show"},
};

}  // namespace

std::optional<Verb> findVerb(std::string_view name) {
  for (size_t i = 0; i < kVerbCount; ++i) {
    const std::string_view known = kVerbNames[i];
    if (known.size() == name.size() && known[0] == lowerCase(name[0]) && equalIgnoringCase(known, name)) {
      return static_cast<Verb>(i);
    }
  }
  return equalIgnoringCase(name, "pendwidth") ? std::optional(Verb::PenWidth) : std::nullopt;
}

size_t plainArgumentCount(Verb verb) { return kPlainArgumentCounts[static_cast<size_t>(verb)]; }

std::string usageOf(Verb verb) {
  const InstructionInfo& info = infoOf(verb);
  return concat({"[\"", info.name, info.operands.empty() ? "\"" : "\", ", info.operands, "]"});
}

std::string_view intendedVerb(std::string_view word) {
  for (const auto& [foreign, ours] : kForeignVerbs) {
    if (equalIgnoringCase(word, foreign)) return ours;
  }
  return nearestName(word, kVerbNames);
}

}  // namespace turtle::ludus
