#include "web/browser_host.hpp"

#include <emscripten.h>

#include <utility>

#include "web/bridge.hpp"

namespace turtle::web {

void BrowserHost::pickFile() { callPage("pickFile"); }

void BrowserHost::saveFile(std::string_view suggestedName, std::string_view mediaType, std::string bytes,
                           std::function<void(const ui::SaveOutcome&)> done) {
  put({}, suggestedName);
  put({}, mediaType);
  putBytes({}, bytes);
  const bool saved = callPage("download") != 0;
  const bool failed = hasText();
  const ui::SaveOutcome outcome{saved, takeText(), !saved && !failed};
  if (done) done(outcome);
}

void BrowserHost::savePackage(std::string_view fragment, std::string_view title) {
  put({}, fragment);
  put({}, title);
  callPage("savePackage");
}

void BrowserHost::copyText(std::string_view text, std::function<void(bool)> done) {
  put({}, text);
  put({}, static_cast<double>(copies_.size()));
  copies_.push_back(std::move(done));
  callPage("copyText");
}

void BrowserHost::finishCopy(uint32_t ticket, bool copied) {
  if (const auto done = std::exchange(copies_[ticket], nullptr)) done(copied);
}

void BrowserHost::openAddress(std::string_view address) {
  put({}, address);
  callPage("openAddress");
}

std::string BrowserHost::pageAddress() const {
  callPage("pageAddress");
  return takeText();
}

std::optional<std::string> BrowserHost::read(std::string_view key) {
  put({}, key);
  callPage("read");
  if (!hasText()) return std::nullopt;
  return takeText();
}

std::optional<Failure> BrowserHost::write(std::string_view key, std::string_view value) {
  put({}, key);
  put({}, value);
  callPage("write");
  if (!hasText()) return std::nullopt;
  return Failure{takeText()};
}

void BrowserHost::erase(std::string_view key) {
  put({}, key);
  callPage("erase");
}

std::vector<std::string> BrowserHost::keys() {
  callPage("keys");
  std::vector<std::string> keys;
  while (hasText()) keys.push_back(takeText());
  return keys;
}

double BrowserHost::seconds() const { return emscripten_get_now() / 1000; }
double BrowserHost::unixTime() const { return callPage("unixTime"); }

}  // namespace turtle::web
