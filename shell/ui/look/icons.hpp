#pragma once

#include <imgui.h>

#include <cstdint>

namespace turtle::ui {

enum class Icon : uint8_t {
  None,
  Play,
  Pause,
  Stop,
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

// Drawn with lines, so it is sharp at any scale. `size` is the side of its square.
void drawIcon(ImDrawList& list, Icon icon, ImVec2 centre, float size, ImU32 color);

}  // namespace turtle::ui
