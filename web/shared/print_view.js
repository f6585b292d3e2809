// This module builds what is printed in place of a playground. Pictures are canvases, which no Content-Security-Policy
// can refuse.

/** @typedef {import("../bridge/contract.js").Printout} Printout */

/**
 * @param {import("../bridge/contract.js").Pixels | undefined} image
 * @param {string} caption
 */
function figuresOf(image, caption) {
  if (!image) return [];
  const data = new ImageData(new Uint8ClampedArray(image.pixels.buffer), image.width);
  const canvas = Object.assign(document.createElement("canvas"), { width: data.width, height: data.height });
  // Kept off the graphics card, where it would only use up room.
  canvas.getContext("2d", { willReadFrequently: true })?.putImageData(data, 0, 0);
  const figure = document.createElement("figure");
  figure.append(canvas, Object.assign(document.createElement("figcaption"), { textContent: caption }));
  return [figure];
}

/**
 * @param {HTMLElement} view
 * @param {Printout} printout
 */
export function showPrintout(view, { code = "", picture, goal }) {
  const pictures = Object.assign(document.createElement("div"), { className: "pictures" });
  pictures.append(...figuresOf(picture, goal ? "This program" : ""), ...figuresOf(goal, "The goal"));
  const source = Object.assign(document.createElement("div"), { className: "source", textContent: code });
  view.replaceChildren(pictures, source);
  return source;
}
