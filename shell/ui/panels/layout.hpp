// The Layout says where each panel goes; one that is not shown has an empty rectangle. Splitters are the lines between
// the panels, which the user can drag.
#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <optional>
#include <vector>

#include "core/drawing/world.hpp"
#include "core/link/link.hpp"
#include "shell/ui/look/theme.hpp"

namespace turtle::ui {

struct Layout {
  ImRect toolbar;
  ImRect verdict;
  ImRect editor;
  ImRect picture;
  ImRect pictureBar;
  ImRect transport;
  ImRect textPanes;  // problems and help; on a small screen, all panes
  ImRect runPanes;   // inspector and output
};

class Splitters {
 public:
  Layout arrange(const Theme& theme, UiMode mode, const World& world, float verdictHeight);
  // Draws the dividing lines, and lets them be dragged.
  void draw(const Theme& theme);

  bool panesOpen() const { return panesOpen_.value_or(spacious_); }
  void setPanesOpen(bool open) { panesOpen_ = open; }

 private:
  struct Handle {
    ImRect line;
    float* share = nullptr;  // the part of `whole` that it sets
    float from = 0;          // where that share is measured from
    float whole = 0;         // negative when measured backwards
  };

  ImRect cutLeft(ImRect& area, float& share, float least);
  ImRect cutTop(ImRect& area, float& share, float least);
  ImRect cutPanes(ImRect& area, const Theme& theme, float& share);
  // Divides the panes at `x`. Those under the editor rise beside the transport, since the reference needs the rows.
  void splitPanes(Layout& layout, float x, float rise);

  std::vector<Handle> handles_;
  float editorShare_ = 0.42F;
  float stackedPictureShare_ = 0.5F;
  float stripShare_ = 0.4F;
  float stripEditorShare_ = 0.5F;
  float panesShare_ = 0.27F;
  float portraitPictureShare_ = 0.58F;
  float portraitPanesShare_ = 0.24F;
  float width_ = 0;
  std::optional<bool> panesOpen_;
  bool portrait_ = false;
  bool spacious_ = true;
};

float transportHeight(const Theme& theme);
float tabsHeight(const Theme& theme);

}  // namespace turtle::ui
