// Assembles BUILD/site. CMake runs it as: node tools/site/build.js BUILD
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

import { fingerprint, readTree, writeTree } from "./files.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const build = process.argv[2];
const site = readTree(path.join(root, "www"));
const app = new Map([...readTree(path.join(root, "web"))].filter(([name]) => name.endsWith(".js")));
for (const name of ["turtle.js", "turtle.wasm"]) app.set(name, fs.readFileSync(path.join(build, "bin", name)));
for (const [name, contents] of site) {
  if (!name.startsWith("app/")) continue;
  app.set(name.slice(4), contents);
  site.delete(name);
}
const folder = `app-${fingerprint(app)}`;
for (const [name, contents] of app) site.set(`${folder}/${name}`, contents);
site.set("index.html", Buffer.from(String(site.get("index.html")).replaceAll('="app/', `="${folder}/`).replaceAll("__WASM_BYTES__", String(app.get("turtle.wasm")?.length))));
writeTree(path.join(build, "site"), site);
