// Tests how glyphs and rectangles are moved onto device pixels.
#include "shell/ui/window/device_pixels.hpp"

#include <imgui_internal.h>

#include <catch2/catch_test_macros.hpp>

namespace {

// One draw list, whose quads use an atlas 100 texels wide.
struct Frame {
  Frame() {
    atlas.TexWidth = 100;
    list._ResetForNewFrame();
    list.PushClipRect({1, 1}, {33, 33});
    drawing.CmdLists.push_back(&list);
  }

  ImRect scaledQuad(ImRect quad, float texels, float scale) {
    list.PrimReserve(6, 4);
    list.PrimRectUV(quad.Min, quad.Max, {0, 0}, {texels / 100, texels / 100}, IM_COL32_WHITE);
    turtle::ui::toDevicePixels(drawing, scale, atlas);
    return {list.VtxBuffer[0].pos, list.VtxBuffer[2].pos};
  }

  ImFontAtlas atlas;
  ImDrawListSharedData shared;
  ImDrawList list{&shared};
  ImDrawData drawing;
};

}  // namespace

TEST_CASE("a glyph moves onto whole pixels and keeps its size") {
  const ImRect glyph = Frame().scaledQuad({1, 3, 7, 9}, 9, 1.5F);
  CHECK(glyph.ToVec4() == ImVec4(2, 5, 11, 14));
}

TEST_CASE("an oversampled glyph keeps its place along the line") {
  CHECK(Frame().scaledQuad({1, 3, 7, 9}, 18, 1.5F).ToVec4() == ImVec4(1.5F, 5, 10.5F, 14));
}

TEST_CASE("a rectangle's edges are rounded, and a hairline does not vanish") {
  CHECK(Frame().scaledQuad({1, 1, 2, 3}, 0, 1.5F).ToVec4() == ImVec4(2, 2, 3, 5));
  CHECK(Frame().scaledQuad({0, 4, 8, 4.25F}, 0, 1).ToVec4() == ImVec4(0, 4, 8, 5));
}

TEST_CASE("a picture is scaled but not moved, and its clip is in whole pixels") {
  Frame frame;
  frame.list.PushTextureID(&frame);
  CHECK(frame.scaledQuad({1, 3, 7, 9}, 100, 1.5F).ToVec4() == ImVec4(1.5F, 4.5F, 10.5F, 13.5F));
  CHECK(frame.list.CmdBuffer.back().ClipRect == ImVec4(2, 2, 50, 50));
}
