// These tests cover an exercise's verdict, and making one in the Share dialog.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import test from "node:test";

import { turtle, until, useSite } from "./harness.mjs";
import { countPixels } from "./programs.mjs";

const site = useSite();
const PEN = "setposition 40 20\nsetcolor 0 90 255\n";
const square = (side = 100, pen = PEN, sides = 4) => `${pen}repeat ${sides}\n  forward ${side}\n  right 90\n`;
const LINK = { format: "script", "set.size": "200x140", ui: "player", code: PEN, goal: square() };
const [MISSING, WRONG] = [
  [255, 190, 40],
  [255, 84, 104],
];

function checkOnCommandLine(code) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "turtle-goal-"));
  const goal = path.join(folder, "goal.turtle");
  fs.writeFileSync(goal, LINK.goal);
  try {
    return String(turtle(["check", "-", "-f", "script", "--set", "size=200x140", "--goal", goal], code));
  } catch (missed) {
    return String(missed.stdout);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

test("load answers with the new verdict and its reason, which the command line gives too", async (t) => {
  const app = await site.embed(t, { link: LINK });
  for (const [code, reason] of [
    [square(), /matches the goal/],
    [square(101), /Very close: 1\.4 pixels off.* another size/],
    [square(100, PEN, 8), /matches the goal/],
    [square(100, PEN.replace("255", "240")), /Very close.* another colour/],
    [square(100, `${PEN}setthickness 5\n`), /another width/],
    [square(100, PEN.replace("40", "60")), /another place: move it 20 pixels left/],
    [square(100, PEN, 3), /missing/],
    [`${square()}right 45\nforward 30`, /Line 7 draws an extra stroke/],
    [`${square()}forwad 1`, /never matches/],
  ]) {
    const { goalMet, goalReason, options } = await app.call("load", { format: "script", code });
    assert.match(goalReason, reason);
    assert.deepEqual([goalMet, options], [/matches the goal!/.test(goalReason), { size: "200x140" }]);
    assert.equal(checkOnCommandLine(code), `${goalReason}\n`);
    await app.says(reason);
  }
  assert.deepEqual((await app.call("load", { format: "vm", code: "exit" })).options, {});
  assert.equal((await app.call("load", { format: "script", code: square() })).options.size, "200x140");
});

test("a miss is marked on the picture, and its line is a click away", async (t) => {
  const app = await site.embed(t, { link: LINK });
  const marks = async (code) => {
    await app.call("load", { code });
    const picture = await app.screenshot({ id: "picture" });
    return [MISSING, WRONG].map((color) => countPixels(picture, color) > 20);
  };
  assert.deepEqual(await marks(square()), [false, false]);
  assert.deepEqual(await marks(square(100, PEN, 3)), [true, false]);
  assert.deepEqual(await marks(`${square()}right 45\nforward 90`), [false, true]);
  await app.click("goal-show");
  await app.type("#");
  assert.match(await app.code(), /\n#forward 90$/);
});

test("a binary line has one right length", async (t) => {
  const line = (moves) => `pen down 15 0 0\nposition 9 9\ndirection right\n${moves}`;
  const app = await site.embed(t, { link: { format: "binary", code: "", goal: line("move 50") } });
  const met = async (moves) => (await app.call("load", { format: "binary", code: line(moves) })).goalMet;
  assert.deepEqual([await met("move 49"), await met("move 20\nmove 30"), await met("move 51")], [false, true, false]);
});

test("a goal that draws nothing is called its author's mistake, and an empty program does not meet it", async (t) => {
  const app = await site.embed(t, { link: { ...LINK, code: "", goal: "right 90" } });
  await app.says(/goal of this exercise draws nothing.*author/);
  assert.equal((await app.state()).goalMet, false);
});

test("Share makes an exercise as a link, an iframe and a fence, with a starter of the teacher's", async (t) => {
  const context = await site.profile(t, { permissions: ["clipboard-read", "clipboard-write"] });
  const app = await site.open(t, { context, link: { format: "script", "set.size": "200x140", code: square() } });
  const fenceOf = (starter) =>
    `\`\`\`turtle-script\n#turtle title="A square" set.size=200x140\n${starter}\`\`\`\n\n\`\`\`turtle-goal\n${square()}\`\`\`\n`;
  const copiesFence = async (starter) => {
    await until(async () => (await app.control("share-fence").inputValue()) === fenceOf(starter));
    await app.click("copy-fence");
    await until(async () => (await app.page.evaluate(() => navigator.clipboard.readText())) === fenceOf(starter));
  };
  await app.click("share");
  await app.click("share-exercise");
  await app.click("share-name");
  await app.type("A square");
  await copiesFence(PEN);
  await app.choose("share-starter", "Empty");
  await copiesFence("");

  await app.click("share-edit");
  await app.enter("right 1\n");
  await app.click("share");
  await copiesFence("right 1\n");
  assert.match(await app.control("share-snippet").inputValue(), /^<iframe .*id=A%20square.*goal=/);
  const { hash } = new URL(await app.control("share-link").inputValue());
  await app.click("share-edit");
  assert.deepEqual([await app.code(), (await app.state()).goalMet], [square(), undefined]);

  const learner = await site.open(t, { link: hash });
  assert.equal(await learner.code(), "right 1\n");
  assert.equal((await learner.call("load", { code: square() })).goalMet, true);
});

test("Share refuses a package whose goal draws nothing", async (t) => {
  const app = await site.open(t, { link: { format: "script", code: "right 90", share: 1 } });
  await app.click("share-exercise");
  await app.says(/draws nothing/);
  assert.equal(await app.control("share-scorm").getAttribute("aria-disabled"), "true");
});
