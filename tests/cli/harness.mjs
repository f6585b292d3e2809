// Runs the built command line in a folder of its own. TURTLE_BIN names another build's folder, and TURTLE_SYSTEM the
// system that it is for, as process.platform would.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const nativeBin = path.join(root, "build/native/bin");
export const bin = path.resolve(process.env.TURTLE_BIN ?? nativeBin);
export const system = process.env.TURTLE_SYSTEM ?? process.platform;

/** The options of a test that needs what the other systems lack. */
export const onlyOnLinux = (what) => ({ skip: system !== "linux" && `only Linux has ${what}` });
export const notOnWindows = (what) => ({ skip: system === "win32" && `Windows has no ${what}` });
/** The start of a shell command. Only Linux can limit a program's memory in this way. */
export const withinMebibytes = (size) => (system === "linux" ? `ulimit -v ${size * 1024};` : "");

const patienceMs = 1000 * Number(process.env.TURTLE_PATIENCE ?? 900);

export const square = "setposition 10 10\nrepeat 4\n  forward 20\n  right 90\n";
export const endlessJump = "movi r1,1\njmp r1\n";

/** A fresh folder holding `files`, removed when the test ends. */
export function workspace(t, files = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "turtle-test-"));
  const beforeRemoval = [];
  t.after(async () => {
    for (const step of beforeRemoval) await step();
    fs.rmSync(folder, { recursive: true, force: true });
  });
  const at = (name) => path.join(folder, name);
  for (const [name, contents] of Object.entries(files)) fs.writeFileSync(at(name), contents);

  const env = { ...process.env, LC_ALL: "C", TURTLE_BASE_URL: "" };
  // Windows spells it Path.
  env[Object.keys(env).find((name) => name.toUpperCase() === "PATH")] = bin + path.delimiter + process.env.PATH;
  const run = (program, args, options = {}) => {
    // The time limit only keeps a hang from holding up the suite.
    const done = spawnSync(program, args, { cwd: folder, env, maxBuffer: 1 << 28, timeout: patienceMs, ...options });
    if (done.error) throw done.error;
    return { status: done.status, bytes: done.stdout, out: done.stdout.toString(), err: done.stderr.toString() };
  };
  return {
    folder,
    beforeRemoval,
    env,
    at,
    run,
    read: (name) => fs.readFileSync(at(name)),
    names: () => fs.readdirSync(folder).sort(),
    turtle: (...args) => run("turtle", args),
    shell: (script) => run("bash", ["-o", "pipefail", "-c", script]),
  };
}

/** Asserts the exit status and, if given, what standard error says. Returns `result`. */
export function expectExit(result, status, pattern) {
  assert.equal(result.status, status, result.err.slice(0, 2000));
  if (pattern) assert.match(result.err, pattern);
  return result;
}
