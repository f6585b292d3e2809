// The DeviceFont draws what the built-in fonts lack. The host draws each piece of text once, with the device's own
// fonts, and the result is kept in one texture. When that is full, it is emptied and fills again with what is on
// screen.
#pragma once

#include <imgui.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "shell/ui/host.hpp"
#include "shell/ui/text/characters.hpp"
#include "shell/ui/window/window.hpp"

namespace turtle::ui {

class DeviceFont {
 public:
  // Like ImGui's own fonts, it serves the current ImGui context for as long as it lives.
  DeviceFont(Host& host, Window& window);
  ~DeviceFont();
  DeviceFont(const DeviceFont&) = delete;
  DeviceFont& operator=(const DeviceFont&) = delete;
  // Null if the context has none.
  static DeviceFont* current();

  // A piece of a row, to go with the letters of `font`.
  struct Text {
    const ImFont& font;
    std::string_view row;
    const editing::Piece& piece;
    float room = 0;  // the width to fit it to, in points; 0 for its own width
  };

  // These give nothing, or false, if the device cannot draw it. `corner` is as for ImDrawList::AddText().
  std::optional<float> width(const Text& text);
  bool draw(ImDrawList& list, ImVec2 corner, const Text& text, ImU32 color);
  // A frame spends only a few milliseconds on new pieces. True if the last one left some blank.
  bool needsFrame() const { return unfinishedFrame_ == ImGui::GetFrameCount(); }

 private:
  struct Entry {
    std::string text;
    int size = 0;  // in pixels, as is `room`
    int room = 0;
    PixelRect place;  // in the texture; empty if the device cannot draw it
    int baseline = 0;
    bool colored = false;
    int usedInFrame = 0;
  };

  void beginFrame();
  // Null if it must wait for a later frame.
  const Entry* find(const Text& text);
  // Draws it into the texture. False if the frame has no time left, or the texture no room.
  bool add(Entry& entry, bool isWord);
  std::optional<TextImage> render(const Entry& entry, bool isWord);
  bool store(Entry& entry, const TextImage& image);

  Host& host_;
  Window& window_;
  Texture texture_;
  int side_ = 0;
  std::vector<Entry> entries_;  // sorted by text, size and room
  PixelRect shelf_;             // the used part of the texture's last row of pieces
  bool full_ = false;
  int frame_ = -1;
  int unfinishedFrame_ = -1;
  int piecesDrawn_ = 0;  // in this frame
  double secondsSpent_ = 0;
};

}  // namespace turtle::ui
