// The types of turtle.js, the loader that Emscripten generates.
import type { Exports, Handle, Primitives } from "./contract.js";

export type TurtleModule = {
  canvas: HTMLCanvasElement;
  createContext(canvas: HTMLCanvasElement): CanvasRenderingContext2D | null;
} & {
  [Name in keyof Exports as `_${Name}`]: (...values: Handle[]) => Handle;
};

export default function createTurtle(settings: {
  canvas: HTMLCanvasElement;
  primitives: Primitives;
  printErr(text: string): void;
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
}): Promise<TurtleModule>;
