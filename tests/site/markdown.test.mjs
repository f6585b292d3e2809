// These tests cover one Markdown lesson, built by each real tool as docs/markdown.md says.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

import markdownIt from "markdown-it";
import { marked } from "marked";

import { turtle, useSite } from "../browser/harness.mjs";
import { callOn, lessonPage, openPage, root, visit } from "./support.mjs";

const site = useSite();
const fence = (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n\n`;
const STARTER = '# <b> & "quotes" -- dashes\nsetposition 50 20\n\nrepeat 3\n  forward 100\n\n  right 90';
const GOAL = "setposition 50 20\nrepeat 4\n  forward 100\n  right 90";
const MACHINE = "movi r1,90\npendown\nfwd r1\nexit";
const LESSON = [
  "# Squares\n\n",
  fence("turtle-script", `#turtle set.size=300x200 height=360 title="A \\"square\\""\n${STARTER}`),
  fence("turtle-goal", GOAL),
  "The next paragraph.\n\n",
  fence("turtle-vm", MACHINE),
  "Not its goal:\n\n",
  fence("turtle-goal", "exit"),
  fence("python", "print(1)"),
].join("");

/** The block of the manual that begins with this line, with the address of the site under test. */
function recipe(firstLine) {
  const manual = fs.readFileSync(path.join(root, "docs/markdown.md"), "utf8");
  const block = [...manual.matchAll(/^```\w+\n(.*?)^```$/gms)].find(([, text]) => text.startsWith(firstLine));
  return block[1].replaceAll("https://example.org/turtle/", site.url);
}

function run(folder, files, command) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  execFileSync("sh", ["-c", command], { cwd: folder, stdio: "pipe" });
}

const byLibrary = (render) => (folder) => run(folder, { "index.html": lessonPage(site, render(LESSON)) }, "true");

/** Each writes the lesson's page into the folder, and gives its name if that is not index.html. */
const TOOLS = {
  "markdown-it": byLibrary((text) => markdownIt().render(text)),
  marked: byLibrary(marked.parse),
  mkdocs(folder) {
    run(folder, { "mkdocs.yml": recipe("# mkdocs.yml"), "docs/index.md": LESSON }, "mkdocs build --strict");
    return "site/";
  },
  pandoc(folder) {
    run(folder, { "lesson.md": LESSON }, recipe("pandoc"));
    return "lesson.html";
  },
  sphinx(folder) {
    run(folder, { "conf.py": recipe("# conf.py"), "index.md": LESSON }, "sphinx-build -W . site");
    return "site/";
  },
};

for (const [tool, build] of Object.entries(TOOLS)) {
  test(`${tool}: a fence becomes a playground with its keys and goal, and is a code block without scripts`, async (t) => {
    const folder = site.folder(tool);
    const address = folder.url + (build(folder.path) ?? "");
    const open = async (options) => {
      const context = await site.browser.newContext({ serviceWorkers: "block", ...options });
      t.after(() => context.close());
      // Themes name fonts and scripts on other hosts.
      await context.route(({ hostname }) => !["localhost", "127.0.0.1"].includes(hostname), (route) => route.abort());
      const page = await context.newPage();
      await page.goto(address);
      return page;
    };

    const page = await open();
    const [exercise, machine, ...others] = await page.locator("turtle-playground").all();
    const { code, options, goalReason } = await (await visit(exercise)).state();
    assert.deepEqual([code, options, others], [STARTER, { size: "300x200" }, []]);
    assert.match(goalReason, /A stroke is missing/);
    assert.deepEqual([await exercise.getAttribute("title"), (await exercise.boundingBox()).height], ['A "square"', 360]);
    assert.equal((await callOn(exercise, "load", { code: GOAL })).goalMet, true);
    const second = await callOn(machine, "state");
    assert.deepEqual([second.format, second.code, second.goalMet], ["vm", MACHINE, undefined]);
    const text = await page.locator("body").innerText();
    assert.match(text, /The next paragraph\..*Not its goal:\s*exit\s*print\(1\)/s);
    assert.doesNotMatch(text, /repeat 4/);

    const plain = await open({ javaScriptEnabled: false });
    assert.ok((await plain.locator("pre").first().innerText()).includes(STARTER));
  });
}

test("a fence that arrives later is taken too, as the command line wrote it", async (t) => {
  const page = await openPage(site, t, lessonPage(site, "<main></main>"));
  const program = "#turtle is my name\n# ```\nforward 5";
  const written = String(turtle(["link", "-", "-f", "script", "--fence", "--set", "size=50x40", "--readonly"], program));
  await page.locator("main").evaluate((node, html) => void (node.innerHTML = html), marked.parse(written));
  const element = page.locator("turtle-playground");
  const { code, options } = await callOn(element, "state");
  assert.deepEqual([code, options, await element.getAttribute("readonly")], [program, { size: "50x40" }, "1"]);
});

test("a #turtle line sets no other attribute, and its mistake is shown", async (t) => {
  const html = marked.parse(fence("turtle-script", '#turtle onclick="alert(1)" style=color:red step=1\nforward 5'));
  const page = await openPage(site, t, lessonPage(site, `${html}<pre class="turtle-logo">A logo</pre>`));
  const element = page.locator("turtle-playground");
  assert.deepEqual(await element.evaluate((node) => node.getAttributeNames().sort()), ["format", "step", "translate"]);
  await (await visit(element)).says(/#turtle line .* no key "onclick"/);
});
