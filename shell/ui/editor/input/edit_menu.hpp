// An EditMenu offers Cut, Copy, Paste and Select all: as a menu for the mouse and the keyboard, or for a finger as a
// bar beside the selection. Its controls have ids that start with "edit-".
#pragma once

#include "shell/ui/editor/input/input_frame.hpp"
#include "shell/ui/text/commands.hpp"

namespace turtle::ui::editing {

class EditMenu {
 public:
  void openMenu(ImVec2 corner);
  void openBar() { form_ = Form::Bar; }
  void close() { *this = {}; }
  bool isMenu() const { return form_ == Form::Menu; }
  bool isBar() const { return form_ == Form::Bar; }

  // Call before draw(). The bar is hidden while the text `moves`, or the selection is out of sight.
  void placeBar(const InputFrame& frame, bool moves);
  // Empty while it is not shown.
  const ImRect& bar() const { return bar_; }
  // It does Select all itself.
  ClipboardCommand draw(const InputFrame& frame);

 private:
  enum class Form : uint8_t { Closed, Menu, Bar };

  Form form_ = Form::Closed;
  ImVec2 corner_;
  ImRect bar_;
};

}  // namespace turtle::ui::editing
