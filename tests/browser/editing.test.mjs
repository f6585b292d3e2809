// These tests cover dragging numbers, picking colours, the editor's menu and bar, and what typing holds back.
import assert from "node:assert/strict";
import { test } from "node:test";

import { PHONE, useSite } from "./harness.mjs";
import { countPixels, RED_LINE, redPixels } from "./programs.mjs";
import { hold, swipe } from "./touch.mjs";

const site = useSite({ webgl: false });
const permissions = ["clipboard-read", "clipboard-write"];
const phone = { ...PHONE, deviceScaleFactor: 1 };
/** A wide number at the start of the text, so that a point on it is known without the font's measures. */
const LONG_LINE = { ...RED_LINE, code: "left 0000000000\n" + RED_LINE.code };
const ON_FIRST_WORD = { x: 70, y: 18 };
const ON_FIRST_NUMBER = { x: 130, y: 18 };

const becomes = (app, code) => app.stateWhere((state) => state.code === code);
const clipboard = (app) => app.page.evaluate(() => navigator.clipboard.readText());

test("with a mouse and keys", async (t) => {
  const app = await site.open(t, { link: LONG_LINE, permissions });
  const { mouse } = app.page;
  const picture = () => app.screenshot({ id: "picture" });

  await t.test("the picture follows a dragged number before the button is released; one undo", async () => {
    const level = redPixels(await picture());
    const { x, y } = await app.pointOf("editor", ON_FIRST_NUMBER);
    await mouse.move(x, y);
    await app.says(/Drag sideways/);
    await mouse.down();
    await mouse.move(x + 90, y, { steps: 3 });
    assert.match(await app.code(), /^left 0*[1-9]/);
    assert.ok(redPixels(await picture()) < level * 0.9);
    await mouse.up();
    await app.press("Control+z");
    assert.equal(await app.code(), LONG_LINE.code);
  });

  await t.test("a swatch opens a picker, which the picture follows, also by keys alone", async () => {
    await app.click("tab-output"); // Undo must work though the editor had no focus
    await app.click("swatch-1");
    await app.page.getByRole("button", { name: "blue", exact: true }).click();
    assert.ok(countPixels(await picture(), [0, 0, 255]) > 1000);
    // As some versions of Chromium do behind a dialog.
    await app.control("editor").evaluate((node) => node.setSelectionRange(0, 0));
    await app.press("Escape", "Alt+Enter");
    await app.page.getByRole("slider", { name: "Green" }).focus();
    await app.press("ArrowRight");
    await app.stateWhere(({ code }) => code.includes("setcolor 0 1 255"));
    await app.press("Escape", "Control+z", "Control+z");
    assert.equal(await app.code(), LONG_LINE.code);
  });

  await t.test("keys nudge a number in each language, within its range", async () => {
    for (const [format, before, after] of [
      ["script", "forward 99", "forward 101"],
      ["vm", "movi r1,9", "movi r1,11"],
      ["hex", "C0 4000 7F7E", "C0 4000 7F7F"],
      ["binary", "pen down 0 0 14", "pen down 0 0 15"],
      ["ludus", '[["forward", 8]]', '[["forward", 10]]'],
    ]) {
      await app.call("load", { format, code: before });
      await app.click("editor");
      await app.press("Control+End", ...(format === "ludus" ? ["ArrowLeft", "ArrowLeft"] : []));
      await app.press("Control+ArrowUp", "Control+ArrowUp");
      assert.equal(await app.code(), after);
    }
  });

  await t.test("a right click cuts and pastes, and a refused Cut keeps the text", async () => {
    await app.call("load", { format: "script", code: "left 1\nleft 2" });
    const { x, y } = await app.pointOf("editor", ON_FIRST_WORD);
    const choose = async (id) => {
      await mouse.click(x, y, { button: "right" });
      await app.click(id);
    };
    await choose("edit-select-all");
    await choose("edit-cut");
    assert.deepEqual([await app.code(), await clipboard(app)], ["", "left 1\nleft 2"]);
    await choose("edit-paste");
    await becomes(app, "left 1\nleft 2");
    assert.equal(await app.focused(), "editor");

    await app.page.evaluate(() => {
      navigator.clipboard.writeText = () => Promise.reject(new Error("refused"));
      document.execCommand = () => false;
    });
    await app.press("Control+a");
    await choose("edit-cut");
    await app.says(/Nothing was cut/);
    assert.equal(await app.code(), "left 1\nleft 2");
  });

  await t.test("Undo works straight after Replace all", async () => {
    await app.press("Control+Home", "Control+h");
    await app.type("left");
    await app.click("find-replacement");
    await app.type("right");
    await app.click("find-replace-all");
    assert.equal(await app.code(), "right 1\nright 2");
    await app.press("Control+z");
    assert.equal(await app.code(), "left 1\nleft 2");
    assert.equal(await app.control("find").inputValue(), "left");
    await app.press("Escape");
  });

  await t.test("a word is not complained about until its suggestions close", async () => {
    await app.append("\nforw");
    // The draft is stored, and the typing has paused, before the page is idle.
    await app.idle();
    assert.doesNotMatch(await app.frame.locator("#stage").textContent(), /'forw'/);
    await app.press("Escape");
    await app.says(/'forw'/);
  });
});

test("a finger drags a number, picks a colour, and cuts and pastes", async (t) => {
  const app = await site.open(t, { link: LONG_LINE, ...phone, permissions });
  await swipe(app.page, [await app.pointOf("editor", ON_FIRST_NUMBER)], [{ x: 40, y: 0 }]);
  assert.match(await app.code(), /^left 0*[1-9]/);

  await app.control("swatch-1").tap();
  await app.page.getByRole("button", { name: "blue", exact: true }).tap();
  const [picker, picture] = [await app.control("sheet-color").boundingBox(), await app.control("picture").boundingBox()];
  assert.ok(picker.y >= picture.y + picture.height || picker.y + picker.height <= picture.y);
  await app.control("color-close").tap();
  const code = await app.code();
  assert.match(code, /setcolor 0 0 255/);

  const word = await app.pointOf("editor", ON_FIRST_WORD);
  await app.page.touchscreen.tap(word.x, word.y);
  await hold(app.page, word, () => app.says(/^Help/));
  await app.control("edit-select-all").tap();
  await app.control("edit-cut").tap();
  assert.deepEqual([await app.code(), await clipboard(app), await app.focused()], ["", code, "editor"]);
  await app.control("editor").tap();
  await app.control("edit-paste").tap();
  await becomes(app, code);
});

test("in an embed the first long press shows the bar, and what is cut can be pasted", async (t) => {
  const link = { ...RED_LINE, ui: "player" };
  const app = await site.embed(t, { link, ...phone, viewport: { width: 700, height: 800 } });
  await hold(app.page, await app.pointOf("editor", ON_FIRST_WORD), () => app.control("edit-cut").waitFor());
  await app.control("edit-select-all").tap();
  await app.control("edit-cut").tap();
  await becomes(app, "");
  await app.control("editor").tap();
  await app.control("edit-paste").tap();
  await becomes(app, RED_LINE.code);
});
