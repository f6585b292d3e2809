#include <catch2/catch_test_macros.hpp>

#include "shell/ui/session/saving.hpp"
#include "shell/ui/storage/examples.hpp"
#include "tests/unit/session/fake_host.hpp"

namespace turtle::ui {

using Texts = std::vector<std::string>;

TEST_CASE("version 1 of the stored draft and settings opens") {
  FakeStorage storage;
  storage.items["draft.1-2-3"] =
      "turtle-draft 1\nedited 1\nformat binary\nname my file.bin\nraw 1\nset.layout v5\ntime 12.5\n\nmove 3\n\n# end";
  storage.items["settings"] = "turtle-settings 1\ncode-size 18\nformat binary\ntheme dark\n\n";
  Tab tab(storage);
  const Draft& draft = tab.session.workspace.current().draft;
  CHECK(tab.text() == "move 3\n\n# end");
  CHECK(draft.name == "my file.bin");
  CHECK(draft.raw);
  CHECK(draft.options.get("layout") == "v5");
  CHECK(writeDraft(draft) == storage.items["draft.1-2-3"]);
  CHECK(tab.session.settings == Settings{"binary", ThemeChoice::Dark, 18});
}

TEST_CASE("a draft of a later version is left alone") {
  FakeStorage storage;
  storage.items["draft.9"] = "turtle-draft 2\nformat script\n\nforward 1";
  Tab tab(storage);
  tab.type("forward 2");
  openDraft(tab.session, firstDraft(named("script")));
  CHECK(storage.items.count("draft.9") == 1);
}

TEST_CASE("each language keeps its draft through a crash") {
  FakeStorage storage;
  {
    Tab tab(storage);
    tab.type("forward 1");
    tab.session.switchTo(named("vm"));
    tab.type("exit");
  }
  Tab later(storage);
  CHECK(later.text() == "exit");
  later.session.switchTo(named("script"));
  CHECK(later.text() == "forward 1");
  later.type("forward 2");
  CHECK(later.draftTexts() == Texts{"forward 2", "exit"});
}

TEST_CASE("two tabs that edit one draft both keep their work") {
  FakeStorage storage;
  Tab first(storage);
  first.type("forward 1");
  Tab second(storage);
  REQUIRE(second.text() == "forward 1");

  SECTION("when the second takes the draft over") {
    second.type("forward 2");
    first.session.workspace.drafts().rewriteMissing();
    CHECK(Tab(storage).draftTexts() == Texts{"forward 2", "forward 1"});
  }
  SECTION("when the first has typed on meanwhile") {
    first.type("forward 3");
    second.type("forward 2");
    CHECK(Tab(storage).draftTexts() == Texts{"forward 2", "forward 3"});
  }
}

TEST_CASE("an example, a file and a link leave the draft to go back to") {
  FakeStorage storage;
  Tab tab(storage);
  tab.type("forward 1");
  SECTION("example") { openDraft(tab.session, firstDraft(named("script"))); }
  SECTION("file") { openFile(tab.session, "a.turtle", "forward 9"); }
  SECTION("link") { openLink(tab.session, *parseLink("#format=script&code=forward%209")); }
  CHECK(tab.text() != "forward 1");
  CHECK(Tab(storage).draftTexts() == Texts{"forward 1"});

  REQUIRE(tab.session.notices.items().size() == 1);
  const auto goBack = tab.session.notices.items().front().accept;
  goBack();
  CHECK(tab.text() == "forward 1");
  CHECK(tab.draftTexts() == Texts{"forward 1"});
  CHECK(Tab(storage).text() == "forward 1");
}

TEST_CASE("a full storage is reported once, and the work is stored when there is room again") {
  FakeStorage storage;
  storage.full = true;
  Tab tab(storage);
  tab.type("forward 1");
  REQUIRE(tab.session.notices.items().size() == 1);
  CHECK(tab.session.notices.items().front().message.find("the storage is full") != std::string::npos);
  tab.session.notices.answer(0, false);
  tab.type("forward 2");
  CHECK(tab.session.notices.items().empty());
  CHECK_FALSE(tab.session.workspace.autosaveAll());

  openDraft(tab.session, firstDraft(named("script")));
  CHECK(tab.draftTexts() == Texts{"forward 2"});
  CHECK_FALSE(tab.session.workspace.autosaveAll());

  storage.full = false;
  CHECK(tab.session.workspace.autosaveAll());
  CHECK(Tab(storage).draftTexts() == Texts{"forward 2"});
}

TEST_CASE("work that is saved to a file needs no storage") {
  FakeStorage storage;
  storage.full = true;
  Tab tab(storage);
  tab.type("forward 1");
  saveSource(tab.session, false);
  CHECK(tab.host.files.back().bytes == "forward 1");
  CHECK(tab.session.workspace.autosaveAll());
}

TEST_CASE("an embed neither reads nor writes drafts") {
  FakeStorage storage;
  Tab(storage).type("forward 1");
  const auto before = storage.items;
  Tab embed(storage, true);
  CHECK(embed.text() != "forward 1");
  embed.type("forward 2");
  embed.session.switchTo(named("hex"));
  embed.frames(1);
  CHECK(storage.items == before);
}

}  // namespace turtle::ui
