// These tests cover what the editor shows beside the text: the next step, run counts, jumps, meanings and swatches.
import assert from "node:assert/strict";
import { test } from "node:test";

import { useSite } from "./harness.mjs";
import { countPixels } from "./programs.mjs";

const site = useSite();
const [TOP, ROW] = [8, 21];
const middleOf = (row) => Math.round(TOP + (row - 0.5) * ROW);
const isGreen = ([red, green, blue]) => green > red + 12 && green > blue;
const isPurple = ([red, green, blue]) => blue > red && red > green + 40;

/** The first x, from `left` on, where a row of the editor has a pixel that `wanted` accepts. */
function firstInRow(shot, row, wanted, left = 0) {
  for (let x = left; x < shot.width; x++) {
    for (let y = middleOf(row) - 8; y < middleOf(row) + 8; y++) if (wanted(shot.at(x, y))) return x;
  }
  return -1;
}

test("the gutter shows the line about to run, how often each line ran, and where a jump goes", async (t) => {
  const code = "movi r1,3\nmovi r2,again\nagain:\ndec r1\ncmplt r0,r1\njt r2\nexit\npenup\n";
  const app = await site.open(t, { link: { format: "vm", code, theme: "light" } });
  await app.says(/^Line 6 jumps to line 4\.$/);
  assert.equal(await app.control("editor-counts").count(), 0);

  await app.click("editor", { x: 10, y: middleOf(5) });
  await app.click("continue");
  await app.says(/^Stopped before line 5\.$/);
  let shot = await app.screenshot({ id: "editor" });
  const banded = () => [4, 5, 6].filter((row) => isGreen(shot.at(shot.width - 40, middleOf(row))));
  assert.deepEqual(banded(), [5]);
  assert.equal(firstInRow(shot, 5, isPurple), -1);

  await app.press("F10");
  await app.says(/^Paused before line 6\.$/);
  shot = await app.screenshot({ id: "editor" });
  assert.deepEqual(banded(), [6]);
  assert.notEqual(firstInRow(shot, 5, isPurple), -1, "a line leads from the jump to its target");

  await app.click("more");
  await app.click("line-counts");
  const counts = await app.says(/^Line 1 ran 1 time\./);
  assert.match(counts, /Line 2 ran 1 time\. Line 4 ran 3 times\..* Line 8 never ran\.$/);
});

test("wrapped hex values keep one column, as do their meanings, and a colour has a swatch", async (t) => {
  const code = "C0 40004001 40004001 40004001\nA0 417F 4000 417F 417F";
  const link = { format: "hex", code, theme: "light", autoplay: 0 };
  const app = await site.open(t, { link, viewport: { width: 1000, height: 700 } });
  await app.state();
  const shot = await app.screenshot({ id: "editor" });
  const isNumber = ([red, green, blue]) => red > green + 40 && green > blue + 30;
  const isNote = ([red, green, blue]) => red < 245 && red > 232 && green >= red && Math.abs(blue - red) < 4;
  const values = [1, 2, 3].map((row) => firstInRow(shot, row, isNumber));
  const meanings = [1, 2, 3].map((row) => firstInRow(shot, row, isNote, values[0] + 70));
  for (const lefts of [values, meanings]) assert.ok(lefts[0] > 0 && new Set(lefts).size === 1, `${lefts}`);
  assert.ok(countPixels(shot, [255, 0, 255]) > 50);
});
