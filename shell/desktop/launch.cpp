#include "shell/desktop/launch.hpp"

#include <getopt.h>

#include "core/languages/load.hpp"
#include "core/languages/registry.hpp"
#include "core/source/text.hpp"
#include "core/version.hpp"
#include "shell/files/files.hpp"
#include "shell/files/settings.hpp"

namespace turtle::desktop {
namespace {

constexpr char kDesktopHelp[] = R"(Write turtle-graphics programs, and watch them draw, forwards and backwards.
Usage: turtle-playground [OPTIONS] [FILE | LINK]

Arguments:
  FILE                  A program to open, or - for standard input
  LINK                  A playground link that contains a program or names an example

Options:
  -f, --format FORMAT   The language (default: from the extension or the content)
  --set KEY=VALUE       An option of the language; may be repeated
  -h, --help            Print this help
  -V, --version         Print the version

`turtle render --help` lists the languages and their options.
)";

constexpr option kDesktopFlags[] = {{"format", required_argument, nullptr, 'f'},
                                    {"set", required_argument, nullptr, 's'},
                                    {"help", no_argument, nullptr, 'h'},
                                    {"version", no_argument, nullptr, 'V'},
                                    {}};

std::optional<Failure> readFileOrLink(const std::string& operand, Launch& launch) {
  if (operand.find_first_of("#?") != std::string::npos && files::statusOf(operand).kind != files::Kind::File) {
    const Result<Link> link = parseLink(operand);
    if (!link) return Failure{link.error()};
    if (!link->src.empty()) return Failure{"this link's program is on the web; download it and open the file"};
    if (link->hasProgram()) {
      launch.link = *link;
      return std::nullopt;
    }
  }
  files::Contents contents =
      operand == "-" ? files::readStandardInput(kMaxSourceBytes) : files::readFile(operand, kMaxSourceBytes);
  launch.path = operand;
  launch.bytes = std::move(contents.bytes);
  return contents.failure;
}

// Options belong to a language, so if there are any, the file's language must be found here.
std::optional<Failure> chooseLanguage(const std::optional<std::string>& languageName, const Options& options,
                                      Launch& launch) {
  Link& link = launch.link;
  for (const Option& option : options.items()) link.options.set(option.key, option.value);
  if (languageName) link.language = *languageName;
  if (link.language.empty() && options.items().empty()) return std::nullopt;

  if (link.language.empty() && !launch.path.empty()) {
    const Result<LoadedProgram> loaded = loadProgram(launch.bytes, files::nameOf(launch.path), nullptr, options);
    if (!loaded) return Failure{loaded.error()};
    if (loaded->language != nullptr) link.language = loaded->language->info().name;
  }
  if (link.language.empty() && !languageName) return Failure{"--set needs a language; name it with -f"};
  const Result<const Language*> language = findLanguage(link.language);
  if (!language) return Failure{language.error()};
  link.language = (*language)->info().name;
  return checkOptions(**language, link.options);
}

}  // namespace

Result<Launch> parseLaunch(std::vector<std::string> words) {
  words.insert(words.begin(), "turtle-playground");
  const auto count = static_cast<int>(words.size());
  std::vector<char*> arguments(words.size() + 1, nullptr);
  for (size_t index = 0; index < words.size(); ++index) arguments[index] = words[index].data();

  std::optional<std::string> languageName;
  std::vector<std::string> settings;
  opterr = 0;
  for (int flag = 0; (flag = getopt_long(count, arguments.data(), ":f:hV", kDesktopFlags, nullptr)) != -1;) {
    if (flag == 'h') return Launch{.reply = kDesktopHelp};
    if (flag == 'V') return Launch{.reply = std::string("turtle-playground ") + kVersion + '\n'};
    if (flag == ':') return Failure{quote(arguments[optind - 1]) + " needs a value"};
    if (flag == '?') {
      const std::string name = optopt != 0 ? std::string{'-', static_cast<char>(optopt)} : arguments[optind - 1];
      return Failure{"unknown option " + quote(name) + " (see `turtle-playground --help`)"};
    }
    if (flag == 'f') languageName = optarg;
    if (flag == 's') settings.emplace_back(optarg);
  }
  if (count - optind > 1) return Failure{"one argument too many: " + quote(arguments[optind + 1])};

  const Result<Options> options = files::parseSettings(settings);
  if (!options) return Failure{options.error()};
  Launch launch;
  std::optional<Failure> failure = optind < count ? readFileOrLink(arguments[optind], launch) : std::nullopt;
  if (!failure) failure = chooseLanguage(languageName, *options, launch);
  if (failure) return *failure;
  return launch;
}

}  // namespace turtle::desktop
