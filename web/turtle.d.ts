// The module that Emscripten generates.

export interface TurtleModule {
  canvas: HTMLCanvasElement;
  HEAPU8: Uint8Array;
  [name: `_${string}`]: (...numbers: number[]) => number | undefined;
}

export default function createTurtle(settings: {
  canvas: HTMLCanvasElement;
  bridge: object;
  printErr(text: string): void;
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
}): Promise<TurtleModule>;
