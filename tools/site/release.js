// This module turns the site's files into a release: a set that caches cannot mix with another version's.
// docs/hosting.md describes the result.
import { fingerprint } from "./files.js";

/** @typedef {import("./files.js").Files} Files */

const WORKER = "service-worker.js";
const PAGE_SCRIPT = "release.js";
/** Only for a site opened from a folder, and for making a SCORM package. Other visitors never download them. */
const ON_DEMAND = /\/(turtle-wasm|scorm)\.js$/;

/**
 * @param {Files} sources Pages refer to the files under app/ with `src="app/..."` or `href="../app/..."`.
 * @returns {Files}
 */
export function makeRelease(sources) {
  const id = fingerprint(sources);
  const appFolder = `app-${fingerprint(new Map([...sources].filter(([name]) => name.startsWith("app/"))))}/`;
  const pageScript = String(sources.get(PAGE_SCRIPT)).replace(/^\s*\/\/.*\n/gm, "");

  /** @type {Files} */
  const site = new Map();
  for (const [name, contents] of sources) {
    if (name === WORKER || name === PAGE_SCRIPT) continue;
    if (!name.endsWith(".html")) {
      site.set(name.replace(/^app\//, appFolder), contents);
      continue;
    }
    const root = "../".repeat(name.split("/").length - 1);
    const waitFor = name === "index.html" ? ' data-wait-for="turtle.wasm"' : "";
    const script = `<script data-release="${id}" data-root="${root}"${waitFor}>\n${pageScript}</script>`;
    const page = String(contents)
      .replace(/(=")((?:\.\.\/)*)app\//g, `$1$2${appFolder}`)
      .replace(/<meta charset[^>]*>/i, (charset) => `${charset}\n${script}`);
    if (!page.includes(id)) throw new Error(`${name} needs a <meta charset> for the release's script to follow`);
    site.set(name, Buffer.from(page));
  }

  // The program has its own copy of the examples, and the device its own of the icons.
  const files = [...site.keys()].filter((name) => !/^(examples|icons)\//.test(name) && !ON_DEMAND.test(name));
  const release = JSON.stringify(JSON.stringify({ id, appFolder, files }));
  site.set(WORKER, Buffer.from(String(sources.get(WORKER)).replace('"__RELEASE__"', () => release)));
  return site;
}
