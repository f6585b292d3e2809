// Tests how the command line reads and writes files, pipes and terminals.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import test from "node:test";
import { endlessJump, expectExit, notOnWindows, onlyOnLinux, square, system, withinMebibytes, workspace } from "./harness.mjs";

const sourceLimit = 16 << 20;

test("a source of 16 MiB is read, and one byte more is refused, also from an endless stream", (t) => {
  const full = "forward 1\n#".padEnd(sourceLimit, "x");
  const { turtle, shell } = workspace(t, { "full.turtle": full, "over.turtle": `${full}x` });
  expectExit(turtle("check", "full.turtle"), 0);
  expectExit(shell("cat full.turtle | turtle check -f script -"), 0);
  expectExit(turtle("check", "over.turtle"), 1, /16 MiB/);
  expectExit(shell(`${withinMebibytes(1024)} { yes forward 1 || true; } 2>/dev/null | turtle check -`), 1, /16 MiB/);
  expectExit(shell(`${withinMebibytes(1024)} { yes || true; } 2>/dev/null | turtle compare full.turtle -`), 2, /256 MiB/);
});

test("an output never overwrites an input, by whatever name", (t) => {
  const { turtle, shell, at, read } = workspace(t, { "a.turtle": square, "program.bmp": square });
  fs.symlinkSync("a.turtle", at("soft.bmp"));
  fs.linkSync(at("a.turtle"), at("hard.bmp"));
  expectExit(turtle("render", "a.turtle", "-o", "theirs.bmp", "--step", "3"), 0);
  const theirs = read("theirs.bmp");
  const attempts = [
    "render program.bmp",
    "render program.bmp -o ./program.bmp",
    "render a.turtle -o soft.bmp",
    "render a.turtle -o hard.bmp",
    "render - -o program.bmp < program.bmp",
    ...(system === "win32" ? [] : ["render a.turtle -o /dev/stdout >> a.turtle"]),
    "log a.turtle >> a.turtle",
    "convert a.turtle --to script -o a.turtle",
    "compare a.turtle theirs.bmp -o theirs.bmp",
    "compare a.turtle theirs.bmp -o other.bmp >> theirs.bmp",
  ];
  for (const attempt of attempts) expectExit(shell(`turtle ${attempt}`), 2, /the input file itself/);
  assert.deepEqual([read("a.turtle").toString(), read("program.bmp").toString()], [square, square]);
  assert.ok(read("theirs.bmp").equals(theirs));
});

test("a write that fails half way leaves the old file and nothing else", notOnWindows("limit on a file's size"), (t) => {
  const { shell, read, names } = workspace(t, { "a.turtle": square, "a.bmp": "old" });
  expectExit(shell("ulimit -f 100; turtle render a.turtle"), 2, /cannot write 'a.bmp'/);
  expectExit(shell("ulimit -f 100; turtle render a.turtle -o new.bmp"), 2, /cannot write 'new.bmp'/);
  assert.equal(read("a.bmp").toString(), "old");
  assert.deepEqual(names(), ["a.bmp", "a.turtle"]);
});

test("a file is replaced whole, and a name may be in any script, long, or absolute", (t) => {
  const { turtle, at, read, names } = workspace(t, { "żółw 乌龟 🐢.turtle": square, "χελώνα.bmp": "old".repeat(1e6) });
  const bmp = expectExit(turtle("render", at("żółw 乌龟 🐢.turtle"), "-o", "-"), 0).bytes;
  expectExit(turtle("render", "żółw 乌龟 🐢.turtle"), 0);
  expectExit(turtle("render", "żółw 乌龟 🐢.turtle", "-o", "χελώνα.bmp"), 0);
  assert.deepEqual(names(), ["żółw 乌龟 🐢.bmp", "żółw 乌龟 🐢.turtle", "χελώνα.bmp"]);
  assert.ok(read("żółw 乌龟 🐢.bmp").equals(bmp) && read("χελώνα.bmp").equals(bmp));

  const deep = `${"черепаха".repeat(10)}/`.repeat(4);
  fs.mkdirSync(at(deep), { recursive: true });
  for (let time = 0; time < 2; time += 1) expectExit(turtle("render", "żółw 乌龟 🐢.turtle", "-o", `${deep}a.bmp`), 0);
  assert.ok(read(`${deep}a.bmp`).equals(bmp));
  expectExit(turtle("check", "нет.turtle"), 2, /cannot read 'нет.turtle': No such file/);
  expectExit(turtle("render", "żółw 乌龟 🐢.turtle", "-o", "nowhere/a.bmp"), 2, /its folder does not exist/);
  expectExit(turtle("render", "żółw 乌龟 🐢.turtle", "-o", deep, "--type", "bmp"), 2, /it is a folder/);
});

test("the standard streams carry every byte unchanged", (t) => {
  // In text mode, Windows would join the first two, and stop at the third.
  const bytes = Buffer.from("0d0a1a000a0a8014", "hex");
  const { run, turtle } = workspace(t, { "a.bin": bytes });
  const piped = (...args) => expectExit(run("turtle", [...args, "-f", "binary", "-"], { input: bytes }), 0).bytes;
  assert.ok(piped("render", "-o", "-").equals(turtle("render", "a.bin", "-o", "-").bytes));
  assert.match(piped("log").toString(), /^0D0A 1A00 [^\r]*\n0A0A 8014 [^\r]*\n$/);
});

test("a full disk is reported", { skip: (system === "darwin" || process.platform === "win32") && "there is no /dev/full" }, (t) => {
  const { shell } = workspace(t, { "a.turtle": square });
  for (const command of ["render a.turtle -o -", "log a.turtle", "trace a.turtle", "link a.turtle", "hexint 1", "--help"]) {
    expectExit(shell(`turtle ${command} > /dev/full`), 2, /standard output: No space left/);
  }
});

test("a closed pipe is reported", (t) => {
  const { shell } = workspace(t, { "a.turtle": square, "a.psm": endlessJump });
  for (const command of ["log a.psm", "trace a.psm", "render a.turtle -o -"]) {
    expectExit(shell(`turtle ${command} --max-steps 1e18 | head -c 1`), 2, /the pipe was closed/);
  }
});

test("replacing a file keeps its permissions and the links to it", notOnWindows("such permissions"), (t) => {
  const { turtle, shell, at, read } = workspace(t, { "a.turtle": square, "real.bmp": "old" });
  fs.chmodSync(at("real.bmp"), 0o640);
  fs.mkdirSync(at("links"));
  fs.symlinkSync("../real.bmp", at("links/live.bmp"));
  fs.symlinkSync("../made.bmp", at("links/dangling.bmp"));
  fs.symlinkSync("loop.bmp", at("loop.bmp"));
  for (const link of ["links/live.bmp", "links/dangling.bmp"]) {
    expectExit(shell(`umask 022; turtle render a.turtle -o ${link}`), 0);
    assert.ok(fs.lstatSync(at(link)).isSymbolicLink());
  }
  assert.ok(read("real.bmp").equals(read("made.bmp")));
  assert.deepEqual(["real.bmp", "made.bmp"].map((name) => fs.statSync(at(name)).mode & 0o777), [0o640, 0o644]);
  expectExit(turtle("render", "a.turtle", "-o", "loop.bmp"), 2, /symbolic links/);
});

test("a pipe or a descriptor as the output is written to, not replaced", notOnWindows("such pipes"), (t) => {
  const { turtle, shell, at, read } = workspace(t, { "a.turtle": square, appended: "first" });
  const bmp = turtle("render", "a.turtle", "-o", "-").bytes;
  assert.ok(shell("mkfifo pipe; cat pipe & turtle render a.turtle -o pipe; wait").bytes.equals(bmp));
  assert.ok(fs.statSync(at("pipe")).isFIFO());
  assert.ok(shell("turtle render a.turtle -o >(cat); wait $!").bytes.equals(bmp));
  expectExit(shell("turtle render a.turtle -o /dev/stdout >> appended"), 0);
  assert.equal(read("appended").length, "first".length + bmp.length);
});

test("a terminal gets progress and no picture, and a pipe gets no progress", onlyOnLinux("this `script`"), async (t) => {
  const { shell, folder, env } = workspace(t, { "a.turtle": square, "a.psm": endlessJump });
  const refused = shell("script -qec 'turtle render a.turtle -o -' /dev/null");
  assert.match(expectExit(refused, 2).out, /cannot be written to a terminal/);
  assert.equal(shell("timeout 1.5 turtle check a.psm --max-steps 1e18").err, "");

  const command = "exec timeout --foreground 60 turtle check a.psm --max-steps 1e18";
  const terminal = spawn("script", ["-qec", command, "/dev/null"], { cwd: folder, env: { ...env, TERM: "xterm" } });
  const [shown] = await once(terminal.stdout, "data");
  terminal.stdin.end("\x03");
  await once(terminal, "exit");
  assert.match(shown.toString(), /step [\d,]+ after \d+ s/);
});
