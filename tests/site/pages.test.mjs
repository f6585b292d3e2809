// These tests cover the lesson and the manual.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";

import axe from "axe-core";

import { readTree } from "../../tools/site/files.js";
import { LANGUAGES } from "../../tools/site/languages.js";
import { renderPage } from "../../tools/site/markdown.js";
import { PHONE, siteFolder, until, useSite } from "../browser/harness.mjs";
import { callOn, root, visit } from "./support.mjs";

const site = useSite();
const files = readTree(siteFolder);
const docs = [...readTree(path.join(root, "docs"))].filter(([name]) => name.endsWith(".md"));
const pages = [...files.keys()].filter((name) => name.endsWith(".html") && name !== "index.html");

async function open(t, address, options) {
  const page = await (await site.profile(t, options)).newPage();
  await page.goto(site.url + address);
  return page;
}

/** A tab in which the playgrounds stay as text, to look at many pages quickly. */
async function tabWithoutFrames(t, options) {
  const page = await (await site.profile(t, options)).newPage();
  await page.route(`${site.url}index.html`, (route) => route.fulfill({ contentType: "text/html", body: "" }));
  return page;
}

test("Markdown links, anchors and examples become the site's", () => {
  const { html, summary } = renderPage(
    "languages/a.md",
    "# A\n\nOne. Two.\n\n## `--set` & more\n\n[b](../b.md#c) [code](../../core/a.cpp)\n\n```vm step=2\n; <b>\n```\n",
  );
  assert.equal(summary, "One.");
  assert.match(html, /<h2 id="--set--more">/);
  assert.match(html, /<a href="..\/b.html#c">b<\/a> code</);
  assert.match(html, /<turtle-playground [^>]*format="vm" step="2"[^>]*>\n; &#60;b&#62;\n</);
});

test("every page of docs/ is in the manual's contents", () => {
  const contents = String(files.get("guide/index.html"));
  for (const [name] of docs) assert.ok(contents.includes(`href="${name.replace(/md$/, "html")}"`), name);
});

test("every link within the site leads to a file, and to its anchor", () => {
  const broken = [];
  for (const name of ["index.html", ...pages]) {
    for (const [, address] of String(files.get(name)).matchAll(/<[a-z][^<>]* (?:href|src)="([^"]*)"/g)) {
      if (/^[a-z]+:/.test(address)) continue;
      const [file, anchor] = address.split("#");
      const target = file ? path.posix.join(path.posix.dirname(name), file) : name;
      const anchored = !anchor || target === "index.html" || files.get(target)?.includes(`id="${anchor}"`);
      if (!files.has(target) || !anchored) broken.push(`${name}: ${address}`);
    }
  }
  assert.deepEqual(broken, []);
});

for (const language of LANGUAGES) {
  test(`the first example on the ${language} page is live`, async (t) => {
    const element = (await open(t, `guide/languages/${language}.html`)).locator("turtle-playground").first();
    await visit(element);
    const { format, step, finished } = await callOn(element, "seek", "end");
    assert.deepEqual([format, step > 0, finished], [language, true, true]);
  });
}

test("the lesson's programs run clean, and the page notices when its exercise is solved", async (t) => {
  const page = await open(t, "lesson/");
  for (const element of await page.locator("turtle-playground").all()) {
    const { diagnostics, finished } = await callOn(element, "seek", "end");
    assert.deepEqual([diagnostics, finished], [[], true]);
  }
  assert.match(await page.locator("#verdict").innerText(), /Your turn/);
  const app = await visit(page.locator("#triangle"));
  await app.click("editor");
  await app.press("Control+End", "Backspace", "Backspace", "1", "2", "0", "ArrowUp", "ArrowUp", "End", "Backspace", "3");
  await until(async () => /That is the triangle/.test(await page.locator("#verdict").innerText()));
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe-core finds no violation in the ${colorScheme} pages`, async (t) => {
    const page = await tabWithoutFrames(t, { colorScheme });
    for (const name of ["lesson/index.html", "guide/index.html", "guide/languages/vm.html", "guide/embedding.html"]) {
      await page.goto(site.url + name);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }));
      assert.deepEqual(violations.map(({ id, nodes }) => `${name}: ${id}: ${nodes[0].html}`), []);
    }
  });
}

test("no page is wider than a 320 px phone, or asks anything of another host", async (t) => {
  const page = await tabWithoutFrames(t, { ...PHONE, deviceScaleFactor: 1, viewport: { width: 320, height: 600 } });
  const problems = [];
  page.on("request", (request) => request.url().startsWith(site.url) || problems.push(request.url()));
  for (const name of pages) {
    await page.goto(site.url + name);
    if ((await page.evaluate(() => document.documentElement.scrollWidth)) > 320) problems.push(`${name} is too wide`);
  }
  assert.deepEqual(problems, []);
});
