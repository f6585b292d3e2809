// This script assembles BUILD/site and its zip. CMake runs it as: node tools/site/build.js BUILD
import fs from "node:fs";
import path from "node:path";
import { zipSync } from "fflate";

import { writeTree } from "./files.js";
import { makeRelease } from "./release.js";
import { siteSources } from "./sources.js";

const build = process.argv[2];
const site = makeRelease(await siteSources(build));
writeTree(path.join(build, "site"), site);

// With one date for all files, the same site always gives the same zip.
const zip = zipSync(Object.fromEntries(site), { mtime: new Date(2000, 0, 1) });
fs.writeFileSync(path.join(build, "turtle-playground-site.zip"), zip);
