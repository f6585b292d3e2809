// The loop decides when frames are drawn: after input, while something moves, and never while idle or out of sight.
import { stage } from "./environment.js";

/** ImGui lays some things out from the frame before, so a change needs two frames to settle. */
const FRAMES_AFTER_CHANGE = 2;
const KEPT_TIMES = 4096;
/**
 * While a call waits for its answer, frames only show progress, which appears after about this many slices. Without a
 * graphics card each frame costs several.
 */
const SLICES_PER_PROGRESS_FRAME = 32;

export class Loop {
  /** For tests and benchmarks, as `window.turtleMetrics`. Times are milliseconds of our own work. */
  metrics = {
    framesDrawn: 0,
    /** No frame is due. */
    idle: false,
    /** @type {number[]} */
    frameTimes: [],
    /** Of each key or click, which takes effect inside its event. @type {number[]} */
    inputTimes: [],
    /** Of each slice of work for a message. @type {number[]} */
    sliceTimes: [],
  };
  /** @type {() => void} */
  beforeDraw = () => {};
  /** After each frame, shown or not. @type {(report: import("../bridge/contract.js").FrameReport) => void} */
  onReport = () => {};
  /** Whenever the program may have changed, seen or not. @type {() => void} */
  onProgress = () => {};

  #engine;
  #started = false;
  #onScreen = true;
  #framesPending = 0;
  #request = 0;
  #timer = 0;
  #framesHeld = false;
  #reporting = false;

  /** @param {import("../bridge/engine.js").Engine} engine */
  constructor(engine) {
    this.#engine = engine;
    new IntersectionObserver((entries) => {
      this.#onScreen = entries[entries.length - 1].isIntersecting;
      this.wake();
    }).observe(stage);
    document.addEventListener("visibilitychange", () => this.wake());
  }

  start() {
    this.#started = true;
    this.act(() => this.#engine.call("update"));
  }

  /** Something changed: draw soon. */
  wake() {
    this.#framesPending = FRAMES_AFTER_CHANGE;
    this.#schedule(0);
  }

  /**
   * Runs input that takes effect at once, and brings the page up to date before the next event can come. So keys,
   * pastes and clicks keep their order, and what they start counts as the user's gesture.
   * @param {() => void} input
   */
  act(input) {
    const start = performance.now();
    input();
    if (this.#started && !this.#reporting) this.#report();
    this.wake();
    record(this.metrics.inputTimes, start);
  }

  /**
   * Works in slices, whether or not frames are drawn, until `done` is true.
   * @param {() => boolean} done
   */
  async workUntil(done) {
    // Unlike a timer, a message is not slowed down in a hidden tab.
    const { port1, port2 } = new MessageChannel();
    for (let slices = 1, frames = this.metrics.framesDrawn; !done(); slices++) {
      if (frames !== this.metrics.framesDrawn) [slices, frames] = [1, this.metrics.framesDrawn];
      this.#framesHeld = slices < SLICES_PER_PROGRESS_FRAME;
      const start = performance.now();
      this.#engine.call("workUnseen");
      record(this.metrics.sliceTimes, start);
      this.wake();
      if (done()) break;
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(null);
      });
    }
    this.#framesHeld = false;
    port1.close();
  }

  /** @param {number} seconds */
  #schedule(seconds) {
    clearTimeout(this.#timer);
    const due = this.#started && this.#onScreen && !document.hidden && seconds < Infinity;
    this.metrics.idle = this.#started && !due;
    if (!due) {
      cancelAnimationFrame(this.#request);
      this.#request = 0;
    } else if (seconds > 0) {
      this.#timer = window.setTimeout(() => this.#schedule(0), seconds * 1000);
    } else {
      this.#request ||= requestAnimationFrame(() => this.#draw());
    }
  }

  #draw() {
    this.#request = 0;
    if (this.#framesHeld) {
      this.#schedule(0);
      return;
    }
    const start = performance.now();
    this.beforeDraw();
    this.#engine.call("draw");
    this.#framesPending--;
    const { secondsUntilNextFrame } = this.#report();
    this.#schedule(this.#framesPending > 0 ? 0 : secondsUntilNextFrame);
    this.metrics.framesDrawn++;
    record(this.metrics.frameTimes, start);
  }

  #report() {
    const report = this.#engine.call("report");
    // Moving the focus fires events, whose handlers must not start another report.
    this.#reporting = true;
    try {
      this.onReport(report);
      this.onProgress();
    } finally {
      this.#reporting = false;
    }
    return report;
  }
}

/**
 * @param {number[]} times
 * @param {number} start
 */
function record(times, start) {
  if (times.push(performance.now() - start) > 2 * KEPT_TIMES) times.splice(0, KEPT_TIMES);
}
