// Builds the manual's pages, with their navigation and a contents page, from docs/.
import { LANGUAGES, plainTitle, renderPage } from "./markdown.js";

/** @typedef {import("./files.js").Files} Files */
/** @typedef {import("./markdown.js").Page} Page */
/** @typedef {{title: string, pages: Page[]}} Chapter */

// A page that is not named here goes at the end of the last chapter.
const CONTENTS = {
  "Using the playground": ["playground", "editor", "input", "export", "accessibility", "limits"],
  Languages: LANGUAGES.map((language) => `languages/${language}`),
  "Teaching with it": [
    ...["teachers", "exercises", "markdown", "embedding", "kept-work", "gradebook", "links"],
    ...["compare", "convert", "command-line", "hosting", "install"],
  ],
  "Working on it": ["building", "architecture", "performance"],
};

/**
 * @param {Page[]} pages
 * @returns {Chapter[]}
 */
function intoChapters(pages) {
  const chapters = Object.entries(CONTENTS).map(([title, names]) => ({
    title,
    pages: names.flatMap((name) => pages.filter((page) => page.name === `${name}.html`)),
  }));
  const placed = chapters.flatMap((chapter) => chapter.pages);
  chapters[chapters.length - 1].pages.push(...pages.filter((page) => !placed.includes(page)));
  return chapters.filter((chapter) => chapter.pages.length > 0);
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
    "Write a program in one of five teaching languages, watch the turtle draw it, and step through it both ways.";
  const html = `<h1>Manual</h1>
<p class="lead">${summary} If turtles are new to you, start with <a href="../lesson/index.html">the lesson</a>. To set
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
