#include <catch2/catch_test_macros.hpp>

#include "shell/ui/session/saving.hpp"
#include "shell/ui/storage/draft_names.hpp"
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

TEST_CASE("a tab reloads its own programs and language") {
  FakeStorage storage;
  Tab first(storage);
  first.type("forward 1");
  first.session.switchTo(named("vm"));
  first.type("exit");
  Tab second(storage);
  second.type("pendown");
  second.session.switchTo(named("script"));
  second.type("forward 2");

  TabStorage kept = first.host.tab;
  SECTION("from its copies") {}
  SECTION("from its index alone") {
    first.session.workspace.followStorage();
    kept = {{"tab", kept["tab"]}};
  }
  Tab reloaded(storage, kept);
  CHECK(reloaded.text() == "exit");
  reloaded.session.switchTo(named("script"));
  CHECK(reloaded.text() == "forward 1");
  CHECK(Tab(storage).draftTexts().size() == 4);
  CHECK(Tab(storage).text() == "forward 2");
}

TEST_CASE("a reload makes no second draft, and the work outlives another tab's edits") {
  FakeStorage storage;
  Tab first(storage);
  first.type("forward 1");
  Tab reloaded(storage, first.host.tab);
  reloaded.type("forward 2");
  CHECK(Tab(storage).draftTexts() == Texts{"forward 2"});

  Tab again(storage, reloaded.host.tab);
  again.frames(1);
  Tab(storage).type("forward 3");
  again.session.workspace.followStorage();
  CHECK(Tab(storage).draftTexts() == Texts{"forward 3", "forward 2"});
}

TEST_CASE("a duplicated tab goes its own way") {
  FakeStorage storage;
  Tab first(storage);
  first.type("forward 1");
  Tab twin(storage, first.host.tab);
  twin.type("forward 2");
  first.type("forward 3");
  CHECK(Tab(storage, twin.host.tab).text() == "forward 2");
  CHECK(Tab(storage, first.host.tab).text() == "forward 3");
  CHECK(Tab(storage).draftTexts().size() == 2);
}

TEST_CASE("a tab that only looked reloads what it showed, and stores nothing") {
  FakeStorage storage;
  Tab onExample(storage);
  onExample.frames(1);
  Tab writer(storage);
  writer.type("forward 1");
  Tab reader(storage);
  reader.frames(1);
  writer.type("forward 2");
  CHECK(Tab(storage, onExample.host.tab).text() == firstDraft(named("script")).text);
  Tab reloaded(storage, reader.host.tab);
  CHECK(reloaded.text() == "forward 1");
  reloaded.session.workspace.autosaveAll();
  CHECK(Tab(storage).draftTexts() == Texts{"forward 2"});
}

TEST_CASE("a long text is reloaded after a crash, and after another tab took its draft") {
  FakeStorage storage;
  const std::string text = "# " + std::string(100'000, 'x');
  Tab tab(storage);
  tab.type(text);
  CHECK(Tab(storage, tab.host.tab).text() == text);
  tab.session.workspace.autosaveAll();
  Tab(storage).type("forward 1");
  CHECK(Tab(storage, tab.host.tab).text() == text);
}

TEST_CASE("going back from a link shows what the tab had before") {
  FakeStorage storage;
  Tab tab(storage);
  tab.type("forward 1");
  for (const char* link : {"#format=script&code=forward%209", "#format=vm&code=exit"}) {
    openLink(tab.session, *parseLink(link));
    tab.frames(1);
    tab.session.workspace.autosaveAll();
    CHECK(Tab(storage, tab.host.tab).text() == "forward 1");
    openLink(tab.session, {});
    CHECK(tab.text() == "forward 1");
  }
}

TEST_CASE("an edited example and a new program get names of their own, and a file keeps its name") {
  FakeStorage storage;
  Tab tab(storage);
  const auto nameAfterEdit = [&] {
    tab.type("forward " + std::to_string(storage.now));
    return tab.session.workspace.current().draft.name;
  };
  CHECK(nameAfterEdit() == "my-welcome.turtle");
  openDraft(tab.session, firstDraft(named("script")));
  CHECK(nameAfterEdit() == "my-welcome-2.turtle");
  for (const char* name : {"drawing.turtle", "drawing-2.turtle"}) {
    openNewProgram(tab.session);
    CHECK(nameAfterEdit() == name);
  }
  openFile(tab.session, "star.turtle", "forward 9");
  CHECK(nameAfterEdit() == "star.turtle");
  tab.session.switchTo(named("binary"));
  openNewProgram(tab.session);
  CHECK(nameAfterEdit() == "drawing.txt");
}

TEST_CASE("an untouched starter is no draft") {
  FakeStorage storage;
  Tab tab(storage);
  openNewProgram(tab.session);
  tab.frames(1);
  const size_t stored = storage.items.size();
  openNewProgram(tab.session);
  tab.frames(1);
  CHECK(tab.text() == named("script").starter({}));
  CHECK(tab.draftTexts().empty());
  CHECK(storage.items.size() == stored);
}

TEST_CASE("a typed name becomes a safe file name with the draft's extension") {
  const Draft script{.language = &named("script"), .name = "a.turtle"};
  const Draft taken[] = {{.language = &named("script"), .name = "House.turtle", .edited = true, .key = "other"}};
  const std::pair<const char*, const char*> cases[] = {{" tree ", "tree.turtle"},
                                                       {"tree.turtle", "tree.turtle"},
                                                       {"v1.2", "v1.2.turtle"},
                                                       {"a.psm", "a.psm.turtle"},
                                                       {"../b/c:d\n", "b-c-d.turtle"},
                                                       {"乌龟 🐢", "乌龟 🐢.turtle"},
                                                       {"house", "house-2.turtle"},
                                                       {" ./ ", ""},
                                                       {".turtle", ""}};
  for (const auto& [typed, name] : cases) CHECK(nameFor(script, typed, taken) == name);
  CHECK(nameFor(script, std::string(999, 'x'), {}).size() < 200);
  CHECK(nameFor({.language = &named("ludus"), .name = "a.jsonl"}, "b", {}) == "b.jsonl");
  CHECK(nameFor({.language = &named("binary"), .name = "a.bin", .raw = true}, "b", {}) == "b.bin");
  CHECK(nameFor({.language = &named("binary")}, "b.bin", {}) == "b.bin.txt");
}

TEST_CASE("old drafts with one name are numbered, and renaming one keeps its text and place") {
  FakeStorage storage;
  for (const std::string time : {"1", "2", "3"}) {
    storage.items["draft." + time] =
        "turtle-draft 1\nformat script\nname welcome.turtle\ntime " + time + "\n\n#" + time;
  }
  Tab tab(storage);
  Workspace& workspace = tab.session.workspace;
  const std::vector<Draft> drafts = workspace.drafts().list();
  CHECK(listedName(drafts, 0) == "welcome.turtle (3)");
  CHECK(listedName(drafts, 2) == "welcome.turtle");
  workspace.rename(drafts[2], "first");
  workspace.rename(drafts[0], "last");
  CHECK(Tab(storage).draftTexts() == Texts{"#3", "#2", "#1"});
  CHECK(Tab(storage).session.workspace.drafts().list()[2].name == "first.turtle");
  saveSource(tab.session, false);
  CHECK(tab.host.files.back().name == "last.turtle");
}

TEST_CASE("the draft of a language that is not on screen can be deleted") {
  FakeStorage storage;
  Tab tab(storage);
  tab.type("forward 1");
  tab.session.switchTo(named("vm"));
  tab.session.workspace.erase(tab.session.workspace.drafts().list().front());
  tab.session.workspace.autosaveAll();
  CHECK(Tab(storage, tab.host.tab).draftTexts().empty());
  tab.session.switchTo(named("script"));
  CHECK(tab.text() != "forward 1");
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
