// The Printer keeps every embed's printout ready. A browser does not wait when it prints, so the pictures are made in
// advance, one after another, by any playground that is running. If none is, a hidden one is started.
import { Frame } from "../shared/frame.js";

/** @typedef {import("./embed.js").Embed} Embed */

const PAUSE_MS = 400;

export class Printer {
  #running;
  /** @type {Set<Embed>} */
  #waiting = new Set();
  #timer = 0;
  #busy = false;

  /** @param {Set<Embed>} running the embeds that have a frame */
  constructor(running) {
    this.#running = running;
  }

  /** Its program has changed. @param {Embed} embed */
  refresh(embed) {
    this.#waiting.add(embed);
    this.start();
  }

  /** Call too when a frame has become ready, or has gone. */
  start(delay = PAUSE_MS) {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#work(), delay);
  }

  async #work() {
    const runner = [...this.#running].find((embed) => embed.readyFrame);
    const starting = !runner && [...this.#running].some((embed) => !embed.failure);
    for (const embed of this.#waiting) if (!embed.element.isConnected) this.#waiting.delete(embed);
    const [first] = this.#waiting;
    if (this.#busy || starting || !first) return;
    this.#busy = true;
    const helper = runner ? undefined : await startHelper(first.frameSettings);
    const frame = runner?.readyFrame ?? helper?.frame;
    const usable = () => !runner || runner.readyFrame === frame;
    for (const embed of [...this.#waiting]) {
      if (!usable()) break;
      this.#waiting.delete(embed);
      const program = { link: embed.link, shown: embed.work?.shown ?? "" };
      const printout = await frame?.ask("printout", program).catch(() => undefined);
      if (!usable()) this.#waiting.add(embed);
      else if (printout?.code !== undefined && program.link === embed.link) embed.view.setPrintout(printout);
    }
    helper?.close();
    this.#busy = false;
    if (this.#waiting.size > 0) this.start();
  }
}

/**
 * @param {import("../shared/frame.js").FrameSettings} settings
 * @returns {Promise<{frame?: Frame, close: () => void}>} without a frame if it cannot start
 */
function startHelper({ page, sandbox }) {
  return new Promise((resolve) => {
    const holder = document.createElement("div");
    const close = () => (frame.close(), holder.remove());
    const frame = new Frame({ page, sandbox, link: "ui=canvas&code=" }, ({ event }) => {
      if (event === "ready" || event === "failed") resolve({ frame: event === "ready" ? frame : undefined, close });
    });
    Object.assign(holder.style, { position: "fixed", width: "1px", height: "1px", visibility: "hidden" });
    holder.attachShadow({ mode: "closed" }).append(frame.element);
    document.body.append(holder);
  });
}
