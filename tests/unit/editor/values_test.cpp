// These tests cover changing numbers by a drag or by keys, and colours with the picker.
#include <catch2/catch_test_macros.hpp>

#include "tests/unit/editor/rig.hpp"

namespace turtle::test {
namespace {

constexpr ImGuiKeyChord kUp = ImGuiMod_Ctrl | ImGuiKey_UpArrow;
constexpr ImGuiKeyChord kDown = ImGuiMod_Ctrl | ImGuiKey_DownArrow;
constexpr ImGuiKeyChord kPick = ImGuiMod_Alt | ImGuiKey_Enter;

// Presses on a character, and returns where.
ImVec2 grab(EditorRig& rig, uint32_t offset) {
  const ImVec2 point = rig.at(offset);
  rig.frame(1);
  rig.moveTo(point);
  rig.button(true);
  return point;
}

EditableNumber numberIn(const EditorRig& rig, uint32_t offset) {
  return numberAt(*rig.context.compilation, offset).value();
}

void set(EditorRig& rig, std::string_view id, std::string_view value) {
  rig.look.controls.request(id, value);
  rig.drain();
  rig.drain();
}

}  // namespace

TEST_CASE("an adjustment is one step of undo, and none if it ends where it began") {
  ui::Document document = documentFrom("a 99| b");
  document.beginAdjusting(2, 4);
  for (const char* text : {"100", "7", "-12"}) document.adjust(text);
  CHECK(markedText(document) == "a -12| b");
  document.undo();
  CHECK(markedText(document) == "a 99| b");
  CHECK_FALSE(document.canUndo());
  CHECK_FALSE(document.adjusting());
  document.redo();

  const size_t bytes = document.historyBytes();
  document.beginAdjusting(2, 5);
  document.adjust("1");
  document.adjust("-12");
  CHECK(document.historyBytes() == bytes);
  document.select({0, 0});
  CHECK_FALSE(document.adjusting());
}

TEST_CASE("a drag changes a number evenly while its width changes, and is one undo") {
  EditorRig rig("forward 98\nleft 5");
  const double perPixel = numberIn(rig, 8).perPixel;
  const ImVec2 start = grab(rig, 8);
  CHECK(ImGui::GetMouseCursor() == ImGuiMouseCursor_ResizeEW);
  for (const float shift : {20.0F, 40.0F, -300.0F, 60.0F}) {
    rig.moveTo(start + ImVec2(shift, 0));
    CHECK(numberIn(rig, 8).value == 98 + shift * perPixel);
  }
  rig.button(false);
  rig.press(ImGuiMod_Ctrl | ImGuiKey_Z);
  CHECK(rig.document.text() == "forward 98\nleft 5");
  CHECK_FALSE(rig.document.canUndo());
}

TEST_CASE("Shift speeds a drag up, Alt slows it down, and Escape cancels it") {
  EditorRig rig("forward 100");
  const double perPixel = numberIn(rig, 9).perPixel;
  const ImVec2 start = grab(rig, 9);
  EditorRig::hold(ImGuiMod_Shift, true);
  rig.moveTo(start + ImVec2(20, 0));
  EditorRig::hold(ImGuiMod_Shift, false);
  EditorRig::hold(ImGuiMod_Alt, true);
  rig.moveTo(start + ImVec2(220, 0));
  EditorRig::hold(ImGuiMod_Alt, false);
  CHECK(numberIn(rig, 9).value == 100 + 220 * perPixel);
  rig.press(ImGuiKey_Escape);
  rig.moveTo(start + ImVec2(50, 0));
  rig.button(false);
  CHECK(rig.document.text() == "forward 100");
  CHECK_FALSE(rig.document.canUndo());
  CHECK(rig.view.focused());
}

TEST_CASE("a drag selects if it starts beside a number, goes down from one, or is in a read-only editor") {
  EditorRig rig("forward 100\nforward 200");
  const auto selectedBy = [&](uint32_t from, uint32_t to) {
    grab(rig, from);
    rig.moveTo(rig.at(to));
    rig.button(false);
    return std::string(rig.document.selectedText());
  };
  CHECK(selectedBy(2, 10) == "rward 10");
  CHECK(selectedBy(8, 21) == "100\nforward 2");
  rig.context.readonly = true;
  CHECK(selectedBy(8, 10) == "10");
  rig.press(kUp);
  CHECK_FALSE(rig.document.canUndo());
}

TEST_CASE("a finger drags a number sideways, and scrolls from it upwards") {
  std::string text;
  for (int line = 0; line < 100; ++line) text += "forward 100\n";
  EditorRig rig(text);
  rig.look.theme.touch = true;
  rig.moveTo(grab(rig, 9) + ImVec2(40, 5));
  rig.button(false);
  CHECK(numberIn(rig, 9).value > 100);
  const uint64_t revision = rig.document.revision();
  rig.moveTo(grab(rig, rig.document.lineEnd(12) - 1) + ImVec2(10, -100));
  rig.button(false);
  CHECK(rig.document.revision() == revision);
  CHECK_FALSE(rig.shows(0));
}

TEST_CASE("keys nudge the number at the caret, and a run of them is one undo") {
  EditorRig rig("forward 9|\nleft 1");
  rig.press(kUp, 2);
  rig.press(ImGuiMod_Shift | kDown, 2);
  CHECK(rig.marked() == "forward -9|\nleft 1");
  rig.press(ImGuiKey_DownArrow);
  rig.look.theme.mac = true;
  rig.press(ImGuiMod_Super | ImGuiMod_Alt | ImGuiKey_UpArrow);
  CHECK(rig.document.text() == "forward -9\nleft 2");
  rig.document.undo();
  rig.document.undo();
  CHECK(rig.document.text() == "forward 9\nleft 1");
  CHECK_FALSE(rig.document.canUndo());
}

TEST_CASE("a value inside a word stops at the end of its range, and comes straight back") {
  EditorRig rig("C0 7F7E| 4000", "hex");
  rig.press(kUp, 4);
  CHECK(rig.document.text() == "C0 7F7F 4000");
  rig.press(kDown, 2);
  CHECK(rig.document.text() == "C0 7F7D 4000");
}

TEST_CASE("the hover help says that a number can be dragged") {
  EditorRig rig("forward 100");
  rig.moveTo(rig.at(9));
  rig.settle();
  CHECK(rig.view.hoverText().find("Drag sideways") != std::string::npos);
}

TEST_CASE("a swatch opens the picker, whose changes are one undo") {
  EditorRig rig("setcolor 10 20 30\nforward 5");
  rig.click("swatch-1");
  rig.drain();
  CHECK(rig.control("color-red").maximum == 255);
  CHECK(rig.control("color-alpha").id.empty());
  CHECK(rig.control("sheet-color").max.x <= rig.picture.Min.x);
  set(rig, "color-red", "200");
  set(rig, "color-blue", "0");
  rig.type("x");
  CHECK(rig.document.lineText(1) == "setcolor 200 20 0");
  rig.press(ImGuiKey_Escape);
  CHECK(rig.control("sheet-color").id.empty());
  rig.press(ImGuiMod_Ctrl | ImGuiKey_Z);
  CHECK(rig.document.text() == "setcolor 10 20 30\nforward 5");
  CHECK_FALSE(rig.document.canUndo());
}

TEST_CASE("the picker has the language's levels, and opacity only where there is one") {
  {
    EditorRig rig("|pen down 15 0 0", "binary");
    rig.press(kPick);
    CHECK(rig.control("color-green").maximum == 15);
    set(rig, "color-green", "9");
    CHECK(rig.document.text() == "pen down 15 9 0");
  }
  EditorRig rig("|A0 4000 4000 4000 417F", "hex");
  rig.press(kPick);
  set(rig, "color-alpha", "1");
  CHECK(rig.document.text() == "A0 4000 4000 4000 4001");
}

TEST_CASE("a run of nudges does not go on into a colour that the picker was opened for") {
  EditorRig rig("setcolor 1|0 20 30");
  for (const ImGuiKeyChord chord : {kUp, kPick, ImGuiKeyChord{ImGuiKey_Escape}, kUp}) rig.press(chord);
  CHECK(rig.document.text() == "setcolor 12 20 30");
}

TEST_CASE("a read-only editor has no picker, and a change from outside closes it") {
  EditorRig rig("setcolor 10 20| 30");
  rig.press(kPick);
  CHECK_FALSE(rig.control("sheet-color").id.empty());
  rig.document.replace(0, 0, "left 1\n");
  rig.drain();
  CHECK(rig.control("sheet-color").id.empty());
  rig.context.readonly = true;
  rig.press(kPick);
  CHECK(rig.control("sheet-color").id.empty());
  CHECK(rig.control("swatch-1").id.empty());
}

}  // namespace turtle::test
