// Defines <turtle-playground>, which puts the playground in a lesson. docs/embedding.md is its reference.
//
//   <script src="https://example.org/turtle/embed.js" defer></script>
//   <turtle-playground format="script">forward 100</turtle-playground>
//
// This is one classic script, not a module, so that a page on any origin can load it without CORS headers.
(() => {
  "use strict";
  const TAG = "turtle-playground";
  if (customElements.get(TAG)) return;

  const script = document.currentScript ?? document.querySelector('script[src*="embed.js"]');
  const PLAYGROUND = new URL("index.html", /** @type {HTMLScriptElement} */ (script).src);

  const PROGRAM_KEYS = ["code", "z", "src", "example"];
  const FLAG_KEYS = ["autoplay", "readonly"];
  const LINK_KEYS = [...PROGRAM_KEYS, ...FLAG_KEYS, "format", "step", "speed", "ui", "theme", "goal", "goalz"];

  // Each frame holds a WebGL context, of which a phone's browser allows about eight, and tens of megabytes.
  const MAX_FRAMES = 6;
  // Far enough that a frame is usually ready by the time it is scrolled to.
  const START_DISTANCE = "400px";
  // Calls to a frame that never starts must not hang, but a school's network can be very slow.
  const START_TIMEOUT_MS = 120_000;

  const STYLE = `
    :host { display: block; position: relative; box-sizing: border-box; height: 420px; margin: 1em 0;
            border: 1px solid #8884; border-radius: 10px; overflow: hidden; }
    /* The panes are stacked on a phone. */
    @media (max-width: 620px) { :host(:not([ui="canvas"])) { height: 560px; } }
    :host([hidden]) { display: none; }
    iframe, pre { position: absolute; inset: 0; box-sizing: border-box; width: 100%; height: 100%; border: 0; }
    pre { margin: 0; padding: 16px; overflow: hidden; white-space: pre-wrap; font: 14px/1.5 ui-monospace, monospace; }`;

  /** @typedef {{format: string, code: string, options?: object, step: number, playing: boolean}} State */
  /** @typedef {{resolve: (result: any) => void, reject: (error: Error) => void}} Answer */

  /**
   * Removes the blank lines around a program, and the indentation that all its lines share.
   * @param {string} text
   */
  function dedent(text) {
    const lines = text.split(/\r\n?|\n/).map((line) => (line.trim() ? line : ""));
    let shared = Infinity;
    for (const line of lines) if (line) shared = Math.min(shared, line.length - line.trimStart().length);
    const unindented = lines.map((line) => line.slice(shared)).join("\n");
    return unindented.replace(/^\n+/, "").trimEnd();
  }

  /** One running playground: an iframe, and the messages that pass through it. */
  class Frame {
    element = document.createElement("iframe");
    /** @type {Map<number, Answer>} */
    #unanswered = new Map();
    #lastId = 0;
    #listening = new AbortController();

    /** @param {(name: string, detail: any) => void} onEvent */
    constructor(onEvent) {
      const receive = (/** @type {MessageEvent} */ { source, data }) => {
        if (!source || source !== this.element.contentWindow || data?.turtle !== 1) return;
        if (data.event) return onEvent(data.event, data.state ?? data);
        const answer = this.#unanswered.get(data.id);
        this.#unanswered.delete(data.id);
        if (data.ok) answer?.resolve(data.result);
        else answer?.reject(new Error(data.error));
      };
      addEventListener("message", receive, { signal: this.#listening.signal });
    }

    /**
     * @param {string} call
     * @param {object} [args]
     * @returns {Promise<any>}
     */
    call(call, args) {
      return new Promise((resolve, reject) => {
        const target = this.element.contentWindow;
        if (!target) throw new Error("The playground was closed before it answered.");
        const id = ++this.#lastId;
        // A sandboxed frame has no origin to name.
        target.postMessage({ ...args, turtle: 1, id, call }, "*");
        this.#unanswered.set(id, { resolve, reject });
      });
    }

    close() {
      this.#listening.abort();
      this.element.remove();
      for (const { reject } of this.#unanswered.values()) {
        reject(new Error("The playground was closed before it answered."));
      }
    }
  }

  class TurtlePlayground extends HTMLElement {
    /** The elements that have a frame, the one longest out of sight first. @type {Set<TurtlePlayground>} */
    static #running = new Set();
    static #viewport = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries) {
          /** @type {TurtlePlayground} */ (target).#setNear(isIntersecting);
        }
        TurtlePlayground.#trim();
      },
      { rootMargin: START_DISTANCE },
    );

    /** Closes frames that are out of sight and not in use, until few enough are left. */
    static #trim() {
      const open = [...TurtlePlayground.#running].filter((element) => !element.#closing);
      const idle = open.filter((element) => element.#isIdle());
      // Edited ones go last, since their undo history does not survive.
      idle.sort((a, b) => Number(a.#edited) - Number(b.#edited));
      for (const element of idle.slice(0, Math.max(0, open.length - MAX_FRAMES))) element.#suspend();
    }

    #shadow = this.attachShadow({ mode: "open" });
    #placeholder = document.createElement("pre");
    #size = document.createElement("style");
    #changes = new MutationObserver(() => this.#refresh());
    #link = "";
    #near = false;
    /** @type {Frame | undefined} */
    #frame;
    #ready = false;
    #announced = false;
    #closing = false;
    #callsInProgress = 0;
    /** @type {Set<Answer>} */
    #waitingForFrame = new Set();

    // What a new frame needs to carry on where the last one was closed.
    /** @type {State | undefined} */
    #saved;
    /** @type {object | undefined} */
    #loaded;
    #edited = false;

    constructor() {
      super();
      const style = document.createElement("style");
      style.textContent = STYLE;
      // Without this stop, the Tab key would pass over every playground that has not started.
      this.#placeholder.tabIndex = 0;
      this.#shadow.append(style, this.#size, this.#placeholder);
    }

    connectedCallback() {
      if (document.readyState === "loading") {
        // The parser may not have reached the end of the program yet.
        document.addEventListener("DOMContentLoaded", () => this.connectedCallback(), { once: true });
      } else if (this.isConnected) {
        this.#changes.observe(this, { attributes: true, characterData: true, childList: true, subtree: true });
        TurtlePlayground.#viewport.observe(this);
        this.#refresh();
      }
    }

    disconnectedCallback() {
      this.#changes.disconnect();
      TurtlePlayground.#viewport.unobserve(this);
      this.#near = false;
      this.#stop();
      // An element that is only being moved is back by then.
      queueMicrotask(() => {
        if (this.isConnected) return;
        for (const { reject } of this.#waitingForFrame) reject(new Error("The playground was removed from the page."));
      });
    }

    /** @param {{format?: string, code?: string, bytes?: Uint8Array, options?: object}} program */
    load(program) {
      return this.call("load", program);
    }
    play() {
      return this.call("play");
    }
    pause() {
      return this.call("pause");
    }
    step(by = 1) {
      return this.call("step", { by });
    }
    /** @param {number | "end"} step */
    seek(step) {
      return this.call("seek", { step });
    }
    state() {
      return this.call("state");
    }
    /** @param {"bmp" | "png" | "svg" | "gif"} type */
    export(type) {
      return this.call("export", { type });
    }

    /**
     * Makes any call of the message interface, first starting the frame if need be.
     * @param {string} name
     * @param {object} [args]
     */
    async call(name, args) {
      if (!this.isConnected) throw new Error("Add the playground to the page before calling it.");
      if (this.#changes.takeRecords().length > 0) this.#refresh();
      this.#callsInProgress++;
      try {
        const result = await (await this.#readyFrame()).call(name, args);
        if (name === "load") [this.#loaded, this.#saved] = [args, result];
        return result;
      } finally {
        this.#callsInProgress--;
        TurtlePlayground.#trim();
      }
    }

    #linkKeys() {
      const keys = new Map([["ui", "player"]]);
      for (const { name, value } of this.attributes) {
        if (FLAG_KEYS.includes(name)) keys.set(name, value === "0" || value === "false" ? "0" : "1");
        else if (name === "goal" || name === "code") keys.set(name, dedent(value));
        else if (name === "src") keys.set(name, absolute(value));
        else if (LINK_KEYS.includes(name) || name.startsWith("set.")) keys.set(name, value);
      }
      if (!PROGRAM_KEYS.some((key) => keys.has(key))) keys.set("code", dedent(this.textContent ?? ""));
      return keys;
    }

    /** Follows the attributes and the text. A different link starts afresh. */
    #refresh() {
      const height = Number.parseFloat(this.getAttribute("height") ?? "");
      this.#size.textContent = height > 0 ? `:host([height]) { height: ${height}px; }` : "";
      const keys = this.#linkKeys();
      const link = encodeKeys(keys);
      if (link !== this.#link) {
        this.#stop();
        this.#link = link;
        this.#saved = this.#loaded = undefined;
        this.#edited = this.#announced = false;
        this.#placeholder.textContent = keys.get("code") ?? "";
      }
      if (this.#near || this.#waitingForFrame.size > 0) this.#start();
      if (this.#frame) this.#frame.element.title = this.#frameTitle();
    }

    #frameTitle() {
      return this.title || "Turtle Playground";
    }

    /** @param {boolean} near */
    #setNear(near) {
      this.#near = near && this.isConnected;
      if (this.#near) this.#start();
      // In a fast scroll, the frames that were passed would hold up the one that was wanted.
      else if (!this.#ready && this.#isIdle()) this.#stop();
      else if (TurtlePlayground.#running.delete(this)) TurtlePlayground.#running.add(this);
    }

    #isIdle() {
      return !this.#near && this.#callsInProgress === 0 && !this.#shadow.activeElement;
    }

    #start() {
      if (this.#frame || !this.#link) return;
      const frame = new Frame((name, detail) => this.#onEvent(frame, name, detail));
      const keys = this.#linkKeys();
      if (this.#saved) keys.set("autoplay", "0");
      const sandbox = this.getAttribute("sandbox");
      if (sandbox !== null) frame.element.setAttribute("sandbox", sandbox);
      frame.element.title = this.#frameTitle();
      frame.element.allow = "clipboard-write";
      frame.element.src = `${PLAYGROUND}#${encodeKeys(keys)}`;

      const hadFocus = this.#shadow.activeElement === this.#placeholder;
      this.#shadow.append(frame.element);
      if (hadFocus) frame.element.focus();
      this.#placeholder.hidden = true;
      this.#frame = frame;
      TurtlePlayground.#running.add(this);
    }

    #stop() {
      this.#frame?.close();
      this.#frame = undefined;
      this.#ready = this.#closing = this.#placeholder.hidden = false;
      if (this.#saved) this.#placeholder.textContent = this.#saved.code;
      TurtlePlayground.#running.delete(this);
    }

    async #suspend() {
      const frame = this.#frame;
      if (!frame || !this.#ready) return this.#stop();
      this.#closing = true;
      const state = await frame.call("state").catch(() => undefined);
      if (frame !== this.#frame) return;
      this.#closing = false;
      if (!state || !this.#isIdle()) return;
      this.#saved = state;
      this.#stop();
    }

    /** @returns {Promise<Frame>} */
    async #readyFrame() {
      if (this.#frame && this.#ready) return this.#frame;
      /** @type {Answer} */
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

    /** @param {Frame} frame */
    async #restore(frame) {
      if (!this.#saved) return;
      const { format, code, options, step, playing } = this.#saved;
      const fresh = await (this.#loaded ? frame.call("load", this.#loaded) : frame.call("state"));
      if (JSON.stringify([fresh.format, fresh.code, fresh.options]) !== JSON.stringify([format, code, options])) {
        await frame.call("load", { format, code, options, asEdit: true });
      }
      await frame.call("seek", { step });
      if (playing) await frame.call("play");
    }

    /**
     * @param {Frame} frame
     * @param {string} name
     * @param {any} detail
     */
    async #onEvent(frame, name, detail) {
      if (name === "ready") {
        this.#ready = false;
        // Whatever part of the restoring fails, a working frame is better than none.
        await this.#restore(frame).catch(() => {});
        if (frame !== this.#frame) return;
        this.#ready = true;
        for (const { resolve } of this.#waitingForFrame) resolve(frame);
        if (this.#announced) return;
        this.#announced = true;
      } else if (!this.#ready && this.#saved) {
        return; // The page has heard these already, from the frame before.
      } else if (name === "edit") {
        this.#saved = detail;
        this.#edited = true;
      }
      this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));
    }
  }

  /**
   * An address as the lesson means it, since the frame would read it against its own.
   * @param {string} address
   */
  function absolute(address) {
    try {
      return new URL(address, document.baseURI).href;
    } catch {
      return address; // The playground says what is wrong with it.
    }
  }

  /**
   * URLSearchParams mends broken surrogate pairs, where encodeURIComponent throws, but writes a space as "+".
   * @param {Map<string, string>} keys
   */
  function encodeKeys(keys) {
    return String(new URLSearchParams([...keys])).replaceAll("+", "%20");
  }

  customElements.define(TAG, TurtlePlayground);
})();
