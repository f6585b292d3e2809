// This module updates the page around the canvas: the progress bar, the title, the colour scheme and the live region.
// It also puts the cause of a failure into words.
import { element, messageOf, prefersDark, stage } from "./environment.js";
import { storage } from "./storage.js";

const root = document.documentElement;

/** @param {number} bytes of the program received so far */
export function showProgress(bytes) {
  /** @type {HTMLProgressElement} */ (element("progress")).value = bytes;
}

export function showReady() {
  root.dataset.state = "ready";
}

/** @param {unknown} error why the playground has not started, or has stopped */
export function causeOf(error) {
  const message = messageOf(error);
  if (/unsafe-eval|blocked by CSP|disallowed by embedder/i.test(message)) {
    return "A Content-Security-Policy forbids WebAssembly. Its script-src needs 'wasm-unsafe-eval'.";
  }
  return error instanceof Error && error.name === "CompileError"
    ? "Its program is damaged, or this browser is too old to run it (it needs WebAssembly with SIMD)."
    : message;
}

/** @param {import("../bridge/contract.js").FrameReport} report */
export function showReport({ title, dark, cursor, announcement }) {
  if (document.title !== title) document.title = title;
  if (stage.style.cursor !== cursor) stage.style.cursor = cursor;
  // A new node is spoken even when it says the same as the last.
  if (announcement) element("announcer").replaceChildren(announcement);

  const theme = dark ? "dark" : "light";
  if (root.dataset.theme === theme) return;
  root.dataset.theme = theme;
  // index.html reads this before its first paint. A link's theme is not the user's.
  if (dark === prefersDark.matches) storage.erase("page-theme");
  else if (!/[?#&]theme=/.test(location.href)) storage.write("page-theme", theme);
}
