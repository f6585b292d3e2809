#include "shell/ui/window/device_pixels.hpp"

#include <algorithm>
#include <cmath>

namespace turtle::ui {
namespace {

constexpr unsigned kQuadIndices = 6;
// A glyph with this many texels to a pixel is meant to be placed between pixels, for even spacing.
constexpr float kOversampled = 1.5F;

float nearestPixel(float value) { return std::floor(value + 0.5F); }
ImVec2 nearestPixel(ImVec2 point) { return {nearestPixel(point.x), nearestPixel(point.y)}; }

// The two triangles that ImDrawList::PrimRect() and text write: four vertices, clockwise from the top left.
bool isAxisAlignedQuad(const ImDrawIdx* index, const ImDrawVert* vertices) {
  const ImDrawIdx first = index[0];
  if (index[1] != first + 1 || index[2] != first + 2 || index[3] != first || index[4] != first + 2 ||
      index[5] != first + 3) {
    return false;
  }
  const ImDrawVert* corner = vertices + first;
  return corner[0].pos.y == corner[1].pos.y && corner[1].pos.x == corner[2].pos.x &&
         corner[2].pos.y == corner[3].pos.y && corner[3].pos.x == corner[0].pos.x &&
         corner[0].pos.x < corner[2].pos.x && corner[0].pos.y < corner[2].pos.y;
}

void snapQuad(ImDrawVert* corner, float atlasWidth) {
  const ImVec2 size = corner[2].pos - corner[0].pos;
  const float texels = (corner[2].uv.x - corner[0].uv.x) * atlasWidth;
  const bool glyph = texels != 0;
  ImVec2 min = nearestPixel(corner[0].pos);
  // A glyph keeps its size, so that one texel stays one pixel. A rectangle keeps meeting its neighbours.
  ImVec2 max = glyph ? min + nearestPixel(size) : nearestPixel(corner[2].pos);
  max = {std::max(max.x, min.x + 1), std::max(max.y, min.y + 1)};
  if (texels > size.x * kOversampled) {
    min.x = corner[0].pos.x;
    max.x = corner[2].pos.x;
  }
  corner[0].pos = min;
  corner[1].pos = {max.x, min.y};
  corner[2].pos = max;
  corner[3].pos = {min.x, max.y};
}

void snapQuads(ImDrawList& list, const ImDrawCmd& command, float atlasWidth) {
  ImDrawVert* vertices = list.VtxBuffer.Data + command.VtxOffset;
  const ImDrawIdx* indices = list.IdxBuffer.Data + command.IdxOffset;
  for (unsigned at = 0; at + kQuadIndices <= command.ElemCount; at += 3) {
    if (!isAxisAlignedQuad(indices + at, vertices)) continue;
    snapQuad(vertices + indices[at], atlasWidth);
    at += 3;
  }
}

}  // namespace

void toDevicePixels(ImDrawData& drawing, float scale, const ImFontAtlas& fonts) {
  for (ImDrawList* list : drawing.CmdLists) {
    for (ImDrawVert& vertex : list->VtxBuffer) vertex.pos *= scale;
    for (ImDrawCmd& command : list->CmdBuffer) {
      ImVec4& clip = command.ClipRect;
      clip = {nearestPixel(clip.x * scale), nearestPixel(clip.y * scale), nearestPixel(clip.z * scale),
              nearestPixel(clip.w * scale)};
      if (command.TextureId == fonts.TexID) snapQuads(*list, command, static_cast<float>(fonts.TexWidth));
    }
  }
  drawing.DisplaySize = nearestPixel(drawing.DisplaySize * scale);
  drawing.FramebufferScale = {1, 1};
}

}  // namespace turtle::ui
