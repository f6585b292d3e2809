// This module serves the buttons that use the clipboard. Its keys need none of this: they arrive as events.

/**
 * The older way needs no permission and no https, but only works during the user's gesture.
 * @param {string} text
 */
function copyByCommand(text) {
  let copied = false;
  /** @param {ClipboardEvent} event */
  const supply = (event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    event.stopImmediatePropagation();
    copied = true;
  };
  window.addEventListener("copy", supply, true);
  const allowed = document.execCommand("copy");
  window.removeEventListener("copy", supply, true);
  return allowed && copied;
}

/** @param {string} text */
async function writeClipboard(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/**
 * Safari allows the write only during the user's gesture, so the item is made at once and waits for its file.
 * @param {Promise<Uint8Array<ArrayBuffer>>} png no bytes leave the clipboard as it is
 */
async function writePicture(png) {
  const file = png.then((bytes) => {
    if (bytes.length === 0) throw new Error("cancelled");
    return new Blob([bytes], { type: "image/png" });
  });
  try {
    await navigator.clipboard.write([new ClipboardItem({ "image/png": file })]);
    return true;
  } catch {
    file.catch(() => {});
    return false;
  }
}

/** @param {import("../page/parts.js").Parts} parts */
export function clipboardImports({ engine, loop }) {
  /** By ticket. @type {Map<number, (png: Uint8Array<ArrayBuffer>) => void>} */
  const awaitedPictures = new Map();
  /** Where the clipboard cannot be read, text that was cut here must still have a way back. */
  let lastCopied = "";
  for (const type of /** @type {const} */ (["copy", "cut"])) {
    window.addEventListener(type, ({ clipboardData }) => (lastCopied = clipboardData?.getData("text/plain") ?? ""));
  }

  /** @type {(ticket: number, copied: boolean) => void} */
  const finish = (ticket, copied) => loop.act(() => engine.call("finishCopy", ticket, copied));

  function pasteWithoutClipboard() {
    const refusal = "The browser did not allow the clipboard to be read";
    if (!lastCopied) return engine.call("showNotice", `${refusal}. Paste with the keyboard instead.`);
    engine.call("paste", lastCopied);
    engine.call("showNotice", `${refusal}, so the text that you last copied here was pasted.`);
  }

  return {
    /** @type {(text: string, ticket: number) => void} */
    copyText(text, ticket) {
      lastCopied = text;
      writeClipboard(text).then((copied) => finish(ticket, copied));
    },
    async pasteFromClipboard() {
      // A page without https has no navigator.clipboard.
      const text = await navigator.clipboard?.readText?.().catch(() => undefined);
      loop.act(() => (text === undefined ? pasteWithoutClipboard() : engine.call("paste", text)));
    },
    /** @param {number} ticket */
    async copyPicture(ticket) {
      /** @type {Promise<Uint8Array<ArrayBuffer>>} */
      const png = new Promise((resolve) => awaitedPictures.set(ticket, resolve));
      const copied = await writePicture(png);
      if ((await png).length > 0) finish(ticket, copied);
    },
    /** @type {(ticket: number, png: Uint8Array<ArrayBuffer>) => void} */
    supplyPicture(ticket, png) {
      awaitedPictures.get(ticket)?.(png);
      awaitedPictures.delete(ticket);
    },
  };
}
