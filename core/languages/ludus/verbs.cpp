#include "core/languages/ludus/verbs.hpp"

#include "core/source/text.hpp"

namespace turtle::ludus {
namespace {

// Words of Logo and of Python's turtle, and ours for them.
constexpr ForeignWord kForeignVerbs[] = {
    {"fd", "forward"},       {"bk", "back"},           {"backward", "back"},      {"rt", "right"},
    {"rotate", "right"},     {"lt", "left"},           {"pu", "penup"},           {"pd", "pendown"},
    {"color", "pencolor"},   {"setcolor", "pencolor"}, {"width", "penwidth"},     {"pensize", "penwidth"},
    {"setposition", "goto"}, {"setxy", "goto"},        {"bgcolor", "background"}, {"heading", "setheading"},
    {"hideturtle", "hide"},  {"showturtle", "show"},
};

}  // namespace

std::optional<Verb> findVerb(std::string_view name) {
  if (const std::optional<Verb> verb = findInstructionAs<Verb>(kVerbs, name)) return verb;
  return equalIgnoringCase(name, "pendwidth") ? std::optional(Verb::PenWidth) : std::nullopt;
}

std::string usageOf(Verb verb) {
  const InstructionInfo& info = infoOf(verb);
  return concat({"[\"", info.name, info.operands.empty() ? "\"" : "\", ", info.operands, "]"});
}

std::string_view intendedVerb(std::string_view word) { return suggestInstruction(kVerbs, kForeignVerbs, word); }

}  // namespace turtle::ludus
