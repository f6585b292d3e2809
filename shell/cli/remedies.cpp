#include "shell/cli/remedies.hpp"

#include "core/source/text.hpp"

namespace turtle::cli {

std::string flagsFor(const Remedy& remedy) {
  if (remedy.kind == Remedy::Kind::UseLanguage) return "-f " + remedy.language;
  if (remedy.kind == Remedy::Kind::RaiseLimit) return "--max-steps";
  std::string flags;
  for (const auto& [key, value] : remedy.options)
    flags += concat({flags.empty() ? "" : " ", "--set ", key, "=", value});
  return flags;
}

std::string flagAdvice(const Remedy& remedy) {
  const std::string flags = flagsFor(remedy);
  if (flags.empty()) return {};
  if (remedy.kind == Remedy::Kind::RaiseLimit)
    return "; if the program needs to run this long, raise the limit with " + flags;
  return (remedy.kind == Remedy::Kind::UseLanguage ? "; give " : "; try ") + flags;
}

}  // namespace turtle::cli
