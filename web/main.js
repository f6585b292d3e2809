// Joins the WebAssembly program to the page.
import { forwardActions } from "./actions.js";
import { Address } from "./address.js";
import { EditorText } from "./editor_text.js";
import { Engine } from "./engine.js";
import { embedded, magnification } from "./environment.js";
import { showFailure } from "./failure.js";
import { FieldText } from "./field_text.js";
import { acceptFiles } from "./files.js";
import { Focus } from "./focus.js";
import { serveHost } from "./host.js";
import { forwardKeys } from "./keyboard.js";
import { fitFrame } from "./lesson/frame_height.js";
import { KeptWork } from "./lesson/kept_work.js";
import { makePrintout, printOwnPage } from "./lesson/printing.js";
import { Slide } from "./lesson/slides.js";
import { Loop } from "./loop.js";
import { Messages } from "./messages.js";
import { Mirror } from "./mirror.js";
import { Pointer } from "./pointer.js";
import { keepDrafts } from "./storage.js";
import { Surface } from "./surface.js";
import { causeOf, reflect, showProgress, showReady } from "./surround.js";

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

/**
 * @param {Parts} parts
 * @param {Messages} messages
 */
function connectLesson(parts, messages) {
  const { engine, loop } = parts;
  const work = new KeptWork(parts);
  const slide = new Slide(parts);
  const address = new Address(parts, (opened, link) => {
    work.opened(opened, link);
    fitFrame(link);
    slide.opened(link);
  });
  messages.onLoad = () => work.pageLoaded();
  messages.ownerCalls = {
    open: ({ link }) => address.open(`${location.href.split("#", 1)[0]}#${link}`),
    restore: ({ work: stored, how }) => work.restore(stored, how),
    printout: ({ link, shown }) => makePrintout(engine, String(link), String(shown)),
    warn: ({ message }) => loop.act(() => engine.call("showError", String(message))),
    magnify: ({ scale }) => loop.act(() => magnification.set(scale)),
  };
  return { work, address };
}

const engine = new Engine();
const loop = new Loop(engine);
const parts = { engine, loop, mirror: new Mirror() };
const messages = new Messages(parts);

/** @param {unknown} error */
function fail(error) {
  const cause = causeOf(error);
  showFailure(cause);
  messages.fail(cause);
}

async function start() {
  const surface = new Surface(engine, loop);
  const { work, address } = connectLesson(parts, messages);
  Object.assign(window, { turtleMetrics: loop.metrics });
  engine.onCrash = fail;

  await engine.load(surface.canvas, showProgress);
  serveHost(parts);
  const failure = engine.call("create", embedded);
  if (failure) throw new Error(failure);
  await address.open();

  surface.prepare();
  loop.beforeDraw = () => surface.prepare();
  loop.onProgress = () => {
    /** @type {string[]} */
    const events = engine.call("takeEvents");
    work.follow(events.includes("goal"));
    for (const event of events) {
      if (event === "edit") address.forgetProgram();
      messages.tell(event);
    }
  };
  connectInput(parts);
  acceptFiles(parts);
  keepDrafts(parts);
  printOwnPage(parts);
  window.addEventListener("hashchange", () => address.open());

  showReady();
  messages.start();
  loop.start();
}

start().catch(fail);
