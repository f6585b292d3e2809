// Decides, for each key, between the interface, the focused element and the browser.
import { belongsToBrowser, chordOf, makesText, tap } from "./keys.js";

const MOVES = /Arrow$|^(Home|End|PageUp|PageDown)$/;
const MODIFIER_KEY = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/;
/** What a browser reports for a key that an input method has taken. */
const IME_KEY_CODE = 229;

/**
 * Whether the focused element has its own use for the key.
 * @param {string | undefined} role
 * @param {KeyboardEvent} event
 * @param {string} name
 */
function usedByElement(role, event, name) {
  const command = event.ctrlKey || event.metaKey;
  switch (role) {
    case "editor":
      return makesText(event);
    case "field":
      return makesText(event) || MOVES.test(name) || ["Backspace", "Delete", "A", "Y", "Z"].includes(name);
    case "select":
      return !command && (makesText(event) || MOVES.test(name) || name === "Enter");
    case "slider":
      return !command && MOVES.test(name);
    case "button":
    case "toggle":
    case "tab":
      return !command && (name === "Space" || name === "Enter");
    default:
      return false;
  }
}

/**
 * @param {import("./main.js").Parts} parts
 * @param {import("./focus.js").Focus} focus
 * @param {import("./editor_text.js").EditorText} editor
 */
export function forwardKeys({ engine, loop, mirror }, focus, editor) {
  let escapedEditor = false;

  window.addEventListener("keydown", (event) => {
    if (event.isComposing || event.keyCode === IME_KEY_CODE || !event.key || MODIFIER_KEY.test(event.key)) return;
    const chord = chordOf(event);
    const { name, modifiers } = chord;
    const role = mirror.controlOf(event.target)?.role;
    const fromEditor = escapedEditor;
    escapedEditor = name === "Escape" && (role === "editor" || escapedEditor);
    const indents = role === "editor" && !fromEditor && !mirror.editor.readOnly;
    if (name === "Tab" && !indents) return focus.tab(event, fromEditor);
    if (event.key === "Dead" || belongsToBrowser(chord) || usedByElement(role, event, name)) return;

    if (role === "editor") editor.takeSelection();
    // ImGui's own Escape would first take back what was typed in the field.
    const dialog = name === "Escape" && role === "field" && mirror.controlOf(mirror.dialog);
    if (dialog) {
      event.preventDefault();
      loop.act(() => engine.call("request", dialog.id, ""));
    } else if ((role === "field" && name === "Enter") || engine.call("wantsKey", name, ...modifiers)) {
      event.preventDefault();
      loop.act(() => {
        tap(engine, chord);
        // The next key may be for a field or a dialog that this one opened or closed, which takes frames to settle.
        const opens = modifiers[0] || modifiers[3] || role !== "editor";
        if (opens && !MOVES.test(name)) for (let frame = 0; frame < 2; frame++) engine.call("update");
      });
    }
  });
  window.addEventListener("pointerdown", () => (escapedEditor = false));
}
