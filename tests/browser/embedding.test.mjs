// These tests cover the playground in a plain iframe.
import assert from "node:assert/strict";
import test from "node:test";

import { PHONE, until, useSite } from "./harness.mjs";
import { Playground } from "./playground.mjs";
import { RED_LINE, redPixels } from "./programs.mjs";
import { swipe } from "./touch.mjs";

const site = useSite();
const PLAYER = { ...RED_LINE, ui: "player" };

const scrolled = (app) => app.page.evaluate(() => scrollY);

test("it takes neither the focus nor the wheel until it is clicked, and gives the wheel back", async (t) => {
  const app = await site.embed(t, { link: PLAYER, above: '<input aria-label="Notes" autofocus style="margin: 99px">' });
  const wheel = async () => {
    const { x, y } = await app.pointOf("picture");
    await app.page.mouse.move(x, y);
    await app.page.mouse.wheel(0, 40);
  };
  await app.call("load", { format: "script", code: RED_LINE.code, options: { size: "200x100" } });
  const fitted = redPixels(await app.screenshot({ id: "picture" }));
  assert.equal(await app.page.evaluate(() => document.activeElement.tagName), "INPUT");
  await wheel();
  await until(async () => (await scrolled(app)) === 40);

  await app.click("picture", { x: 4, y: 4 });
  await wheel();
  await until(async () => redPixels(await app.screenshot({ id: "picture" })) < fitted * 0.95);
  assert.equal(await scrolled(app), 40);

  await app.page.getByLabel("Notes").click();
  await wheel();
  await until(async () => (await scrolled(app)) === 80);
});

test("a finger scrolls the lesson until the playground is tapped", async (t) => {
  const app = await site.embed(t, { link: { ...PLAYER, step: 1 }, ...PHONE, deviceScaleFactor: 1 });
  await app.idle();
  await swipe(app.page, [await app.pointOf("picture")], [{ x: 0, y: -80 }]);
  await until(() => scrolled(app));
  assert.equal(await app.frame.evaluate(() => document.hasFocus()), false);

  await app.control("step").tap();
  await app.stateWhere(({ step }) => step === 2);
  assert.equal(await app.control("picture").evaluate((node) => getComputedStyle(node).touchAction), "none");
});

test("with keep=0, edits leave its address and the storage alone; they go along to the playground, and Reset drops them", async (t) => {
  const context = await site.profile(t);
  await context.addInitScript(() => {
    if (parent === window) return;
    window.storageUses = 0;
    Object.defineProperty(window, "localStorage", { get: () => void window.storageUses++ });
  });
  const app = await site.embed(t, { context, link: { ...PLAYER, keep: 0 } });
  const address = app.frame.url();
  await app.enter("forward 7");

  const [tab] = await Promise.all([context.waitForEvent("page"), app.click("open-full")]);
  const full = await new Playground(tab).ready();
  assert.equal(await full.code(), "forward 7");
  assert.ok((await full.controlIds()).includes("format"));
  await tab.close();

  await app.click("reset");
  assert.equal(await app.code(), RED_LINE.code);
  assert.deepEqual(await app.frame.evaluate(() => [location.href, window.storageUses]), [address, 0]);
});

test("it works in a sandbox without allow-same-origin", async (t) => {
  const app = await site.embed(t, { link: PLAYER, attributes: 'sandbox="allow-scripts allow-downloads"' });
  assert.equal(await app.frame.evaluate(() => origin), "null");
  assert.ok(redPixels(await app.screenshot()) > 1000);
  await app.enter("forward 7");
  assert.ok((await app.download()).bytes.equals(await app.call("export", { type: "bmp" })));
  await app.click("open-full");
  await app.says(/did not allow a new tab/);
});

test("a download that a sandbox blocks is not called saved", async (t) => {
  const app = await site.embed(t, { link: PLAYER, attributes: 'sandbox="allow-scripts allow-same-origin"' });
  await app.click("download");
  await app.says(/If nothing arrives, this lesson blocks downloads/);
  assert.doesNotMatch(await app.frame.locator("#announcer").textContent(), /Saved/);
});

test("a lesson's damaged link shows no other program in its place", async (t) => {
  const app = await site.embed(t, { link: "#format=script&z=AAAA" });
  await app.says(/damaged/);
  assert.equal(await app.code(), "");
});

test("playback pauses off screen and goes on when it is back", async (t) => {
  const link = { ...PLAYER, code: "repeat 99999\n  right 1", autoplay: 1, speed: 30 };
  const app = await site.embed(t, { link });
  await app.stateWhere(({ step }) => step > 0);
  await app.page.evaluate(() => scrollTo(0, 3000));
  await app.idle();
  const [frames, { step }] = [await app.framesDrawn(), await app.state()];
  await app.drawn(20);
  assert.deepEqual([await app.framesDrawn(), (await app.state()).step], [frames, step]);
  await app.page.evaluate(() => scrollTo(0, 0));
  await app.stateWhere((state) => state.step > step);
});

test("each ui mode fits 320 points, with no control over another", async (t) => {
  const context = await site.profile(t, { ...PHONE, deviceScaleFactor: 1, viewport: { width: 320, height: 500 } });
  for (const ui of ["full", "player", "canvas"]) {
    const app = await site.embed(t, { context, link: { ...RED_LINE, ui } });
    assert.ok(redPixels(await app.screenshot()) > 500, ui);
    const boxes = await app.frame.$$eval("button, select, input[type=range]", (nodes) =>
      nodes.map((node) => ({ id: node.dataset.control, ...node.getBoundingClientRect().toJSON() })),
    );
    for (const a of boxes) {
      assert.ok(a.left >= 0 && a.right <= 320 && a.top >= 0 && a.bottom <= 450, `${ui}: ${a.id} is outside`);
      const over = boxes.find(
        (b) => b !== a && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
      );
      assert.equal(over?.id, undefined, `${ui}: something is over ${a.id}`);
    }
    await app.page.close();
  }
});
