// These tests cover the editor's menu and a finger's bar, Undo from the find bar, and problems that wait.
#include <catch2/catch_test_macros.hpp>

#include "tests/unit/editor/rig.hpp"

namespace turtle::test {
namespace {

using ui::editing::ClipboardCommand;

std::string offered(const EditorRig& rig) {
  std::string labels;
  for (const ui::Control& control : rig.look.controls.items()) {
    if (control.id.starts_with("edit-") && control.enabled) labels += control.label + ";";
  }
  return labels;
}

void rightClick(EditorRig& rig, ImVec2 point) {
  rig.moveTo(point);
  for (const bool down : {true, false}) ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Right, down);
  rig.drain();
}

void holdFinger(EditorRig& rig, ImVec2 point) {
  rig.frame(1);
  rig.moveTo(point);
  rig.button(true);
  rig.settle();
  rig.button(false);
}

}  // namespace

TEST_CASE("a right click keeps the selection that it is in, and otherwise moves the caret") {
  EditorRig rig("^forward| 1\nleft 2");
  rightClick(rig, rig.at(3));
  CHECK(offered(rig) == "Cut;Copy;Paste;Select all;");
  rig.click("edit-copy");
  CHECK(rig.asked == ClipboardCommand::Copy);
  CHECK(rig.marked() == "^forward| 1\nleft 2");
  CHECK(offered(rig).empty());

  rightClick(rig, rig.at(12));
  CHECK(offered(rig) == "Paste;Select all;");
  rightClick(rig, rig.at(1));
  CHECK(rig.document.selection() == ui::Selection{1, 1});
  rig.press(ImGuiKey_Escape);
  CHECK(offered(rig).empty());
  CHECK(rig.view.focused());

  rig.context.readonly = true;
  rig.press(ImGuiMod_Shift | ImGuiKey_F10);
  rig.click("edit-select-all");
  rig.press(ImGuiKey_Menu);
  CHECK(offered(rig) == "Copy;Select all;");
}

TEST_CASE("a finger gets the bar by selecting, by holding, and by tapping the caret") {
  EditorRig rig("forward 1\nleft 2");
  rig.look.theme.touch = true;
  rig.click(rig.at(12));
  CHECK(offered(rig).empty());
  rig.click(rig.at(12));
  CHECK(offered(rig) == "Paste;Select all;");
  rig.click(rig.at(12));
  CHECK(offered(rig).empty());

  holdFinger(rig, rig.at(2));
  CHECK(offered(rig) == "Cut;Copy;Paste;Select all;");
  const ImRect help(rig.control("editor-help").min, rig.control("editor-help").max);
  CHECK_FALSE(help.Overlaps({rig.control("edit-cut").min, rig.control("edit-select-all").max}));
  rig.click("edit-select-all");
  CHECK(rig.marked() == "^forward 1\nleft 2|");
  rig.click("edit-cut");
  CHECK(rig.asked == ClipboardCommand::Cut);
  CHECK(rig.view.focused());

  rig.document.reset("");
  holdFinger(rig, {200, 200});
  CHECK(offered(rig) == "Paste;");
  rig.type("a");
  CHECK(offered(rig).empty());
}

TEST_CASE("Undo in the find bar is for the program after a replacement, until a field is typed in") {
  EditorRig rig("left 1\nleft 2");
  rig.press(ImGuiMod_Ctrl | ImGuiKey_H);
  rig.drain();
  rig.type("left");
  rig.click("find-replacement");
  rig.type("right");
  rig.click("find-replace-all");
  rig.drain();
  rig.press(ImGuiMod_Ctrl | ImGuiKey_Z);
  CHECK(rig.document.text() == "left 1\nleft 2");
  CHECK(rig.control("find").value == "left");
  rig.press(ImGuiMod_Ctrl | ImGuiKey_Y);
  rig.type("x");
  rig.press(ImGuiMod_Ctrl | ImGuiKey_Z);
  CHECK(rig.document.text() == "right 1\nright 2");
}

TEST_CASE("a word is not complained about while its suggestions are open, but another line is") {
  EditorRig rig("oops 1\n|");
  rig.type("forw");
  const auto helpAt = [&](uint32_t offset) {
    rig.moveTo(rig.at(offset));
    rig.settle();
    return rig.view.hoverText();
  };
  CHECK(helpAt(8).empty());
  CHECK_FALSE(helpAt(1).empty());
  rig.press(ImGuiKey_Escape);
  CHECK_FALSE(helpAt(8).empty());
}

}  // namespace turtle::test
