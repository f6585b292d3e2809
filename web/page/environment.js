// This module tells where the page runs and what its user prefers.

/** In a frame, the playground does not touch the address or the drafts, and does not take the focus or the wheel. */
export const embedded = window.parent !== window;

/** @returns {import("../shared/frame.js").Owner | undefined} */
function readOwner() {
  try {
    return embedded ? JSON.parse(window.name).turtleOwner : undefined;
  } catch {
    return undefined;
  }
}

/** What an element or a SCORM package tells its frame, by the frame's name. A plain iframe has none. */
export const owner = readOwner();

/** How much the page around the frame enlarges it, as a deck of slides does. The frame's own pixel ratio omits that. */
export const magnification = {
  factor: 1,
  /** @param {unknown} factor */
  set(factor) {
    const usable = typeof factor === "number" && factor > 0 && Math.abs(factor - 1) > 0.01;
    this.factor = usable ? Math.min(Math.max(factor, 0.25), 4) : 1;
  },
};
magnification.set(owner?.scale);

/** Without its query and fragment. */
export const pageAddress = () => location.href.split(/[?#]/, 1)[0];

export const mac = /Mac|iPhone|iPad/.test(navigator.platform);

export const prefersDark = matchMedia("(prefers-color-scheme: dark)");
export const prefersReducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
export const usesTouch = matchMedia("(pointer: coarse)");

/** @param {string} id of an element of index.html */
export const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** Holds the canvas and, over it, the mirror's elements. */
export const stage = element("stage");

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
