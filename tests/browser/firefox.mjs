// Drives the system's Firefox over WebDriver BiDi. Playwright can drive only its own patched build.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

// Node 18 has no WebSocket of its own.
import bundled from "playwright-core/lib/utilsBundle";

import { until } from "./harness.mjs";

/** Gives `send(method, parameters)`. The browser ends with the test. */
export async function startFirefox(t, program) {
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), "turtle-firefox-"));
  const flags = ["--headless", "--no-remote", "--profile", profile, "--remote-debugging-port", "0", "about:blank"];
  const browser = spawn(program, flags, {
    stdio: ["ignore", "ignore", "pipe"],
    env: { ...process.env, HOME: profile },
  });
  const ended = once(browser, "exit");
  t.after(async () => {
    browser.kill();
    await ended;
    fs.rmSync(profile, { recursive: true, maxRetries: 10 });
  });
  let log = "";
  browser.stderr.on("data", (text) => (log += text));
  const [address] = await until(() => /ws:\/\/\S+(?=\s)/.exec(log));

  const socket = new bundled.ws(`${address}/session`);
  await once(socket, "open");
  socket.on("message", (text) => {
    const answer = JSON.parse(text);
    socket.emit(`answer ${answer.id}`, answer);
  });
  let sent = 0;
  async function send(method, params) {
    socket.send(JSON.stringify({ id: ++sent, method, params }));
    const [{ result, error, message }] = await once(socket, `answer ${sent}`);
    if (error) throw new Error(`${method}: ${message}`);
    return result;
  }
  await send("session.new", { capabilities: {} });
  return send;
}
