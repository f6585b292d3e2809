// These tests cover an embed where lessons really are: in a folder, on paper, on a slide, under a strict policy, and
// translated.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { unzipSync } from "fflate";

import { writeTree } from "../../tools/site/files.js";
import { decodePng, siteFolder, until, useSite } from "../browser/harness.mjs";
import { Playground } from "../browser/playground.mjs";
import { countPixels, RED_LINE, redPixels } from "../browser/programs.mjs";
import { asElement, asIframe, callOn, EXERCISE, GAP, lessonPage, openPage, root, visit, visitFrame } from "./support.mjs";

const site = useSite();

test("the unpacked zip runs from a folder: the playground, the lesson, its work, and a SCORM package", async (t) => {
  const zip = unzipSync(fs.readFileSync(path.join(siteFolder, "../turtle-playground-site.zip")));
  const folder = site.folder("my żółw site").path;
  writeTree(folder, new Map(Object.entries(zip).map(([name, bytes]) => [name, Buffer.from(bytes)])));
  const address = (name) => pathToFileURL(path.join(folder, name)).href;
  const page = await (await site.profile(t, { serviceWorkers: "allow" })).newPage();

  await page.goto(`${address("index.html")}#format=script&code=sety%209%0Aforward%204`);
  const app = await new Playground(page).ready();
  assert.equal((await app.append("2")).turtle.x, 42);
  assert.equal((await (await app.reload()).state()).turtle.x, 42);
  await app.click("share");
  await app.says(/opens only here.*web server/);
  await app.click("share-exercise");
  assert.ok("imsmanifest.xml" in unzipSync((await app.download(() => app.click("share-scorm"))).bytes));

  await page.goto(address("lesson/index.html"));
  const { code } = await (await visit(page.locator("#triangle"))).append("1");
  await page.reload();
  assert.equal((await callOn(page.locator("#triangle"), "state")).code, code);
});

test("a visitor over HTTP is sent nothing of that, not even for use offline", () => {
  const worker = fs.readFileSync(path.join(siteFolder, "service-worker.js"), "utf8");
  assert.match(worker, /turtle\.wasm/);
  assert.doesNotMatch(worker, /turtle-wasm\.js|scorm\.js/);
});

/** The text of a page as Chromium prints it, and its first sheets as pictures. */
async function printed(page) {
  const pdf = await page.pdf();
  const text = String(execFileSync("pdftotext", ["-", "-"], { input: pdf }));
  const sheet = (number) =>
    decodePng(execFileSync("pdftoppm", ["-png", "-r", "40", "-f", number, "-l", number], { input: pdf }));
  const sheets = text.split("\f").slice(0, -1).map((_, index) => sheet(String(index + 1)));
  return { text, count: (color) => sheets.reduce((sum, picture) => sum + countPixels(picture, color), 0) };
}

const LONG = `${Array.from({ length: 70 }, (_, line) => `# line ${line + 1}\n`).join("")}${RED_LINE.code}`;
const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const inColor = (color) => RED_LINE.code.replace("255 0 0", color.join(" "));
const picturesReady = (page, count) => until(async () => (await page.locator(".printout canvas").count()) === count);

test("printing gives every element's whole source and finished picture, also far down the page", async (t) => {
  const far = asElement({ ...RED_LINE, code: inColor(GREEN), goal: inColor(BLUE), id: "far" });
  const body = `${asElement({ ...RED_LINE, code: LONG, step: 0 })}${GAP}${far}`;
  const page = await openPage(site, t, lessonPage(site, body, "<style>@media print { div { display: none } }</style>"));
  await (await visit(page.locator("turtle-playground").first())).append(" # my own edit");
  await picturesReady(page, 3);
  await until(async () => /my own edit/.test(await page.locator(".source").first().textContent()));
  assert.equal(await page.locator("#far iframe").count(), 0);
  const { text, count } = await printed(page);
  assert.match(text, /line 1\n.*line 70\n.*forward 160 # my own edit.*setcolor 0 255 0/s);
  for (const color of [RED, GREEN, BLUE]) assert.ok(count(color) > 500, String(color));
});

test("printing needs no embed to have been near, and works for a plain iframe", async (t) => {
  const unseen = await openPage(site, t, lessonPage(site, GAP + asElement({ code: "", example: "script/star" })));
  await picturesReady(unseen, 1);
  assert.match((await printed(unseen)).text, /repeat/);
  await until(() => unseen.frames().length === 1);

  const page = await openPage(site, t, `<!doctype html>${asIframe(site, { ...RED_LINE, code: LONG, step: 0 })}`);
  await (await visitFrame(page)).idle();
  const { text, count } = await printed(page);
  for (const words of ["line 1\n", "line 70\n", "forward 160"]) assert.ok(text.includes(words), words);
  assert.ok(count(RED) > 500);
});

async function openDeck(t, embed) {
  for (const name of ["reveal.js", "reveal.css"]) {
    site.publish(name, fs.readFileSync(path.join(root, "node_modules/reveal.js/dist", name)));
  }
  const body = `<div class="reveal"><div class="slides">
    <section>Before</section><section>${embed}</section><section>After</section></div></div>
    <script src="reveal.js"></script>
    <script>Reveal.initialize({ width: 700, height: 500, margin: 0, transition: "none" });</script>`;
  const viewport = { width: 1050, height: 750 };
  const page = await openPage(site, t, lessonPage(site, body, '<link rel="stylesheet" href="reveal.css">'), { viewport });
  await page.waitForSelector(".reveal.ready");
  return { page, onSlide: (index) => until(() => page.evaluate((h) => window.Reveal.getIndices().h === h, index)) };
}

const canvasWidth = (app) => app.frame.locator("#canvas").evaluate((node) => node.width / innerWidth);
const SLOW = { ...RED_LINE, code: "repeat 9999\n  right 1", autoplay: 1, speed: 30 };

async function turnsPages({ page, onSlide }, app) {
  for (const [key, back, slide] of [
    ["PageDown", "PageUp", 2],
    ["PageUp", "PageDown", 0],
  ]) {
    await app.click("editor");
    await app.press(key);
    await onSlide(slide);
    await until(() => app.frame.evaluate(() => !document.hasFocus()));
    await page.keyboard.press(back);
    await onSlide(1);
  }
}

test("in reveal.js an element is sharp, plays when its slide comes, and lets the page keys through", async (t) => {
  const deck = await openDeck(t, asElement(SLOW));
  const element = deck.page.locator("turtle-playground");
  await callOn(element, "state");
  await new Playground(deck.page).drawn(20);
  const waiting = await callOn(element, "state");
  assert.deepEqual([waiting.step, waiting.playing], [0, false]);
  await deck.page.keyboard.press("PageDown");
  const app = await new Playground(deck.page, deck.page.frames()[1]).ready();
  await app.stateWhere(({ step, playing }) => playing && step > 0);
  await until(async () => Math.abs((await canvasWidth(app)) - 1.5) < 0.01);
  await turnsPages(deck, app);
  await deck.page.setViewportSize({ width: 1400, height: 1000 });
  await until(async () => Math.abs((await canvasWidth(app)) - 2) < 0.01);
});

test("in reveal.js a plain iframe lets the page keys through, and on the deck's origin does the rest too", async (t) => {
  const deck = await openDeck(t, asIframe(site, SLOW));
  const { page } = deck;
  await page.keyboard.press("PageDown");
  await turnsPages(deck, await new Playground(page, page.frames()[1]).ready());

  await page.goto(new URL(new URL(page.url()).pathname, site.url).href);
  const app = new Playground(page, page.frames()[1]);
  await app.frame.waitForSelector("html[data-state=ready]", { state: "attached" });
  assert.equal((await app.state()).playing, false);
  await page.keyboard.press("PageDown");
  await app.stateWhere(({ playing }) => playing);
  await until(async () => Math.abs((await canvasWidth(app)) - 1.5) < 0.01);
});

test("under a strict Content-Security-Policy it keeps its size, or names what the policy must allow", async (t) => {
  const { origin } = new URL(site.url);
  const policy = (frames) =>
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${origin}; ${frames}
     require-trusted-types-for 'script'">`;
  const body = `<pre><code class="language-turtle-script">#turtle height=333 set.size=200x100\n${RED_LINE.code}</code></pre>`;
  const page = await openPage(site, t, lessonPage(site, "", policy(`frame-src ${origin};`)));
  const complaints = [];
  page.on("console", (message) => /Content.Security.Policy|Trusted/.test(message.text()) && complaints.push(message.text()));
  await page.rewrite(lessonPage(site, body, policy(`frame-src ${origin};`)));
  const element = page.locator("turtle-playground");
  assert.ok(redPixels(await (await visit(element)).screenshot()) > 1000);
  const { width, height } = await element.locator("iframe").boundingBox();
  await picturesReady(page, 1);
  assert.deepEqual([width > 1000, height, complaints.filter((text) => !/favicon/.test(text))], [true, 331, []]);

  await page.rewrite(lessonPage(site, body, policy("")));
  await assert.rejects(callOn(element, "state"), /must allow .* in frame-src/);
  assert.match(await element.locator("pre").innerText(), /frame-src.*forward 160/s);
});

test("a page translation changes neither the program nor the learner's edit", async (t) => {
  const page = await openPage(site, t, lessonPage(site, `<p>Text</p>${asElement({ ...EXERCISE, title: "A line" })}`));
  const element = page.locator("turtle-playground");
  const app = await visit(element);
  await app.append("0");
  assert.equal(await element.evaluate((node) => node.translate), false);
  assert.equal(await app.control("editor").evaluate((node) => node.translate), false);
  // As Chrome's translator does it, were it to ignore that.
  await element.evaluate((node) => {
    node.innerHTML = '<font style="vertical-align: inherit"><font>avancer de 10</font></font>';
    node.title = "Une ligne";
  });
  assert.equal((await callOn(element, "state")).code, `${EXERCISE.code}0`);
  assert.equal(app.frame.isDetached(), false);
});
