// The browser's storage, which may be full, or throw at the very mention of it.
import { embedded } from "./environment.js";

const PREFIX = "turtle-playground:";

function items() {
  try {
    return embedded ? null : localStorage;
  } catch {
    return null;
  }
}

export const storage = {
  /** @param {string} key */
  read: (key) => items()?.getItem(PREFIX + key),

  /**
   * @param {string} key
   * @param {string} value
   * @returns {string | void} the reason if it fails
   */
  write(key, value) {
    try {
      const store = items();
      if (store) return store.setItem(PREFIX + key, value);
    } catch (error) {
      if (error instanceof DOMException && error.name === "QuotaExceededError") return "this browser's storage is full";
    }
    return "this browser's storage is blocked";
  },

  /** @param {string} key */
  erase: (key) => items()?.removeItem(PREFIX + key),

  keys: () =>
    Object.keys(items() ?? {})
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length)),
};

/**
 * Follows other tabs, and stores the drafts before the page may be gone.
 * @param {import("./main.js").Parts} parts
 */
export function keepDrafts({ engine, loop }) {
  if (embedded) return;
  window.addEventListener("storage", ({ key }) => {
    if (key === null || key.startsWith(PREFIX)) loop.act(() => engine.call("storageChanged"));
  });
  // A phone may end a hidden page without another word.
  document.addEventListener("visibilitychange", () => document.hidden && engine.call("saveDrafts"));
  window.addEventListener("pagehide", () => engine.call("saveDrafts"));
  window.addEventListener("beforeunload", (event) => {
    if (engine.call("saveDrafts")) return;
    event.preventDefault();
    loop.wake();
  });
}
