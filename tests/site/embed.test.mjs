// These tests cover <turtle-playground>, on pages of another origin that sends no CORS headers.
import assert from "node:assert/strict";
import { test } from "node:test";

import { turtle, until, useSite } from "../browser/harness.mjs";
import { countPixels } from "../browser/programs.mjs";
import { callOn, GAP, visit } from "./support.mjs";

const site = useSite();
const SQUARE = "setposition 50 50\nrepeat 4\n  forward 100\n  right 90";
const embed = (attributes = "", program = SQUARE) =>
  `<turtle-playground format="script" ${attributes}>${program}</turtle-playground>`;
/** Enough other playgrounds to push the first one's frame out. */
const CROWD = `${GAP}${embed('class="crowd" ui="canvas" height="90"').repeat(6)}`;

let pages = 0;
async function openLesson(t, body) {
  const html = `<!doctype html><meta charset="utf-8"><title>Lesson</title>
    <script src="${site.url}embed.js"></script>
    <script>
      heard = [];
      for (const type of ["ready", "edit", "finished", "goal"]) {
        addEventListener(type, ({ target, detail }) => heard.push({ type, id: target.id, detail }));
      }
    </script>${body}`;
  const page = await (await site.profile(t)).newPage();
  await page.goto(site.publish(`lesson-${++pages}.html`, html).other);
  return { page, element: page.locator("turtle-playground").first() };
}

const heard = (page, type) => page.evaluate((wanted) => window.heard.filter((event) => event.type === wanted), type);

async function linkKeys(element) {
  const address = new URL(await element.locator("iframe").getAttribute("src"));
  return Object.fromEntries(new URLSearchParams(address.hash.slice(1)));
}

async function crowdOut(page, element) {
  await page.evaluate(() => {
    document.activeElement.blur();
    scrollTo(0, document.body.scrollHeight);
  });
  await until(async () => (await element.locator("iframe").count()) === 0);
}

test("the text is the program, less the page's indentation", async (t) => {
  const { element } = await openLesson(t, embed("", "\n\n\t  repeat 4\n\t    forward 1e+2 # &lt;100%&gt; &amp; ż\n \n\t  right 9\n\t"));
  const { format, code } = await callOn(element, "state");
  assert.deepEqual([format, code], ["script", "repeat 4\n  forward 1e+2 # <100%> & ż\n\nright 9"]);
});

test("a plain-text script inside it needs no escapes", async (t) => {
  const { element } = await openLesson(t, embed("", '<script type="text/plain">\n  # <b> &amp;\n  forward 5\n</script>'));
  assert.equal((await callOn(element, "state")).code, "# <b> &amp;\nforward 5");
});

test("link keys pass to the frame, and other attributes do not", async (t) => {
  const keys = 'step="3" speed="5" ui="full" theme="dark" readonly autoplay="0" set.size="200x180" goal="  forward 1"';
  const { element } = await openLesson(t, embed(`${keys} id="a" class="b" title="A square" height="300"`));
  const { step, options } = await callOn(element, "state");
  assert.deepEqual([step, options.size], [3, "200x180"]);
  assert.deepEqual(await linkKeys(element), {
    ...{ format: "script", code: SQUARE, step: "3", speed: "5", ui: "full", theme: "dark", readonly: "1" },
    ...{ autoplay: "0", "set.size": "200x180", goal: "forward 1" },
  });
  assert.equal(await element.locator("iframe").getAttribute("title"), "A square");
  assert.equal(await element.locator("iframe").getAttribute("allow"), "clipboard-write");
  assert.equal((await element.boundingBox()).height, 300);
});

test("src is read against the lesson's address, and wins over the text", async (t) => {
  const { same } = site.publish("corner.turtle", "forward 77\n");
  const { element } = await openLesson(t, `<base href="${same}">${embed('src="corner.turtle"')}`);
  assert.equal((await callOn(element, "state")).code.trim(), "forward 77");
});

test("a frame starts only near the viewport, and the program shows until then", async (t) => {
  const { page, element } = await openLesson(t, embed() + GAP + embed('id="far"', "forward 3"));
  await callOn(element, "state");
  assert.equal(await page.locator("#far iframe").count(), 0);
  assert.equal(await page.locator("#far pre").innerText(), "forward 3");
  await page.evaluate(() => scrollBy(0, document.getElementById("far").getBoundingClientRect().top - innerHeight - 200));
  await until(async () => (await heard(page, "ready")).some(({ id }) => id === "far"));
  assert.equal(await page.evaluate(() => document.activeElement.tagName), "BODY");
});

test("the Tab key reaches a playground that has not started", async (t) => {
  const { page, element } = await openLesson(t, GAP + embed());
  await page.keyboard.press("Tab");
  await until(() => element.evaluate((node) => node.shadowRoot.activeElement?.tagName === "IFRAME"));
});

test("every call is a method, and starts a frame that is out of sight", async (t) => {
  const { page, element } = await openLesson(t, GAP + embed('set.size="200x200"'));
  assert.equal((await callOn(element, "seek", 2)).step, 2);
  assert.equal((await callOn(element, "step")).step, 3);
  assert.equal((await callOn(element, "step", -2)).step, 1);
  assert.equal((await callOn(element, "play")).playing, true);
  assert.equal((await callOn(element, "pause")).playing, false);
  assert.equal((await callOn(element, "seek", "end")).finished, true);
  const bmp = await element.evaluate(async (node) => [...(await node.export("bmp"))]);
  assert.ok(Buffer.from(bmp).equals(turtle(["render", "-", "-f", "script", "--set", "size=200x200", "-o", "-"], SQUARE)));
  assert.equal((await callOn(element, "load", { format: "vm", code: "exit" })).format, "vm");
  await assert.rejects(callOn(element, "seek", "soon"), /"step" must be/);
  assert.equal(await page.evaluate(() => scrollY), 0);
});

test("a call fails, and does not hang, when the element leaves the page", async (t) => {
  const { element } = await openLesson(t, GAP + embed());
  const outcomes = await element.evaluate(async (node) => {
    const waiting = node.state();
    node.remove();
    return (await Promise.allSettled([waiting, node.state()])).map(({ reason }) => reason.message);
  });
  assert.match(outcomes[0], /removed from the page/);
  assert.match(outcomes[1], /Add the playground to the page/);
});

test("events come from the element they happened in", async (t) => {
  const exercise = embed('id="exercise" speed="instant" goal="forward 50"', "forward 5");
  const { page, element } = await openLesson(t, exercise + embed('id="other"'));
  const app = await visit(element);
  await app.click("editor");
  await app.press("Control+End", "0");
  await until(async () => (await heard(page, "goal")).some(({ detail }) => detail.goalMet));
  await callOn(element, "seek", 0);
  await callOn(element, "play");
  await until(async () => (await heard(page, "finished")).some(({ id }) => id === "exercise"));
  const edits = await heard(page, "edit");
  assert.deepEqual([...new Set(edits.map(({ id }) => id))], ["exercise"]);
  assert.equal(edits.at(-1).detail.code, "forward 50");
});

test("a new program or link key starts afresh, and a new class does not", async (t) => {
  const { element } = await openLesson(t, embed());
  await callOn(element, "seek", 2);
  await element.evaluate((node) => node.classList.add("seen"));
  assert.equal((await callOn(element, "state")).step, 2);
  const state = await element.evaluate((node) => {
    node.setAttribute("format", "vm");
    node.textContent = "exit";
    return node.state();
  });
  assert.deepEqual([state.format, state.code], ["vm", "exit"]);
});

test("a closed frame comes back with its edit and its step, and Reset still resets", async (t) => {
  const { page, element } = await openLesson(t, embed('id="first" set.size="200x200"') + CROWD);
  const app = await visit(element);
  await app.click("editor");
  await app.press("Control+End", "1");
  await callOn(element, "seek", 4);
  await crowdOut(page, element);
  assert.equal(await element.locator("pre").innerText(), `${SQUARE}1`);

  const again = await visit(element);
  const { code, step, options } = await callOn(element, "state");
  assert.deepEqual([code, step, options.size], [`${SQUARE}1`, 4, "200x200"]);
  assert.equal((await heard(page, "ready")).filter(({ id }) => id === "first").length, 1);
  await again.click("reset");
  assert.equal((await callOn(element, "state")).code, SQUARE);
});

test("a program given by load() survives the closing of its frame", async (t) => {
  const { page, element } = await openLesson(t, embed() + CROWD);
  await callOn(element, "load", { format: "vm", code: "movi r1,7\nfwd r1\nexit" });
  await crowdOut(page, element);
  const { format, turtle } = await callOn(element, "state");
  assert.deepEqual([format, turtle.x], ["vm", 7]);
});

test("an edit survives moving the element in the page", async (t) => {
  const { page, element } = await openLesson(t, `${embed("", "forward 1")}<aside></aside>`);
  const app = await visit(element);
  await app.click("editor");
  await app.press("Control+End", "2");
  await until(async () => (await heard(page, "edit")).length > 0);
  await element.evaluate((node) => document.querySelector("aside").append(node));
  assert.equal((await callOn(element, "state")).code, "forward 12");
});

test("it works sandboxed, without allow-same-origin", async (t) => {
  const { element } = await openLesson(t, embed('sandbox="allow-scripts"'));
  const app = await visit(element);
  assert.equal(await app.frame.evaluate(() => origin), "null");
  assert.equal((await callOn(element, "seek", "end")).step, 10);
});

test("set-KEY is an option, and font-size the size of the code", async (t) => {
  const { page } = await openLesson(t, embed('set-size="90x80" font-size="28"') + embed('set.size="90x80"'));
  const inked = [];
  for (const element of await page.locator("turtle-playground").all()) {
    const app = await visit(element);
    assert.deepEqual((await app.state()).options, { size: "90x80" });
    const editor = await app.screenshot({ id: "editor" });
    inked.push(editor.width * editor.height - countPixels(editor, [255, 255, 255]));
  }
  assert.ok(inked[0] > 2 * inked[1], String(inked));
});

test("a program too long for an address opens all the same", async (t) => {
  const program = `${"# ż é a long comment, of which there are many\n".repeat(50_000)}forward 42`;
  const { element } = await openLesson(t, embed('goal="forward 42" set.size="90x80"', program));
  const { code, turtle, goalMet } = await callOn(element, "state");
  assert.deepEqual([code === program, turtle.x, goalMet], [true, 42, true]);
  assert.ok((await element.locator("iframe").getAttribute("src")).length < 200);
  await (await visit(element)).append("0");
  assert.equal((await callOn(element, "state")).turtle.x, 420);
});

test("a sandbox that blocks downloads is named", async (t) => {
  const app = await visit((await openLesson(t, embed('sandbox="allow-scripts"'))).element);
  await app.click("download");
  await app.says(/Cannot save .*allow-downloads/);
});

test("each of 24 embeds on one page draws, and few frames run at once", async (t) => {
  const page = await (await site.profile(t)).newPage();
  const lostContexts = [];
  page.on("console", (message) => /too many active webgl/i.test(message.text()) && lostContexts.push(message.text()));
  await page.goto(`${site.url}embed-test.html`);
  const elements = await page.locator("turtle-playground").all();
  assert.equal(elements.length, 24);
  for (const index of [...elements.keys(), 0]) {
    const app = await visit(elements[index]);
    assert.equal((await callOn(elements[index], "state")).step, 3 + 2 * (index + 3));
    await until(async () => countPixels(await app.screenshot({ id: "picture" }), [0x5e, 0xea, 0xd4]) > 300);
    await until(async () => (await page.locator("iframe").count()) <= 6);
  }
  assert.equal(await page.locator("output").innerText(), "24 of 24 have started");
  assert.deepEqual(lostContexts, []);
});
