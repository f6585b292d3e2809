// A host in memory. Several can share one storage, as tabs do.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/languages/registry.hpp"
#include "shell/ui/session/opening.hpp"

namespace turtle::ui {

struct FakeStorage {
  std::map<std::string, std::string> items;
  bool full = false;
  double now = 1000;
};

using TabStorage = std::map<std::string, std::string>;

struct SavedFile {
  std::string name;
  std::string bytes;
};

class FakeHost final : public Host {
 public:
  explicit FakeHost(FakeStorage& storage, TabStorage own = {})
      : tab(std::move(own)), storage_(storage), born_(storage.now) {}

  void pickFile() override {}
  void saveFile(std::string_view name, std::string_view /*mediaType*/, std::string bytes,
                std::function<void(const SaveOutcome&)> done) override {
    files.push_back({std::string(name), std::move(bytes)});
    done({true, {}});
  }
  void copyText(std::string_view /*text*/, std::function<void(bool)> done) override { done(true); }
  void openAddress(std::string_view /*address*/) override {}
  std::string pageAddress() const override { return "https://example.org/index.html"; }

  std::optional<std::string> read(std::string_view key) override {
    const auto item = storage_.items.find(std::string(key));
    return item == storage_.items.end() ? std::nullopt : std::optional(item->second);
  }
  std::optional<Failure> write(std::string_view key, std::string_view value) override {
    if (storage_.full) return Failure{"the storage is full"};
    storage_.items[std::string(key)] = value;
    return std::nullopt;
  }
  void erase(std::string_view key) override { storage_.items.erase(std::string(key)); }
  std::vector<std::string> keys() override {
    std::vector<std::string> all;
    all.reserve(storage_.items.size());
    for (const auto& item : storage_.items) all.push_back(item.first);
    return all;
  }
  std::string readTab(std::string_view key) override { return tab[std::string(key)]; }
  void writeTab(std::string_view key, std::string_view value) override { tab[std::string(key)] = value; }

  Preferences preferences() const override { return {}; }
  double seconds() const override { return storage_.now - born_; }
  double unixTime() const override { return storage_.now; }

  std::vector<SavedFile> files;
  TabStorage tab;

 private:
  FakeStorage& storage_;
  double born_;
};

// One open playground. Time passes only between its frames.
struct Tab {
  explicit Tab(FakeStorage& shared, bool embedded = false) : storage(shared), host(shared), session(host, embedded) {}
  // A tab that is reloaded, restored or duplicated.
  Tab(FakeStorage& shared, TabStorage own) : storage(shared), host(shared, std::move(own)), session(host, false) {}

  void frames(int count, double seconds = 0.02) {
    for (int frame = 0; frame < count; ++frame) {
      storage.now += seconds;
      session.update();
    }
  }
  void type(std::string_view text) {
    session.workspace.document().replace(0, static_cast<uint32_t>(session.workspace.document().text().size()), text);
    frames(1);
  }
  // Until an animation is over.
  uint64_t settledStep() {
    frames(20);
    return session.runner.player.step();
  }
  std::vector<std::string> draftTexts() {
    std::vector<std::string> texts;
    for (const Draft& draft : session.workspace.drafts().list()) {
      if (draft.edited) texts.push_back(draft.text);
    }
    return texts;
  }
  const std::string& text() const { return session.workspace.document().text(); }

  FakeStorage& storage;
  FakeHost host;
  Session session;
};

inline const Language& named(std::string_view name) { return **findLanguage(name); }

}  // namespace turtle::ui
