// The exports that pass the pointer, the keys and the use of the mirror's elements on to ImGui.
#include <imgui_internal.h>

#include "web/wasm/contract.hpp"
#include "web/wasm/page.hpp"

namespace turtle::web {
namespace {

ImGuiKey keyNamed(std::string_view name) {
  for (int key = ImGuiKey_NamedKey_BEGIN; key < ImGuiKey_GamepadStart; ++key) {
    if (name == ImGui::GetKeyName(static_cast<ImGuiKey>(key))) return static_cast<ImGuiKey>(key);
  }
  return ImGuiKey_None;
}

ImGuiMouseButton imguiButton(js::MouseButton button) {
  switch (button) {
    case js::MouseButton::Left:
      return ImGuiMouseButton_Left;
    case js::MouseButton::Right:
      return ImGuiMouseButton_Right;
    case js::MouseButton::Middle:
      return ImGuiMouseButton_Middle;
  }
}

}  // namespace

void exports::setModifiers(const plain::Modifiers& modifiers) {
  ImGuiIO& io = ImGui::GetIO();
  io.AddKeyEvent(ImGuiMod_Ctrl, modifiers.ctrlKey);
  io.AddKeyEvent(ImGuiMod_Shift, modifiers.shiftKey);
  io.AddKeyEvent(ImGuiMod_Alt, modifiers.altKey);
  io.AddKeyEvent(ImGuiMod_Super, modifiers.metaKey);
}

js::Flag exports::wantsKey(const std::string& key, const plain::Modifiers& modifiers) {
  const ImGuiKey found = keyNamed(key);
  const ImGuiKeyChord held = (modifiers.ctrlKey ? ImGuiMod_Ctrl : 0) | (modifiers.shiftKey ? ImGuiMod_Shift : 0) |
                             (modifiers.altKey ? ImGuiMod_Alt : 0) | (modifiers.metaKey ? ImGuiMod_Super : 0);
  return found != ImGuiKey_None && app().wantsKey(found | held);
}

// A key is down for exactly one frame. The browser does the repeating, and a key whose release it never reports (as
// under Cmd on a Mac) cannot stick.
void exports::tapKey(const std::string& key) {
  const ImGuiKey found = keyNamed(key);
  ImGui::GetIO().AddKeyEvent(found, true);
  takeInput();
  ImGui::GetIO().AddKeyEvent(found, false);
}

void exports::movePointer(float x, float y, bool touch) {
  ImGui::GetIO().AddMouseSourceEvent(touch ? ImGuiMouseSource_TouchScreen : ImGuiMouseSource_Mouse);
  ImGui::GetIO().AddMousePosEvent(x, y);
}

void exports::removePointer() { ImGui::GetIO().AddMousePosEvent(-FLT_MAX, -FLT_MAX); }

void exports::pressButton(js::MouseButton button, bool down) {
  // Items that overlap take a click only if they were under the pointer in the frame before.
  if (page().window->hasQueuedInput()) takeInput();
  ImGui::GetIO().AddMouseButtonEvent(imguiButton(button), down);
  takeInput();
}

void exports::turnWheel(float x, float y) { ImGui::GetIO().AddMouseWheelEvent(x, y); }

void exports::pinch(float x, float y, float shiftX, float shiftY, float factor) {
  app().pinch({x, y}, {shiftX, shiftY}, factor);
}

// The second frame shows what the first has opened or closed.
void exports::operateControl(const std::string& id, const std::string& value) {
  app().controls().request(id, value);
  takeInput();
  takeInput();
}

void exports::setFocusRing(const std::string& id) { app().controls().focused = id; }
void exports::focusEditor(bool focused) { app().editor().setFocused(focused); }

}  // namespace turtle::web
