// These helpers are shared by the site's tests, in addition to the browser harness.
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

/** The playground in the page's plain iframe of that number. */
export async function visitFrame(page, index = 0) {
  const frame = page.locator("iframe").nth(index);
  await frame.scrollIntoViewIfNeeded();
  return new Playground(page, await (await frame.elementHandle()).contentFrame()).ready();
}

export const GAP = '<div style="height: 3000px"></div>';

const attributesOf = (keys) =>
  Object.entries(keys)
    .map(([name, value]) => `${name}="${String(value).replace(/[&"]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`)
    .join(" ");

/** The markup of an embed of these link keys. */
export const asElement = ({ code, ...keys }) => `<turtle-playground ${attributesOf(keys)}>${code}</turtle-playground>`;
export const asIframe = (site, keys, attributes = 'width="700" height="450"') =>
  `<iframe ${attributes} ${attributesOf({ src: site.address({ ui: "player", ...keys }) })}></iframe>`;

/** A page that loads embed.js. */
export const lessonPage = (site, body, head = "") =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Lesson</title>${head}
  <script src="${site.url}embed.js" defer></script><body>${body}`;

let published = 0;

/** Opens a page of the other origin in a fresh profile. `rewrite` changes it, as its teacher would, and reloads. */
export async function openPage(site, t, html, options) {
  const name = `page-of-test-${++published}.html`;
  const page = await (await site.profile(t, options)).newPage();
  await page.goto(site.publish(name, html).other);
  return Object.assign(page, {
    rewrite(changed) {
      site.publish(name, changed);
      return page.reload();
    },
  });
}

/** An exercise that typing "0" at the end of its starter solves. */
export const EXERCISE = {
  format: "script",
  "set.size": "200x100",
  code: "sety 50\nforward 10",
  goal: "sety 50\nforward 100",
};
