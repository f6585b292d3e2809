#include "web/wasm/browser_host.hpp"

#include <emscripten.h>

#include <cassert>
#include <utility>

#include "web/wasm/contract.hpp"

namespace turtle::web {

void BrowserHost::pickFile() { imports::pickFile(); }

void BrowserHost::saveFile(std::string_view suggestedName, std::string_view mediaType, std::string bytes,
                           std::function<void(const ui::SaveOutcome&)> done) {
  auto [saved, error] = imports::download(suggestedName, mediaType, js::Bytes(bytes));
  const bool unconfirmed = !saved && error.empty();
  if (done) done({.saved = saved, .error = std::move(error), .unconfirmed = unconfirmed});
}

void BrowserHost::savePackage(std::string_view fragment, std::string_view title) {
  imports::savePackage(fragment, title);
}

void BrowserHost::copyText(std::string_view text, std::function<void(bool)> done) {
  copies_.push_back(std::move(done));
  imports::copyText(text, copies_.size() - 1);
}

void BrowserHost::finishCopy(uint32_t ticket, bool copied) {
  assert(ticket < copies_.size());
  if (const auto done = std::exchange(copies_[ticket], nullptr)) done(copied);
}

void BrowserHost::openAddress(std::string_view address) { imports::openAddress(address); }
std::string BrowserHost::pageAddress() const { return imports::pageAddress(); }

std::optional<std::string> BrowserHost::read(std::string_view key) { return imports::read(key); }

std::optional<Failure> BrowserHost::write(std::string_view key, std::string_view value) {
  if (auto reason = imports::write(key, value)) return Failure{std::move(*reason)};
  return std::nullopt;
}

void BrowserHost::erase(std::string_view key) { imports::erase(key); }
std::vector<std::string> BrowserHost::keys() { return imports::keys(); }

double BrowserHost::seconds() const { return emscripten_get_now() / 1000; }
double BrowserHost::unixTime() const { return imports::unixTime(); }

}  // namespace turtle::web
