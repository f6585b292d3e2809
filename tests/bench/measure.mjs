// These helpers are shared by the parts of the benchmark: its programs, clocks and statistics.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";

export const DRAWINGS = ["fine", "long", "thick"];
const ROUNDS = 5;

export const fromRoot = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
export const programPath = (name) => fromRoot(`tests/bench/programs/${name}`);
export const programText = (name) => fs.readFileSync(programPath(name), "utf8");

/** The same wreath, drawn ten times over: just under the step limit. */
export const twentyMillionSteps = () => programText("fine.turtle").replace("repeat 1250", "repeat 12480");

export function percentile(values, share) {
  return [...values].sort((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

/** The median of each measure. They take turns, so that a drift in the machine's speed reaches all alike. */
export async function mediansInTurn(...measures) {
  const results = measures.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, measure] of measures.entries()) results[i].push(await measure());
  }
  return results.map((times) => percentile(times, 0.5));
}

/** Runs a command that must succeed, and gives what it printed. */
export function run(command, args, options = {}) {
  const result = spawnSync(command, args, { encoding: "utf8", ...options });
  if (result.status !== 0) throw new Error(`${command} ${args.join(" ")} failed: ${result.error ?? result.stderr}`);
  return result.stdout;
}

/** Milliseconds from the start of a process to its end. What it prints goes to /dev/null. */
export function timeProcess(command, args) {
  const start = performance.now();
  run(command, args, { stdio: ["ignore", "ignore", "pipe"] });
  return performance.now() - start;
}
