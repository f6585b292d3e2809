// The frame's side of being on a reveal.js slide. Reveal tells each frame when its slide comes and goes, and takes
// keys by message. The element tells its frame the same.
import { embedded, magnification, owner } from "../environment.js";

/** @type {Record<string, number | undefined>} */
const KEY_CODES = { PageUp: 33, PageDown: 34 };

export class Slide {
  #inDeck = Boolean(owner?.slides);
  #shown = false;
  /** For a link that plays at once: starts it again when the slide first comes. @type {(() => void) | undefined} */
  onFirstShown;

  /** Listens from before the frame has loaded, which is when reveal.js first speaks. @param {() => void} onResize */
  constructor(onResize) {
    if (!embedded) return;
    addEventListener("message", ({ source, data }) => {
      if (source !== parent || (data !== "slide:start" && data !== "slide:stop")) return;
      this.#inDeck = true;
      data === "slide:start" ? this.#start() : this.#stop();
      onResize();
    });
    window.addEventListener("keydown", (event) => this.#turnPage(event), true);
    // Only a parent of the same origin can be seen into.
    if (window.frameElement) parent.addEventListener("resize", () => setTimeout(() => (this.#measure(), onResize())));
  }

  #start() {
    this.#measure();
    if (!this.#shown) this.onFirstShown?.();
    this.#shown = true;
  }

  #stop() {
    if (!document.hasFocus()) return;
    /** @type {HTMLElement | null} */ (document.activeElement)?.blur();
    parent.focus();
  }

  #measure() {
    const slides = /** @type {HTMLElement | null | undefined} */ (window.frameElement?.closest(".reveal .slides"));
    if (slides) magnification.set(slides.getBoundingClientRect().width / slides.offsetWidth);
  }

  /** A presenter's remote control sends these two keys. @param {KeyboardEvent} event */
  #turnPage(event) {
    const code = KEY_CODES[event.key];
    if (!this.#inDeck || !code || event.shiftKey || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    parent.postMessage(JSON.stringify({ method: "triggerKey", args: [code] }), "*");
  }
}
