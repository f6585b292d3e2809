#include "core/languages/common/habits.hpp"

#include <algorithm>

namespace turtle {
namespace {

// In the order of Habit.
constexpr std::string_view kHabitWords[] = {
    "fd forward",
    "bk back backward",
    "rt right lt left seth setheading",
    "pu penup",
    "pd pendown",
    "color colour pencolor setpencolor setpc",
    "repeat for while loop forever",
    "to def function",
    "make let var local global",
    "if ifelse elif",
    "begin_fill end_fill fillcolor fill filled write print label",
    ("import from done mainloop exitonclick speed shape setup title tracer update hideturtle showturtle ht st cs "
     "clearscreen"),
};
static_assert(std::size(kHabitWords) == static_cast<size_t>(Habit::Setup) + 1);

constexpr std::string_view kOnlyLogo = "to make local repeat ifelse forever label filled setpc setpencolor cs";
constexpr std::string_view kOnlyPython = "import from def for while elif global";

constexpr HabitAdvice kUsualAdvice[] = {
    {Habit::Loop, "this language has no loops, so write the commands again for each round"},
    {Habit::Procedure, "this language has no procedures, so write the commands again wherever they are needed"},
    {Habit::Variable, "this language has no variables, so write the number itself wherever it is needed"},
    {Habit::Condition, "this language has no conditions"},
    {Habit::FillOrText, "here the pen draws only lines, with no fills and no text"},
    {Habit::Setup, "the turtle and its canvas are ready here, so this line is not needed"},
};

bool isAmong(std::string_view words, std::string_view name) {
  while (!words.empty()) {
    if (equalIgnoringCase(takeUntil(words, ' '), name)) return true;
  }
  return false;
}

std::string_view originOf(std::string_view name, std::string_view firstWord) {
  if (isAmong(kOnlyPython, name) || firstWord.find_first_of("(.") != std::string_view::npos) return "Python";
  return isAmong(kOnlyLogo, name) ? "Logo" : "Logo or Python";
}

std::string_view leadingName(std::string_view code) {
  size_t length = 0;
  while (length < code.size() &&
         (isLetter(code[length]) || code[length] == '_' || (length > 0 && isDigit(code[length])))) {
    ++length;
  }
  return code.substr(0, length);
}

bool isAssignment(std::string_view afterName) {
  afterName = trim(afterName);
  if (afterName.find_first_of("+-*/:") == 0) afterName.remove_prefix(1);
  return afterName.starts_with('=');
}

// `fd 50` is a move, but `fd 50 80 0a` is bytes.
bool startsWithBytes(std::string_view code) {
  assembly::Words words({code});
  for (int i = 0; i < 3; ++i) {
    const assembly::Word word = words.next();
    if (!word || word.text.size() % 2 != 0 || !allHexDigits(word.text)) return false;
  }
  return true;
}

const HabitAdvice* findAdvice(std::span<const HabitAdvice> table, Habit habit) {
  for (const std::span<const HabitAdvice> rows : {table, std::span<const HabitAdvice>(kUsualAdvice)}) {
    for (const HabitAdvice& row : rows) {
      if (row.habit == habit) return &row;
    }
  }
  return nullptr;
}

}  // namespace

std::string_view commandName(std::string_view code) {
  const std::string_view first = leadingName(code);
  if (first.empty() || !code.substr(first.size()).starts_with('.')) return first;
  const std::string_view second = leadingName(code.substr(first.size() + 1));
  return second.empty() ? first : second;
}

std::optional<Habit> habitOf(std::string_view code) {
  const std::string_view name = commandName(code);
  if (name.empty() || startsWithBytes(code)) return std::nullopt;
  const std::string_view rest = code.substr(name.data() + name.size() - code.data());
  if (isAssignment(rest)) {
    const bool makesTurtle =
        rest.find("Turtle(") != std::string_view::npos || rest.find("Screen(") != std::string_view::npos;
    return makesTurtle ? Habit::Setup : Habit::Variable;
  }
  if (trim(rest).starts_with(':')) return std::nullopt;  // a label
  for (size_t i = 0; i < std::size(kHabitWords); ++i) {
    if (isAmong(kHabitWords[i], name)) return static_cast<Habit>(i);
  }
  return std::nullopt;
}

assembly::Word lineStart(const Source& source, uint32_t offset) {
  constexpr size_t kEnough = 256;
  return assembly::wordAt(source.text(), source.lineSpan(source.lineOf(offset))).first(kEnough).trimmed();
}

void adviseOnHabits(std::span<const HabitAdvice> table, const LanguageInfo& language, const Source& source,
                    Diagnostics& diagnostics) {
  std::optional<uint32_t> lastLine;
  for (Diagnostic& item : diagnostics.amend()) {
    const assembly::Word code = lineStart(source, item.span.begin);
    // A warning is about a habit only where the word happens to be digits, as `fd` is.
    if (item.severity == Severity::Warning && (item.remedy || item.span.begin != code.begin)) continue;
    if (language.hasLabels && commandName(code.text) == code.text) continue;  // more likely, a colon is missing
    const std::optional<Habit> habit = lastLine == code.begin ? std::nullopt : habitOf(code.text);
    lastLine = code.begin;
    const HabitAdvice* advice = habit ? findAdvice(table, *habit) : nullptr;
    if (advice == nullptr) continue;

    const assembly::Word first = assembly::Words(code).next();
    const std::string_view name = commandName(code.text);
    const bool assigns = isAssignment(code.text.substr(name.data() + name.size() - code.text.data()));
    if (!assigns && findInstruction(language.instructions, name) != nullptr) continue;
    item.span = first.span();
    item.message =
        concat({assigns ? "" : concat({quote(name), " is from ", originOf(name, first.text), "; "}), advice->says});
    item.remedy.reset();
    if (habit == Habit::Setup) item.remedy = replacing(code.span(), concat({language.lineComment, " ", code.text}));
    if (!advice->instead.empty() && first.text == name) item.remedy = replacing(first.span(), advice->instead);
  }
}

}  // namespace turtle
