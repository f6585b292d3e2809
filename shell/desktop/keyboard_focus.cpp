#include "shell/desktop/keyboard_focus.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <cassert>
#include <cmath>
#include <optional>
#include <utility>

#include "core/source/text.hpp"

namespace turtle::desktop {
namespace {

constexpr double kSliderPages = 10;

bool isPressKey(SDL_Keycode key) { return key == SDLK_RETURN || key == SDLK_KP_ENTER || key == SDLK_SPACE; }

std::optional<double> sliderValueAfter(const ui::Control& slider, SDL_Keycode key) {
  const double value = parseNumber(slider.value).value_or(0);
  const double page = std::ceil(slider.maximum / kSliderPages);
  if (key == SDLK_RIGHT || key == SDLK_UP) return value + 1;
  if (key == SDLK_LEFT || key == SDLK_DOWN) return value - 1;
  if (key == SDLK_PAGEUP) return value + page;
  if (key == SDLK_PAGEDOWN) return value - page;
  if (key == SDLK_HOME) return 0;
  if (key == SDLK_END) return slider.maximum;
  return std::nullopt;
}

std::optional<std::string> choiceAfter(const ui::Control& select, SDL_Keycode key) {
  const std::vector<std::string>& choices = select.choices;
  const bool back = key == SDLK_UP || key == SDLK_LEFT;
  if (choices.empty() || !(back || key == SDLK_DOWN || key == SDLK_RIGHT || isPressKey(key))) return std::nullopt;
  const auto index = static_cast<size_t>(std::find(choices.begin(), choices.end(), select.value) - choices.begin());
  return choices[(index + (back ? choices.size() - 1 : 1)) % choices.size()];
}

}  // namespace

bool KeyboardFocus::mayHandle(const SDL_Keysym& key) {
  constexpr SDL_Keycode kKeys[] = {SDLK_TAB,  SDLK_ESCAPE, SDLK_LEFT, SDLK_RIGHT,  SDLK_UP,
                                   SDLK_DOWN, SDLK_HOME,   SDLK_END,  SDLK_PAGEUP, SDLK_PAGEDOWN};
  return (key.mod & (KMOD_CTRL | KMOD_ALT | KMOD_GUI)) == 0 &&
         (isPressKey(key.sym) || std::find(std::begin(kKeys), std::end(kKeys), key.sym) != std::end(kKeys));
}

bool KeyboardFocus::handle(const SDL_Keysym& key) {
  assert(mayHandle(key));
  assert(!app_.controls().hasRequests() && "earlier input must have taken effect");
  update();
  const bool inDialog = !dialog_.empty();
  const ui::Control* control = focusedControl();
  // The editor and its find bar use all these keys themselves. Escape leaves them.
  if (!inDialog && control == nullptr && (app_.editor().focused() || ImGui::GetIO().WantTextInput)) return false;

  if (key.sym == SDLK_ESCAPE && !inDialog) app_.controls().focused.clear();
  if (control != nullptr && sendKey(*control, key.sym)) return true;
  if (key.sym != SDLK_TAB && !(inDialog && (key.sym == SDLK_DOWN || key.sym == SDLK_UP))) return false;
  move(key.sym == SDLK_TAB ? (key.mod & KMOD_SHIFT) == 0 : key.sym == SDLK_DOWN);
  return true;
}

void KeyboardFocus::clear() {
  app_.controls().focused.clear();
  opener_.clear();
}

bool KeyboardFocus::update() {
  std::string& focused = app_.controls().focused;
  const std::string before = focused;
  const std::string dialog = openDialog();
  if (dialog_.empty() && !dialog.empty()) opener_ = focused;
  if (!dialog_.empty() && dialog.empty()) lastTabStop_ = focused = std::exchange(opener_, {});
  dialog_ = dialog;

  const bool editing = dialog.empty() && app_.editor().focused();
  if (editing) lastTabStop_ = "editor";
  if (editing || focusedControl() == nullptr) focused.clear();
  return focused != before;
}

std::string KeyboardFocus::openDialog() const {
  std::string id;
  for (const ui::Control& control : app_.controls().items()) {
    if (control.role == ui::Role::Dialog) id = control.id;
  }
  return id;
}

std::vector<const ui::Control*> KeyboardFocus::tabStops() const {
  std::vector<const ui::Control*> found;
  for (const ui::Control& control : app_.controls().items()) {
    if (control.role == ui::Role::Dialog) {
      found.clear();
    } else if (control.role != ui::Role::Text && control.tabStop && (control.enabled || control.id == lastTabStop_)) {
      found.push_back(&control);
    }
  }
  return found;
}

const ui::Control* KeyboardFocus::focusedControl() const {
  for (const ui::Control* control : tabStops()) {
    if (control->id == app_.controls().focused) return control;
  }
  return nullptr;
}

void KeyboardFocus::move(bool forwards) {
  std::vector<const ui::Control*> order = tabStops();
  if (order.empty()) return;
  if (!forwards) std::reverse(order.begin(), order.end());
  const auto from =
      std::find_if(order.begin(), order.end(), [&](const ui::Control* stop) { return stop->id == lastTabStop_; });
  const ui::Control& next = from == order.end() || from + 1 == order.end() ? *order.front() : *from[1];

  ImGui::ClearActiveID();
  lastTabStop_ = app_.controls().focused = next.id;
  if (next.role == ui::Role::Editor) app_.editor().setFocused(true);
  if (next.role == ui::Role::TextField) app_.controls().typeInto = next.id;
}

bool KeyboardFocus::sendKey(const ui::Control& control, SDL_Keycode key) {
  std::optional<std::string> value;
  if (control.role == ui::Role::Select) {
    value = choiceAfter(control, key);
  } else if (control.role == ui::Role::Slider) {
    if (const std::optional<double> number = sliderValueAfter(control, key)) value = formatNumber(*number);
  } else if (control.role == ui::Role::Button || control.role == ui::Role::Toggle || control.role == ui::Role::Tab) {
    if (isPressKey(key)) value = "1";
  }
  if (value) app_.controls().request(control.id, *value);
  return value.has_value();
}

}  // namespace turtle::desktop
