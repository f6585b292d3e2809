// Loads the WebAssembly program and calls its exported functions. bridge.hpp is the other half.
import { compileProgram } from "./program_files.js";
import createTurtle from "./turtle.js";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** @param {string | Uint8Array} text */
const bytesOf = (text) => (typeof text === "string" ? encoder.encode(text) : text);

export class Engine {
  /**
   * What callPage() reaches. A method returns a number, a text, a list of texts or nothing.
   * @type {Record<string, (...values: any[]) => number | string | string[] | null | void>}
   */
  host = {};
  /** Called once if the program traps. Every later call throws. @type {(error: unknown) => void} */
  onCrash = () => {};

  /** @type {import("./turtle.js").TurtleModule} */
  #module = /** @type {never} */ (undefined);
  /** Texts waiting for takeText(). @type {Uint8Array[]} */
  #texts = [];
  /** The values being built, outermost first. @type {any[]} */
  #open = [[]];
  #crashed = false;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {(bytes: number) => void} onProgress
   */
  async load(canvas, onProgress) {
    const program = await compileProgram(onProgress);
    this.#module = await new Promise((resolve, reject) => {
      createTurtle({
        canvas,
        bridge: this.#bridge(),
        printErr: console.debug,
        instantiateWasm(imports, done) {
          WebAssembly.instantiate(program, imports).then(done).catch(reject);
          return {};
        },
      }).then(resolve, reject);
    });
  }

  /** @param {HTMLCanvasElement} canvas */
  set canvas(canvas) {
    this.#module.canvas = canvas;
  }

  /**
   * Numbers and flags become the function's parameters; texts and bytes wait for its takeText().
   * @param {string} name
   * @param {...(number | boolean | string | Uint8Array)} values
   * @returns {any} the value that it built, or else the number that it returned
   */
  call(name, ...values) {
    if (this.#crashed) throw new Error("The playground has stopped.");
    const numbers = [];
    const outer = { texts: this.#texts, open: this.#open };
    this.#texts = [];
    this.#open = [[]];
    for (const value of values) {
      if (typeof value === "number" || typeof value === "boolean") numbers.push(Number(value));
      else this.#texts.push(bytesOf(value));
    }
    try {
      const number = this.#module[`_${name}`](...numbers);
      return this.#open[0][0] ?? number;
    } catch (error) {
      this.#crashed = true;
      this.onCrash(error);
      throw error;
    } finally {
      this.#texts = outer.texts;
      this.#open = outer.open;
    }
  }

  #bridge() {
    /** @type {(at: number, size: number) => Uint8Array} */
    const view = (at, size) => this.#module.HEAPU8.subarray(at, at + size);
    /** @type {((number: number, bytes: Uint8Array) => unknown)[]} */
    const makers = [
      (_, bytes) => decoder.decode(bytes),
      (number) => number,
      (number) => number !== 0,
      (_, bytes) => bytes.slice(),
      () => ({}),
      () => [],
    ];
    const firstContainer = 4;
    return {
      nextSize: () => this.#texts[0]?.length ?? -1,
      take: (/** @type {number} */ to) => this.#module.HEAPU8.set(this.#texts.shift() ?? [], to),
      /** @type {(key: number, keySize: number, kind: number, number: number, at: number, size: number) => void} */
      put: (key, keySize, kind, number, at, size) => {
        const value = makers[kind](number, view(at, size));
        const parent = this.#open.at(-1);
        if (Array.isArray(parent)) parent.push(value);
        else parent[decoder.decode(view(key, keySize))] = value;
        if (kind >= firstContainer) this.#open.push(value);
      },
      close: () => this.#open.pop(),
      /** @type {(at: number, size: number) => number} */
      callHost: (at, size) => {
        const result = this.host[decoder.decode(view(at, size))](...this.#open[0].splice(0)) ?? [];
        if (typeof result === "number") return result;
        this.#texts = [result].flat().map(bytesOf);
        return 0;
      },
    };
  }
}
