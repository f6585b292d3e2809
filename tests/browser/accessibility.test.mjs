// These tests cover use by keyboard and screen reader, colour schemes and reduced motion.
import assert from "node:assert/strict";
import test from "node:test";

import axe from "axe-core";

import { PHONE, turtle, until, useSite } from "./harness.mjs";
import { PROGRAMS, RED_LINE } from "./programs.mjs";

const site = useSite({ webgl: false });

async function violations(app) {
  await app.idle();
  if (!(await app.frame.evaluate(() => "axe" in window))) await app.frame.evaluate(axe.source);
  const { violations } = await app.frame.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

async function tabTo(app, id) {
  for (let presses = 0; (await app.focused()) !== id; presses++) {
    assert.ok(presses < 60, `Tab never reaches ${id}`);
    await app.press(...((await app.focused()) === "editor" ? ["Escape", "Tab"] : ["Tab"]));
  }
}

const announced = (app, pattern) => until(async () => pattern.test(await app.page.getByRole("status").textContent()));

test("the whole job can be done with the keyboard alone", async (t) => {
  const app = await site.open(t, { link: { format: "script", code: "" } });
  await tabTo(app, "format");
  await app.type("v");
  await tabTo(app, "editor");
  await app.press("Control+a");
  await app.type(PROGRAMS.vm);

  await tabTo(app, "step");
  await app.press("Enter", "Space");
  assert.equal((await app.state()).step, 2);
  await announced(app, /Step 2 of 7, line 2/);
  await tabTo(app, "timeline");
  await app.press("ArrowRight", "ArrowRight");
  assert.equal((await app.state()).step, 4);
  await app.press("Control+Enter");
  await app.stateWhere(({ finished }) => finished);

  await app.control("share").focus();
  await tabTo(app, "download");
  const { bytes } = await app.download(() => app.press("Enter"));
  assert.ok(bytes.equals(turtle(["render", "-", "-f", "vm", "-o", "-"], PROGRAMS.vm)));
});

test("controls are found by role and name, and each way of pressing one acts once", async (t) => {
  const app = await site.open(t, { link: { ...RED_LINE, step: 0 } });
  const step = app.page.getByRole("button", { name: "Step forward" });
  await step.click();
  await step.dispatchEvent("click");
  await step.press("Enter");
  assert.equal((await app.state()).step, 3);
  await app.page
    .getByRole("slider", { name: /step|timeline/i })
    .first()
    .fill("1");
  assert.equal((await app.state()).step, 1);

  await app.page.getByRole("textbox", { name: "Program" }).fill("forwrd 1");
  await announced(app, /Line 1: .*forwrd/);
  assert.equal(await step.isDisabled(), true);
  await app.page.getByRole("combobox", { name: "Language" }).selectOption("hex");
  assert.equal((await app.state()).format, "hex");
  await app.page.getByRole("tab", { name: "Output" }).click();
  await app.page.getByRole("tab", { name: "Output", selected: true }).waitFor();
});

test("a dialog takes the focus, keeps it inside, and gives it back", async (t) => {
  const app = await site.open(t, { link: RED_LINE });
  const inside = () => app.page.evaluate(() => Boolean(document.activeElement.closest("[role=dialog]")));
  const plain = await app.screenshot();
  await app.control("drafts").focus();
  await app.press("Tab");
  assert.ok(!(await app.screenshot()).data.equals(plain.data), "a focus ring is drawn");

  await app.press("Enter");
  for (const key of ["Shift+Tab", ...Array(12).fill("Tab")]) {
    assert.ok(await inside());
    await app.press(key);
  }
  assert.equal(await app.control("play").evaluate((node) => node.inert), true);
  await app.press("Escape");
  assert.equal(await app.focused(), "share");
  assert.equal(await app.page.getByRole("dialog").count(), 0);
});

test("axe-core finds no violation, in any dialog or with an error", async (t) => {
  const app = await site.open(t, { link: { format: "binary", code: PROGRAMS.binary } });
  assert.deepEqual(await violations(app), []);
  for (const opener of ["examples", "options", "drafts", "share", "download-menu", "more"]) {
    await app.click(opener);
    assert.deepEqual(await violations(app), [], opener);
    await app.press("Escape");
  }
  await app.control("editor").fill("mov 1");
  await app.press("Control+f");
  assert.deepEqual(await violations(app), []);
});

test("axe-core finds no violation on a phone, in any ui mode", async (t) => {
  const context = await site.profile(t, { ...PHONE, deviceScaleFactor: 1 });
  for (const ui of ["full", "player", "canvas"]) {
    const app = await site.open(t, { context, link: { ...RED_LINE, ui } });
    assert.deepEqual(await violations(app), [], ui);
    await app.page.close();
  }
});

test("the colour scheme is followed, and a chosen theme is there before the program is", async (t) => {
  const app = await site.open(t, { link: RED_LINE, colorScheme: "dark" });
  const isDark = async () => Math.max(...(await app.screenshot()).at(2, 2)) < 60;
  assert.ok(await isDark());
  await app.page.emulateMedia({ colorScheme: "light" });
  await until(async () => !(await isDark()));

  await app.click("more");
  await app.click("theme");
  const toolbar = (await app.screenshot()).at(2, 2);
  await app.page.route("**/turtle.wasm", () => {});
  await app.page.reload();
  const paper = await app.page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  assert.equal(paper, `rgb(${toolbar.join(", ")})`);
});

test("the first visit plays by itself, unless reduced motion is asked for", async (t) => {
  const lively = await site.open(t);
  await lively.stateWhere(({ playing }) => playing);
  await lively.page.close();
  const { playing, finished } = await (await site.open(t, { reducedMotion: "reduce" })).state();
  assert.deepEqual({ playing, finished }, { playing: false, finished: true });
});
