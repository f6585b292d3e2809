// Values that cross between WebAssembly and the page; engine.js is the other half. Numbers go as ordinary arguments.
// The page queues texts for takeText(), and this side builds JavaScript values:
//
//   { Record state; put("format", format); put("step", step); }  // becomes the result of the page's call
//   put({}, key); callPage("read");                              // or the arguments of a method of the page's host
#pragma once

#include <string>
#include <string_view>

namespace turtle::web {

// The next text or bytes that the page passed.
std::string takeText();
bool hasText();

// Each adds a field to the open Record, or an item to the open List (or to the arguments) when `key` is empty.
void put(std::string_view key, std::string_view text);
void put(std::string_view key, double number);
void putFlag(std::string_view key, bool flag);
void putBytes(std::string_view key, std::string_view bytes);

class Record {
 public:
  explicit Record(std::string_view key = {}) : Record(key, false) {}
  ~Record();
  Record(const Record&) = delete;
  Record& operator=(const Record&) = delete;

 protected:
  Record(std::string_view key, bool list);
};

class List : Record {
 public:
  explicit List(std::string_view key = {}) : Record(key, true) {}
};

// Calls a method of the page's host with the values put so far. A number that it returns is returned; texts are queued.
double callPage(std::string_view method);

}  // namespace turtle::web
