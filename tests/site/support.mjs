// What the site's tests share, beyond the browser harness.
import { fileURLToPath } from "node:url";

import { until } from "../browser/harness.mjs";
import { Playground } from "../browser/playground.mjs";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Calls a method of a <turtle-playground>, given as a locator. */
export const callOn = (element, method, ...args) =>
  element.evaluate((node, [name, values]) => node[name](...values), [method, args]);

/** Scrolls to an element and gives the playground in its frame, for real clicks and keys. */
export async function visit(element) {
  await element.evaluate((node) => node.scrollIntoView({ block: "center" }));
  await callOn(element, "state");
  const frame = await until(async () => (await element.locator("iframe").elementHandle()).contentFrame());
  return new Playground(element.page(), frame).ready();
}

/** How many pixels of a decoded picture are close to a colour. */
export function countPixels({ data }, color) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (color.every((channel, index) => Math.abs(data[at + index] - channel) < 12)) count++;
  }
  return count;
}
