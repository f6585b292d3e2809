// These tests cover the learner's work in an embed, as an element and as a plain iframe of another site.
import assert from "node:assert/strict";
import { test } from "node:test";

import { identify } from "../../web/shared/work.js";
import { chooseWork } from "../../web/shared/work_store.js";
import { until, useSite } from "../browser/harness.mjs";
import { asElement, asIframe, callOn, EXERCISE, lessonPage, openPage, visit, visitFrame } from "./support.mjs";

const site = useSite();
const SOLVED = `${EXERCISE.code}0`;
const RESTORED = "Your work has been restored.";
const OFFERED = "You have earlier work on this exercise.";

const KINDS = {
  element: {
    markup: asElement,
    open: (page, index = 0) => visit(page.locator("turtle-playground").nth(index)),
    restyle: (page) =>
      page.locator("turtle-playground").evaluate((node) => {
        node.setAttribute("theme", "dark");
        node.setAttribute("height", "500");
      }),
  },
  iframe: {
    markup: (keys) => asIframe(site, keys),
    open: visitFrame,
    restyle: (page) =>
      page.locator("iframe").evaluate((node) => Object.assign(node, { src: `${node.src}&theme=dark`, height: 500 }).id),
  },
};

for (const [kind, { markup, open, restyle }] of Object.entries(KINDS)) {
  const pageOf = (...embeds) => lessonPage(site, embeds.map(markup).join(""));
  const codeOf = async (page, index) => (await open(page, index)).code();

  test(`${kind}: an edit survives a reload, Back and a new theme and height, and it says so`, async (t) => {
    const page = await openPage(site, t, pageOf(EXERCISE));
    const first = await open(page);
    assert.deepEqual(await first.notices(), []);
    await first.append("0");
    await page.reload();
    const app = await open(page);
    const { code, goalMet, options } = await app.state();
    assert.deepEqual([code, goalMet, options], [SOLVED, true, { size: "200x100" }]);
    assert.deepEqual(await app.notices(), [RESTORED]);
    await app.append("1");
    assert.deepEqual(await app.notices(), []);

    await page.goto(site.publish("elsewhere.html", "<!doctype html><title>Elsewhere</title>").other);
    await page.goBack();
    assert.equal(await codeOf(page), `${SOLVED}1`);
    await restyle(page);
    const restyled = await open(page);
    await restyled.frame.waitForSelector("html[data-theme=dark]");
    assert.equal(await restyled.code(), `${SOLVED}1`);
  });

  test(`${kind}: identical exercises keep their own work, apart from the main page's drafts`, async (t) => {
    const page = await openPage(site, t, pageOf(EXERCISE, EXERCISE, EXERCISE));
    await page.goto(new URL(new URL(page.url()).pathname, site.url).href);
    await (await open(page, 0)).append("1");
    await (await open(page, 2)).append("3");
    await page.reload();
    const codes = [await codeOf(page, 0), await codeOf(page, 1), await codeOf(page, 2)];
    assert.deepEqual(codes, [`${EXERCISE.code}1`, EXERCISE.code, `${EXERCISE.code}3`]);
    assert.deepEqual(await (await open(page, 1)).notices(), []);

    const stored = await page.evaluate(() => Object.entries(localStorage));
    assert.deepEqual(stored.map(([, value]) => JSON.parse(value).version), [1, 1]);
    const main = await site.open(t, { context: page.context() });
    await main.click("drafts");
    await main.says(/Nothing yet/);
  });

  test(`${kind}: Reset lasts, and can be undone`, async (t) => {
    const page = await openPage(site, t, pageOf(EXERCISE));
    const app = await open(page);
    await app.append("0");
    await app.click("reset");
    assert.equal(await app.code(), EXERCISE.code);
    await app.frame.getByRole("button", { name: "Undo" }).click();
    assert.equal(await app.code(), SOLVED);
    await app.click("reset");
    await app.click("editor");
    await app.press("Control+z");
    assert.equal(await app.code(), SOLVED);
    await app.click("reset");
    await app.state();
    await page.reload();
    assert.equal(await codeOf(page), EXERCISE.code);
  });

  test(`${kind}: work follows a moved exercise, and is offered until answered when the starter changes`, async (t) => {
    const page = await openPage(site, t, pageOf(EXERCISE));
    await (await open(page)).append("0");
    const other = { ...EXERCISE, code: "sety 9", goal: "sety 9\nforward 9" };
    await page.rewrite(pageOf(other, EXERCISE));
    assert.deepEqual(await (await open(page, 0)).notices(), []);
    assert.equal(await codeOf(page, 1), SOLVED);

    await page.rewrite(pageOf(other, { ...EXERCISE, code: "sety 50\nright 0" }));
    assert.deepEqual(await (await open(page, 1)).notices(), [OFFERED]);
    assert.equal((await (await open(page, 1)).append("1")).code, "sety 50\nright 01");
    await page.reload();
    const app = await open(page, 1);
    await app.frame.getByRole("button", { name: "Restore it" }).click();
    assert.equal(await app.code(), SOLVED);
    await page.reload();
    assert.deepEqual(await (await open(page, 1)).notices(), [RESTORED]);
  });

  test(`${kind}: the page's own load wins, and the work is offered`, async (t) => {
    const page = await openPage(site, t, pageOf(EXERCISE));
    await (await open(page)).append("0");
    await page.reload();
    const app = await open(page);
    assert.equal((await app.call("load", { format: "script", code: "right 5" })).code, "right 5");
    assert.deepEqual(await app.notices(), [OFFERED]);
    await page.reload();
    assert.equal(await codeOf(page), SOLVED);
  });

  test(`${kind}: keep=0 neither stores nor restores`, async (t) => {
    const page = await openPage(site, t, pageOf(EXERCISE));
    await (await open(page)).append("0");
    await page.rewrite(pageOf({ ...EXERCISE, keep: 0 }));
    assert.equal((await (await open(page)).append("7")).code, `${EXERCISE.code}7`);
    await page.rewrite(pageOf(EXERCISE));
    assert.equal(await codeOf(page), SOLVED);
  });

  test(`${kind}: two tabs follow each other, and a full storage is reported`, async (t) => {
    const page = await openPage(site, t, pageOf(EXERCISE));
    const app = await open(page);
    const tab = await page.context().newPage();
    await tab.goto(page.url());
    await (await open(tab)).append("0");
    await tab.close();
    await app.stateWhere(({ code }) => code === SOLVED);

    for (const frame of page.frames()) {
      await frame.evaluate(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException("", "QuotaExceededError");
        };
      });
    }
    await app.append("1");
    await app.says(/not being kept: this browser's storage is full/);
  });
}

test("a load before the frame has started wins too, and `solved` needs no frame", async (t) => {
  const body = `<div style="height: 3000px"></div>${asElement({ ...EXERCISE, id: "task" })}`;
  const page = await openPage(site, t, lessonPage(site, body));
  const element = page.locator("#task");
  await (await visit(element)).append("0");
  await until(() => element.evaluate((node) => node.solved));
  await page.goto("about:blank");
  await page.goBack();
  assert.equal(await element.evaluate((node) => node.solved), true);
  assert.equal((await callOn(element, "load", { code: "right 5" })).code, "right 5");
  assert.equal((await callOn(element, "state")).code, "right 5");
});

test("the stored form of version 1 opens, and a damaged record is passed over", async (t) => {
  const page = await openPage(site, t, lessonPage(site, asElement(EXERCISE) + asElement({ ...EXERCISE, id: "b" })));
  await page.evaluate((exercise) => {
    const shown = "turtle-draft 1\nformat script\n\nforward 77";
    const work = { version: 1, exercise, time: 5, shown, others: [], earlier: [], solved: false };
    const place = { page: location.pathname, query: "", id: "", twin: 0, position: 0, format: "script", exercise };
    const keyFor = (id) => `turtle-work 1 ${JSON.stringify([location.pathname, "", id, 0, exercise])}`;
    localStorage.setItem(keyFor(""), JSON.stringify({ version: 1, place, work }));
    localStorage.setItem(keyFor("b"), '{"version": 1, "work": {"shown": 7');
  }, "3941afd56bedf9d21e02b3fa8352a8fa");
  await page.reload();
  const elements = page.locator("turtle-playground");
  assert.equal((await callOn(elements.first(), "state")).code, "forward 77");
  assert.equal((await callOn(elements.last(), "state")).code, EXERCISE.code);
});

test("work is not given to another page's exercise", () => {
  const place = (link, more) => ({ page: "/view", query: "", id: "", twin: 0, position: 0, ...identify(link), ...more });
  const found = (old, now) => {
    const work = chooseWork([{ place: old, work: { shown: "mine", earlier: [], time: 1 } }], now);
    return work && (work.shown ? "restored" : "offered");
  };
  const [first, second] = ["format=vm&code=a&goal=x", "format=vm&code=b&goal=y"];
  assert.equal(found(place(first, { query: "?id=1" }), place(second, { query: "?id=2" })), undefined);
  assert.equal(found(place(first, { query: "?id=1" }), place(first, { query: "?id=1&from=mail" })), "offered");
  assert.equal(found(place(first, { id: "a" }), place(second, { id: "b" })), undefined);
  assert.equal(found(place(first), place(first, { id: "named" })), "restored");
  assert.equal(found(place(first), place(second, { position: 4 })), "offered");
  // A plain iframe is often told only the lesson's site.
  const framed = { page: "https://example.org/", frames: 1 };
  assert.equal(found(place(first, framed), place(second, framed)), undefined);
  assert.equal(found(place(first, { ...framed, id: "a" }), place(second, { ...framed, id: "a" })), "offered");
});
