// Slide is the frame's side of being on a reveal.js slide. Reveal.js, or the element, tells the frame when its slide is
// shown and hidden. The frame sends page keys back as messages.
import { embedded, magnification, owner } from "../page/environment.js";
import { onCurrentSlide, scaleOf, slidesAround, watchDeck } from "../shared/deck.js";

/** @type {Record<string, number | undefined>} */
const KEY_CODES = { PageUp: 33, PageDown: 34 };

/** A plain iframe can see itself only in a page of the same origin. */
const ownElement = /** @type {HTMLElement | null} */ (owner ? null : window.frameElement);

export class Slide {
  #engine;
  #loop;
  #inDeck = Boolean(owner?.slides);
  #shown = false;
  #autoplay = false;

  /**
   * Listens from before the frame has loaded, which is when reveal.js sends its first message.
   * @param {import("../page/parts.js").Parts} parts
   */
  constructor({ engine, loop }) {
    this.#engine = engine;
    this.#loop = loop;
    if (!embedded) return;
    window.addEventListener("message", ({ source, data }) => {
      if (source !== parent || (data !== "slide:start" && data !== "slide:stop")) return;
      this.#inDeck = true;
      data === "slide:start" ? this.#start() : this.#stop();
    });
    window.addEventListener("keydown", (event) => this.#turnPage(event), true);
    if (!ownElement || !slidesAround(ownElement)) return;
    const measure = () => {
      const before = magnification.factor;
      magnification.set(scaleOf(ownElement));
      if (magnification.factor !== before) loop.wake();
    };
    watchDeck(ownElement, measure);
    measure();
  }

  /** Call when a link has been opened. @param {import("../bridge/contract.js").LinkSummary} link */
  opened({ autoplay }) {
    this.#autoplay = autoplay;
    if (autoplay && ownElement && !onCurrentSlide(ownElement)) this.#engine.call("seek", 0);
  }

  /** A frame that could not tell that it was waiting may have played unseen, so it begins again. */
  #start() {
    const isFirstTime = !this.#shown;
    this.#shown = true;
    if (!isFirstTime || !this.#autoplay) return;
    this.#loop.act(() => {
      this.#engine.call("seek", 0);
      this.#engine.call("cuePlayback");
    });
  }

  #stop() {
    if (!document.hasFocus()) return;
    /** @type {HTMLElement | null} */ (document.activeElement)?.blur();
    parent.focus();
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
