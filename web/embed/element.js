// This module defines <turtle-playground>: its public methods, and how it follows the page. embed.js does the work.
import { Embed } from "./embed.js";

export const TAG = "turtle-playground";

// Far enough that a frame is usually ready by the time it is scrolled to.
const START_DISTANCE = "400px";

/** @type {WeakMap<Element, Embed>} */
const embeds = new WeakMap();

const viewport = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) embeds.get(target)?.setNear(isIntersecting);
    Embed.trim();
  },
  { rootMargin: START_DISTANCE },
);

/**
 * Has the playground show a mistake that the lesson's author made.
 * @param {Element} element
 * @param {string} authorError
 */
export function showAuthorError(element, authorError) {
  Object.assign(embeds.get(element) ?? {}, { authorError });
}

export class TurtlePlayground extends HTMLElement {
  #embed = new Embed(this);
  #changes = new MutationObserver(() => this.#refresh());
  /** @type {string | undefined} */
  #text;

  constructor() {
    super();
    embeds.set(this, this.#embed);
  }

  connectedCallback() {
    // A browser's translation would rewrite the program.
    if (this.translate) this.translate = false;
    if (document.readyState === "loading") {
      // The parser may not have reached the end of the program yet.
      document.addEventListener("DOMContentLoaded", () => this.connectedCallback(), { once: true });
    } else if (this.isConnected) {
      this.#changes.observe(this, { attributes: true, characterData: true, childList: true, subtree: true });
      viewport.observe(this);
      this.#refresh();
    }
  }

  disconnectedCallback() {
    this.#changes.disconnect();
    viewport.unobserve(this);
    this.#embed.disconnect();
  }

  /** Whether the learner's program, on this visit or as it was kept, draws the goal. It needs no running frame. */
  get solved() {
    return this.#embed.solved;
  }

  /** @param {{format?: string, code?: string, bytes?: Uint8Array, options?: object}} program */
  load(program) {
    return this.call("load", program);
  }
  play() {
    return this.call("play");
  }
  pause() {
    return this.call("pause");
  }
  step(by = 1) {
    return this.call("step", { by });
  }
  /** @param {number | "end"} step */
  seek(step) {
    return this.call("seek", { step });
  }
  state() {
    return this.call("state");
  }
  /** @param {"bmp" | "png" | "svg" | "gif"} type */
  export(type) {
    return this.call("export", { type });
  }

  /**
   * Makes any call of the message interface, first starting the frame if need be.
   * @param {string} name
   * @param {Record<string, unknown>} [args]
   */
  async call(name, args) {
    if (!this.isConnected) throw new Error("Add the playground to the page before calling it.");
    if (this.#changes.takeRecords().length > 0) this.#refresh();
    return this.#embed.call(name, args);
  }

  #refresh() {
    // Translators that ignore `translate` can be recognised: they wrap their text in <font>.
    if (this.#text === undefined || !this.querySelector("font")) this.#text = this.textContent ?? "";
    this.#embed.refresh(this.#text);
  }
}
