// Tests the output and the exit status of each command.
import assert from "node:assert/strict";
import test from "node:test";
import zlib from "node:zlib";
import { PNG } from "pngjs";
import { endlessJump, expectExit, square, system, workspace } from "./harness.mjs";

const line = "position 10 10\ndirection right\npen down 15 0 0\nmove 20\n";
const stepsOf = (result) => expectExit(result, 0).out.trimEnd().split("\n").map(JSON.parse);
const keysOf = (result) => new URLSearchParams(expectExit(result, 0).out.trim().split("#")[1]);

test("render writes the same BMP by default name, by -o, to standard output and from standard input", (t) => {
  const { turtle, read, shell } = workspace(t, { "a.b.turtle": square });
  const { out, err } = expectExit(turtle("render", "a.b.turtle"), 0);
  assert.equal(out + err, "");
  const bmp = read("a.b.bmp");
  assert.deepEqual([bmp.length, bmp.readInt32LE(18), bmp.readInt32LE(22)], [54 + 1300 * 700 * 3, 1300, 700]);

  expectExit(turtle("render", "-o", "other.BMP", "a.b.turtle"), 0);
  assert.ok(read("other.BMP").equals(bmp));
  for (const script of ["a.b.turtle -o -", "- -o - < a.b.turtle", "- < a.b.turtle", ...(system === "win32" ? [] : ["<(cat a.b.turtle)"])]) {
    assert.ok(expectExit(shell(`turtle render ${script}`), 0).bytes.equals(bmp), script);
  }
});

test("render takes the type from the extension or --type, and options from --set", (t) => {
  const { turtle, read } = workspace(t, { "a.turtle": square });
  for (const [type, start] of Object.entries({ png: /^.PNG/, svg: /<svg/, gif: /^GIF89a/ })) {
    expectExit(turtle("render", "--set", "size=40x50", "--set", "scale=2", "a.turtle", "-o", `a.${type}`), 0);
    assert.match(read(`a.${type}`).toString("latin1", 0, 200), start);
  }
  const { width, height } = PNG.sync.read(read("a.png"));
  assert.deepEqual([width, height], [80, 100]);
  assert.equal(PNG.sync.read(turtle("render", "a.turtle", "--type", "png", "-o", "-").bytes).width, 1300);
});

test("--step draws the picture after that step", (t) => {
  const { turtle } = workspace(t, { "a.turtle": square, "side.turtle": "setposition 10 10\nforward 20\n" });
  const picture = (...args) => expectExit(turtle("render", "-o", "-", ...args), 0).bytes;
  assert.ok(picture("a.turtle", "--step", "3").equals(picture("side.turtle")));
  assert.ok(picture("a.turtle", "--step", "0").subarray(54).every((byte) => byte === 0));
  for (const step of ["end", "1,000", "1e30"]) assert.ok(picture("a.turtle", "--step", step).equals(picture("a.turtle")));
});

test("a syntax error writes nothing, and a run-time error writes the picture so far", (t) => {
  const { turtle, names, read } = workspace(t, { "typo.turtle": "forward 1\nforwad 2\n", "late.turtle": `${square}call x\n` });
  for (const command of ["render", "log", "trace", "check", "link"]) {
    assert.equal(expectExit(turtle(command, "typo.turtle"), 1, /^typo\.turtle:2:1: error: .*forward/).out, "");
  }
  expectExit(turtle("render", "late.turtle"), 1, /^late\.turtle:5:\d+: error: /);
  assert.deepEqual(names(), ["late.bmp", "late.turtle", "typo.turtle"]);
  assert.ok(read("late.bmp").subarray(54).includes(255));
});

test("warnings keep the exit status at 0", (t) => {
  const { turtle } = workspace(t, { "a.json": '[["jump"],["forward",5]]', "far.turtle": "sety -50\nforward 5\n", empty: "" });
  assert.equal(expectExit(turtle("check", "a.json"), 0, /^a\.json:1:\d+: warning: /).out, "");
  expectExit(turtle("check", "far.turtle"), 0, /warning: .*canvas/);
  expectExit(turtle("check", "-f", "script", "empty"), 0, /warning: 'empty' is empty/);
});

test("log prints the language's own text", (t) => {
  const { turtle } = workspace(t, { "a.hex": "F0 80 4001 C0 4005 4006", "a.psm": "movi r1,7\npush r1\nexit\n" });
  assert.equal(turtle("log", "a.hex").out, "CLR;\nPEN DOWN;\nMV (5, 6);\n");
  assert.equal(turtle("log", "a.psm").out.match(/^Executing: /gm).length, 3);
  assert.equal(turtle("log", "a.psm", "--stack").out, "pc: 0 Stack: \npc: 1 Stack: \npc: 2 Stack: 7 \npc: 3 Stack: 7 \n");
});

test("--max-steps ends a run with an error at its line", (t) => {
  const { turtle } = workspace(t, { "a.psm": endlessJump, "a.turtle": square });
  assert.equal(expectExit(turtle("trace", "a.psm", "--max-steps", "5"), 1, /^a\.psm:2:/).out.match(/\n/g).length, 5);
  expectExit(turtle("check", "a.turtle", "--max-steps", "10"), 0);
  expectExit(turtle("check", "a.turtle", "--max-steps", "9"), 1);
});

test("trace prints a JSON object a step", (t) => {
  const { turtle } = workspace(t, {
    "a.turtle": "\nforward 100\n",
    "numbers.turtle": "setposition -0.0000001 -1.05\nsetposition 0.000012 1e15\nrotate -1e-8\n",
    "arc.turtle": "arc 90 100\n",
    "two.json": JSON.stringify(
      [[["clear"]], [["background", "red"]]].map((data) => ({ proto: ["turtle-graphics", "0.1.0"], data })),
    ),
  });
  assert.equal(
    turtle("trace", "a.turtle").out,
    '{"step":1,"line":2,"x":100,"y":0,"heading":0,"pen":true,"strokes":[[0,0,100,0,1,255,255,255,255]]}\n',
  );
  assert.deepEqual(
    stepsOf(turtle("trace", "numbers.turtle")).map(({ x, y, heading }) => [x, y, heading]),
    [[0, -1.05, 0], [0.000012, 1e15, 0], [0.000012, 1e15, 0]],
  );

  const [{ strokes }] = stepsOf(turtle("trace", "arc.turtle"));
  assert.deepEqual([strokes[0].slice(0, 2), strokes.at(-1).slice(2, 4)], [[0, 0], [100, 100]]);
  for (const [x0, y0, x1, y1] of strokes) assert.ok(Math.abs(Math.hypot((x0 + x1) / 2, (y0 + y1) / 2 - 100) - 100) < 0.02);

  const [first, second] = stepsOf(turtle("trace", "two.json"));
  assert.deepEqual([first.turtle, first.clear, second.turtle, second.clear], [1, true, 2, undefined]);
  assert.deepEqual(second.background, [255, 0, 0, 255]);
});

test("compare exits with 0 for the same and 3 for a difference", (t) => {
  const { turtle, shell, read } = workspace(t, { "a.txt": line, "a.psm": "movi r1,7\nexit\n", "junk.bmp": "BM\0\0\0" });
  expectExit(turtle("render", "a.txt", "-o", "right.png"), 0);
  expectExit(turtle("render", "a.txt", "-o", "wrong.bmp", "--set", "ends=both"), 0);
  expectExit(turtle("compare", "a.txt", "right.png"), 0);
  assert.match(expectExit(turtle("compare", "a.txt", "wrong.bmp", "-o", "diff.png"), 3).out, /ends=both/);
  assert.equal(PNG.sync.read(read("diff.png")).width, 600);
  assert.equal(expectExit(turtle("compare", "a.txt", "wrong.bmp", "-o", "-"), 3, /pixel/).bytes.length, 54 + 1800 * 50);
  expectExit(turtle("compare", "a.txt", "junk.bmp"), 2, /'junk.bmp'/);

  expectExit(shell("turtle log a.psm | turtle compare a.psm -"), 0);
  assert.match(expectExit(shell("turtle log a.psm | sed s/r1=7/r1=8/ | turtle compare a.psm -"), 3).out, /r1/);
});

test("compare takes a picture larger than any program", (t) => {
  const { shell } = workspace(t, { "a.turtle": square });
  expectExit(shell("turtle render a.turtle --set size=3000x2000 && turtle compare a.turtle a.bmp --set size=3000x2000"), 0);
});

test("convert writes text, or raw bytes to .bin, and notes what it approximated", (t) => {
  const { turtle, read } = workspace(t, { "a.txt": line, "slope.turtle": "rotate 30\nforward 40\n" });
  expectExit(turtle("convert", "a.txt", "-o", "a.bin"), 0);
  assert.equal(read("a.bin").toString("hex"), "0000280a4000e00f8014");

  expectExit(turtle("convert", "a.bin", "--to", "binary", "--to-layout", "v2", "-o", "v2.bin"), 0, /--set layout=v2/);
  const picture = (...args) => turtle("render", "-o", "-", ...args).bytes;
  assert.ok(picture("v2.bin", "--set", "layout=v2").equals(picture("a.bin")));

  assert.ok(JSON.parse(expectExit(turtle("convert", "a.txt", "--to", "ludus"), 0).out).data.length > 0);
  assert.match(expectExit(turtle("convert", "slope.turtle", "--to", "binary"), 0, /^turtle: note: /).out, /move/);
});

test("link holds the program and the keys asked for", (t) => {
  const long = square.repeat(30);
  const { turtle, shell } = workspace(t, { "a.turtle": square, "long.turtle": long, "typo.turtle": "forwad 1" });
  assert.match(turtle("link", "a.turtle").out, /^index\.html#format=script&.*\n$/);
  assert.match(shell("TURTLE_BASE_URL=https://example.org/ turtle link a.turtle").out, /^https:\/\/example\.org\/#/);
  assert.match(turtle("link", "a.turtle", "--embed", "--base", "t/").out, /^<iframe src="t\/#format=script&amp;/);
  assert.equal(keysOf(turtle("link", "typo.turtle", "--allow-errors")).get("code"), "forwad 1");

  const flags = "--goal a.turtle --set size=fit --step end --speed 5 --ui player --theme dark --no-autoplay --readonly";
  const { z, len, crc, ...keys } = Object.fromEntries(keysOf(turtle("link", "long.turtle", ...flags.split(" "))));
  assert.equal(zlib.inflateRawSync(Buffer.from(z, "base64url")).toString(), long);
  assert.equal(Number(len), long.length + square.length);
  assert.equal(parseInt(crc, 16), zlib.gzipSync(long).subarray(-8).readUInt32LE());
  assert.deepEqual(keys, {
    format: "script", "set.size": "fit", step: "end", speed: "5", autoplay: "0", ui: "player", readonly: "1", theme: "dark", goal: square,
  });
});

test("hexint encodes and decodes, negative numbers too", (t) => {
  const { turtle } = workspace(t);
  assert.equal(turtle("hexint", "-4096", "0", "-8192", "8191", "2048", "-1").out, "2000\n4000\n0000\n7F7F\n5000\n3F7F\n");
  assert.equal(turtle("hexint", "--", "-1").out, "3F7F\n");
  assert.equal(turtle("hexint", "--decode", "2000", "7f7f", "0x0A0A").out, "-4096\n8191\n-6902\n");
});
