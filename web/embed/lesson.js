// A Lesson is all the embeds of one page. It assigns stored work to them and, if the page is itself in a learning
// platform's frame, reports one state, score and height for them all.
import { askForHeight, SpliceHost } from "../shared/splice.js";
import { readStored, VERSION } from "../shared/work.js";
import { chooseWork, keyOf, pathOf, readRecord, storedRecords, storeWork, watchStore } from "../shared/work_store.js";

/** @typedef {import("./embed.js").Embed} Embed */
/** @typedef {import("../shared/work_store.js").Place} Place */

const isDeck = () => document.querySelector(".reveal .slides") !== null;

/** Some sites keep the page's name in the fragment. A deck keeps only the slide there. */
const queryOfPage = () => location.search + (/^#!?\//.test(location.hash) && !isDeck() ? location.hash : "");

/** A platform knows which page it is asking about, and may serve it from a new address each time. */
const forHost = (/** @type {Place} */ place) => ({ ...place, page: "", query: "" });

function reportHeight() {
  let last = { width: 0, frame: 0, content: 0 };
  new ResizeObserver(() => {
    const content = Math.max(document.documentElement.getBoundingClientRect().height, document.body.scrollHeight);
    // A page that is sized by its frame grows with each answer, and would never stop asking.
    const isEcho = innerWidth === last.width && innerHeight !== last.frame && content > innerHeight;
    if (content !== last.content && !isEcho) askForHeight(content);
    last = { width: innerWidth, frame: innerHeight, content };
  }).observe(document.body);
}

export class Lesson {
  /** @type {Set<Embed>} */
  #embeds = new Set();
  #timer = 0;
  /** @type {SpliceHost | undefined} */
  #host;
  /** By key, with those of embeds that are not on the page just now. @type {Map<string, {place: Place, work: any}>} */
  #hostRecords = new Map();
  #warned = false;

  constructor() {
    watchStore(() => {
      const stored = new Map(storedRecords(pathOf(location)).map(({ place, work }) => [keyOf(place), work]));
      for (const embed of this.#embeds) {
        const work = embed.keeps && embed.place && stored.get(keyOf(embed.place));
        if (work && work.time > (embed.work?.time ?? 0)) embed.adopt(work);
      }
    });
  }

  /** It is new on the page, or has become another exercise. @param {Embed} embed */
  add(embed) {
    this.#embeds.add(embed);
    // Work is assigned once its neighbours have arrived too.
    this.#timer ||= window.setTimeout(() => this.assignWork());
  }

  /** @param {Embed} embed */
  remove(embed) {
    this.#embeds.delete(embed);
  }

  /** Gives each new embed its place, and the work that belongs there. */
  assignWork() {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = 0;
    const editable = this.#editable();
    const added = editable.filter((embed) => !embed.place);
    const taken = new Set(editable.flatMap(({ place }) => (place ? [keyOf(place)] : [])));
    for (const embed of added) {
      const site = { page: pathOf(location), query: queryOfPage(), id: embed.element.id };
      embed.place = { ...site, twin: 0, position: editable.indexOf(embed), ...embed.identity };
      while (taken.has(keyOf(embed.place))) embed.place.twin++;
      taken.add(keyOf(embed.place));
    }
    const withoutWork = added.filter((embed) => embed.keeps && !embed.work);
    if (withoutWork.length > 0) this.#give(storedRecords(pathOf(location)), withoutWork, (place) => place);
    this.#give([...this.#hostRecords.values()], added, forHost, "late");
    if (parent !== window && !this.#host) this.#connectToHost();
  }

  /**
   * @param {Embed} embed has new work
   * @param {boolean} edited by the learner, and not by the page
   */
  keep(embed, edited) {
    if (!embed.place || !embed.work) return;
    const failure = edited && embed.keeps ? storeWork(embed.place, embed.work) : undefined;
    if (failure && !this.#warned && !this.#host?.answered) {
      this.#warned = true;
      embed.readyFrame?.tell("warn", { message: failure });
    }
    if (!this.#host) return;
    const editable = this.#editable();
    for (const { place, work } of editable) {
      if (place && work) this.#hostRecords.set(keyOf(forHost(place)), { place: forHost(place), work });
    }
    const exercises = editable.filter(({ identity }) => identity.goal);
    const records = [...this.#hostRecords.values()].map((record) => ({ version: VERSION, ...record }));
    const score = exercises.filter(({ solved }) => solved).length / Math.max(1, exercises.length);
    this.#host.report({ score, state: { version: VERSION, records } });
  }

  /** In the order of the page. */
  #editable() {
    const follows = (/** @type {Embed} */ a, /** @type {Embed} */ b) =>
      a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
    return [...this.#embeds].filter((embed) => embed.editable).sort(follows);
  }

  /**
   * @param {import("../shared/work_store.js").WorkRecord[]} records
   * @param {Embed[]} embeds
   * @param {(place: Place) => Place} asRecorded
   * @param {"late"} [how]
   */
  #give(records, embeds, asRecorded, how) {
    const places = new Map(this.#editable().flatMap((embed) => (embed.place ? [[embed, asRecorded(embed.place)]] : [])));
    for (const embed of embeds) {
      const place = places.get(embed);
      const work = place && chooseWork(records, place, [...places.values()]);
      if (work) embed.adopt(work, how);
    }
  }

  #connectToHost() {
    this.#host = new SpliceHost((state) => {
      const stored = readStored(state)?.records;
      const records = Array.isArray(stored) ? stored.flatMap(readRecord) : [];
      for (const record of records) {
        if (!this.#hostRecords.has(keyOf(record.place))) this.#hostRecords.set(keyOf(record.place), record);
      }
      this.#give(records, this.#editable(), forHost, "late");
    });
    this.#host.askForState();
    if (!isDeck()) reportHeight();
  }
}
