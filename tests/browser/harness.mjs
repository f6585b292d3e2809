// Drives the built site in Chromium. One browser serves a test file, and each test gets a fresh profile:
//
//   const site = useSite();
//   test("steps", async (t) => {
//     const app = await site.open(t, { link: { format: "script", code: "forward 10" } });
//     await app.click("step");
//     assert.equal((await app.state()).step, 1);
//   });
//
// TURTLE_SITE, TURTLE_CLI and CHROMIUM override where the site, the command line and the browser are, and
// TURTLE_PATIENCE the seconds for which a condition is awaited.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, before } from "node:test";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

import { serveFolder } from "../../tools/static_server.js";
import { PATIENCE_MS, Playground } from "./playground.mjs";

export { decodeBmp, decodePng, until } from "./playground.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
export const siteFolder = path.resolve(process.env.TURTLE_SITE ?? path.join(root, "build/web/site"));

export const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, isMobile: true, hasTouch: true };

const DISTURBING_FEATURES = [
  ...["AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "HttpsUpgrades", "MediaRouter"],
  ...["OptimizationHints", "PaintHolding", "RenderDocument", "Translate", "BoundaryEventDispatchTracksNodeRemoval"],
];

/** The first of these programs on the PATH. */
export function findProgram(...names) {
  const folders = process.env.PATH.split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(fs.existsSync);
}

/** WebGL is drawn on the processor, so the tests need no graphics card. */
export function launchChromium({ webgl = true, args = [] } = {}) {
  const executablePath = process.env.CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome");
  assert.ok(executablePath, "Chromium is not on the PATH");
  const graphics = webgl ? ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"] : ["--disable-3d-apis"];
  // In place of Playwright's list, which also takes away the storage that Chrome gives a frame of another site.
  const features = `--disable-features=${DISTURBING_FEATURES}`;
  // Without a UTF-8 locale, it drops a download's name unless that is ASCII.
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  return chromium.launch({ executablePath, env, args: [...graphics, "--disable-gpu-compositing", features, ...args] });
}

/** What the command line writes to stdout. */
export function turtle(args, input) {
  const program = process.env.TURTLE_CLI ?? path.join(root, "build/native/bin/turtle");
  return execFileSync(program, args, { input, maxBuffer: 1 << 28, stdio: "pipe" });
}

/** A fragment from link keys. */
export function fragment(keys) {
  const pairs = Object.entries(keys).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  return pairs.length ? `#${pairs.join("&")}` : "";
}

class Site {
  /** The playground's folder, under a sub-path, with CORS headers. */
  url;
  /** Another origin, without them, for pages that embed it. */
  otherUrl;
  browser;
  #folder;
  #servers;
  #pages = 0;

  async start(options) {
    this.#folder = fs.mkdtempSync(path.join(os.tmpdir(), "turtle-site-"));
    fs.mkdirSync(path.join(this.#folder, "course"));
    fs.symlinkSync(siteFolder, path.join(this.#folder, "course/playground"));
    const headers = { "Access-Control-Allow-Origin": "*" };
    this.#servers = [await serveFolder(this.#folder, { headers }), await serveFolder(this.#folder)];
    this.url = `${this.#servers[0].url}course/playground/`;
    this.otherUrl = this.#servers[1].url.replace("127.0.0.1", "localhost");
    this.browser = await launchChromium(options);
  }

  async stop() {
    await this.browser?.close();
    for (const server of this.#servers) server.close();
    fs.rmSync(this.#folder, { recursive: true });
  }

  /** Serves a file at both origins, and gives its address at each. */
  publish(name, contents) {
    fs.writeFileSync(path.join(this.#folder, name), contents);
    return { same: new URL(`/${name}`, this.url).href, other: this.otherUrl + name };
  }

  /** A new folder that both origins serve: its path, and its address at the other origin. */
  folder(name) {
    fs.mkdirSync(path.join(this.#folder, name));
    return { path: path.join(this.#folder, name), url: `${this.otherUrl}${name}/` };
  }

  /** A fresh profile with Playwright's context options. The test fails if a page of it throws. */
  async profile(t, options = {}) {
    const defaults = { viewport: { width: 1100, height: 700 }, serviceWorkers: "block" };
    const context = await this.browser.newContext({ ...defaults, ...options });
    context.setDefaultTimeout(PATIENCE_MS);
    const errors = [];
    // Playwright's own script for blocking service workers throws in a sandboxed frame.
    context.on("weberror", (error) => /serviceWorker/.test(error.error().message) || errors.push(error.error().stack));
    t.after(async () => {
      await context.close();
      assert.deepEqual(errors, []);
    });
    return context;
  }

  /** Opens the main page. `link` is link keys or the end of an address; `context` a profile to use again. */
  async open(t, { link = "", context, ...options } = {}) {
    const page = await (context ?? (await this.profile(t, options))).newPage();
    await page.goto(this.address(link));
    return new Playground(page).ready();
  }

  address(link) {
    return `${this.url}index.html${typeof link === "string" ? link : fragment(link)}`;
  }

  /** Opens a long page of the other origin with the playground in a 700 x 450 frame. It keeps `window.heard`. */
  async embed(t, { link = "", attributes = "", above = "", context, ...options } = {}) {
    const html = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Lesson</title>
      <script>heard = []; addEventListener("message", ({ data }) => heard.push(data));</script>
      <body style="margin: 0; height: 5000px">${above}
      <iframe title="Playground" style="width: min(700px, 100%); height: 450px; border: 0" ${attributes}
        src="${this.address(link).replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"></iframe>`;
    const page = await (context ?? (await this.profile(t, options))).newPage();
    await page.goto(this.publish(`page-${++this.#pages}.html`, html).other);
    return new Playground(page, await (await page.$("iframe")).contentFrame()).ready();
  }
}

/** Starts the servers and the browser for the tests of this file. */
export function useSite(options) {
  const site = new Site();
  before(() => site.start(options));
  after(() => site.stop());
  return site;
}
