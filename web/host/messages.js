// Messages answers the postMessage calls of an embedding page, and sends it events. docs/links.md describes them.
import { embedded, messageOf, owner } from "../page/environment.js";

const VERSION = 1;

/**
 * @param {unknown} condition
 * @param {string} otherwise
 * @returns {asserts condition}
 */
function check(condition, otherwise) {
  if (!condition) throw new Error(otherwise);
}

/** @param {{}} options */
function optionList(options) {
  check(typeof options === "object" && !Array.isArray(options), '"options" must be an object of keys and values.');
  return Object.entries(options).map(([key, value]) => {
    check(["string", "number", "boolean"].includes(typeof value), `The option "${key}" must be a string or a number.`);
    return { key, value: String(value) };
  });
}

/** @typedef {Record<string, (message: Record<string, any>) => unknown>} Calls */

export class Messages {
  /**
   * The calls that only the frame's owner may make. They are not public, and wait for no other call.
   * @type {Calls}
   */
  ownerCalls = {};
  /** The page has loaded a program that is not the learner's. @type {() => void} */
  onLoad = () => {};
  /** @type {import("../bridge/contract.js").Imports["exported"]} */
  onExported = () => {};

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
      const list = options == null ? undefined : optionList(options);
      const failure = this.#engine.call("load", format, program, list, asEdit === true);
      if (failure) throw new Error(failure);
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
      this.onExported = (file, error) => outcome.push(file ?? error);
      await this.#settle();
      this.#engine.call("exportPicture", typeof type === "string" ? type : "");
      await this.#loop.workUntil(() => outcome.length > 0);
      const [file] = outcome;
      if (typeof file === "string") throw new Error(file);
      return file;
    },
  };

  /** @param {import("../page/parts.js").Parts} parts */
  constructor({ engine, loop }) {
    this.#engine = engine;
    this.#loop = loop;
    window.addEventListener("message", ({ source, origin, data }) => {
      // A page that is not framed is its own parent, and receives its own answers.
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

  /** @param {import("../bridge/contract.js").EventName} event */
  sendEvent(event) {
    if (embedded) parent.postMessage({ turtle: VERSION, event, state: this.#state() }, "*");
  }

  #state() {
    const state = this.#engine.call("state");
    return { ...state, options: Object.fromEntries(state.options.map(({ key, value }) => [key, value])) };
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
    const result = bytes ?? this.#state();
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
