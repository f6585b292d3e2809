// Address opens the link in the page's address, and removes the program from the address once the user has edited it.
import { embedded, messageOf, pageAddress } from "../page/environment.js";
import { fetchProgram } from "./files.js";

/** The keys that say what to open. The others (`goal`, `ui`, `theme`...) say how, and stay. */
const PROGRAM_KEY = /^(code|z|src|example|len|crc|step|autoplay|share|set[.-][^=]*)(=|$)/;

/**
 * @param {string} part a query or a fragment, with its first character
 * @param {boolean} keepLanguage
 */
function withoutProgram(part, keepLanguage) {
  const kept = part
    .slice(1)
    .split("&")
    .filter((pair) => pair && !PROGRAM_KEY.test(pair) && (keepLanguage || !pair.startsWith("format=")));
  return kept.length ? part[0] + kept.join("&") : "";
}

export class Address {
  #parts;
  #onOpened;
  #openings = 0;
  #fetching = false;

  /**
   * @param {import("../page/parts.js").Parts} parts
   * @param {(address: string, link: import("../bridge/contract.js").LinkSummary) => void} onOpened
   */
  constructor(parts, onOpened) {
    this.#parts = parts;
    this.#onOpened = onOpened;
  }

  /** @param {string} address the page's own, unless the link is too long for an address */
  async open(address = location.href) {
    const { engine, loop } = this.#parts;
    const opening = ++this.#openings;
    const link = engine.call("describeLink", address);
    const { error, src } = link;
    let problem = error && `This link was not opened: ${error}.`;
    /** @type {string | Uint8Array | undefined} */
    let program;
    this.#fetching = Boolean(src);
    if (src) {
      try {
        program = await fetchProgram(src, engine.call("maxSourceBytes"));
      } catch (failure) {
        problem = `The program at ${src} was not opened: ${messageOf(failure)}.`;
      }
      if (opening !== this.#openings) return;
      this.#fetching = false;
    }
    // In a lesson, some other program in place of the missing one would mislead.
    if (problem && embedded) program = "";
    loop.act(() => {
      engine.call("startLink", address, program);
      if (problem) engine.call("showError", problem);
      this.#onOpened(address, link);
    });
  }

  /** After an edit, a reload should show the draft and not the link. Without storage, the link is all there is. */
  forgetProgram() {
    if (embedded || this.#fetching) return;
    const { search, hash } = location;
    const hasGoal = /[?#&]goalz?=/.test(search + hash); // which is in the link's language
    const rest = withoutProgram(search, hasGoal) + withoutProgram(hash, hasGoal);
    if (rest === search + hash || !this.#parts.engine.call("saveDrafts")) return;
    // The whole address, since a path that starts with two slashes would be read as a host.
    history.replaceState(history.state, "", pageAddress() + rest);
  }
}
