// The pointer, the keys and the controls' counterparts.
#include <imgui_internal.h>

#include "web/bridge.hpp"
#include "web/page.hpp"

namespace turtle::web {
namespace {

ImGuiKey keyNamed(std::string_view name) {
  for (int key = ImGuiKey_NamedKey_BEGIN; key < ImGuiKey_GamepadStart; ++key) {
    if (name == ImGui::GetKeyName(static_cast<ImGuiKey>(key))) return static_cast<ImGuiKey>(key);
  }
  return ImGuiKey_None;
}

}  // namespace

TURTLE_EXPORT void setModifiers(bool control, bool shift, bool alt, bool meta) {
  ImGuiIO& io = ImGui::GetIO();
  io.AddKeyEvent(ImGuiMod_Ctrl, control);
  io.AddKeyEvent(ImGuiMod_Shift, shift);
  io.AddKeyEvent(ImGuiMod_Alt, alt);
  io.AddKeyEvent(ImGuiMod_Super, meta);
}

// Takes ImGui's name of a key.
TURTLE_EXPORT bool wantsKey(bool control, bool shift, bool alt, bool meta) {
  const ImGuiKey key = keyNamed(takeText());
  const ImGuiKeyChord modifiers = (control ? ImGuiMod_Ctrl : 0) | (shift ? ImGuiMod_Shift : 0) |
                                  (alt ? ImGuiMod_Alt : 0) | (meta ? ImGuiMod_Super : 0);
  return key != ImGuiKey_None && app().wantsKey(key | modifiers);
}

// A key is down for exactly one frame. The browser does the repeating, and a key whose release it never reports (as
// under Cmd on a Mac) cannot stick.
TURTLE_EXPORT void tapKey() {
  const ImGuiKey key = keyNamed(takeText());
  ImGui::GetIO().AddKeyEvent(key, true);
  takeInput();
  ImGui::GetIO().AddKeyEvent(key, false);
}

TURTLE_EXPORT void movePointer(float x, float y, bool touch) {
  ImGui::GetIO().AddMouseSourceEvent(touch ? ImGuiMouseSource_TouchScreen : ImGuiMouseSource_Mouse);
  ImGui::GetIO().AddMousePosEvent(x, y);
}

TURTLE_EXPORT void removePointer() { ImGui::GetIO().AddMousePosEvent(-FLT_MAX, -FLT_MAX); }

TURTLE_EXPORT void pressButton(int button, bool down) {
  // Items that overlap take a click only if they were under the pointer in the frame before.
  if (page().window->hasQueuedInput()) takeInput();
  ImGui::GetIO().AddMouseButtonEvent(button, down);
  takeInput();
}

TURTLE_EXPORT void turnWheel(float x, float y) { ImGui::GetIO().AddMouseWheelEvent(x, y); }

TURTLE_EXPORT void pinch(float x, float y, float shiftX, float shiftY, float factor) {
  app().pinch({x, y}, {shiftX, shiftY}, factor);
}

// Takes a control's id and its new value. The second frame shows what the first has opened or closed.
TURTLE_EXPORT void request() {
  const std::string id = takeText();
  app().controls().request(id, takeText());
  takeInput();
  takeInput();
}

// Takes the id of the control that gets the focus ring.
TURTLE_EXPORT void setRing() { app().controls().focused = takeText(); }
TURTLE_EXPORT void focusEditor(bool focused) { app().editor().setFocused(focused); }

}  // namespace turtle::web
