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
 * The flags with which the system's clang++ can read what a cross-compiler compiles.
 * @param {string} preset
 * @param {string} compiler
 */
function targetFlags(preset, compiler) {
  /** @param {string[]} words */
  const ask = (...words) => execFileSync(compiler, words, { encoding: "utf8" }).trim();
  if (preset === "windows") {
    const library = path.dirname(ask("-print-libgcc-file-name"));
    const target = ask("-dumpmachine");
    return `--target=${target} -isystem ${library}/include/c++ -isystem ${library}/include/c++/${target}`;
  }
  if (preset !== "web") return "";
  // Emscripten's C++ library may be too new for this Clang, so only the headers that the system lacks are its own.
  const sysroot = /--sysroot=(\S+)/.exec(ask("-sUSE_SDL=0", "--cflags"))?.[1];
  return `-idirafter ${sysroot}/include -Wno-unknown-attributes -Wno-ignored-attributes`;
}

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
  const sources = entries.filter(({ file }) => file.endsWith(".cpp"));
  const target = targetFlags(preset, sources[0].command.split(" ")[0]);
  return sources.map(({ file, command }) => {
    const isUnit = file.includes(`/build/${preset}/units/`);
    const included = isUnit ? [...fs.readFileSync(file, "utf8").matchAll(/"(.*)"/g)].map((match) => match[1]) : null;
    // Without the compiler, its input and output, and the settings that only WebAssembly has.
    const flags = command.replace(/^\S+| -s[A-Z]\S*| -m[a-z]\S*| -o \S+ -c .*$/g, "");
    return { file, sources: included ?? [path.relative(".", file)], flags: `${flags} ${target}` };
  });
}

/** The unit of each source, by its path from the project's root. The native build's is preferred. */
export function unitsBySource() {
  const units = ["windows", "web", "native"].flatMap(unitsOf);
  // The sources for macOS use only what Linux has too.
  for (const { sources: [source], flags } of units.filter(({ file }) => file.endsWith("/linux.cpp"))) {
    const file = source.replace(/linux\.cpp$/, "macos.cpp");
    units.push({ file: path.resolve(file), sources: [file], flags });
  }
  return new Map(units.flatMap((unit) => unit.sources.map((source) => [source, unit])));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const entries = [...unitsBySource()]
    .filter(([file]) => file.endsWith(".cpp"))
    .map(([file, { flags }]) => ({ directory: process.cwd(), file, command: `clang++ ${flags} -c ${file}` }));
  fs.writeFileSync("build/compile_commands.json", JSON.stringify(entries, null, 1));
}
