// This module makes a plain iframe ask its parent for the height that it needs. The lesson sets an element's height.
import { embedded, owner } from "../page/environment.js";
import { askForHeight } from "../shared/splice.js";

/** Below this width the editor is under the picture. */
const SIDE_BY_SIDE_WIDTH = 600;

/** The height that the teacher gave the frame is never taken away. */
let given = 0;
let asked = 0;
let hasTwoPanes = false;

function ask() {
  const wanted = Number.parseFloat(new URLSearchParams(location.hash.slice(1)).get("height") ?? "");
  const least = !hasTwoPanes ? 240 : innerWidth < SIDE_BY_SIDE_WIDTH ? 560 : 420;
  const height = Math.ceil(wanted > 0 && wanted < Infinity ? wanted : Math.max(given, least));
  if (height !== asked) askForHeight((asked = height));
}

/** @param {import("../bridge/contract.js").LinkSummary} link */
export function fitFrame(link) {
  if (!embedded || owner) return;
  if (!asked) {
    given = innerHeight;
    addEventListener("resize", ask);
  }
  hasTwoPanes = link.hasTwoPanes;
  ask();
}
