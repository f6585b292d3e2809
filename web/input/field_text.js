// FieldText keeps one-line text fields in sync. The browser edits the input element, with its clipboard and input
// methods; ImGui's field is made active with it, and is given its text and selection to show.
import { stage } from "../page/environment.js";
import { releaseModifiers } from "./keys.js";
import { sameSelection, select, selectionOf } from "./selection.js";

export class FieldText {
  #parts;
  /** ImGui's selection when it was last read or set. */
  #synced = { anchor: -1, caret: -1 };

  /** @param {import("../page/parts.js").Parts} parts */
  constructor(parts) {
    this.#parts = parts;
    /** @type {(type: string, handle: (node: HTMLInputElement) => unknown) => void} */
    const on = (type, handle) => stage.addEventListener(type, ({ target }) => this.#isField(target) && handle(target));
    on("input", (node) => this.#takeText(node));
    on("compositionstart", (node) => (node.dataset.composing = "yes"));
    on("compositionend", (node) => delete node.dataset.composing);
    document.addEventListener("selectionchange", () => {
      const node = document.activeElement;
      if (this.#isField(node) && node === this.active()) parts.loop.act(() => this.#takeSelection(node));
    });
  }

  /** The element of the field that ImGui is editing. */
  active() {
    const caret = this.#parts.engine.call("readField");
    return /** @type {HTMLInputElement | undefined} */ (caret && this.#parts.mirror.nodeAt("field", caret));
  }

  /** Call after each frame: the pointer may have moved ImGui's selection. */
  refresh() {
    const node = this.active();
    const selection = (node && this.#parts.engine.call("readField")) ?? { anchor: -1, caret: -1 };
    if (sameSelection(selection, this.#synced) || node?.dataset.composing) return;
    this.#synced = selection;
    if (node) select(node, selection);
  }

  /** @param {HTMLElement} node has the focus now */
  focusMoved(node) {
    const { engine, mirror } = this.#parts;
    if (node === this.active()) return;
    engine.call("leaveField");
    const control = mirror.controlOf(node);
    if (!control?.enabled || !this.#isField(node)) return;
    // Only a click makes an ImGui field active from outside.
    engine.call("movePointer", control.left + control.width / 2, control.top + control.height / 2, false);
    engine.call("pressButton", "left", true);
    engine.call("pressButton", "left", false);
    engine.call("removePointer");
    this.#takeSelection(node);
  }

  /**
   * @param {EventTarget | null} node
   * @returns {node is HTMLInputElement}
   */
  #isField(node) {
    return this.#parts.mirror.controlOf(node)?.role === "field";
  }

  /** @param {HTMLInputElement} node */
  #takeSelection(node) {
    this.#synced = selectionOf(node);
    this.#parts.engine.call("selectInField", this.#synced.anchor, this.#synced.caret);
  }

  /** @param {HTMLInputElement} node */
  #takeText(node) {
    const { engine, loop, mirror } = this.#parts;
    loop.act(() => {
      if (node === document.activeElement) this.focusMoved(node);
      if (node !== this.active()) return engine.call("operateControl", mirror.controlOf(node)?.id ?? "", node.value);
      releaseModifiers(engine);
      engine.call("setFieldText", node.value);
      this.#takeSelection(node);
    });
    mirror.restore(node);
  }
}
