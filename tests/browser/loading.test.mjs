// These tests cover the progress bar, and the messages when the playground cannot load.
import assert from "node:assert/strict";
import test from "node:test";

import { useSite } from "./harness.mjs";
import { Playground } from "./playground.mjs";

const site = useSite({ webgl: false });

async function newPage(t, options) {
  const context = await site.browser.newContext({ serviceWorkers: "block", ...options });
  t.after(() => context.close());
  return context.newPage();
}

test("a progress bar shows until it is ready, and nothing is asked of anyone else", async (t) => {
  const page = await newPage(t);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const held = new Promise((resolve) => page.route("**/turtle.wasm", resolve));
  await page.goto(site.url);
  const bar = page.getByRole("progressbar");
  assert.ok(await bar.isVisible());

  // Hosts often send WebAssembly with the wrong type.
  const route = await held;
  await route.fulfill({ response: await route.fetch(), contentType: "application/octet-stream" });
  await new Playground(page).ready();
  assert.ok(await bar.isHidden());
  assert.equal(await page.locator("progress").evaluate(({ position }) => position), 1);
  assert.deepEqual(
    requests.filter((url) => !url.startsWith(site.url)),
    [],
  );
});

test("a plain message says when it cannot load", async (t) => {
  for (const [file, answer, cause] of [
    ["turtle.wasm", { status: 404 }, /answered 404/],
    ["turtle.wasm", { body: "<html>" }, /damaged/],
    ["main.js", { status: 500 }, /connection/],
    ["main.js", { contentType: "text/plain", body: "" }, /\.js files with the type text\/plain.*text\/javascript/],
  ]) {
    const page = await newPage(t);
    await page.route(`**/${file}`, (route) => route.fulfill(answer));
    await page.goto(site.url);
    const message = await page.getByRole("alert").innerText();
    assert.match(message, /could not be loaded/);
    assert.match(message, cause);
  }
});

test("a policy or a setting that forbids WebAssembly is named", async (t) => {
  const page = await newPage(t);
  const headers = { "Content-Type": "text/html", "Content-Security-Policy": "script-src 'self'" };
  await page.route(site.url, async (route) => route.fulfill({ response: await route.fetch(), headers }));
  await page.goto(site.url);
  assert.match(await page.getByRole("alert").innerText(), /Content-Security-Policy forbids WebAssembly.*wasm-unsafe-eval/);
  assert.match((await new Playground(page).send({ call: "state" })).error, /forbids WebAssembly/);

  const without = await newPage(t);
  await without.addInitScript(() => delete window.WebAssembly);
  await without.goto(site.url);
  assert.match(await without.getByRole("alert").innerText(), /WebAssembly is turned off/);
});

test("a sandbox without CORS is named, in the frame and to the element's caller", async (t) => {
  const page = await newPage(t);
  const script = `<script src="${site.otherUrl}course/playground/embed.js"></script>`;
  await page.goto(site.publish("sandbox.html", `${script}<turtle-playground sandbox="allow-scripts">`).same);
  const cause = /sandbox without allow-same-origin.*CORS/;
  await assert.rejects(page.locator("turtle-playground").evaluate((node) => node.state()), cause);
  assert.match(await page.frameLocator("iframe").getByRole("alert").innerText(), cause);
});

test("an edit works under a path that starts with two slashes", async (t) => {
  const page = await (await site.profile(t)).newPage();
  const address = `${site.url.replace("/course", "//course")}index.html`;
  await page.goto(`${address}#theme=light&format=script&code=forward%201&theme=dark`);
  assert.equal(await page.locator("html").getAttribute("data-theme"), "dark");
  await (await new Playground(page).ready()).append("2");
  await page.waitForURL(`${address}#theme=light&theme=dark`);
});

test("without JavaScript it says so", async (t) => {
  const page = await newPage(t, { javaScriptEnabled: false });
  await page.goto(site.url);
  assert.ok(await page.locator("noscript p").isVisible());
  assert.ok(await page.locator("progress").isHidden());
});
