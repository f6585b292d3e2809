#include "shell/ui/session/open_files.hpp"

#include <catch2/catch_test_macros.hpp>

#include "shell/ui/session/addresses.hpp"
#include "shell/ui/session/saving.hpp"
#include "shell/ui/storage/desktop_memory.hpp"
#include "tests/unit/session/fake_host.hpp"

namespace turtle::ui {
namespace {

struct FakeDisk final : Disk {
  bool exists(const std::string& path) override { return files.contains(path); }
  Result<std::string> read(const std::string& path) override {
    if (!exists(path)) return Failure{"no such file"};
    return files[path];
  }
  std::optional<Failure> write(const std::string& path, std::string_view bytes) override {
    if (readOnly) return Failure{"the disk is read-only"};
    files[path] = bytes;
    return std::nullopt;
  }
  void chooseToSave(std::string_view name, Chosen done) override {
    suggested = name;
    dialog = std::move(done);
  }
  void choose(const std::string& path) {
    REQUIRE(dialog);
    std::exchange(dialog, {})(path);
  }

  std::map<std::string, std::string> files;
  bool readOnly = false;
  std::string suggested;
  Chosen dialog;
};

// One run of the desktop program.
struct DesktopRun : Tab {
  DesktopRun(FakeStorage& shared, FakeDisk& diskToUse) : Tab(shared), disk(diskToUse) {}

  void open(const std::string& path, const std::string& bytes) {
    files.open(path, disk.files[path] = bytes);
    frames(1);
  }
  void changeOnDisk(const std::string& bytes) {
    disk.files[files.path()] = bytes;
    files.check();
    frames(1);
  }
  bool unsaved() const { return session.workspace.current().differsFromFile; }
  Notice lastNotice() const { return session.notices.items().empty() ? Notice() : session.notices.items().back(); }
  void answer(bool accepted) {
    session.notices.answer(session.notices.items().size() - 1, accepted);
    frames(1);
  }

  FakeDisk& disk;
  OpenFiles files{session, disk};
};

struct Computer {
  FakeStorage storage;
  FakeDisk disk;
  DesktopRun run{storage, disk};
};

using Texts = std::vector<std::string>;

TEST_CASE_METHOD(Computer, "Save writes in place with the file's line ends, and Undo back to it is no edit") {
  run.open("/a.turtle", "forward 1\r\n");
  CHECK(!run.unsaved());
  run.type("forward 2\nleft 3\n");
  CHECK(run.unsaved());
  run.files.save();
  CHECK(disk.files["/a.turtle"] == "forward 2\r\nleft 3\r\n");
  CHECK((!disk.dialog && !run.unsaved()));

  run.type("forward 4\n");
  run.session.workspace.document().undo();
  run.frames(1);
  CHECK(!run.unsaved());
}

TEST_CASE_METHOD(Computer, "Save leaves an unedited file's encoding alone, and a failure loses nothing") {
  run.open("/a.turtle", "forward 1 # caf\xE9\n");
  run.files.save();
  CHECK(disk.files["/a.turtle"] == "forward 1 # caf\xE9\n");

  run.type("forward 2");
  disk.readOnly = true;
  run.files.save();
  CHECK(run.lastNotice().message == "Cannot save 'a.turtle': the disk is read-only");
  CHECK(run.unsaved());
  run.answer(true);
  disk.choose("/b.turtle");
  disk.readOnly = false;
  run.files.saveAs();
  disk.choose("/b.turtle");
  CHECK(run.session.notices.items().size() == 1);
  CHECK(disk.files["/b.turtle"] == "forward 2");
}

TEST_CASE_METHOD(Computer, "Save as moves the program to its new file, and a copy does not") {
  run.type("forward 1");
  run.files.save();
  disk.choose("");
  CHECK(run.unsaved());
  run.files.save();
  disk.choose("/new/żółw.turtle");
  CHECK(run.session.workspace.current().draft.name == "żółw.turtle");

  run.type("forward 2");
  saveSource(run.session, /*raw=*/false);
  CHECK(run.unsaved());
  run.files.saveAs();
  disk.choose("/other.turtle");
  run.type("forward 3");
  run.files.save();
  CHECK(disk.files ==
        std::map<std::string, std::string>{{"/new/żółw.turtle", "forward 1"}, {"/other.turtle", "forward 3"}});
  CHECK(readRecentFiles(run.host) == Texts{"/other.turtle", "/new/żółw.turtle"});
}

TEST_CASE_METHOD(Computer, "a program opened while the dialog is up is not taken for the saved one") {
  run.type("forward 1");
  run.files.saveAs();
  run.open("/b.turtle", "forward 2");
  disk.choose("/a.turtle");
  CHECK(disk.files["/a.turtle"] == "forward 1");
  CHECK(run.files.path() == "/b.turtle");
}

TEST_CASE_METHOD(Computer, "a raw file gets bytes, and never the text of a program with an error") {
  const std::string bytes = "\x12\x34\x28\x0a\x5f\xf0\xe0\x0f\x80\x14";
  run.open("/a.bin", bytes);
  const std::string text = run.text();
  run.type(text + "# mine\n");
  run.files.save();
  CHECK((disk.files["/a.bin"] == bytes && !run.unsaved()));

  run.type(text + "mvoe 1\n");
  run.files.save();
  CHECK(disk.suggested == "a.txt");
  disk.choose("/a.bin");
  CHECK((disk.files["/a.bin"] == bytes && run.lastNotice().isError));

  run.type(text);
  for (const char* path : {"/b.txt", "/c.BIN"}) {
    run.files.saveAs();
    disk.choose(path);
  }
  CHECK((disk.files["/b.txt"] == text && disk.files["/c.BIN"] == bytes));
}

TEST_CASE_METHOD(Computer, "after a restart, work is marked as it was, and still has its file") {
  run.open("/My\n%/Star.turtle", "forward 1");
  run.type("forward 2");
  DesktopRun second(storage, disk);
  CHECK((second.text() == "forward 2" && second.unsaved()));
  CHECK(second.session.workspace.unsavedBuffer() != nullptr);
  CHECK(second.session.workspace.current().draft.name == "Star.turtle");
  second.files.save();
  CHECK(disk.files["/My\n%/Star.turtle"] == "forward 2");

  storage.now += 1;
  DesktopRun third(storage, disk);
  CHECK((third.text() == "forward 2" && !third.unsaved()));
}

TEST_CASE("a draft of the first release opens whole, and counts as unsaved") {
  FakeStorage storage;
  storage.items["draft.1"] = "turtle-draft 1\nformat script\nname a.turtle\ntime 5\nedited 1\n\nforward 1\n";
  FakeDisk disk;
  DesktopRun run(storage, disk);
  CHECK((run.text() == "forward 1\n" && run.unsaved() && run.files.path().empty()));
}

TEST_CASE_METHOD(Computer, "a file that changes is reloaded with its breakpoints, and leaves no drafts behind") {
  run.open("/a.turtle", "forward 1\nleft 1\nforward 1\nleft 1\n");
  Document& document = run.session.workspace.document();
  document.toggleBreakpoint(2);
  document.toggleBreakpoint(4);
  run.changeOnDisk("forward 2\nleft 1\nleft 9\nforward 2\nleft 1\n");
  CHECK(document.breakpoints() == std::vector<uint32_t>{2, 5});
  CHECK(run.settledStep() == 5);

  for (const std::string text : {"", "é", "è", "è\n", "a\nè\n", "a\na\nè\n", "a\n", "\n", "left 1"}) {
    run.changeOnDisk(text);
    CHECK((run.text() == text && !run.unsaved()));
  }
  CHECK(run.draftTexts().empty());
}

TEST_CASE_METHOD(Computer, "saved work that another program overwrites stays as a draft, which can be opened") {
  run.open("/a.turtle", "forward 1");
  run.type("forward 2");
  run.files.save();
  run.changeOnDisk("forward 3");
  CHECK(run.text() == "forward 3");
  REQUIRE(run.draftTexts() == Texts{"forward 2"});
  openDraft(run.session, run.session.workspace.drafts().list().back());
  run.files.check();
  CHECK(run.text() == "forward 2");
}

TEST_CASE_METHOD(Computer, "with edits, a change on disk is asked about") {
  run.open("/a.turtle", "forward 1");
  run.type("forward 2");
  run.changeOnDisk("forward 3");
  CHECK((run.text() == "forward 2" && run.lastNotice().offer == "Reload"));

  SECTION("Reload takes the newest file, and keeps the edits as a draft") {
    run.changeOnDisk("forward 4");
    CHECK(run.session.notices.items().size() == 1);
    run.answer(true);
    CHECK((run.text() == "forward 4" && !run.unsaved() && run.draftTexts() == Texts{"forward 2"}));
  }
  SECTION("Keep my edits lets Save overwrite that version") {
    run.answer(false);
    run.files.check();
    CHECK((run.session.notices.items().empty() && run.unsaved()));
    run.files.save();
    CHECK(disk.files["/a.turtle"] == "forward 2");
  }
  SECTION("without an answer, Save asks for a name") {
    run.files.save();
    CHECK((disk.dialog && disk.files["/a.turtle"] == "forward 3"));
  }
  SECTION("the question goes if the file is put back") {
    run.changeOnDisk("forward 1");
    CHECK((run.session.notices.items().empty() && run.text() == "forward 2"));
  }
}

TEST_CASE_METHOD(Computer, "the text of a removed file is kept until the file is back") {
  run.open("/a.turtle", "forward 1");
  disk.files.clear();
  run.files.check();
  CHECK((run.unsaved() && run.draftTexts() == Texts{"forward 1"}));

  SECTION("written by another program") {
    run.changeOnDisk("forward 2");
    CHECK((run.text() == "forward 2" && !run.unsaved() && run.draftTexts().empty()));
  }
  SECTION("written by Save") {
    run.files.save();
    CHECK((disk.files["/a.turtle"] == "forward 1" && !run.unsaved()));
  }
}

TEST_CASE_METHOD(Computer, "a file that becomes a picture is neither loaded nor overwritten") {
  run.open("/a.turtle", "forward 1");
  run.changeOnDisk("\x89PNG\r\n\x1a\n");
  CHECK((run.text() == "forward 1" && run.lastNotice().isError));
  run.files.save();
  CHECK((disk.dialog && disk.files["/a.turtle"].starts_with("\x89PNG")));
}

TEST_CASE_METHOD(Computer, "the ten most recent files are kept, beside the site's address") {
  writeSiteAddress(run.host, "https://example.org/Turtle/");
  for (const int number : {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 3})
    noteRecentFile(run.host, "/" + std::to_string(number));
  forgetRecentFile(run.host, "/9");
  CHECK(readRecentFiles(run.host) == Texts{"/3", "/11", "/10", "/8", "/7", "/6", "/5", "/4", "/2"});
  CHECK(readSiteAddress(run.host) == "https://example.org/Turtle/");
}

TEST_CASE("a site's address is made from what people type") {
  const std::pair<const char*, const char*> cases[] = {
      {" ", ""},
      {"example.org", "https://example.org/"},
      {"example.org/v1.2", "https://example.org/v1.2/"},
      {"http://localhost:8000", "http://localhost:8000/"},
      {" https://example.org/t/index.html?a=1#format=vm ", "https://example.org/t/index.html"}};
  for (const auto& [typed, address] : cases) CHECK(*siteAddressFrom(typed) == address);
  for (const char* typed : {"https://", "ftp://a", "file:///a", "my site", "https://a/\"", "#code=1", "C:\\site"}) {
    CHECK(!siteAddressFrom(typed));
  }
}

TEST_CASE_METHOD(Computer, "a pasted link opens in the full playground, and other text does not") {
  run.type("forward 1");
  for (const char* text : {"", "forward 2", "#code=1", "https://example.org/?code=1", "https://example.org/#top",
                           "see https://example.org/#code=a"}) {
    CHECK(!openPastedLink(run.session, text));
  }
  CHECK(openPastedLink(run.session, "https://example.org/#format=script&len=99&code=left"));
  CHECK((run.text() == "forward 1" && run.lastNotice().message.find("cut off") != std::string::npos));

  CHECK(openPastedLink(run.session, "https://example.org/#format=vm&ui=canvas&readonly=1&code=exit\r\n"));
  CHECK((run.text() == "exit" && run.session.launch.editable() && run.draftTexts() == Texts{"forward 1"}));
  run.type("exit ; see ");
  CHECK(caretIsInComment(run.session.workspace));
}

}  // namespace
}  // namespace turtle::ui
