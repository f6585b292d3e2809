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
