// These tests cover opening and sharing links.
import assert from "node:assert/strict";
import test from "node:test";
import { deflateRawSync } from "node:zlib";

import { serveRequests } from "../../tools/static_server.js";
import { turtle, until, useSite } from "./harness.mjs";
import { PROGRAMS, RED_LINE } from "./programs.mjs";

const site = useSite({ webgl: false });

/** Follows a link within the open page, and waits until the page has had it. */
function follow(app, link) {
  return app.page.evaluate((address) => {
    const heard = new Promise((resolve) => addEventListener("hashchange", () => resolve(), { once: true }));
    location.href = address;
    return heard;
  }, site.address(link));
}

// Lessons hold these. Never change one.
const VERSION_1 = [
  ["#format=script&code=forward%20100", { format: "script", code: "forward 100", steps: 1 }],
  [
    "#format=script&z=S8svKk8sSlEwNDDgKspMzyhRsDTgSoMKmhoAAA&step=2",
    { code: "forward 100\nright 90\nforward 50", step: 2 },
  ],
  ["#v=1&format=hex&len=4&set.size=64x32&step=0&code=F0F0", { format: "hex", options: { size: "64x32" }, step: 0 }],
  ["#code=movi+r1%2C5%0Afwd+r1%0Aexit&step=end", { format: "vm", step: 3, finished: true }],
  ["#format=script&code=repeat%20999%0A%20forward%201&speed=1&autoplay=1", { playing: true }],
  ["#format=script&code=&goal=forward%2050", { code: "", goalMet: false }],
  ["#example=script/star&autoplay=0", { format: "script", playing: false, diagnostics: [] }],
];

test("links of format version 1 keep their meaning, also when followed within the page", async (t) => {
  const app = await site.open(t, { link: "?format=ludus&code=%5B%5D" });
  assert.equal((await app.state()).format, "ludus");
  await app.page.goto(site.address(""));
  await app.ready();
  for (const [link, expected] of VERSION_1) {
    await follow(app, link);
    const state = await app.state();
    assert.deepEqual(state, { ...state, ...expected }, link);
  }
});

test("ui, readonly and theme choose how a link is shown", async (t) => {
  const app = await site.open(t, { link: { ...RED_LINE, readonly: 1, theme: "dark" } });
  await app.click("editor");
  await app.type("x");
  await app.press("Backspace", "Enter");
  assert.equal(await app.code(), RED_LINE.code);
  assert.equal(await app.control("editor").isEditable(), false);
  assert.ok(Math.max(...(await app.screenshot()).at(2, 2)) < 60);

  const shown = async (ui) => {
    await follow(app, { ...RED_LINE, ui });
    await app.idle();
    const ids = await app.controlIds();
    return ["format", "editor", "step", "picture", "play"].filter((id) => ids.includes(id));
  };
  assert.deepEqual(await shown("full"), ["format", "editor", "step", "picture", "play"]);
  assert.deepEqual(await shown("player"), ["editor", "step", "picture", "play"]);
  assert.deepEqual(await shown("canvas"), ["picture", "play"]);
});

test("a link from the command line opens, and says so when it is cut off or damaged", async (t) => {
  const program = Array.from({ length: 60 }, (_, n) => `forward ${n * 7}\n`).join("");
  const link = new URL(String(turtle(["link", "-", "-f", "script", "--base", site.url], program)).trim()).hash;
  const app = await site.open(t, { link });
  assert.equal(await app.code(), program);

  await follow(app, link.slice(0, -9));
  await app.says(/cut off/);
  await follow(app, "#code=forward%zz");
  await app.says(/damaged/);
  await follow(app, `#z=${deflateRawSync(Buffer.alloc(40 << 20, 32)).toString("base64url")}`);
  await app.says(/16 MiB/);
  assert.equal(await app.code(), program);
});

test("Share copies a link at the current step, and a snippet", async (t) => {
  const context = await site.profile(t, { permissions: ["clipboard-read", "clipboard-write"] });
  const app = await site.open(t, { context, link: { ...RED_LINE, step: 3 } });
  const copied = (start) =>
    until(async () => {
      const text = await app.page.evaluate(() => navigator.clipboard.readText());
      return text.startsWith(start) && text;
    });
  await app.click("share");
  await app.click("share-step");
  await app.click("copy-link");
  const link = await copied(site.url);
  await app.click("copy-snippet");
  assert.match(await copied("<iframe"), /title=".+".* loading="lazy" allow="clipboard-write"/);

  const { code, step, options } = await (await site.open(t, { link: new URL(link).hash })).state();
  assert.deepEqual({ code, step, options }, { code: RED_LINE.code, step: 3, options: { size: "200x100" } });
});

test("a copy that the browser refuses is reported", async (t) => {
  const app = await site.open(t, { link: RED_LINE });
  await app.page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("", "NotAllowedError"));
    document.execCommand = () => false;
  });
  await app.click("share");
  await app.click("copy-link");
  await app.says(/not.*cop|cop.*not/i);
});

test("src is fetched without credentials, and each failure names its cause", async (t) => {
  const requests = [];
  let endlessClosed = false;
  const { url, close } = await serveRequests(0, (request, response) => {
    requests.push(request.headers);
    if (request.url !== "/private") response.setHeader("Access-Control-Allow-Origin", "*");
    if (request.url !== "/endless") return response.writeHead(request.url === "/gone" ? 404 : 200).end(PROGRAMS.vm);
    const pour = () => response.write(Buffer.alloc(1 << 20, 32));
    response.on("drain", pour).on("close", () => (endlessClosed = true));
    pour();
  });
  t.after(close);
  const context = await site.profile(t);
  await context.addCookies([{ name: "secret", value: "1", url }]);
  const app = await site.open(t, { context, link: { src: `${url}lab.psm` } });
  assert.deepEqual([(await app.state()).format, await app.code()], ["vm", PROGRAMS.vm]);
  assert.deepEqual([requests[0].cookie, requests[0].referer], [undefined, undefined]);

  for (const [src, cause] of [
    [`${url}gone`, /answered 404/],
    [`${url}private`, /CORS/],
    [`${url}endless`, /larger than 16 MiB/],
    ["data:text/plain,forward 1", /http/],
    [url.replace("//", "//me:word@"), /password/],
  ]) {
    await follow(app, { src });
    await app.says(cause);
  }
  await until(() => endlessClosed);
  assert.equal(requests.length, 4);

  site.publish("near.turtle", PROGRAMS.script);
  await follow(app, { src: "../../near.turtle" });
  await app.stateWhere(({ code }) => code === PROGRAMS.script);
});
