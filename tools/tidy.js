// Runs clang-tidy on the units that hold the given files, and reports on those files only. tools/lint calls it.
//
//   node tools/tidy.js FILE...
import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const root = process.cwd();
const files = process.argv.slice(2);

/**
 * The units of a preset that hold one of the files, each with its compiler flags as shell words.
 * @param {string} preset
 */
function unitsOf(preset) {
  const build = path.join(root, "build", preset);
  const wanted = files.filter((file) => file.startsWith("web/") === (preset === "web"));
  if (wanted.length === 0) return [];
  const holdsWanted = (/** @type {string} */ unit) => {
    if (!unit.startsWith(path.join(build, "units"))) return wanted.includes(path.relative(root, unit));
    const folders = [...fs.readFileSync(unit, "utf8").matchAll(/"(.*)\//g)].map((match) => match[1]);
    return wanted.some((file) => folders.includes(path.dirname(file)));
  };

  /** @type {{file: string, command: string}[]} */
  const database = JSON.parse(fs.readFileSync(path.join(build, "compile_commands.json"), "utf8"));
  const target = preset === "web" ? execFileSync("em++", ["-sUSE_SDL=0", "--cflags"], { encoding: "utf8" }) : "";
  return database
    .filter(({ file }) => holdsWanted(file))
    .map(({ file, command }) => {
      // Less the compiler, its input and output, and the settings that only em++ understands.
      const flags = command.replace(/^\S+| -s[A-Z]\S*| -o \S+ -c .*$/g, "");
      return { file, flags: `${flags} ${target.trim()}` };
    });
}

/** @param {{file: string, flags: string}} unit */
function isClean({ file, flags }) {
  const escape = (/** @type {string} */ text) => text.replace(/[.+*?()[\]{}|^$\\]/g, "\\$&");
  const options = ["--quiet", "--config-file=.clang-tidy", `--header-filter=/(${files.map(escape).join("|")})$`];
  const script = `clang-tidy "$@" -- ${flags} -fno-caret-diagnostics`;
  const child = spawn("sh", ["-c", script, "sh", ...options, file], { stdio: "inherit" });
  return new Promise((resolve) => child.on("close", (status) => resolve(status === 0)));
}

const queue = [...unitsOf("native"), ...unitsOf("web")];
console.log(`${queue.length} units`);
async function work() {
  for (let unit = queue.shift(); unit; unit = queue.shift()) {
    if (!(await isClean(unit))) process.exitCode = 1;
  }
}
await Promise.all(Array.from({ length: Number(process.env.TURTLE_JOBS ?? 1) }, work));
