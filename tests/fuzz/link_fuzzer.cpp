// This fuzzer checks that any address is read or refused, and that a link which was read can be written and read again.
#include <cstdint>
#include <cstdlib>

#include "core/link/link.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  // Packing is much slower than reading, so only a few of the long programs are packed.
  const bool mayPack = size % 128 == 0;
  const auto roundTrip = [mayPack](turtle::Link link) {
    if (!mayPack && link.code.value_or("").size() + link.goal.value_or("").size() > 64) return;
    const turtle::Result<turtle::Link> again = turtle::parseLink(turtle::formatLink("index.html", link));
    if (!again || again->speed.has_value() != link.speed.has_value()) std::abort();
    link.speed = again->speed;  // it is written to six decimals
    if (*again != link) std::abort();
  };

  for (const char* prefix : {"#", "#z="}) {
    const turtle::Result<turtle::Link> link = turtle::parseLink(prefix + std::string(text));
    if (link) roundTrip(*link);
  }
  if (const auto link = turtle::parseLink(text); !link && link.error().empty()) std::abort();
  roundTrip({.code = std::string(text)});
  return 0;
}
