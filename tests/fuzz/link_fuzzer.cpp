// Any address is read or refused, and what was read comes back from the link made of it.
#include <cstdint>
#include <cstdlib>

#include "core/link/link.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  const auto roundTrip = [](turtle::Link link) {
    const turtle::Result<turtle::Link> again = turtle::parseLink(turtle::formatLink("index.html", link));
    if (!again || again->speed.has_value() != link.speed.has_value()) std::abort();
    link.speed = again->speed;  // it is written to six decimals
    if (*again != link) std::abort();
  };

  for (const char* prefix : {"#", "#z="}) {
    const turtle::Result<turtle::Link> link = turtle::parseLink(prefix + std::string(text));
    if (link) roundTrip(*link);
  }
  if (!turtle::parseLink(text) && turtle::parseLink(text).error().empty()) std::abort();
  roundTrip({.code = std::string(text)});
  return 0;
}
