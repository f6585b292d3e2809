// The exports that start, resize and draw the playground, and report on each frame.
#include "web/wasm/page.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "web/wasm/contract.hpp"

namespace turtle::web {
namespace {

js::Role roleName(ui::Role role) {
  switch (role) {
    case ui::Role::Button:
      return js::Role::Button;
    case ui::Role::Toggle:
      return js::Role::Toggle;
    case ui::Role::Tab:
      return js::Role::Tab;
    case ui::Role::Select:
      return js::Role::Select;
    case ui::Role::Slider:
      return js::Role::Slider;
    case ui::Role::TextField:
      return js::Role::Field;
    case ui::Role::Editor:
      return js::Role::Editor;
    case ui::Role::Picture:
      return js::Role::Picture;
    case ui::Role::Text:
      return js::Role::Text;
    case ui::Role::Dialog:
      return js::Role::Dialog;
  }
}

js::EventName eventName(ui::Event event) {
  switch (event) {
    case ui::Event::Edit:
      return js::EventName::Edit;
    case ui::Event::Finished:
      return js::EventName::Finished;
    case ui::Event::Goal:
      return js::EventName::Goal;
  }
}

const char* cssCursor(ImGuiMouseCursor cursor) {
  switch (cursor) {
    case ImGuiMouseCursor_TextInput:
      return "text";
    case ImGuiMouseCursor_ResizeAll:
      return "move";
    case ImGuiMouseCursor_ResizeNS:
      return "ns-resize";
    case ImGuiMouseCursor_ResizeEW:
      return "ew-resize";
    case ImGuiMouseCursor_Hand:
      return "pointer";
    default:
      return "default";
  }
}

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
                    c.maximum, c.enabled, c.tabStop);
  };
  return fields(a) == fields(b);
}

js::Control describe(const ui::Control& control) {
  return {.id = control.id,
          .role = roleName(control.role),
          .label = control.label,
          .left = control.min.x,
          .top = control.min.y,
          .width = control.max.x - control.min.x,
          .height = control.max.y - control.min.y,
          .value = control.value,
          .valueText = control.valueText,
          .choices = js::textList(control.choices),
          .maximum = control.maximum,
          .enabled = control.enabled,
          .tabStop = control.tabStop};
}

js::Optional<js::List<js::Optional<js::Control>>> takeChangedControls() {
  const std::vector<ui::Control>& items = app().controls().items();
  std::vector<ui::Control>& mirrored = page().mirrored;
  if (std::equal(items.begin(), items.end(), mirrored.begin(), mirrored.end(), sameControl)) return {};
  js::List<js::Optional<js::Control>> list;
  for (size_t i = 0; i < items.size(); ++i) {
    const bool same = i < mirrored.size() && sameControl(items[i], mirrored[i]);
    list.append(same ? js::Optional<js::Control>() : describe(items[i]));
  }
  mirrored = items;
  return list;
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

js::Optional<js::Text> exports::create(bool embedded) {
  auto window = ui::Window::openSurface(std::make_unique<PagePlatform>());
  if (!window) return window.error();
  page().window = std::move(*window);
  ImGuiIO& io = ImGui::GetIO();
  io.ConfigMacOSXBehaviors = page().host.preferences().mac;
  io.ConfigInputTextCursorBlink = false;
  io.SetClipboardTextFn = [](void*, const char* text) { page().host.copyText(text, nullptr); };
  page().app = std::make_unique<ui::App>(page().host, *page().window, embedded);
  return {};
}

void exports::setPreferences(const plain::Preferences& preferences) {
  page().host.setPreferences({.dark = preferences.dark,
                              .reducedMotion = preferences.reducedMotion,
                              .touch = preferences.touch,
                              .mac = preferences.mac});
}

void exports::resize(int width, int height, float scale) {
  page().pixels = {static_cast<float>(width), static_cast<float>(height)};
  page().scale = scale;
  page().window->resize(width, height);
}

js::Optional<js::Text> exports::replaceSurface(bool accelerated) {
  if (const auto failure = page().window->replaceSurface(accelerated)) return failure->message;
  return {};
}

void exports::update() { takeInput(); }
void exports::draw() { page().window->frame(app()); }
void exports::workUnseen() { app().workUnseen(); }

js::FrameReport exports::report() {
  const bool due = page().window->hasQueuedInput() || app().controls().hasRequests();
  return {.secondsUntilNextFrame = due ? 0 : app().secondsUntilNextFrame(),
          .controls = takeChangedControls(),
          .cursor = cssCursor(ImGui::GetMouseCursor()),
          .title = app().title(),
          .announcement = app().session().notices.takeAnnouncement(),
          .dark = app().dark(),
          .readonly = app().readonly(),
          .editorFocused = app().editor().focused()};
}

js::List<js::Name<js::EventName>> exports::takeEvents() {
  js::List<js::Name<js::EventName>> list;
  for (const ui::Event event : app().session().events.take()) list.append(eventName(event));
  return list;
}

js::LinkSummary exports::describeLink(const std::string& address) {
  Result<Link> parsed = parseLink(address);
  const Link link = parsed ? std::move(*parsed) : Link{};
  return {.error = parsed.error(),
          .src = link.src,
          .editable = parsed && link.editable(),
          .keep = link.keep,
          .autoplay = link.autoplay.value_or(false),
          .hasTwoPanes = link.ui != UiMode::Canvas};
}

void exports::startLink(const std::string& address, const std::optional<std::string>& program) {
  Result<Link> parsed = parseLink(address);
  Link link = parsed ? std::move(*parsed) : Link{};
  if (program) link.code = program;
  if (!link.code) link.src.clear();
  app().start(link);
}

void exports::showError(const std::string& message) { app().showError(message); }
void exports::showNotice(const std::string& message) { app().changeSession().notices.offer(message); }
void exports::openFile(const std::string& name, const std::string& bytes) { app().openFile(name, bytes); }
void exports::finishCopy(int ticket, bool copied) { page().host.finishCopy(ticket, copied); }
void exports::storageChanged() { app().storageChanged(); }
js::Flag exports::saveDrafts() { return app().saveDrafts(); }
js::Number exports::maxSourceBytes() { return kMaxSourceBytes; }

}  // namespace turtle::web
