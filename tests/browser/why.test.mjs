// These tests cover the debugger's answers to "why?": a value's last change, watches, the marks and the stack.
import assert from "node:assert/strict";
import { test } from "node:test";

import { PHONE, until, useSite } from "./harness.mjs";

const site = useSite();

const atStep = (app, step) => app.stateWhere((state) => state.step === step && !state.playing);
const labelOf = (app, id) => app.control(id).getAttribute("aria-label");

async function toggleWatch(app, name) {
  await app.click("watch");
  await app.click(`value-${name}`);
}

// Steps 1 to 3, then three rounds of four (4 to 15), a warning at 16 and the error at 17.
const COUNTER = `movi tr,2250
movi r2,3
movi r3,again
again: inc r1
push r1
cmplt r1,r2
jt r3
inc r0
jmp tr`;
const counter = { link: { format: "vm", code: COUNTER } };

test("a value leads to its changes, a watch stops Continue, and the timeline has marks", async (t) => {
  const app = await site.open(t, counter);
  await app.click("end");
  await atStep(app, 17);

  await t.test("a heading is a direction, and the stack is a column that can be in hex", async () => {
    assert.match(await labelOf(app, "value-heading"), /^heading: 90°, facing down, the same as 2250°/);
    const [top, below] = [await app.pointOf("value-stack[2]"), await app.pointOf("value-stack[1]")];
    assert.ok(top.x === below.x && top.y < below.y);
    await app.click("hex-values");
    await app.says(/tr 0x08CA.*Stack, from the top: \[2\] 0x03/s);
    await app.click("hex-values");
  });

  await t.test("a click or Enter goes to the last change, and then to the one before", async () => {
    await app.click("value-r4");
    await app.says(/^r4 has not changed since the start/);
    await app.click("value-r1");
    await app.says(/^r1 changed from 2 to 3 on line 4/);
    await atStep(app, 12);
    await app.control("value-r1").press("Enter");
    await atStep(app, 8);
  });

  await t.test("Continue stops at a watched value both ways, which stays through an edit", async () => {
    await app.click("value-stack[0]");
    await atStep(app, 5);
    await toggleWatch(app, "r1");
    await toggleWatch(app, "stack[0]");
    await app.click("continue");
    await atStep(app, 8);
    await app.click("reverse");
    await app.says(/^stack\[0\] was added as 1 on line 5/);
    await app.append(" ");
    await app.click("restart");
    await app.says(/Watched: r1 0, stack\[0\] not here/);
    assert.match(await labelOf(app, "value-r1"), /watched/);
    await app.click("value-watched-stack[0]");
    await toggleWatch(app, "r1");
    await until(async () => !/watched/.test(await labelOf(app, "value-r1")));
    assert.equal(await app.control("value-watched-stack[0]").count(), 0);
  });

  await t.test("a breakpoint's stop names the next line, and the timeline's marks lead to their steps", async () => {
    await app.click("editor");
    await app.press("Control+End", "ArrowUp", "ArrowUp", "F9", "F8");
    await app.says(/^Stopped before line 7\. Step 6 of 17, next: 'jt r3'/);
    await app.says(/3 breakpoint hits, at steps 6, 10 and 14\. 1 warning, at step 16\. 1 error, at step 17/);
    const { width } = await app.control("timeline").boundingBox();
    const xOf = (step) => Math.round(7 + ((width - 14) * step) / 17);
    await app.click("timeline", { x: xOf(14), y: 21 });
    await app.says(/^Stopped before line 7\. Step 14/);
    const shot = await app.screenshot({ id: "timeline" });
    const plain = shot.at(xOf(2), 22);
    assert.notDeepEqual(shot.at(xOf(10), 22), plain);
    assert.notDeepEqual(shot.at(xOf(16), 3), plain);
    assert.deepEqual(shot.at(xOf(10), 3), plain);
  });
});

test("on a phone, taps on one spot go back through a value's changes, and a tap watches one", async (t) => {
  const code = "forward 1\nright 90\nforward 20\nsetx 123456.78\nforward 30\nsetx 1\nright 90";
  const app = await site.open(t, { link: { format: "script", code }, ...PHONE, deviceScaleFactor: 1 });
  await app.control("tab-inspector").tap();
  const spot = await app.pointOf("value-y");
  for (const step of [5, 3]) {
    await app.page.touchscreen.tap(spot.x, spot.y);
    await atStep(app, step);
  }
  await app.control("watch").tap();
  await app.control("value-pen").tap();
  await app.says(/Watched: pen down/);
  await app.control("continue").tap();
  await atStep(app, 7);
});
