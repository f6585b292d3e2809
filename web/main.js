// The entry of the playground's page: it loads the WebAssembly program and connects the page's modules to it.
import { Engine } from "./bridge/engine.js";
import { Address } from "./host/address.js";
import { acceptFiles } from "./host/files.js";
import { followPreferences, hostImports } from "./host/host.js";
import { Messages } from "./host/messages.js";
import { forwardActions } from "./input/actions.js";
import { EditorText } from "./input/editor_text.js";
import { FieldText } from "./input/field_text.js";
import { Focus } from "./input/focus.js";
import { forwardKeys } from "./input/keyboard.js";
import { Pointer } from "./input/pointer.js";
import { fitFrame } from "./lesson/frame_height.js";
import { KeptWork } from "./lesson/kept_work.js";
import { makePrintout, printOwnPage } from "./lesson/printing.js";
import { Slide } from "./lesson/slides.js";
import { embedded, magnification } from "./page/environment.js";
import { showFailure } from "./page/failure.js";
import { Loop } from "./page/loop.js";
import { Mirror } from "./page/mirror.js";
import { causeOf, showReport, showProgress, showReady } from "./page/status.js";
import { keepDrafts } from "./page/storage.js";
import { Surface } from "./page/surface.js";

/** @import { Parts } from "./page/parts.js" */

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
    showReport(report);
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
  engine.imports = { ...hostImports(parts), exported: (file, error) => messages.onExported(file, error) };
  followPreferences(parts);
  const failure = engine.call("create", embedded);
  if (failure) throw new Error(failure);
  await address.open();

  surface.prepare();
  loop.beforeDraw = () => surface.prepare();
  loop.onProgress = () => {
    const events = engine.call("takeEvents");
    work.follow(events.includes("goal"));
    for (const event of events) {
      if (event === "edit") address.forgetProgram();
      messages.sendEvent(event);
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
