// This module loads the files in the folder of main.js: the WebAssembly program, and scripts that are needed later.

const mainScript = /** @type {HTMLScriptElement} */ (document.querySelector('script[src$="/main.js"]'));

/**
 * Runs a classic script, which works where fetch() does not, and gives what it left on its own element.
 * @param {string} name
 * @returns {Promise<any>}
 */
export function loadScript(name) {
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: new URL(name, mainScript.src), exported: "" });
    script.onload = () => resolve(script.exported);
    script.onerror = () => reject(new Error(`${name} could not be loaded.`));
    document.head.append(script);
  });
}

/** From a folder, and in a SCORM package, whose server may refuse a .wasm file, the program comes as a script. */
async function unpackProgram() {
  const text = atob(await loadScript("turtle-wasm.js"));
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/**
 * Compiles the program while it downloads. The response is wrapped in a new one because hosts often get its type wrong.
 * @param {(bytes: number) => void} onProgress
 */
export async function compileProgram(onProgress) {
  if (typeof WebAssembly === "undefined") {
    throw new Error("WebAssembly is turned off in this browser, by a setting or a policy. The playground needs it.");
  }
  if (location.protocol === "file:" || "packed" in mainScript.dataset) {
    return WebAssembly.compile(await unpackProgram());
  }
  const response = await fetch(new URL("turtle.wasm", mainScript.src)).catch(() => {
    throw new Error("turtle.wasm could not be fetched. Check the connection, and any Content-Security-Policy.");
  });
  if (!response.ok || !response.body) throw new Error(`The server answered ${response.status} for turtle.wasm.`);
  let received = 0;
  const counter = new TransformStream({
    transform(chunk, output) {
      onProgress((received += chunk.length));
      output.enqueue(chunk);
    },
  });
  const headers = { "Content-Type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(response.body.pipeThrough(counter), { headers }));
}
