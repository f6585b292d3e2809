// These tests cover each language from typing a program to downloading its picture.
import assert from "node:assert/strict";
import test from "node:test";

import { turtle, useSite } from "./harness.mjs";
import { PROGRAMS } from "./programs.mjs";

// WebGL without a graphics card is slow, so one language stands for the rest in it.
const withWebgl = useSite();
const withoutWebgl = useSite({ webgl: false });

for (const [format, program] of Object.entries(PROGRAMS)) {
  test(`${format}: choose it, type a program, step, play and download the command line's picture`, async (t) => {
    const site = format === "script" ? withWebgl : withoutWebgl;
    const app = await site.open(t, { link: { format: format === "vm" ? "hex" : "vm", autoplay: 0 } });
    await app.choose("format", format);
    assert.equal((await app.state()).format, format);

    await app.enter(program);
    const typed = await app.state();
    assert.deepEqual([typed.code, typed.diagnostics], [program, []]);

    await app.click("step");
    await app.click("step");
    assert.equal((await app.state()).step, 2);
    await app.click("play");
    const end = await app.stateWhere(({ finished }) => finished);
    assert.equal(end.step, end.steps);

    const { name, bytes } = await app.download();
    assert.match(name, /\.bmp$/);
    assert.ok(bytes.equals(turtle(["render", "-", "-f", format, "-o", "-"], program)));
  });
}
