// These tests cover the site as files on a host: its size, its zip, offline use, and the change from one release to the
// next.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { unzipSync } from "fflate";

import { readTree, writeTree } from "../../tools/site/files.js";
import { makeRelease } from "../../tools/site/release.js";
import { siteSources } from "../../tools/site/sources.js";
import { serveFolder } from "../../tools/static_server.js";
import { decodePng, siteFolder, until, useSite } from "../browser/harness.mjs";
import { Playground } from "../browser/playground.mjs";
import { callOn } from "./support.mjs";

/** It guards against growth. The target, in docs/performance.md, is lower. */
const BUDGET_BYTES = 685_000;
const PROGRAM = "#format=script&code=forward%2042&step=end";

const site = useSite();
const build = path.dirname(siteFolder);
const realSources = await siteSources(build);

/** The real site, marked so that a page can tell which release its HTML and its script are from. */
function release(name) {
  const sources = new Map(realSources);
  const append = (file, text) => sources.set(file, Buffer.from(`${sources.get(file)}\n${text}`));
  append("index.html", `<script>pageRelease = "${name}";</script>`);
  append("app/main.js", `window.scriptRelease = "${name}";`);
  return makeRelease(sources);
}

/** A server of the test's own, and a tab. */
async function host(t, files, { headers, serviceWorkers = "allow", folder = "deep/sub path/" } = {}) {
  const top = fs.mkdtempSync(path.join(os.tmpdir(), "turtle-host-"));
  const publish = (tree, place = folder) => writeTree(path.join(top, place), tree);
  publish(files);
  const server = await serveFolder(top, { headers });
  const context = await site.profile(t, { serviceWorkers });
  t.after(() => {
    server.close();
    fs.rmSync(top, { recursive: true });
  });
  const page = await context.newPage();

  return {
    page,
    server,
    publish,
    url: server.url + folder,
    /** Opens the playground anew, checks that it runs, and gives the releases of its page and script. */
    async visit(place = folder) {
      await page.goto("about:blank");
      await page.goto(server.url + place + PROGRAM);
      const app = await new Playground(page).ready();
      assert.equal((await app.state()).turtle.x, 42);
      return page.evaluate(() => [window.pageRelease, window.scriptRelease]);
    },
    /** Waits until the service worker of this release is in charge. */
    async stored(tree) {
      const [, id] = /data-release="(\w+)"/.exec(tree.get("index.html"));
      const inCharge = async (wanted) => {
        const { active, installing, waiting } = await navigator.serviceWorker.ready;
        const cached = (await caches.keys()).some((name) => name.endsWith(wanted));
        return cached && !installing && !waiting && active.state === "activated";
      };
      await until(() => page.evaluate(inCharge, id));
    },
  };
}

test("all that is fetched until the page is ready is within the budget, gzipped", async (t) => {
  const page = await (await site.profile(t)).newPage();
  const fetched = new Set(["service-worker.js"]);
  page.on("request", (request) => fetched.add(request.url().replace(site.url, "")));
  await page.goto(site.address(""));
  await new Playground(page).ready();
  assert.ok([...fetched].some((name) => name.endsWith("turtle.wasm")));
  const bytes = [...fetched].reduce((sum, name) => sum + gzipSync(fs.readFileSync(path.join(siteFolder, name))).length, 0);
  t.diagnostic(`${bytes} bytes gzipped, in ${fetched.size} files`);
  assert.ok(bytes <= BUDGET_BYTES, `${bytes} bytes`);
});

test("the zip holds the site, and runs where it is unpacked", async (t) => {
  const zip = unzipSync(fs.readFileSync(path.join(build, "turtle-playground-site.zip")));
  const files = new Map(Object.entries(zip).map(([name, bytes]) => [name, Buffer.from(bytes)]));
  assert.deepEqual(files, readTree(siteFolder));
  assert.match(String(files.get("licenses.txt")), /Dear ImGui/);
  await (await host(t, files, { folder: "" })).visit();
});

test("Chromium finds the site fit to install as an application, under a sub-path", async (t) => {
  const page = await (await site.profile(t, { serviceWorkers: "allow" })).newPage();
  await page.goto(site.url + PROGRAM);
  const devTools = await page.context().newCDPSession(page);
  const { errors, manifest } = await devTools.send("Page.getAppManifest");
  assert.deepEqual([errors, manifest.startUrl, manifest.scope], [[], site.url, site.url]);
  // Each test has a private profile, in which nothing can be installed.
  const { installabilityErrors } = await devTools.send("Page.getInstallabilityErrors");
  assert.deepEqual(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"), []);
  for (const { url, sizes } of manifest.icons) {
    const { width, height } = decodePng(Buffer.from(await (await fetch(url)).arrayBuffer()));
    assert.equal(`${width}x${height}`, sizes);
  }
});

test("after one visit, the playground, the lesson and the manual work with the server gone", async (t) => {
  const files = readTree(siteFolder);
  const { page, server, url, visit, stored } = await host(t, files, { headers: { "Cache-Control": "no-store" } });
  await visit();
  await stored(files);
  server.close();

  await visit();
  await page.goto(`${url}index.html?format=vm&code=exit`);
  assert.equal((await (await new Playground(page).ready()).state()).format, "vm");
  await page.goto(`${url}lesson/`);
  assert.equal((await callOn(page.locator("#triangle"), "seek", "end")).finished, true);
  await page.goto(`${url}guide/hosting.html`);
  assert.equal(await page.locator("h1").innerText(), "Hosting");
});

test("a new release shows at the next visit and replaces the stored one, whatever the HTTP cache holds", async (t) => {
  const [first, ...later] = ["1", "2", "3"].map(release);
  const { page, server, publish, visit, stored } = await host(t, first, { headers: { "Cache-Control": "max-age=86400" } });
  assert.deepEqual(await visit(), ["1", "1"]);
  await stored(first);
  for (const [index, files] of later.entries()) {
    publish(files);
    assert.deepEqual(await visit(), [String(index + 2), String(index + 2)]);
    await stored(files);
  }
  assert.equal((await page.evaluate(() => caches.keys())).length, 2);
  server.close();
  assert.deepEqual(await visit(), ["3", "3"]);
});

for (const [fault, damage] of [
  ["a file missing", (files) => files.delete("licenses.txt")],
  ["a page of the old one", (files, old) => files.set("lesson/index.html", old.get("lesson/index.html"))],
]) {
  test(`a release with ${fault} does not replace the stored one`, async (t) => {
    const [first, second] = ["1", "2"].map(release);
    const { page, server, publish, visit, stored } = await host(t, first, { headers: { "Cache-Control": "no-store" } });
    await visit();
    await stored(first);
    damage(second, first);
    publish(second);
    const outcome = await page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      const worker = registration.installing;
      while (worker?.state === "installing") await new Promise((resolve) => (worker.onstatechange = resolve));
      return worker?.state ?? "redundant";
    });
    assert.equal(outcome, "redundant");
    server.close();
    assert.deepEqual(await visit(), ["1", "1"]);
  });
}

test("without a service worker, a cached page whose files are gone gives way to the new release", async (t) => {
  const [first, second] = ["1", "2"].map(release);
  // Only the page is cached: its other files are missing when it is first fetched.
  const pageOnly = new Map([["index.html", first.get("index.html")]]);
  const options = { headers: { "Cache-Control": "max-age=86400" }, serviceWorkers: "block" };
  const { page, url, publish, visit } = await host(t, pageOnly, options);
  await page.goto(url);
  // It reloads once, and then says that it cannot load.
  await page.waitForFunction(() => performance.getEntriesByType("navigation")[0].type === "reload");
  await page.locator("#failure").waitFor();

  publish(second);
  assert.deepEqual(await visit(), ["2", "2"]);
  assert.equal(await page.evaluate(() => performance.getEntriesByType("navigation")[0].type), "reload");
});

test("two copies on one origin each stay usable offline", async (t) => {
  const [first, second] = ["1", "2"].map(release);
  const { server, publish, visit, stored } = await host(t, first, { folder: "a/", headers: { "Cache-Control": "no-store" } });
  publish(second, "b/");
  await visit("a/");
  await stored(first);
  await visit("b/");
  await stored(second);
  server.close();
  assert.deepEqual([await visit("a/"), await visit("b/")], [["1", "1"], ["2", "2"]]);
});
