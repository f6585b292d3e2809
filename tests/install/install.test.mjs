// Each way of installing gives programs and a library that work away from the checkout.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { expectExit, root, workspace } from "../cli/harness.mjs";
import { openDesktop } from "../desktop/harness.mjs";

const build = path.join(root, "build/native");

function tools(t) {
  const space = workspace(t, { "line.turtle": "forward 100" });
  const must = (program, ...args) => expectExit(space.run(program, args, { timeout: 3_600_000 }), 0);
  const picture = (turtle) => must(turtle, "render", "line.turtle", "-o", "-").bytes;
  return { ...space, must, picture };
}

function checkCommandLineAndLibrary({ at, must, picture }, prefix) {
  const expected = picture("turtle");
  assert.ok(picture(`${prefix}/bin/turtle`).equals(expected));

  fs.cpSync(path.join(root, "tests/install/consumer"), at("consumer"), { recursive: true });
  must("cmake", "-S", "consumer", "-B", "consumer/build", "-G", "Ninja", `-DCMAKE_PREFIX_PATH=${prefix}`);
  must("cmake", "--build", "consumer/build");
  assert.ok(must(at("consumer/build/consumer")).bytes.equals(expected));
  assert.ok(!fs.readFileSync(at("consumer/build/build.ninja"), "utf8").includes(root));
}

test("the Debian package holds everything, and it all works unpacked", async (t) => {
  const space = tools(t);
  const { at, must, names, read } = space;
  must("cpack", "--config", `${build}/CPackConfig.cmake`, "-B", space.folder);
  const deb = names().find((name) => name.endsWith(".deb"));
  assert.match(must("dpkg-deb", "--field", deb, "Depends").out, /libsdl2/);
  must("dpkg-deb", "--extract", deb, "unpacked");

  const shared = (name) => `unpacked/usr/share/${name}`;
  const expected = [
    "man/man1/turtle.1.gz",
    "man/man1/turtle-playground.1.gz",
    "icons/hicolor/scalable/apps/turtle-playground.svg",
    "mime/packages/turtle-playground.xml",
    "turtle-playground/examples/script/gallery.tsv",
  ];
  if (fs.existsSync(path.join(root, "build/web/site"))) expected.push("turtle-playground/site/index.html");
  for (const name of expected) assert.ok(read(shared(name)).length > 0, name);
  assert.match(read(shared("applications/turtle-playground.desktop")).toString(), /^Exec=turtle-playground %f$/m);
  const licences = read(shared("doc/turtle-playground/copyright")).toString();
  for (const name of ["fast_float", "RapidJSON", "zlib", "LodePNG", "cgif", "CLI11", "Dear ImGui", "Inter", "JetBrains Mono"]) {
    assert.ok(licences.includes(name), name);
  }

  checkCommandLineAndLibrary(space, at("unpacked/usr"));
  const desktop = await openDesktop(space);
  const window = await desktop.start(["line.turtle"], { program: at("unpacked/usr/bin/turtle-playground") });
  await window.untilTitle(/line/);
});

test("a clone builds and installs without SDL or Emscripten, and the prefix can be moved", (t) => {
  const space = tools(t);
  const { at, must } = space;
  // The libraries' sources that the checkout has already fetched.
  const [, sources] = fs.readFileSync(`${build}/CMakeCache.txt`, "utf8").match(/^TURTLE_DEPS_DIR:PATH=(.*)$/m);
  must("git", "clone", "--quiet", pathToFileURL(root).href, "clone");
  // Unoptimised, which builds sooner and must draw the same bytes.
  must("cmake", "-S", "clone", "--preset", "core", `-DTURTLE_DEPS_DIR=${sources}`, "-DCMAKE_BUILD_TYPE=None");
  must("cmake", "--build", "clone/build/core", "--parallel", process.env.TURTLE_JOBS ?? "2");
  must("cmake", "--install", "clone/build/core", "--prefix", at("first"));
  fs.rmSync(at("clone"), { recursive: true });
  fs.renameSync(at("first"), at("moved"));

  assert.deepEqual(fs.readdirSync(at("moved/bin")), ["turtle"]);
  assert.deepEqual(fs.readdirSync(at("moved/include/turtle")), ["turtle.hpp"]);
  assert.doesNotMatch(must("ldd", at("moved/bin/turtle")).out, /SDL/);
  checkCommandLineAndLibrary(space, at("moved"));
});
