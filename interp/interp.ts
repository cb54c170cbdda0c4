import type { Definition } from "./definition.ts";
import type { EventLoop } from "./events/loop.ts";
import type { Host } from "./host.ts";
import type { Outcome } from "./steps.ts";
import type { Value } from "./values/value.ts";

export interface Command {
  /** The name within its namespace, which `rename` changes. */
  readonly name: string;
  readonly fullName: string;
  readonly isDeleted: boolean;
  run(interp: Interp, args: readonly Value[], name: Value): Outcome;
}

export type VariableOperation = "read" | "write" | "unset" | "array";

/** Variables by name, which may be qualified or an array element such as `a(b)`. */
export interface Variables {
  /** Raises stock's error if there is no such variable. */
  get(name: Value): Value;
  find(name: Value): Value | undefined;
  set(name: Value, value: Value): Value;
  /** Does nothing if there is no such variable. */
  unset(name: Value): void;
  /** Calls back until the returned function is called or, as in stock, the variable is unset. */
  trace(
    name: Value,
    operations: readonly VariableOperation[],
    callback: (operation: VariableOperation) => void,
  ): () => void;
  /** Like a write and unset trace, but it outlives an unset: what `-textvariable` needs. */
  watch(name: Value, callback: (operation: "write" | "unset") => void): () => void;
}

export declare class Interp {
  constructor(host: Host, parent?: Interp);
  readonly host: Host;
  /** Shared with the parent and children. */
  readonly loop: EventLoop;
  readonly parent: Interp | undefined;
  readonly isDeleted: boolean;
  /** The variables that the running script sees. */
  readonly variables: Variables;
  readonly globals: Variables;
  /** Evaluates a script in the current frame. Throws a `TclError` or a `Jump`. */
  eval(script: Value): Value;
  evalGlobal(script: Value): Value;
  /** Calls one command, with no substitution. */
  invoke(words: readonly Value[]): Value;
  invokeGlobal(words: readonly Value[]): Value;
  /** `eval` and `invoke` for a command that a coroutine may yield across: return or `yield` the outcome. */
  evaluate(script: Value): Outcome;
  call(words: readonly Value[]): Outcome;
  /** Evaluates a file's text as `source` does: sets `info script`, adds the file and line to errors, ends at `return`. */
  evaluateFile(text: string, path: string): Outcome;
  /** Runs an outcome to its value. */
  finish(outcome: Outcome): Value;
  /** Creates a command; a qualified name creates its namespaces. */
  define(definition: Definition, onDelete?: () => void): Command;
  findCommand(name: Value): Command | undefined;
  deleteCommand(command: Command): void;
  /** This interpreter's one instance of a class, made on first use. This is where commands keep their state. */
  state<State>(kind: new (interp: Interp) => State): State;
  onDelete(action: () => void): void;
  /** Reports whatever an event handler threw through `bgerror`, at idle. */
  backgroundError(thrown: unknown): void;
}
