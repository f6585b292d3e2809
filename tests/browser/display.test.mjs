// These tests cover sharp drawing at each pixel ratio, the device's fonts, idle pages and lost WebGL contexts.
import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { decodePng, until, useSite } from "./harness.mjs";
import { RED_LINE, redPixels } from "./programs.mjs";

const canvasSize = (app) => app.page.evaluate(() => ["width", "height"].map((side) => window.canvas[side]));
const hasWebgl = (app) => app.page.evaluate(() => window.canvas.getContext("2d") === null);

/** Each row of the editor holds the same letters, which are equally sharp only if all stand on whole pixels. */
function assertRowsAlike({ width, height, data }, scale) {
  const [left, right] = [60, 110].map((x) => Math.round(x * scale) * 4);
  const lines = [];
  for (let y = 0; y < height; y++) lines.push(data.subarray(y * width * 4 + left, y * width * 4 + right));
  const inked = lines.map((line) => (line.some((value) => value < 200) ? line.toString("hex") : " ")).join("");
  const rows = inked.trim().split(/ +/).slice(1, 5);
  assert.equal(rows.length, 4);
  assert.equal(new Set(rows).size, 1);
}

/** The inked part of each of the editor's first rows, as text that can be compared, and its colourful pixels. */
function inkOfRows(shot, count) {
  return Array.from({ length: count }, (_, row) => {
    const columns = [];
    let colourful = 0;
    for (let x = 66; x < shot.width - 20; x++) {
      const pixels = Array.from({ length: 21 }, (__, y) => shot.at(x, 8 + row * 21 + y));
      colourful += pixels.filter((pixel) => Math.max(...pixel) - Math.min(...pixel) > 60).length;
      if (pixels.some(([red]) => red < 230)) columns.push(pixels.join());
    }
    return { ink: columns.join(";"), colourful };
  });
}

const ROWS = { ...RED_LINE, code: `${"right 11111111\n".repeat(6)}setorientation 0\n${RED_LINE.code}`, ui: "player" };

// An emulated ratio does not reach the pixels of a frame from another site, so this browser has a real one.
describe("on a display of ratio 1.5", () => {
  const site = useSite({ args: ["--force-device-scale-factor=1.5", "--window-size=800,600"] });

  test("an embed that starts between two pixels is sharp", async (t) => {
    const app = await site.embed(t, { link: ROWS, viewport: null, above: '<div style="height: 21.1px"></div>' });
    await app.idle();
    assert.equal(await app.frame.evaluate(() => window.canvas.width), 1050);
    const shot = decodePng(await app.page.screenshot());
    const { y, height } = await app.control("editor").boundingBox();
    const [top, bottom] = [y + 2, y + height].map((edge) => Math.round(edge * 1.5) * shot.width * 4);
    assertRowsAlike({ width: shot.width, height: (bottom - top) / shot.width / 4, data: shot.data.subarray(top) }, 1.5);
  });
});

for (const webgl of [true, false]) {
  describe(webgl ? "with WebGL" : "without WebGL", () => {
    const site = useSite({ webgl });

    test("sharp at each ratio, and after the ratio or the size changes", async (t) => {
      const app = await site.open(t, { link: ROWS, viewport: null });
      assert.equal(await hasWebgl(app), webgl);
      const session = await app.page.context().newCDPSession(app.page);
      for (const [width, scale] of [
        [700, 1],
        [702, 1.5],
        [704, 2],
        [706, 3],
        [760, 3],
      ]) {
        await session.send("Emulation.setDeviceMetricsOverride", {
          width,
          height: 400,
          deviceScaleFactor: scale,
          mobile: false,
        });
        await until(async () => (await canvasSize(app)).join() === [width * scale, 400 * scale].join());
        await app.idle();
        const capture = async (id) => {
          const clip = { ...(await app.control(id).boundingBox()), scale: 1 };
          return decodePng(Buffer.from((await session.send("Page.captureScreenshot", { clip })).data, "base64"));
        };
        assertRowsAlike(await capture("editor"), scale);
        const picture = await capture("picture");
        assert.deepEqual(picture.at(picture.width >> 1, picture.height >> 1), [255, 0, 0]);
      }
    });

    test("characters that the fonts lack are drawn by the device, and edited whole", async (t) => {
      const [alef, beh] = ["\u0627", "\u0628"];
      const words = ["\uFFFD", "龜", "か", "한", "🐢", beh + alef, alef + beh];
      const code = words.map((word) => `# ${word}\n`).join("");
      const app = await site.open(t, { link: { format: "script", code, theme: "light" } });
      await app.state();
      const rows = inkOfRows(await app.screenshot({ id: "editor" }), words.length);
      assert.equal(new Set(rows.map(({ ink }) => ink)).size, words.length);
      assert.ok(rows.every(({ ink }) => ink !== ""));
      const inColour = words.filter((_, row) => rows[row].colourful > 20);
      assert.deepEqual(inColour, ["🐢"]);
      if (!webgl) return;

      await app.call("load", { code: "# 漢字👩‍👩‍👧🇯🇵" });
      await app.click("editor", { x: 54 + 4 * 8 + 2, y: 18 });
      await app.type("x");
      await app.press("End", "ArrowLeft", "Backspace");
      assert.equal(await app.code(), "# 漢x字🇯🇵");
    });

    test("an idle page draws no frames, also with the caret in the editor and the pointer on a button", async (t) => {
      const app = await site.open(t, { link: RED_LINE });
      await app.enter("forward 9");
      await app.control("play").hover();
      await app.idle();
      const frames = await app.framesDrawn();
      await app.drawn(40);
      assert.equal(await app.framesDrawn(), frames);
    });

    if (!webgl) return;
    test("a lost context recovers; one lost again and again gives way to drawing without WebGL", async (t) => {
      const link = { ...RED_LINE, code: `# 龜 🐢\n${RED_LINE.code}` };
      const app = await site.open(t, { link, viewport: { width: 700, height: 450 } });
      const before = await app.screenshot();

      const lose = async () => {
        const lost = await app.page.evaluateHandle(() => {
          window.canvas.getContext("webgl").getExtension("WEBGL_lose_context").loseContext();
          return window.canvas;
        });
        await until(() => lost.evaluate((canvas) => !canvas.isConnected));
        return app.screenshot();
      };
      // Losses are forgotten by this clock, which a slow machine would outrun.
      await app.page.evaluate(() => (Date.now = () => 0));
      assert.ok((await lose()).data.equals(before.data));
      assert.equal(await hasWebgl(app), true);
      await lose();
      assert.ok(redPixels(await lose()) > redPixels(before) * 0.9);
      assert.equal(await hasWebgl(app), false);
    });
  });
}
