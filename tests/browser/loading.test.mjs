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
  ]) {
    const page = await newPage(t);
    await page.route(`**/${file}`, (route) => route.fulfill(answer));
    await page.goto(site.url);
    const message = await page.getByRole("alert").innerText();
    assert.match(message, /could not be loaded/);
    assert.match(message, cause);
  }
});

test("without JavaScript it says so", async (t) => {
  const page = await newPage(t, { javaScriptEnabled: false });
  await page.goto(site.url);
  assert.ok(await page.locator("noscript p").isVisible());
  assert.ok(await page.locator("progress").isHidden());
});
