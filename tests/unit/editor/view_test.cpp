// Tests the editor's pointer, scrolling and hover help, and the language panes, through ImGui.
#include <catch2/catch_test_macros.hpp>
#include <random>

#include "core/languages/common/writer.hpp"
#include "tests/unit/editor/rig.hpp"

namespace turtle::test {
namespace {

bool contains(const std::string& text, std::string_view part) { return text.find(part) != std::string::npos; }

std::string hoverAt(EditorRig& rig, uint32_t offset) {
  rig.moveTo(rig.at(offset));
  rig.settle();
  return rig.view.hoverText();
}

TEST_CASE("clicks select a place, a word and a line") {
  EditorRig rig("forward 100\nleft 90\n");
  rig.click(rig.at(3));
  CHECK(rig.marked() == "for|ward 100\nleft 90\n");
  EditorRig::hold(ImGuiMod_Shift, true);
  rig.click(rig.at(14));
  EditorRig::hold(ImGuiMod_Shift, false);
  CHECK(rig.marked() == "for^ward 100\nle|ft 90\n");
  rig.click(rig.at(9), 2);
  CHECK(rig.document.selectedText() == "100");
  rig.click(rig.at(13), 3);
  CHECK(rig.document.selectedText() == "left 90\n");
  rig.click(ImVec2(700, 100));
  CHECK_FALSE(rig.view.focused());
}

TEST_CASE("a drag past the edge scrolls on") {
  EditorRig rig(repeated("left 1\n", 300));
  rig.moveTo(rig.at(0));
  rig.button(true);
  rig.moveTo({200, 480});
  for (int count = 0; count < 60; ++count) rig.frame();
  rig.button(false);
  CHECK(rig.document.selection().anchor == 0);
  CHECK(rig.caretLine() > 40);
  CHECK(rig.settle());
}

TEST_CASE("the wheel and the scrollbar scroll without moving the caret") {
  EditorRig rig(repeated("left 1\n", 300));
  rig.moveTo({200, 200});
  ImGui::GetIO().AddMouseWheelEvent(0, -2);
  rig.drain();
  CHECK_FALSE(rig.shows(0));
  rig.click(rig.control("editor").max - ImVec2(5, 3));
  CHECK(rig.shows(rig.document.size()));
  CHECK(rig.caretLine() == 1);
}

TEST_CASE("a click in the gutter sets a breakpoint, and another removes it") {
  EditorRig rig("left 1\nleft 2");
  const ImVec2 gutter(rig.control("editor").min.x + 10, rig.at(7).y);
  rig.moveTo(gutter);
  rig.settle();
  CHECK(contains(rig.view.hoverText(), "set a breakpoint"));
  rig.click(gutter);
  CHECK(rig.document.breakpoints() == std::vector<uint32_t>{2});
  rig.click(gutter);
  CHECK(rig.document.breakpoints().empty());
}

TEST_CASE("a finger taps, holds, drags a handle and flicks") {
  EditorRig rig(repeated("forward 100\n", 300));
  rig.look.theme.touch = true;
  rig.click(rig.at(15));
  CHECK(rig.document.selection() == ui::Selection{15, 15});
  rig.click(rig.at(3), 2);
  CHECK(rig.document.selectedText() == "forward");

  rig.frame(1);
  rig.moveTo(rig.at(62));
  rig.button(true);
  rig.settle();
  rig.button(false);
  CHECK(rig.document.selection() == ui::Selection{60, 67});
  CHECK(contains(rig.view.hoverText(), "forward"));
  rig.moveTo(rig.at(67) + ImVec2(0, 15));
  rig.button(true);
  rig.moveTo(rig.at(71) + ImVec2(0, 15));
  rig.button(false);
  CHECK(rig.document.selectedText() == "forward 100");

  rig.moveTo({300, 350});
  rig.button(true);
  for (int step = 1; step <= 4; ++step) rig.moveTo({300, 350 - 50 * static_cast<float>(step)});
  rig.button(false);
  CHECK(rig.shows(rig.document.lineStart(20)));
  CHECK(rig.settle());
  CHECK_FALSE(rig.shows(rig.document.lineStart(20)));
  CHECK(rig.document.selectedText() == "forward 100");
}

TEST_CASE("the view follows changes made from outside") {
  EditorRig rig(repeated("left 1\n", 500));
  rig.document.replace(2800, 2800, "ж\n");
  rig.frame();
  CHECK(rig.shows(2803));
  rig.document.select({7, 7});
  rig.frame();
  CHECK(rig.shows(7));
  rig.press(ImGuiMod_Ctrl | ImGuiKey_End);
  rig.document.reset("short");
  rig.frame();
  CHECK(rig.shows(0));
  rig.look.controls.request("editor", "other");
  rig.frame();
  CHECK(rig.marked() == "other|");
}

TEST_CASE("the running step is kept in view, but not while typing") {
  EditorRig rig(repeated("left 1\n", 500));
  rig.context.running = Span{2100, 2106};
  rig.frame();
  CHECK(rig.shows(2100));
  rig.type("\n");
  rig.context.running = Span{2801, 2807};
  rig.drain();
  CHECK(rig.shows(1));
  rig.press(ImGuiKey_F10);
  rig.context.running = Span{2808, 2814};
  rig.frame();
  CHECK(rig.shows(2808));
}

TEST_CASE("hovering explains instructions, problems and odd characters") {
  EditorRig rig("forward\u00A010\nfrward 5 # 龜");
  CHECK(contains(hoverAt(rig, 2), "forward"));
  CHECK(hoverAt(rig, 7) == "U+00A0 is a no-break space");
  CHECK(contains(hoverAt(rig, 13), "did you mean"));
  CHECK(hoverAt(rig, 23).empty());
  CHECK_FALSE(hoverAt(rig, 2).empty());
  rig.type("x");
  CHECK(rig.view.hoverText().empty());
}

TEST_CASE("a one-line hex program shows a command a row, and its values explain themselves") {
  EditorRig rig("F0804001C050002000", "hex");
  CHECK(rig.at(0).x == rig.at(2).x);
  CHECK(rig.at(2).x == rig.at(8).x);
  CHECK(contains(hoverAt(rig, 11), "2048"));
  const std::string help = hoverAt(rig, 0);
  CHECK(help.find("Erase") == help.rfind("Erase"));
  CHECK(contains(help, "Erase"));
  rig.press(ImGuiKey_DownArrow, 2);
  CHECK(rig.document.selection().caret == 8);
}

TEST_CASE("a click in the bit inspector flips a bit") {
  EditorRig rig("800A\n40|01\n", "binary");
  CHECK(rig.control("bit-15").value == "1");
  CHECK(contains(rig.control("bit-5").label, "unused"));
  rig.click("bit-14");
  CHECK(rig.document.text() == "800A\n4003\n");
  rig.look.controls.request("bit-15", "");
  rig.drain();
  CHECK(rig.document.text() == "800A\n4002\n");
  rig.context.readonly = true;
  rig.click("bit-14");
  CHECK(rig.document.text() == "800A\n4002\n");
}

TEST_CASE("the bit inspector shows the running command or the caret's, whichever moved last") {
  EditorRig rig("|# first\n800A\n4001\n", "binary");
  CHECK(rig.control("bits").value.starts_with("800A"));
  rig.context.running = Span{13, 17};
  rig.frame();
  CHECK(rig.control("bits").value.starts_with("4001"));
  rig.press(ImGuiKey_DownArrow);
  CHECK(rig.control("bits").value.starts_with("800A"));
}

TEST_CASE("two words of bits fit a small pane") {
  EditorRig rig("0000 280A", "binary");
  rig.size.x = 296;
  rig.drain();
  const ui::Control last = rig.control("bit-31");
  CHECK(last.max.x <= rig.control("editor").max.x);
  CHECK(last.max.y < rig.control("editor").max.y + 150);
}

TEST_CASE("the reference lists every instruction and option") {
  for (const Language* language : languages()) {
    EditorRig rig("", language->info().name);
    rig.showsReference = true;
    rig.frame();
    std::string all;
    for (const ui::Control& control : rig.look.controls.items()) all += control.value;
    for (const InstructionInfo& instruction : language->info().instructions) CHECK(contains(all, instruction.help));
    for (const OptionInfo& option : language->info().options) CHECK(contains(all, option.help));
  }
}

// Counts the bytes that the editor has tokenized.
class CountingLanguage final : public Language {
 public:
  const LanguageInfo& info() const override { return script_.info(); }
  std::unique_ptr<Program> compile(const Source& source, const Options& options, Diagnostics& found) const override {
    return script_.compile(source, options, found);
  }
  uint32_t tokenize(std::string_view line, uint32_t state, std::vector<Token>& tokens) const override {
    bytes += line.size();
    return script_.tokenize(line, state, tokens);
  }
  double likelihood(std::string_view) const override { return 0; }
  std::string starter(const Options& options) const override { return script_.starter(options); }
  std::unique_ptr<Writer> writer(const Options& options) const override { return script_.writer(options); }

  mutable size_t bytes = 0;

 private:
  const Language& script_ = languageNamed("script");
};

TEST_CASE("a key in a huge text costs what is on the screen") {
  for (const std::string& text : {repeated("forward 100\n", 100000), repeated("forward 10 ", 450000)}) {
    const CountingLanguage counting;
    EditorRig rig("");
    rig.compiles = false;
    rig.context.language = &counting;
    rig.document.reset(text);
    rig.document.select({rig.document.size() / 2, rig.document.size() / 2});
    rig.frame();
    REQUIRE(rig.settle());
    counting.bytes = 0;
    rig.type("x");
    CHECK(counting.bytes < 80000);
    CHECK(ImGui::GetDrawData()->TotalVtxCount < 10000);
    CHECK(rig.shows(rig.document.selection().caret));
  }
}

TEST_CASE("any mix of input leaves the caret in view, and undo gives the first text back") {
  const std::vector<ImGuiKeyChord> chords{ImGuiKey_UpArrow,
                                          ImGuiMod_Shift | ImGuiKey_DownArrow,
                                          ImGuiKey_PageDown,
                                          ImGuiMod_Shift | ImGuiKey_PageUp,
                                          ImGuiKey_Home,
                                          ImGuiMod_Shift | ImGuiKey_End,
                                          ImGuiKey_Backspace,
                                          ImGuiKey_Delete,
                                          ImGuiKey_Enter,
                                          ImGuiKey_Tab,
                                          ImGuiMod_Shift | ImGuiKey_Tab,
                                          ImGuiMod_Ctrl | ImGuiKey_Slash,
                                          ImGuiMod_Alt | ImGuiKey_UpArrow,
                                          ImGuiMod_Alt | ImGuiKey_DownArrow,
                                          ImGuiMod_Alt | ImGuiMod_Shift | ImGuiKey_DownArrow,
                                          ImGuiMod_Ctrl | ImGuiKey_Z,
                                          ImGuiMod_Ctrl | ImGuiKey_Y,
                                          ImGuiMod_Ctrl | ImGuiKey_Space,
                                          ImGuiMod_Ctrl | ImGuiKey_Backspace};
  const std::vector<std::string> typed{"F0", "C0400050", " ", "\n", "move 5", "ж\u200B", "[\"",
                                       "#",  "a:",       "s", "\t", "漢🐢",    "\u0301",  "\u05D0 1"};
  uint32_t seed = 0;
  for (const Language* language : languages()) {
    CAPTURE(++seed);
    std::mt19937 random(seed);
    const std::string first = repeated("A04000417F4000417F 800A 4001 C0 5000 2000 5000 2000\n\t8040 01\n", 30);
    EditorRig rig(first, language->info().name);
    const auto upTo = [&](uint32_t limit) { return static_cast<uint32_t>(random() % limit); };
    for (int step = 0; step < 250; ++step) {
      rig.compiles = upTo(4) != 0;
      switch (upTo(8)) {
        case 0:
          rig.size = {static_cast<float>(20 + upTo(700)), static_cast<float>(60 + upTo(400))};
          break;
        case 1:
          rig.click(ImVec2(static_cast<float>(upTo(600)), static_cast<float>(upTo(500))),
                    1 + static_cast<int>(upTo(3)));
          rig.view.setFocused(true);
          break;
        case 2: {
          const uint32_t begin = upTo(rig.document.size() + 1);
          rig.document.replace(begin, begin + upTo(20), typed[random() % typed.size()]);
          rig.context.running = rig.context.next = Span{begin / 2, begin / 2};
          break;
        }
        case 3:
        case 4:
          rig.type(typed[random() % typed.size()]);
          if (rig.size.x > 200) REQUIRE(rig.shows(rig.document.selection().caret));
          break;
        default:
          rig.press(chords[random() % chords.size()]);
      }
      rig.frame();
    }
    CHECK(rig.settle());
    while (rig.document.canUndo()) rig.document.undo();
    CHECK(rig.document.text() == first);
  }
}

}  // namespace
}  // namespace turtle::test
