// This module turns an element's attributes and text into the keys of a link.

const PROGRAM_KEYS = ["code", "z", "src", "example"];
const FLAG_KEYS = ["autoplay", "readonly", "keep"];
const OTHER_KEYS = ["format", "step", "speed", "ui", "theme", "font-size", "goal", "goalz"];
const OPTION_KEY = /^set[.-]([\w-]+)$/;

/** @param {string} name */
export const isLinkKey = (name) =>
  [...PROGRAM_KEYS, ...FLAG_KEYS, ...OTHER_KEYS].includes(name) || OPTION_KEY.test(name);

/**
 * Removes the blank lines around a program, and the indentation that all its lines share.
 * @param {string} text
 */
function dedent(text) {
  const lines = text.split(/\r\n?|\n/).map((line) => (line.trim() ? line : ""));
  let shared = Infinity;
  for (const line of lines) if (line) shared = Math.min(shared, line.length - line.trimStart().length);
  const unindented = lines.map((line) => line.slice(shared)).join("\n");
  return unindented.replace(/^\n+/, "").trimEnd();
}

/**
 * An address as the lesson means it, since the frame would read it against its own.
 * @param {string} address
 */
function absolute(address) {
  try {
    return new URL(address, document.baseURI).href;
  } catch {
    return address; // The playground says what is wrong with it.
  }
}

/**
 * @param {Element} element
 * @param {string} text its program, unless an attribute gives one
 */
export function linkKeys(element, text) {
  const keys = new Map([["ui", "player"]]);
  for (const { name, value } of element.attributes) {
    if (FLAG_KEYS.includes(name)) keys.set(name, value === "0" || value === "false" ? "0" : "1");
    else if (name === "goal" || name === "code") keys.set(name, dedent(value));
    else if (name === "src") keys.set(name, absolute(value));
    else if (isLinkKey(name) || name.startsWith("set.")) keys.set(name.replace(OPTION_KEY, "set.$1"), value);
  }
  if (!PROGRAM_KEYS.some((key) => keys.has(key))) keys.set("code", dedent(text));
  return keys;
}

/**
 * URLSearchParams repairs broken surrogate pairs, where encodeURIComponent throws, but writes a space as "+".
 * @param {Map<string, string>} keys
 */
export function encodeKeys(keys) {
  return String(new URLSearchParams([...keys])).replaceAll("+", "%20");
}
