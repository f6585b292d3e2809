// These tests cover scores and state for a learning platform: a stand-in SPLICE host, and scorm-again as the SCORM
// run-time.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { unzipSync } from "fflate";

import { writeTree } from "../../tools/site/files.js";
import { until, useSite } from "../browser/harness.mjs";
import { Playground } from "../browser/playground.mjs";
import { asElement, asIframe, EXERCISE, lessonPage, openPage, root, visit, visitFrame } from "./support.mjs";

const site = useSite();
const SOLVED = `${EXERCISE.code}0`;

/** A host that logs what it hears, and answers with `state` at once or, without one, when answer() is called. */
const spliceHost = (body, state) => `<!doctype html><title>Platform</title><script>
  heard = [];
  addEventListener("message", ({ source, data }) => {
    if (data.subject) heard.push(data);
    if (data.subject === "lti.frameResize") document.querySelector("iframe").height = data.height;
    if (data.subject !== "SPLICE.getState") return;
    answer = (state) => source.postMessage({ subject: "SPLICE.getState.response", message_id: data.message_id, state }, "*");
    ${state === undefined ? "" : `answer(${JSON.stringify(state)});`}
  });</script>${body}`;

const heard = (page, subject) => page.evaluate((wanted) => window.heard.filter((data) => data.subject === wanted), subject);
const reports = (page) => heard(page, "SPLICE.reportScoreAndState");
const reportOf = (page, wanted) => until(async () => (await reports(page)).find(({ score }) => score === wanted));

test("a plain iframe reports after a pause, and resumes from the host's state in either form", async (t) => {
  const frame = asIframe(site, EXERCISE);
  const page = await openPage(site, t, spliceHost(frame));
  const app = await visitFrame(page);
  assert.equal((await heard(page, "SPLICE.getState")).length, 1);
  const typed = "0 # and then a comment, key by key";
  await app.append(typed);
  const { state, message_id: id } = await reportOf(page, 1);
  assert.ok((await reports(page)).length < 5 && id && state.version === 1);
  await app.press("Control+Home", "#");
  await until(async () => (await reports(page)).at(-1).score === 0);

  for (const given of [state, JSON.stringify(state)]) {
    const later = await openPage(site, t, spliceHost(frame, given));
    const resumed = await visitFrame(later);
    assert.equal((await resumed.stateWhere(({ goalMet }) => goalMet)).code, EXERCISE.code + typed);
    await resumed.says(/restored/);
    assert.deepEqual(await reports(later), []);
  }

  const slow = await openPage(site, t, spliceHost(frame));
  const begun = await visitFrame(slow);
  await begun.append("7");
  await slow.evaluate((late) => window.answer({ ...late, time: Date.now() + 1e6 }), state);
  await begun.says(/earlier work/);
  assert.equal(await begun.code(), `${EXERCISE.code}7`);
});

test("a state that is not ours is ignored", async (t) => {
  for (const state of [null, "{", { version: 1, shown: "junk", time: 9, others: 5 }]) {
    const app = await visitFrame(await openPage(site, t, spliceHost(asIframe(site, EXERCISE), state)));
    assert.deepEqual([await app.code(), await app.notices()], [EXERCISE.code, []]);
  }
});

test("a plain iframe asks for the height that it needs, or that its link names", async (t) => {
  for (const [keys, attributes, wanted] of [
    [{}, 'width="700"', 420],
    [{}, 'width="360" height="480"', 560],
    [{}, 'width="700" height="500"', 500],
    [{ height: 333.4 }, 'width="700"', 334],
  ]) {
    const page = await openPage(site, t, spliceHost(asIframe(site, { ...EXERCISE, ...keys }, attributes)));
    await (await visitFrame(page)).idle();
    assert.deepEqual((await heard(page, "lti.frameResize")).map(({ height }) => height), [wanted]);
  }
});

test("a lesson in a platform's frame relays one state, score and height for all its elements", async (t) => {
  const embeds = [{ ...EXERCISE, id: "a" }, { ...EXERCISE, id: "b" }, { code: "forward 5" }].map(asElement);
  const frame = `<iframe width="800" src="${site.publish("framed.html", lessonPage(site, embeds.join(""))).same}"></iframe>`;
  const inLesson = (page, id) => visit(page.frameLocator("iframe").locator(id));
  const page = await openPage(site, t, spliceHost(frame));
  await until(async () => (await page.locator("iframe").boundingBox()).height > 3 * 420);
  await (await inLesson(page, "#b")).append("0");
  const { state } = await reportOf(page, 0.5);
  assert.equal((await heard(page, "SPLICE.getState")).length, 1);

  const later = await openPage(site, t, spliceHost(frame, JSON.stringify(state)));
  assert.equal((await (await inLesson(later, "#a")).append("0")).code, SOLVED);
  await reportOf(later, 1);
  assert.equal(await (await inLesson(later, "#b")).code(), SOLVED);
});

const TITLE = 'Lines & <b>"more"</b>';
let unpacked;

/** Downloads a package from the Share dialog, once, and unpacks it as a platform would. */
async function scormPackage(t) {
  if (unpacked) return unpacked;
  const context = await site.profile(t);
  const requests = [];
  context.on("request", (request) => requests.push(path.basename(request.url())));
  const app = await site.open(t, { context, link: { ...EXERCISE, id: TITLE, share: 1 } });
  await app.idle();
  const early = [...requests];
  const { name, bytes } = await app.download(() => app.click("share-scorm"));
  const files = new Map(Object.entries(unzipSync(bytes)).map(([file, contents]) => [file, Buffer.from(contents)]));
  const folder = site.folder("package");
  writeTree(folder.path, files);
  site.publish("scorm12.js", fs.readFileSync(path.join(root, "node_modules/scorm-again/dist/scorm12.min.js")));
  return (unpacked = { app, name, files, folder, early, late: requests.slice(early.length) });
}

/** A platform whose run-time starts from `cmi`. The package is two frames down, or in a window of its own. */
async function platform(t, { cmi = {}, context, popup = false } = {}) {
  const { folder } = await scormPackage(t);
  const player = site.publish("player.html", `<iframe src="${folder.url}index.html" width="760" height="480"></iframe>`).other;
  const html = `<!doctype html><title>Platform</title><script src="scorm12.js"></script><script>
    API = new Scorm12API({ logLevel: 5 });
    API.loadFromJSON(${JSON.stringify({ cmi: { ...cmi, core: { student_id: "s1", ...cmi.core } } })}, "");
    errors = [];
    const set = API.LMSSetValue;
    API.LMSSetValue = (name, value) => (set.call(API, name, value) === "true" ? "true" : (errors.push(name), "false"));
    API.on("LMSCommit", () => (committed = API.renderCMIToJSONObject().cmi));
    API.on("LMSFinish", () => (finished = true));
  </script>${popup ? "" : `<iframe src="${player}" width="800" height="520"></iframe>`}`;
  const page = await (context ?? (await site.profile(t))).newPage();
  await page.goto(site.publish("platform.html", html).other);
  const opened = popup && page.waitForEvent("popup");
  if (popup) await page.evaluate((address) => void open(address), player);
  const shown = popup ? await opened : page;
  const frame = await until(() => shown.frames().find((candidate) => candidate.url().includes("playground/index.html")));
  const leave = async () => {
    await frame.parentFrame().goto("about:blank");
    await until(() => page.evaluate(() => window.finished));
    assert.deepEqual(await page.evaluate(() => window.errors), []);
    const { core, suspend_data: data } = await page.evaluate(() => window.committed);
    assert.equal(core.exit, "suspend");
    return { core: { lesson_status: core.lesson_status, score: core.score }, suspend_data: data };
  };
  return { page, leave, app: await new Playground(shown, frame).ready() };
}

test("the package is made on demand, and its manifest lists all its files", async (t) => {
  const { app, name, files, early, late } = await scormPackage(t);
  assert.equal(name, "lines-b-more-b-scorm.zip");
  assert.deepEqual([early.filter((file) => /scorm|wasm\.js/.test(file)), late.includes("scorm.js")], [[], true]);
  const manifest = await app.page.evaluate((text) => {
    const xml = new DOMParser().parseFromString(text, "application/xml");
    const all = (tag, read) => [...xml.getElementsByTagName(tag)].map(read);
    return {
      errors: all("parsererror", (node) => node.textContent),
      titles: all("title", (node) => node.textContent),
      kinds: all("resource", (node) => node.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype")),
      files: all("file", (node) => node.getAttribute("href")),
    };
  }, String(files.get("imsmanifest.xml")));
  const listed = [...files.keys()].filter((file) => file !== "imsmanifest.xml");
  assert.deepEqual(manifest, { errors: [], titles: [TITLE, TITLE], kinds: ["sco"], files: listed });
});

test("the package reports its score, resumes on another device, and keeps a pass", async (t) => {
  const { folder } = await scormPackage(t);
  const context = await site.profile(t);
  const outside = [];
  context.on("request", (request) => request.url().startsWith(site.url) && outside.push(request.url()));
  const first = await platform(t, { context });
  await first.app.append("5");
  const begun = await first.leave();
  assert.deepEqual([begun.core.lesson_status, begun.core.score.raw, outside], ["incomplete", "0", []], folder.url);

  const second = await platform(t, { cmi: begun, popup: true });
  await second.app.stateWhere(({ code }) => code === `${EXERCISE.code}5`);
  await second.app.click("editor");
  await second.app.press("Control+End", "Backspace", "0");
  await until(() => second.page.evaluate(() => window.committed.core.lesson_status === "passed"));
  await second.app.append("0");
  const { core } = await second.leave();
  assert.deepEqual([core.lesson_status, core.score.raw], ["passed", "100"]);

  const classmate = await platform(t, { context, cmi: { core: { student_id: "s2" } } });
  assert.equal(await classmate.app.code(), EXERCISE.code);
});

test("work too long for the platform stays on the device, and the learner is told", async (t) => {
  const context = await site.profile(t);
  const code = `${SOLVED} # ${randomBytes(6000).toString("hex")}`;
  const first = await platform(t, { context });
  await first.app.call("load", { code, asEdit: true });
  await first.app.frame.parentFrame().getByText(/kept on this device only/).waitFor();
  const cmi = await first.leave();
  assert.deepEqual([cmi.core.lesson_status, cmi.suspend_data.length <= 4096], ["passed", true]);
  await (await platform(t, { context, cmi })).app.stateWhere((state) => state.code === code);
});

test("the package can be tried from a folder, and says that no score is reported", async (t) => {
  const page = await (await site.profile(t)).newPage();
  await page.goto(pathToFileURL(path.join((await scormPackage(t)).folder.path, "index.html")).href);
  assert.equal((await (await visitFrame(page)).append("0")).goalMet, true);
  assert.match(await page.getByRole("status").innerText(), /No learning platform/);
  assert.equal(await page.title(), TITLE);
});
