// These tests cover breakpoints, the timeline, comparing and the other debugging tools.
import assert from "node:assert/strict";
import { test } from "node:test";

import { decodePng, turtle, until, useSite } from "./harness.mjs";

const site = useSite();

// Steps: 1 and 2, 3 repeat, then four times forward and right, then 12.
const SQUARE = "setposition 500 200\nsetthickness 12\nrepeat 4\n  forward 300\n  right 90\nforward 20";
const square = { link: { format: "script", code: SQUARE } };

/** Where a point of the 1300 x 700 canvas is on the page: the canvas is the black part of the picture. */
async function canvasPoint(app, x, y) {
  const shot = await app.screenshot({ id: "picture" });
  const isBlack = (column, row) => shot.at(column, row).every((channel) => channel === 0);
  const middle = Math.floor(shot.height / 2);
  const columns = [...Array(shot.width).keys()].filter((column) => isBlack(column, middle));
  const zoom = (columns.at(-1) + 1 - columns[0]) / 1300;
  return app.pointOf("picture", { x: columns[0] + x * zoom, y: shot.height / 2 + (y - 350) * zoom });
}

function countPixels(shot, wanted) {
  let count = 0;
  for (let at = 0; at < shot.data.length; at += 4) count += wanted(...shot.data.subarray(at, at + 3)) ? 1 : 0;
  return count;
}

const atStep = (app, step) => app.stateWhere((state) => state.step === step && !state.playing);

test("breakpoints stop a run forwards and backwards, and steps go over, out and to the cursor", async (t) => {
  const app = await site.open(t, square);
  await app.click("editor");
  await app.press("Control+End", "ArrowUp", "F9", "F8");
  assert.equal((await atStep(app, 4)).line, 4);
  await app.click("continue");
  await atStep(app, 6);
  await app.click("reverse");
  await atStep(app, 4);
  await app.click("step-back");
  assert.deepEqual((await atStep(app, 3)).turtle, { x: 500, y: 200, heading: 0, pen: true });
  await app.click("play");
  await atStep(app, 4);

  await app.click("editor");
  await app.press("Control+End", "ArrowUp", "F9", "Control+F8");
  await atStep(app, 11);
  await app.press("Control+Shift+Comma", "Control+Home", "ArrowDown", "ArrowDown", "Control+F10");
  await atStep(app, 2);
  await app.press("F10");
  await atStep(app, 11);
});

test("a click on a stroke goes to the step and line that drew it, and lights up the line's strokes", async (t) => {
  const app = await site.open(t, square);
  const isHalo = (r, g, b) => r > 40 && r < 160 && g === r && b === r;
  const edges = countPixels(await app.screenshot({ id: "picture" }), isHalo);
  const bottomSide = await canvasPoint(app, 650, 500);
  await app.page.mouse.click(bottomSide.x, bottomSide.y);
  assert.equal((await atStep(app, 8)).line, 4);
  await until(async () => countPixels(await app.screenshot({ id: "picture" }), isHalo) > edges + 1000);
  await app.says(/x 500 \(changed\), y 500,/);
});

test("dragging the timeline shows the picture and the log of that step", async (t) => {
  const app = await site.open(t, square);
  await app.click("tab-output");
  const { x, y, width, height } = await app.control("timeline").boundingBox();
  await app.page.mouse.move(x + width - 8, y + height / 2);
  await app.page.mouse.down();
  await app.page.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
  await app.page.mouse.up();
  await atStep(app, 6);
  assert.ok((await app.download()).bytes.equals(turtle(["render", "-", "-f", "script", "--step", "6", "-o", "-"], SQUARE)));

  const log = (await app.download(() => app.click("save-log"))).bytes.toString();
  const whole = turtle(["log", "-", "-f", "script"], SQUARE).toString();
  assert.equal(log, whole.split(/(?<=\n)/).slice(0, 6).join(""));
  await app.says(/forward 300/);
});

test("an error dims the last good picture, and its entry in the list leads to its place", async (t) => {
  const app = await site.open(t, square);
  const isWhite = (r, g, b) => r === 255 && g === 255 && b === 255;
  const isDimmed = (r, g, b) => r > 90 && r < 120 && g === r && b === r;
  assert.ok(countPixels(await app.screenshot({ id: "picture" }), isWhite) > 2000);
  await app.click("editor");
  await app.press("Control+End");
  await app.type("\nrigt 5");
  await app.says(/Line 7: .*'right'/);
  assert.ok(countPixels(await app.screenshot({ id: "picture" }), isDimmed) > 2000);

  await app.press("Control+Home");
  await app.click("problem-0");
  await until(async () => (await app.focused()) === "editor");
  await app.type("# ");
  assert.deepEqual((await app.stateWhere(({ code }) => code.endsWith("# rigt 5"))).diagnostics, []);
});

test("the wheel zooms a pixel canvas to sharp squares, and Fit brings it back", async (t) => {
  const code = "movi tx,160\nmovi ty,120\nmovi tc,3\npendown\nfwd r0\nmovi tx,0\nexit";
  const app = await site.open(t, { link: { format: "vm", code } });
  const reddish = (r, g, b) => r > 40 && g < 20 && b < 20;
  const fitted = await app.screenshot({ id: "picture" });
  const middle = await app.pointOf("picture");
  await app.page.mouse.move(middle.x, middle.y);
  await until(async () => {
    await app.page.mouse.wheel(0, -400);
    return countPixels(await app.screenshot({ id: "picture" }), reddish) > 400;
  });
  const zoomed = await app.screenshot({ id: "picture" });
  assert.equal(countPixels(zoomed, (r, g, b) => reddish(r, g, b) && r !== 255), 0);
  await app.click("fit");
  assert.ok((await app.screenshot({ id: "picture" })).data.equals(fitted.data));
});

test("a dropped picture is compared, and leads to the first step that differs", async (t) => {
  const app = await site.open(t, square);
  await app.openFile("mine.png", await (async () => {
    await app.call("seek", { step: 7 });
    return app.call("export", { type: "png" });
  })());
  await app.says(/mine\.png: .*pixels differ/);
  await app.click("compare-step");
  assert.equal((await atStep(app, 8)).line, 4);
});

test("the gallery, options, Show as and the other downloads work by mouse", async (t) => {
  const app = await site.open(t, square);
  await app.click("options");
  await app.control("option-size").fill("900x600");
  await app.click("options-done");
  await app.click("download-menu");
  const png = decodePng((await app.download(() => app.click("download-png"))).bytes);
  assert.deepEqual([png.width, png.height, png.at(650, 500)], [900, 600, [255, 255, 255]]);

  await app.click("more");
  await app.click("convert");
  await app.click("convert-ludus");
  assert.match((await app.stateWhere(({ format }) => format === "ludus")).code, /"forward", 300/);

  await app.click("examples");
  await app.click("examples-script");
  await app.click("example-welcome");
  assert.match((await app.stateWhere(({ format }) => format === "script")).code, /Welcome/);
});
