// Checks that no folders depend on each other in a circle, and that each file opens by saying what it is.
// tools/lint calls it.
//
//   node tools/checks/structure.js FILE...
import fs from "node:fs";
import path from "node:path/posix";

/**
 * The project's files that a file includes or imports, types included.
 * @param {string} file
 * @param {string} text
 */
function dependenciesOf(file, text) {
  const included = [...text.matchAll(/^#include "(.*)"/gm)].map((match) => match[1]).filter(fs.existsSync);
  const imported = [...text.matchAll(/\b(?:from |import[ (])"(\.\.?\/[^"]*)"/g)];
  return [...included, ...imported.map((match) => path.join(path.dirname(file), match[1]))];
}

/**
 * The two folders at which two files' paths part. If one file lies higher up, its side is its own folder's files.
 * So a/b/x -> a/c/d/y makes a/b depend on a/c, and a circle is found at whatever depth it is.
 * @param {string} from
 * @param {string} to
 */
function sidesOf(from, to) {
  const paths = [from, to].map((file) => [...path.dirname(file).split("/"), "*"]);
  const depth = paths[0].findIndex((name, index) => name !== paths[1][index]);
  return depth < 0 ? [] : paths.map((names) => names.slice(0, depth + 1).join("/"));
}

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

/** @type {Map<string, Map<string, string>>} For each folder, the folders that it uses, each with one example. */
const uses = new Map();
for (const file of process.argv.slice(2)) {
  const text = fs.readFileSync(file, "utf8");
  for (const dependency of dependenciesOf(file, text)) {
    const [from, to] = sidesOf(file, dependency);
    if (from) uses.set(from, (uses.get(from) ?? new Map()).set(to, `${file} uses ${dependency}`));
  }
  const explainedElsewhere = /_test\.cpp$|\.test\.mjs$/.test(file) || (file.endsWith(".cpp") && fs.existsSync(file.replace(/cpp$/, "hpp")));
  if (!explainedElsewhere && !/^\/[/*]/.test(text)) fail(`${file}:1: open the file with a comment that says what it is`);
}

const finished = new Set();
/** @param {string[]} trail Folders of which each uses the next. */
function search(trail) {
  const folder = trail[trail.length - 1];
  if (finished.has(folder)) return;
  for (const next of uses.get(folder)?.keys() ?? []) {
    if (trail.includes(next)) {
      const circle = trail.slice(trail.indexOf(next));
      const reasons = circle.map((from, index) => uses.get(from)?.get(circle[index + 1] ?? next));
      fail([`These folders form a circle: ${circle.join(", ")}`, ...reasons].join("\n  "));
    } else {
      search([...trail, next]);
    }
  }
  finished.add(folder);
}
for (const folder of uses.keys()) search([folder]);
