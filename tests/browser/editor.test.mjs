// These tests cover the editor, with real keys and clicks.
import assert from "node:assert/strict";
import { test } from "node:test";

import { PHONE, until, useSite } from "./harness.mjs";

const site = useSite();

/** In points from the editor's corner: the first row's gutter, and its first word. */
const GUTTER = { x: 11, y: 18 };
const FIRST_WORD = { x: 70, y: 18 };

/** Loads a program, and leaves the caret at its start. */
async function edit(app, format, code) {
  await app.call("load", { format, code });
  await app.click("editor");
  await app.press("Control+Home");
}

const selected = (app) =>
  app.control("editor").evaluate((node) => node.value.slice(node.selectionStart, node.selectionEnd));
const selects = (app, text) => until(async () => (await selected(app)) === text);

test("the editor", async (t) => {
  const app = await site.open(t, { link: { format: "script", code: "left 1" } });

  await t.test("a program typed key by key comes out exactly", async () => {
    await edit(app, "script", "left 1");
    const program = "block side\n    repeat 2\n        forward 10\n    right 90\n\ncall side # ж\n";
    await app.enter(program);
    assert.equal(await app.code(), program);
  });

  await t.test("Enter indents a body, and Tab and Shift+Tab move lines", async () => {
    await edit(app, "script", "left 1");
    await app.enter("repeat 4\nforward 10\nright 90");
    assert.equal(await app.code(), "repeat 4\n  forward 10\n  right 90");
    await app.press("Shift+ArrowUp", "Shift+Tab");
    assert.equal(await app.code(), "repeat 4\nforward 10\nright 90");
    await app.press("Tab", "Tab");
    assert.equal(await app.code(), "repeat 4\n    forward 10\n    right 90");
  });

  await t.test("keys and the mouse select, and undo and redo retrace the edits", async () => {
    await edit(app, "script", "forward 100\nleft 90\n");
    await app.press("Control+Shift+ArrowRight");
    await selects(app, "forward");
    await app.type("backward");
    await app.press("End", "Control+Backspace");
    assert.equal(await app.code(), "backward \nleft 90\n");
    await app.press("Control+z", "Control+z");
    assert.equal(await app.code(), "forward 100\nleft 90\n");
    await app.press("Control+y");
    assert.equal(await app.code(), "backward 100\nleft 90\n");

    const word = await app.pointOf("editor", FIRST_WORD);
    await app.page.mouse.dblclick(word.x, word.y);
    await selects(app, "backward");
    await app.page.mouse.move(word.x + 200, word.y);
    await app.page.mouse.down();
    await app.page.mouse.move(word.x + 200, word.y + 200, { steps: 3 });
    await app.page.mouse.up();
    await selects(app, "\nleft 90\n");
  });

  await t.test("Ctrl+/ comments in the language's own way, and Alt+Down moves a line", async () => {
    await edit(app, "vm", "inc r1\nexit");
    await app.press("Control+/");
    assert.equal(await app.code(), "; inc r1\nexit");
    await app.press("Control+/", "Alt+ArrowDown");
    assert.equal(await app.code(), "exit\ninc r1");
  });

  await t.test("find counts and steps, and replacing all is undone at once", async () => {
    const code = "left 1\nLeft 2\nleft 3";
    await edit(app, "script", code);
    await app.press("Control+h");
    await app.type("left");
    await app.says(/1 of 3/);
    await app.press("Enter");
    await app.says(/2 of 3/);
    await app.click("find-replacement");
    await app.type("right");
    await app.press("Enter");
    assert.equal(await app.code(), "left 1\nright 2\nleft 3");
    await app.click("find-replace-all");
    await app.says(/2 replaced/);
    assert.equal(await app.code(), "right 1\nright 2\nright 3");
    await app.press("Escape");
    await until(async () => (await app.focused()) === "editor");
    await app.press("Control+z", "Control+z");
    assert.equal(await app.code(), code);
  });

  await t.test("Tab accepts a suggestion, and Enter only one that was chosen", async () => {
    await edit(app, "script", "left 1");
    await app.enter("forw");
    await app.press("Tab");
    await app.type(" 5\nback\nsetcol");
    await app.press("ArrowDown", "Enter");
    assert.equal(await app.code(), "forward 5\nback\nsetcolorhex");
  });

  await t.test("a breakpoint set in the gutter follows its line", async () => {
    await edit(app, "script", "forward 1\nforward 2\nforward 3\n");
    await app.click("editor", GUTTER);
    await app.press("Control+Home");
    await app.press("Enter", "ArrowUp");
    await app.type("left 1\nleft 2");
    await app.state();
    await app.press("F8");
    const state = await app.stateWhere(({ finished, playing }) => !finished && !playing);
    assert.equal(state.step, 2);
  });

  await t.test("resting on a hex value tells how it decodes", async () => {
    await edit(app, "hex", "C050002000");
    const value = await app.pointOf("editor", { ...FIRST_WORD, x: 84 });
    await app.page.mouse.move(value.x, value.y);
    await app.says(/80 × 128 \+ 0 − 8192 = 2048/);
  });

  await t.test("the bit inspector flips a bit by mouse and by keyboard", async () => {
    await edit(app, "binary", "4001\n");
    await app.click("tab-bits");
    await app.click("bit-14");
    await app.stateWhere(({ code }) => code === "4003\n");
    await app.control("bit-15").focus();
    await app.press("Space");
    await app.stateWhere(({ code }) => code === "4002\n");
  });

  await t.test("the end of a 100,000-line program can be edited", async () => {
    await edit(app, "script", "left 1");
    const code = "left 1\n".repeat(100_000);
    await app.call("load", { format: "script", code });
    await app.press("Control+End");
    await app.type("forward 5");
    assert.ok((await app.code()) === `${code}forward 5`);
  });
});

test("a read-only program can be selected but not changed", async (t) => {
  const app = await site.open(t, { link: { format: "script", code: "forward 100", readonly: 1 } });
  await app.click("editor");
  await app.press("Home", "Shift+End", "Delete", "Control+/");
  await app.type("x");
  await selects(app, "forward 100");
  assert.equal(await app.code(), "forward 100");
});

test("a finger selects a word by holding it", async (t) => {
  const app = await site.open(t, { link: { format: "script", code: "forward 100\n", autoplay: 0 }, ...PHONE });
  const touch = await app.page.context().newCDPSession(app.page);
  const word = await app.pointOf("editor", FIRST_WORD);
  await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [word] });
  await selects(app, "forward");
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await app.says(/forward DISTANCE/);
});
