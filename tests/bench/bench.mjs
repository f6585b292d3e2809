// Measures every performance target beside its peer, and prints the table of docs/performance.md. Run by tools/bench.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

import { measureInChromium } from "./browser.mjs";
import { DRAWINGS, fromRoot, mediansInTurn, programPath, programText, run, timeProcess, twentyMillionSteps } from "./measure.mjs";

const LOGGED_ROUNDS = 1_250_000;
const STEPS_PER_ROUND = 8;

const turtle = fromRoot("build/native/bin/turtle");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "turtle-bench-"));
process.on("exit", () => fs.rmSync(folder, { recursive: true }));

function scratchFile(name, contents = "") {
  fs.writeFileSync(path.join(folder, name), contents);
  return path.join(folder, name);
}

const say = (what) => console.error(`Measuring: ${what}`);
const ms = (time) => `${time.toLocaleString("en", { maximumFractionDigits: time < 100 ? 1 : 0 })} ms`;
const times = (ratio) => `${ratio.toFixed(1)}x`;
const rows = [];
const row = (what, ours, peer, target, met) => rows.push([what, ours, peer, target, met ? "yes" : "**no**"]);

const timeRender = (name) => timeProcess(turtle, ["render", programPath(`${name}.turtle`), "-o", path.join(folder, "picture.bmp")]);

const strokeFiles = {};
let cairoVersion;
for (const name of DRAWINGS) {
  say(`${name}.turtle beside Cairo`);
  const program = programPath(`${name}.turtle`);
  strokeFiles[name] = scratchFile(`${name}.strokes`);
  const timeCairo = () => {
    const result = JSON.parse(run(fromRoot("build/native/bin/bench-cairo"), [program, strokeFiles[name]]));
    cairoVersion = result.version;
    return result.milliseconds;
  };
  const [native, cairo] = await mediansInTurn(() => timeRender(name), timeCairo);
  const ratio = cairo / native;
  row(`\`turtle render ${name}.turtle\``, `${ms(native)}, ${times(ratio)} Cairo's speed`, `Cairo ${ms(cairo)}`, "5x or more", ratio >= 5);
}

say("loop.psm beside Lua");
const [loop, lua] = await mediansInTurn(
  () => timeProcess(turtle, ["check", programPath("loop.psm"), "--max-steps", "400000000"]),
  () => timeProcess("lua5.4", [programPath("loop.lua")]),
);
row("`loop.psm`, 300 million steps", ms(loop), `Lua ${ms(lua)}`, "no slower", loop <= lua);

say("turtle log");
const logged = scratchFile("logged.psm", programText("loop.psm").replace("37500000", LOGGED_ROUNDS));
const [logTime] = await mediansInTurn(() => timeProcess(turtle, ["log", logged]));
const logRate = (LOGGED_ROUNDS * STEPS_PER_ROUND) / 1000 / logTime;
row("`turtle log` on `vm`", `${logRate.toFixed(1)} million steps a second`, "", "5 million", logRate >= 5);

const web = await measureInChromium({ strokeFiles, timeRender, say });
for (const name of DRAWINGS) {
  const [inChromium, native] = web.runs[name];
  const ratio = inChromium / native;
  row(`\`${name}.turtle\` in Chromium`, `${ms(inChromium)}, ${times(ratio)} the native ${ms(native)}`, `canvaskit-wasm ${ms(web.canvasKit[name])}`, "2x or less", ratio <= 2);
}

say("the timeline's memory");
for (const [steps, program, seek] of [
  ["2 million", programPath("fine.turtle"), web.seek],
  ["20 million", scratchFile("longer.turtle", twentyMillionSteps()), web.longSeek],
]) {
  const megabytes = JSON.parse(run(fromRoot("build/native/bin/bench-core"), ["timeline", program])).bytes / 1e6;
  row(`a seek in ${steps} steps, 95th percentile`, ms(seek.single), "", "50 ms", seek.single <= 50);
  row("the same, with no pause between seeks", ms(seek.unpaused), "", "50 ms", seek.unpaused <= 50);
  row(`the timeline of ${steps} steps`, `${megabytes.toFixed(0)} MB`, "", "128 MB", megabytes < 128);
}
for (const [length, { median, worst }] of web.keyPresses) {
  row(`a key press, with 10,000 strokes of ${length} px, 95th percentile`, `${ms(worst)} (median ${ms(median)})`, "", "16 ms", worst <= 16);
}
row("the longest frame while a heavy program runs", ms(web.longestFrame), "", "33 ms", web.longestFrame <= 33);
const [shortLink, longLink] = web.links;
row("opening a link of 120 KB", `${ms(longLink)}, ${times(longLink / shortLink)} a short link's ${ms(shortLink)}`, "", "2x or less", longLink <= 2 * shortLink);
row("fetched until the page is ready, gzipped", `${Math.ceil(web.download / 1000)} KB`, "", "650 KB", web.download <= 650_000);

const header = ["what", "Turtle Playground", "peer", "target", "met"];
for (const cells of [header, header.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
const system = /PRETTY_NAME="(.*)"/.exec(fs.readFileSync("/etc/os-release", "utf8"))?.[1] ?? os.type();
const luaVersion = /Lua [\d.]+/.exec(run("lua5.4", ["-v"]))[0];
const kitVersion = JSON.parse(fs.readFileSync(fromRoot("package.json"), "utf8")).devDependencies["canvaskit-wasm"];
console.log(`\n${os.cpus().length} cores (${os.cpus()[0].model.trim()}, ${os.machine()}), ${system}; Cairo ${cairoVersion}, ${luaVersion},`);
console.log(`canvaskit-wasm ${kitVersion}, headless Chromium ${web.version} with WebGL on the processor.`);
