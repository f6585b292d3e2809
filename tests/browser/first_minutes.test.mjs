// What a new user meets: a new program, mistakes and their fixes, downloads and Help.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";

import { decodeBmp, decodePng, PHONE, turtle, until, useSite } from "./harness.mjs";
import { EMPTY, PROGRAMS, RED_LINE, redPixels } from "./programs.mjs";

const site = useSite();
const LAPTOP = { viewport: { width: 1366, height: 768 } };

const fix = (app, name) => app.frame.getByRole("button", { name, exact: typeof name === "string" });
const messagesOf = ({ diagnostics }) => diagnostics.map(({ message }) => message).join("\n");

test("a new program shows its pen in the middle, in every language", async (t) => {
  const app = await site.open(t, { link: EMPTY });
  for (const [format, code] of Object.entries(PROGRAMS)) {
    await app.call("load", { format, code });
    await app.click("more");
    await app.click("new");
    const state = await app.stateWhere((now) => now.code !== code);
    assert.deepEqual([state.format, state.diagnostics], [format, []]);

    const picture = decodePng(await app.call("export", { type: "png" }));
    const background = picture.at(0, 0).join();
    const ink = [];
    for (let y = 0; y < picture.height; y++) {
      for (let x = 0; x < picture.width; x++) if (picture.at(x, y).join() !== background) ink.push([x, y]);
    }
    const nearMiddle = ([x, y]) => Math.hypot(x / picture.width - 0.5, y / picture.height - 0.5) < 0.1;
    assert.ok(ink.some(nearMiddle), format);
  }
});

test("a typo is fixed by a button, which Undo takes back, and habits from elsewhere are explained", async (t) => {
  const app = await site.open(t, { link: { ...EMPTY, code: "setposition 50 50\nfd 100" } });
  assert.doesNotMatch(messagesOf(await app.state()), /binary/);
  await fix(app, "Use 'forward'").click();
  await app.stateWhere(({ code }) => code === "setposition 50 50\nforward 100");
  await app.press("Control+z");
  await app.stateWhere(({ code }) => code.endsWith("fd 100"));

  assert.match(messagesOf(await app.call("load", { format: "script", code: "x = 100" })), /no variables/);
  assert.match(messagesOf(await app.call("load", { format: "script", code: "import turtle" })), /Python/);
});

test("another language, another layout and an option from Compare are each one button, and no flag", async (t) => {
  const app = await site.open(t, { link: { format: "script", code: PROGRAMS.vm } });
  const useWithoutFlags = async (name) => {
    await fix(app, name).waitFor();
    const labels = await app.frame.$$eval("[data-control]", (nodes) => nodes.map((n) => n.ariaLabel + n.textContent));
    assert.doesNotMatch(labels.join("\n"), /--set|-f |command line/);
    await fix(app, name).click();
  };
  await useWithoutFlags("Use vm");
  assert.equal((await app.stateWhere(({ format }) => format === "vm")).code, PROGRAMS.vm);

  const file = path.join(site.folder("layouts").path, "other.bin");
  turtle(["convert", "-", "-f", "binary", "--to", "binary", "--to-layout", "v5", "-o", file], PROGRAMS.binary);
  await app.openFile("other.bin", fs.readFileSync(file));
  await useWithoutFlags(/^Use layout v\d$/);
  assert.deepEqual((await app.stateWhere(({ options }) => options.layout)).diagnostics, []);

  await app.call("load", { format: "binary", code: PROGRAMS.binary });
  await app.openFile("mine.bmp", turtle(["render", "-f", "binary", "--set", "ends=both", "-", "-o", "-"], PROGRAMS.binary));
  await fix(app, "Use ends both").waitFor();
  const top = async (locator) => (await locator.boundingBox()).y;
  assert.ok((await top(app.control("comparison"))) < (await top(app.control("compare-details"))));
  assert.ok((await top(fix(app, "Use ends both"))) < (await top(app.control("compare-details"))));
  await useWithoutFlags("Use ends both");
  await app.says(/same|matches/i);
});

test("a drawing that is off the canvas gets a warning and a way to see it, on a phone too", async (t) => {
  const code = "setcolor 255 0 0\nsetthickness 9\nrepeat 4\n  forward 100\n  left 90";
  const app = await site.open(t, { ...PHONE, deviceScaleFactor: 1, link: { format: "script", code } });
  await app.says(/off the canvas/);
  const before = redPixels(await app.screenshot({ id: "picture" }));
  await fix(app, /^Use/).tap();
  await app.stateWhere(({ diagnostics }) => diagnostics.length === 0);
  assert.ok(redPixels(await app.screenshot({ id: "picture" })) > 20 * before + 1000);

  await app.control("more").tap();
  await app.control("new").tap();
  assert.deepEqual((await app.stateWhere((state) => state.code !== code)).options, {});

  await app.page.goto(site.address({ format: "script", code, goal: RED_LINE.code }));
  await fix(app, "Use a wider view").tap();
  await app.control("fit").waitFor();
});

test("a download is the finished picture during playback, and says its step when paused", async (t) => {
  const code = `${RED_LINE.code.replace("160", "1")}\nrepeat 159\n  forward 1`;
  const app = await site.open(t, { ...LAPTOP, link: { ...RED_LINE, code, speed: 1 } });
  const finished = await app.download();
  const gif = () => app.download(() => app.click("download-menu").then(() => app.click("download-gif")));
  const wholeGif = await gif();
  assert.deepEqual(decodeBmp(finished.bytes).at(170, 50), [255, 0, 0]);

  await app.click("play");
  await app.stateWhere(({ playing }) => playing);
  assert.deepEqual(await app.download(), finished);
  assert.ok(redPixels(decodePng(await app.call("export", { type: "png" }))) < 1500);

  await app.call("seek", { step: 2 });
  const paused = await app.download(() => fix(app, "Download step 2").click());
  assert.equal(paused.name, finished.name.replace(".bmp", "-step-2.bmp"));
  assert.deepEqual(decodeBmp(paused.bytes).at(20, 50), [0, 0, 0]);
  assert.deepEqual(await app.download(() => app.click("notice-0-accept")), finished);
  assert.deepEqual(await app.download(() => app.click("download-finished")), finished);
  assert.deepEqual(await gif(), wholeGif);
});

test("Help leads to the lesson, the reference and the keys", async (t) => {
  const app = await site.open(t, { ...LAPTOP, link: RED_LINE });
  const rowsInView = (prefix) =>
    app.frame.$$eval(`[data-control^="${prefix}"]`, (nodes) =>
      nodes.map((node) => node.getBoundingClientRect()).filter((box) => box.height > 15 && box.bottom <= 768).length,
    );
  await until(async () => (await rowsInView("reference-")) >= 6);

  await fix(app, "Help").click();
  await app.click("reference");
  await until(async () => (await rowsInView("help-reference-")) >= 20);
  await app.click("close");
  await app.click("help");
  await app.click("shortcuts");
  await app.says(/Step forward: Ctrl\+\./);
  await app.click("close");
  await app.click("help");
  const [lesson] = await Promise.all([app.page.context().waitForEvent("page"), app.click("lesson")]);
  await lesson.waitForURL(`${site.url}lesson/index.html`, { waitUntil: "commit" });
});
