// Names keys as ImGui does.
import { mac } from "./environment.js";

/** @type {Record<string, string>} */
const NAMES = {
  ArrowLeft: "LeftArrow",
  ArrowRight: "RightArrow",
  ArrowUp: "UpArrow",
  ArrowDown: "DownArrow",
  " ": "Space",
  "'": "Apostrophe",
  ",": "Comma",
  "-": "Minus",
  ".": "Period",
  "/": "Slash",
  ";": "Semicolon",
  "=": "Equal",
  "+": "Equal",
  "[": "LeftBracket",
  "\\": "Backslash",
  "]": "RightBracket",
  "`": "GraveAccent",
};

/** @type {Record<string, string>} */
const PLACES = { BracketLeft: "LeftBracket", BracketRight: "RightBracket" };

/** @typedef {{name: string, modifiers: [control: boolean, shift: boolean, alt: boolean, meta: boolean]}} Chord */

/**
 * A shortcut goes by the letter on the key; on a keyboard without Latin letters, by the key's place.
 * @param {KeyboardEvent} event
 * @returns {Chord}
 */
export function chordOf({ key, code, ctrlKey, shiftKey, altKey, metaKey }) {
  let name = /^[a-z0-9]$/i.test(key) ? key.toUpperCase() : NAMES[key];
  name ??= key.length > 1 ? key : (PLACES[code] ?? code.replace(/^(Key|Digit)/, ""));
  // Where a layout needs Shift for a sign, Shift is no part of the shortcut.
  const shifted = shiftKey && key !== "+" && !(["/", "=", "."].includes(key) && code !== name);
  return { name, modifiers: [ctrlKey, shifted, altKey, metaKey] };
}

/**
 * Whether the key makes a character. Windows reports AltGr as Ctrl and Alt, and a Mac's Option key is its AltGr.
 * @param {KeyboardEvent} event
 */
export function makesText(event) {
  if ([...event.key].length !== 1 || event.metaKey) return false;
  if (event.getModifierState("AltGraph")) return true;
  if (event.ctrlKey) return event.altKey && !/[a-z0-9]/i.test(event.key);
  return mac || !event.altKey;
}

/**
 * The clipboard's keys must reach the browser to become its events, and zooming is the browser's own.
 * @param {Chord} chord
 */
export function belongsToBrowser({ name, modifiers: [control, shift, alt, meta] }) {
  if (name === "Insert" || (name === "Delete" && shift && !control)) return true;
  return (mac ? meta : control) && !alt && ["C", "X", "V", "Equal", "Minus", "0"].includes(name);
}

/**
 * Presses and releases a key in the interface.
 * @param {import("./engine.js").Engine} engine
 * @param {Chord} chord
 */
export function tap(engine, { name, modifiers }) {
  engine.call("setModifiers", ...modifiers);
  engine.call("tapKey", name);
  releaseModifiers(engine);
}

/** @param {import("./engine.js").Engine} engine */
export function releaseModifiers(engine) {
  engine.call("setModifiers", false, false, false, false);
}
