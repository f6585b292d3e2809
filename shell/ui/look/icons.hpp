// The interface's icons are drawn from lines and shapes, so that they are sharp at any scale.
#pragma once

#include <imgui.h>

#include <cstdint>

namespace turtle::ui {

enum class Icon : uint8_t {
  None,
  Play,
  Pause,
  StepForward,
  StepBack,
  ToStart,
  ToEnd,
  Continue,
  Reverse,
  StepOver,
  StepOut,
  ToCursor,
  Open,
  Save,
  Download,
  Share,
  Gallery,
  Options,
  More,
  Sun,
  Moon,
  Help,
  Book,
  Keyboard,
  Rename,
  Watch,
  External,
  Reset,
  History,
  Convert,
  Stack,
  ZoomIn,
  ZoomOut,
  Fit,
  Locate,
  Search,
  Close,
  Up,
  Down,
  Undo,
  Redo,
  Copy,
  Check,
  Warning,
  Error,
  Breakpoint,
};

// `size` is the side of the icon's square.
void drawIcon(ImDrawList& list, Icon icon, ImVec2 centre, float size, ImU32 color);

}  // namespace turtle::ui
