// Times the core alone, natively or in WebAssembly under Node, and prints JSON. Also the program to profile.
//
//   bench-core render FILE [WxH]
//   bench-core timeline FILE [WxH]
#include <algorithm>
#include <ctime>
#include <random>
#include <vector>

#include "core/playback/render.hpp"
#include "core/playback/timeline.hpp"
#include "tests/bench/bench.hpp"

#ifdef __EMSCRIPTEN__
#include <emscripten.h>
#endif

namespace turtle::bench {
namespace {

// Unlike the wall clock, it holds still while other programs run.
double processorMilliseconds() {
#ifdef __EMSCRIPTEN__
  return emscripten_run_script_int("process.cpuUsage().user") / 1000.0;
#else
  return 1000.0 * static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
#endif
}

void timeRender(const std::shared_ptr<const Compilation>& compilation) {
  constexpr int kRounds = 5;
  double best = 0;
  for (int round = 0; round < kRounds; ++round) {
    const double start = processorMilliseconds();
    Render(compilation).finish();
    const double time = processorMilliseconds() - start;
    best = round == 0 ? time : std::min(best, time);
  }
  std::printf("{\"milliseconds\": %.2f}\n", best);
}

void timeTimeline(const std::shared_ptr<const Compilation>& compilation) {
  Timeline timeline(compilation);
  timeline.seek(kLastStep);
  double firstRun = 0;
  double longestSlice = 0;
  size_t mostBytes = 0;
  for (bool done = false; !done;) {
    const double slice = millisecondsOf([&] { done = timeline.work([] { return false; }); });
    firstRun += slice;
    longestSlice = std::max(longestSlice, slice);
    mostBytes = std::max(mostBytes, timeline.memoryUsed());
  }

  constexpr size_t kSeeks = 100;
  std::mt19937_64 random(1);
  std::vector<double> seeks(kSeeks);
  for (double& seek : seeks) {
    timeline.seek(random() % (timeline.steps() + 1));
    const double start = processorMilliseconds();
    timeline.finish();
    seek = processorMilliseconds() - start;
  }
  std::sort(seeks.begin(), seeks.end());
  std::printf(
      "{\"steps\": %.0f, \"firstRun\": %.1f, \"longestSlice\": %.2f, \"seek95\": %.1f, \"checkpoints\": %zu, "
      "\"bytes\": %zu}\n",
      static_cast<double>(timeline.steps()), firstRun, longestSlice, seeks[kSeeks * 95 / 100 - 1],
      timeline.checkpoints().count(), mostBytes);
}

}  // namespace
}  // namespace turtle::bench

int main(int argc, char** argv) {
  using namespace turtle::bench;
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.size() < 2) giveUp("usage: bench-core render|timeline FILE [WxH]");
  turtle::Options options;
  if (arguments.size() > 2) options.set("size", arguments[2]);
  (arguments[0] == "timeline" ? timeTimeline : timeRender)(compileFile(arguments[1], options));
}
