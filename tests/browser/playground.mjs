// A Playground operates one playground, on its own page or in a frame, as a user or an embedding page would.
import assert from "node:assert/strict";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

import { PNG } from "pngjs";

const POLL_MS = 25;
/** Only a failing test waits this long. */
export const PATIENCE_MS = 1000 * (process.env.TURTLE_PATIENCE ?? 120);

/** Waits until `probe` gives something true, and returns that. */
export async function until(probe) {
  for (const start = Date.now(); ; await sleep(POLL_MS)) {
    const value = await probe();
    if (value) return value;
    assert.ok(Date.now() - start < PATIENCE_MS, `never true: ${probe}`);
  }
}

/** {width, height, data, at(x, y) -> [r, g, b]} */
export function decodePng(bytes) {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  return { width, height, data, at: (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)] };
}

/** {width, height, at(x, y) -> [r, g, b]}, from the top left. */
export function decodeBmp(bytes) {
  const [width, height] = [bytes.readInt32LE(18), bytes.readInt32LE(22)];
  const offset = (x, y) => 54 + (height - 1 - y) * Math.ceil((width * 3) / 4) * 4 + x * 3;
  return { width, height, at: (x, y) => [...bytes.subarray(offset(x, y), offset(x, y) + 3)].reverse() };
}

/** Runs in the parent window, which for the main page is its own. */
export function post({ message, frame }) {
  const id = Math.random();
  const target = frame?.contentWindow ?? window;
  return new Promise((resolve) => {
    addEventListener("message", function hear({ data }) {
      if (data?.id !== id || !("ok" in data)) return;
      removeEventListener("message", hear);
      if (!(data.result instanceof Uint8Array)) return resolve(data);
      const reader = new FileReader();
      reader.onload = () => resolve({ ...data, base64: reader.result.split(",")[1], result: null });
      reader.readAsDataURL(new Blob([data.result]));
    });
    target.postMessage({ turtle: 1, id, ...message }, "*");
  });
}

export class Playground {
  constructor(page, frame = page.mainFrame()) {
    this.page = page;
    this.frame = frame;
  }

  async ready() {
    await this.frame.locator("[data-control=picture], [data-control=editor]").first().waitFor();
    return this;
  }

  async reload() {
    await this.page.reload();
    return this.ready();
  }

  /** The locator of a control's element in the mirror. */
  control(id) {
    return this.frame.locator(`[data-control="${id}"]`);
  }

  controlIds() {
    return this.frame.$$eval("[data-control]", (nodes) => nodes.map((node) => node.dataset.control));
  }

  /** Where a control is on the page: by default its middle, else so many points from its top left. */
  async pointOf(id, { x, y } = {}) {
    const box = await until(() => this.control(id).boundingBox());
    return { x: box.x + (x ?? box.width / 2), y: box.y + (y ?? box.height / 2) };
  }

  /** With the real mouse, once the control is enabled and at rest. */
  click(id, position) {
    return this.control(id).click({ position });
  }

  /** Opens a select with the mouse and clicks a row of the list that the canvas draws under it. */
  async choose(id, choice) {
    const index = await this.control(id).evaluate(
      (node, wanted) => [...node.options].findIndex(({ value }) => value.toLowerCase().startsWith(wanted)),
      choice.toLowerCase(),
    );
    assert.notEqual(index, -1, `${id} has no ${choice}`);
    await this.click(id);
    const box = await this.control(id).boundingBox();
    await this.drawn();
    await this.page.mouse.click(box.x + box.width / 2, box.y + 8 + (index + 1.5) * box.height);
  }

  /** Key by key. */
  type(text) {
    return this.page.keyboard.type(text);
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Clicks the editor and types over all that it holds. */
  async enter(program) {
    await this.click("editor");
    await this.press("Control+a", "Delete");
    await this.type(program);
  }

  /** Clicks the editor and types at the end of its text. */
  async append(text) {
    await this.click("editor");
    await this.press("Control+End");
    await this.type(text);
    return this.state();
  }

  /** The texts of the notices on screen. */
  async notices() {
    await this.idle();
    return this.frame.locator("p[data-control^=notice-]").allTextContents();
  }

  /** The whole answer to a message. */
  async send(message) {
    const parent = this.frame.parentFrame();
    return (parent ?? this.page).evaluate(post, { message, frame: parent && (await this.frame.frameElement()) });
  }

  /** The result of a call that must succeed; an export's is a Buffer. */
  async call(call, parameters = {}) {
    const answer = await this.send({ call, ...parameters });
    assert.ok(answer.ok, answer.error);
    return answer.result ?? Buffer.from(answer.base64, "base64");
  }

  /** Once the program has been compiled and run. */
  state() {
    return this.call("state");
  }

  async code() {
    return (await this.state()).code;
  }

  /** Waits for a state that `wanted` accepts. */
  stateWhere(wanted) {
    return until(async () => {
      const state = await this.state();
      return wanted(state) && state;
    });
  }

  /** {name, bytes} of the download that `action` starts. */
  async download(action = () => this.click("download")) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), bytes: fs.readFileSync(await download.path()) };
  }

  /** Through the real picker. */
  async openFile(name, contents) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.click("open")]);
    await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) });
  }

  /** Waits until a screen reader would find these words on the page, and returns the text that holds them. */
  async says(pattern) {
    const texts = () => this.frame.$$eval("p[data-control], #announcer", (nodes) => nodes.map((n) => n.textContent));
    return until(async () => (await texts()).find((text) => pattern.test(text)));
  }

  /** The id of the control that has the focus. */
  focused() {
    return this.frame.evaluate(() => document.activeElement.dataset.control);
  }

  framesDrawn() {
    return this.frame.evaluate(() => window.turtleMetrics.framesDrawn);
  }

  /** Lets the browser show this many frames of the top page. */
  drawn(frames = 2) {
    return this.page.evaluate(async (count) => {
      while (count-- > 0) await new Promise(requestAnimationFrame);
    }, frames);
  }

  /** Waits until nothing moves and no frame is due. */
  idle() {
    return until(() => this.frame.evaluate(() => window.turtleMetrics.idle));
  }

  /** What the screen shows once idle, of one control or of all, decoded; `path` also saves it. */
  async screenshot({ id, path } = {}) {
    await this.idle();
    const clip = await (id ? this.control(id) : this.frame.locator("#stage")).boundingBox();
    return decodePng(await this.page.screenshot({ clip, path, caret: "initial" }));
  }
}
