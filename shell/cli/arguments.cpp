// Parses the arguments into a Request with CLI11, and holds the text of --help.
#include <CLI/CLI.hpp>
#include <algorithm>

#include "core/languages/registry.hpp"
#include "core/source/text.hpp"
#include "core/version.hpp"
#include "shell/cli/inputs.hpp"

namespace turtle::cli {
namespace {

constexpr size_t kHelpColumn = 29;

constexpr char kOverview[] = "Draws, traces and checks turtle-graphics programs in five teaching languages.";
constexpr char kExitStatuses[] =
    "Exit status:\n"
    "  0  it ran, with or without warnings\n"
    "  1  the program has an error or reached a limit\n"
    "  2  wrong usage, or a file that cannot be read or written\n"
    "  3  compare found a difference, or the drawing does not match the goal\n";

std::string helpRow(std::string left, std::string_view right) {
  left.resize(std::max(left.size() + 2, kHelpColumn), ' ');
  return left + std::string(right) + '\n';
}

std::string languagesHelp() {
  std::string text = "Languages, for -f:\n";
  for (const Language* language : languages()) {
    std::string names = "  " + std::string(language->info().name);
    for (const std::string_view extension : language->info().extensions) names += ' ' + std::string(extension);
    text += helpRow(names, language->info().summary);
  }
  return text;
}

std::string optionsHelp() {
  std::string text = "Options of the languages, for --set, with their defaults:\n";
  for (const Language* language : languages()) {
    for (const OptionInfo& option : language->info().options) {
      if (option.key == "scale") continue;
      std::string help(option.help);
      for (const std::string_view choice : option.choices) {
        help += choice == option.choices.front() ? '\n' + std::string(kHelpColumn, ' ') + "One of: " : ", ";
        help += choice;
      }
      const std::string setting = std::string(option.key) + '=' + std::string(option.defaultValue);
      text += helpRow("  " + std::string(language->info().name) + ' ' + setting, help);
    }
  }
  return text + helpRow("  any scale=1", "Makes a rendered picture larger");
}

// Declares the commands and their flags, which then fill in a Request.
class ArgumentParser {
 public:
  explicit ArgumentParser(Request& request) : request_(request) {
    app_.get_formatter()->column_width(kHelpColumn);
    app_.get_formatter()->label("REQUIRED", "");
    app_.get_formatter()->label("Positionals", "Arguments");
    app_.usage("Usage: turtle COMMAND [OPTIONS] ARGUMENTS");
    app_.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
    app_.set_help_flag("-h,--help", "Print this help");
    app_.set_version_flag("-V,--version", versionLine(), "Print the version");
    app_.require_subcommand(1);
    app_.allow_windows_style_options(false);  // a path may start with a slash

    addRender();
    addLog();
    addProgramCommand("trace", runTrace, "Print every step as a line of JSON", "turtle trace star.turtle | jq .x");
    addCheck();
    addCompare();
    addConvert();
    addLink();
    addHexint();
    app_.footer(
        [] { return languagesHelp() + '\n' + kExitStatuses + "\n`turtle COMMAND --help` describes one command."; });
  }

  CLI::App& app() { return app_; }

 private:
  static std::string versionLine() { return std::string("turtle ") + kVersion; }

  CLI::App& addCommand(const char* name, ExitStatus (*run)(const Request&), const char* summary) {
    CLI::App& command = *app_.add_subcommand(name, summary)->group("Commands")->usage(std::string());
    command.set_version_flag("-V,--version", versionLine(), "Print the version");
    command.callback([this, run] { request_.command = run; });
    return command;
  }

  CLI::App& addProgramCommand(const char* name, ExitStatus (*run)(const Request&), const char* summary,
                              const char* example) {
    CLI::App& command = addCommand(name, run, summary);
    command.add_option("FILE", request_.file, "The program, or - for standard input")->required()->type_name("");
    addValue(command, "-f,--format", "FORMAT", request_.language,
             "Its language (default: from the extension or the content)");
    addList(command, "--set", request_.settings, "An option of the language; may be repeated");
    addValue(command, "--max-steps", "N", request_.maxSteps,
             "The step limit (default: " + formatCount(kDefaultStepLimit) + ")");
    command.footer([example] { return languagesHelp() + '\n' + optionsHelp() + "\nExample:\n  " + example; });
    return command;
  }

  static void addValue(CLI::App& command, const char* flag, const char* valueName, std::optional<std::string>& value,
                       const std::string& help) {
    const auto store = [&value](const std::string& text) { value = text; };
    command.add_option_function<std::string>(flag, store, help)->type_name(valueName);
  }

  static void addList(CLI::App& command, const char* flag, std::vector<std::string>& values, const char* help) {
    const auto store = [&values](const std::string& text) { values.push_back(text); };
    command.add_option_function<std::string>(flag, store, help)->type_name("KEY=VALUE")->trigger_on_parse();
  }

  void addRender() {
    CLI::App& command = addProgramCommand("render", runRender, "Draw a program into a BMP, PNG, SVG or GIF file",
                                          "turtle render star.turtle -o star.png --set size=fit");
    addValue(command, "-o,--output", "OUT", request_.output,
             "The picture (default: FILE's name with .bmp); - is standard output");
    addValue(command, "--type", "TYPE", request_.pictureType, "bmp, png, svg or gif (default: from OUT's extension)");
    addValue(command, "--step", "N", request_.step, "Draw the picture after step N, not at the end");
  }

  void addLog() {
    addProgramCommand("log", runLog, "Print the language's own listing, log or disassembly",
                      "turtle log homework.psm > log.txt")
        .add_flag("--stack", request_.stack, "The stack log of a vm program");
  }

  void addCheck() {
    CLI::App& command = addProgramCommand("check", runCheck, "Run a program and print only its diagnostics",
                                          "turtle check homework.turtle --goal answer.turtle");
    addValue(command, "--goal", "GOAL", request_.goal, "Also say whether FILE draws the same as the program GOAL");
  }

  void addCompare() {
    CLI::App& command =
        addProgramCommand("compare", runCompare, "Compare someone's picture or log with the correct one",
                          "turtle compare input.bin mine.bmp -o differences.png");
    command.add_option("THEIRS", request_.theirs, "A BMP, a PNG or a log, or - for standard input")
        ->required()
        ->type_name("");
    addValue(command, "-o,--output", "OUT", request_.output, "Write the differences as a .bmp or .png overlay");
  }

  void addConvert() {
    CLI::App& command = addProgramCommand("convert", runConvert, "Write the same drawing in another language",
                                          "turtle convert square.txt --to binary --to-layout v2 -o square.bin");
    addValue(command, "--to", "FORMAT", request_.target, "The language to write (default: from OUT's extension)");
    addValue(command, "--to-layout", "LAYOUT", request_.targetLayout, "The bit layout to write, for binary");
    addList(command, "--to-set", request_.targetSettings, "An option of the language to write; may be repeated");
    addValue(command, "-o,--output", "OUT", request_.output,
             "The file (default: standard output); .bin gets raw bytes");
  }

  void addLink() {
    CLI::App& command = addProgramCommand("link", runLink, "Print a playground link that contains a program",
                                          "turtle link star.turtle --base https://example.org/turtle/ --ui player");
    addValue(command, "--base", "URL", request_.base, "The playground's address ($TURTLE_BASE_URL, or index.html)");
    addValue(command, "--goal", "FILE", request_.goal, "A second program; the learner must match its drawing");
    addLinkKey(command, "step", "N", "The step to show first: a number, or end");
    addLinkKey(command, "speed", "N", "Steps per second, or instant");
    addLinkKey(command, "ui", "MODE", "full, player or canvas");
    addLinkKey(command, "theme", "THEME", "light, dark or auto");
    addLinkFlag(command, "--autoplay", "autoplay", "1", "Start playing immediately");
    addLinkFlag(command, "--no-autoplay", "autoplay", "0", "Wait for the play button");
    addLinkFlag(command, "--readonly", "readonly", "1", "The program cannot be edited");
    CLI::Option* embed = command.add_flag("--embed", request_.embed, "Print an iframe element for a lesson");
    command.add_flag("--fence", request_.fence, "Print a code fence for a Markdown lesson")->excludes(embed);
    command.add_flag("--allow-errors", request_.allowErrors, "Link to the program even if it has syntax errors");
  }

  void addLinkKey(CLI::App& command, const std::string& key, const char* valueName, const char* help) {
    const auto store = [this, key](const std::string& value) { request_.linkKeys.emplace_back(key, value); };
    command.add_option_function<std::string>("--" + key, store, help)->type_name(valueName);
  }

  void addLinkFlag(CLI::App& command, const char* flag, const char* key, const char* value, const char* help) {
    command.add_flag_callback(
        flag, [this, key, value] { request_.linkKeys.emplace_back(key, value); }, help);
  }

  void addHexint() {
    CLI::App& command = addCommand("hexint", runHexint, "Encode or decode values of the hex language, one per line");
    command.add_option("VALUES", request_.values, "Numbers from -8192 to 8191; with --decode, their four hex digits")
        ->required()
        ->type_name("")
        ->take_all();
    command.add_flag("-d,--decode", request_.decode, "From hex digits to numbers");
    command.footer("Examples:\n  turtle hexint 2048 -4096\n  turtle hexint --decode 5000 2000");
  }

  Request& request_;
  CLI::App app_{kOverview, "turtle"};
};

// The command that `word` names, or null for --help and --version.
const CLI::App* findCommand(const CLI::App& app, const std::string& word) {
  std::vector<std::string_view> names;
  std::string list;
  for (const CLI::App* command : app.get_subcommands(nullptr)) {
    if (command->get_name() == word) return command;
    names.push_back(command->get_name());
    list += (list.empty() ? "" : ", ") + command->get_name();
  }
  if (word.starts_with('-') && app.get_option_no_throw(word) != nullptr) return nullptr;
  if (word.starts_with('-')) throw CommandError("a command must come before " + quote(word) + ": one of " + list);

  std::string hint = didYouMean(word, names);
  if (hint.empty() && word.find('.') != std::string::npos) hint = "; to draw that file, put `render` before it";
  throw CommandError("unknown command " + quote(word) + (hint.empty() ? "; the commands are " + list : hint));
}

// Replaces those of CLI11's messages that do not say what to change.
std::string explainUsageError(const CLI::App& command, const CLI::ParseError& error) {
  const std::string help = " (see `turtle " + command.get_name() + " --help`)";
  std::vector<std::string> extras = command.remaining();
  std::erase(extras, "--");
  const std::string message = error.what();
  if (error.get_name() == "ArgumentMismatch" && message.ends_with(" missing")) {
    return message.substr(0, message.find(':')) + " needs a value" + help;
  }
  if (extras.empty()) return message + help;

  const auto flag = std::find_if(extras.begin(), extras.end(),
                                 [](const std::string& word) { return word.size() > 1 && word.front() == '-'; });
  if (flag == extras.end()) return "one argument too many: " + quote(extras.front()) + help;
  std::vector<std::string> flags;
  for (const CLI::Option* option : command.get_options()) {
    for (const std::string& name : option->get_lnames()) flags.push_back("--" + name);
  }
  const std::vector<std::string_view> known(flags.begin(), flags.end());
  const std::string name = flag->substr(0, flag->find('='));
  return "unknown option " + quote(name) + (name.size() > 2 ? didYouMean(name, known) : "") + help;
}

void refuseSharedInput(const Request& request) {
  if (request.file != kStandardStream) return;
  if (request.theirs == kStandardStream) throw CommandError("only one of FILE and THEIRS can be standard input");
  if (request.goal == kStandardStream) throw CommandError("only one of FILE and the goal can be standard input");
}

}  // namespace

std::optional<Request> parseArguments(std::vector<std::string> arguments) {
  Request request;
  ArgumentParser parser(request);
  CLI::App& app = parser.app();
  if (arguments.empty()) {
    printToStandardError(app.help());
    throw CommandError("");
  }
  if (arguments.front() == "help") {
    arguments.erase(arguments.begin());
    arguments.emplace_back("--help");
  }

  const CLI::App* command = findCommand(app, arguments.front());
  std::reverse(arguments.begin(), arguments.end());
  try {
    app.parse(arguments);
    refuseSharedInput(request);
    return request;
  } catch (const CLI::CallForHelp&) {
    print(app.help());
  } catch (const CLI::CallForVersion& version) {
    print(version.what() + std::string("\n"));
  } catch (const CLI::ParseError& error) {
    throw CommandError(command != nullptr ? explainUsageError(*command, error) : error.what());
  }
  return std::nullopt;
}

}  // namespace turtle::cli
