// Preloaded into Node to run WebAssembly programs: see WebAssembly.cmake.
Reflect.deleteProperty(globalThis, "fetch");
