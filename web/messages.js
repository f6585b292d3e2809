// The calls of an embedding page and the events sent to it. docs/links.md describes them.
import { embedded, messageOf, owner } from "./environment.js";

const VERSION = 1;

/**
 * @param {unknown} condition
 * @param {string} otherwise
 * @returns {asserts condition}
 */
function check(condition, otherwise) {
  if (!condition) throw new Error(otherwise);
}

/** @param {unknown} options */
function optionTexts(options) {
  check(typeof options === "object" && !Array.isArray(options), '"options" must be an object of keys and values.');
  return Object.entries(options ?? {}).flatMap(([key, value]) => {
    check(["string", "number", "boolean"].includes(typeof value), `The option "${key}" must be a string or a number.`);
    return [key, String(value)];
  });
}

/** @typedef {Record<string, (message: Record<string, any>) => unknown>} Calls */

export class Messages {
  /**
   * What only the frame's owner asks. These are no promise to other pages, and wait for no other call.
   * @type {Calls}
   */
  ownerCalls = {};
  /** The page has loaded a program that is not the learner's. @type {() => void} */
  onLoad = () => {};

  #engine;
  #loop;
  #failure = "";
  /** @type {() => void} */
  #open = () => {};
  /** Calls wait here for the playground to start, and for each other. @type {Promise<void>} */
  #queue = new Promise((resolve) => (this.#open = resolve));

  /**
   * Each returns its result, or nothing for the state.
   * @type {Record<string, (message: Record<string, any>) => Promise<Uint8Array> | void>}
   */
  #calls = {
    load: ({ format = "", code, bytes, options, asEdit = false }) => {
      check(typeof format === "string", '"format" must be the name of a language.');
      check((code === undefined) !== (bytes === undefined), 'Give either "code" or "bytes".');
      check(code === undefined || typeof code === "string", '"code" must be a string.');
      check(bytes === undefined || bytes instanceof Uint8Array, '"bytes" must be a Uint8Array.');
      const program = code ?? bytes;
      const limit = this.#engine.call("maxSourceBytes");
      check(program.length <= limit, `The program is larger than ${limit >> 20} MiB.`);
      const texts = options === undefined ? [] : optionTexts(options);
      const failure = this.#engine.call("load", asEdit === true, options != null, format, program, ...texts);
      check(!failure, failure);
      if (asEdit !== true) this.onLoad();
    },
    play: () => this.#engine.call("startPlaying"),
    pause: () => this.#engine.call("stopPlaying"),
    step: ({ by = 1 }) => {
      check(Number.isInteger(by), '"by" must be a whole number.');
      this.#engine.call("stepBy", by);
    },
    seek: ({ step }) => {
      check(step === "end" || (Number.isInteger(step) && step >= 0), '"step" must be a whole number from 0, or "end".');
      this.#engine.call("seek", step === "end" ? Infinity : step);
    },
    state: () => {},
    export: async ({ type = "bmp" }) => {
      /** @type {(Uint8Array | string)[]} */
      const outcome = [];
      this.#engine.host.exported = (file) => void outcome.push(file);
      await this.#settle();
      this.#engine.call("exportPicture", typeof type === "string" ? type : "");
      await this.#loop.workUntil(() => outcome.length > 0);
      const [file] = outcome;
      if (typeof file === "string") throw new Error(file);
      return file;
    },
  };

  /** @param {import("./main.js").Parts} parts */
  constructor({ engine, loop }) {
    this.#engine = engine;
    this.#loop = loop;
    window.addEventListener("message", ({ source, origin, data }) => {
      // A page that is not framed is its own parent, and hears its own answers.
      if (source !== parent || data?.turtle !== VERSION || "ok" in data || "event" in data) return;
      // A sandbox and a folder have no origin to name.
      const target = origin === "null" || origin.startsWith("file:") ? "*" : origin;
      if (owner && Object.hasOwn(this.ownerCalls, data.ownerCall)) {
        this.#answer(data.id, target, () => this.ownerCalls[data.ownerCall](data));
      } else {
        this.#queue = this.#queue.then(() => this.#answer(data.id, target, () => this.#perform(data)));
      }
    });
  }

  start() {
    parent.postMessage({ turtle: VERSION, event: "ready" }, "*");
    this.#open();
  }

  /** Every call is then answered with this. @param {string} cause */
  fail(cause) {
    this.#failure = cause;
    this.#open();
  }

  /** @param {string} event */
  tell(event) {
    if (!embedded) return;
    const state = this.#engine.call("state");
    parent.postMessage({ turtle: VERSION, event, state }, "*");
  }

  #settle() {
    return this.#loop.workUntil(() => this.#engine.call("settled"));
  }

  /** @param {Record<string, any>} message */
  async #perform(message) {
    check(!this.#failure, this.#failure);
    const known = typeof message.call === "string" && Object.hasOwn(this.#calls, message.call);
    check(known, `"call" must be one of ${Object.keys(this.#calls).join(", ")}.`);
    const bytes = await this.#calls[message.call](message);
    if (message.call !== "state") this.#loop.wake();
    await this.#settle();
    const result = bytes ?? this.#engine.call("state");
    this.#loop.onProgress();
    return result;
  }

  /**
   * @param {unknown} id
   * @param {string} origin
   * @param {() => unknown} perform
   */
  async #answer(id, origin, perform) {
    let answer;
    try {
      answer = { ok: true, result: await perform() };
    } catch (error) {
      answer = { ok: false, error: messageOf(error) };
    }
    parent.postMessage({ turtle: VERSION, id, ...answer }, origin);
  }
}
