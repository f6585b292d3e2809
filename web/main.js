// Joins the WebAssembly program to the page.
import { forwardActions } from "./actions.js";
import { Address } from "./address.js";
import { EditorText } from "./editor_text.js";
import { Engine } from "./engine.js";
import { embedded } from "./environment.js";
import { FieldText } from "./field_text.js";
import { acceptFiles } from "./files.js";
import { Focus } from "./focus.js";
import { serveHost } from "./host.js";
import { forwardKeys } from "./keyboard.js";
import { Loop } from "./loop.js";
import { Messages } from "./messages.js";
import { Mirror } from "./mirror.js";
import { Pointer } from "./pointer.js";
import { keepDrafts } from "./storage.js";
import { Surface } from "./surface.js";
import { reflect, showFailure, showProgress, showReady } from "./surround.js";

/** @typedef {{engine: Engine, loop: Loop, mirror: Mirror}} Parts */

/** @param {Parts} parts */
function connectInput(parts) {
  const editor = new EditorText(parts);
  const fields = new FieldText(parts);
  const focus = new Focus(parts, fields);
  forwardKeys(parts, focus, editor);
  forwardActions(parts, new Pointer(parts, focus, editor));
  parts.loop.onReport = (report) => {
    focus.remember();
    if (report.controls) parts.mirror.update(report.controls);
    editor.refresh(report.readonly);
    focus.follow(report);
    fields.refresh();
    reflect(report);
  };
}

async function start() {
  const engine = new Engine();
  const loop = new Loop(engine);
  const parts = { engine, loop, mirror: new Mirror() };
  const surface = new Surface(engine, loop);
  const messages = new Messages(parts);
  const address = new Address(parts);
  Object.assign(window, { turtleMetrics: loop.metrics });
  engine.onCrash = showFailure;

  await engine.load(surface.canvas, showProgress);
  serveHost(parts);
  const failure = engine.call("create", embedded);
  if (failure) throw new Error(failure);
  await address.open();

  surface.prepare();
  loop.beforeDraw = () => surface.prepare();
  loop.onProgress = () => {
    for (const event of engine.call("takeEvents")) {
      if (event === "edit") address.forgetProgram();
      messages.tell(event);
    }
  };
  connectInput(parts);
  acceptFiles(parts);
  keepDrafts(parts);
  window.addEventListener("hashchange", () => address.open());

  showReady();
  messages.start();
  loop.start();
}

start().catch(showFailure);
