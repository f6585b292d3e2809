// Tests that a program that runs or grows without end gives a picture or a clear error, within 1 GiB of memory.
import assert from "node:assert/strict";
import test from "node:test";
import { endlessJump, expectExit, onlyOnLinux, withinMebibytes, workspace } from "./harness.mjs";

const stepLimit = /error: .*20,000,000/;
const ludus = (...commands) => JSON.stringify(commands);
const manyErrors = /and [\d,]+ more/;

// What it is, its file, its text, the exit status, what standard error says, and whether there is a picture.
const runaways = [
  ["an endless jump", "a.psm", endlessJump, 1, stepLimit, true],
  ["an endless jump that draws", "a.psm", "pendown\nmovi r2,300\nmovi r1,3\nfwd r2\nback r2\njmp r1\n", 1, /error: .* limit/, true],
  ["recursion", "a.turtle", "block a\n  forward 1\n  call a\ncall a\n", 1, /:3:\d+: error: .*1,?000/, true],
  ["repeat 1e18 with an empty body", "a.turtle", "forward 5\nrepeat 1e18\n", 0, null, true],
  ["repeat 1e18 around an empty repeat", "a.turtle", "repeat 1e18\n  repeat 1e18\n", 1, stepLimit, true],
  ["repeat 1e18 of a square", "a.turtle", "repeat 1e18\n  forward 100\n  right 90\n", 1, stepLimit, true],
  ["lines of 1e12 px", "a.turtle", "repeat 1000\n  forward 1e12\n  backward 1e12\n  right 0.09\n", 0, null, true],
  ["lines of 1e12 px in ludus", "a.json", ludus(["forward", 1e12], ["goto", -1e12, -1e12], ["home"]), 0, null, true],
  ["lines of 2e9 px in vm", "a.psm", "pendown\nmovi tr,30\nmovi r1,2000000000\nfwd r1\nback r1\nexit\n", 0, null, true],
  ["an arc of 1e15 degrees", "a.turtle", "setposition 300 100\narc 1e15 100\n", 0, null, true],
  ["an arc of radius 1e12", "a.turtle", "arc 1e15 1e12\n", 0, null, true],
  ["a pen 1e12 wide", "a.turtle", "setthickness 1e12\nforward 10\narc 90 10\n", 0, null, true],
  ["a pen 1e12 wide in ludus", "a.json", ludus(["penwidth", 1e12], ["forward", 1]), 0, null, true],
  ["overflow to infinity", "a.turtle", "repeat 10\n  forward 1e308\n", 1, /:2:\d+: error: /, true],
  ["a number past infinity", "a.turtle", "forward 1e999\n", 1, /:1:9: error: /, false],
  ["a million [", "a.json", "[".repeat(1e6), 1, /error: .*1,?000/, false],
  ["half a million bad commands in script", "a.turtle", "forwad 1\n".repeat(5e5), 1, manyErrors, false],
  ["half a million bad commands in vm", "a.psm", "mvoi r1,1\n".repeat(5e5), 1, manyErrors, false],
  ["half a million bad commands in binary", "a.bin", `move 1\n${"mvoe 1\n".repeat(5e5)}`, 1, manyErrors, false],
  ["half a million bad commands in hex", "a.hex", "90".repeat(5e5), 0, manyErrors, true],
  ["half a million bad commands in ludus", "a.json", `[${'["forwad",1],'.repeat(5e5)}["home"]]`, 0, manyErrors, true],
  ["size=fit around a huge drawing", "a.turtle --set size=fit", "forward 1e12\n", 0, /warning: .*scaled down/, true],
  ["a huge size", "a.turtle --set size=100000x100000", "forward 1\n", 2, /16,?384/, false],
  ["a size of too many pixels", "a.turtle --set size=16384x16384", "forward 1\n", 2, /64/, false],
  ["a huge scale", "a.turtle --set scale=16", "forward 1\n", 1, /error: /, false],
  ["the largest canvas", "a.turtle --set size=8000x8000", "forward 7000\n", 0, null, true],
];

for (const [name, args, text, status, message, drawn] of runaways) {
  test(name, (t) => {
    const { shell, names } = workspace(t, { [args.split(" ")[0]]: text });
    const { err } = expectExit(shell(`${withinMebibytes(1024)} turtle render ${args}`), status, message);
    assert.ok(err.length < 100_000, "the diagnostics are few and short");
    assert.equal(names().includes("a.bmp"), drawn);
  });
}

test("the memory of a log or a trace does not grow with the steps", onlyOnLinux("a limit on memory"), (t) => {
  const { shell } = workspace(t, { "a.psm": endlessJump });
  for (const command of ["log", "log --stack", "trace"]) {
    expectExit(shell(`${withinMebibytes(64)} turtle ${command} a.psm > /dev/null`), 1, stepLimit);
  }
});

test("the trace of an arc of 1e15 degrees is short", (t) => {
  const { turtle } = workspace(t, { "a.turtle": "arc 1e15 1e12\n" });
  assert.ok(JSON.parse(expectExit(turtle("trace", "a.turtle"), 0).out).strokes.length < 100_000);
});
