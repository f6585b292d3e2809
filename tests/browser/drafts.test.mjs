// These tests cover drafts: reloads, crashes, several tabs, names, and full or blocked storage.
import assert from "node:assert/strict";
import test from "node:test";

import { until, useSite } from "./harness.mjs";
import { EMPTY, PROGRAMS, RED_LINE } from "./programs.mjs";

const site = useSite({ webgl: false });
const STILL = { reducedMotion: "reduce" };

const stored = (app, text) =>
  until(() => app.page.evaluate((wanted) => Object.values(localStorage).some((item) => item.includes(wanted)), text));

/** The names of the rows of the Drafts dialog. */
async function drafts(app) {
  await app.click("drafts");
  await app.idle();
  const rows = await app.page
    .getByRole("dialog")
    .getByRole("button")
    .evaluateAll((all) => all.map((n) => n.ariaLabel));
  await app.press("Escape");
  return rows.join("\n");
}

/** Whether the page would ask before it is left. */
const warns = (app) => app.page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

test("each language's draft survives a reload, without a warning", async (t) => {
  const app = await site.open(t, STILL);
  await app.enter("# mine");
  await app.choose("format", "vm");
  await app.enter("exit");
  assert.equal(await warns(app), false);
  await app.reload();
  assert.equal(await app.code(), "exit");
  await app.choose("format", "script");
  assert.equal(await app.code(), "# mine");
});

test("a draft survives a crash", async (t) => {
  const context = await site.profile(t, STILL);
  const app = await site.open(t, { context });
  const witness = await context.newPage();
  await witness.goto(site.publish("witness.html", "<title>Same origin</title>").same);
  await app.enter("# before the crash");
  await stored({ page: witness }, "# before the crash");

  const session = await context.newCDPSession(app.page);
  await Promise.all([app.page.waitForEvent("crash"), void session.send("Page.crash").catch(() => {})]);
  assert.equal(await (await site.open(t, { context })).code(), "# before the crash");
});

test("two tabs that edit one draft both keep their work", async (t) => {
  const context = await site.profile(t, STILL);
  const first = await site.open(t, { context });
  await first.control("editor").fill("forward 1");
  await stored(first, "forward 1");
  const second = await site.open(t, { context });
  assert.equal(await second.code(), "forward 1");
  await second.control("editor").fill("forward 22");
  await first.control("editor").fill("forward 333");
  await stored(first, "forward 22");
  await stored(second, "forward 333");
  await first.page.close();
  await second.page.close();

  const rows = await drafts(await site.open(t, { context }));
  assert.match(rows, /forward 22/);
  assert.match(rows, /forward 333/);
});

for (const blocked of [false, true]) {
  test(`each tab reloads its own program${blocked ? ", without sessionStorage" : ""}`, async (t) => {
    const context = await site.profile(t, STILL);
    await context.addInitScript((block) => {
      const get = () => {
        throw new DOMException("Access is denied", "SecurityError");
      };
      if (block) Object.defineProperty(window, "sessionStorage", { get });
    }, blocked);
    const first = await site.open(t, { context });
    await first.control("editor").fill("forward 1");
    await stored(first, "forward 1");
    const second = await site.open(t, { context });
    await second.control("editor").fill("forward 22");
    await second.control("format").selectOption("vm");
    await second.control("editor").fill("exit");
    await stored(first, "exit");

    assert.equal(await (await first.reload()).code(), "forward 1");
    assert.equal(await (await second.reload()).code(), "exit");
    await second.control("format").selectOption("script");
    assert.equal(await second.code(), "forward 22");

    await first.page.goto(site.address({ format: "vm", code: "pendown" }));
    await first.stateWhere(({ code }) => code === "pendown");
    await first.page.goBack();
    await first.stateWhere(({ code }) => code === "forward 1");
  });
}

test("drafts have names of their own, can be renamed, and are saved under them", async (t) => {
  const context = await site.profile(t, STILL);
  await context.addInitScript(() => {
    const create = URL.createObjectURL;
    URL.createObjectURL = (blob) => ((window.savedType = blob.type), create(blob));
    if (navigator.storage) navigator.storage.persist = async () => (window.persisted = true);
  });
  const app = await site.open(t, { context });
  const seen = (name) => app.page.evaluate((key) => window[key], name);
  assert.equal(await seen("persisted"), undefined);
  await app.control("editor").fill("forward 1");
  await until(() => seen("persisted"));
  await app.control("format").selectOption("vm");
  await app.click("more");
  await app.click("new");
  await app.type("inc r3");

  await app.click("drafts");
  const row = (index) => app.control(`draft-${index}`).getAttribute("aria-label");
  assert.match(await row(0), /^drawing\.psm, vm, open now: inc r3$/);
  assert.match(await row(1), /^my-welcome\.turtle, script, just now/);
  await app.control("draft-1-rename").press("Enter");
  await until(async () => (await app.focused()) === "draft-name");
  await app.type("żółw/龟 🐢");
  await app.press("Enter");
  assert.match(await row(1), /^żółw-龟 🐢\.turtle, script/);

  await app.reload();
  await app.click("drafts");
  await app.click("draft-1");
  assert.equal((await app.download(() => app.click("save"))).name, "żółw-龟 🐢.turtle");
  assert.equal(await seen("savedType"), "application/octet-stream");
});

test("an example, a file and a link each leave the draft to go back to", async (t) => {
  const app = await site.open(t, { link: EMPTY, ...STILL });
  await app.control("editor").fill("forward 111");
  await app.click("examples");
  await app.page.locator("[data-control^=example-]").first().click();
  assert.notEqual(await app.code(), "forward 111");

  await app.control("editor").fill("forward 222");
  await app.openFile("other.turtle", PROGRAMS.script);
  await app.stateWhere(({ code }) => code === PROGRAMS.script);

  await app.control("editor").fill("forward 333");
  await app.page.goto(site.address(RED_LINE));
  await app.stateWhere(({ code }) => code === RED_LINE.code);
  await app.reload();
  const rows = await drafts(app);
  for (const work of [/forward 111/, /forward 222/, /forward 333/]) assert.match(rows, work);

  await app.click("drafts");
  await app.page.getByRole("button", { name: /forward 111/ }).click();
  assert.equal(await app.code(), "forward 111");
});

test("a reload shows the edits to a linked program, and an exercise keeps its goal", async (t) => {
  const context = await site.profile(t);
  for (const link of ["?format=script&code=right%201", { ...EMPTY, goal: "forward 50" }]) {
    const app = await site.open(t, { context, link });
    assert.equal(app.page.url(), site.address(link));
    await app.enter("forward 50");
    const { code, goalMet } = await (await app.reload()).state();
    assert.deepEqual({ code, goalMet }, { code: "forward 50", goalMet: link.goal && true });
    await app.page.close();
  }
});

test("a reload shows the example that was chosen after a link", async (t) => {
  const app = await site.open(t, { link: RED_LINE, ...STILL });
  await app.click("examples");
  await app.page.locator("[data-control^=example-]").first().click();
  const example = await app.code();
  assert.equal(await (await app.reload()).code(), example);
});

test("full storage is reported, work goes on, and it is stored once there is room", async (t) => {
  const app = await site.open(t, { link: EMPTY });
  await app.page.evaluate(() => {
    for (let size = 1 << 22, item = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler${item++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await app.enter("forward 5");
  await app.says(/storage is full\. /);
  assert.equal((await app.state()).steps, 1);
  assert.equal(await warns(app), true);

  await app.page.evaluate(() => localStorage.removeItem("filler0"));
  assert.equal(await warns(app), false);
  await stored(app, "forward 5");
});

test("blocked storage is reported, and a saved file ends the warning", async (t) => {
  const context = await site.profile(t);
  await context.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    }),
  );
  const app = await site.open(t, { context, link: EMPTY });
  assert.equal(await warns(app), false);
  await app.enter("forward 5");
  await app.says(/storage is blocked\. /);
  assert.equal(await warns(app), true);
  assert.equal(app.page.url(), site.address(EMPTY));
  assert.equal(String((await app.download(() => app.click("save"))).bytes).trim(), "forward 5");
  assert.equal(await warns(app), false);
});
