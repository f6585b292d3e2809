// This module wraps localStorage, which may be full, or may throw on any access.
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
  read: (key) => items()?.getItem(PREFIX + key) ?? undefined,

  /**
   * @param {string} key
   * @param {string} value
   * @returns {import("../bridge/contract.js").Failure}
   */
  write(key, value) {
    try {
      const store = items();
      if (store) return void store.setItem(PREFIX + key, value);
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
 * @param {import("./parts.js").Parts} parts
 */
export function keepDrafts({ engine, loop }) {
  if (embedded) return;
  window.addEventListener("storage", ({ key }) => {
    if (key === null || key.startsWith(PREFIX)) loop.act(() => engine.call("storageChanged"));
  });
  // A phone may close a hidden page without any further event.
  document.addEventListener("visibilitychange", () => document.hidden && engine.call("saveDrafts"));
  window.addEventListener("pagehide", () => engine.call("saveDrafts"));
  window.addEventListener("beforeunload", (event) => {
    if (engine.call("saveDrafts")) return;
    event.preventDefault();
    loop.wake();
  });
}
