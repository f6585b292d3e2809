#include "shell/ui/window/shown_frame.hpp"

namespace turtle::ui {

bool ShownFrame::replaceWith(const ImDrawData& drawing, ImU32 background) {
  const auto append = [&](const void* bytes, size_t size) { next_.append(static_cast<const char*>(bytes), size); };
  next_.clear();
  append(&background, sizeof background);
  for (const ImDrawList* list : drawing.CmdLists) {
    append(list->CmdBuffer.Data, list->CmdBuffer.size_in_bytes());
    append(list->IdxBuffer.Data, list->IdxBuffer.size_in_bytes());
    append(list->VtxBuffer.Data, list->VtxBuffer.size_in_bytes());
  }
  shown_.swap(next_);
  return shown_ != next_;
}

}  // namespace turtle::ui
