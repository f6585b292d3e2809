// Checks that another build of the command line gives the same output as the native one.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { expectExit, nativeBin, root, workspace } from "../cli/harness.mjs";

const examples = path.join(root, "www/examples");
const FIRST_STEPS = ["--max-steps", "20000"];
const outputs = [["render", "-o", "-"], ["render", "-o", "-", "--type", "png"], ["render", "-o", "-", "--type", "svg"], ["log", ...FIRST_STEPS], ["trace", ...FIRST_STEPS], ["link"]];

/** For every example. `command` is the other build's program, with any words that come before it. */
export function assertSameBytes(t, [program, ...words]) {
  const { run } = workspace(t);
  let compared = 0;
  for (const language of fs.readdirSync(examples)) {
    for (const name of fs.readdirSync(path.join(examples, language)).filter((file) => file !== "gallery.tsv")) {
      for (const output of outputs) {
        const args = [...output, "-f", language, path.join(examples, language, name)];
        const expected = run(path.join(nativeBin, "turtle"), args);
        assert.ok(expectExit(run(program, [...words, ...args]), expected.status).bytes.equals(expected.bytes), args.join(" "));
        if (expected.bytes.length > 0) compared += 1;
      }
    }
  }
  assert.ok(compared > 100, `only ${compared} outputs were compared`);
}
