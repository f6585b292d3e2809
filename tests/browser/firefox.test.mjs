// These tests cover the playground in Firefox; all the others use Chromium.
import assert from "node:assert/strict";
import test from "node:test";

import { serveFolder } from "../../tools/static_server.js";
import { startFirefox } from "./firefox.mjs";
import { decodePng, findProgram, fragment, siteFolder, turtle, until } from "./harness.mjs";
import { post } from "./playground.mjs";
import { EMPTY, RED_LINE, redPixels } from "./programs.mjs";

const firefox = findProgram("firefox-esr", "firefox");
const CONTROL = "\uE009";
const ENTER = "\uE006";

test(
  "Firefox: type, cut and paste, step, see the picture and export it",
  { skip: !firefox && "no Firefox" },
  async (t) => {
    const server = await serveFolder(siteFolder);
    t.after(() => server.close());
    const send = await startFirefox(t, firefox);
    const { context } = await send("browsingContext.create", { type: "tab" });

    async function evaluate(action, argument) {
      const expression = `(async () => JSON.stringify(await (${action})(${JSON.stringify(argument)}) ?? null))()`;
      const { result, exceptionDetails } = await send("script.evaluate", {
        expression,
        target: { context },
        awaitPromise: true,
      });
      assert.equal(exceptionDetails?.text, undefined);
      return JSON.parse(result.value);
    }
    const call = (name) => evaluate(post, { message: { call: name } });
    const perform = (type, actions) =>
      send("input.performActions", { context, actions: [{ type, id: type, actions }] });
    const keys = (text) =>
      [...text].flatMap((value) => [
        { type: "keyDown", value },
        { type: "keyUp", value },
      ]);
    async function click(id) {
      const find = (wanted) => document.querySelector(`[data-control=${wanted}]`)?.getBoundingClientRect();
      const { x, y, width, height } = await until(() => evaluate(find, id));
      const move = { type: "pointerMove", x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
      await perform("pointer", [move, { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }]);
    }

    await send("browsingContext.navigate", { context, url: server.url + fragment(EMPTY), wait: "complete" });
    await click("editor");
    await perform("key", keys(RED_LINE.code.replaceAll("\n", ENTER)));
    await perform("key", [{ type: "keyDown", value: CONTROL }, ...keys("ax"), { type: "keyUp", value: CONTROL }]);
    assert.equal((await call("state")).result.code, "");
    await perform("key", [{ type: "keyDown", value: CONTROL }, ...keys("v"), { type: "keyUp", value: CONTROL }]);
    assert.equal((await call("state")).result.code, RED_LINE.code);

    await click("step");
    assert.equal((await call("state")).result.step, 1);
    await click("end");
    await until(async () => {
      const { data } = await send("browsingContext.captureScreenshot", { context });
      return redPixels(decodePng(Buffer.from(data, "base64"))) > 5000;
    });
    const expected = turtle(["render", "-", "-f", "script", "--set", "size=200x100", "-o", "-"], RED_LINE.code);
    assert.equal((await call("export")).base64, expected.toString("base64"));
  },
);
