import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import type { Namespace } from "../namespaces/namespace.ts";
import type { Outcome } from "../steps.ts";
import type { Statement } from "../syntax/tree.ts";
import { parseInteger } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import { destroy } from "../variables/access.ts";
import { Variable } from "../variables/variable.ts";
import type { Procedure } from "./procedure.ts";

/** A level of `info level`: a call of a procedure, or a `namespace eval`. It is its own body's activation. */
export class Frame implements Activation {
  outer: Activation | undefined;
  frame: Frame;
  running: Statement | Value | undefined;
  readonly namespace: Namespace;
  /** The frame that `uplevel 1` reaches. */
  readonly caller: Frame | undefined;
  readonly level: number;
  /** The words of the call. */
  readonly name: Value;
  readonly args: readonly Value[];
  /** Only a procedure's frame has local variables. */
  readonly procedure: Procedure | undefined;
  /** The locals that the procedure had slots for when it was called. */
  readonly slots: readonly Variable[];
  private others: Map<string, Variable> | undefined;
  /** The last answer of `localsNamed`, and its question. */
  private recent: { readonly names: readonly string[]; readonly variables: readonly Variable[] } | undefined;
  /** What the caller attaches for its own use, such as the state of a method call. */
  context: unknown;
  /** What `tailcall` asked to be run once the frame is gone. */
  tailCall: (() => Outcome) | undefined;

  constructor(
    namespace: Namespace,
    caller: Frame | undefined,
    name: Value,
    args: readonly Value[],
    procedure?: Procedure,
    slots: readonly Variable[] = [],
  ) {
    this.outer = undefined;
    this.frame = this;
    this.running = undefined;
    this.namespace = namespace;
    this.caller = caller;
    this.level = caller === undefined ? 0 : caller.level + 1;
    this.name = name;
    this.args = args;
    this.procedure = procedure;
    this.slots = slots;
    this.others = undefined;
    this.recent = undefined;
    this.context = undefined;
    this.tailCall = undefined;
  }

  get home(): Frame {
    return this;
  }

  findLocal(name: string): Variable | undefined {
    const slot = this.procedure?.layout.get(name);
    if (slot !== undefined && slot < this.slots.length) return this.slots[slot];
    return this.others?.get(name) ?? this.procedure?.linkDeclared(this, name);
  }

  /** The local of that name, made if need be. It stays the same object for the life of the frame. */
  local(name: string): Variable {
    return this.findLocal(name) ?? this.addLocal(name);
  }

  /** Each of these locals, at once if the same script asks again, as the body of a hand-made loop does. */
  localsNamed(names: readonly string[]): readonly Variable[] {
    if (this.recent?.names !== names) this.recent = { names, variables: names.map((name) => this.local(name)) };
    return this.recent.variables;
  }

  /** Makes a local that `findLocal` does not have. */
  addLocal(name: string): Variable {
    const variable = new Variable(undefined);
    this.others ??= new Map();
    this.others.set(name, variable);
    this.procedure?.suggestSlot(name);
    return variable;
  }

  locals(): [name: string, variable: Variable][] {
    for (const name of this.procedure?.declaredNames(this.context) ?? []) this.findLocal(name);
    const names = this.procedure?.slotNames ?? [];
    return [...this.slots.map((variable, slot): [string, Variable] => [names[slot], variable]), ...(this.others ?? [])];
  }

  /** Makes it the current frame. */
  enter(interp: Interp): void {
    const { namespace } = this;
    interp.enter(this);
    namespace.activeFrames++;
    namespace.hasRun = true;
  }

  /** Returns to the caller, and ends the local variables. */
  leave(interp: Interp): void {
    const { slots, namespace } = this;
    interp.leave();
    for (let slot = 0; slot < slots.length; slot++) {
      const variable = slots[slot];
      if (variable.value === undefined) destroy(variable, (this.procedure as Procedure).slotNames[slot]);
    }
    if (this.others !== undefined) for (const [name, variable] of this.others) destroy(variable, name);
    if (--namespace.activeFrames === 0 && namespace.isDeleted) namespace.empty();
  }

  /** The frame at an absolute level, among this one and its callers. */
  atLevel(level: number): Frame | undefined {
    let frame: Frame | undefined = this;
    while (frame !== undefined && frame.level > level) frame = frame.caller;
    return frame?.level === level ? frame : undefined;
  }

  /** The frame that a word such as `1` or `#0` names. Undefined if the word is no level at all. */
  named(word: Value): Frame | undefined {
    const distance = parseInteger(word);
    if (typeof distance === "number" && distance >= 0) return this.atLevel(this.level - distance) ?? badLevel(word);
    const text = str(word);
    if (text[0] !== "#") return /^\d/.test(text) ? badLevel(word) : undefined;
    const level = parseInteger(text.slice(1));
    return (typeof level === "number" ? this.atLevel(level) : undefined) ?? badLevel(word);
  }
}

export function badLevel(word: Value): never {
  throw new TclError(`bad level "${str(word)}"`, ["TCL", "LOOKUP", "LEVEL", word]);
}

/** A level of `info frame`: the running of a frame's body, or of a script given to a command. */
export interface Activation {
  outer: Activation | undefined;
  /** The frame whose variables it sees now. */
  frame: Frame;
  /** The innermost frame that was entered, which differs from `frame` under `uplevel`. */
  readonly home: Frame;
  /** The command that it is running, as written or as a list of words. */
  running: Statement | Value | undefined;
}

/** The activation of a script that has no frame of its own. */
export class Evaluation implements Activation {
  outer: Activation | undefined;
  frame: Frame;
  readonly home: Frame;
  running: Statement | Value | undefined;

  constructor(frame: Frame, home: Frame) {
    this.outer = undefined;
    this.frame = frame;
    this.home = home;
    this.running = undefined;
  }
}
