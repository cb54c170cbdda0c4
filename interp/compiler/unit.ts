/**
 * One JavaScript function in the making.
 *
 * Emitting a piece of Tcl appends statements, and gives an `Operand`: the name of a constant that holds its value.
 * Nothing that a script wrote is ever part of the generated text. Its strings, like the functions of the run time,
 * are entries in a table of constants, and only integers are written out.
 *
 * The function has these in scope: `interp`, `frame`, `namespace`, `commands`, `epoch` (the core epoch on entry),
 * and `at`, the statement that an error would be blamed on.
 */
import { attempt, Jump, OK } from "../errors.ts";
import type { Procedure } from "../eval/procedure.ts";
import { leaveStatement } from "../eval/trace-back.ts";
import type { Expression } from "../expr/tree.ts";
import type { Interp } from "../interp.ts";
import type { Namespace } from "../namespaces/namespace.ts";
import { isValue } from "../steps.ts";
import type { Statement } from "../syntax/tree.ts";
import { nameIn, type Value } from "../values/value.ts";
import type { Links } from "./frameless.ts";
import type { Locals } from "./locals.ts";
import { asValue, type Operand } from "./operand.ts";
import { FrameStorage, type Storage } from "./storage.ts";
import type { Code } from "./tiers.ts";

export interface Target {
  /** The core commands that must not be inlined: see `CommandTable`. */
  readonly altered: string;
  /** Whether to make a generator, which a coroutine can suspend. */
  readonly isStepwise: boolean;
  /** Whether it runs in a procedure's frame. */
  readonly hasLocals: boolean;
  /** The procedure whose whole body it is. */
  readonly procedure: Procedure | undefined;
  /** Whether that procedure is to run without a frame. */
  readonly isFrameless: boolean;
  /** The variables of the namespace that it sees without linking them, as a method does. */
  readonly declared: readonly string[];
  /** Where it is about to run. It may run elsewhere later. */
  readonly namespace: Namespace;
}

/** An assignment to `at` that the next line undoes. The engine optimises shorter functions sooner. */
const IDLE_BLAME = /^at = \w+;\n(?=at = )/gm;

/** Ends a draft of closed code, which has turned out to call something. */
export class NotClosed {}

/** The JavaScript statements that `break`, `continue` and `return` become. Without one, the command is called. */
export interface Exits {
  readonly break?: string;
  readonly continue?: string;
  return(value: string): string;
}

export class Unit {
  readonly interp: Interp;
  readonly target: Target;
  readonly frameStorage: FrameStorage;
  /** Set while closed code is being emitted. */
  locals: Locals | undefined = undefined;
  /** Set for a frameless body. */
  links: Links | undefined = undefined;
  exits: Exits;
  /** The statement being emitted. */
  statement: Statement | undefined = undefined;
  /** Counts what has been emitted that may run any script, and so see variables, redefine commands or jump. */
  calls = 0;
  hasLoop = false;
  isRecursive = false;
  /** Off inside a loop that has been dealt with as a whole. */
  mayStartRegion = true;
  private lines: string[] = [];
  private readonly constants = new Map<unknown, string>();
  private readonly altered: ReadonlySet<string>;
  private readonly temporaries = new Set<string>();
  private serial = 0;

  constructor(interp: Interp, target: Target) {
    this.interp = interp;
    this.target = target;
    this.altered = new Set(target.altered.split(" "));
    this.frameStorage = new FrameStorage(this);
    const leave = (value: string): string => `throw new ${this.constant(Jump)}(${OK}, 1, ${value});`;
    this.exits = { return: target.procedure ? (value) => `return ${value};` : leave };
  }

  get storage(): Storage {
    return this.locals ?? this.frameStorage;
  }

  /** Notes that what is being emitted needs the frame, and so cannot be part of closed code. */
  needFrame(): void {
    if (this.locals) throw new NotClosed();
  }

  noteCall(): void {
    this.needFrame();
    this.calls++;
  }

  emitCheckpoint(): void {
    this.emit("interp.spend();");
  }

  mayInline(coreCommand: string): boolean {
    return !this.altered.has(coreCommand);
  }

  /** Undefined if it has a syntax error, which is then left for the command to raise. */
  parseExpression(text: Value): Expression | undefined {
    return attempt(() => this.interp.expressions.get(text));
  }

  emit(line: string): void {
    this.lines.push(line);
  }

  /** Emits into a buffer of its own, and returns that. */
  capture(emit: () => void): string {
    const { lines } = this;
    this.lines = [];
    try {
      emit();
      return this.lines.join("\n");
    } finally {
      this.lines = lines;
    }
  }

  withExits<Result>(exits: Exits, emit: () => Result): Result {
    const outer = this.exits;
    this.exits = exits;
    try {
      return emit();
    } finally {
      this.exits = outer;
    }
  }

  /** A fresh name for a JavaScript variable or label. */
  name(prefix = "t"): string {
    return `${prefix}${this.serial++}`;
  }

  temporary(code: string): string {
    if (this.temporaries.has(code) || /^(k\d+|\(\d+\))$/.test(code)) return code;
    const name = this.name();
    this.temporaries.add(name);
    this.emit(`const ${name} = ${code};`);
    return name;
  }

  mutable(code = "undefined"): string {
    const name = this.name();
    this.emit(`let ${name} = ${code};`);
    return name;
  }

  constant(value: unknown): string {
    if (value === undefined) return "undefined";
    const name = this.constants.get(value) ?? `k${this.constants.size}`;
    this.constants.set(typeof value === "string" ? nameIn(value, 0) : value, name);
    return name;
  }

  /** The code that calls a function of the run time. */
  call(run: (...args: never[]) => unknown, ...args: string[]): string {
    return `${this.constant(run)}(${args.join(", ")})`;
  }

  /** Blames errors from here on on a statement. */
  blame(statement: Statement | undefined): void {
    this.statement = statement;
    this.emit(`at = ${this.constant(statement)};`);
  }

  /** Emits code that gives an `Outcome`, and runs that to its value. */
  finish(outcome: string): string {
    this.noteCall();
    if (!this.target.isStepwise) return this.temporary(`interp.finish(${outcome})`);
    const result = this.mutable(outcome);
    this.emit(`if (!${this.call(isValue, result)}) ${result} = yield ${result};`);
    return result;
  }

  build(result: Operand): Code {
    this.emit(`return ${asValue(this, result)};`);
    const prologue = this.frameStorage.prologue();
    const failure = this.call(leaveStatement, "interp", "thrown", "at");
    return this.instantiate(`return (function${this.target.isStepwise ? "*" : ""} compiled(interp, frame, progress) {
      const { commands } = interp, { namespace } = frame, epoch = commands.coreEpoch;
      ${prologue}
      let at;
      try {\n${this.lines.join("\n")}\n} catch (thrown) { throw ${failure}; }
    });`);
  }

  /** Runs JavaScript statements that have the constants in scope. */
  instantiate<Result>(statements: string): Result {
    const source = statements.replace(IDLE_BLAME, "");
    // Unlike a `const`, a `var` is not checked at each use for having been initialised.
    const declarations = [...this.constants.values()].map((name, index) => `${name} = constants[${index}]`);
    return new Function("constants", `"use strict";\nvar ${declarations.join(", ")};\n${source}`)([
      ...this.constants.keys(),
    ]);
  }
}
