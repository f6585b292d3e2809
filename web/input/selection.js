// These helpers work on the selection of a text element. Its anchor is the fixed end, and its caret the end that moves.

/** @typedef {{anchor: number, caret: number}} TextSelection */

/**
 * @param {HTMLInputElement | HTMLTextAreaElement} node
 * @returns {TextSelection}
 */
export function selectionOf({ selectionStart, selectionEnd, selectionDirection }) {
  const [start, end] = [selectionStart ?? 0, selectionEnd ?? 0];
  return selectionDirection === "backward" ? { anchor: end, caret: start } : { anchor: start, caret: end };
}

/** @type {(a: TextSelection, b: TextSelection) => boolean} */
export const sameSelection = (a, b) => a.anchor === b.anchor && a.caret === b.caret;

/**
 * @param {HTMLInputElement | HTMLTextAreaElement} node
 * @param {TextSelection} selection
 */
export function select(node, { anchor, caret }) {
  if (sameSelection(selectionOf(node), { anchor, caret })) return;
  node.setSelectionRange(Math.min(anchor, caret), Math.max(anchor, caret), caret < anchor ? "backward" : "forward");
}

/**
 * The one replacement that turns `before` into `after`. Where several would, the one at the old selection.
 * @param {string} before
 * @param {TextSelection} selection
 * @param {string} after
 */
export function difference(before, { anchor, caret }, after) {
  let [begin, end] = [Math.min(anchor, caret), Math.max(anchor, caret)];
  const growth = after.length - before.length;
  const atSelection =
    end + growth >= begin && after.startsWith(before.slice(0, begin)) && after.endsWith(before.slice(end));
  if (!atSelection) {
    const latest = Math.min(begin, after.length);
    [begin, end] = [0, before.length];
    while (begin < latest && before[begin] === after[begin]) begin++;
    while (Math.min(end, end + growth) > begin && before[end - 1] === after[end + growth - 1]) end--;
    // Never cut between the halves of a surrogate pair.
    if (/[\ud800-\udbff]/.test(before.charAt(begin - 1))) begin--;
    if (/[\udc00-\udfff]/.test(before.charAt(end))) end++;
  }
  return { begin, end, text: after.slice(begin, end + growth), atSelection };
}
