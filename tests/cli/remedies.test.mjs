// Tests that the command line words a remedy as flags, and that those flags work.
import assert from "node:assert/strict";
import test from "node:test";
import { expectExit, square, workspace } from "./harness.mjs";

const line = "position 10 10\ndirection right\npen down 15 0 0\nmove 20\n";
const flagsIn = (text) => text.match(/(?:try|give) (-[^\n]*?)\.?\n/)[1].split(" ");

test("the flags that a message names remove its problem", (t) => {
  const { turtle } = workspace(t, {
    "line.txt": line,
    "left.turtle": "repeat 4\n  forward 100\n  left 90\n",
    "misnamed.psm": square,
  });
  expectExit(turtle("convert", "line.txt", "--to", "binary", "--to-layout", "v5", "-o", "v5.bin"), 0);
  for (const [file, status, words] of [
    ["v5.bin", 0, /fits better.*; try --set layout=v5\n/],
    ["left.turtle", 0, /^left\.turtle:2:3: warning: nearly all of the drawing is off the canvas.*--set size=fit\n/],
    ["misnamed.psm", 1, /looks like a script program\); give -f script\n/],
  ]) {
    const { err } = expectExit(turtle("check", file), status, words);
    assert.equal(expectExit(turtle("check", file, ...flagsIn(err)), 0).err, "");
  }
});

test("the flags that a comparison names make it pass", (t) => {
  const { turtle } = workspace(t, { "a.txt": line });
  for (const setting of ["ends=both", "size=40x30"]) {
    expectExit(turtle("render", "a.txt", "--set", setting, "-o", "theirs.bmp"), 0);
    const flags = flagsIn(expectExit(turtle("compare", "a.txt", "theirs.bmp"), 3).out);
    assert.deepEqual(flags, ["--set", setting]);
    expectExit(turtle("compare", "a.txt", "theirs.bmp", ...flags), 0);
  }
});

test("a limit and unreadable bytes name their flags, and a typo names none", (t) => {
  const { turtle } = workspace(t, { "a.turtle": square, "fd.turtle": "fd 100\n", "a.dat": Buffer.from([0, 1, 0, 2, 0, 0, 255, 3]) });
  expectExit(turtle("check", "a.turtle", "--max-steps", "3"), 1, /raise the limit with --max-steps\n/);
  expectExit(turtle("check", "a.dat"), 1, /\.bin or give -f binary\n/);
  expectExit(turtle("check", "fd.turtle"), 1, /^fd\.turtle:1:1: error: unknown instruction 'fd'; did you mean 'forward'\?\n/);
});
