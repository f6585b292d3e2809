// An Embed manages one element's playground: its frame is started when it is near the viewport or called, closed when
// there are too many, and started again in the state that it had.
import { onCurrentSlide, scaleOf, slidesAround, watchDeck } from "../shared/deck.js";
import { Frame } from "../shared/frame.js";
import { asOffer, identify } from "../shared/work.js";
import { encodeKeys, linkKeys } from "./attributes.js";
import { Lesson } from "./lesson.js";
import { Printer } from "./printer.js";
import { View } from "./view.js";

/** @typedef {import("../shared/work.js").Work} Work */
/** @typedef {{code: string, options?: object, step: number, playing: boolean}} State */

const script = document.currentScript ?? document.querySelector('script[src*="embed.js"]');
const PLAYGROUND = new URL("index.html", /** @type {HTMLScriptElement} */ (script).src).href;

// Each frame holds a WebGL context, of which a phone's browser allows about eight, and tens of megabytes.
const MAX_FRAMES = 6;
// Calls to a frame that never starts must not hang, but a school's network can be very slow.
const START_TIMEOUT_MS = 120_000;

/** The embeds that have a frame, the one longest out of sight first. @type {Set<Embed>} */
const running = new Set();
const lesson = new Lesson();
const printer = new Printer(running);

export class Embed {
  /** Closes frames that are out of sight and not in use, until few enough are left. */
  static trim() {
    const open = [...running].filter((embed) => !embed.#closing);
    const idle = open.filter((embed) => embed.#isIdle());
    // Edited ones go last, since their undo history does not survive.
    idle.sort((a, b) => Number(a.#edited) - Number(b.#edited));
    for (const embed of idle.slice(0, Math.max(0, open.length - MAX_FRAMES))) embed.#suspend();
  }

  link = "";
  identity = identify("");
  /** @type {import("../shared/work_store.js").Place | undefined} */
  place;
  /** @type {Work | undefined} */
  work;
  /** A mistake of the lesson's author, to show in the playground. */
  authorError = "";
  /** Why the frame does not run. */
  failure = "";

  /** @type {Map<string, string>} */
  #keys = new Map();
  #near = false;
  /** @type {Frame | undefined} */
  #frame;
  #ready = false;
  #announced = false;
  #closing = false;
  #callsInProgress = 0;
  /** @type {Set<import("../shared/frame.js").Answer>} */
  #waitingForFrame = new Set();
  #watching = new AbortController();
  #scale = 1;
  #onSlide = true;
  #awaitsSlide = false;

  // What a new frame needs, besides the work, to carry on where the last one was closed.
  /** @type {State | undefined} */
  #saved;
  /** @type {object | undefined} */
  #loaded;
  #edited = false;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
    this.view = new View(element);
  }

  get editable() {
    return this.#keys.get("readonly") !== "1" && this.#keys.get("ui") !== "canvas";
  }
  get keeps() {
    return this.#keys.get("keep") !== "0";
  }
  get solved() {
    lesson.assignWork();
    return this.work?.solved ?? false;
  }
  get readyFrame() {
    return this.#ready ? this.#frame : undefined;
  }
  get frameSettings() {
    return { page: PLAYGROUND, link: this.link, sandbox: this.element.getAttribute("sandbox") };
  }

  /**
   * Follows the attributes and the text. A different link starts again, and keeps only the work on the same exercise.
   * @param {string} text
   */
  refresh(text) {
    this.view.setHeight(Number.parseFloat(this.element.getAttribute("height") ?? ""));
    const keys = linkKeys(this.element, text);
    const link = encodeKeys(keys);
    if (link !== this.link) {
      const identity = identify(link);
      if (identity.exercise !== this.identity.exercise) {
        this.place = this.#loaded = undefined;
        this.#setWork(undefined);
      }
      [this.link, this.#keys, this.identity, this.#saved] = [link, keys, identity, undefined];
      this.#edited = this.#announced = false;
      this.#stop();
      this.view.setPrintout({ code: keys.get("code") });
      printer.refresh(this);
    }
    lesson.add(this);
    if (this.#near || this.#waitingForFrame.size > 0) this.#start();
    if (this.#frame) this.#frame.element.title = this.element.title || "Turtle Playground";
  }

  disconnect() {
    this.#near = false;
    this.#stop();
    lesson.remove(this);
    // An element that is only being moved is back by then.
    queueMicrotask(() => this.element.isConnected || this.#refuseCalls("The playground was removed from the page."));
  }

  /** @param {boolean} near */
  setNear(near) {
    this.#near = near && this.element.isConnected;
    if (this.#near) this.#start();
    // In a fast scroll, the frames that were passed would hold up the one that was wanted.
    else if (!this.#ready && this.#isIdle()) this.#stop();
    else if (running.delete(this)) running.add(this);
  }

  /**
   * @param {string} name
   * @param {Record<string, unknown>} [args]
   */
  async call(name, args) {
    this.#callsInProgress++;
    try {
      const result = await (await this.#frameWhenReady()).call(name, args);
      if (name === "load") this.#saved = result;
      if (name === "load" && args?.asEdit !== true) this.#loaded = { ...args, options: result.options };
      return result;
    } finally {
      this.#callsInProgress--;
      Embed.trim();
    }
  }

  /**
   * Takes stored work. The newer is to be shown and the older offered, as a running frame decides for itself.
   * @param {Work} work
   * @param {"late"} [how]
   */
  adopt(work, how) {
    if (this.readyFrame) return this.readyFrame.tell("restore", { work, how });
    const [older, newer] = !this.work || work.time > this.work.time ? [this.work, work] : [work, this.work];
    const offered = older && how === "late" ? asOffer(older).earlier : [];
    this.#setWork({ ...newer, earlier: [...newer.earlier, ...offered] });
    // It may be restoring the former work just now.
    this.#frame?.tell("restore", { work, how });
  }

  /** @param {Work | undefined} work */
  #setWork(work) {
    const before = this.work;
    this.work = work;
    if ((work?.shown ?? "") !== (before?.shown ?? "")) printer.refresh(this);
    const solved = work?.solved ?? false;
    if (solved !== (before?.solved ?? false)) queueMicrotask(() => this.#dispatch("score", { solved }));
  }

  #isIdle() {
    return !this.#near && this.#callsInProgress === 0 && !this.view.focused;
  }

  #start() {
    if (this.#frame || !this.link) return;
    const keys = new Map(this.#keys);
    const slides = slidesAround(this.element) !== null;
    this.#awaitsSlide = slides && keys.get("autoplay") === "1" && (!this.#saved || this.#awaitsSlide);
    if (this.#saved || this.#awaitsSlide) keys.set("autoplay", "0");
    if (this.#awaitsSlide && !keys.has("step")) keys.set("step", "0");
    this.#scale = scaleOf(this.element);
    const owner = { activity: this.element.id || this.identity.exercise, slides, scale: this.#scale };
    const frame = new Frame({ ...this.frameSettings, link: encodeKeys(keys), owner }, (message) =>
      this.#onEvent(frame, message),
    );
    frame.element.title = this.element.title || "Turtle Playground";
    this.view.showFrame(frame.element);
    this.#frame = frame;
    running.add(this);
    watchDeck(this.element, () => this.#followDeck(), (this.#watching = new AbortController()).signal);
  }

  #stop() {
    this.#frame?.close();
    this.#frame = undefined;
    this.#watching.abort();
    this.#ready = this.#closing = false;
    this.failure = "";
    this.view.showText(this.#saved?.code ?? this.#keys.get("code") ?? "");
    if (running.delete(this)) printer.start();
  }

  async #suspend() {
    const frame = this.readyFrame;
    if (!frame) return this.#stop();
    this.#closing = true;
    const state = await frame.call("state").catch(() => undefined);
    if (frame !== this.#frame) return;
    this.#closing = false;
    if (!state || !this.#isIdle()) return;
    this.#saved = state;
    this.#stop();
  }

  #followDeck() {
    const frame = this.readyFrame;
    if (!frame) return;
    const [scale, onSlide] = [scaleOf(this.element), onCurrentSlide(this.element)];
    if (scale !== this.#scale) frame.tell("magnify", { scale });
    if (this.#onSlide && !onSlide) frame.element.contentWindow?.postMessage("slide:stop", "*");
    [this.#scale, this.#onSlide] = [scale, onSlide];
    if (!onSlide || !this.#awaitsSlide) return;
    this.#awaitsSlide = false;
    frame.call("play").catch(() => {});
  }

  /** @returns {Promise<Frame>} */
  async #frameWhenReady() {
    if (this.failure) throw new Error(this.failure);
    if (this.readyFrame) return this.readyFrame;
    /** @type {import("../shared/frame.js").Answer} */
    const answer = { resolve() {}, reject() {} };
    const started = new Promise((resolve, reject) => Object.assign(answer, { resolve, reject }));
    const giveUp = () => answer.reject(new Error(`The playground at ${PLAYGROUND} did not start.`));
    const timer = setTimeout(giveUp, START_TIMEOUT_MS);
    this.#waitingForFrame.add(answer);
    this.#start();
    return started.finally(() => {
      clearTimeout(timer);
      this.#waitingForFrame.delete(answer);
    });
  }

  /** @param {string} reason */
  #refuseCalls(reason) {
    for (const { reject } of this.#waitingForFrame) reject(new Error(reason));
  }

  /** @param {Frame} frame */
  async #restore(frame) {
    lesson.assignWork();
    const [work, saved] = [this.work, this.#saved];
    if (this.#loaded) await frame.call("load", this.#loaded);
    if (work) await frame.ask("restore", { work, how: saved || this.#loaded ? "resumed" : undefined });
    if (this.authorError) await frame.ask("warn", { message: this.authorError });
    if (saved) await frame.call("seek", { step: saved.step });
    if (saved?.playing) await frame.call("play");
  }

  /** @param {Frame} frame */
  async #onReady(frame) {
    this.#ready = false;
    // Whatever part of the restoring fails, a working frame is better than none.
    await this.#restore(frame).catch(() => {});
    if (frame !== this.#frame) return;
    this.#ready = true;
    this.#followDeck();
    printer.start(0);
    for (const { resolve } of this.#waitingForFrame) resolve(frame);
    if (!this.#announced) this.#dispatch("ready", { turtle: 1, event: "ready" });
    this.#announced = true;
  }

  /**
   * @param {Frame} frame
   * @param {{event: string} & Record<string, any>} message
   */
  #onEvent(frame, { event, state, work, news, edited, error, refused }) {
    if (event === "ready") {
      this.#onReady(frame);
    } else if (event === "work") {
      this.#setWork(work);
      if (news && this.#ready) lesson.keep(this, edited);
    } else if (event === "failed") {
      if (this.failure) return;
      this.failure = error;
      this.#refuseCalls(error);
      if (refused) {
        frame.element.hidden = true;
        this.view.showText(`${error}\n\n${this.#keys.get("code") ?? ""}`);
      }
      this.#dispatch("failed", { error });
    } else if (this.#ready || !this.#saved) {
      // Otherwise the page has received it already, from the frame before.
      if (event === "edit") [this.#saved, this.#edited] = [state, true];
      this.#dispatch(event, state);
    }
  }

  /**
   * @param {string} name
   * @param {unknown} detail
   */
  #dispatch(name, detail) {
    this.element.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));
  }
}
