#include <catch2/catch_test_macros.hpp>

#include "shell/ui/session/saving.hpp"
#include "shell/ui/storage/examples.hpp"
#include "tests/unit/session/fake_host.hpp"

namespace turtle::ui {

TEST_CASE("every language has a gallery of examples that run cleanly") {
  FakeStorage storage;
  Tab tab(storage);
  for (const Language* language : languages()) {
    CHECK(examplesOf(*language).size() >= 4);
    for (const Example& example : examplesOf(*language)) {
      CAPTURE(std::string(example.file));
      openLink(tab.session,
               *parseLink("#example=" + std::string(language->info().name) + '/' + std::string(example.stem())));
      tab.frames(1);
      CHECK(tab.text() == example.text);
      CHECK(tab.session.runner.diagnostics()->items().empty());
    }
  }
}

TEST_CASE("a raw file is saved as the same bytes, and opening a file selects its language") {
  FakeStorage storage;
  Tab tab(storage);
  const std::string bytes("\xFF\xFE\x12\x34\x28\x0A\x7F\xFD\xBC\x0A\x55", 11);
  openFile(tab.session, "folder/junk.bin", bytes);
  CHECK(&tab.session.workspace.language() == &named("binary"));
  saveSource(tab.session, tab.session.workspace.current().draft.raw);
  CHECK(tab.host.files.back().name == "junk.bin");
  CHECK(tab.host.files.back().bytes == bytes);
}

TEST_CASE("pasting another language's program offers to switch, and leaves the draft as it was") {
  FakeStorage storage;
  Tab tab(storage);
  tab.type("forward 1\n");
  pasteText(tab.session, "movi r1,10\r\npendown\r\nfwd r1\r\nexit\r\n");
  tab.frames(1);
  REQUIRE(tab.session.notices.items().size() == 1);
  const auto accept = tab.session.notices.items().front().accept;
  accept();
  CHECK(&tab.session.workspace.language() == &named("vm"));
  CHECK(tab.text() == "movi r1,10\npendown\nfwd r1\nexit\n");
  tab.session.switchTo(named("script"));
  CHECK(tab.text() == "forward 1\n");
}

TEST_CASE("a download is of the current step, and a comparison follows the text") {
  FakeStorage storage;
  Tab tab(storage);
  tab.type("sety 5\nforward 10\nforward 10");
  tab.session.runner.player.seek(2);
  tab.frames(1);
  downloadPicture(tab.session, *findPictureType("bmp"), tab.session.runner.player.target());
  tab.frames(1);
  REQUIRE(tab.host.files.size() == 1);

  openFile(tab.session, "theirs.bmp", tab.host.files.back().bytes);
  tab.frames(1);
  CHECK(tab.session.comparer.verdict()->step == 3);
  tab.type("sety 5\nforward 10");
  CHECK(tab.session.comparer.verdict()->same);

  Options smaller;
  smaller.set("size", "50x50");
  tab.session.setOptions(smaller);
  CHECK(tab.session.comparer.verdict() == nullptr);
  tab.frames(1);
  CHECK_FALSE(tab.session.comparer.verdict()->same);
}

}  // namespace turtle::ui
