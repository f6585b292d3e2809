// Touch turns fingers into gestures. A tap clicks. A drag moves the picture or a slider, or scrolls a pane; after a
// long press it drags anywhere, which moves splitters. Two fingers pinch the picture. The editor reads gestures itself.
import { prefersReducedMotion, stage } from "../page/environment.js";

/** @typedef {import("../bridge/contract.js").Point} Point */

/** A finger that moves less than this many points is tapping. */
const TAP_TOLERANCE = 8;
const HOLD_MS = 400;
/** @type {(import("../bridge/contract.js").Role | undefined)[]} */
const DRAGGED = ["picture", "slider", "editor"];
/** The ids of the editor's swatches and of its bar's buttons. A finger on them is on the editor, which keeps the focus. */
const PART_OF_EDITOR = /^(swatch|edit)-/;
/** The interface scrolls this many points for a notch of the wheel. */
const POINTS_PER_NOTCH = 75;
/** A flick keeps scrolling, losing this share of its speed each frame, until it is this slow in points a frame. */
const FLICK_FRICTION = 0.05;
const FLICK_STOP_SPEED = 1;
const FRAME_MS = 16;

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

export class Touch {
  #parts;
  #focus;
  /** @type {Map<number, Point>} */
  #fingers = new Map();
  /** @type {"undecided" | "drag" | "scroll" | "pinch" | "held" | "ignored"} */
  #gesture = "ignored";
  /** @type {EventTarget | null} */
  #target = null;
  #start = { x: 0, y: 0 };
  #startTime = 0;
  #lastTime = 0;
  /** In points a frame. */
  #speed = 0;
  #flick = 0;
  #holdTimer = 0;

  /**
   * @param {import("../page/parts.js").Parts} parts
   * @param {import("./focus.js").Focus} focus
   */
  constructor(parts, focus) {
    this.#parts = parts;
    this.#focus = focus;
  }

  get busy() {
    return this.#fingers.size > 0;
  }

  /** @param {PointerEvent} event */
  down({ pointerId, clientX: x, clientY: y, target, timeStamp, isPrimary }) {
    const { mirror } = this.#parts;
    cancelAnimationFrame(this.#flick);
    clearTimeout(this.#holdTimer);
    stage.setPointerCapture(pointerId);
    if (isPrimary) this.#fingers.clear();
    this.#fingers.set(pointerId, { x, y });
    if (this.#fingers.size === 1) {
      this.#gesture = "undecided";
      this.#target = !mirror.dialog && PART_OF_EDITOR.test(mirror.controlOf(target)?.id ?? "") ? mirror.editor : target;
      this.#startTime = timeStamp;
      this.#start = { x, y };
      if (this.#role() !== "editor") return;
      if (this.#focus.engaged) this.#decide(this.#start, timeStamp);
      else this.#holdTimer = window.setTimeout(() => this.#hold(), HOLD_MS);
      return;
    }
    if (this.#gesture === "drag") this.#release();
    this.#gesture = this.#role() === "picture" && this.#focus.engaged ? "pinch" : "ignored";
  }

  /** @param {PointerEvent} event */
  move({ pointerId, clientX: x, clientY: y, timeStamp }) {
    const { engine, loop } = this.#parts;
    const from = this.#fingers.get(pointerId);
    if (!from) return;
    if (this.#gesture === "undecided") {
      if (distance(from, { x, y }) < TAP_TOLERANCE) return;
      this.#decide(from, timeStamp);
    }
    const other = [...this.#fingers].find(([id]) => id !== pointerId)?.[1];
    const [dx, dy] = [x - from.x, y - from.y];
    this.#fingers.set(pointerId, { x, y });
    if (this.#gesture === "drag") {
      engine.call("movePointer", x, y, true);
    } else if (this.#gesture === "scroll") {
      engine.call("turnWheel", dx / POINTS_PER_NOTCH, dy / POINTS_PER_NOTCH);
      this.#speed = (dy * FRAME_MS) / Math.max(timeStamp - this.#lastTime, FRAME_MS / 2);
    } else if (this.#gesture === "pinch" && other) {
      const factor = Math.max(distance({ x, y }, other), 1) / Math.max(distance(from, other), 1);
      engine.call("pinch", (x + other.x) / 2, (y + other.y) / 2, dx / 2, dy / 2, factor);
    }
    this.#lastTime = timeStamp;
    loop.wake();
  }

  /** @param {PointerEvent} event */
  up({ pointerId, type, timeStamp }) {
    const at = this.#fingers.get(pointerId);
    if (!at) return;
    const lifted = type === "pointerup";
    const single = this.#gesture === "undecided" || this.#gesture === "drag";
    const tapped = single && lifted && distance(at, this.#start) < TAP_TOLERANCE;
    if (tapped && this.#gesture === "undecided") this.#press(at);
    if (tapped || this.#gesture === "drag") this.#release();
    if (tapped || (lifted && this.#gesture === "held")) this.#focus.pressed(this.#target, true);
    if (this.#gesture === "scroll") {
      if (!lifted || timeStamp - this.#lastTime > 4 * FRAME_MS || prefersReducedMotion.matches) this.#speed = 0;
      this.#coast();
    }
    this.#fingers.delete(pointerId);
    this.#gesture = "ignored";
  }

  #role() {
    return this.#parts.mirror.controlOf(this.#target)?.role;
  }

  /**
   * @param {Point} start
   * @param {number} time
   */
  #decide(start, time) {
    if (!this.#focus.engaged) {
      this.#gesture = "ignored";
    } else if (DRAGGED.includes(this.#role()) || time - this.#startTime > HOLD_MS) {
      this.#gesture = "drag";
      this.#press(start);
    } else {
      this.#gesture = "scroll";
      this.#parts.engine.call("movePointer", start.x, start.y, true);
    }
  }

  // The editor of an embed that is not engaged has not seen the finger, which might have scrolled the page. It takes a
  // finger's right button as a long press.
  #hold() {
    if (this.#gesture !== "undecided") return;
    this.#gesture = "held";
    const { engine, loop } = this.#parts;
    loop.act(() => {
      engine.call("movePointer", this.#start.x, this.#start.y, true);
      for (const down of [true, false]) engine.call("pressButton", "right", down);
      engine.call("removePointer");
    });
  }

  /** @param {Point} at */
  #press({ x, y }) {
    const { engine, loop } = this.#parts;
    loop.act(() => {
      engine.call("movePointer", x, y, true);
      engine.call("pressButton", "left", true);
    });
  }

  // A lifted finger points at nothing, so no tooltip appears under it.
  #release() {
    const { engine, loop } = this.#parts;
    loop.act(() => {
      engine.call("pressButton", "left", false);
      engine.call("removePointer");
      engine.call("update");
    });
  }

  #coast() {
    this.#speed *= 1 - FLICK_FRICTION;
    const moving = Math.abs(this.#speed) > FLICK_STOP_SPEED;
    if (moving) this.#parts.engine.call("turnWheel", 0, this.#speed / POINTS_PER_NOTCH);
    else this.#parts.engine.call("removePointer");
    this.#parts.loop.wake();
    if (moving) this.#flick = requestAnimationFrame(() => this.#coast());
  }
}
