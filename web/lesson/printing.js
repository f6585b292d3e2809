// This module makes printouts: this page's own when it is printed, and those that a lesson asks for in advance.
import { fetchProgram } from "../host/files.js";
import { element, embedded, owner } from "../page/environment.js";
import { showPrintout } from "../shared/print_view.js";

const SLICE_SECONDS = 0.006;
/** The browser waits for a page that is about to be printed, but the user should not for long. */
const TIMEOUT_SECONDS = 5;
const WRAP_COLUMNS = 60;

/**
 * The lesson asks for one at a time.
 * @param {import("../bridge/engine.js").Engine} engine
 * @param {string} link
 * @param {string} shown the learner's program, or empty
 * @returns {Promise<import("../bridge/contract.js").Printout>}
 */
export async function makePrintout(engine, link, shown) {
  const address = `#${link}`;
  const { src } = engine.call("describeLink", address);
  const fetched = src && !shown ? await fetchProgram(src, engine.call("maxSourceBytes")) : undefined;
  engine.call("startPrintout", address, shown, fetched);
  // Timers are slowed down in a frame that is out of sight; messages are not.
  const { port1, port2 } = new MessageChannel();
  let printout;
  while (!(printout = engine.call("workOnPrintout", SLICE_SECONDS))) {
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  }
  port1.close();
  return printout;
}

/**
 * A frame cannot grow, so its source is set in smaller type and more columns until it fits.
 * @param {HTMLElement} source
 */
function fitInFrame(source) {
  const lengths = (source.textContent ?? "").split("\n").map((line) => line.length);
  const rows = lengths.reduce((sum, length) => sum + Math.max(1, Math.ceil(length / WRAP_COLUMNS)), 0);
  const longest = lengths.reduce((most, length) => Math.max(most, Math.min(length, WRAP_COLUMNS)), 1);
  const columnsAt = (/** @type {number} */ size) => Math.ceil(rows / Math.max(1, (innerHeight - 24) / (size * 1.4) - 1));
  let size = 12;
  while (size > 2 && columnsAt(size) * (longest + 2) * size * 0.62 > innerWidth * 0.5) size -= 0.5;
  Object.assign(source.style, { fontSize: `${size}px`, columnCount: columnsAt(size) });
}

/** @param {import("../page/parts.js").Parts} parts */
export function printOwnPage({ engine }) {
  if (owner) return;
  addEventListener("beforeprint", () => {
    engine.call("startOwnPrintout");
    const printout = engine.call("workOnPrintout", TIMEOUT_SECONDS) ?? { code: engine.call("state").code };
    const source = showPrintout(element("printout"), printout);
    if (embedded) fitInFrame(source);
  });
}
