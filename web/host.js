// What browser_host.cpp asks of the page.
import { mac, messageOf, pageAddress, prefersDark, prefersStillness, usesFinger } from "./environment.js";
import { download } from "./files.js";
import { loadScript } from "./program_files.js";
import { storage } from "./storage.js";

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
 * @param {string} fragment
 * @param {string} title
 * @returns {Promise<string>} the file's name
 */
async function downloadPackage(fragment, title) {
  /** @type {[typeof import("./scorm/package.js").makePackage, string]} */
  const [makePackage, program] = await Promise.all([loadScript("scorm.js"), loadScript("turtle-wasm.js")]);
  const { name, zip } = makePackage(fragment.slice(1), title, program);
  const outcome = download(name, "application/zip", zip);
  if (typeof outcome === "string") throw new Error(`${outcome}.`);
  return name;
}

/** @param {import("./main.js").Parts} parts */
export function serveHost({ engine, loop }) {
  Object.assign(engine.host, storage, {
    download,
    /** @type {(fragment: string, title: string) => void} */
    savePackage(fragment, title) {
      downloadPackage(fragment, title)
        .then(
          (name) => ["showNotice", `Upload ${name} to your learning platform as a SCORM package. Do not unpack it.`],
          (error) => ["showError", `The SCORM package was not saved: ${messageOf(error)}`],
        )
        .then(([show, message]) => loop.act(() => engine.call(show, message)));
    },
    /** @type {(text: string, ticket: number) => void} */
    copyText(text, ticket) {
      writeClipboard(text).then((copied) => loop.act(() => engine.call("finishCopy", ticket, copied)));
    },
    /** @param {string} address */
    openAddress(address) {
      // With "noopener", a blocked window could not be told from an opened one.
      const opened = open(address, "_blank");
      if (opened) opened.opener = null;
      else queueMicrotask(() => loop.act(() => engine.call("showError", "The browser did not allow a new tab.")));
    },
    pageAddress,
    unixTime: () => Date.now() / 1000,
  });

  const tellPreferences = () => {
    engine.call("setPreferences", prefersDark.matches, prefersStillness.matches, usesFinger.matches, mac);
    loop.wake();
  };
  for (const query of [prefersDark, prefersStillness, usesFinger]) query.addEventListener("change", tellPreferences);
  tellPreferences();
}
