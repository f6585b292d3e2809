// Tests what the editor shows beside the text: the steps, the run counts, the jumps and the swatches.
#include "shell/ui/editor/view/gutter.hpp"

#include <catch2/catch_test_macros.hpp>

#include "tests/unit/editor/rig.hpp"

namespace turtle::test {
namespace {

TEST_CASE("a paused run keeps the next line in view, or the line that was asked about") {
  EditorRig rig(repeated("left 1\n", 500));
  rig.context.running = Span{700, 706};
  rig.context.next = Span{2100, 2106};
  rig.context.atBreakpoint = true;
  rig.frame();
  CHECK(rig.shows(2100));
  CHECK(rig.control("editor-step").value == "Stopped before line 301.");

  rig.view.revealCaret();
  rig.drain();
  rig.frame();
  CHECK_FALSE(rig.shows(2100));
  ++rig.context.step;  // the same line, one turn of a loop later
  rig.frame();
  CHECK(rig.shows(2100));

  rig.context.atBreakpoint = false;
  rig.context.showsCause = true;
  rig.frame();
  CHECK(rig.shows(700));
  CHECK(rig.control("editor-step").value == "Line 101 did this. Paused before line 301.");
}

TEST_CASE("a count takes at most four cells") {
  const std::pair<uint64_t, std::string> counts[] = {{0, "0×"},           {999, "999×"},       {1000, "1k"},
                                                     {1299, "1.2k"},      {10'500, "10k"},     {999'999, "999k"},
                                                     {1'950'000, "1.9M"}, {20'000'000, "20M"}, {UINT64_MAX, "18E"}};
  for (const auto& [count, text] : counts) CHECK(ui::editing::shortCount(count) == text);
}

TEST_CASE("a jump names its target, also one that is off the screen") {
  EditorRig rig("movi r1,far\nmovi r2,last\njt r1\njnt r2\n" + repeated("penup\n", 5000) + "far:\nexit\nlast:\n", "vm");
  CHECK(rig.control("editor-jumps").value == "Line 3 jumps to line 5006. Line 4 jumps to the end.");
}

// A viewport alone, which sees an edit before the text is compiled again.
struct ViewportRig {
  ViewportRig(std::string_view text, std::string_view language) : editor(text, language) { show(); }

  void show() {
    editor.frame();
    ImGui::NewFrame();
    viewport.beginFrame(editor.document, editor.context);
    viewport.setBounds(editor.look.theme, {0, 0, 400, 400});
    ImGui::EndFrame();
  }

  EditorRig editor;
  ui::editing::Viewport viewport;
};

TEST_CASE("a swatch covers no text, and a finger can hit it") {
  ViewportRig rig(R"([["pencolor", "red"], ["forward", 1],)"
                  "\n"
                  R"(["pencolor","blue"],["home"],)"
                  "\n"
                  R"(["pencolor", "lime"]])",
                  "ludus");
  const auto& swatches = rig.viewport.swatches;
  REQUIRE(swatches.size() == 3);
  CHECK(swatches[2].color == Color{0, 255, 0});
  for (const size_t index : {0, 2}) {
    const ImRect box = swatches[index].box;
    for (const ImVec2 corner : {box.Min, box.Max}) {
      const std::optional<uint32_t> under = rig.viewport.characterUnder(corner);
      CHECK((!under || rig.editor.document.text()[*under] == ' '));
    }
    CHECK(swatches[index].reach.Contains(box));
    CHECK(std::min(swatches[index].reach.GetWidth(), swatches[index].reach.GetHeight()) >= 24);
  }
  CHECK(swatches[1].box.Min.x == rig.viewport.pointOf({swatches[1].span.begin}).x);
}

TEST_CASE("rows and swatches stay still while a value is rewritten") {
  ViewportRig rig("A0417F40004000417FC04001400240034004804001", "hex");
  const float lastRow = rig.viewport.pointOf({36}).y;
  const float swatch = rig.viewport.swatches.at(0).box.Min.x;
  for (const uint32_t value : {2, 28}) {
    rig.editor.document.replace(value, value + 4, "4100");
    for (const bool compiled : {false, true}) {
      compiled ? rig.show() : rig.viewport.update();
      CHECK(rig.viewport.pointOf({36}).y == lastRow);
      CHECK(rig.viewport.swatches.at(0).box.Min.x == swatch);
    }
  }
}

}  // namespace
}  // namespace turtle::test
