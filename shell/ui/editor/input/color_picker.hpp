// A ColorPicker is the popup that changes a colour of the program. It offers only what the language can write there: a
// palette, or the levels of each channel. All its changes are one step of undo. Its controls' ids start with "color-".
#pragma once

#include <optional>

#include "core/languages/editable.hpp"
#include "shell/ui/editor/input/input_frame.hpp"

namespace turtle::ui::editing {

// Adds the swatches on screen to the controls. Returns where the colour begins whose swatch the host has pressed.
std::optional<uint32_t> addSwatchControls(const InputFrame& frame);

class ColorPicker {
 public:
  // Opens for the colour that holds `offset` or ends there, or else for the nearest one on that line.
  void open(const InputFrame& frame, uint32_t offset);
  void close() { color_.reset(); }
  bool isOpen() const { return color_.has_value(); }
  // It covers neither the colour's text nor `picture`, if there is room.
  void draw(const InputFrame& frame, const ImRect& picture);

 private:
  std::span<const NamedColor> choices(int columns) const;
  int channelCount() const;
  bool drawHeading(const InputFrame& frame) const;
  void drawChoices(Look& look, int columns);
  void drawChannel(Look& look, int index);

  std::optional<EditableColor> color_;  // as it was when the picker opened
  Color chosen_;
};

}  // namespace turtle::ui::editing
