// This module turns key events into chords. A chord is a key, by ImGui's name for it, and the modifiers held with it.
import { mac } from "../page/environment.js";

/** @import { ImGuiKey, Modifiers } from "../bridge/contract.js" */

/** By KeyboardEvent.key. @type {Record<string, ImGuiKey>} */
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

/** By KeyboardEvent.code. @type {Record<string, ImGuiKey>} */
const PLACES = { BracketLeft: "LeftBracket", BracketRight: "RightBracket" };

/** @typedef {{name: ImGuiKey, modifiers: Modifiers}} Chord */

/** Unlike includes(), it has the names checked. @type {(name: ImGuiKey, names: ImGuiKey[]) => boolean} */
export const isOneOf = (name, names) => names.includes(name);

/**
 * The name of a key that types a character.
 * @param {KeyboardEvent} event
 */
function nameOfCharacterKey({ key, code, shiftKey }) {
  if (/^[a-z0-9]$/i.test(key)) return key.toUpperCase();
  // AZERTY has its digits above other characters, and its comma, point and slash on the keys ",?", ";." and ":/".
  if (code.startsWith("Digit") && !"-+=/".includes(key)) return code.slice("Digit".length);
  if (code === "KeyM" && key === "?") return "Comma";
  if (code === "Period" && key === ":" && !shiftKey) return "Slash";
  // With Shift, this is the key ",;" of QWERTZ.
  if (code === "Comma" && key === ";") return shiftKey ? "Comma" : "Period";
  return NAMES[key] ?? PLACES[code] ?? code.replace(/^Key/, "");
}

/**
 * A shortcut goes by the letter or the sign on the key; if the key has none that shortcuts use, by its place.
 * @param {KeyboardEvent} event
 * @returns {Chord}
 */
export function chordOf(event) {
  const { key, code, ctrlKey, shiftKey, altKey, metaKey } = event;
  const name = key.length > 1 ? (NAMES[key] ?? key) : nameOfCharacterKey(event);
  // Where a layout needs Shift for a digit or a sign, Shift is no part of the shortcut.
  const needsShift = /^[0-9+]$/.test(key) || (["/", "=", "."].includes(key) && code !== name);
  const modifiers = { ctrlKey, shiftKey: shiftKey && !needsShift, altKey, metaKey };
  // Other keys have the same name in the browser as in ImGui, or one that ImGui ignores.
  return { name: /** @type {ImGuiKey} */ (name), modifiers };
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
export function belongsToBrowser({ name, modifiers: { ctrlKey, shiftKey, altKey, metaKey } }) {
  if (name === "Insert" || (name === "Delete" && shiftKey && !ctrlKey)) return true;
  return (mac ? metaKey : ctrlKey) && !altKey && isOneOf(name, ["C", "X", "V", "Equal", "Minus", "0"]);
}

/**
 * Presses and releases a key in the interface.
 * @param {import("../bridge/engine.js").Engine} engine
 * @param {Chord} chord
 */
export function tap(engine, { name, modifiers }) {
  engine.call("setModifiers", modifiers);
  engine.call("tapKey", name);
  releaseModifiers(engine);
}

/** @param {import("../bridge/engine.js").Engine} engine */
export function releaseModifiers(engine) {
  engine.call("setModifiers", { ctrlKey: false, shiftKey: false, altKey: false, metaKey: false });
}
