// Pointer forwards the mouse, the pen and the wheel to the interface. It hands fingers to touch.js.
import { mac, stage } from "../page/environment.js";
import { Touch } from "./touch.js";

/** With their bits in PointerEvent.buttons. @type {[import("../bridge/contract.js").MouseButton, number][]} */
const BUTTONS = [["left", 1], ["right", 2], ["middle", 4]];
/** One notch of a wheel, by WheelEvent.deltaMode: in pixels, lines and pages. */
const WHEEL_NOTCH = [100, 3, 0.2];
/** A trackpad's pinch arrives as the wheel with Ctrl, and a notch of it doubles the size. A real wheel's does less. */
const MAX_DOUBLINGS = 0.4;

export class Pointer {
  #parts;
  #focus;
  #touch;
  #buttons = 0;
  /** @type {EventTarget | null} */
  #pressed = null;
  #expectsClick = false;
  /** What made the last press; empty after a key. */
  #pressedBy = "";

  /**
   * @param {import("../page/parts.js").Parts} parts
   * @param {import("./focus.js").Focus} focus
   * @param {import("./editor_text.js").EditorText} editor
   */
  constructor(parts, focus, editor) {
    this.#parts = parts;
    this.#focus = focus;
    this.#touch = new Touch(parts, focus);
    stage.addEventListener("pointerdown", (event) => {
      this.#expectsClick = isReal(event);
      if (!this.#expectsClick) return;
      this.#pressedBy = event.pointerType;
      editor.finishComposing();
      focus.pressing();
      if (event.pointerType === "touch") return this.#touch.down(event);
      this.#pressed = event.target;
      // The browser's own menu, with Paste, must find the textarea under the pointer. It also swallows the release.
      if (event.button === 2 || (mac && event.ctrlKey && event.button === 0)) {
        return this.#hasText(event.target) && /** @type {HTMLElement} */ (event.target).focus();
      }
      stage.setPointerCapture(event.pointerId);
      this.#follow(event, event.buttons || 1);
    });
    stage.addEventListener("pointermove", (event) => {
      if (event.pointerType === "touch") this.#touch.move(event);
      else this.#follow(event, this.#buttons && event.buttons);
    });
    for (const type of /** @type {const} */ (["pointerup", "pointercancel"])) {
      stage.addEventListener(type, (event) => {
        if (event.pointerType === "touch") this.#touch.up(event);
        else this.#follow(event, 0);
      });
    }
    stage.addEventListener("pointerleave", ({ pointerType }) => {
      if (pointerType === "touch" || this.#buttons) return;
      parts.engine.call("removePointer");
      parts.loop.wake();
    });
    // The elements under the pointer must not also act: no list opening, no slider moving, no text being selected.
    stage.addEventListener("mousedown", (event) => this.#expectsClick && event.preventDefault());
    stage.addEventListener("touchend", (event) => this.#expectsClick && event.cancelable && event.preventDefault());
    stage.addEventListener("contextmenu", (event) => this.#openMenu(event));
    stage.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    window.addEventListener("keydown", () => ([this.#expectsClick, this.#pressedBy] = [false, ""]), true);
  }

  /** A button or a finger is down. */
  get busy() {
    return this.#buttons !== 0 || this.#touch.busy;
  }

  /**
   * Whether the click only ends a press that the interface has already had.
   * @param {MouseEvent} event
   */
  madeClick(event) {
    const made = this.#expectsClick && event.isTrusted && event.detail > 0;
    this.#expectsClick = false;
    return made;
  }

  /** @param {EventTarget | null} node */
  #hasText(node) {
    const role = this.#parts.mirror.controlOf(node)?.role;
    return role === "editor" || role === "field";
  }

  /**
   * The editor has a menu of its own. The browser's is kept with Shift, and where only that one is allowed to paste.
   * @param {MouseEvent} event
   */
  #openMenu(event) {
    const { engine, loop, mirror } = this.#parts;
    const inEditor = event.target === mirror.editor;
    const byMouse = this.#pressedBy !== "" && this.#pressedBy !== "touch";
    const ours = this.#pressedBy === "touch" || (byMouse && !event.shiftKey && mayReadClipboard());
    if (this.#hasText(event.target) && !(inEditor && ours)) return;
    event.preventDefault();
    if (!byMouse || this.busy) return;
    this.#place(event);
    loop.act(() => {
      for (const down of [true, false]) engine.call("pressButton", "right", down);
      engine.call("update");
    });
    this.#focus.pressed(event.target, false);
  }

  /**
   * @param {PointerEvent} event
   * @param {number} buttons
   */
  #follow(event, buttons) {
    const { engine, loop } = this.#parts;
    const changed = buttons ^ this.#buttons;
    this.#buttons = buttons;
    this.#place(event);
    if (!changed) return loop.wake();
    loop.act(() => {
      for (const [button, bit] of BUTTONS) if (changed & bit) engine.call("pressButton", button, Boolean(buttons & bit));
      // A dialog or a menu that the release opened is there, to be typed into, a frame later.
      if (!buttons) engine.call("update");
    });
    this.#focus.pressed(this.#pressed, false);
  }

  /** @param {MouseEvent} event */
  #place({ clientX, clientY, ctrlKey, shiftKey, altKey, metaKey }) {
    this.#parts.engine.call("setModifiers", { ctrlKey, shiftKey, altKey, metaKey });
    this.#parts.engine.call("movePointer", clientX, clientY, false);
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    const { engine, loop, mirror } = this.#parts;
    const zooms = event.ctrlKey || event.metaKey;
    if (!this.#focus.engaged || (zooms && mirror.controlOf(event.target)?.role !== "picture")) return;
    event.preventDefault();
    const notch = WHEEL_NOTCH[event.deltaMode];
    if (zooms) {
      const doublings = Math.max(-MAX_DOUBLINGS, Math.min(-event.deltaY / notch, MAX_DOUBLINGS));
      engine.call("pinch", event.clientX, event.clientY, 0, 0, 2 ** doublings);
    } else {
      this.#place(event);
      engine.call("turnWheel", -event.deltaX / notch, -event.deltaY / notch);
    }
    loop.wake();
  }
}

/**
 * An assistive tool presses an element with synthetic pointer events, which may lie anywhere. Its click is used instead.
 * @param {PointerEvent} event
 */
function isReal({ isTrusted, pointerId, pointerType, clientX, clientY }) {
  return isTrusted && pointerId >= 0 && pointerType !== "" && (clientX !== 0 || clientY !== 0);
}

/** Not on a page without https, nor in a frame that has not been allowed to. Only Chromium tells the latter. */
function mayReadClipboard() {
  const { featurePolicy } = /** @type {{featurePolicy?: {allowsFeature(name: string): boolean}}} */ (document);
  return Boolean(navigator.clipboard?.readText) && (featurePolicy?.allowsFeature("clipboard-read") ?? true);
}
