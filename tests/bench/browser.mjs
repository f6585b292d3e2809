// This module measures the rows of the benchmark that need the real page, in Chromium.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";

import { serveFolder } from "../../tools/static_server.js";
import { launchChromium, siteFolder } from "../browser/harness.mjs";
import { Playground } from "../browser/playground.mjs";
import { DRAWINGS, mediansInTurn, percentile, programText, twentyMillionSteps } from "./measure.mjs";

const SEEKS = 100;
const KEY_PRESSES = 40;
const TYPED_STROKE_LENGTHS = [20, 200];
const WATCHED_FRAMES = 40;
/** For the browser to finish painting its last frame. */
const QUIET_MS = 100;

/** Runs in the page before its own scripts. */
function addProbes() {
  window.timedCall = (message) =>
    new Promise((resolve, reject) => {
      const id = Math.random();
      const start = performance.now();
      addEventListener("message", function hear({ data }) {
        if (data?.id !== id || !("ok" in data)) return;
        removeEventListener("message", hear);
        if (data.ok) resolve({ milliseconds: performance.now() - start, state: data.result });
        else reject(new Error(data.error));
      });
      postMessage({ turtle: 1, id, ...message }, "*");
    });

  /** The page's own work since the last call, piece by piece. */
  window.takeWork = () => {
    const { frameTimes, inputTimes, sliceTimes } = window.turtleMetrics;
    return [frameTimes, inputTimes, sliceTimes].flatMap((times) => times.splice(0));
  };

  let onFrameEnd = () => {};
  const requestFrame = window.requestAnimationFrame;
  window.requestAnimationFrame = (draw) =>
    requestFrame((time) => {
      draw(time);
      onFrameEnd();
    });
  window.endOfFrameWhere = (shown) => new Promise((resolve) => (onFrameEnd = () => shown() && resolve(performance.now())));

  window.afterFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** Milliseconds from handing over the text to having drawn its last step. */
async function timeRun(app, code) {
  await app.call("load", { format: "script", code: "" });
  await app.idle();
  return app.page.evaluate(async (code) => {
    const { milliseconds, state } = await window.timedCall({ call: "load", format: "script", code });
    if (!state.finished || state.diagnostics.length) throw new Error("the program did not run to its end");
    return milliseconds;
  }, code);
}

/** Each from the message to the end of the frame that draws the picture. */
function timeSeeks(app, pauseMs) {
  return app.page.evaluate(
    async ({ count, pauseMs }) => {
      const { steps } = (await window.timedCall({ call: "state" })).state;
      const slider = document.querySelector("[data-control=timeline]");
      const times = [];
      for (let i = 1; i <= count; i++) {
        // Multiples of the golden ratio spread evenly, and jump far each time.
        const step = Math.floor(((i * 0.618033988749895) % 1) * steps);
        if (pauseMs) await new Promise((resolve) => setTimeout(resolve, pauseMs));
        const start = performance.now();
        const drawn = window.endOfFrameWhere(() => Number(slider.value) === step);
        const { state } = await window.timedCall({ call: "seek", step });
        if (state.step !== step) throw new Error(`asked for step ${step} and got ${state.step}`);
        times.push((await drawn) - start);
      }
      return times;
    },
    { count: SEEKS, pauseMs },
  );
}

/** Without a pause, a seek also waits while the browser paints the picture of the one before. */
async function timeSeeking(app, code) {
  await timeRun(app, code);
  await app.drawn();
  return { single: percentile(await timeSeeks(app, QUIET_MS), 0.95), unpaused: percentile(await timeSeeks(app, 0), 0.95) };
}

/** Comments the last line out and in again. All work counts until a frame shows the new run at its end. */
async function timeKeyPresses(app, strokeLength) {
  await timeRun(app, programText("typing.turtle").trimEnd().replace("forward 200", `forward ${strokeLength}`));
  await app.click("editor");
  await app.press("Control+End", "Home");
  const times = [];
  for (let i = 0; i < KEY_PRESSES; i++) {
    await app.drawn(4);
    await app.page.evaluate(() => {
      const slider = document.querySelector("[data-control=timeline]");
      const steps = slider.max;
      window.keyWork = new Promise((resolve) => addEventListener("keydown", resolve, { capture: true, once: true })).then(async () => {
        window.takeWork();
        do await window.afterFrame();
        while (slider.max === steps || slider.value !== slider.max);
        return window.takeWork().reduce((sum, time) => sum + time);
      });
    });
    await app.press(i % 2 ? "Backspace" : "#");
    times.push(await app.page.evaluate(() => window.keyWork));
  }
  return { median: percentile(times, 0.5), worst: percentile(times, 0.95) };
}

/** The longest piece of work while programs run from the editor, frame by frame. */
async function timeLongestFrame(app, programs) {
  let longest = 0;
  for (const code of programs) {
    await timeRun(app, "forward 1");
    await app.click("editor");
    await app.press("Control+a");
    await app.page.evaluate(() => window.takeWork());
    await app.page.keyboard.insertText(code);
    const work = await app.page.evaluate(async (frames) => {
      const slider = document.querySelector("[data-control=timeline]");
      const pieces = [];
      for (let still = 0, last; still < 4 && frames-- > 0; last = slider.value) {
        await window.afterFrame();
        pieces.push(...window.takeWork());
        still = slider.value === last && slider.value === slider.max ? still + 1 : 0;
      }
      return pieces;
    }, WATCHED_FRAMES);
    longest = Math.max(longest, ...work);
  }
  return longest;
}

/** Milliseconds until the controls exist, for a short link and one of 120 KB. */
function timeLinks(browser, url) {
  const opening = (code) => async () => {
    const page = await browser.newPage({ serviceWorkers: "block" });
    await page.goto(`${url}index.html#format=script&code=${encodeURIComponent(code)}`);
    await new Playground(page).ready();
    return page.evaluate(() => performance.now()).finally(() => page.close());
  };
  return mediansInTurn(opening("forward 1"), opening("forward 1\n".repeat(120_000 / "forward%201%0A".length)));
}

/** Skia on the processor, given the strokes that bench-cairo wrote. */
async function timeCanvasKit(browser, strokeFiles) {
  const server = await serveFolder(path.dirname(createRequire(import.meta.url).resolve("canvaskit-wasm")));
  const page = await browser.newPage();
  await page.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "<!doctype html>" }));
  await page.route("**/strokes/*", (route) => route.fulfill({ path: strokeFiles[path.basename(route.request().url())] }));
  await page.goto(`${server.url}blank`);
  await page.addScriptTag({ url: "canvaskit.js" });
  const times = await page.evaluate(async (names) => {
    const kit = await window.CanvasKitInit();
    const results = {};
    for (const name of names) {
      const strokes = new Float32Array(await (await fetch(`strokes/${name}`)).arrayBuffer());
      const canvas = kit.MakeSurface(1300, 700).getCanvas();
      const paint = new kit.Paint();
      paint.setAntiAlias(true);
      paint.setStyle(kit.PaintStyle.Stroke);
      paint.setStrokeCap(kit.StrokeCap.Round);
      const start = performance.now();
      for (let i = 0; i < strokes.length; i += 8) {
        const changed = (field) => strokes[i + field] !== strokes[i + field - 8];
        if (changed(4)) paint.setStrokeWidth(strokes[i + 4]);
        if ([5, 6, 7].some(changed)) paint.setColorComponents(strokes[i + 5], strokes[i + 6], strokes[i + 7], 1);
        canvas.drawLine(strokes[i], strokes[i + 1], strokes[i + 2], strokes[i + 3], paint);
      }
      results[name] = performance.now() - start;
    }
    return results;
  }, DRAWINGS);
  await page.close();
  server.close();
  return times;
}

async function measurePage(browser, url, { timeRender, say }) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  await page.addInitScript(addProbes);
  const fetched = new Set();
  page.on("request", (request) => request.url().startsWith(url) && fetched.add(new URL(request.url()).pathname));
  await page.goto(`${url}index.html`);
  const app = await new Playground(page).ready();
  const sizes = [...fetched].map((name) => gzipSync(fs.readFileSync(path.join(siteFolder, name)), { level: 9 }).length);
  const results = { download: sizes.reduce((sum, size) => sum + size), runs: {}, keyPresses: [] };

  say("drawing in Chromium");
  const drawings = DRAWINGS.map((name) => programText(`${name}.turtle`));
  for (const [i, name] of DRAWINGS.entries()) {
    const natively = () => app.idle().then(() => sleep(QUIET_MS)).then(() => timeRender(name));
    results.runs[name] = await mediansInTurn(() => timeRun(app, drawings[i]), natively);
  }
  say("seeking");
  results.seek = await timeSeeking(app, drawings[0]);
  results.longSeek = await timeSeeking(app, twentyMillionSteps());
  say("typing");
  for (const length of TYPED_STROKE_LENGTHS) results.keyPresses.push([length, await timeKeyPresses(app, length)]);
  say("heavy programs");
  results.longestFrame = await timeLongestFrame(app, [...drawings, twentyMillionSteps()]);
  await page.close();
  return results;
}

export async function measureInChromium({ strokeFiles, timeRender, say }) {
  const server = await serveFolder(siteFolder);
  const browser = await launchChromium();
  try {
    const results = await measurePage(browser, server.url, { timeRender, say });
    say("opening links");
    results.links = await timeLinks(browser, server.url);
    say("canvaskit-wasm");
    return { ...results, canvasKit: await timeCanvasKit(browser, strokeFiles), version: browser.version() };
  } finally {
    await browser.close();
    server.close();
  }
}
