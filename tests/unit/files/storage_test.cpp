// Tests Storage and the splitting of paths.
#include "shell/files/storage.hpp"

#include <unistd.h>

#include <catch2/catch_test_macros.hpp>
#include <cstdlib>
#include <filesystem>

#include "shell/files/files.hpp"

namespace turtle::files {
namespace {

struct TemporaryFolder {
  TemporaryFolder() { REQUIRE(mkdtemp(path.data()) != nullptr); }
  ~TemporaryFolder() { std::filesystem::remove_all(path); }

  std::string path = std::filesystem::temp_directory_path() / "turtle-test-XXXXXX";
};

TEST_CASE("storage keeps values by key, in a private folder") {
  const TemporaryFolder folder;
  const Storage storage(folder.path + "/state/turtle");
  CHECK(storage.keys().empty());
  CHECK(!storage.read("draft.vm"));

  const std::string value("a\0b", 3);
  CHECK(!storage.write("draft.vm", "old"));
  CHECK(!storage.write("draft.vm", value));
  CHECK(!storage.write("empty", ""));
  CHECK(Storage(folder.path + "/state/turtle").read("draft.vm") == value);
  CHECK(storage.read("empty") == "");
  CHECK(storage.keys() == std::vector<std::string>{"draft.vm", "empty"});
  CHECK(std::filesystem::status(folder.path + "/state/turtle").permissions() == std::filesystem::perms::owner_all);

  storage.erase("draft.vm");
  CHECK(storage.keys() == std::vector<std::string>{"empty"});
}

TEST_CASE("storage refuses keys that leave its folder, and says when it cannot write") {
  const TemporaryFolder folder;
  for (const char* key : {"../a", "a/b", "..", ".hidden", ""}) CHECK(Storage(folder.path + "/s").write(key, "x"));
  CHECK(std::filesystem::is_empty(folder.path));

  CHECK(!writeFile(folder.path + "/file", ""));
  CHECK(Storage(folder.path + "/file").write("a", "x").value_or(Failure()).message.starts_with("cannot write"));
  CHECK(Storage("").write("a", "x"));
}

TEST_CASE("a path comes apart at its last slash and its name's last dot") {
  CHECK(folderOf("a.d/b") == "a.d/");
  CHECK(folderOf("b").empty());
  CHECK(nameOf("/a/b.c") == "b.c");
  CHECK(extensionOf("a/b.tar.gz") == ".gz");
  CHECK(extensionOf("a.d/b").empty());
  CHECK(extensionOf("a/.profile").empty());
}

}  // namespace
}  // namespace turtle::files
