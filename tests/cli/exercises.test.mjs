// Tests `check --goal` and `link --fence`.
import assert from "node:assert/strict";
import test from "node:test";

import { expectExit, square, workspace } from "./harness.mjs";

const FILES = {
  "goal.turtle": square,
  "backwards.turtle": "setposition 10 10\nright 90\nrepeat 4\n  forward 20\n  left 90\n",
  "large.turtle": square.replace("20", "21"),
  "typo.turtle": `${square}forwad 1\n`,
  "blank.turtle": "right 90\n",
  "other.psm": "exit\n",
};

test("check --goal prints the verdict, and its status tells a match from a miss and an error", (t) => {
  const { turtle, shell } = workspace(t, FILES);
  const check = (file, ...flags) => turtle("check", file, "--goal", "goal.turtle", ...flags);
  assert.equal(expectExit(check("backwards.turtle"), 0).out, "Your picture matches the goal!\n");
  assert.match(expectExit(check("large.turtle"), 3).out, /^Very close: 1\.4 pixels off\..* another size/);
  assert.match(expectExit(check("blank.turtle"), 3).out, /missing/);
  assert.match(expectExit(check("typo.turtle"), 1, /typo\.turtle:5:1: error/).out, /never matches/);
  expectExit(check("goal.turtle", "--set", "size=40x40"), 0);
  expectExit(shell("turtle check - -f script --goal goal.turtle < large.turtle"), 3);
});

test("a goal that cannot be used is wrong usage, and is named", (t) => {
  const { turtle } = workspace(t, FILES);
  const check = (goal) => turtle("check", "goal.turtle", "--goal", goal);
  expectExit(check("blank.turtle"), 2, /'blank\.turtle': .*draws nothing/);
  expectExit(check("typo.turtle"), 2, /'typo\.turtle': .*error on its line 5/);
  expectExit(check("other.psm"), 2, /'other\.psm'/);
  expectExit(check("absent.turtle"), 2, /absent\.turtle/);
  expectExit(turtle("check", "-", "--goal", "-"), 2, /only one/);
  expectExit(turtle("link", "goal.turtle", "--goal", "blank.turtle"), 0, /warning: .*draws nothing/);
});

test("link --fence writes an exercise for a Markdown lesson", (t) => {
  const { turtle } = workspace(t, FILES);
  const { out } = expectExit(turtle("link", "blank.turtle", "--goal", "goal.turtle", "--set", "size=40x40", "--fence"), 0);
  const starter = "```turtle-script\n#turtle title=blank.turtle set.size=40x40\nright 90\n```\n";
  assert.equal(out, `${starter}\n\`\`\`turtle-goal\n${square}\`\`\`\n`);
  assert.match(expectExit(turtle("link", "goal.turtle", "--ui", "full", "--fence"), 0).out, /^#turtle .*ui=full$/m);
});
