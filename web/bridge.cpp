#include "web/bridge.hpp"

#include <emscripten.h>

#include <cstdint>

// clang-format off
EM_JS(int, bridgeNextSize, (), { return Module["bridge"].nextSize(); })
EM_JS(void, bridgeTake, (char* to), { Module["bridge"].take(to); })
EM_JS(void, bridgePut, (const char* key, size_t keySize, int kind, double number, const char* data, size_t size),
      { Module["bridge"].put(key, keySize, kind, number, data, size); })
EM_JS(void, bridgeClose, (), { Module["bridge"].close(); })
EM_JS(double, bridgeCall, (const char* name, size_t size), { return Module["bridge"].callHost(name, size); })
// clang-format on

namespace turtle::web {
namespace {

// In the order of the makers in engine.js.
enum class ValueKind : uint8_t { Text, Number, Flag, Bytes, Record, List };

void putValue(std::string_view key, ValueKind kind, double number, std::string_view data = {}) {
  bridgePut(key.data(), key.size(), static_cast<int>(kind), number, data.data(), data.size());
}

}  // namespace

bool hasText() { return bridgeNextSize() >= 0; }

std::string takeText() {
  if (!hasText()) return {};
  std::string text(bridgeNextSize(), '\0');
  bridgeTake(text.data());
  return text;
}

void put(std::string_view key, std::string_view text) { putValue(key, ValueKind::Text, 0, text); }
void put(std::string_view key, double number) { putValue(key, ValueKind::Number, number); }
void putFlag(std::string_view key, bool flag) { putValue(key, ValueKind::Flag, flag ? 1 : 0); }
void putBytes(std::string_view key, std::string_view bytes) { putValue(key, ValueKind::Bytes, 0, bytes); }

Record::Record(std::string_view key, bool list) { putValue(key, list ? ValueKind::List : ValueKind::Record, 0); }
Record::~Record() { bridgeClose(); }

double callPage(std::string_view method) { return bridgeCall(method.data(), method.size()); }

}  // namespace turtle::web
