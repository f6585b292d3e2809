// Exits with 0 if Node finds every tool in package.json at its pinned version.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const require = createRequire(import.meta.url);

/** @param {string} name */
function installedVersion(name) {
  const manifests = (require.resolve.paths(name) ?? []).map((folder) => path.join(folder, name, "package.json"));
  const manifest = manifests.find((file) => fs.existsSync(file));
  return manifest && require(manifest).version;
}

const pinned = Object.entries(require("../package.json").devDependencies);
process.exitCode = pinned.every(([name, version]) => installedVersion(name) === version) ? 0 : 1;
