// Tests the editor's menu, dragged numbers and the colour picker in the desktop program.
import test from "node:test";
import { expectExit, workspace } from "../cli/harness.mjs";
import { openDesktop, until } from "./harness.mjs";

const program = "forward 1000000\nsetcolor 1 2 3\n";

test("a right click cuts and pastes, a number is dragged, and a colour is picked by keys", async (t) => {
  const space = workspace(t, { "a.turtle": program });
  const desktop = await openDesktop(space);
  const window = await desktop.start(["a.turtle"]);
  const mouse = (...args) => expectExit(space.run("xdotool", args.map(String)), 0);
  const moveTo = (x, y) => ["mousemove", "--window", window.id(), x, y, "sleep", 0.1];
  const choose = async (row) => {
    mouse(...moveTo(300, 300), "click", 3);
    await window.untilIdle(200);
    window.click(350, 322 + 32 * row);
    await window.untilIdle(200);
  };
  const shows = (pattern) =>
    until(`the text ${pattern}`, () => (window.keys("ctrl+a", "ctrl+c"), pattern.test(desktop.clipboard())));

  await choose(3);
  await choose(0);
  await until("the cut text", () => desktop.clipboard() === program);
  await choose(2);
  mouse(...moveTo(145, 66), "mousedown", 1, "sleep", 0.1, ...moveTo(185, 66), "mouseup", 1);
  await shows(/^forward 10000[1-9]\d\nsetcolor 1 2 3\n$/);

  window.keys("ctrl+z", "Down", "alt+Return");
  await window.untilIdle(200);
  window.keys("Tab", "Return", "Escape");
  await shows(/^forward 1000000\nsetcolor 255 0 0\n$/);
});
