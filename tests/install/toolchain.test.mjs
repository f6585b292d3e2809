// Tests how the build finds Emscripten and fetches libraries, with repositories and tools that the test makes up.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { expectExit, root, workspace } from "../cli/harness.mjs";

const pinned = fs.readFileSync(path.join(root, "emsdk-version.txt"), "utf8").trim();

function place(space, name, contents) {
  fs.mkdirSync(path.dirname(space.at(name)), { recursive: true });
  fs.writeFileSync(space.at(name), contents, { mode: 0o755 });
}

/** Configures a project that has only `commands`. apt's only repositories are `sources`, and GitHub is a folder. */
function configure(space, commands, sources = "") {
  place(space, "sources.list", sources);
  place(space, "apt.conf", `Dir::Etc::sourcelist "${space.at("sources.list")}"; Dir::Etc::sourceparts "-"; Dir::State::lists "${space.at("lists")}";`);
  place(space, "gitconfig", `[url "file://${space.at("github")}/"]\ninsteadOf = https://github.com/\n[user]\nname = test\nemail = test@example.org`);
  Object.assign(space.env, { APT_CONFIG: space.at("apt.conf"), GIT_CONFIG_GLOBAL: space.at("gitconfig"), TURTLE_DEPS_DIR: space.at("deps") });
  place(space, "CMakeLists.txt", `cmake_minimum_required(VERSION 3.25)\nproject(Trial NONE)\ninclude(Fetch)\n${commands}`);
  const done = space.run("cmake", ["-B", "build", "-G", "Ninja", `-DCMAKE_MODULE_PATH=${root}/cmake`, "-DTURTLE_DEBIAN_SOURCES=ON"]);
  return { ...done, err: done.err.replace(/\s+/g, " ").trim() };
}

test("Debian's mirror comes before other vendors' repositories, whatever their order", (t) => {
  const lines = ["a stable", "b bookworm", "debian bookworm", "debian bookworm-updates", "c stable"].map((line) => `deb file:/${line} main\n`);
  for (const sources of [lines, [...lines].reverse()]) {
    const { err } = configure(workspace(t), 'turtle_list_debian_mirrors()\nmessage("${mirrors}")', sources.join(""));
    assert.match(err, /^file:\/debian\/;file:\/b\/;/);
  }
});

test("without Debian's sources a library comes from its repository, and without that the error says what to do", (t) => {
  const space = workspace(t);
  const library = (name, tag) => `turtle_dependency(${name} GITHUB some/one TAG ${tag} DEBIAN one/trixie SHA256 0)\n`;
  const vendor = `deb file:${space.at("vendor")} stable main\n`;
  expectExit(configure(space, library("one", "v1"), vendor), 1, /Could not fetch one\..* -DFETCHCONTENT_SOURCE_DIR_ONE=/);

  place(space, "github/some/one.git/file", "first");
  const git = "cd github/some/one.git && git init -q && git add file && git commit -qm 1 && git tag v1 && git rev-parse --short HEAD";
  const commit = expectExit(space.shell(`${git} && echo second > file && git commit -qam 2`), 0).out.trim();
  expectExit(configure(space, library("one", "v1") + library("two", commit), vendor), 0);
  assert.deepEqual(["one", "two"].map((name) => space.read(`deps/src/${name}/file`).toString()), ["first", "first"]);
});

test("the pinned Emscripten wins wherever it is, and otherwise the first that is new enough", (t) => {
  const space = workspace(t);
  const install = (folder, version) => {
    place(space, `${folder}/emcc`, "");
    place(space, `${folder}/emscripten-version.txt`, `"${version}-git"\n`);
  };
  const cmake = space.shell("command -v cmake").out.trim();
  const env = { HOME: space.folder, TURTLE_DEPS_DIR: space.at("deps"), PATH: ["old", "new"].map(space.at).join(":") };
  const chosen = (more) => space.run(cmake, ["-P", `${root}/cmake/ChooseEmscripten.cmake`], { env: { ...env, ...more } }).err.trim();

  install("old", "2.0.12");
  assert.equal(chosen(), "");
  install("new", "5.0.0");
  assert.equal(chosen(), `5.0.0 ${space.at("new/emcc")}`);
  install("sdk/upstream/emscripten", pinned);
  assert.equal(chosen({ EMSDK: space.at("sdk") }), `${pinned} ${space.at("sdk/upstream/emscripten/emcc")}`);
  assert.equal(chosen({ EMSDK: space.at("sdk"), TURTLE_EMCC: space.at("new/emcc") }), `5.0.0 ${space.at("new/emcc")}`);
});

test("on macOS, tools/setup asks Homebrew for what is missing", (t) => {
  const space = workspace(t);
  place(space, "path/uname", "#!/bin/sh\necho Darwin\n");
  expectExit(space.shell("for name in bash dirname getconf cmake; do ln -s $(command -v $name) path/; done"), 0);
  const setup = () => space.run(path.join(root, "tools/setup"), ["desktop"], { env: { PATH: space.at("path") } });
  expectExit(setup(), 1, /Install Homebrew.*: ninja harfbuzz/);
  place(space, "path/brew", '#!/bin/sh\necho "brew $*"\n');
  assert.match(expectExit(setup(), 0).out, /^brew install ninja harfbuzz$/m);
});
