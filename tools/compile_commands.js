// Writes build/compile_commands.json, where editors look for each source's compiler flags. CMake's own lists will not
// do: they name the units, and the web build's name a compiler that only Emscripten understands.
//
//   node tools/compile_commands.js
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {{file: string, sources: string[], flags: string}} Unit `flags` are shell words for clang++. */

/**
 * What a preset compiles; nothing if it has not been configured.
 * @param {string} preset
 * @returns {Unit[]}
 */
function unitsOf(preset) {
  const list = `build/${preset}/compile_commands.json`;
  if (!fs.existsSync(list)) return [];
  /** @type {{file: string, command: string}[]} */
  const entries = JSON.parse(fs.readFileSync(list, "utf8"));
  const compiler = entries[0].command.split(" ")[0];
  const target = preset === "web" ? execFileSync(compiler, ["-sUSE_SDL=0", "--cflags"], { encoding: "utf8" }) : "";
  return entries.map(({ file, command }) => {
    const isUnit = file.includes(`/build/${preset}/units/`);
    const included = isUnit ? [...fs.readFileSync(file, "utf8").matchAll(/"(.*)"/g)].map((match) => match[1]) : null;
    // Without the compiler, its input and output, and the settings that only em++ understands.
    const flags = command.replace(/^\S+| -s[A-Z]\S*| -o \S+ -c .*$/g, "");
    return { file, sources: included ?? [path.relative(".", file)], flags: `${flags} ${target.trim()}` };
  });
}

/** The unit of each source, by its path from the project's root. The native build's is preferred. */
export function unitsBySource() {
  const units = [...unitsOf("web"), ...unitsOf("native")];
  return new Map(units.flatMap((unit) => unit.sources.map((source) => [source, unit])));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const entries = [...unitsBySource()]
    .filter(([file]) => file.endsWith(".cpp"))
    .map(([file, { flags }]) => ({ directory: process.cwd(), file, command: `clang++ ${flags} -c ${file}` }));
  fs.writeFileSync("build/compile_commands.json", JSON.stringify(entries, null, 1));
}
