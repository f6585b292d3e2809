// Tries the Windows zip under Wine. with_wine runs this, and the command line's own tests.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";

import { unzipSync } from "fflate";

import { writeTree } from "../../tools/site/files.js";
import { expectExit, nativeBin, root, square, workspace } from "../cli/harness.mjs";
import { editor, openDesktop, until } from "../desktop/harness.mjs";
import { assertSameBytes } from "./same_bytes.mjs";

const build = path.join(root, "build/windows");
const SYSTEM_LIBRARIES = /^(advapi32|comdlg32|dwmapi|gdi32|imm32|kernel32|msvcrt|ole32|oleaut32|setupapi|shell32|user32|version|winmm)\.dll$/i;

function unpack(space) {
  const zip = fs.readdirSync(build).find((name) => name.endsWith(".zip"));
  const entries = Object.entries(unzipSync(fs.readFileSync(path.join(build, zip)))).filter(([name]) => !name.endsWith("/"));
  writeTree(space.at("программы"), new Map(entries.map(([name, bytes]) => [name.replace(/^[^/]*\//, ""), bytes])));
  return (name) => space.at(`программы/${name}`);
}

test("every example gives the same bytes on Windows", (t) => assertSameBytes(t, ["turtle"]));

test("the zip needs only Windows' own libraries, and the window has an icon, no console and its own scaling", (t) => {
  const space = workspace(t);
  const unpacked = unpack(space);
  for (const name of ["site/index.html", "examples/vm/gallery.tsv", "licenses.txt"]) assert.ok(fs.existsSync(unpacked(name)), name);
  for (const [name, subsystem] of [["turtle.exe", "CUI"], ["turtle-playground.exe", "GUI"]]) {
    const { out } = expectExit(space.run("x86_64-w64-mingw32-objdump", ["-p", unpacked(name)]), 0);
    for (const [, library] of out.matchAll(/DLL Name: (.*)/g)) assert.match(library, SYSTEM_LIBRARIES);
    assert.match(out, new RegExp(`^Subsystem.*Windows ${subsystem}`, "m"));
    assert.match(out, /Entry: ID: 0x00000e,/, "an icon");
    assert.ok(fs.readFileSync(unpacked(name)).includes("PerMonitorV2"));
  }
});

test("backslashes, drives and NUL work, and a file in use is left whole", (t) => {
  const { turtle, run, at, read, names } = workspace(t, { "a.turtle": square, "held.bmp": "old" });
  fs.mkdirSync(at("v1.2"));
  fs.copyFileSync(at("a.turtle"), at("v1.2/plain"));
  expectExit(turtle("render", `Z:${at("v1.2/plain").replaceAll("/", "\\")}`, "-f", "script"), 0);
  assert.deepEqual(fs.readdirSync(at("v1.2")).sort(), ["plain", "plain.bmp"]);
  expectExit(turtle("render", "a.turtle", "-o", "NUL"), 0);
  expectExit(turtle("convert", "a.turtle", "--to", "script", "-o", ".\\A.TURTLE"), 2, /the input file itself/);

  // cmd keeps the file open for as long as the program runs.
  fs.writeFileSync(at("hold.bat"), `@Z:${build.replaceAll("/", "\\")}\\bin\\turtle.exe render a.turtle -o held.bmp < held.bmp\r\n`);
  expectExit(run("wine", ["cmd", "/c", "hold.bat"]), 2, /cannot write 'held.bmp': another program has it open/);
  assert.equal(read("held.bmp").toString(), "old");
  assert.deepEqual(names(), ["a.turtle", "held.bmp", "hold.bat", "v1.2"]);
});

test("the window opens a file, takes edits, saves it, downloads the BMP and keeps a draft, in the dark", async (t) => {
  const space = workspace(t, { "żółw.turtle": square.replaceAll("\n", "\r\n") });
  const { run, at, read, names } = space;
  const desktop = await openDesktop(space);
  // A Wine of its own, since one keeps to the display that it first used.
  Object.assign(space.env, { WINEPREFIX: at("wine"), SDL_VIDEODRIVER: "windows" });
  space.beforeRemoval.unshift(() => run("sh", ["-c", "wineserver --kill; wineserver --wait"]));
  const personalize = "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Themes\\Personalize";
  expectExit(run("sh", ["-c", 'wine reg add "$0" /v AppsUseLightTheme /t REG_DWORD /d 0 /f >/dev/null 2>&1', personalize]), 0);

  const window = await desktop.start([unpack(space)("turtle-playground.exe"), "żółw.turtle"], { program: "wine", playing: true });
  await window.untilTitle(/^żółw\.turtle –/);
  await until("the dark theme", () => desktop.brightnessAt(...editor) < 128);
  window.click(...editor);
  window.type("forward 30\n");
  await window.untilTitle(/•/);
  window.keys("ctrl+s");
  await window.untilTitle(/^żółw\.turtle –/);
  assert.equal(read("żółw.turtle").toString(), `${square}forward 30\n`.replaceAll("\n", "\r\n"));

  window.keys("ctrl+shift+s");
  await window.acceptDialog();
  await until("the picture", () => names().includes("żółw.bmp"));
  assert.ok(read("żółw.bmp").equals(run(path.join(nativeBin, "turtle"), ["render", "żółw.turtle", "-o", "-"]).bytes));
  expectExit(space.shell("grep -q 'forward 30' wine/drive_c/users/*/AppData/Roaming/'Turtle Playground'/draft.*"), 0);

  fs.writeFileSync(at("żółw.turtle"), "forward 5\r\n");
  await until("the reloaded file", () => space.shell("grep -qx 'forward 5' wine/drive_c/users/*/AppData/Roaming/Turtle*/draft.*").status === 0);
  window.keys("ctrl+q");
  assert.equal(await window.untilExit(), 0);
});
