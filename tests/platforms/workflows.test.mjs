// Checks the GitHub workflows, and the scripts that they call, without running them.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { root } from "../cli/harness.mjs";
import { fromConda, needsConda } from "./conda.mjs";

function assertQuiet(program, ...args) {
  const bin = path.join(fromConda("actionlint=1.7.12", "shellcheck=0.11.0"), "bin");
  const env = { ...process.env, PATH: `${bin}:${process.env.PATH}` };
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: root, env, encoding: "utf8" });
  assert.deepEqual({ status, said: stdout + stderr }, { status: 0, said: "" });
}

test("actionlint finds nothing in the workflows", needsConda, () => assertQuiet("actionlint"));

test("ShellCheck finds nothing in the scripts", needsConda, () => {
  const files = [".ci", "tools", "tests/platforms"].flatMap((folder) => fs.readdirSync(path.join(root, folder)).map((name) => `${folder}/${name}`));
  const isScript = (file) => fs.statSync(file).isFile() && /^#.*bash/.test(fs.readFileSync(file, "utf8"));
  const scripts = files.filter((file) => isScript(path.join(root, file)));
  assert.ok(scripts.includes("tools/setup"));
  assertQuiet("shellcheck", "--external-sources", "--source-path=SCRIPTDIR", ...scripts);
});
