// Tries the playground in WebKitGTK, which has Safari's engine, through WebDriver.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import test from "node:test";

import { serveFolder, serveRequests } from "../../tools/static_server.js";
import { decodePng, fragment, siteFolder, turtle } from "../browser/harness.mjs";
import { post } from "../browser/playground.mjs";
import { EMPTY, RED_LINE, redPixels } from "../browser/programs.mjs";
import { expectExit, workspace } from "../cli/harness.mjs";
import { openDesktop, until } from "../desktop/harness.mjs";

const ENTER = "\uE007";

/** Gives a function that sends a command to a new session. */
async function startWebKit(space) {
  await openDesktop(space);
  const probe = await serveRequests(0, () => {});
  probe.close();
  const driver = spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${new URL(probe.url).port}`], { env: space.env, stdio: "ignore" });
  const request = async (method, address, body) => {
    const { value } = await (await fetch(probe.url + address, { method, body: JSON.stringify(body) })).json();
    assert.equal(value?.error, undefined, value?.message);
    return value;
  };
  space.beforeRemoval.unshift(async () => {
    driver.kill();
    await once(driver, "exit");
  });
  await until("the driver", () => request("GET", "status").catch(() => null));
  const binary = expectExit(space.shell("ls /usr/lib/*/webkit2gtk-*/MiniBrowser"), 0).out.split("\n")[0];
  const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": { binary, args: ["--automation"] } } };
  const session = `session/${(await request("POST", "session", { capabilities })).sessionId}`;
  space.beforeRemoval.unshift(() => request("DELETE", session));
  return (command, body) => request(body ? "POST" : "GET", `${session}/${command}`, body);
}

test("WebKit: type, step, see the picture, export it, and find the draft again", async (t) => {
  const server = await serveFolder(siteFolder);
  t.after(() => server.close());
  const send = await startWebKit(workspace(t));
  const evaluate = (action, argument = null) => send("execute/sync", { script: `return (${action})(arguments[0])`, args: [argument] });
  const call = (name) => evaluate(post, { message: { call: name } });
  const perform = (type, actions) => send("actions", { actions: [{ type, id: type, actions }] });
  async function click(id) {
    const find = (wanted) => document.querySelector(`[data-control=${wanted}]`)?.getBoundingClientRect().toJSON();
    const { x, y, width, height } = await until(id, () => evaluate(find, id));
    const move = { type: "pointerMove", x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
    await perform("pointer", [move, { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }]);
  }
  const untilState = (key, value) => until(`${key} ${value}`, async () => (await call("state")).result[key] === value);

  await send("window/rect", { x: 0, y: 0, width: 1280, height: 800 });
  await send("url", { url: server.url + fragment(EMPTY) });
  await click("editor");
  const typed = [...RED_LINE.code.replaceAll("\n", ENTER)];
  await perform("key", typed.flatMap((value) => [{ type: "keyDown", value }, { type: "keyUp", value }]));
  await untilState("code", RED_LINE.code);

  await click("step");
  await untilState("step", 1);
  await click("end");
  await until("the picture", async () => redPixels(decodePng(Buffer.from(await send("screenshot"), "base64"))) > 5000);
  const expected = turtle(["render", "-", "-f", "script", "--set", "size=200x100", "-o", "-"], RED_LINE.code);
  assert.equal((await call("export")).base64, expected.toString("base64"));

  await send("url", { url: "about:blank" });
  await send("url", { url: server.url });
  await click("editor");
  await untilState("code", RED_LINE.code);
});
