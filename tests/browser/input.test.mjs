// These tests cover the clipboard, keyboard layouts, input methods and text fields.
import assert from "node:assert/strict";
import test from "node:test";

import { until, useSite } from "./harness.mjs";
import { EMPTY, RED_LINE, redPixels } from "./programs.mjs";

const site = useSite({ webgl: false });
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

const readClipboard = (app) => app.page.evaluate(() => navigator.clipboard.readText());
const writeClipboard = (app, text) => app.page.evaluate((words) => navigator.clipboard.writeText(words), text);
const textarea = (app) => app.control("editor").evaluate((n) => [n.value, n.selectionStart, n.selectionEnd]);

async function inEditor(t, options) {
  const app = await site.open(t, { link: EMPTY, ...options });
  await app.click("editor");
  return [app, await app.page.context().newCDPSession(app.page)];
}

test("copy, cut and paste use the system's clipboard", async (t) => {
  const [app] = await inEditor(t, CLIPBOARD);
  await writeClipboard(app, "forward 10\r\n# żółw 🐢 черепаха");
  await app.press("Control+v");
  assert.equal(await app.code(), "forward 10\n# żółw 🐢 черепаха");

  await app.press("Shift+Home", "Control+c");
  assert.equal(await readClipboard(app), "# żółw 🐢 черепаха");
  assert.deepEqual((await textarea(app)).slice(1), [11, 29]);
  await app.press("Control+Home", "Shift+End", "Control+x");
  assert.equal(await readClipboard(app), "forward 10");
  assert.equal(await app.code(), "\n# żółw 🐢 черепаха");
});

test("where the browser refuses the clipboard, the buttons say so, and copied text can still be pasted", async (t) => {
  const [app] = await inEditor(t, { link: RED_LINE });
  await app.page.evaluate(() => {
    navigator.clipboard.readText = navigator.clipboard.write = () => Promise.reject(new DOMException("", "NotAllowedError"));
  });
  const choose = async (place, item) => {
    await app.control(place).click({ button: "right", force: true });
    await app.click(item);
  };
  await choose("editor", "edit-paste");
  await app.says(/Paste with the keyboard/);
  await app.press("Control+a", "Control+x");
  await choose("editor", "edit-paste");
  await app.says(/last copied here was pasted/);
  assert.equal(await app.code(), RED_LINE.code);
  await choose("picture", "copy-picture");
  await app.says(/did not allow the picture to be copied/);
});

test("keys, pastes and clicks that come faster than frames keep their order", async (t) => {
  const [app, session] = await inEditor(t, CLIPBOARD);
  await writeClipboard(app, "P");
  await app.idle();
  const corner = await app.pointOf("editor", { x: 54, y: 14 });
  await app.page.evaluate(() => (window.requestAnimationFrame = () => 1));
  await app.type("# aab");
  await app.press("ArrowLeft", "ArrowLeft", "Control+v", "Backspace", "Control+v", "End");
  const keys = [..."xyzzy"].flatMap((key) => [
    { type: "keyDown", key, text: key },
    { type: "keyUp", key },
  ]);
  await Promise.all(keys.map((key) => session.send("Input.dispatchKeyEvent", key)));
  await app.page.mouse.click(corner.x, corner.y);
  await app.type("#");
  assert.equal(await app.code(), "## aPabxyzzy");
});

test("the frame after a key shows its picture", async (t) => {
  const [app] = await inEditor(t, { link: { ...RED_LINE, code: `${RED_LINE.code.slice(0, -3)}` } });
  await app.press("Control+End");
  assert.equal(redPixels(await app.screenshot({ id: "picture" })), 0);
  await app.page.evaluate(() => {
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (draw) => ((window.requestAnimationFrame = () => 1), request(draw));
  });
  const frames = await app.framesDrawn();
  await app.type("9");
  await until(async () => (await app.framesDrawn()) === frames + 1);
  await app.page.evaluate(() => (window.turtleMetrics.idle = true));
  assert.ok(redPixels(await app.screenshot({ id: "picture" })) > 500);
});

test("AltGr, dead keys and input methods type their characters", async (t) => {
  const [app, session] = await inEditor(t);
  const controlAndAlt = 3;
  // Windows reports AltGr as Ctrl and Alt.
  for (const [key, code] of [
    ["#", "Digit3"],
    ["[", "Digit8"],
    ["{", "Digit7"],
    ["ś", "KeyS"],
    ["ż", "KeyZ"],
  ]) {
    const seen = app.page.evaluate(
      () => new Promise((resolve) => addEventListener("keydown", (e) => resolve(e.defaultPrevented), { once: true })),
    );
    await app.page.evaluate(() => {});
    await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, code, modifiers: controlAndAlt });
    assert.equal(await seen, false, key);
    await session.send("Input.dispatchKeyEvent", { type: "char", key, text: key });
    await session.send("Input.dispatchKeyEvent", { type: "keyUp", key, code, modifiers: controlAndAlt });
  }
  const compose = (text) => session.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
  await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Dead", code: "Equal" });
  await compose("´");
  await session.send("Input.insertText", { text: "é" });
  await compose("か");
  await compose("かめ");
  assert.equal(await app.code(), "#[{śżé");
  await session.send("Input.insertText", { text: "亀" });
  await compose("x");
  await session.send("Input.imeSetComposition", { text: "", selectionStart: 0, selectionEnd: 0 });
  await app.type("!");
  assert.equal(await app.code(), "#[{śżé亀!");
});

test("shortcuts work on AZERTY and QWERTZ", async (t) => {
  const [app, session] = await inEditor(t, { link: RED_LINE });
  const [alt, control, shift] = [1, 2, 8];
  const press = async (key, code, modifiers) => {
    for (const type of ["rawKeyDown", "keyUp"]) await session.send("Input.dispatchKeyEvent", { type, key, code, modifiers });
  };
  for (const [key, code, modifiers, step] of [
    ["?", "KeyM", control | shift, 0],
    [".", "Comma", control | shift, 1],
    [";", "Comma", control, 2],
    [",", "KeyM", control, 1],
    ["Enter", "Enter", control | shift, 4],
    [";", "Comma", control | shift, 0],
    [":", "Period", control | shift, 4],
  ]) {
    await press(key, code, modifiers);
    await app.stateWhere((state) => state.step === step);
  }

  for (const comment of [
    ["/", "Period", control | shift],
    [":", "Period", control],
    ["/", "Digit7", control | shift],
  ]) {
    await press("a", "KeyQ", control);
    await press(...comment);
    assert.match(await app.code(), /^(#.*\n?){4}$/, comment.join());
    await press("z", "KeyW", control);
    assert.equal(await app.code(), RED_LINE.code);
  }

  await app.control("picture").focus();
  const view = async () => (await app.screenshot({ id: "picture" })).data;
  await press("à", "Digit0", 0);
  const fitted = await view();
  await press("-", "Digit6", 0);
  await press("@", "Digit0", control | alt);
  assert.ok(!fitted.equals(await view()));
  await press("0", "Digit0", shift);
  assert.ok(fitted.equals(await view()));

  const codeSize = () => app.page.evaluate(() => +/code-size (\d+)/.exec(localStorage["turtle-playground:settings"])[1]);
  await press("=", "Equal", alt);
  const size = await codeSize();
  await press("-", "Digit6", alt);
  assert.equal(await codeSize(), size - 1);
  await press("=", "Digit0", alt | shift);
  assert.equal(await codeSize(), size);

  for (const [key, code, modifiers, format] of [
    ["'", "Digit4", alt, "hex"],
    ["2", "Digit2", alt | shift, "ludus"],
    ["&", "Digit1", alt, "script"],
    ["#", "Digit3", control | alt, "script"],
  ]) {
    await press(key, code, modifiers);
    assert.equal((await app.state()).format, format);
  }
});

test("the browser keeps its shortcuts and its zoom", async (t) => {
  const [app] = await inEditor(t);
  await app.page.evaluate(() => {
    window.taken = [];
    addEventListener("keydown", (event) => event.defaultPrevented && window.taken.push(event.key));
    addEventListener("wheel", (event) => window.taken.push(`wheel ${event.defaultPrevented}`));
  });
  const zoom = ["Control+=", "Control+-", "Control+0"];
  await app.press(...zoom, "Control+l", "Control+r", "Control+t", "Control+w", "Control+Tab", "F5", "F11", "F12");
  await app.press("Alt+ArrowLeft", "Control+1", "Control+z");
  await app.page.keyboard.down("Control");
  await app.page.mouse.wheel(0, 10);
  await until(() => app.page.evaluate(() => window.taken.length >= 2));
  assert.deepEqual(await app.page.evaluate(() => window.taken), ["z", "wheel false"]);
});

test("Tab indents, and Escape then Tab leaves the editor", async (t) => {
  const [app] = await inEditor(t);
  await app.press("Tab");
  assert.match(await app.code(), /^ +$/);
  await app.press("Escape", "Tab");
  assert.equal(await app.focused(), "picture");
  await app.type("x");
  await app.press("Shift+Tab");
  assert.equal(await app.focused(), "editor");
  await app.type("#");
  assert.match(await app.code(), /^ +#$/);
});

test("on a Mac the shortcuts are on Cmd", async (t) => {
  const context = await site.profile(t);
  await context.addInitScript(() => Object.defineProperty(navigator, "platform", { value: "MacIntel" }));
  const [app] = await inEditor(t, { context });
  await app.type("# a");
  await app.press("Meta+a", "Delete");
  assert.equal(await app.code(), "");
  await app.press("Meta+z");
  assert.equal(await app.code(), "# a");
});

test("assistive tools read and set the text and the selection", async (t) => {
  const app = await site.open(t, { link: RED_LINE });
  assert.equal((await textarea(app))[0], RED_LINE.code);
  await app.page.getByRole("textbox", { name: "Program" }).fill("repeat 2\n    forward 1\nright 9");
  assert.equal((await app.state()).code, "repeat 2\n    forward 1\nright 9");

  await app.control("editor").evaluate((node) => node.setSelectionRange(7, 8));
  await app.type("5");
  assert.equal(await app.code(), "repeat 5\n    forward 1\nright 9");
  await app.control("editor").evaluate((node) => {
    node.value = "left 1\n";
    node.dispatchEvent(new Event("input", { bubbles: true }));
  });
  assert.equal(await app.code(), "left 1\n");
  await app.control("editor").fill("");
  assert.equal(await app.code(), "");
});

test("of a huge text the textarea holds the part around the caret, and edits land in the right place", async (t) => {
  const [app] = await inEditor(t);
  const code = Array.from({ length: 20_000 }, (_, n) => `# é${n}\n`).join("");
  await app.control("editor").fill(code);
  await app.press("Control+End", "ArrowUp");
  await app.type("#");
  const [held, caret] = await textarea(app);
  assert.ok(held.length < 20_000);
  assert.equal(held.slice(caret - 1), "## é19999\n");
  await app.page.evaluate(() => document.execCommand("forwardDelete"));
  assert.equal(await app.code(), code);
  await app.control("editor").fill("right 1");
  assert.equal(await app.code(), "right 1");
});

test("text fields take typing, editing keys and pastes, by mouse and by keyboard", async (t) => {
  const app = await site.open(t, { link: RED_LINE, ...CLIPBOARD });
  const options = async () => (await app.state()).options;
  await app.click("options");
  await app.click("option-size");
  await app.type("30x400");
  await app.press("Backspace", "Home", "Delete");
  await writeClipboard(app, "12");
  await app.press("Control+v");
  assert.deepEqual(await options(), { size: "120x40" });
  await app.press("Tab");
  await app.type("2");
  assert.deepEqual(await options(), { scale: "2", size: "120x40" });
  await app.control("option-size").fill("50x60");
  assert.equal((await options()).size, "50x60");
  await app.press("Escape");

  await app.click("editor");
  await app.press("Control+Home", "Control+f");
  await app.type("forward");
  assert.equal(await app.control("find").inputValue(), "forward");
  await app.press("Enter", "Escape");
  await app.type("backward");
  assert.equal(await app.code(), RED_LINE.code.replace("forward", "backward"));
});
