// Where the page runs, and what its user prefers.

/** In a frame, the playground is a guest: it leaves the address, the storage, the focus and the wheel alone. */
export const embedded = window.parent !== window;

export const mac = /Mac|iPhone|iPad/.test(navigator.platform);

export const prefersDark = matchMedia("(prefers-color-scheme: dark)");
export const prefersStillness = matchMedia("(prefers-reduced-motion: reduce)");
export const usesFinger = matchMedia("(pointer: coarse)");

/** @param {string} id of an element of index.html */
export const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** Holds the canvas and, over it, the controls' counterparts. */
export const stage = element("stage");

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
