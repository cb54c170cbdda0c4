export interface LaunchOptions {
  /** What the script finds in `argv`. */
  readonly args?: readonly string[];
  readonly cwd?: string;
  /** Changes to the environment. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** A script that runs before the program's. */
  readonly setup?: string;
  /** Starts with the clock frozen at this time. */
  readonly time?: Date;
  /** How many milliseconds to wait for something to appear or become true. 5000 by default. */
  readonly timeout?: number;
  readonly scale?: number;
  readonly canvas?: "skia" | "node-canvas";
}

/** A window's path, or properties that must all hold. Only what is visible is found. */
export type Query =
  | string
  | {
      readonly path?: string;
      readonly class?: string;
      /** All of its caption, title or content. */
      readonly text?: string;
      /** The same as a pattern for `string match`. */
      readonly match?: string;
      /** The text of the label beside a field, list or slider. */
      readonly label?: string;
      /** What a screen reader calls it, such as "button", "tab" or "menuitem". */
      readonly role?: string;
      /** Picks one of several matches, from 0. */
      readonly index?: number;
    };

/** Pixels from the top left corner of what is acted on. By default, its middle is used. */
export type Offset = readonly [x: number, y: number];

export interface PointerOptions {
  /** 1 is the left button, and 3 the right one. */
  readonly button?: number;
  readonly modifiers?: readonly ("Alt" | "Control" | "Meta" | "Shift" | "Super")[];
}

export interface CompareOptions {
  /** By how much, out of 255, a pixel's red, green or blue may differ. 0 by default. */
  readonly tolerance?: number;
  /** How many pixels may differ by more. 0 by default. */
  readonly pixels?: number;
}

export interface Description {
  readonly path: string;
  readonly class: string;
  readonly role: string;
  readonly text: string;
  readonly label: string;
  readonly enabled: boolean;
  readonly checked: boolean;
  readonly selected: boolean;
  /** On the screen. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}
