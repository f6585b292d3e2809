// Gathers what goes into the site.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

import { readTree } from "./files.js";
import { makeGuide } from "./guide.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * www/ as it is, the program and the scripts of web/ under app/, and the manual under guide/.
 * @param {string} build The folder of the web build.
 */
export function siteSources(build) {
  const files = readTree(path.join(root, "www"));
  for (const [name, contents] of readTree(path.join(root, "web"))) {
    if (name.endsWith(".js")) files.set(`app/${name}`, contents);
  }
  for (const name of ["turtle.js", "turtle.wasm"]) {
    files.set(`app/${name}`, fs.readFileSync(path.join(build, "bin", name)));
  }
  files.set("licenses.txt", fs.readFileSync(path.join(build, "licenses.txt")));
  for (const [name, contents] of makeGuide(readTree(path.join(root, "docs")))) files.set(`guide/${name}`, contents);
  return files;
}
