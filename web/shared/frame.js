// A Frame is one running playground: an iframe, and the messages that pass through it. Whoever makes it (an element or
// a SCORM launch page) is its owner.
import { blocksDownloads } from "./sandbox.js";

// Browsers refuse addresses of a megabyte or two, and are slow with them well before.
const LONGEST_ADDRESS = 200_000;
const CLOSED = "The playground was closed before it answered.";

/** @typedef {{resolve: (result: any) => void, reject: (error: Error) => void}} Answer */
/**
 * What the owner tells its frame, through the frame's name.
 * @typedef {object} Owner
 * @property {string} [activity] its name for a SPLICE host
 * @property {boolean} [downloadsBlocked]
 * @property {boolean} [slides]
 * @property {number} [scale]
 */
/**
 * @typedef {object} FrameSettings
 * @property {string} page the playground's address
 * @property {string} link keys, as in a fragment
 * @property {string | null} [sandbox]
 * @property {Owner} [owner]
 */

export class Frame {
  element = document.createElement("iframe");
  /** @type {Map<number, Answer>} */
  #unanswered = new Map();
  #lastId = 0;
  #listening = new AbortController();

  /**
   * @param {FrameSettings} settings
   * @param {(message: {event: string} & Record<string, any>) => void} onEvent
   */
  constructor({ page, link, sandbox = null, owner }, onEvent) {
    const tooLong = link.length > LONGEST_ADDRESS;
    const receive = async (/** @type {MessageEvent} */ { source, data }) => {
      if (!source || source !== this.element.contentWindow || data?.turtle !== 1) return;
      if (data.event === "ready" && tooLong) await this.ask("open", { link }).catch(() => {});
      if (data.event) return onEvent(data);
      const answer = this.#unanswered.get(data.id);
      this.#unanswered.delete(data.id);
      if (data.ok) answer?.resolve(data.result);
      else answer?.reject(new Error(data.error));
    };
    // A frame that the page's own policy refuses cannot say so itself.
    const refused = (/** @type {SecurityPolicyViolationEvent} */ { disposition, effectiveDirective, blockedURI }) => {
      if (disposition !== "enforce" || effectiveDirective !== "frame-src" || !page.startsWith(blockedURI)) return;
      const error = `This page's Content-Security-Policy must allow ${new URL(page).origin} in frame-src.`;
      onEvent({ event: "failed", error, refused: true });
    };
    addEventListener("message", receive, { signal: this.#listening.signal });
    document.addEventListener("securitypolicyviolation", refused, { signal: this.#listening.signal });

    if (sandbox !== null) this.element.setAttribute("sandbox", sandbox);
    this.element.name = JSON.stringify({ turtleOwner: { ...owner, downloadsBlocked: blocksDownloads(sandbox) } });
    this.element.allow = "clipboard-write";
    const looks = link.split("&").filter((pair) => /^(ui|theme)=/.test(pair));
    this.element.src = `${page}#${tooLong ? [...looks, "readonly=1", "code="].join("&") : link}`;
  }

  /**
   * A call of the message interface.
   * @param {string} call
   * @param {object} [args]
   */
  call(call, args) {
    return this.#send({ ...args, call, ownerCall: undefined });
  }

  /**
   * One of the `ownerCalls` in main.js.
   * @param {"open" | "restore" | "printout" | "warn" | "magnify"} ownerCall
   * @param {object} args
   */
  ask(ownerCall, args) {
    return this.#send({ ...args, ownerCall });
  }

  /**
   * Like ask(), but ignores the answer and any failure.
   * @param {Parameters<Frame["ask"]>} call
   */
  tell(...call) {
    this.ask(...call).catch(() => {});
  }

  close() {
    this.#listening.abort();
    this.element.remove();
    for (const { reject } of this.#unanswered.values()) reject(new Error(CLOSED));
  }

  /**
   * @param {object} message
   * @returns {Promise<any>}
   */
  #send(message) {
    return new Promise((resolve, reject) => {
      const target = this.element.contentWindow;
      if (!target) throw new Error(CLOSED);
      const id = ++this.#lastId;
      // A sandboxed frame has no origin to name.
      target.postMessage({ ...message, turtle: 1, id }, "*");
      this.#unanswered.set(id, { resolve, reject });
    });
  }
}
