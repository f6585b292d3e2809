// This module moves files in and out: the file picker, drag and drop, downloads, and fetching a link's `src`.
import { embedded, messageOf, owner, stage } from "../page/environment.js";
import { blocksDownloads, inOpaqueSandbox } from "../shared/sandbox.js";

/** Someone's picture or log, opened to be compared, may be larger than any program: a BMP of the largest canvas is. */
const MAX_COMPARED_BYTES = 256 << 20;
const COMPARED_NAME = /\.(bmp|png|log)$/i;
/** A fetch is cancelled when the server sends nothing for this long. */
const IDLE_TIMEOUT_MS = 30_000;
/** The browser must have started to read a download before its address is revoked. */
const DOWNLOAD_LIFE_MS = 60_000;

/** @param {number} limit */
const tooLarge = (limit) => `it is larger than ${limit >> 20} MiB`;

const picker = Object.assign(document.createElement("input"), { type: "file", hidden: true });
export const pickFile = () => picker.click();

/** @param {import("../page/parts.js").Parts} parts */
export function acceptFiles({ engine, loop }) {
  /** @param {File | undefined} file */
  async function open(file) {
    if (!file) return;
    const limit = COMPARED_NAME.test(file.name) ? MAX_COMPARED_BYTES : engine.call("maxSourceBytes");
    const contents = file.size > limit ? tooLarge(limit) : await file.arrayBuffer().catch(() => "it cannot be read");
    loop.act(() => {
      if (typeof contents === "string") engine.call("showError", `${file.name} was not opened: ${contents}.`);
      else engine.call("openFile", file.name, new Uint8Array(contents));
    });
  }

  document.body.append(picker);
  picker.addEventListener("change", () => {
    open(picker.files?.[0]);
    picker.value = "";
  });

  window.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    stage.classList.add("dropping");
  });
  window.addEventListener("dragleave", () => stage.classList.remove("dropping"));
  window.addEventListener("drop", (event) => {
    stage.classList.remove("dropping");
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  });
}

/** A sandbox blocks a download silently, and a frame can see its own sandbox only from the same origin. */
function downloadsBlocked() {
  return owner?.downloadsBlocked || blocksDownloads(window.frameElement?.getAttribute("sandbox"));
}

/**
 * @param {string} name
 * @param {string} type
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @returns {import("../bridge/contract.js").DownloadOutcome}
 */
export function download(name, type, bytes) {
  if (downloadsBlocked()) {
    return { saved: false, error: "this lesson blocks downloads (its sandbox lacks allow-downloads)" };
  }
  // Phones add .txt to the name of any plain text, and leave the name of unknown bytes alone.
  const renamed = type === "text/plain" && !name.endsWith(".txt");
  try {
    const href = URL.createObjectURL(new Blob([bytes], { type: renamed ? "application/octet-stream" : type }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
    return { saved: !embedded && !inOpaqueSandbox(), error: "" };
  } catch (error) {
    return { saved: false, error: `the browser refused the download (${messageOf(error)})` };
  }
}

/**
 * Fetches a program, without credentials. A failure's message finishes the sentence "It was not opened: ...".
 * @param {string} src
 * @param {number} limit in bytes
 */
export async function fetchProgram(src, limit) {
  const url = webAddress(src);
  const request = new AbortController();
  let timer = 0;
  /** @type {<T>(answer: Promise<T>) => Promise<T>} */
  const withTimeout = (answer) => {
    clearTimeout(timer);
    timer = window.setTimeout(() => request.abort(), IDLE_TIMEOUT_MS);
    return answer.catch(() => {
      if (request.signal.aborted) throw new Error("its server does not answer");
      throw new Error("its server cannot be reached, or does not let other sites read it (CORS)");
    });
  };
  try {
    /** @type {RequestInit} */
    const options = { credentials: "omit", referrerPolicy: "no-referrer", signal: request.signal };
    const response = await withTimeout(fetch(url, options));
    if (!response.ok) throw new Error(`its server answered ${response.status}`);
    if (Number(response.headers.get("Content-Length")) > limit) throw new Error(tooLarge(limit));
    const chunks = [];
    let size = 0;
    for (const reader = response.body?.getReader(); reader;) {
      const { value } = await withTimeout(reader.read());
      if (!value) break;
      if ((size += value.length) > limit) throw new Error(tooLarge(limit));
      chunks.push(value);
    }
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  } finally {
    clearTimeout(timer);
    request.abort();
  }
}

/** @param {string} src */
function webAddress(src) {
  let url;
  try {
    url = new URL(src, location.href);
  } catch {
    throw new Error("that is not an address");
  }
  if (url.protocol === "file:" && location.protocol === "file:") {
    throw new Error("a page that is opened from a folder cannot read other files");
  }
  if (!/^https?:$/.test(url.protocol)) throw new Error("only http and https addresses are fetched");
  if (url.username || url.password) throw new Error("an address must not contain a user name or a password");
  return url;
}
