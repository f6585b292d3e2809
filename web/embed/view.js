// A View is what is inside an element besides its frame: the program as text, and the printout.
import { showPrintout } from "../shared/print_view.js";

const STYLE = `
  :host { display: block; position: relative; box-sizing: border-box; height: 420px; margin: 1em 0;
          border: 1px solid #8884; border-radius: 10px; overflow: hidden; text-align: start; }
  /* The panes are stacked on a phone. */
  @media (max-width: 620px) { :host(:not([ui="canvas"])) { height: 560px; } }
  :host([hidden]) { display: none; }
  iframe, pre { position: absolute; inset: 0; box-sizing: border-box; width: 100%; height: 100%; border: 0; }
  pre { margin: 0; padding: 16px; overflow: hidden; white-space: pre-wrap; font: 14px/1.5 ui-monospace, monospace; }
  .printout { display: none; }
  @media print {
    :host { height: auto !important; min-height: 0 !important; max-height: none !important; overflow: visible; }
    iframe, pre { display: none; }
    .printout { display: flow-root; padding: 12px; }
    .pictures { float: right; width: 45%; margin-left: 12px; }
    figure { margin: 0 0 6px; break-inside: avoid; font: 11px/1.5 system-ui, sans-serif; }
    canvas { display: block; max-width: 100%; max-height: 9cm; outline: 1px solid #8886; }
    .source { white-space: pre-wrap; overflow-wrap: anywhere; font: 12px/1.4 ui-monospace, monospace; }
  }`;

// More than fills the element. Laying out megabytes of text would hold up the page.
const SHOWN_CHARACTERS = 20_000;

/**
 * A Content-Security-Policy refuses a <style> element, but not a sheet made by a script.
 * @param {ShadowRoot} shadow
 * @returns {(text: string) => void} sets the sheet's text
 */
function addSheet(shadow) {
  if (!shadow.adoptedStyleSheets) {
    const style = shadow.appendChild(document.createElement("style"));
    return (text) => void (style.textContent = text);
  }
  const sheet = new CSSStyleSheet();
  shadow.adoptedStyleSheets = [...shadow.adoptedStyleSheets, sheet];
  return (text) => sheet.replaceSync(text);
}

export class View {
  #shadow;
  #setSizeRule;
  #placeholder = document.createElement("pre");
  #printout = Object.assign(document.createElement("div"), { className: "printout" });

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#shadow = element.attachShadow({ mode: "open" });
    addSheet(this.#shadow)(STYLE);
    this.#setSizeRule = addSheet(this.#shadow);
    // Without this stop, the Tab key would pass over every playground that has not started.
    this.#placeholder.tabIndex = 0;
    this.#shadow.append(this.#placeholder, this.#printout);
  }

  get focused() {
    return this.#shadow.activeElement !== null;
  }

  /** @param {number} height in pixels; anything else for the default */
  setHeight(height) {
    this.#setSizeRule(height > 0 ? `:host([height]) { height: ${height}px; }` : "");
  }

  /** @param {string} text */
  showText(text) {
    this.#placeholder.textContent = text.slice(0, SHOWN_CHARACTERS);
    this.#placeholder.hidden = false;
  }

  /** @param {HTMLIFrameElement} frame */
  showFrame(frame) {
    const hadFocus = this.#shadow.activeElement === this.#placeholder;
    this.#shadow.append(frame);
    if (hadFocus) frame.focus();
    this.#placeholder.hidden = true;
  }

  /** @param {import("../bridge/contract.js").Printout} printout */
  setPrintout(printout) {
    showPrintout(this.#printout, printout);
  }
}
