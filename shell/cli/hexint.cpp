// `turtle hexint` encodes and decodes the values of the `hex` language.
#include "core/languages/hex/value.hpp"
#include "shell/cli/request.hpp"

namespace turtle::cli {

ExitStatus runHexint(const Request& request) {
  // Nothing is printed if any value is bad, so that no script pairs the lines with the wrong values.
  std::string lines;
  for (const std::string& value : request.values) {
    lines += request.decode ? std::to_string(orThrow(hex::parseValue(value))) : orThrow(hex::encodeNumber(value));
    lines += '\n';
  }
  print(lines);
  return ExitStatus::Success;
}

}  // namespace turtle::cli
