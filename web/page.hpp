// The one playground of a page. The page's scripts reach it through the TURTLE_EXPORT functions of this folder, with
// `engine.call("name", ...)`.
#pragma once

#include <emscripten.h>

#include <memory>
#include <vector>

#include "shell/ui/app/app.hpp"
#include "shell/ui/window/window.hpp"
#include "web/browser_host.hpp"

#define TURTLE_EXPORT extern "C" EMSCRIPTEN_KEEPALIVE

namespace turtle::web {

struct Page {
  BrowserHost host;
  std::unique_ptr<ui::Window> window;
  std::unique_ptr<ui::App> app;
  ImVec2 pixels{1, 1};
  float scale = 1;
  std::vector<ui::Control> mirrored;  // what the page was last told
};

Page& page();
inline ui::App& app() { return *page().app; }

// Runs frames, without showing them, until ImGui has taken all queued input.
void takeInput();

}  // namespace turtle::web
