// The values that cross between C++ and JavaScript. The code generated from web/bridge/contract.ts is built on these.
//
// A value that goes to JavaScript is a js::Text, js::Number and so on, each made only from a C++ value of that kind.
// It is a handle: an index into a table in engine.js, valid until the current export returns. A value that comes from
// JavaScript is read into an ordinary C++ type.
#pragma once

#include <algorithm>
#include <array>
#include <cassert>
#include <concepts>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "web/wasm/primitives.hpp"

namespace turtle::web::js {

class Value {
 public:
  Handle handle() const { return handle_; }

 protected:
  explicit Value(Handle handle) : handle_(handle) {}

 private:
  Handle handle_;
};

struct Text : Value {
  Text(std::string_view text);
  Text(const std::string& text);
  Text(const char* text);
};

struct Bytes : Value {
  explicit Bytes(std::string_view bytes) : Value(primitives::newBytes(bytes.data(), bytes.size())) {}
};

struct Number : Value {
  template <class T>
  requires(std::is_arithmetic_v<T> && !std::same_as<T, bool>) Number(T number)
      : Value(primitives::newNumber(static_cast<double>(number))) {}
};

struct Flag : Value {
  Flag(std::same_as<bool> auto flag) : Value(primitives::newFlag(flag)) {}
};

// The names of a generated enum's values. An enum crosses by name, so its order does not matter.
template <class Enum>
constexpr std::array<const char*, 0> kNames{};

template <class Enum>
struct Name : Value {
  Name(Enum value) : Value(Text(kNames<Enum>[static_cast<size_t>(value)]).handle()) {}
};

// A T, or by default `undefined`.
template <class T>
struct Optional : Value {
  Optional() : Value(Handle::Undefined) {}
  Optional(const std::convertible_to<T> auto& value) : Value(T(value).handle()) {}
};

template <class T>
struct List : Value {
  explicit List() : Value(primitives::newList()) {}
  void append(const T& item) { primitives::append(handle(), item.handle()); }
};

List<Text> textList(const std::vector<std::string>& texts);

Handle newRecord(const char* names, std::initializer_list<Handle> fields);
Handle callImport(const char* name, std::initializer_list<Handle> arguments);
Handle field(Handle record, const char* name);
std::string readText(Handle value);

template <class T>
T readNumber(Handle value) {
  return static_cast<T>(primitives::readNumber(value));
}

template <class Enum>
Enum readName(Handle value) {
  const auto found = std::find(kNames<Enum>.begin(), kNames<Enum>.end(), readText(value));
  assert(found != kNames<Enum>.end());
  return static_cast<Enum>(found - kNames<Enum>.begin());
}

template <auto Read>
auto readOptional(Handle value) {
  return value == Handle::Undefined ? std::nullopt : std::optional(Read(value));
}

template <auto Read>
auto readList(Handle list) {
  std::vector<decltype(Read(list))> items;
  const int count = readNumber<int>(field(list, "length"));
  for (int i = 0; i < count; ++i) items.push_back(Read(primitives::member(list, Number(i).handle())));
  return items;
}

}  // namespace turtle::web::js
