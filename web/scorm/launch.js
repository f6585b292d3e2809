// This is the script of the page that a learning platform opens. It runs the exercise, and reports the work and score.
import { Frame } from "../shared/frame.js";
import { identify } from "../shared/work.js";
import { chooseWork, pathOf, storedRecords, storeWork } from "../shared/work_store.js";
import { Platform } from "./platform.js";

const COMMIT_PAUSE_MS = 1500;

const link = document.body.dataset.link ?? "";
const status = /** @type {HTMLElement} */ (document.getElementById("status"));
let platform = Platform.connect();
let commitTimer = 0;

// The device is used only for what the platform cannot hold, and then by learner, since a school's are shared.
const site = { page: `${pathOf(location)} ${platform?.learner ?? ""}`, query: "", id: "", twin: 0, position: 0 };
const place = { ...site, ...identify(link) };

function commit() {
  if (platform?.commit() !== false) return;
  status.textContent = "The learning platform did not save your latest work and score.";
}

/** @param {import("../shared/work.js").Work} work */
function keep(work) {
  const passedBefore = platform?.passed;
  const held = platform?.record(work);
  const failure = held ? undefined : storeWork(place, work);
  if (failure || platform) {
    const overflow = "Your program is too long for the learning platform to keep. It is kept on this device only.";
    status.textContent = held ? "" : (failure ?? overflow);
  }
  clearTimeout(commitTimer);
  commitTimer = window.setTimeout(commit, platform?.passed === passedBefore ? COMMIT_PAUSE_MS : 0);
}

function latestWork() {
  const found = [platform?.storedWork(), chooseWork(storedRecords(place.page), place)].flatMap((work) => work ?? []);
  return found.sort((a, b) => b.time - a.time)[0];
}

const page = new URL("playground/index.html", location.href).href;
const frame = new Frame({ page, link }, ({ event, work, news }) => {
  if (event === "ready") frame.tell("restore", { work: latestWork() });
  if (event === "work" && news) keep(work);
});
frame.element.title = document.title;
document.body.append(frame.element);

if (!platform) status.textContent = "No learning platform was found, so your score is not reported.";
document.addEventListener("visibilitychange", () => document.hidden && commit());
addEventListener("pagehide", () => {
  platform?.finish();
  platform = undefined;
});
// A session that has finished cannot be resumed.
window.addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
