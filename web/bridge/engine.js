// The engine loads the WebAssembly program and carries calls to and from it. contract.ts declares those calls.
import { compileProgram } from "./program_files.js";
import createTurtle from "./turtle.js";

/** @import { Exports, Handle, Imports, Memory, Primitives } from "./contract.js" */

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export class Engine {
  /** Set before the first call. */
  imports = /** @type {Imports} */ ({});
  /** Called once if the program traps. Every later call throws. @type {(error: unknown) => void} */
  onCrash = () => {};

  #module = /** @type {import("./turtle.js").TurtleModule} */ ({});
  /** By handle, the values of the calls in progress. @type {any[]} */
  #values = [undefined];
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
        primitives: this.#primitives(),
        printErr: console.debug,
        instantiateWasm(imports, done) {
          WebAssembly.instantiate(program, imports).then(done).catch(reject);
          return {};
        },
      }).then(resolve, reject);
    });
    // SDL calls this where there is no WebGL. Only older versions of Emscripten supply it.
    this.#module.createContext = (target) => target.getContext("2d");
  }

  /** @param {HTMLCanvasElement} canvas */
  set canvas(canvas) {
    this.#module.canvas = canvas;
  }

  /**
   * @template {keyof Exports} Name
   * @param {Name} name
   * @param {Parameters<Exports[Name]>} values
   * @returns {ReturnType<Exports[Name]>}
   */
  call(name, ...values) {
    if (this.#crashed) throw new Error("The playground has stopped.");
    const outerValues = this.#values.length;
    try {
      return this.#values[this.#module[`_${name}`](...values.map(this.#handleOf))];
    } catch (error) {
      this.#crashed = true;
      this.onCrash(error);
      throw error;
    } finally {
      this.#values.length = outerValues;
    }
  }

  /** @type {(value: unknown) => Handle} */
  #handleOf = (value) => (value === undefined ? 0 : this.#values.push(value) - 1);

  /** @returns {Primitives} */
  #primitives() {
    const values = this.#values;
    const handleOf = this.#handleOf;
    /** @param {Memory} handles */
    const valuesOf = ({ buffer, byteOffset, length }) =>
      Array.from(new Int32Array(buffer, byteOffset, length / 4), (handle) => values[handle]);
    return {
      newText: (utf8) => handleOf(decoder.decode(utf8)),
      newBytes: (bytes) => handleOf(bytes.slice()),
      newNumber: handleOf,
      newFlag: (flag) => handleOf(flag !== 0),
      newList: () => handleOf([]),
      append: (list, item) => values[list].push(values[item]),
      newRecord(names, handles) {
        const keys = decoder.decode(names).split(" ");
        /** @type {Record<string, unknown>} */
        const record = {};
        valuesOf(handles).forEach((value, index) => value === undefined || (record[keys[index]] = value));
        return handleOf(record);
      },
      member: (container, key) => handleOf(values[container][values[key]]),
      readNumber: (value) => values[value],
      countBytes(value) {
        if (typeof values[value] === "string") values[value] = encoder.encode(values[value]);
        return values[value].length;
      },
      copyBytes: (value, to) => to.set(values[value]),
      callImport: (name, handles) => handleOf(Reflect.get(this.imports, decoder.decode(name))(...valuesOf(handles))),
    };
  }
}
