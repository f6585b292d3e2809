#include "core/languages/hex/value.hpp"
#include "shell/cli/request.hpp"

namespace turtle::cli {

ExitStatus runHexint(const Request& request) {
  // One bad value and nothing is printed, so that no script pairs the lines with the wrong values.
  std::string lines;
  for (const std::string& value : request.values) {
    lines += request.decode ? std::to_string(orStop(hex::parseValue(value))) : orStop(hex::encodeNumber(value));
    lines += '\n';
  }
  print(lines);
  return ExitStatus::Ran;
}

}  // namespace turtle::cli
