// Where things are on the screen, and that nothing hides the picture or its colours.
import assert from "node:assert/strict";
import test from "node:test";

import { decodePng, PHONE, until, useSite } from "./harness.mjs";
import { RED_LINE, redPixels } from "./programs.mjs";

const site = useSite();

const boxOf = (app, id) => app.control(id).boundingBox();
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test("the caret's line glows in its strokes' own colour, but not while it is typed", async (t) => {
  const app = await site.open(t, { link: RED_LINE });
  const plain = await app.screenshot({ id: "picture" });
  await app.click("editor");
  await app.press("Control+End");
  const marked = await app.screenshot({ id: "picture" });
  const changed = [];
  for (let at = 0; at < plain.data.length; at += 4) {
    if (Math.abs(plain.data[at] - marked.data[at]) > 30) changed.push([...marked.data.subarray(at, at + 3)]);
  }
  assert.ok(changed.length > 1000);
  assert.ok(changed.filter(([red, green, blue]) => red > 2 * green && green === blue).length > 0.95 * changed.length);
  assert.ok(redPixels(marked) >= redPixels(plain));

  await app.type(" ");
  await app.press("ArrowLeft");
  assert.ok((await app.screenshot({ id: "picture" })).data.equals(plain.data));
  await app.press("ArrowUp");
  await app.idle();
  await app.press("ArrowDown");
  assert.ok((await app.screenshot({ id: "picture" })).data.equals(marked.data));
});

test("errors and notices have their own room, in every mode", async (t) => {
  const link = { ...RED_LINE, code: `${RED_LINE.code}\nfrward 1` };
  const app = await site.open(t, { ...PHONE, deviceScaleFactor: 1, link });
  for (const ui of ["full", "player", "canvas"]) {
    await app.page.goto(site.address({ ...link, ui }));
    await app.says(/frward/);
    await app.idle();
    if (await app.control("problem-0").count()) await app.click("tab-inspector");
    await until(() => app.control("error").count());
    await app.idle();
    for (const id of ["picture", "play", ...(ui === "canvas" ? [] : ["editor"])]) {
      assert.ok(!overlap(await boxOf(app, "error"), await boxOf(app, id)), `${ui}: ${id}`);
    }
  }
});

test("the picture can be copied from its right-click menu, and the notice leaves it alone", async (t) => {
  const app = await site.open(t, { link: RED_LINE, permissions: ["clipboard-read", "clipboard-write"] });
  const before = await boxOf(app, "picture");
  await app.control("picture").click({ button: "right", force: true });
  await app.click("copy-picture");
  await app.control("notice-0").filter({ hasText: "Copied the picture." }).waitFor();
  assert.deepEqual(await boxOf(app, "picture"), before);
  assert.ok(!overlap(await boxOf(app, "notice-0"), before));
  const bytes = await app.page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return [...new Uint8Array(await (await item.getType("image/png")).arrayBuffer())];
  });
  assert.ok(decodePng(bytes).data.equals(decodePng(await app.call("export", { type: "png" })).data));
});

test("a portrait tablet stacks the panes, with its keyboard open too", async (t) => {
  const tablet = { viewport: { width: 820, height: 1180 }, isMobile: true, hasTouch: true };
  const app = await site.open(t, { ...tablet, link: RED_LINE });
  const stackedAt = async (width, height) => {
    await app.page.setViewportSize({ width, height });
    await app.drawn();
    await app.idle();
    const [picture, editor] = [await boxOf(app, "picture"), await boxOf(app, "editor")];
    return picture.width === width && editor.y > picture.y + picture.height;
  };
  assert.ok(await stackedAt(820, 1180));
  assert.ok(await stackedAt(820, 780));
  assert.ok(!(await stackedAt(1180, 820)));
  assert.ok(await stackedAt(1024, 1366));
});
