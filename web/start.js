// This script sets the theme before the first paint, and explains why when main.js cannot run. The build puts it inline
// in index.html, in old syntax.
import { showFailure } from "./page/failure.js";
import { inOpaqueSandbox } from "./shared/sandbox.js";

const root = document.documentElement;
const GENERAL_CAUSE = "Check the connection. It needs a browser from 2023 or later.";

function applyTheme() {
  const linked = location.href.match(/[?#&]theme=(light|dark)/g)?.pop();
  try {
    const stored = parent === window && localStorage.getItem("turtle-playground:page-theme");
    const theme = linked?.split("=")[1] ?? stored;
    if (theme) root.dataset.theme = theme;
  } catch {
    // Without storage, the system's colour scheme applies.
  }
}

/** What a Content-Security-Policy has refused. @type {Set<string>} */
const refused = new Set();

/**
 * A script's error event gives no cause, so the file is asked for once more.
 * @param {string} address
 */
function findCause(address) {
  /** @param {Response} response */
  const fromResponse = (response) => {
    const type = response.headers.get("Content-Type") ?? "";
    if (!response.ok) return `The server answered ${response.status} for main.js. Check the connection.`;
    if (/(java|ecma)script/i.test(type)) return GENERAL_CAUSE;
    const sent = type ? `the type ${type}` : "no type";
    return `The server sends .js files with ${sent}. Their Content-Type must be text/javascript.`;
  };
  const fromNetworkError = () =>
    inOpaqueSandbox()
      ? "It is in a sandbox without allow-same-origin, and its server sends no CORS header. Add allow-same-origin to " +
        "the sandbox, or have the server send Access-Control-Allow-Origin."
      : GENERAL_CAUSE;
  return fetch(address, { cache: "no-store" })
    .then(fromResponse, fromNetworkError)
    .then((cause) => (refused.has(address) ? "A Content-Security-Policy forbids its script, main.js." : cause));
}

/** @param {Event} event */
function onError({ target }) {
  if (root.dataset.state !== "loading") return;
  if (target === window) return showFailure(GENERAL_CAUSE);
  if (!(target instanceof HTMLScriptElement) || !target.src.endsWith("/main.js")) return;
  if (location.protocol !== "file:") {
    findCause(target.src).then(showFailure);
  } else if (target.type === "module") {
    // Browsers load no module from a folder, so main.js is written to be a classic script as well.
    document.head.append(Object.assign(document.createElement("script"), { src: target.src }));
  } else {
    showFailure("Some of its files are missing. Unpack the whole zip, and open index.html from the folder.");
  }
}

applyTheme();
document.addEventListener("securitypolicyviolation", ({ blockedURI }) => refused.add(blockedURI));
addEventListener("error", onError, true);
