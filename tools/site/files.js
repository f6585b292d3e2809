// A site in memory is a Map from each file's address, relative to the site's root, to its contents.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/** @typedef {Map<string, Buffer>} Files */

/**
 * Every file in and below a folder, in a fixed order.
 * @param {string} folder
 * @returns {Files}
 */
export function readTree(folder) {
  /** @type {Files} */
  const files = new Map();
  for (const name of fs.readdirSync(folder).sort()) {
    const entry = path.join(folder, name);
    if (fs.statSync(entry).isFile()) files.set(name, fs.readFileSync(entry));
    else for (const [inner, contents] of readTree(entry)) files.set(`${name}/${inner}`, contents);
  }
  return files;
}

/**
 * Makes a folder hold these files and no others.
 * @param {string} folder
 * @param {Files} files
 */
export function writeTree(folder, files) {
  fs.rmSync(folder, { recursive: true, force: true });
  for (const [name, contents] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), contents);
  }
}

/**
 * A short name that changes whenever one of the files does.
 * @param {Files} files
 */
export function fingerprint(files) {
  const hash = createHash("sha256");
  for (const [name, contents] of files) hash.update(`${name}\0${contents.length}\0`).update(contents);
  return hash.digest("hex").slice(0, 12);
}
