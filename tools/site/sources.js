// Gathers what goes into the site.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import esbuild from "esbuild";

import { readTree } from "./files.js";
import { makeGuide } from "./guide.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * The page's modules as one small file, which saves a round trip for each level of imports.
 * @param {string} entry
 * @param {string} loader What Emscripten wrote, which the modules import as ./turtle.js.
 */
async function bundle(entry, loader) {
  const { outputFiles } = await esbuild.build({
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    target: "es2022",
    minify: true,
    write: false,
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
  return Buffer.from(outputFiles[0].contents);
}

/**
 * www/ as it is, the program under app/, and the manual under guide/.
 * @param {string} build The folder of the web build.
 */
export async function siteSources(build) {
  const files = readTree(path.join(root, "www"));
  files.set("app/main.js", await bundle(path.join(root, "web/main.js"), path.resolve(build, "bin/turtle.js")));
  files.set("app/turtle.wasm", fs.readFileSync(path.join(build, "bin/turtle.wasm")));
  files.set("licenses.txt", fs.readFileSync(path.join(build, "licenses.txt")));
  for (const [name, contents] of makeGuide(readTree(path.join(root, "docs")))) files.set(`guide/${name}`, contents);
  return files;
}
