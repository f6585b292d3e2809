// This module builds the site's manual from docs/: each page with its navigation, and a contents page. A chapter is the
// pages for one kind of reader. The table under "Manual" in README.md gives the chapters and their order.
import fs from "node:fs";
import path from "node:path";

import { plainTitle, renderPage } from "./markdown.js";

/** @typedef {import("./files.js").Files} Files */
/** @typedef {import("./markdown.js").Page} Page */
/** @typedef {{title: string, pages: Page[]}} Chapter */

/**
 * A row of the README's table that names a reader in bold starts a chapter.
 * @param {Page[]} pages
 * @returns {Chapter[]}
 */
function intoChapters(pages) {
  const readme = fs.readFileSync(new URL("../../README.md", import.meta.url), "utf8");
  const table = readme.slice(readme.indexOf("\n## Manual"));
  const chapters = [...table.matchAll(/^\| \*\*(.+?)\*\*(.*(?:\r?\n\| \|.*)*)/gm)].map(([, title, rows]) => ({
    title,
    pages: [...rows.matchAll(/\(docs\/(\S+?)\.md\)/g)].flatMap(([, name]) =>
      pages.filter((page) => page.name === `${name}.html`),
    ),
  }));
  if (chapters.length === 0) throw new Error('README.md has no table of readers under "Manual"');

  // A page that the table omits, such as a new language's, joins the last chapter that has pages from its folder.
  const listed = chapters.flatMap((chapter) => chapter.pages);
  for (const page of pages.filter((other) => !listed.includes(other))) {
    const sameFolder = (/** @type {Page} */ other) => path.dirname(other.name) === path.dirname(page.name);
    const chapter = chapters.filter((other) => other.pages.some(sameFolder)).pop() ?? chapters[chapters.length - 1];
    chapter.pages.push(page);
  }
  return chapters;
}

/**
 * The title without its subtitle.
 * @param {Page} page
 */
const shortTitle = (page) => plainTitle(page).split(":")[0];

/**
 * @param {Chapter[]} chapters
 * @returns {Page}
 */
function contentsPage(chapters) {
  const card = (/** @type {Page} */ page) =>
    `<li><a href="${page.name}"><strong>${shortTitle(page)}</strong> <span>${page.summary}</span></a></li>`;
  const cards = chapters.map(
    ({ title, pages }) => `<h2>${title}</h2>\n<ul class="cards">${pages.map(card).join("\n")}</ul>`,
  );
  const summary =
    "Write a program in one of five teaching languages, watch the turtle draw it, and step through it forwards and backwards.";
  const html = `<h1>Manual</h1>
<p class="lead">${summary} If turtles are new to you, start with <a href="../lesson/index.html">the course</a>. To make
exercises, see <a href="teachers.html">For teachers</a>.</p>
${cards.join("\n")}`;
  return { name: "index.html", title: "Manual", summary, sections: [], html };
}

/**
 * @param {Page} page
 * @param {Chapter[]} chapters
 */
function layOut(page, chapters) {
  const guide = "../".repeat(page.name.split("/").length - 1);
  const site = `${guide}../`;
  const sections = page.sections.map(({ id, html }) => `<li><a href="#${id}">${html}</a></li>`).join("");
  const entry = (/** @type {Page} */ other) =>
    other === page
      ? `<li><a href="#content" aria-current="page">${shortTitle(page)}</a>${sections && `<ul>${sections}</ul>`}</li>`
      : `<li><a href="${guide}${other.name}">${shortTitle(other)}</a></li>`;
  const contents = chapters.map(({ title, pages }) => `<h2>${title}</h2>\n<ul>${pages.map(entry).join("\n")}</ul>`);

  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="description" content="${page.summary}">
<title>${plainTitle(page)} · Turtle Playground</title>
<link rel="icon" href="${site}app/icon.svg">
<link rel="stylesheet" href="${site}app/pages.css">
<script src="${site}embed.js" defer></script>
</head>
<body>
<header>
<a class="brand" href="${site}index.html"><img src="${site}app/icon.svg" alt="" width="28" height="28"><span>Turtle Playground</span></a>
<nav aria-label="Site">
<a href="${site}lesson/index.html">Lesson</a>
<a href="${guide}index.html" aria-current="true">Manual</a>
<a class="button" href="${site}index.html">Playground</a>
</nav>
</header>
<div class="manual">
<main id="content">
${page.html}
</main>
<nav class="contents" aria-label="Manual">
${contents.join("\n")}
</nav>
</div>
</body>
</html>
`;
}

/**
 * @param {Files} docs
 * @returns {Files} A page for each Markdown file, and the other files (pictures) as they are.
 */
export function makeGuide(docs) {
  const files = new Map([...docs].filter(([name]) => !name.endsWith(".md")));
  const pages = [...docs]
    .filter(([name]) => name.endsWith(".md"))
    .map(([name, text]) => renderPage(name, String(text)));
  const chapters = intoChapters(pages);
  for (const page of [contentsPage(chapters), ...pages]) files.set(page.name, Buffer.from(layOut(page, chapters)));
  return files;
}
