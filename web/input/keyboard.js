// This module decides who gets each key: the interface, the focused element or the browser.
import { belongsToBrowser, chordOf, isOneOf, makesText, tap } from "./keys.js";

/** @import { ImGuiKey, Role } from "../bridge/contract.js" */

/** @type {ImGuiKey[]} */
const MOVES = ["LeftArrow", "RightArrow", "UpArrow", "DownArrow", "Home", "End", "PageUp", "PageDown"];
const MODIFIER_KEY = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/;
/** What a browser reports for a key that an input method has taken. */
const IME_KEY_CODE = 229;

/**
 * Whether the focused element has its own use for the key.
 * @param {Role | undefined} role
 * @param {KeyboardEvent} event
 * @param {ImGuiKey} name
 */
function usedByElement(role, event, name) {
  const command = event.ctrlKey || event.metaKey;
  switch (role) {
    case "editor":
      return makesText(event);
    case "field":
      return makesText(event) || MOVES.includes(name) || isOneOf(name, ["Backspace", "Delete", "A", "Y", "Z"]);
    case "select":
      return !command && (makesText(event) || MOVES.includes(name) || name === "Enter");
    case "slider":
      return !command && MOVES.includes(name);
    case "button":
    case "toggle":
    case "tab":
      return !command && (name === "Space" || name === "Enter");
    default:
      return false;
  }
}

/**
 * @param {import("../page/parts.js").Parts} parts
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
    const withAltGr = event.getModifierState("AltGraph") && makesText(event);
    if (event.key === "Dead" || withAltGr || belongsToBrowser(chord)) return;
    // After a replacement, Undo in the find bar is for the program.
    const mayUndo = role === "field" && isOneOf(name, ["Y", "Z"]) && !makesText(event);
    if (usedByElement(role, event, name) && !(mayUndo && engine.call("wantsKey", name, modifiers))) return;

    if (role === "editor") editor.takeSelection();
    // ImGui's own Escape would first take back what was typed in the field.
    const dialog = name === "Escape" && role === "field" && mirror.controlOf(mirror.dialog);
    if (dialog) {
      event.preventDefault();
      loop.act(() => engine.call("operateControl", dialog.id, ""));
    } else if ((role === "field" && name === "Enter") || engine.call("wantsKey", name, modifiers)) {
      event.preventDefault();
      loop.act(() => {
        tap(engine, chord);
        // The next key may be for a field or a dialog that this one opened or closed, which takes frames to settle.
        const opens = modifiers.ctrlKey || modifiers.metaKey || role !== "editor";
        if (opens && !MOVES.includes(name)) for (let frame = 0; frame < 2; frame++) engine.call("update");
      });
    }
  });
  window.addEventListener("pointerdown", () => (escapedEditor = false));
}
