#include "core/languages/ludus/language.hpp"

#include "core/languages/common/color_names.hpp"
#include "core/languages/common/habits.hpp"
#include "core/languages/ludus/json_text.hpp"
#include "core/languages/ludus/program.hpp"
#include "core/source/text.hpp"

namespace turtle::ludus {
namespace {

constexpr std::string_view kExtensions[] = {".json", ".jsonl", ".jsonc"};
constexpr OptionInfo kOptions[] = {
    {"size", "800x800", {}, "The canvas in pixels, or 'fit' for the drawing and a margin.", checkSizeOrFit},
};

constexpr HabitAdvice kHabits[] = {
    {Habit::Move, R"(here a command is a list, as in ["forward", 100])"},
    {Habit::MoveBack, R"(here a command is a list, as in ["back", 100])"},
    {Habit::Turn, R"(here a command is a list, and angles are in turns, as in ["right", 0.25])"},
    {Habit::PenUp, R"(here write ["penup"])", R"(["penup"])"},
    {Habit::PenDown, R"(here write ["pendown"])", R"(["pendown"])"},
    {Habit::Color, R"(here a command is a list, as in ["pencolor", "red"])"},
};

World worldOf(const Options& options) {
  World world{.width = 800, .height = 800, .scale = {1, -1}};
  applySizeOrFit(options, world);
  const int middleColumn = world.width / 2;
  const int middleRow = world.height / 2;
  world.offset = {middleColumn + 0.5, middleRow + 0.5};
  return world;
}

class LudusLanguage final : public Language {
 public:
  const LanguageInfo& info() const override { return info_; }

  std::unique_ptr<Program> compile(const Source& source, const Options& options,
                                   Diagnostics& diagnostics) const override {
    auto program = std::make_unique<LudusProgram>();
    program->world = worldOf(options);
    parse(source, *program, diagnostics);
    adviseOnHabits(kHabits, info_, source, diagnostics);
    return program;
  }

  uint32_t tokenize(std::string_view line, uint32_t state, std::vector<Token>& tokens) const override {
    return tokenizeJson(line, state, tokens);
  }

  bool opensBody(std::string_view line) const override {
    line = trim(line);
    return line.ends_with('[') || line.ends_with('{');
  }

  bool startsCommand(std::string_view before) const override {
    before = trim(before.substr(0, before.size() - (before.ends_with('"') ? 1 : 0)));
    return before.empty() || before.ends_with('[') || before.ends_with(':');
  }

  // The commands stand alone, in no list, so that more can be typed at the end.
  std::string starter(const Options& options) const override {
    const World world = worldOf(options);
    return concat({R"(// jsonc
// Start in the middle, facing up.
["penwidth", 6]
["pencolor", "deepskyblue"]
// Draw. Next, try: ["right", 0.25]
["forward", )",
                   std::to_string(firstStrokeLength(world.width, world.height)), "]\n"});
  }

  std::unique_ptr<Writer> writer(const Options& /*options*/) const override { return makeWriter(); }

  double likelihood(std::string_view text) const override {
    Diagnostics ignored;
    const std::string strict = toStrictJson(text, ignored);
    text = trim(strict);
    const bool opensAsJson = text.starts_with('[') || text.starts_with('{');
    if (lowerCase(text).find(kProtocolName) != std::string::npos) return opensAsJson ? 1 : 0.5;
    if (!opensAsJson) return 0;
    // Any JSON is nearer to this language than to the others, and a verb at the head of a list settles it.
    for (size_t open = text.find('['); open != std::string_view::npos; open = text.find('[', open + 1)) {
      const std::string_view head = text.substr(open + 1, 64);
      const size_t begin = std::min(head.find_first_not_of(" \t\n\"'"), head.size());
      if (findVerb(head.substr(begin, head.find_first_of(" \t\n\"',]", begin) - begin))) return 0.95;
    }
    return text.find('"') != std::string_view::npos ? 0.4 : 0;
  }

 private:
  LanguageInfo info_{.name = "ludus",
                     .summary = "JSON commands, for several turtles",
                     .extensions = kExtensions,
                     .lineComment = "//",
                     .angleSuffix = " turns",
                     .fullTurn = 1,
                     .instructions = kVerbs,
                     .options = kOptions,
                     .words = colorNames()};
};

}  // namespace

const Language& language() {
  static const LudusLanguage kLanguage;
  return kLanguage;
}

}  // namespace turtle::ludus
