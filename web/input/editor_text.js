// EditorText keeps the editor's textarea in sync with the document. The textarea holds the real text and selection, so
// that screen readers, input methods and soft keyboards work on it; their changes are then applied to the document.
import { mac } from "../page/environment.js";
import { releaseModifiers, tap } from "./keys.js";
import { difference, sameSelection, select, selectionOf } from "./selection.js";

/** @param {string} text */
const isOneCharacter = (text) => text.length === 1 && (text >= " " || text === "\n");

export class EditorText {
  #engine;
  #loop;
  #node;
  /** What the textarea held when it last matched the document. */
  #synced = { text: "", anchor: 0, caret: 0 };
  #version = "";
  #composing = false;

  /** @param {import("../page/parts.js").Parts} parts */
  constructor({ engine, loop, mirror }) {
    this.#engine = engine;
    this.#loop = loop;
    const node = (this.#node = mirror.editor);
    node.addEventListener("beforeinput", (event) => this.#beforeInput(event));
    node.addEventListener("input", (event) => (this.#composing ? this.#compose() : this.#takeText(event.isTrusted)));
    node.addEventListener("compositionstart", () => this.#startComposing());
    node.addEventListener("compositionend", () => this.finishComposing());
    node.addEventListener("copy", (event) => this.#copy(event, false));
    node.addEventListener("cut", (event) => this.#copy(event, true));
    node.addEventListener("paste", (event) => this.#paste(event, event.clipboardData));
    // Left to the browser, dropped text would land wherever the invisible text lies under the pointer.
    node.addEventListener(
      "drop",
      (event) => event.dataTransfer?.files.length || this.#paste(event, event.dataTransfer),
    );
    // The browser's menu has the clipboard's commands, but opening it may select a word of the invisible text.
    node.addEventListener("contextmenu", () => select(node, this.#synced));
    document.addEventListener("selectionchange", () => document.activeElement === node && this.takeSelection());
  }

  /** Call after each frame. @param {boolean} readonly */
  refresh(readonly) {
    if (this.#node.readOnly !== readonly) this.#node.readOnly = readonly;
    // Behind a dialog the textarea is inert, and a browser may drop its selection, which must then be set again.
    const version = [...this.#engine.call("editorVersion"), this.#node.inert].join();
    if (this.#composing || version === this.#version) return;
    this.#version = version;
    const { text, ...selection } = this.#engine.call("readEditor");
    const held = this.#node.value;
    if (held !== text) {
      // So that a screen reader tells only what changed.
      const change = difference(held, { anchor: held.length, caret: held.length }, text);
      this.#node.setRangeText(change.text, change.begin, change.end);
    }
    select(this.#node, selection);
    this.#synced = { text: this.#node.value, ...selectionOf(this.#node) };
  }

  /** Follows a selection made in the textarea, of which the event may be still to come. */
  takeSelection() {
    const selection = selectionOf(this.#node);
    if (this.#composing || sameSelection(selection, this.#synced) || this.#node.value !== this.#synced.text) return;
    this.#edit(() => this.#engine.call("selectInEditor", selection.anchor, selection.caret));
  }

  /** Takes the text being composed as it is, as when a finger presses Play in the middle of a word. */
  finishComposing() {
    if (!this.#composing) return;
    this.#composing = false;
    this.#node.classList.remove("composing");
    this.#engine.call("setComposition", "");
    this.#takeText(true);
  }

  /** @param {() => void} change */
  #edit(change) {
    this.#version = "";
    this.#loop.act(change);
  }

  /** @param {InputEvent} event */
  #beforeInput(event) {
    const { inputType, data } = event;
    this.takeSelection();
    if (!event.cancelable || this.#composing) return;
    if (inputType === "historyUndo" || inputType === "historyRedo") {
      event.preventDefault();
      const modifiers = { ctrlKey: !mac, shiftKey: inputType === "historyRedo", altKey: false, metaKey: mac };
      this.#edit(() => tap(this.#engine, { name: "Z", modifiers }));
    } else if (inputType === "insertText" && data && !isOneCharacter(data)) {
      // A browser takes minutes to insert a long text itself.
      event.preventDefault();
      this.#edit(() => this.#engine.call("replaceSelection", data.replace(/\r\n?/g, "\n")));
    }
  }

  /** @param {boolean} byUser rather than by a script that set the value */
  #takeText(byUser) {
    const engine = this.#engine;
    const { begin, end, text, atSelection } = difference(this.#synced.text, this.#synced, this.#node.value);
    const typed = byUser && document.activeElement === this.#node;
    this.#edit(() => {
      if (begin === end && !text) return;
      if (!atSelection) engine.call("selectInEditor", begin, end);
      releaseModifiers(engine);
      engine.call(typed && isOneCharacter(text) ? "typeText" : "replaceSelection", text);
    });
  }

  // An input method lists its candidates at the textarea's own caret, so the textarea shrinks onto the drawn one.
  #startComposing() {
    this.takeSelection();
    this.#composing = true;
    const { x, y } = this.#engine.call("caretPosition");
    this.#node.style.setProperty("--caret-x", `${x}px`);
    this.#node.style.setProperty("--caret-y", `${y}px`);
    this.#node.classList.add("composing");
  }

  // New text is shown at the caret until it is final. A soft keyboard also reopens and shortens words that are there.
  #compose() {
    const { begin, end, text, atSelection } = difference(this.#synced.text, this.#synced, this.#node.value);
    if (atSelection) return this.#loop.act(() => this.#engine.call("setComposition", text));
    this.#synced = { text: this.#node.value, anchor: begin + text.length, caret: begin + text.length };
    this.#edit(() => {
      this.#engine.call("setComposition", "");
      this.#engine.call("selectInEditor", begin, end);
      this.#engine.call("replaceSelection", text);
    });
  }

  /**
   * @param {ClipboardEvent} event
   * @param {boolean} cut
   */
  #copy(event, cut) {
    event.preventDefault();
    this.takeSelection();
    this.#edit(() => {
      const text = this.#engine.call("copy", cut && !this.#node.readOnly);
      if (text) event.clipboardData?.setData("text/plain", text);
    });
  }

  /**
   * @param {Event} event
   * @param {DataTransfer | null} data
   */
  #paste(event, data) {
    event.preventDefault();
    const text = data?.getData("text/plain");
    if (!text || this.#node.readOnly) return;
    this.takeSelection();
    this.#edit(() => this.#engine.call("paste", text));
  }
}
