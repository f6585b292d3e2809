// A Platform is one learner's session with a SCORM 1.2 platform: the score, and the work that is resumed.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";

import { readWork } from "../shared/work.js";

/** @typedef {import("../shared/work.js").Work} Work */
/** @typedef {Record<string, (...texts: string[]) => unknown>} Api */

const LONGEST_SUSPEND_DATA = 4096;

/**
 * @param {Window | null | undefined} start
 * @returns {Api | undefined}
 */
function findApiAbove(start) {
  for (let holder = start; holder; holder = holder.parent === holder ? null : holder.parent) {
    try {
      const api = /** @type {Window & {API?: Api}} */ (holder).API;
      if (api) return api;
    } catch {
      // A window of another origin. One above it may be ours again.
    }
  }
  return undefined;
}

/** @param {Work} work */
function pack(work) {
  const bytes = deflateSync(strToU8(JSON.stringify(work)), { level: 9 });
  return btoa(strFromU8(bytes, true));
}

export class Platform {
  #api;
  #began = Date.now();

  /** None if there is no platform, or it refuses. */
  static connect() {
    const api = findApiAbove(window) ?? findApiAbove(top?.opener);
    return api && String(api.LMSInitialize("")) === "true" ? new Platform(api) : undefined;
  }

  /** @param {Api} api */
  constructor(api) {
    this.#api = api;
    this.learner = this.#get("cmi.core.student_id");
    this.passed = this.#get("cmi.core.lesson_status") === "passed";
    this.#set("cmi.core.exit", "suspend");
    if (!this.passed) this.#set("cmi.core.lesson_status", "incomplete");
    this.commit();
  }

  storedWork() {
    try {
      return readWork(strFromU8(inflateSync(strToU8(atob(this.#get("cmi.suspend_data")), true))));
    } catch {
      return undefined;
    }
  }

  /**
   * A pass is permanent, so a learner may go on playing.
   * @param {Work} work
   * @returns {boolean} false if the platform has no room for it, and still holds the last that fitted
   */
  record(work) {
    this.passed ||= work.solved;
    this.#set("cmi.core.score.min", "0");
    this.#set("cmi.core.score.max", "100");
    this.#set("cmi.core.score.raw", this.passed ? "100" : "0");
    this.#set("cmi.core.lesson_status", this.passed ? "passed" : "incomplete");
    let data = pack(work);
    if (data.length > LONGEST_SUSPEND_DATA) data = pack({ ...work, others: [], earlier: [] });
    return data.length <= LONGEST_SUSPEND_DATA && this.#set("cmi.suspend_data", data);
  }

  commit() {
    return String(this.#api.LMSCommit("")) === "true";
  }

  finish() {
    const seconds = Math.max(0, Math.round((Date.now() - this.#began) / 1000));
    const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
    this.#set("cmi.core.session_time", parts.map((part) => String(part).padStart(2, "0")).join(":"));
    this.commit();
    this.#api.LMSFinish("");
  }

  /** @param {string} name */
  #get(name) {
    return String(this.#api.LMSGetValue(name) ?? "");
  }

  /**
   * @param {string} name
   * @param {string} value
   */
  #set(name, value) {
    return String(this.#api.LMSSetValue(name, value)) === "true";
  }
}
