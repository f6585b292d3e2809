// The values that the WebAssembly side builds.

export interface Control {
  id: string;
  role: "button" | "toggle" | "tab" | "select" | "slider" | "field" | "editor" | "picture" | "text" | "dialog";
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
}

export interface FrameReport {
  secondsUntilNextFrame: number;
  /** Absent when none changed; false for one that is as it was at that index. */
  controls?: (Control | false)[];
  cursor: string;
  title: string;
  announcement: string;
  dark: boolean;
  readonly: boolean;
  editorFocused: boolean;
}

export interface TextSelection {
  anchor: number;
  caret: number;
}

export interface Point {
  x: number;
  y: number;
}

export interface LinkSummary {
  /** Empty if the link is sound. */
  error: string;
  /** To be fetched before the link is opened. */
  src: string;
  editable: boolean;
  keep: boolean;
  autoplay: boolean;
  /** Whether it has two panes, which a narrow frame stacks. */
  stacks: boolean;
}

export interface Pixels {
  width: number;
  pixels: Uint8Array<ArrayBuffer>;
}

export interface Printout {
  code?: string;
  picture?: Pixels;
  goal?: Pixels;
}

/** Not built by WebAssembly: what the maker of a frame tells it. */
export interface Owner {
  /** Its name for a SPLICE host. */
  activity?: string;
  downloadsBlocked?: boolean;
  slides?: boolean;
  scale?: number;
}
