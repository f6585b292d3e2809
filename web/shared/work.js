// Work is a learner's programs for one exercise: what the device, a SPLICE host and a SCORM package each store. The
// starter is the program that the exercise begins with.

/**
 * Each program is a draft in its stored form, which only the playground reads.
 * @typedef {object} Work
 * @property {1} version
 * @property {string} exercise tells which starter and goal it was written for
 * @property {number} time of its last change, in milliseconds
 * @property {string} shown the program on screen; empty for the starter
 * @property {string[]} others the rest of the Drafts dialog
 * @property {string[]} earlier programs that the learner is being offered
 * @property {boolean} solved
 */

/** @typedef {{format: string, starter: string, goal: string, exercise: string}} Identity */

export const VERSION = 1;

const STARTER_KEYS = ["format", "code", "z", "src", "example"];
const GOAL_KEYS = ["goal", "goalz"];

/**
 * Two 32-bit multiplicative hashes. Stored work is found by the result, so it must never change.
 * @param {string} text
 */
function fingerprint(text) {
  let [a, b] = [0x811c9dc5, text.length];
  for (let at = 0; at < text.length; at++) {
    a = Math.imul(a ^ text.charCodeAt(at), 0x01000193);
    b = Math.imul((b ^ (b >>> 15)) + text.charCodeAt(at), 0x2c1b3c6d);
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}

/**
 * What makes a link one exercise and not another. Keys that only say how to show it, such as `theme`, do not count.
 * @param {string} link keys, as in an address
 * @returns {Identity}
 */
export function identify(link) {
  const keys = new Map(new URLSearchParams(link));
  const summary = (/** @type {string[]} */ names) => fingerprint(JSON.stringify(names.map((name) => keys.get(name))));
  const starter = summary(STARTER_KEYS);
  const goal = GOAL_KEYS.some((name) => keys.has(name)) ? summary(GOAL_KEYS) : "";
  return { format: keys.get("format") ?? "", starter, goal, exercise: starter + goal };
}

/**
 * A stored object of this version, which may come as JSON text.
 * @param {unknown} stored
 * @returns {Record<string, any> | undefined}
 */
export function readStored(stored) {
  try {
    const value = typeof stored === "string" ? JSON.parse(stored) : stored;
    return value?.version === VERSION ? value : undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {unknown} stored
 * @returns {Work | undefined}
 */
export function readWork(stored) {
  const value = readStored(stored);
  if (typeof value?.shown !== "string") return undefined;
  /** @type {(list: unknown) => string[]} */
  const texts = (list) => (Array.isArray(list) ? list.filter((item) => typeof item === "string") : []);
  return {
    version: VERSION,
    exercise: String(value.exercise),
    time: Number(value.time) || 0,
    shown: value.shown,
    others: texts(value.others),
    earlier: texts(value.earlier),
    solved: value.solved === true,
  };
}

/**
 * The same programs, to be offered and not put on screen.
 * @param {Work} work
 * @returns {Work}
 */
export function asOffer(work) {
  return { ...work, time: 0, shown: "", earlier: [work.shown, ...work.earlier].filter(Boolean), solved: false };
}
