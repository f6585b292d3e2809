// KeptWork is the frame's side of keeping a learner's work. A plain iframe stores the work itself; an element or a
// SCORM package is told of each change and stores it. In both cases the parent may also be a SPLICE host.
import { embedded, owner } from "../page/environment.js";
import { SpliceHost } from "../shared/splice.js";
import { asOffer, identify, readWork, VERSION } from "../shared/work.js";
import { chooseWork, keyOf, pathOf, storedRecords, storeWork, watchStore } from "../shared/work_store.js";

/** @typedef {import("../shared/work.js").Work} Work */

/**
 * All that a frame may know of the page around it.
 * @returns {import("../shared/work_store.js").Site}
 */
function siteInParent() {
  const page = new URL(document.referrer || "about:blank");
  const position = Array.from({ length: parent.length }, (_, index) => parent[index]).indexOf(window);
  // Platforms add an `id` of their own to the query.
  const id = new URLSearchParams(location.hash.slice(1)).get("id") ?? "";
  return { page: page.origin + pathOf(page), query: page.search, id, twin: position, position, frames: parent.length };
}

export class KeptWork {
  #parts;
  #host = new SpliceHost((state) => this.restore(state, "late"), owner?.activity);
  #identity = identify("");
  #editable = false;
  /** Where a plain iframe stores it. @type {import("../shared/work_store.js").Place | undefined} */
  #place;
  /** @type {Work | undefined} */
  #work;
  /** Who put the program on screen. @type {"link" | "learner" | "page"} */
  #author = "link";
  #warned = false;
  /** Whether the work's `solved` is still the stored one, and not this frame's verdict. */
  #awaitsVerdict = false;

  /** @param {import("../page/parts.js").Parts} parts */
  constructor(parts) {
    this.#parts = parts;
    watchStore(() => {
      const place = this.#place;
      const stored = place && storedRecords(place.page).find((record) => keyOf(record.place) === keyOf(place));
      if (stored && stored.work.time > (this.#work?.time ?? 0)) this.restore(stored.work);
    });
  }

  /**
   * Call when a link has been opened.
   * @param {string} address
   * @param {import("../bridge/contract.js").LinkSummary} link
   */
  opened(address, { editable, keep }) {
    if (!embedded) return;
    const { search, hash } = new URL(address);
    const identity = identify(`${search}&${hash.slice(1)}`);
    const place = !owner && editable && keep ? { ...siteInParent(), ...identity } : undefined;
    const sameExercise = identity.exercise === this.#identity.exercise && place?.id === this.#place?.id;
    const carried = sameExercise ? this.#work : undefined;
    this.#host.flush();
    [this.#identity, this.#editable, this.#place, this.#work] = [identity, editable, place, undefined];
    this.#author = "link";
    this.restore(carried ?? (place && chooseWork(storedRecords(place.page), place)));
    if (editable && !carried) this.#host.askForState();
  }

  /**
   * The newer work is shown and the older is offered, but nothing replaces a program that the page has loaded.
   * @param {unknown} stored
   * @param {"late" | "resumed"} [how] from a host, maybe after the learner has begun; or from a frame that was closed
   */
  restore(stored, how) {
    let work = readWork(stored);
    if (!work || !(this.#editable || how === "resumed")) return;
    if (work.exercise !== this.#identity.exercise) work = asOffer(work);
    const time = this.#work?.time ?? 0;
    const replaceable = this.#author === "link" || (this.#author === "learner" && how !== "late");
    const replaces = work.time > 0 && (how === "resumed" || (work.time > time && replaceable));
    const displaced = replaces && how === "late" && this.#work?.shown ? [this.#work.shown] : [];
    const { engine, loop } = this.#parts;
    engine.call("restoreWork", { ...work, earlier: [...work.earlier, ...displaced] }, replaces, how === "resumed");
    this.#update(replaces ? work.time : time, replaces ? work.solved : this.#work?.solved);
    this.#awaitsVerdict ||= replaces;
    // It has been stored and reported where it came from.
    if (replaces && how !== "resumed") this.#author = "link";
    loop.wake();
  }

  /** The embedding page has loaded a program. It is stored only once the learner edits it. */
  pageLoaded() {
    if (!embedded) return;
    this.#author = "page";
    this.#update(Date.now());
  }

  /**
   * Call whenever the program may have changed.
   * @param {boolean} verdictChanged
   */
  follow(verdictChanged) {
    if (!embedded) return;
    const edited = this.#parts.engine.call("takeWorkChange");
    const verdictCame = this.#awaitsVerdict && this.#parts.engine.call("settled");
    if (verdictCame) this.#awaitsVerdict = false;
    if (!edited && !verdictChanged && !verdictCame) return;
    if (edited) this.#author = "learner";
    const time = this.#work?.time ?? 0;
    const news = this.#editable && this.#author !== "link" && (edited || verdictChanged);
    const work = this.#update(edited ? Math.max(Date.now(), time + 1) : time, undefined, news);
    if (news) this.#host.report({ score: Number(work.solved), state: work });
    const failure = news && this.#place && this.#author === "learner" ? storeWork(this.#place, work) : undefined;
    if (failure && !this.#warned && !this.#host.answered) {
      this.#warned = true;
      queueMicrotask(() => this.#parts.loop.act(() => this.#parts.engine.call("showError", failure)));
    }
  }

  /**
   * @param {number} time
   * @param {boolean} [solved] if the verdict is still to come
   * @param {boolean} [news] whether it is worth a report
   */
  #update(time, solved = this.#parts.engine.call("goalMet"), news = false) {
    const programs = this.#parts.engine.call("lessonWork");
    /** @type {Work} */
    const work = { version: VERSION, exercise: this.#identity.exercise, time, ...programs, solved };
    const edited = news && this.#author === "learner";
    if (owner) parent.postMessage({ turtle: 1, event: "work", work, news, edited }, "*");
    return (this.#work = work);
  }
}
