// Starting, sizing and drawing, and what each frame tells the page.
#include "web/page.hpp"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "web/bridge.hpp"

namespace turtle::web {
namespace {

// By ui::Role, ui::Event and ImGuiMouseCursor.
constexpr std::array kRoleNames{"button", "toggle", "tab",     "select", "slider",
                                "field",  "editor", "picture", "text",   "dialog"};
constexpr std::array kEventNames{"edit", "finished", "goal"};
constexpr std::array kCursorNames{"default",     "text",        "move",    "ns-resize",  "ew-resize",
                                  "nesw-resize", "nwse-resize", "pointer", "not-allowed"};

class PagePlatform final : public ui::Platform {
 public:
  float beginFrame() override {
    ImGui::GetIO().DisplaySize = page().pixels / page().scale;
    return page().scale;
  }
};

bool sameControl(const ui::Control& a, const ui::Control& b) {
  const auto fields = [](const ui::Control& c) {
    return std::tie(c.id, c.role, c.label, c.min.x, c.min.y, c.max.x, c.max.y, c.value, c.valueText, c.choices,
                    c.maximum, c.enabled);
  };
  return fields(a) == fields(b);
}

void putControl(const ui::Control& control) {
  const Record record;
  put("id", control.id);
  put("role", kRoleNames[static_cast<size_t>(control.role)]);
  put("label", control.label);
  put("left", control.min.x);
  put("top", control.min.y);
  put("width", control.max.x - control.min.x);
  put("height", control.max.y - control.min.y);
  put("value", control.value);
  put("valueText", control.valueText);
  put("maximum", control.maximum);
  putFlag("enabled", control.enabled);
  const List choices("choices");
  for (const std::string& choice : control.choices) put({}, choice);
}

// Nothing when no control changed; otherwise the list, with `false` for each that is as it was.
void putChangedControls() {
  const std::vector<ui::Control>& items = app().controls().items();
  std::vector<ui::Control>& mirrored = page().mirrored;
  if (std::equal(items.begin(), items.end(), mirrored.begin(), mirrored.end(), sameControl)) return;
  const List list("controls");
  for (size_t i = 0; i < items.size(); ++i) {
    if (i < mirrored.size() && sameControl(items[i], mirrored[i])) {
      putFlag({}, false);
    } else {
      putControl(items[i]);
    }
  }
  mirrored = items;
}

}  // namespace

Page& page() {
  static Page only;
  return only;
}

void takeInput() {
  do {
    page().window->update(app());
  } while (page().window->hasQueuedInput());
}

// Gives the reason if it fails.
TURTLE_EXPORT void create(bool embedded) {
  auto window = ui::Window::openSurface(std::make_unique<PagePlatform>());
  if (!window) return put({}, window.error());
  page().window = std::move(*window);
  ImGuiIO& io = ImGui::GetIO();
  io.ConfigMacOSXBehaviors = page().host.preferences().mac;
  io.ConfigInputTextCursorBlink = false;
  io.SetClipboardTextFn = [](void*, const char* text) { page().host.copyText(text, nullptr); };
  page().app = std::make_unique<ui::App>(page().host, *page().window, embedded);
}

TURTLE_EXPORT void setPreferences(bool dark, bool reducedMotion, bool touch, bool mac) {
  page().host.setPreferences({dark, reducedMotion, touch, mac});
}

TURTLE_EXPORT void resize(int width, int height, float scale) {
  page().pixels = {static_cast<float>(width), static_cast<float>(height)};
  page().scale = scale;
  page().window->resize(width, height);
}

// Gives the reason if it fails.
TURTLE_EXPORT void replaceSurface(bool accelerated) {
  if (auto failure = page().window->replaceSurface(accelerated)) put({}, failure->message);
}

TURTLE_EXPORT void update() { takeInput(); }
TURTLE_EXPORT void draw() { page().window->frame(app()); }
TURTLE_EXPORT void workUnseen() { app().workUnseen(); }

// The FrameReport of types.d.ts.
TURTLE_EXPORT void report() {
  const bool due = page().window->hasQueuedInput() || app().controls().hasRequests();
  const double wait = due ? 0 : app().secondsUntilNextFrame();
  const Record record;
  put("secondsUntilNextFrame", wait);
  putChangedControls();
  put("cursor", kCursorNames[std::max(ImGui::GetMouseCursor(), 0)]);
  put("title", app().title());
  put("announcement", app().takeAnnouncement());
  putFlag("dark", app().dark());
  putFlag("readonly", app().readonly());
  putFlag("editorFocused", app().editor().focused());
}

TURTLE_EXPORT void takeEvents() {
  const List list;
  for (const ui::Event event : app().takeEvents()) put({}, kEventNames[static_cast<size_t>(event)]);
}

// Takes an address. Gives the LinkSummary of types.d.ts.
TURTLE_EXPORT void describeLink() {
  Result<Link> parsed = parseLink(takeText());
  const Link link = parsed ? std::move(*parsed) : Link{};
  const Record record;
  put("error", parsed.error());
  put("src", link.src);
  putFlag("editable", parsed && !link.readonly && link.ui != UiMode::Canvas);
  putFlag("keep", link.keep);
  putFlag("autoplay", link.autoplay.value_or(false));
  putFlag("stacks", link.ui != UiMode::Canvas);
}

// Takes an address, and the bytes of its `src` if they could be had.
TURTLE_EXPORT void startLink() {
  Result<Link> parsed = parseLink(takeText());
  Link link = parsed ? std::move(*parsed) : Link{};
  if (hasText()) link.code = takeText();
  if (!link.code) link.src.clear();
  app().start(link);
}

TURTLE_EXPORT void showError() { app().showError(takeText()); }
TURTLE_EXPORT void showNotice() { app().showNotice(takeText()); }

TURTLE_EXPORT void openFile() {
  const std::string name = takeText();
  app().openFile(name, takeText());
}

TURTLE_EXPORT void finishCopy(uint32_t ticket, bool copied) { page().host.finishCopy(ticket, copied); }
TURTLE_EXPORT void storageChanged() { app().storageChanged(); }
TURTLE_EXPORT bool saveDrafts() { return app().saveDrafts(); }
TURTLE_EXPORT size_t maxSourceBytes() { return kMaxSourceBytes; }

}  // namespace turtle::web
