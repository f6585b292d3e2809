// Page is the state of a page's one playground, which all the exports of web/bridge/contract.ts share.
#pragma once

#include <cassert>
#include <memory>
#include <vector>

#include "shell/ui/app/app.hpp"
#include "shell/ui/window/window.hpp"
#include "web/wasm/browser_host.hpp"

namespace turtle::web {

struct Page {
  BrowserHost host;
  std::unique_ptr<ui::Window> window;
  std::unique_ptr<ui::App> app;
  ImVec2 pixels{1, 1};
  float scale = 1;
  std::vector<ui::Control> mirrored;  // the controls of the last report
};

Page& page();

inline ui::App& app() {
  assert(page().app);
  return *page().app;
}

// Runs frames, without showing them, until ImGui has taken all queued input.
void takeInput();

}  // namespace turtle::web
