// Reads each type of export with a decoder that shares no code with the program, and compares it with the BMP.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import { GifReader } from "omggif";
import { PNG } from "pngjs";

import { launchChromium } from "../browser/harness.mjs";
import { expectExit, workspace } from "./harness.mjs";

const flower = `setposition 150 90
setthickness 5
repeat 9
  setcolor 255 120 20
  forward 70
  setcolor 20 200 255
  arc 200 16
  setcolor 240 240 90
  arc -40 -30
  right 180
`;

const glass = JSON.stringify([
  ["pencolor", "red"],
  ["goto", -90, 90],
  ["clear"],
  ["pencolor", 0, 90, 255, 110],
  ["penwidth", 24],
  ["goto", 80, -40],
  ["goto", 80, 60],
  ["goto", -70, -50],
  ["penup"],
  ["goto", 0, 80],
  ["pendown"],
  ["forward", 0],
  ["background", 255, 240, 200, 200],
]);

const programs = {
  "flower.turtle": [flower, "size=360x260"],
  "fitted.turtle": [flower, "size=fit", "scale=2"],
  "glass.json": [glass, "size=240x220"],
  "plot.hex": ["F0 A0 417F 4100 4000 417F C0 6708 6708 80 4001 C0 6708 2C3C 1878 2C3C 0000 4000", "size=300x200"],
  "star.psm": [`movi tx,90\nmovi ty,90\nmovi r1,150\nmovi r2,144\npendown\n${"fwd r1\nadd tr,tr,r2\ninc tc\n".repeat(5)}exit\n`],
  "hook.bin": ["position 0 49\npen down 15 0 8\ndirection right\nmove 500\ndirection down\nmove 30\n", "scale=3"],
};
const exact = new Set(["star.psm", "hook.bin"]);

function render(t, name, [source, ...settings], type, ...more) {
  const here = workspace(t, { [name]: source });
  const options = settings.flatMap((setting) => ["--set", setting]);
  expectExit(here.turtle("render", name, "-o", `out.${type}`, ...options, ...more), 0);
  return here.read(`out.${type}`);
}

function readBmp(bytes) {
  const [width, height] = [bytes.readInt32LE(18), bytes.readInt32LE(22)];
  const stride = (width * 3 + 3) & ~3;
  assert.equal(bytes.length, 54 + stride * height);
  const data = Buffer.alloc(width * height * 4, 255);
  for (let i = 0; i < width * height; i++) {
    const at = 54 + (height - 1 - Math.floor(i / width)) * stride + (i % width) * 3;
    data.set([bytes[at + 2], bytes[at + 1], bytes[at]], i * 4);
  }
  return { width, height, data };
}

/** The picture after each frame, and how long it stays. */
function readGif(bytes) {
  const reader = new GifReader(bytes);
  const { width, height } = reader;
  const data = Buffer.alloc(width * height * 4);
  const frames = Array.from({ length: reader.numFrames() }, (_, i) => {
    reader.decodeAndBlitFrameRGBA(i, data);
    return { width, height, data: Buffer.from(data), info: reader.frameInfo(i) };
  });
  return { frames, loops: reader.loopCount() };
}

/** How many pixels differ by more than `tolerance` in some channel. */
function differing(picture, other, tolerance = 0) {
  assert.deepEqual([picture.width, picture.height], [other.width, other.height]);
  let count = 0;
  for (let at = 0; at < picture.data.length; at += 4) {
    let most = 0;
    for (let i = at; i < at + 4; i++) most = Math.max(most, Math.abs(picture.data[i] - other.data[i]));
    if (most > tolerance) count++;
  }
  return count;
}

let browser;
before(async () => {
  browser = await launchChromium({ webgl: false });
});
after(() => browser.close());

async function drawSvg(bytes) {
  const page = await browser.newPage();
  const url = await page.evaluate(async (svg) => {
    const image = new globalThis.Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    await image.decode();
    const canvas = Object.assign(globalThis.document.createElement("canvas"), { width: image.width, height: image.height });
    canvas.getContext("2d", { willReadFrequently: true }).drawImage(image, 0, 0);
    return canvas.toDataURL();
  }, bytes.toString());
  await page.close();
  return PNG.sync.read(Buffer.from(url.split(",")[1], "base64"));
}

for (const [name, program] of Object.entries(programs)) {
  test(`${name} as PNG has the BMP's pixels`, (t) => {
    assert.equal(differing(PNG.sync.read(render(t, name, program, "png")), readBmp(render(t, name, program, "bmp"))), 0);
  });

  test(`${name} as SVG looks like the BMP in Chromium`, async (t) => {
    const drawn = await drawSvg(render(t, name, program, "svg"));
    assert.equal(differing(drawn, readBmp(render(t, name, program, "bmp")), exact.has(name) ? 0 : 100), 0);
  });

  test(`${name} as GIF grows from a blank picture to the BMP, pauses and loops`, (t) => {
    const { frames, loops } = readGif(render(t, name, program, "gif"));
    assert.equal(differing(frames[0], readBmp(render(t, name, program, "bmp", "--step", "0"))), 0);
    assert.equal(differing(frames.at(-1), readBmp(render(t, name, program, "bmp")), exact.has(name) ? 0 : 12), 0);
    assert.ok(frames.length >= 15 && frames.length <= 152, `${frames.length} frames`);
    const changed = frames.slice(1).reduce((sum, { info }) => sum + info.width * info.height, 0);
    assert.ok(changed < (frames.length * frames[0].width * frames[0].height) / 3, "frames hold only what changed");
    assert.equal(frames.at(-1).info.delay, 300);
    assert.equal(loops, 0);
  });
}

test("a GIF stops at --step, and one of nothing is still a picture", (t) => {
  for (const step of ["0", "9"]) {
    const at = (type) => render(t, "flower.turtle", programs["flower.turtle"], type, "--step", step);
    assert.equal(differing(readGif(at("gif")).frames.at(-1), readBmp(at("bmp"))), 0);
  }
});

for (const source of [
  "right 26\nsetthickness 4\nforward 1e12",
  "setposition 20 50\nsetthickness 3\narc 1e15 1e9",
  "setposition 100 -5e11\nsetthickness 1000000000080\nforward 1",
  "setposition -60000 -80000\nsetthickness 200200\nforward 0",
  "setthickness 1e300\nforward 1",
]) {
  test(`an SVG holds ${source.replaceAll("\n", ", ")}`, async (t) => {
    const program = [source, "size=200x100"];
    const right = readBmp(render(t, "far.turtle", program, "bmp"));
    assert.ok(right.data.some((value, i) => i % 4 === 0 && value === 255));
    assert.equal(differing(await drawSvg(render(t, "far.turtle", program, "svg")), right, 100), 0);
  });
}

test("what would be too large is refused, and nothing is written", (t) => {
  const dots = "setposition 600.25 300.25\nblock dot\n  setthickness 2\n  forward 1\n  setthickness 3\n  backward 1\n";
  const here = workspace(t, { "many.turtle": `${dots}repeat 500000\n  call dot\n` });
  expectExit(here.turtle("render", "many.turtle", "-o", "out.svg"), 1, /the SVG would be over 64 MiB/);
  expectExit(here.turtle("convert", "many.turtle", "-o", "out.json"), 1, /too many strokes/);
  assert.deepEqual(here.names(), ["many.turtle"]);
});
