#include "web/wasm/values.hpp"

#include <cstring>

namespace turtle::web::js {

Text::Text(std::string_view text) : Value(primitives::newText(text.data(), text.size())) {}
Text::Text(const std::string& text) : Text(std::string_view(text)) {}
Text::Text(const char* text) : Text(std::string_view(text)) {}

List<Text> textList(const std::vector<std::string>& texts) {
  List<Text> list;
  for (const std::string& text : texts) list.append(text);
  return list;
}

Handle newRecord(const char* names, std::initializer_list<Handle> fields) {
  return primitives::newRecord(names, std::strlen(names), fields.begin(), fields.size() * sizeof(Handle));
}

Handle callImport(const char* name, std::initializer_list<Handle> arguments) {
  return primitives::callImport(name, std::strlen(name), arguments.begin(), arguments.size() * sizeof(Handle));
}

Handle field(Handle record, const char* name) { return primitives::member(record, Text(name).handle()); }

std::string readText(Handle value) {
  std::string text(primitives::countBytes(value), '\0');
  primitives::copyBytes(value, text.data(), text.size());
  return text;
}

}  // namespace turtle::web::js
