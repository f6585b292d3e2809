// Tests which frames count as equal, and so are not drawn again.
#include "shell/ui/window/shown_frame.hpp"

#include <imgui_internal.h>

#include <catch2/catch_test_macros.hpp>

namespace {

struct Square {
  float side = 10;
  ImU32 color = IM_COL32_WHITE;
  float clip = 50;
  ImU32 background = IM_COL32_BLACK;
};

bool needsDrawing(turtle::ui::ShownFrame& shown, Square square) {
  ImDrawListSharedData shared;
  ImDrawList list(&shared);
  list._ResetForNewFrame();
  list.PushClipRect({0, 0}, {square.clip, square.clip});
  list.AddRectFilled({0, 0}, {square.side, square.side}, square.color);
  ImDrawData drawing;
  drawing.CmdLists.push_back(&list);
  return shown.replaceWith(drawing, square.background);
}

}  // namespace

TEST_CASE("a frame is drawn once, and again after it was forgotten") {
  turtle::ui::ShownFrame shown;
  CHECK(needsDrawing(shown, {}));
  CHECK_FALSE(needsDrawing(shown, {}));
  CHECK_FALSE(needsDrawing(shown, {}));
  shown.invalidate();
  CHECK(needsDrawing(shown, {}));
}

TEST_CASE("a frame is drawn if a shape, a colour, a clip or the background differs") {
  turtle::ui::ShownFrame shown;
  for (const Square other :
       {Square{.side = 11}, Square{.color = IM_COL32_BLACK}, Square{.clip = 5}, Square{.background = IM_COL32_WHITE}}) {
    CHECK(needsDrawing(shown, {}));
    CHECK(needsDrawing(shown, other));
  }
}
