// This module wraps localStorage and the tab's sessionStorage, which may be full, or may throw on any access.
import { embedded } from "./environment.js";

const PREFIX = "turtle-playground:";
/** The tab's one short entry that seldom changes. Without sessionStorage, the tab's history can hold that much. */
const TAB_INDEX = "tab";

let askedToPersist = false;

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

  /** @param {boolean} mayPrompt */
  keepStorage(mayPrompt) {
    // Firefox asks the user; other browsers decide in silence. Nothing but the name tells which kind this is.
    if (embedded || askedToPersist || (!mayPrompt && navigator.userAgent.includes("Firefox/"))) return;
    askedToPersist = true;
    navigator.storage?.persist?.().catch(() => {});
  },

  /** @param {string} key */
  readTab(key) {
    const inHistory = key === TAB_INDEX ? String(history.state?.turtleTab ?? "") : "";
    try {
      return sessionStorage.getItem(PREFIX + key) ?? inHistory;
    } catch {
      return inHistory;
    }
  },

  /**
   * @param {string} key
   * @param {string} value
   */
  writeTab(key, value) {
    try {
      // If the new value does not fit, the old one must not be taken for it.
      sessionStorage.removeItem(PREFIX + key);
      if (value) sessionStorage.setItem(PREFIX + key, value);
    } catch {
      if (key === TAB_INDEX && history.state?.turtleTab !== value) history.replaceState({ turtleTab: value }, "");
    }
  },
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
  // A page that comes back through Back or Forward has heard no events meanwhile.
  window.addEventListener("pageshow", ({ persisted }) => persisted && loop.act(() => engine.call("storageChanged")));
  // A phone may close a hidden page without any further event.
  document.addEventListener("visibilitychange", () => document.hidden && engine.call("saveDrafts"));
  window.addEventListener("pagehide", () => engine.call("saveDrafts"));
  window.addEventListener("beforeunload", (event) => {
    if (engine.call("saveDrafts")) return;
    event.preventDefault();
    loop.wake();
  });
}
