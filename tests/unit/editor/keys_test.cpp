// Tests the editor's keyboard, through ImGui.
#include <catch2/catch_test_macros.hpp>

#include "tests/unit/editor/rig.hpp"
#include "tests/unit/support/examples.hpp"

namespace turtle::test {
namespace {

using Words = std::vector<std::string>;

TEST_CASE("every example typed key by key comes out exactly") {
  for (const Language* language : languages()) {
    EditorRig rig("", language->info().name);
    rig.compiles = false;
    for (const auto& example : examples(language->info().name)) {
      CAPTURE(example.path);
      rig.document.reset("");
      rig.type(example.bytes);
      CHECK(rig.document.text() == example.bytes);
    }
  }
}

TEST_CASE("keys and characters of one frame keep their order") {
  EditorRig rig("");
  ImGui::GetIO().AddInputCharactersUTF8("aж");
  EditorRig::hold(ImGuiKey_LeftArrow, true);
  ImGui::GetIO().AddInputCharacter('b');
  EditorRig::hold(ImGuiMod_Shift | ImGuiKey_Home, true);
  rig.frame();
  CHECK(rig.marked() == "|ab^ж");
}

TEST_CASE("AltGr types, and Ctrl alone does not") {
  EditorRig rig("");
  EditorRig::hold(ImGuiMod_Ctrl, true);
  rig.type("s");
  EditorRig::hold(ImGuiMod_Alt, true);
  rig.type("#");
  CHECK(rig.marked() == "#|");
}

TEST_CASE("a held key repeats, and the editor then goes idle") {
  EditorRig rig("abcdefghijklmnopqrstuvwxyz|");
  EditorRig::hold(ImGuiKey_Backspace, true);
  for (int count = 0; count < 30; ++count) rig.frame();
  CHECK(rig.view.secondsUntilNextFrame() == 0);
  CHECK(rig.document.size() < 24);
  EditorRig::hold(ImGuiKey_Backspace, false);
  CHECK(rig.settle());
}

TEST_CASE("up and down keep their column, over short lines and wrapped rows") {
  EditorRig rig("0123456|789\nab\n" + repeated("x", 120));
  rig.press(ImGuiKey_DownArrow);
  CHECK(rig.document.selection().caret == 13);
  rig.press(ImGuiKey_DownArrow, 2);
  CHECK(rig.caretLine() == 3);
  CHECK(rig.at(rig.document.selection().caret).x == rig.at(7).x);
  CHECK(rig.at(rig.document.selection().caret).y > rig.at(14).y);
  rig.press(ImGuiKey_UpArrow, 3);
  CHECK(rig.document.selection().caret == 7);
  rig.press(ImGuiKey_UpArrow);
  CHECK(rig.document.selection().caret == 0);
}

TEST_CASE("Home and End go by row first, then by line") {
  EditorRig rig("  |" + repeated("x", 140));
  const float firstRow = rig.view.caretPosition().y;
  rig.press(ImGuiKey_End);
  CHECK(rig.view.caretPosition().y == firstRow);
  CHECK(rig.document.selection().caret > 40);
  rig.press(ImGuiKey_End);
  CHECK(rig.document.selection().caret == 142);
  rig.press(ImGuiKey_Home);
  CHECK(rig.document.selection().caret > 80);
  for (const uint32_t expected : {2U, 0U, 2U}) {
    rig.press(ImGuiKey_Home);
    CHECK(rig.document.selection().caret == expected);
  }
}

TEST_CASE("page keys move a screen, and the caret stays in view") {
  EditorRig rig(repeated("left 1\n", 200));
  rig.press(ImGuiKey_PageDown, 2);
  CHECK(rig.caretLine() > 25);
  CHECK(rig.shows(rig.document.selection().caret));
  CHECK_FALSE(rig.shows(0));
  rig.press(ImGuiKey_PageUp, 2);
  CHECK(rig.caretLine() == 1);
  rig.press(ImGuiMod_Ctrl | ImGuiMod_Shift | ImGuiKey_End);
  CHECK(rig.document.selectedText().size() == 1400);
}

TEST_CASE("a Mac has Cmd and Option") {
  EditorRig rig("one two|");
  rig.look.theme.mac = true;
  rig.press(ImGuiMod_Alt | ImGuiKey_Backspace);
  CHECK(rig.marked() == "one |");
  rig.press(ImGuiMod_Ctrl | ImGuiKey_Z);
  CHECK(rig.marked() == "one |");
  rig.press(ImGuiMod_Super | ImGuiKey_Z);
  rig.press(ImGuiMod_Super | ImGuiMod_Shift | ImGuiKey_LeftArrow);
  CHECK(rig.marked() == "|one two^");
  CHECK_FALSE(rig.view.wantsKey(ImGuiMod_Super | ImGuiKey_H));
}

TEST_CASE("the editor wants its own keys and no others") {
  EditorRig rig("a");
  for (const ImGuiKeyChord chord : std::initializer_list<ImGuiKeyChord>{
           ImGuiKey_Tab, ImGuiKey_Escape, ImGuiMod_Ctrl | ImGuiKey_Z, ImGuiMod_Shortcut | ImGuiKey_F}) {
    CHECK(rig.view.wantsKey(chord));
  }
  for (const ImGuiKeyChord chord : std::initializer_list<ImGuiKeyChord>{
           ImGuiKey_F3, ImGuiKey_F5, ImGuiKey_F9, ImGuiMod_Ctrl | ImGuiKey_Tab, ImGuiMod_Ctrl | ImGuiKey_Enter,
           ImGuiMod_Ctrl | ImGuiKey_V, ImGuiMod_Shift | ImGuiKey_Delete, ImGuiMod_Ctrl | ImGuiKey_PageDown,
           ImGuiMod_Alt | ImGuiKey_LeftArrow, ImGuiMod_Ctrl | ImGuiKey_D, ImGuiMod_Ctrl | ImGuiMod_Alt | ImGuiKey_F}) {
    CHECK_FALSE(rig.view.wantsKey(chord));
  }
  rig.context.keyboardEnabled = false;
  rig.type("x");
  CHECK_FALSE(rig.view.wantsKey(ImGuiKey_Tab));
  CHECK(rig.marked() == "|a");
}

TEST_CASE("a read-only text can be selected and searched, but not changed") {
  EditorRig rig("left 1");
  rig.context.readonly = true;
  rig.type("x\n");
  rig.press(ImGuiKey_Delete);
  rig.press(ImGuiMod_Ctrl | ImGuiKey_Slash);
  rig.press(ImGuiMod_Ctrl | ImGuiMod_Shift | ImGuiKey_RightArrow);
  CHECK(rig.marked() == "^left| 1");
  CHECK_FALSE(rig.view.wantsKey(ImGuiKey_Tab));
  rig.view.openFind(true);
  rig.drain();
  CHECK(rig.control("find-count").value == "1 of 1");
  CHECK(rig.control("find-replace").id.empty());
}

TEST_CASE("Tab accepts a suggestion, and Enter only after the arrows") {
  EditorRig rig("");
  rig.type("forw");
  CHECK(rig.view.suggestions() == Words{"forward"});
  rig.press(ImGuiKey_Tab);
  rig.type(" 1\nsetp\nsetp");
  const Words offered = rig.view.suggestions();
  REQUIRE(offered.size() == 2);
  rig.press(ImGuiKey_DownArrow);
  rig.press(ImGuiKey_Enter);
  CHECK(rig.marked() == "forward 1\nsetp\n" + offered[1] + "|");
}

TEST_CASE("a click accepts a suggestion") {
  EditorRig rig("");
  rig.type("forw");
  const ImVec2 underTheWord = rig.at(2) + ImVec2(0, 28);
  rig.click(underTheWord);
  CHECK(rig.marked() == "forward|");
}

TEST_CASE("suggestions suit their place") {
  EditorRig rig("block flower\n  left 1\n|");
  rig.type("call f");
  CHECK(rig.view.suggestions() == Words{"flower"});
  rig.click(rig.view.caretPosition() + ImVec2(20, 38));
  CHECK(rig.document.lineText(3) == "call flower");
  rig.type(" # fl");
  CHECK(rig.view.suggestions().empty());
  rig.type("\nleft");
  CHECK(rig.view.suggestions().empty());
  rig.type("\n");
  rig.press(ImGuiMod_Ctrl | ImGuiKey_Space);
  CHECK(rig.view.suggestions().size() > 10);
}

TEST_CASE("Escape closes the suggestions, then the find bar, then gives up the focus") {
  EditorRig rig("");
  rig.press(ImGuiMod_Ctrl | ImGuiKey_F);
  rig.click(ImVec2(300, 300));
  rig.type("f");
  REQUIRE_FALSE(rig.view.suggestions().empty());
  rig.press(ImGuiKey_Escape);
  CHECK(rig.view.suggestions().empty());
  CHECK(rig.control("find").id == "find");
  rig.press(ImGuiKey_Escape);
  CHECK(rig.control("find").id.empty());
  CHECK(rig.view.focused());
  rig.press(ImGuiKey_Escape);
  CHECK_FALSE(rig.view.focused());
  CHECK_FALSE(rig.view.wantsKey(ImGuiKey_Tab));
  CHECK(rig.settle());
}

TEST_CASE("find steps through the matches, and Escape leaves one selected") {
  EditorRig rig("left 1\nLeft 2\nleft 3");
  rig.press(ImGuiMod_Ctrl | ImGuiKey_F);
  rig.type("left");
  CHECK(rig.control("find-count").value == "1 of 3");
  rig.press(ImGuiKey_Enter);
  CHECK(rig.marked() == "left 1\n^Left| 2\nleft 3");
  rig.press(ImGuiMod_Shift | ImGuiKey_Enter, 2);
  CHECK(rig.control("find-count").value == "3 of 3");
  rig.press(ImGuiKey_Escape);
  rig.type("right");
  CHECK(rig.marked() == "left 1\nLeft 2\nright| 3");
  rig.press(ImGuiMod_Ctrl | ImGuiKey_F);
  CHECK(rig.control("find").value == "left");
  rig.click("find-case");
  CHECK(rig.control("find-count").value == "1 of 1");
  CHECK(rig.settle());
  rig.press(ImGuiKey_Escape);
  CHECK(rig.control("find").id.empty());
}

TEST_CASE("replace takes one match or all") {
  EditorRig rig("^a| a a");
  rig.press(ImGuiMod_Ctrl | ImGuiKey_H);
  rig.press(ImGuiKey_Tab);
  rig.type("bb\n");
  CHECK(rig.marked() == "bb ^a| a");
  rig.click("find-replace-all");
  CHECK(rig.document.text() == "bb bb bb");
  CHECK(rig.control("find-count").value == "2 replaced");
  rig.click("find-close");
  rig.press(ImGuiMod_Ctrl | ImGuiKey_Z);
  CHECK(rig.document.text() == "bb a a");
}

}  // namespace
}  // namespace turtle::test
