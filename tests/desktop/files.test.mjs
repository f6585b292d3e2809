// Tests how the desktop program keeps a program and its file in step, and its links.
import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { square } from "../cli/harness.mjs";
import { editor, setUp, standIn, until } from "./harness.mjs";

const share = [925, 24];
const reloadButton = [374, 494];

test("Save writes in place, Save as moves on, and both files are recent", async (t) => {
  const { desktop, read, saved } = await setUp(t);
  let window = await desktop.start(["a.turtle"]);
  window.click(...editor);
  window.type("# one");
  await window.untilTitle(/^a\.turtle •/);
  window.keys("ctrl+s");
  await window.untilTitle(/^a\.turtle –/);
  assert.equal(read("a.turtle").toString(), `${square}# one`);

  window.type(" two");
  assert.equal((await saved(window, "ctrl+alt+s", "b.turtle")).toString(), `${square}# one two`);
  await window.untilTitle(/^b\.turtle –/);
  window.keys("ctrl+q");
  assert.equal(await window.untilExit(), 0);

  window = await desktop.start();
  await window.untilTitle(/^b\.turtle –/);
  window.keys("ctrl+r");
  await window.untilIdle();
  window.keys("Tab", "Tab", "Tab", "Return");
  await window.untilTitle(/^a\.turtle –/);
  await window.untilText(`${square}# one`);
});

test("a file is reloaded when it is rewritten or replaced, and asked about when there are edits", async (t) => {
  const { desktop, at, read } = await setUp(t);
  const window = await desktop.start(["a.turtle"]);
  fs.writeFileSync(at("a.turtle"), "forward 1\n");
  await window.untilText("forward 1\n");
  fs.writeFileSync(at("new"), "forward 2\n");
  fs.renameSync(at("new"), at("a.turtle"));
  await window.untilText("forward 2\n");

  window.type("forward 3");
  await window.untilTitle(/•/);
  fs.writeFileSync(at("a.turtle"), "forward 4\n");
  await window.untilIdle(1500);
  await window.untilText("forward 3");
  window.click(...reloadButton);
  await window.untilText("forward 4\n");
  assert.ok(desktop.stored("forward 3"));
  assert.equal(read("a.turtle").toString(), "forward 4\n");
});

test("a raw file opened through the dialog is saved with the same bytes", async (t) => {
  const bytes = Buffer.from("1234280a5ff0e00f8014", "hex");
  const { desktop, saved } = await setUp(t, { "a.turtle": square, "line.bin": bytes });
  const window = await desktop.start(["a.turtle"]);
  window.keys("ctrl+o");
  await window.chooseFile("line.bin");
  await window.untilTitle(/^line\.bin/);
  assert.ok((await saved(window, "ctrl+alt+s", "again.bin")).equals(bytes));
});

test("-f and --set apply to the file, and a link opens its program", async (t) => {
  const { desktop, saved, rendered, turtle } = await setUp(t, { "a.json": square });
  const flags = ["a.json", "-f", "script", "--set", "size=64x48"];
  for (const [name, args] of [["file.bmp", flags], ["link.bmp", [turtle("link", ...flags).out.trim()]]]) {
    const window = await desktop.start(args);
    assert.ok((await saved(window, "ctrl+shift+s", name)).equals(rendered(...flags)));
    window.keys("ctrl+q");
    assert.equal(await window.untilExit(), 0);
  }
});

test("closing asks about unsaved work", async (t) => {
  const { desktop, read } = await setUp(t);
  const window = await desktop.start(["a.turtle"]);
  window.click(...editor);
  window.type("# mine");
  await window.untilTitle(/•/);
  for (const chord of ["ctrl+q", "Escape", "ctrl+q"]) {
    window.keys(chord);
    await window.untilIdle();
  }
  assert.ok(window.running());
  window.keys("Return");
  assert.equal(await window.untilExit(), 0);
  assert.equal(read("a.turtle").toString(), `${square}# mine`);
});

test("drafts survive SIGTERM and SIGKILL, and are still marked unsaved", async (t) => {
  const { desktop } = await setUp(t);
  let window = await desktop.start(["a.turtle"]);
  let expected = square;
  for (const signal of ["SIGTERM", "SIGKILL"]) {
    window.click(...editor);
    window.type(`#${signal}`);
    expected += `#${signal}`;
    if (signal === "SIGKILL") await until("the draft", () => desktop.stored(signal));
    window.child.kill(signal);
    assert.equal(await window.untilExit(), signal === "SIGTERM" ? 0 : null);

    window = await desktop.start();
    await window.untilTitle(/^a\.turtle •/);
    await window.untilText(expected);
  }
});

test("kdialog serves where there is no zenity, and no shell sees a file name", async (t) => {
  const name = "$(touch oops) 'a'.turtle";
  const { desktop, at, read, names } = await setUp(t, { [name]: square });
  const env = standIn(at, "kdialog", 'printf "%s\\n" "$@" > arguments; echo copy.turtle', { alone: true });
  const window = await desktop.start([name], { env });
  window.keys("ctrl+alt+s");
  await until("the copy", () => names().includes("copy.turtle"));
  assert.equal(read("copy.turtle").toString(), square);
  assert.match(read("arguments").toString(), /--getsavefilename\n\/.*\/\$\(touch oops\) 'a'\.turtle\n$/);
  assert.ok(!names().includes("oops"));
});

test("a pasted link opens, and Share makes links to the site that is typed in", async (t) => {
  const { desktop, turtle } = await setUp(t, { "a.turtle": square, "b.psm": "exit\n" });
  let window = await desktop.start(["a.turtle"]);
  await desktop.setClipboard(turtle("link", "b.psm", "--base", "https://example.org/", "--ui", "canvas").out);
  window.keys("ctrl+v");
  await window.untilTitle(/^vm/);
  await window.untilText("exit\n");

  window.click(...share);
  await window.untilIdle();
  window.keys("Tab", "Tab", "Tab", "Tab");
  window.type("example.net/turtle\n");
  await until("the stored address", () => desktop.stored("https://example.net/turtle/"));
  window.keys("ctrl+q");
  await window.untilExit();

  window = await desktop.start(["b.psm"]);
  window.click(...share);
  await window.untilIdle();
  window.keys("Tab", "Tab", "Tab", "Return");
  const link = turtle("link", "b.psm", "--base", "https://example.net/turtle/").out.trim();
  await until("the link", () => desktop.clipboard() === link);
});
