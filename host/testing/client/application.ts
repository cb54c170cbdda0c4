import { resolve } from "node:path";
import type { TclInput, TclValue } from "../../embedding/value.ts";
import { Connection, commandOf } from "./connection.ts";
import { Locator } from "./locator.ts";
import type { CompareOptions, LaunchOptions, Query } from "./options.ts";

export interface Mouse {
  /** To a point of the screen. */
  move(x: number, y: number): Promise<void>;
  down(button?: number): Promise<void>;
  up(button?: number): Promise<void>;
}

export interface Clock {
  /** Stops the program's time: where it is, or with `clock seconds` set to the given time. */
  freeze(time?: Date): Promise<void>;
  /** Moves the frozen time on, and runs each timer at its moment. */
  advance(milliseconds: number): Promise<void>;
  resume(): Promise<void>;
}

/** A running program. Each promise settles when the program has reacted, and rejects with a `TclError`. */
export class Application {
  readonly mouse: Mouse = {
    move: (x, y) => this.#do("mouse", "move", x, y),
    down: (button = 1) => this.#do("mouse", "down", button),
    up: (button = 1) => this.#do("mouse", "up", button),
  };
  readonly clock: Clock = {
    freeze: (time) => this.#do("clock", "freeze", ...(time ? [time.getTime()] : [])),
    advance: (milliseconds) => this.#do("clock", "advance", milliseconds),
    resume: () => this.#do("clock", "resume"),
  };
  readonly #connection: Connection;

  private constructor(connection: unknown) {
    this.#connection = connection as Connection;
  }

  /** @internal */
  static on(connection: Connection): Application {
    return new Application(connection);
  }

  /** All that the program has printed so far. */
  get stdout(): string {
    return this.#connection.output.stdout;
  }

  get stderr(): string {
    return this.#connection.output.stderr;
  }

  /** Resolves to the exit status, or the name of the signal that ended the program. */
  get exited(): Promise<number | string> {
    return this.#connection.exited;
  }

  find(query: Query): Locator {
    return Locator.of(this.#connection, query);
  }

  /** Types wherever the focus is. A newline is the Return key. */
  type(text: string): Promise<void> {
    return this.#do("type", text);
  }

  /** Presses keys in turn, such as "Tab" or "Control-s". */
  press(...keys: string[]): Promise<void> {
    return this.#do("press", ...keys);
  }

  /** Evaluates a script in the program, at the global level. */
  eval(script: string | TclValue): Promise<TclValue> {
    return this.#connection.evaluate(String(script));
  }

  /** Calls a command of the program. Each argument is one word, and none is read as code. */
  call(command: string, ...args: TclInput[]): Promise<TclValue> {
    return this.#connection.evaluate(commandOf(command, ...args));
  }

  /** Waits until a Tcl expression is true. */
  waitUntil(expression: string): Promise<void> {
    return this.#do("wait", expression);
  }

  /** All its windows, as a PNG file. */
  async screenshot(): Promise<Uint8Array> {
    return (await this.#connection.ask(["screenshot"])).toBytes();
  }

  /** Rejects unless its windows look like the PNG file, and then writes a picture of the difference beside that. */
  async compareScreenshot(path: string, options?: CompareOptions): Promise<void> {
    await this.#connection.ask(["compare", resolve(path)], options);
  }

  /** Ends the program, if it has not ended. */
  close(): Promise<void> {
    return this.#connection.close();
  }

  async #do(...words: TclInput[]): Promise<void> {
    await this.#connection.ask(words);
  }
}

/** Starts a script on the headless display, in a process of its own. Without one, there is only an empty main window. */
export async function launch(path?: string, options: LaunchOptions = {}): Promise<Application> {
  const { args = [], cwd, env, setup = "", time, timeout, scale, canvas } = options;
  const flags = [...(scale ? ["--scale", `${scale}`] : []), ...(canvas ? ["--canvas", canvas] : [])];
  const preparations = [
    time ? commandOf("::testing", "clock", "freeze", time.getTime()) : "",
    timeout === undefined ? "" : commandOf("::testing", "timeout", timeout),
    setup,
  ];
  const words = [...flags, ...(path === undefined ? [] : [resolve(path), ...args])];
  const connection = new Connection(words, { cwd, env: { ...process.env, ...env } }, preparations.join("\n"));
  try {
    await connection.evaluate("");
  } catch (thrown) {
    await connection.close();
    throw thrown;
  }
  return Application.on(connection);
}
