// Not run by default: `test-editor "[cost]"` prints the figures in docs/performance.md.
#include <catch2/catch_test_macros.hpp>
#include <cstdio>
#include <ctime>

#include "tests/unit/editor/rig.hpp"

namespace turtle::test {
namespace {

template <class Work>
double processorMilliseconds(Work work) {
  constexpr int kRounds = 100;
  const std::clock_t start = std::clock();
  for (int round = 0; round < kRounds; ++round) work(round);
  return 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / kRounds;
}

void printCosts(const char* name, std::string_view language, std::string text) {
  EditorRig rig("", language);
  rig.size = {600, 680};
  rig.document.reset(std::move(text));
  const uint32_t middle = rig.document.size() / 2;
  rig.document.select({middle, middle});
  rig.frame();
  REQUIRE(rig.settle());
  rig.moveTo({200, 200});
  const double scroll = processorMilliseconds([&](int round) {
    ImGui::GetIO().AddMouseWheelEvent(0, round < 50 ? -1 : 1);
    rig.frame();
  });
  const double resize = processorMilliseconds([&](int round) {
    rig.size.x = round % 2 == 0 ? 560 : 600;
    rig.frame();
  });
  rig.compiles = false;
  const double key = processorMilliseconds([&](int round) {
    ImGui::GetIO().AddInputCharacter(round % 2 == 0 ? 'f' : ' ');
    rig.frame();
  });
  std::printf("%-28s scroll %.2f ms, key %.2f ms, new width %.2f ms\n", name, scroll, key, resize);
}

TEST_CASE("what a frame of the editor costs", "[.cost]") {
  printCosts("100 lines of script", "script", repeated("forward 100\n", 100));
  printCosts("100,000 lines of script", "script", repeated("forward 100\n", 100000));
  printCosts("100,000 lines of binary", "binary", repeated("800A\n", 100000));
  printCosts("one 5 MB line of hex", "hex", repeated("C040014001", 500000));
  printCosts("one 5 MB line of ludus", "ludus", "[" + repeated(R"(["forward", 1], )", 312500) + R"(["home"]])");
}

}  // namespace
}  // namespace turtle::test
