// These tests cover touch gestures and soft keyboards.
import assert from "node:assert/strict";
import test from "node:test";

import { PHONE, until, useSite } from "./harness.mjs";
import { EMPTY, RED_LINE, redPixels } from "./programs.mjs";
import { swipe } from "./touch.mjs";

const site = useSite({ webgl: false });
const phone = { ...PHONE, deviceScaleFactor: 1 };

test("a tap on the editor focuses a real textarea, a soft keyboard edits, and a tap elsewhere lets go", async (t) => {
  const app = await site.open(t, { link: EMPTY, ...phone });
  assert.equal(await app.focused(), undefined);
  await app.control("editor").tap();
  assert.equal(await app.page.evaluate(() => document.activeElement.tagName), "TEXTAREA");

  // A soft keyboard sends no keys: it composes words, and edits the text around the caret.
  const session = await app.page.context().newCDPSession(app.page);
  const compose = (text, more) =>
    session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length, ...more });
  await compose("forwards");
  await session.send("Input.insertText", { text: "forwards" });
  await compose("forward", { replacementStart: 0, replacementEnd: 8 });
  await session.send("Input.insertText", { text: "forward" });
  await session.send("Input.insertText", { text: " " });
  await session.send("Input.insertText", { text: "77" });
  await app.page.evaluate(() => document.execCommand("delete"));
  assert.equal(await app.code(), "forward 7");

  await app.page.setViewportSize({ width: 390, height: 420 });
  await app.idle();
  const editor = await app.control("editor").boundingBox();
  assert.ok(editor.height >= 100 && editor.y + editor.height <= 420);
  assert.equal(await app.focused(), "editor");

  await compose("5");
  await app.control("step").tap();
  const { code, step } = await app.state();
  assert.deepEqual([code, step], ["forward 75", 1]);
  assert.notEqual(await app.focused(), "editor");
});

test("two fingers zoom the picture, and one drags it", async (t) => {
  const app = await site.open(t, { link: RED_LINE, ...phone });
  const red = async () => redPixels(await app.screenshot({ id: "picture" }));
  const fitted = await red();
  const { x, y } = await app.pointOf("picture");
  await swipe(
    app.page,
    [
      { x: x - 80, y },
      { x: x + 80, y },
    ],
    [
      { x: 40, y: 0 },
      { x: -40, y: 0 },
    ],
  );
  const halved = await red();
  assert.ok(halved > fitted / 8 && halved < fitted / 3, `${halved} of ${fitted}`);

  const isRed = async (dy) => (await app.screenshot()).at(Math.round(x), Math.round(y + dy)).join() === "255,0,0";
  assert.deepEqual([await isRed(0), await isRed(60)], [true, false]);
  await swipe(app.page, [{ x, y }], [{ x: 0, y: 60 }]);
  assert.deepEqual([await isRed(0), await isRed(60)], [false, true]);
  assert.equal(await app.page.evaluate(() => visualViewport.scale), 1);
});

test("a finger drags the timeline and scrolls a dialog", async (t) => {
  const app = await site.open(t, { link: RED_LINE, ...phone, viewport: { width: 390, height: 480 } });
  await swipe(app.page, [await app.pointOf("timeline")], [{ x: -180, y: 0 }]);
  await app.stateWhere(({ step }) => step === 0);

  await app.control("more").tap();
  await app.idle();
  const last = app.page.getByRole("dialog").getByRole("button").last();
  const before = (await last.boundingBox()).y;
  await swipe(app.page, [await app.pointOf("sheet-more")], [{ x: 0, y: -100 }]);
  await until(async () => (await last.boundingBox()).y < before);
});

test("touch targets are finger-sized", async (t) => {
  const app = await site.open(t, { link: RED_LINE, ...phone });
  await app.idle();
  const small = await app.frame.$$eval("button, select, input[type=range]", (nodes) =>
    nodes
      .filter(({ offsetWidth, offsetHeight }) => Math.min(offsetWidth, offsetHeight) < 36)
      .map((n) => n.dataset.control),
  );
  assert.deepEqual(small, []);
  assert.ok((await app.control("play").boundingBox()).height >= 44);
});
