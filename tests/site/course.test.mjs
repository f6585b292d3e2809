// These tests cover the course: its twelve exercises, and the progress that the page shows.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import axe from "axe-core";

import { siteFolder, until, useSite } from "../browser/harness.mjs";
import { PROGRAMS } from "../browser/programs.mjs";
import { callOn, visit } from "./support.mjs";

const site = useSite();

/** What a learner who follows the page does to each starter. */
const add = (lines) => (code) => `${code}\n${lines}`;
const beforeExit = (lines) => (code) => code.replace(/exit$/, `${lines}\nexit`);
const fillIn = (blank, words) => (code) => words.reduce((text, word) => text.replace(blank, word), code);
const petal = (color) => `  setcolorhex ${color}\n  call petal\n  right 20`;
const AS_TAUGHT = {
  flag: add("right 90\nforward 100\nright 90\nforward 160"),
  stairs: (code) => code.replace(/left 90[^]*/, (stair) => `repeat 8\n${stair.replace(/^/gm, "  ")}`),
  triangle: (code) => code.replace("repeat 2", "repeat 3").replace("right 90", "right 120"),
  flower: add(`${petal("ffd166")}\n${petal("5eead4")}`),
  tree: add('["goto", -70, 30] ["goto", -30, 30] ["goto", -110, -80] ["goto", 0, -80]'),
  star: add('["right", 0.4] ["forward", 280]\n'.repeat(4)),
  frame: beforeExit("movi tr,90\nmovi tc,2\nfwd r2\nmovi tr,180\nmovi tc,4\nfwd r1\nmovi tr,270\nmovi tc,5\nfwd r2"),
  sun: beforeExit("cmplt tr,r3\njt r4"),
  spiral: fillIn("--00 0000 0000", ["--00 0000 1100", "--00 0001 0001", "--00 0000 0111", "--00 0000 1011"]),
  stripes: fillIn("0000 0000 0000", ["0000 1001 1111", "0100 1011 0010", "1110 0110 0001"]),
  crown: add("C0 3000 6000\nC0 3000 2000\nC0 2000 5000"),
  jewel: add("C0 1110 0928\nC0 1110 7658"),
};

const json = (...commands) => JSON.stringify(commands);
const hexValue = (value) => (((value + 8192) >> 7) * 256 + ((value + 8192) & 127)).toString(16).padStart(4, "0");

/** A hex program that joins absolute points, given as x, y, x, y and so on. */
function plot(color, points) {
  const [x, y, ...moves] = points.map((value, at) => hexValue(value - (points[at - 2] ?? 0)));
  return `A0 ${[...color, 255].map(hexValue).join(" ")} C0 ${x} ${y} 80 4001 C0 ${moves.join(" ")}`;
}

/** The same pictures in another order, direction or structure. */
const ANOTHER_WAY = {
  flag: `setcolor 255 126 182\nsetthickness 6\nsetposition 120 50
repeat 2\n  forward 160\n  right 90\n  forward 100\n  right 90\nsety 150\nleft 90\nbackward 140`,
  stairs: `setcolor 94 234 212\nsetthickness 6\nsetposition 360 50
repeat 8\n  backward 40\n  right 90\n  forward 30\n  left 90`,
  triangle: `setcolor 255 209 102\nsetthickness 4\nsetposition 380 80
repeat 3\n  backward 50\n  backward 150\n  left 120`,
  flower: `setposition 200 170\nsetthickness 3
block ring\n  repeat 6\n    arc 60 150\n    right 120\n    arc 60 150\n    right 180\n  right 20
setcolorhex ff7eb6\ncall ring\nsetcolorhex ffd166\ncall ring\nsetcolorhex 5eead4\ncall ring`,
  tree: [1, -1]
    .map((side) =>
      json(
        ["loadstate", 0, 130, 0, true, 6, "#00ff7f"],
        ...[[70, 30], [30, 30], [110, -80], [0, -80], [0, -130]].map(([x, y]) => ["goto", side * x, y]),
      ),
    )
    .join("\n"),
  star: json(["loadstate", 140, 35, 0.25, true, 6, "#ffd700"], ...Array(5).fill([["back", 280], ["left", 0.4]]).flat()),
  frame: `movi tx,50\nmovi ty,50\nmovi r5,140\nmovi r6,220\npendown\nmovi tr,90\nmovi tc,5\nfwd r5
movi tr,0\ndec tc\nfwd r6\nmovi tr,90\nmovi tc,2\nback r5\nmovi tr,0\ndec tc\nback r6\nexit`,
  sun: `movi tr,360\ninc tc\nmovi r1,100\nmovi r2,10\nmovi r3,again\npendown
again: movi tx,160\nmovi ty,120\nsub tr,tr,r2\nfwd r1\ncmpeq tr,r0\njnt r3\nexit`,
  spiral: `pen down 8 2 14\nposition 7 9\ndirection right\nmove 11\nposition 4 4\nmove 5\nmove 15
direction up\nmove 12\ndirection left\nmove 17\ndirection down\nmove 7`,
  stripes: ["EE61", "E4B2", "E09F", "E30F"].map((pen, row) => `${pen}\nposition 2 ${row + 2}\n4000 8003 8005`).join("\n"),
  crown: plot([224, 112, 0], [0, 4096, 2048, 0, 6144, 2048, 4096, -4096, -2048, -4096, -4096, -4096, -6144, 2048, -2048, 0, 0, 4096]),
  jewel: plot(
    [0, 120, 224],
    [-3, 2, 0, 5, 3, 2, 6, 2, 0, -5, -6, 2, -3, 5, 3, 5, 6, 2, 0, 2, -6, 2].map((thousands) => thousands * 1000),
  ),
};

const IDS = Object.keys(AS_TAUGHT);

/** What the page says is solved, in each place that says it. */
async function progress(page) {
  const ticked = (selector) => page.locator(selector).filter({ has: page.getByRole("img", { name: "solved" }) });
  return {
    count: await page.getByRole("status").innerText(),
    bar: await page.getByRole("progressbar").evaluate(({ value, max }) => [value, max]),
    links: await ticked("nav a").evaluateAll((links) => links.map(({ hash }) => hash.slice(1))),
    headings: await ticked("h3").evaluateAll((headings) => headings.map(({ id }) => id)),
    finished: await page.locator("#finished").isVisible(),
    triangle: /That is the triangle/.test(await page.locator("#verdict").innerText()),
  };
}

function progressOf(ids) {
  const [headings, finished] = [ids.map((id) => `to-${id}`), ids.length === 12];
  const count = finished ? "All 12 solved!" : `${ids.length} of 12 solved`;
  return { count, bar: [ids.length, 12], links: headings, headings, finished, triangle: ids.includes("triangle") };
}

async function expectSolved(page, ids) {
  await until(async () => (await page.getByRole("status").innerText()) === progressOf(ids).count);
  assert.deepEqual(await progress(page), progressOf(ids));
}

/** The course in a new tab where no playground can start. */
async function openWithoutFrames(context) {
  const page = await context.newPage();
  await page.route(`${site.url}index.html`, (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto(`${site.url}lesson/`);
  return page;
}

test("without JavaScript the course shows twelve exercises in five languages, each with a link and a hint", async (t) => {
  const page = await openWithoutFrames(await site.profile(t, { javaScriptEnabled: false }));
  const exercises = await page.locator(".exercise").evaluateAll((sections) =>
    sections.map((section) => {
      const [element, heading] = ["turtle-playground[goal]", "h3"].map((selector) => section.querySelector(selector));
      const link = document.querySelector(`nav a[href="#${heading.id}"]`);
      const whole = link?.innerText === heading.innerText && section.querySelector("details") && element.innerText;
      return { id: element.id, title: element.title, format: element.getAttribute("format"), whole: Boolean(whole) };
    }),
  );
  assert.deepEqual(exercises.filter(({ whole }) => whole).map(({ id }) => id), IDS);
  assert.equal(new Set(exercises.map(({ title }) => title)).size, 12);
  assert.deepEqual(new Set(exercises.map(({ format }) => format)), new Set(Object.keys(PROGRAMS)));
  assert.equal(await page.locator("#progress").isVisible(), false);
});

test("each exercise starts clean and unsolved, can be solved two ways, and counts, after a reload too", async (t) => {
  const context = await site.profile(t);
  const page = await context.newPage();
  await page.goto(`${site.url}lesson/`);
  await expectSolved(page, []);

  for (const [index, id] of IDS.entries()) {
    const element = page.locator(`#${id}`);
    const { format, code: starter, diagnostics, goalMet } = await callOn(element, "state");
    assert.deepEqual([id, diagnostics, goalMet], [id, [], false]);

    if (id === "flag") {
      const app = await visit(element);
      await app.click("editor");
      await app.press("Control+End");
      await app.type(AS_TAUGHT.flag(""));
      await expectSolved(page, [id]);
      await callOn(element, "load", { format, code: starter, asEdit: true });
      await expectSolved(page, []);
      // Frames that are in sight are slow to draw without a graphics card.
      await page.evaluate(() => document.getElementById("exercises").scrollIntoView());
    }
    for (const code of [AS_TAUGHT[id](starter), ANOTHER_WAY[id]]) {
      const state = await callOn(element, "load", { format, code, asEdit: true });
      assert.deepEqual([id, state.diagnostics, state.goalMet], [id, [], true], code);
    }

    const solved = IDS.slice(0, index + 1);
    await expectSolved(page, solved);
    if (id === "tree") assert.deepEqual(await progress(await openWithoutFrames(context)), progressOf(solved));
  }

  await page.route(`${site.url}index.html`, (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.reload();
  assert.deepEqual(await progress(page), progressOf(IDS));
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }));
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), []);
});

test("opened from a folder, the course counts and keeps what is solved, with the count in sight", async (t) => {
  const page = await (await site.profile(t)).newPage();
  await page.goto(`${pathToFileURL(path.join(siteFolder, "lesson/index.html"))}#to-jewel`);
  await callOn(page.locator("#jewel"), "load", { format: "hex", code: ANOTHER_WAY.jewel, asEdit: true });
  await expectSolved(page, ["jewel"]);
  await page.reload();
  assert.deepEqual(await progress(page), progressOf(["jewel"]));
  const [bar, heading] = await Promise.all(["#progress", "#to-jewel"].map((id) => page.locator(id).boundingBox()));
  assert.ok(bar.y > 0 && bar.y + bar.height <= heading.y && heading.y < 200, JSON.stringify({ bar, heading }));
});
