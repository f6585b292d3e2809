// The contract between the page's JavaScript and the C++ in web/wasm: every function and type that crosses.
//
// TypeScript checks the JavaScript against this file. tools/site/bridge.js generates C++ declarations from it, so the
// C++ compiler checks the other side. To add a function, declare it here and follow the errors. A type may be one of
// the basic ones, an interface, a list, a union of names (an enum in C++), or any of those `| undefined`.

export type Int = number;
export type Float = number;
export type Bytes = Uint8Array<ArrayBuffer>;
/** C++ reads a string as UTF-8, and bytes as they are. */
export type Source = string | Uint8Array;

/** The C++ functions, which JavaScript calls with `engine.call("name", ...)`. A `Failure` is undefined on success. */
export interface Exports {
  // page.cpp
  create(embedded: boolean): Failure;
  setPreferences(preferences: Preferences): void;
  /** In device pixels; `scale` is how many of them make a CSS pixel. */
  resize(width: Int, height: Int, scale: Float): void;
  replaceSurface(accelerated: boolean): Failure;
  /** Runs frames without showing them, until all queued input is handled. */
  update(): void;
  draw(): void;
  /** Does one slice of the long work that frames would do. */
  workUnseen(): void;
  report(): FrameReport;
  takeEvents(): EventName[];
  describeLink(address: string): LinkSummary;
  /** `program` is what was fetched from the link's `src`. */
  startLink(address: string, program: Source | undefined): void;
  showError(message: string): void;
  showNotice(message: string): void;
  openFile(name: string, bytes: Bytes): void;
  finishCopy(ticket: Int, copied: boolean): void;
  storageChanged(): void;
  /** False if some work could not be stored. */
  saveDrafts(): boolean;
  maxSourceBytes(): number;

  // input.cpp
  setModifiers(modifiers: Modifiers): void;
  wantsKey(key: ImGuiKey, modifiers: Modifiers): boolean;
  tapKey(key: ImGuiKey): void;
  movePointer(x: Float, y: Float, touch: boolean): void;
  removePointer(): void;
  pressButton(button: MouseButton, down: boolean): void;
  turnWheel(x: Float, y: Float): void;
  pinch(x: Float, y: Float, shiftX: Float, shiftY: Float, factor: Float): void;
  /** Presses a button, closes a dialog, or gives another control a new value. */
  operateControl(id: string, value: string): void;
  setFocusRing(id: string): void;
  focusEditor(focused: boolean): void;

  // text_input.cpp. Offsets are in UTF-16 units.
  /** Changes whenever readEditor() would give something else. */
  editorVersion(): number[];
  readEditor(): EditorExcerpt;
  caretPosition(): Point;
  selectInEditor(anchor: Int, caret: Int): void;
  replaceSelection(text: string): void;
  /** Enters text as a keyboard does, so that the editor can indent, complete and group it for Undo. */
  typeText(text: string): void;
  paste(text: string): void;
  copy(cut: boolean): string;
  setComposition(text: string): void;
  readField(): ActiveField | undefined;
  selectInField(anchor: Int, caret: Int): void;
  setFieldText(text: string): void;
  leaveField(): void;

  // calls.cpp
  load(language: string, program: Source, options: Option[] | undefined, asEdit: boolean): Failure;
  startPlaying(): void;
  stopPlaying(): void;
  stepBy(steps: number): void;
  seek(step: number): void;
  /** True when all earlier calls have taken effect. */
  settled(): boolean;
  /** The result comes later, through `exported`. */
  exportPicture(type: string): void;
  state(): State;

  // lesson.cpp
  takeWorkChange(): boolean;
  goalMet(): boolean;
  cuePlayback(): void;
  lessonWork(): LessonWork;
  restoreWork(work: LessonWork, replaces: boolean, resumed: boolean): void;
  startOwnPrintout(): void;
  /** `shown` is the learner's program, or empty; `fetched` is what was fetched from the link's `src`. */
  startPrintout(address: string, shown: string, fetched: Bytes | undefined): void;
  /** Undefined until the printout is done. */
  workOnPrintout(seconds: number): Printout | undefined;
}

/** The JavaScript functions, which C++ calls with `imports::name(...)`. All but the last serve `ui::Host`. */
export interface Imports {
  pickFile(): void;
  download(name: string, mediaType: string, bytes: Bytes): DownloadOutcome;
  savePackage(fragment: string, title: string): void;
  /** The result goes back later, through `finishCopy`. */
  copyText(text: string, ticket: Int): void;
  pasteFromClipboard(): void;
  /** The file follows through `supplyPicture`, and then the result goes back through `finishCopy`. */
  copyPicture(ticket: Int): void;
  /** No bytes cancel the copy. */
  supplyPicture(ticket: Int, png: Bytes): void;
  drawText(text: string, size: number): TextImage | undefined;
  openAddress(address: string): void;
  pageAddress(): string;
  read(key: string): string | undefined;
  write(key: string, value: string): Failure;
  erase(key: string): void;
  keys(): string[];
  keepStorage(mayPrompt: boolean): void;
  readTab(key: string): string;
  writeTab(key: string, value: string): void;
  unixTime(): number;
  exported(file: Bytes | undefined, error: string): void;
}

/** Why something failed, in words for the user. */
export type Failure = string | undefined;
export type EventName = "edit" | "finished" | "goal";
export type MouseButton = "left" | "right" | "middle";
export type Severity = "error" | "warning";
export type Role =
  | "button" | "toggle" | "tab" | "select" | "slider" | "field" | "editor" | "picture" | "text" | "dialog";

/** The keys that the JavaScript mentions by name. Each must be an `ImGuiKey_` constant. C++ gets the name. */
export type ImGuiKey =
  | "LeftArrow" | "RightArrow" | "UpArrow" | "DownArrow" | "Home" | "End" | "PageUp" | "PageDown"
  | "Tab" | "Enter" | "Escape" | "Space" | "Backspace" | "Delete" | "Insert" | "A" | "C" | "V" | "X" | "Y" | "Z" | "0"
  | "Apostrophe" | "Comma" | "Minus" | "Period" | "Slash" | "Semicolon" | "Equal"
  | "LeftBracket" | "Backslash" | "RightBracket" | "GraveAccent";

export interface Modifiers {
  ctrlKey: boolean;
  shiftKey: boolean;
  altKey: boolean;
  metaKey: boolean;
}

export interface Preferences {
  dark: boolean;
  reducedMotion: boolean;
  touch: boolean;
  mac: boolean;
}

export interface DownloadOutcome {
  /** False without an `error` if the page cannot tell. */
  saved: boolean;
  error: string;
}

/** As `ui::TextImage` describes it. */
export interface TextImage {
  width: Int;
  height: Int;
  baseline: Int;
  colored: boolean;
  pixels: Bytes;
}

/** One widget on the canvas, as `ui::Control` describes it. */
export interface Control {
  id: string;
  role: Role;
  label: string;
  left: number;
  top: number;
  width: number;
  height: number;
  value: string;
  valueText: string;
  choices: string[];
  maximum: number;
  enabled: boolean;
  tabStop: boolean;
}

/** What the page must know after a frame. */
export interface FrameReport {
  secondsUntilNextFrame: number;
  /** Absent if none changed. An item is undefined if the control at that index did not change. */
  controls?: (Control | undefined)[];
  cursor: string;
  title: string;
  announcement: string;
  dark: boolean;
  readonly: boolean;
  editorFocused: boolean;
}

export interface Point {
  x: number;
  y: number;
}

/** The editor's text, or of a long one the part around the caret, and the selection in it. */
export interface EditorExcerpt {
  text: string;
  anchor: number;
  caret: number;
}

/** A point inside the text field that ImGui is editing, and the field's selection. */
export interface ActiveField {
  x: number;
  y: number;
  anchor: number;
  caret: number;
}

export interface LinkSummary {
  /** Empty if the link is valid. */
  error: string;
  /** To be fetched before the link is opened. */
  src: string;
  editable: boolean;
  keep: boolean;
  autoplay: boolean;
  hasTwoPanes: boolean;
}

export interface Option {
  key: string;
  value: string;
}

export interface Turtle {
  x: number;
  y: number;
  heading: number;
  pen: boolean;
}

export interface Diagnostic {
  severity: Severity;
  line: number;
  column: number;
  message: string;
}

/** What an embedding page is told. The names of its fields are public. */
export interface State {
  format: string;
  code: string;
  step: number;
  steps: number;
  finished: boolean;
  playing: boolean;
  line: number;
  turtle: Turtle;
  diagnostics: Diagnostic[];
  goalMet?: boolean;
  goalReason?: string;
  options: Option[];
}

/** The programs of a `Work`, which shared/work.js describes. */
export interface LessonWork {
  shown: string;
  others: string[];
  earlier: string[];
}

export interface Pixels {
  width: number;
  pixels: Bytes;
}

/** Empty if there is no program. */
export interface Printout {
  code?: string;
  picture?: Pixels;
  goal?: Pixels;
}

/** The index of a JavaScript value in the engine's table. 0 is `undefined`. */
export type Handle = number;
/** A view of the WebAssembly memory. C++ passes its address and size. */
export type Memory = Uint8Array;

/** How values cross: C++ makes and reads JavaScript values through handles. Only values.hpp and .cpp use these. */
export interface Primitives {
  newText(utf8: Memory): Handle;
  newBytes(bytes: Memory): Handle;
  newNumber(number: number): Handle;
  newFlag(flag: Int): Handle;
  newList(): Handle;
  append(list: Handle, item: Handle): void;
  /** `names` are separated by spaces. A field that is undefined is left out. */
  newRecord(names: Memory, handles: Memory): Handle;
  member(container: Handle, key: Handle): Handle;
  readNumber(value: Handle): number;
  /** Of a string or of bytes. Call it before copyBytes(). */
  countBytes(value: Handle): Int;
  copyBytes(value: Handle, to: Memory): void;
  callImport(name: Memory, handles: Memory): Handle;
}
