// node tools/serve.js FOLDER [PORT]
import { serveFolder } from "./static_server.js";

// Browsers keep drafts for each address, so the port should be the same every time.
const USUAL_PORT = 8130;

const [folder, chosenPort] = process.argv.slice(2);
const serve = (/** @type {number} */ port) => serveFolder(folder, { port, headers: { "Cache-Control": "no-cache" } });
try {
  const server = await (chosenPort ? serve(Number(chosenPort)) : serve(USUAL_PORT).catch(() => serve(0)));
  console.log(`The playground is at ${server.url} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`Cannot serve on port ${chosenPort}: ${/** @type {Error} */ (error).message}`);
  process.exitCode = 1;
}
