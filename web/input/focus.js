// Focus keeps the page's focus and the interface's in sync, and keeps the focus inside an open dialog.
import { embedded, stage, usesTouch } from "../page/environment.js";

const FOCUSABLE = "button:not([tabindex='-1']), select, input, textarea, [tabindex='0']";

/** @param {EventTarget | null | undefined} node */
function focus(node) {
  if (node instanceof HTMLElement && node !== document.activeElement) node.focus({ preventScroll: true });
}

export class Focus {
  #parts;
  #fields;
  #byPointer = false;
  #editorFocused = false;
  /** The open dialogs, each with what had the focus before it. @type {{dialog: Element, opener: Element | null}[]} */
  #dialogs = [];
  /** What had the focus before the controls last changed, which may have taken it away. @type {Element | null} */
  #previous = null;

  /**
   * @param {import("../page/parts.js").Parts} parts
   * @param {import("./field_text.js").FieldText} fields
   */
  constructor(parts, fields) {
    this.#parts = parts;
    this.#fields = fields;
    stage.addEventListener("focusin", ({ target }) => this.#entered(/** @type {HTMLElement} */ (target)));
    stage.addEventListener("focusout", () => this.#setRing(""));
    window.addEventListener("blur", () => this.#engage(false));
    window.addEventListener("keydown", () => (this.#byPointer = false), true);
    window.addEventListener("keyup", ({ key }) => key === "Tab" && this.#tabbedIn());
    this.#engage(false);
  }

  /** Whether the wheel and a dragging finger are the playground's, rather than the surrounding page's. */
  get engaged() {
    return stage.classList.contains("engaged");
  }

  /** A pointer goes down. */
  pressing() {
    this.#byPointer = true;
  }

  /**
   * A press has taken effect.
   * @param {EventTarget | null} target
   * @param {boolean} touch
   */
  pressed(target, touch) {
    const { mirror } = this.#parts;
    const role = mirror.controlOf(target)?.role;
    const isButton = role === "button" || role === "toggle" || role === "tab";
    const field = this.#fields.active();
    this.#engage(true);
    this.#setRing("");
    if (field) focus(field);
    else if (mirror.dialog) focus(mirror.dialog);
    // A finger on a button should put the soft keyboard away, not bring it back.
    else if (this.#editorFocused && (!touch || role === "editor")) focus(mirror.editor);
    else focus(isButton && stage.contains(/** @type {Node} */ (target)) ? target : stage);
  }

  /** Call before the mirror changes. */
  remember() {
    this.#previous = document.activeElement;
  }

  /**
   * Follows the interface when it moves the focus itself.
   * @param {import("../bridge/contract.js").FrameReport} report
   */
  follow({ editorFocused }) {
    const { mirror } = this.#parts;
    const editorChanged = editorFocused !== this.#editorFocused;
    this.#editorFocused = editorFocused;
    const afterDialogs = this.#followDialogs();
    if (embedded && !this.engaged) return;

    const field = this.#fields.active();
    const inField = mirror.controlOf(this.#previous)?.role === "field";
    const toEditor = editorFocused && !mirror.dialog && (editorChanged || afterDialogs);
    if (field) focus(field);
    else if (toEditor && (inField || !usesTouch.matches)) focus(mirror.editor);
    else if (afterDialogs) focus(afterDialogs);
    else if (editorChanged && !editorFocused && this.#previous === mirror.editor) focus(this.#besideEditor());
    const dropped = this.#previous !== document.body && document.activeElement === document.body;
    if (dropped) focus(mirror.dialog ?? stage);
  }

  /**
   * Tab goes round inside a dialog. After Escape has left the editor, it still goes on from there.
   * @param {KeyboardEvent} event
   * @param {boolean} fromEditor
   */
  tab(event, fromEditor) {
    const { dialog, editor } = this.#parts.mirror;
    if (!dialog) return fromEditor ? focus(editor) : undefined;
    const stops = [...dialog.querySelectorAll(FOCUSABLE)];
    const at = stops.indexOf(/** @type {Element} */ (document.activeElement));
    event.preventDefault();
    const next = stops.at(event.shiftKey ? Math.max(at, 0) - 1 : (at + 1) % stops.length);
    if (next instanceof HTMLInputElement || next instanceof HTMLTextAreaElement) next.select();
    focus(next);
  }

  /** Where the keys go when the editor loses the focus: the picture, on which plain keys drive playback. */
  #besideEditor() {
    return (!this.#byPointer && stage.querySelector(".picture")) || stage;
  }

  /** @returns {Element | null | undefined} where the focus belongs, if a dialog opened or closed */
  #followDialogs() {
    const { dialog } = this.#parts.mirror;
    /** @type {Element | null | undefined} */
    let opener;
    while (this.#dialogs.at(-1)?.dialog.isConnected === false) opener = this.#dialogs.pop()?.opener;
    if (!dialog || dialog === this.#dialogs.at(-1)?.dialog) return opener;
    this.#dialogs.push({ dialog, opener: opener ?? this.#previous });
    return (!this.#byPointer && dialog.querySelector(FOCUSABLE)) || dialog;
  }

  /** @param {HTMLElement} node */
  #entered(node) {
    const { engine, mirror } = this.#parts;
    const control = mirror.controlOf(node);
    this.#engage(true);
    // A dialog takes the keys, but the editor keeps its focus in the interface.
    if (!mirror.dialog) {
      this.#editorFocused = node === mirror.editor;
      engine.call("focusEditor", this.#editorFocused);
    }
    this.#fields.focusMoved(node);
    this.#setRing(control && !this.#byPointer && control.role !== "dialog" ? control.id : "");
  }

  // When Tab comes from outside the page, only its release is received.
  #tabbedIn() {
    this.#byPointer = false;
    this.#setRing(this.#parts.mirror.controlOf(document.activeElement)?.id ?? "");
  }

  /** @param {string} id */
  #setRing(id) {
    this.#parts.engine.call("setFocusRing", id);
    this.#parts.loop.wake();
  }

  /** @param {boolean} engaged */
  #engage(engaged) {
    stage.classList.toggle("engaged", engaged || !embedded);
  }
}
