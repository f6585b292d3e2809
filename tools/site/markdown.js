// This module renders one page of the manual from Markdown to HTML.
import path from "node:path";
import { Marked, Renderer } from "marked";

import { LANGUAGES } from "./languages.js";

/** @typedef {{id: string, html: string}} Section */
/** @typedef {{name: string, title: string, summary: string, sections: Section[], html: string}} Page */

/** @param {string} text */
export const escapeHtml = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** @param {string} html */
const withoutTags = (html) => html.replace(/<[^>]*>/g, "");

/**
 * The anchor that GitHub gives a heading, so that one link works in the repository and on the site.
 * @param {string} html
 */
const slug = (html) =>
  withoutTags(html)
    .toLowerCase()
    .replace(/&#?\w+;|[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

/**
 * A fenced block marked with a language's name is a live example. Words after the name are its link keys, as KEY=VALUE.
 * @param {string} info
 * @returns {Record<string, string> | undefined}
 */
function exampleKeys(info) {
  const [language, ...words] = info.trim().split(/\s+/);
  if (!LANGUAGES.includes(language)) return undefined;
  return { format: language, ...Object.fromEntries(words.map((word) => word.split("="))) };
}

/**
 * @param {string} code
 * @param {Record<string, string>} keys
 */
function liveExample(code, keys) {
  const height = Math.min(560, Math.max(360, 90 + 22 * code.split("\n").length));
  const attributes = Object.entries({ height: String(height), ...keys })
    .map(([name, value]) => `${escapeHtml(name)}="${escapeHtml(value ?? "")}"`)
    .join(" ");
  return `<turtle-playground ${attributes}>\n${escapeHtml(code)}\n</turtle-playground>\n`;
}

/**
 * @param {string} name The page's path under docs/.
 * @param {string} markdown
 * @returns {Page}
 */
export function renderPage(name, markdown) {
  /** @type {Page} */
  const page = { name: name.replace(/\.md$/, ".html"), title: name, summary: "", sections: [], html: "" };
  /** @type {Map<string, number>} */
  const slugCounts = new Map();
  let examples = 0;

  const marked = new Marked({
    renderer: {
      heading({ tokens, depth }) {
        const html = this.parser.parseInline(tokens);
        const repeats = slugCounts.get(slug(html)) ?? 0;
        slugCounts.set(slug(html), repeats + 1);
        const id = slug(html) + (repeats ? `-${repeats}` : "");
        if (depth === 1) page.title = html;
        if (depth === 2) page.sections.push({ id, html });
        return `<h${depth} id="${id}">${html}</h${depth}>\n`;
      },
      paragraph({ tokens }) {
        const html = this.parser.parseInline(tokens);
        page.summary ||= withoutTags(html).split(/(?<=\.)\s/)[0];
        return `<p>${html}</p>\n`;
      },
      code({ text, lang }) {
        const keys = exampleKeys(lang ?? "");
        if (keys) return liveExample(text, { title: `Example ${++examples} in ${keys.format}`, ...keys });
        return `<pre tabindex="0"><code>${escapeHtml(text)}</code></pre>\n`;
      },
      table(token) {
        let html = Renderer.prototype.table.call(this, token);
        // Markdown has no table without a head, so authors leave it empty.
        if (token.header.every(({ text }) => !text)) html = html.replace(/<thead>.*<\/thead>/s, "");
        return `<div class="table" tabindex="0">${html}</div>\n`;
      },
      link({ href, tokens }) {
        const html = this.parser.parseInline(tokens);
        if (/^[a-z]+:/i.test(href)) return `<a href="${escapeHtml(href)}">${html}</a>`;
        // The rest of the repository is not on the site.
        if (path.posix.join(path.posix.dirname(name), href).startsWith("../")) return html;
        return `<a href="${escapeHtml(href.replace(/\.md(?=#|$)/, ".html"))}">${html}</a>`;
      },
    },
  });
  page.html = marked.parse(markdown, { async: false });
  return page;
}

/** @param {Page} page */
export const plainTitle = (page) => withoutTags(page.title);
