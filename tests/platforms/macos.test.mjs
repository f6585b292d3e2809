// Tries the sources and the bundle for macOS on Linux, with stand-ins for the programs of macOS. It shows that they
// build with libc++ and make the right calls, and not that macOS accepts those.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { expectExit, root, square, workspace } from "../cli/harness.mjs";
import { editor, setUp, standIn, until } from "../desktop/harness.mjs";
import { assertSameBytes } from "./same_bytes.mjs";

const build = path.join(root, "build/like-macos");

test("the unit tests pass with libc++, and every example gives the same bytes", (t) => {
  const { status, out } = workspace(t).run("ctest", ["--test-dir", build, "--output-on-failure"]);
  assert.equal(status, 0, out);
  assertSameBytes(t, [path.join(build, "bin/turtle")]);
});

test("the bundle's program follows the dark mode, and Cmd+Option+S saves through osascript", async (t) => {
  const name = '-e "a" & (do shell script "x").turtle';
  const { desktop, at, read, run, names, folder } = await setUp(t, { [name]: square });
  expectExit(run("cmake", ["--install", build, "--prefix", at("prefix")]), 0);
  const contents = (file) => at(`prefix/Turtle Playground.app/Contents/${file}`);
  const readPlist = "import json, plistlib, sys; print(json.dumps(plistlib.load(open(sys.argv[1], 'rb'))))";
  const info = JSON.parse(expectExit(run("python3", ["-c", readPlist, contents("Info.plist")]), 0).out);
  assert.equal(fs.readFileSync(contents(`Resources/${info.CFBundleIconFile}`)).toString("latin1", 0, 4), "icns");

  standIn(at, "defaults", '[ "$3" = AppleInterfaceStyle ] && echo Dark');
  const env = standIn(at, "osascript", 'printf "%s\\0" "$@" > arguments; echo "$3copy.turtle"');
  const window = await desktop.start(["--", name], { program: contents(`MacOS/${info.CFBundleExecutable}`), env });
  await until("the dark theme", () => desktop.brightnessAt(...editor) < 128);
  window.keys("super+alt+s");
  await until("the copy", () => names().includes("copy.turtle"));
  assert.equal(read("copy.turtle").toString(), square);
  const [flag, script, ...given] = read("arguments").toString().split("\0");
  assert.deepEqual([flag, ...given], ["-e", `${folder}/`, name, "Save a file", ""]);
  assert.match(script, /choose file name/);
  assert.doesNotMatch(script, /shell/);
});
