// This module talks to the learning platform in the parent window, if there is one: with the SPLICE protocol for state
// and score, and with LTI for the height. Most parents never answer, so nothing here waits.

/** A host logs every report as an answer, so a report waits for a pause in the typing. */
const PAUSE_MS = 1500;

/** @typedef {{score: number, state: object}} Report */

const freshId = () => `turtle-${Date.now()}-${Math.random().toString(36).slice(2)}`;

export class SpliceHost {
  /** Whether the parent has shown that it keeps state. */
  answered = false;
  #activity;
  #requestId = "";
  #timer = 0;
  /** @type {Report | undefined} */
  #unsent;

  /**
   * @param {(state: unknown) => void} onState
   * @param {string} [activity] for a parent that cannot see the frame, and so cannot tell who is asking
   */
  constructor(onState, activity) {
    this.#activity = activity ? { activity_id: activity } : {};
    addEventListener("message", ({ source, data }) => {
      if (source !== parent || data?.subject !== "SPLICE.getState.response") return;
      if (!this.#requestId || data.message_id !== this.#requestId) return;
      this.#requestId = "";
      this.answered = !data.error;
      if (!data.error) onState(data.state);
    });
    addEventListener("pagehide", () => this.flush());
    document.addEventListener("visibilitychange", () => document.hidden && this.flush());
  }

  askForState() {
    this.#requestId = freshId();
    parent.postMessage({ subject: "SPLICE.getState", message_id: this.#requestId, ...this.#activity }, "*");
  }

  /** @param {Report} report */
  report(report) {
    this.#unsent = report;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.flush(), PAUSE_MS);
  }

  flush() {
    if (!this.#unsent) return;
    const message = { subject: "SPLICE.reportScoreAndState", message_id: freshId(), ...this.#activity };
    parent.postMessage({ ...message, ...this.#unsent }, "*");
    this.#unsent = undefined;
  }
}

/** @param {number} height in pixels */
export function askForHeight(height) {
  parent.postMessage({ subject: "lti.frameResize", height: Math.ceil(height) }, "*");
}
