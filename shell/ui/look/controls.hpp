// Controls lists what is on screen, for those who cannot see the canvas. Each frame every control adds itself. The
// browser host mirrors the list as HTML elements for screen readers, the keyboard and tests, and sends actions back.
#pragma once

#include <imgui.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace turtle::ui {

enum class Role : uint8_t { Button, Toggle, Tab, Select, Slider, TextField, Editor, Picture, Text, Dialog };

struct Control {
  std::string id;  // stable, such as "play"
  Role role = Role::Button;
  std::string label;
  ImVec2 min;  // in points
  ImVec2 max;
  std::string value;                 // "1" or "0" for a toggle or tab; a choice; a number; text
  std::string valueText;             // a slider's value in words
  std::vector<std::string> choices;  // for a select
  double maximum = 0;                // for a slider, which starts at 0
  bool enabled = true;
  bool tabStop = true;  // false for one of many that a shortcut reaches too
};

class Controls {
 public:
  void beginFrame();

  // Adds a control to this frame, and returns the value that the host asked it to take, if any. Controls added after a
  // Dialog are inside it, and while there is one the others cannot be used.
  std::optional<std::string> add(Control control);
  const std::vector<Control>& items() const { return items_; }

  // From the host: press a button, toggle or tab (any value), close a dialog, or set the others. It takes effect in
  // the next frame.
  void request(std::string_view id, std::string_view value);
  bool hasRequests() const { return !requests_.empty(); }

  // The control that has the host's keyboard focus, which gets a ring. Empty for none.
  std::string focused;
  // A text field that should get the caret in the next frame, for a host with no text fields of its own.
  std::string typeInto;
  // True once after each change of `focused`, so that the control can be scrolled into view.
  bool takeFocusMove() { return std::exchange(lastFocused_, focused) != focused; }

 private:
  struct Request {
    std::string id;
    std::string value;
    int framesWaited = 0;
  };
  std::string lastFocused_;
  std::vector<Control> items_;
  std::vector<Request> requests_;
};

}  // namespace turtle::ui
