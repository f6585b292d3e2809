// Tests the help, and the messages for wrong usage.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { expectExit, onlyOnLinux, root, square, system, workspace } from "./harness.mjs";

const commands = ["render", "log", "trace", "check", "compare", "convert", "link", "hexint"];

test("help and the version go to standard output", (t) => {
  const { turtle } = workspace(t);
  const overview = expectExit(turtle("--help"), 0).out;
  for (const command of commands) {
    assert.match(overview, new RegExp(`^  ${command} `, "m"));
    const help = expectExit(turtle(command, "--help"), 0).out;
    assert.match(help, new RegExp(`Usage: turtle ${command} `));
    assert.equal(turtle("help", command).out, help);
  }
  assert.match(expectExit(turtle("--version"), 0).out, /^turtle \d+\.\d+\.\d+\n$/);
  assert.equal(expectExit(turtle(), 2, /Usage: turtle/).out, "");
});

test("every flag is in the manual and the man page", (t) => {
  const { turtle } = workspace(t);
  const flags = new Set(commands.flatMap((command) => turtle(command, "--help").out.match(/--[a-z-]+/g)));
  for (const page of ["docs/command-line.md", "cmake/packaging/turtle.1.in"]) {
    const text = fs.readFileSync(path.join(root, page), "utf8").replaceAll("\\-", "-");
    for (const flag of flags) assert.ok(text.includes(flag), `${page} lacks ${flag}`);
  }
});

test("wrong usage exits with 2, names the mistake and writes nothing", (t) => {
  const { turtle, names } = workspace(t, { "a.turtle": square, "notes.txt": "Dear diary\n" });
  const mistakes = [
    ["rendr a.turtle", /did you mean 'render'/],
    ["a.turtle", /put `render` before it/],
    ["paint", /the commands are render, log/],
    ["-f vm log a.turtle", /a command must come before '-f'/],
    ["render", /FILE is required/],
    ["render a.turtle b.turtle", /too many: 'b.turtle'/],
    ["render a.turtle log", /too many: 'log'/],
    ["render a.turtle --stpe 3", /did you mean '--step'/],
    ["render a.turtle -o", /--output needs a value/],
    ["render a.turtle -o a.jpg", /\.bmp, \.png, \.svg or \.gif/],
    ["render a.turtle --step -1", /--step takes a whole number/],
    ["render a.turtle --max-steps 1,5", /--max-steps takes a whole number/],
    ["render a.turtle -f logo", /script/],
    ["render a.turtle --set size", /KEY=VALUE/],
    ["render a.turtle --set colour=red", /'colour'/],
    ["render a.turtle --set scale=0", /scale/],
    ["render missing.turtle", /cannot read 'missing.turtle'/],
    ["render .", /it is a folder/],
    ["render notes.txt", /name it with -f/],
    ["log a.turtle --stack", /script has none/],
    ["compare - -", /only one/],
    ["convert a.turtle", /--to/],
    ["convert a.turtle --to binary --to-layout v9", /'v9'/],
    ["link a.turtle --ui tiny", /'tiny'/],
    ["hexint 1 8192", /'8192'/],
    ["hexint --decode 8000", /'8000'/],
  ];
  for (const [line, pattern] of mistakes) assert.equal(expectExit(turtle(...line.split(" ")), 2, pattern).out, "");
  assert.deepEqual(names(), ["a.turtle", "notes.txt"]);
});

test("a file may be named like a command or a flag", (t) => {
  const { turtle } = workspace(t, { log: square, "-x.turtle": square });
  expectExit(turtle("check", "log"), 0);
  expectExit(turtle("check", "--", "-x.turtle"), 0);
});

test("file names and program text cannot steer the terminal", (t) => {
  const escape = "\x1b]0;x\x07\u009b2J";
  // Windows forbids the first 32 characters in a name.
  const name = `${system === "win32" ? "\u009b2J" : escape}.turtle`;
  const { turtle } = workspace(t, {
    [name]: `forward ${escape}\n`,
    "call.turtle": `block "${escape}"\n  forward 1\ncall "${escape}"\n`,
    "verb.json": JSON.stringify([[escape], ["pencolor", escape], ["forward", 1]]),
  });
  const runs = [
    ["check", name],
    ["check", `missing${escape}`],
    ["check", "verb.json", `--${escape}`],
    ["check", "verb.json", "--set", `${escape}=1`],
    ["log", "call.turtle"],
    ["log", "verb.json"],
    ["convert", "call.turtle", "--to", "ludus"],
    ["link", "call.turtle", "--embed", "--base", escape],
    [escape],
  ];
  for (const args of runs) {
    const { out, err } = turtle(...args);
    assert.notEqual(out + err, "");
    assert.doesNotMatch(out + err, /[^\P{Cc}\n\t]/u, JSON.stringify(args));
  }
});

test("a converted program cannot steer a real terminal", onlyOnLinux("this `script`"), (t) => {
  const { shell } = workspace(t, { "call.turtle": 'block "\x1b]0;x"\n  forward 1\ncall "\x1b]0;x"\n' });
  const shown = shell("script -qec 'turtle convert call.turtle --to script' /dev/null").out;
  assert.match(shown, /^block "\\x1B/);
});
