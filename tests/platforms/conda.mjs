// Installs the programs that Debian lacks from conda-forge, each set once, under build/deps.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expectExit, root } from "../cli/harness.mjs";

function callCommon(...words) {
  const done = spawnSync("bash", ["-c", 'source tools/common.sh; "$@"', "tools/test", ...words], { cwd: root, encoding: "utf8" });
  return { status: done.status, err: done.stdout + done.stderr };
}

/** The options of a test that needs fromConda(). */
export const needsConda = { skip: callCommon("conda_program").status !== 0 && "neither micromamba nor conda is installed" };

/** Gives the prefix that holds the packages. */
export function fromConda(...packages) {
  const prefix = path.join(process.env.TURTLE_DEPS_DIR ?? path.join(root, "build/deps"), packages.join("-").replaceAll("=", "-"));
  if (!fs.existsSync(path.join(prefix, "complete"))) {
    fs.rmSync(prefix, { recursive: true, force: true });
    expectExit(callCommon("conda_forge", prefix, ...packages), 0);
    fs.writeFileSync(path.join(prefix, "complete"), "");
  }
  return prefix;
}
