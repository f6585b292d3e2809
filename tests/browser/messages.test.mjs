// These tests cover the postMessage calls and events.
import assert from "node:assert/strict";
import test from "node:test";

import { decodeBmp, decodePng, turtle, until, useSite } from "./harness.mjs";
import { EMPTY, ENDLESS, PROGRAMS, RED_LINE } from "./programs.mjs";

const site = useSite({ webgl: false });

const events = (app, name) => app.page.evaluate((wanted) => window.heard.filter(({ event }) => event === wanted), name);
const firstEvent = (app, name) => until(async () => (await events(app, name))[0]);

test("load, step, seek, play and pause each answer with the state they made", async (t) => {
  const app = await site.embed(t, { link: { ...EMPTY, speed: 1 } });
  assert.deepEqual(await events(app, "ready"), [{ turtle: 1, event: "ready" }]);

  await app.call("load", { format: "script", code: PROGRAMS.script, options: { size: "500x400" } });
  assert.deepEqual(await app.call("seek", { step: 3 }), {
    format: "script",
    code: PROGRAMS.script,
    options: { size: "500x400" },
    step: 3,
    steps: 4,
    finished: false,
    playing: false,
    line: 3,
    turtle: { x: 399, y: 99, heading: 120, pen: true },
    diagnostics: [],
  });
  assert.equal((await app.call("step", { by: -2 })).step, 1);
  assert.equal((await app.call("step")).step, 2);
  assert.equal((await app.call("step", { by: -1e300 })).step, 0);
  assert.equal((await app.call("seek", { step: "end" })).finished, true);
  assert.equal((await app.call("seek", { step: 2 ** 40 })).step, 4);

  await app.call("load", { format: "script", code: "repeat 9999\n  forward 1" });
  assert.equal((await app.call("play")).playing, true);
  assert.equal((await app.call("pause")).playing, false);

  assert.match((await app.call("load", { format: "binary", bytes: new Uint8Array([0, 0, 0x28, 0x0a]) })).code, /280A/i);
  const [problem] = (await app.call("load", { format: "script", code: "right 1\nforward x" })).diagnostics;
  assert.deepEqual([problem.severity, problem.line, problem.column], ["error", 2, 9]);
});

test("export gives each type, at the current step", async (t) => {
  const app = await site.embed(t, { link: RED_LINE });
  const cli = (...more) =>
    turtle(["render", "-", "-f", "script", "--set", "size=200x100", "-o", "-", ...more], RED_LINE.code);
  const bmp = await app.call("export", { type: "bmp" });
  assert.ok(bmp.equals(cli()));
  assert.deepEqual(decodeBmp(bmp).at(100, 50), [255, 0, 0]);
  assert.deepEqual(decodePng(await app.call("export", { type: "png" })).at(100, 50), [255, 0, 0]);
  assert.match(String(await app.call("export", { type: "svg" })), /<svg /);
  assert.match(String(await app.call("export", { type: "gif" })), /^GIF89a/);
  await app.call("seek", { step: 3 });
  assert.ok((await app.call("export", { type: "bmp" })).equals(cli("--step", "3")));
});

test("a bad call is refused with its reason, and changes nothing", async (t) => {
  const app = await site.embed(t, { link: RED_LINE });
  const before = await app.state();
  for (const [message, reason] of [
    [{}, /"call" must be/],
    [{ call: "constructor" }, /"call" must be/],
    [{ call: "load", format: "script" }, /"code" or "bytes"/],
    [{ call: "load", code: 7 }, /string/],
    [{ call: "load", bytes: [1] }, /Uint8Array/],
    [{ call: "load", format: "logo", code: "" }, /logo/],
    [{ call: "load", format: "script", code: "", options: { sise: "9x9" } }, /sise/],
    [{ call: "load", format: "script", code: "", options: { size: {} } }, /"size"/],
    [{ call: "load", format: "script", code: "", options: "size" }, /"options"/],
    [{ call: "step", by: 0.5 }, /whole number/],
    [{ call: "seek" }, /"step"/],
    [{ call: "seek", step: -1 }, /"step"/],
    [{ call: "export", type: "jpeg" }, /"bmp"/],
  ]) {
    const { ok, error } = await app.send(message);
    assert.equal(ok, false, JSON.stringify(message));
    assert.match(error, reason);
  }
  await app.page.evaluate(() =>
    frames[0].postMessage({ turtle: 1, id: "big", call: "load", code: " ".repeat(17 << 20) }, "*"),
  );
  assert.deepEqual(await app.state(), before);
  assert.match(await app.page.evaluate(() => window.heard.find(({ id }) => id === "big").error), /16 MiB/);
});

test("calls are answered in order, a long one first, while the frame is off screen", async (t) => {
  const app = await site.embed(t, { link: EMPTY, above: '<div style="height: 3000px"></div>' });
  await app.idle();
  const frames = await app.framesDrawn();
  await app.page.evaluate((endless) => {
    const calls = [{ call: "load", ...endless }, { call: "nothing" }, { call: "seek", step: 7 }, { call: "step" }];
    calls.forEach((call, id) => window.frames[0].postMessage({ turtle: 1, id, ...call }, "*"));
  }, ENDLESS);
  await app.state();
  const answers = await app.page.evaluate(() => window.heard.filter(({ id }) => Number.isInteger(id)));
  assert.deepEqual(
    answers.map(({ id, result }) => [id, result?.step]),
    [
      [0, 20_000_000],
      [1, undefined],
      [2, 7],
      [3, 8],
    ],
  );
  assert.equal(await app.framesDrawn(), frames);
});

test("only the parent is heard", async (t) => {
  const app = await site.embed(t, { link: RED_LINE });
  const load = { turtle: 1, id: "stranger", call: "load", format: "vm", code: "exit" };
  const sibling = await app.page.evaluateHandle(() => document.body.appendChild(document.createElement("iframe")));
  await (await sibling.contentFrame()).evaluate((message) => parent.frames[0].postMessage(message, "*"), load);
  await app.frame.evaluate((message) => postMessage(message, "*"), load);
  await app.page.evaluate(
    (message) => [null, "x", { ...message, turtle: 2 }].map((m) => frames[0].postMessage(m, "*")),
    load,
  );
  assert.equal(await app.code(), RED_LINE.code);
});

test("edit, goal and finished events carry the state", async (t) => {
  const app = await site.embed(t, { link: { ...EMPTY, goal: "forward 50", speed: "instant" } });
  assert.equal((await app.state()).goalMet, false);
  assert.deepEqual(await events(app, "edit"), []);

  await app.control("editor").fill("forward 50");
  assert.equal((await firstEvent(app, "edit")).state.code, "forward 50");
  assert.equal((await firstEvent(app, "goal")).state.goalMet, true);
  await app.click("play");
  assert.equal((await firstEvent(app, "finished")).state.finished, true);
});
