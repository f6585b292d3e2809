// Runs clang-tidy on the units that hold the given C++ files, and checks that each file compiles alone: in a unit, one
// file can use what another has included. tools/lint calls it.
//
//   node tools/checks/compile.js FILE...
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

import { unitsBySource } from "../compile_commands.js";

const files = process.argv.slice(2).filter((file) => /\.[ch]pp$/.test(file));
const units = unitsBySource();

/**
 * The units that a file belongs to. For a header, those are the ones of its folder, or of the nearest folder above.
 * @param {string} file
 */
function unitsFor(file) {
  const own = units.get(file);
  if (own || file.endsWith(".cpp")) return own ? [own] : [];
  for (let folder = path.dirname(file); folder !== "."; folder = path.dirname(folder)) {
    // Only a header that is named for Windows is read as Windows would.
    const forWindows = (/** @type {string} */ name) => path.basename(name).startsWith("windows.");
    const below = [...units].filter(([source]) => source.startsWith(`${folder}/`) && forWindows(source) === forWindows(file));
    const beside = below.filter(([source]) => path.dirname(source) === folder);
    if (below.length > 0) return (beside.length > 0 ? beside : below.slice(0, 1)).map(([, unit]) => unit);
  }
  return [];
}

/**
 * A header that its own source includes first is checked with that source.
 * @param {string} file
 */
function isCheckedWithSource(file) {
  const source = file.replace(/\.hpp$/, ".cpp");
  if (source === file || !files.includes(source)) return false;
  return /^#include .(.*).$/m.exec(fs.readFileSync(source, "utf8"))?.[1] === file;
}

const escape = (/** @type {string} */ text) => text.replace(/[.+*?()[\]{}|^$\\]/g, "\\$&");
const tidyOptions = ["--quiet", "--config-file=.clang-tidy", `--header-filter=/(${files.map(escape).join("|")})$`];
const tidyRuns = [...new Set(files.flatMap(unitsFor))].map(({ file, flags }) => ({
  script: `clang-tidy "$@" -- ${flags} -fno-caret-diagnostics`,
  words: [...tidyOptions, file],
}));
const aloneRuns = files
  .filter((file) => !isCheckedWithSource(file))
  .flatMap((file) => unitsFor(file).slice(0, 1).map(({ flags }) => ({ script: `clang++ ${flags} -w -fsyntax-only -x c++ "$@"`, words: [file] })));
console.log(`${tidyRuns.length} units for clang-tidy, ${aloneRuns.length} files alone`);

const queue = [...tidyRuns, ...aloneRuns];
async function work() {
  for (let run = queue.shift(); run; run = queue.shift()) {
    const child = spawn("sh", ["-c", run.script, "sh", ...run.words], { stdio: "inherit" });
    if ((await new Promise((resolve) => child.on("close", resolve))) !== 0) process.exitCode = 1;
  }
}
await Promise.all(Array.from({ length: Number(process.env.TURTLE_JOBS ?? 1) }, work));
