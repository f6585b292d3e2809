// This module draws text with the device's own fonts, for the characters that the built-in fonts lack.

/** No font has this character, so it shows how the browser draws one that is missing. */
const MISSING = "\u{10FFFF}";
const LARGEST_SIDE = 4096;
/** White text may read back a little darker where it is faint, or where a browser adds noise against tracking. */
const NEARLY_WHITE = 224;
const MOSTLY_OPAQUE = 128;

/** @type {CanvasRenderingContext2D | null | undefined} */
let context;
/** @type {{size: number, image: ImageData | undefined} | undefined} */
let missing;

/**
 * @param {string} text
 * @param {number} size
 */
function paint(text, size) {
  context ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!context) return undefined;
  const font = (context.font = `${size}px sans-serif`);
  const box = context.measureText(text);
  const left = Math.ceil(Math.max(box.actualBoundingBoxLeft, 0));
  const width = left + Math.ceil(Math.max(box.actualBoundingBoxRight, box.width));
  const baseline = Math.ceil(Math.max(box.actualBoundingBoxAscent, size * 0.8));
  const height = baseline + Math.ceil(Math.max(box.actualBoundingBoxDescent, size * 0.2));
  if (!(width > 0 && width <= LARGEST_SIDE && height <= LARGEST_SIDE)) return undefined;

  // A new size clears the canvas and its settings.
  Object.assign(context.canvas, { width, height });
  // A browser that forbids reading a canvas gives made-up pixels.
  if (context.getImageData(0, 0, 1, 1).data[3] >= MOSTLY_OPAQUE) return undefined;
  Object.assign(context, { font, fillStyle: "white" }).fillText(text, left, baseline);
  return { image: context.getImageData(0, 0, width, height), baseline };
}

/** @param {Uint8Array} pixels */
function hasColor(pixels) {
  for (let at = 0; at < pixels.length; at += 4) {
    const darkest = Math.min(pixels[at], pixels[at + 1], pixels[at + 2]);
    if (pixels[at + 3] >= MOSTLY_OPAQUE && darkest < NEARLY_WHITE) return true;
  }
  return false;
}

/** @type {import("../bridge/contract.js").Imports["drawText"]} */
export function drawText(text, size) {
  const painted = paint(text, size);
  if (!painted) return undefined;
  const { width, height, data } = painted.image;
  if (missing?.size !== size) missing = { size, image: paint(MISSING, size)?.image };
  const box = missing.image?.data;
  if (box?.length === data.length && box.every((byte, at) => byte === data[at])) return undefined;
  const pixels = new Uint8Array(data.buffer);
  return { width, height, baseline: painted.baseline, colored: hasColor(pixels), pixels };
}
