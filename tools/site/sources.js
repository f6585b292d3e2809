// This module gathers the files of the site, and bundles its scripts.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import esbuild from "esbuild";

import { readTree } from "./files.js";
import { makeGuide } from "./guide.js";
import { LANGUAGES } from "./languages.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Modules as one small script, which saves a round trip for each level of imports. It can be loaded as a module or as a
 * classic script.
 * @param {string} entry in web/
 * @param {esbuild.BuildOptions} [options]
 */
async function bundle(entry, options) {
  const { outputFiles } = await esbuild.build({
    entryPoints: [path.join(root, "web", entry)],
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
    banner: { js: '"use strict";' },
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * @param {string} loader What Emscripten wrote, which the modules import as ./turtle.js.
 * @returns {esbuild.BuildOptions}
 */
const withLoader = (loader) => ({
  // The loader wants an address, but is handed its program and fetches nothing.
  define: { "import.meta.url": '"file:///"' },
  plugins: [
    {
      name: "loader",
      setup(build) {
        build.onResolve({ filter: /^\.\/turtle\.js$/ }, () => ({ path: "turtle.js", namespace: "built" }));
        build.onLoad({ filter: /./, namespace: "built" }, () => ({ contents: fs.readFileSync(loader) }));
      },
    },
  ],
});

/**
 * The script that makes SCORM packages. It holds all their files but the program, so that it works from a folder too.
 * @param {import("./files.js").Files} files
 */
async function scormKit(files) {
  const copied = ["licenses.txt", "app/main.js", "app/app.css", "app/icon.svg"];
  const contents = {
    ...Object.fromEntries(copied.map((name) => [`playground/${name}`, String(files.get(name))])),
    "playground/index.html": String(files.get("index.html"))
      .replace('type="module"', "defer data-packed")
      .replace(/ *<link rel="(manifest|apple-touch-icon)".*\n/g, ""),
    "launch.js": await bundle("scorm/launch.js"),
  };
  return bundle("scorm/kit.js", { define: { PACKAGE_FILES: JSON.stringify(contents) } });
}

/**
 * www/ as it is, the program under app/, and the manual under guide/.
 * @param {string} build The folder of the web build.
 */
export async function siteSources(build) {
  const files = readTree(path.join(root, "www"));
  /** @type {(name: string, text: string) => void} */
  const add = (name, text) => void files.set(name, Buffer.from(text));
  const program = fs.readFileSync(path.join(build, "bin/turtle.wasm"));
  const start = await bundle("start.js", { target: "es2015" });
  const page = String(files.get("index.html")).replace("__WASM_BYTES__", String(program.length));
  const inlined = page.replace('<script src="start.js">', () => `<script>${start}`);

  add("index.html", inlined);
  add("embed.js", await bundle("embed/main.js", { define: { LANGUAGE_PATTERN: JSON.stringify(LANGUAGES.join("|")) } }));
  add("app/main.js", await bundle("main.js", withLoader(path.resolve(build, "bin/turtle.js"))));
  files.set("app/turtle.wasm", program);
  add("app/turtle-wasm.js", `document.currentScript.exported = "${program.toString("base64")}";\n`);
  files.set("licenses.txt", fs.readFileSync(path.join(build, "licenses.txt")));
  add("app/scorm.js", await scormKit(files));
  for (const [name, contents] of makeGuide(readTree(path.join(root, "docs")))) files.set(`guide/${name}`, contents);
  return files;
}
