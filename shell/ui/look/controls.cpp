#include "shell/ui/look/controls.hpp"

namespace turtle::ui {

void Controls::beginFrame() {
  // A request may be for a control that the one before it is about to show.
  constexpr int kFramesToWait = 3;
  items_.clear();
  if (!requests_.empty() && ++requests_.front().framesWaited > kFramesToWait) requests_.erase(requests_.begin());
}

std::optional<std::string> Controls::add(Control control) {
  std::optional<std::string> value;
  // Only the oldest is served, so that requests take effect in the order they were made.
  if (!requests_.empty() && requests_.front().id == control.id) {
    if (control.enabled) value = std::move(requests_.front().value);
    requests_.erase(requests_.begin());
  }
  items_.push_back(std::move(control));
  return value;
}

void Controls::request(std::string_view id, std::string_view value) {
  requests_.push_back({std::string(id), std::string(value)});
}

}  // namespace turtle::ui
