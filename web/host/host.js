// This module is the JavaScript half of wasm/browser_host.hpp: files, the clipboard, fonts, storage and preferences.
import { loadScript } from "../bridge/program_files.js";
import { mac, messageOf, pageAddress, prefersDark, prefersReducedMotion, usesTouch } from "../page/environment.js";
import { storage } from "../page/storage.js";
import { clipboardImports } from "./clipboard.js";
import { drawText } from "./device_text.js";
import { download, pickFile } from "./files.js";

/**
 * @param {string} fragment
 * @param {string} title
 * @returns {Promise<string>} the file's name
 */
async function downloadPackage(fragment, title) {
  /** @type {[typeof import("../scorm/package.js").makePackage, string]} */
  const [makePackage, program] = await Promise.all([loadScript("scorm.js"), loadScript("turtle-wasm.js")]);
  const { name, zip } = makePackage(fragment.slice(1), title, program);
  const { error } = download(name, "application/zip", zip);
  if (error) throw new Error(`${error}.`);
  return name;
}

/**
 * @param {import("../page/parts.js").Parts} parts
 * @returns {Omit<import("../bridge/contract.js").Imports, "exported">}
 */
export function hostImports(parts) {
  const { engine, loop } = parts;
  /** @type {(how: "showNotice" | "showError", message: string) => void} */
  const show = (how, message) => loop.act(() => engine.call(how, message));
  return {
    ...storage,
    ...clipboardImports(parts),
    drawText,
    pickFile,
    download,
    savePackage(fragment, title) {
      downloadPackage(fragment, title).then(
        (name) => show("showNotice", `Upload ${name} to your learning platform as a SCORM package. Do not unpack it.`),
        (error) => show("showError", `The SCORM package was not saved: ${messageOf(error)}`),
      );
    },
    openAddress(address) {
      // With "noopener", a blocked window could not be told from an opened one.
      const opened = open(address, "_blank");
      if (opened) opened.opener = null;
      else queueMicrotask(() => show("showError", "The browser did not allow a new tab."));
    },
    pageAddress,
    unixTime: () => Date.now() / 1000,
  };
}

/** @param {import("../page/parts.js").Parts} parts */
export function followPreferences({ engine, loop }) {
  const queries = [prefersDark, prefersReducedMotion, usesTouch];
  const sendPreferences = () => {
    const [dark, reducedMotion, touch] = queries.map((query) => query.matches);
    engine.call("setPreferences", { dark, reducedMotion, touch, mac });
    loop.wake();
  };
  for (const query of queries) query.addEventListener("change", sendPreferences);
  sendPreferences();
}
