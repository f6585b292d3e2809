// The surface keeps the canvas at one pixel for each device pixel, and replaces it when its WebGL context is lost.
import { element, embedded, magnification, stage } from "./environment.js";

/** A page has room for about 16 contexts. Frames that keep taking each other's give up and draw without WebGL. */
const LOSSES_TOLERATED = 2;
const LOSS_MEMORY_MS = 10_000;

export class Surface {
  #engine;
  #loop;
  #canvas = /** @type {HTMLCanvasElement} */ (element("canvas"));
  #size = "";
  #lost = false;
  /** @type {number[]} */
  #lossTimes = [];
  /** The stage in device pixels, where the browser tells. @type {ResizeObserverSize | undefined} */
  #exact;

  /**
   * Listens from before the context is made: on a crowded page it can be lost at once.
   * @param {import("../bridge/engine.js").Engine} engine
   * @param {import("./loop.js").Loop} loop
   */
  constructor(engine, loop) {
    this.#engine = engine;
    this.#loop = loop;
    this.#watchContext();
    this.#watchRatio();
    const observer = new ResizeObserver(([entry]) => {
      this.#exact = entry.devicePixelContentBoxSize?.[0];
      loop.wake();
    });
    try {
      observer.observe(stage, { box: "device-pixel-content-box" });
    } catch {
      observer.observe(stage);
    }
    if (!embedded) visualViewport?.addEventListener("resize", fitAboveKeyboard);
  }

  get canvas() {
    return this.#canvas;
  }

  /** Call before each frame is drawn. */
  prepare() {
    if (this.#lost) this.#replaceCanvas();
    const scale = devicePixelRatio * magnification.factor;
    const box = stage.getBoundingClientRect();
    const width = pixels(box.width * scale, this.#exact?.inlineSize);
    const height = pixels(box.height * scale, this.#exact?.blockSize);
    const size = [width, height, scale].join();
    if (size === this.#size) return;
    this.#size = size;
    this.#engine.call("resize", width, height, scale);
    this.#canvas.style.width = `${width / scale}px`;
    this.#canvas.style.height = `${height / scale}px`;
  }

  #watchContext() {
    this.#canvas.addEventListener("webglcontextlost", ({ target }) => {
      if (target !== this.#canvas) return;
      this.#lost = true;
      this.#loop.wake();
    });
  }

  #watchRatio() {
    const changed = () => {
      this.#watchRatio();
      this.#loop.wake();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
  }

  // A browser need never restore a lost context, and a canvas that had one can have no other kind.
  #replaceCanvas() {
    const now = Date.now();
    this.#lossTimes = [...this.#lossTimes.filter((time) => now - time < LOSS_MEMORY_MS), now];
    const fresh = /** @type {HTMLCanvasElement} */ (this.#canvas.cloneNode());
    this.#canvas.replaceWith(fresh);
    this.#canvas = this.#engine.canvas = fresh;
    this.#lost = false;
    this.#size = "";
    this.#watchContext();
    const failure = this.#engine.call("replaceSurface", this.#lossTimes.length <= LOSSES_TOLERATED);
    if (failure) this.#engine.onCrash(new Error(failure));
  }
}

/**
 * The browser's own count is the one it will not resample, but it lags behind a resize and ignores emulated ratios.
 * @param {number} estimate
 * @param {number | undefined} exact
 */
function pixels(estimate, exact) {
  return Math.max(1, exact !== undefined && Math.abs(exact - estimate) <= 1 ? exact : Math.round(estimate));
}

// Safari lays its soft keyboard over the page instead of making the page shorter.
function fitAboveKeyboard() {
  if (!visualViewport) return;
  const covered = visualViewport.scale === 1 && visualViewport.height < innerHeight - 1;
  stage.style.height = covered ? `${visualViewport.height}px` : "";
  if (covered) scrollTo(0, 0);
}
