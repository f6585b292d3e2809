// Tests the desktop program as a user would, with keys, clicks and file dialogs.
import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { expectExit, square, workspace } from "../cli/harness.mjs";
import { editor, setUp, standIn, until } from "./harness.mjs";

const drafts = [840, 24];
const downloadMenu = [1140, 24];
const corner = "movi tx,20\nmovi ty,20\npendown\nmovi r1,60\nfwd r1\nmovi tr,90\nfwd r1\nexit\n";

test("choose a language, type, step, play and save: the BMP is the command line's", async (t) => {
  const { desktop, saved, rendered } = await setUp(t, { "corner.psm": corner });
  const window = await desktop.start([], { playing: true });
  window.keys("alt+3");
  await window.untilTitle(/^(vm|.*\.psm)/);
  window.click(...editor);
  window.keys("ctrl+a");
  window.type(corner);
  await window.untilIdle();

  window.keys(...Array(6).fill("ctrl+period"), "ctrl+comma");
  await window.untilIdle();
  assert.ok((await saved(window, "ctrl+shift+s", "step.bmp")).equals(rendered("corner.psm", "--step", "5")));
  window.keys("ctrl+Return");
  await window.untilIdle(1000);
  assert.ok((await saved(window, "ctrl+shift+s", "end.bmp")).equals(rendered("corner.psm")));
  assert.equal((await saved(window, "ctrl+s", "typed.psm")).toString(), corner);
});

test("the toolbar, a dialog and its text field work by keyboard alone", async (t) => {
  const { desktop, saved, rendered } = await setUp(t);
  const window = await desktop.start(["a.turtle"]);
  window.keys("Tab", "Tab", "Tab", "Return", "Tab", "Tab");
  window.type("64x48\n");
  window.keys("Escape");
  await window.untilIdle();
  assert.ok((await saved(window, "ctrl+shift+s", "a.bmp")).equals(rendered("a.turtle", "--set", "size=64x48")));
  window.keys("shift+Tab", "shift+Tab", "Down");
  await window.untilTitle(/^(ludus|.*\.json)/);
});

test("the editor copies to and pastes from other programs", async (t) => {
  const { desktop } = await setUp(t);
  const window = await desktop.start(["a.turtle"]);
  window.click(...editor);
  window.keys("ctrl+a", "ctrl+x");
  await until("the cut text", () => desktop.clipboard() === square);

  await desktop.setClipboard("forward 7 # żółw\r\n");
  window.keys("ctrl+v");
  await until("the pasted draft", () => desktop.stored("żółw"));
  window.keys("ctrl+a", "ctrl+c");
  await until("the copied text", () => desktop.clipboard() === "forward 7 # żółw\n");
});

test("shortcuts work on AZERTY and QWERTZ, and AltGr types its character", async (t) => {
  const { desktop, run, saved, rendered } = await setUp(t);
  // X's codes for places on the keyboard, named as on QWERTY.
  const at = { 1: 10, 3: 12, 4: 13, 6: 15, 7: 16, 0: 19, equal: 21, q: 24, w: 25, y: 29, a: 38, m: 58, comma: 59, period: 60 };
  const [ctrl, shift, alt, altGr] = [37, 50, 64, 108];
  const chord = (...codes) => codes.join("+");
  const holds = (window, selectAll, text) =>
    until(text, () => (window.keys(chord(ctrl, selectAll), "ctrl+c"), desktop.clipboard() === text));

  expectExit(run("setxkbmap", ["fr"]), 0);
  let window = await desktop.start(["a.turtle"]);
  window.click(...editor);
  window.keys(chord(ctrl, shift, at.m), chord(ctrl, shift, at.comma), chord(ctrl, at.comma), chord(ctrl, at.comma));
  window.keys(chord(ctrl, at.m));
  await window.untilIdle();
  assert.ok((await saved(window, "ctrl+shift+s", "step.bmp")).equals(rendered("a.turtle", "--step", "2")));
  window.keys(chord(alt, at.equal), chord(alt, at[6]), chord(alt, at[6]));
  await until("smaller text", () => desktop.stored("code-size 13"));
  window.keys(chord(alt, shift, at[3]));
  await window.untilTitle(/\.psm/);
  window.keys(chord(alt, at[1]));
  await holds(window, at.q, square);
  window.keys(chord(altGr, at[3]), chord(altGr, at[4]));
  await holds(window, at.q, "#{");
  window.keys(chord(ctrl, shift, at.period));
  await holds(window, at.q, "{");
  window.keys(chord(ctrl, at.w));
  await holds(window, at.q, "#{");
  window.child.kill();
  await window.untilExit();

  expectExit(run("setxkbmap", ["de"]), 0);
  window = await desktop.start();
  window.click(...editor);
  window.keys(chord(alt, shift, at[0]), chord(ctrl, shift, at[7]));
  await holds(window, at.a, "{");
  assert.ok(desktop.stored("code-size 14"));
  window.keys(chord(ctrl, at.y));
  await holds(window, at.a, "#{");
});

test("on Russian and Greek layouts, shortcuts go by the keys' places", async (t) => {
  const { desktop, run, read, at } = await setUp(t);
  const [ctrl, q, a, s, z, c, slash] = [37, 24, 38, 39, 52, 54, 61];
  for (const [layout, letter] of [["ru", "ф"], ["gr", "α"]]) {
    fs.writeFileSync(at("a.turtle"), "");
    expectExit(run("setxkbmap", [layout]), 0);
    const window = await desktop.start(["a.turtle"]);
    const command = (...keys) => window.keys(...keys.map((key) => `${ctrl}+${key}`));
    window.click(...editor);
    window.keys(a);
    command(slash, s);
    await until("the saved comment", () => read("a.turtle").toString() === `# ${letter}`);
    command(z, a, c);
    await until("the undone text", () => desktop.clipboard() === letter);
    command(s, q);
    assert.equal(await window.untilExit(), 0);
  }
});

test("the scale follows the desktop's setting, also when that changes", async (t) => {
  const { desktop, run } = await setUp(t);
  const setDpi = (dpi) => expectExit(run("xprop", ["-root", "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", `Xft.dpi:\t${dpi}\n`]), 0);
  // The toolbar's lower border is its first row of another colour.
  const toolbarHeight = () => [...Array(200).keys()].find((y) => desktop.brightnessAt(2, y) !== desktop.brightnessAt(2, 0)) + 1;
  const near = (height) => until(`a toolbar ${height} high`, () => Math.abs(toolbarHeight() - height) <= 2);
  setDpi(192);
  const window = await desktop.start(["a.turtle"]);
  await near(96);
  setDpi(120);
  window.refocus();
  await near(60);
});

test("Copy picture puts the PNG on the clipboard, through xclip or wl-copy", async (t) => {
  const { desktop, rendered, at, read, names } = await setUp(t);
  const png = rendered("a.turtle", "--type", "png");
  const wayland = { ...standIn(at, "wl-copy", '[ "$2" = image/png ] && cat > copied'), WAYLAND_DISPLAY: "none" };
  for (const [env, copied] of [
    [{}, () => desktop.clipboardPicture()],
    [wayland, () => names().includes("copied") && read("copied")],
  ]) {
    const window = await desktop.start(["a.turtle"], { env });
    window.click(...downloadMenu);
    await window.untilIdle();
    window.keys(...Array(5).fill("Down"), "Return");
    await until("the picture", () => copied() && png.equals(copied()));
    window.child.kill();
    await window.untilExit();
  }
});

test("the editor's menu pastes, and the draft is renamed by keyboard", async (t) => {
  const { desktop } = await setUp(t);
  const window = await desktop.start(["a.turtle"]);
  await desktop.setClipboard("# 乌龟 🐢");
  window.click(...editor, 3);
  await window.untilIdle();
  window.click(editor[0] + 40, editor[1] + 85);
  await until("the pasted draft", () => desktop.stored("# 乌龟 🐢"));

  window.click(...drafts);
  await window.untilIdle();
  window.keys("Tab", "Tab", "Tab", "Return");
  await window.untilIdle();
  window.type("my house\n");
  await window.untilTitle(/^my house\.turtle/);
});

test("an idle window is never woken, and an endless program does not hold it", async (t) => {
  const { desktop } = await setUp(t);
  const window = await desktop.start(["a.turtle"]);
  window.click(...editor);
  await window.untilIdle(3000);

  window.type("repeat 1e18\narc 1e15 100\n# alive");
  await until("the draft", () => desktop.stored("# alive"));
  window.keys("ctrl+a", "Delete");
  await window.untilIdle();
});

test("the window follows the desktop's dark preference", async (t) => {
  const { desktop, at } = await setUp(t);
  for (const scheme of ["prefer-dark", "default"]) {
    const env = standIn(at, "gsettings", `echo "org.gnome.desktop.interface color-scheme '${scheme}'"`);
    const window = await desktop.start(["a.turtle"], { env });
    await until(`the ${scheme} theme`, () => desktop.brightnessAt(...editor) < 128 === (scheme === "prefer-dark"));
    window.child.kill();
    await window.untilExit();
  }
});

test("mistakes in the arguments reach the terminal before any window", (t) => {
  const { run, env } = workspace(t, { "a.turtle": square });
  Object.assign(env, { DISPLAY: "", WAYLAND_DISPLAY: "" });
  const playground = (...args) => run("turtle-playground", args);
  assert.match(expectExit(playground("--help"), 0).out, /Usage: turtle-playground/);
  assert.match(expectExit(playground("--version"), 0).out, /^turtle-playground \d/);
  expectExit(playground("missing.turtle"), 2, /cannot read 'missing.turtle'/);
  expectExit(playground("--frobnicate"), 2, /unknown option '--frobnicate'/);
  expectExit(playground("-f", "logo"), 2, /'logo'/);
  expectExit(playground("a.turtle", "--set", "layout=v2"), 2, /'layout'/);
  expectExit(playground("index.html#len=9&code=forw"), 2, /cut off/);
  expectExit(playground("a.turtle"), 2, /no display/);
});
