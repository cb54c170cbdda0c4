import { checkOutOfLine, Supervisor } from "./children/supervisor.ts";
import { BUILT_IN_COMMANDS } from "./commands/index.ts";
import { markCoreCommands } from "./compiler/core-commands.ts";
import { Tiers } from "./compiler/tiers.ts";
import type { Definition } from "./definition.ts";
import { type Jump, tooManyNestedEvaluations } from "./errors.ts";
import type { Coroutine } from "./eval/coroutine.ts";
import { type Activation, Evaluation, Frame } from "./eval/frame.ts";
import { ParseCache } from "./eval/parse-cache.ts";
import { evaluate, evaluateFile, evaluateIn, leaveWords } from "./eval/scripts.ts";
import { BackgroundErrors } from "./events/background-errors.ts";
import { EventLoop } from "./events/loop.ts";
import { parseExpression } from "./expr/parser.ts";
import { Expression } from "./expr/tree.ts";
import type { Host } from "./host.ts";
import type { Command } from "./namespaces/command.ts";
import { CommandTable } from "./namespaces/command-table.ts";
import { defineCommand } from "./namespaces/ensemble.ts";
import { Namespace, tailOf } from "./namespaces/namespace.ts";
import { installObjectSystem } from "./oo/index.ts";
import { cannotYield, drive, isValue, type Outcome, Suspension, type TailSteps } from "./steps.ts";
import { Parser } from "./syntax/parser.ts";
import { Script } from "./syntax/tree.ts";
import { listOf } from "./values/list.ts";
import { str, type Value } from "./values/value.ts";
import { installPrecision } from "./variables/precision.ts";
import type { Entry } from "./variables/variable.ts";
import { Variables } from "./variables/variables.ts";

/** Beyond this many levels, calls go on the driver's stack instead of JavaScript's, so that any depth fits. */
const MAX_DIRECT_DEPTH = 300;

/** One Tcl interpreter, with its commands defined. `initialize` then gives it its channels and library. */
export class Interp {
  readonly host: Host;
  /** Shared with the parent and children. */
  readonly loop: EventLoop;
  readonly parent: Interp | undefined;
  readonly global: Namespace;
  readonly globalFrame: Frame;
  readonly commands: CommandTable;
  /** The variables that the running script sees. */
  readonly variables: Variables;
  readonly globals: Variables;
  readonly supervisor: Supervisor;
  readonly tiers = new Tiers(this);
  readonly scripts = new ParseCache(Script, (source) => new Parser(source).script());
  readonly expressions = new ParseCache(Expression, parseExpression);
  /** What names such as `::a::b` were last found to mean. */
  readonly absoluteVariables = new Map<string, Entry>();
  /** Namespaces by the full names that they have been found by, unless those could be taken for array elements. */
  readonly absoluteNamespaces = new Map<string, Namespace>();
  isDeleted = false;
  isSafe = false;

  activation: Activation;
  depth = 0;
  recursionLimit = 1000;
  /** Counts down with each command and turn of a loop. Below zero, call `checkpoint`. */
  fuel = 0;
  coroutine: Coroutine | undefined = undefined;
  /** Whether only steps lie between the running command and the start of its coroutine. */
  canSuspend = false;
  /** Calls each command in its stead while a step trace is on. */
  stepper: ((words: readonly Value[]) => Outcome) | undefined = undefined;

  scriptPath: Value = "";
  /** `tcl_precision`. */
  precision = 0;
  errorStack: readonly Value[] = [];
  /** The last `return` that ended normally with options of its own, which `catch` shows. */
  lastReturn: Jump | undefined = undefined;

  private readonly states = new Map<unknown, unknown>();
  private readonly deleteActions: (() => void)[] = [];

  constructor(host: Host, parent?: Interp) {
    this.host = host;
    this.parent = parent;
    this.loop = parent?.loop ?? new EventLoop(host);
    this.global = new Namespace(this, "", undefined);
    this.globalFrame = new Frame(this.global, undefined, "", []);
    this.activation = new Evaluation(this.globalFrame, this.globalFrame);
    this.global.hasRun = true;
    this.commands = new CommandTable(this);
    this.variables = new Variables(this);
    this.globals = new Variables({ frame: this.globalFrame });
    this.supervisor = new Supervisor(this);
    for (const definitions of BUILT_IN_COMMANDS) for (const definition of definitions) this.define(definition);
    for (const name of ["tcl::mathop", "tcl::mathfunc"]) this.global.make(name).exports = ["*"];
    installObjectSystem(this);
    markCoreCommands(this);
    installPrecision(this);
  }

  /** The frame whose variables the running script sees. Whoever sets it must set it back. */
  get frame(): Frame {
    return this.activation.frame;
  }

  set frame(frame: Frame) {
    this.activation.frame = frame;
  }

  /** A new interpreter that has this one as its parent. */
  spawn(): Interp {
    return new Interp(this.host, this);
  }

  /** Evaluates a script in the current frame. Throws a `TclError` or a `Jump`. */
  eval(script: Value): Value {
    return this.runIn(this.frame, script, undefined);
  }

  evalGlobal(script: Value): Value {
    return this.runIn(this.globalFrame, script, undefined);
  }

  /** Calls one command, with no substitution. */
  invoke(words: readonly Value[]): Value {
    return this.runIn(this.frame, "", words);
  }

  invokeGlobal(words: readonly Value[]): Value {
    return this.runIn(this.globalFrame, "", words);
  }

  /** Calls a command that has already been found. */
  invokeCommand(command: Command, args: readonly Value[], name: Value): Value {
    const { canSuspend } = this;
    this.enter(new Evaluation(this.frame, this.activation.home));
    this.canSuspend = false;
    try {
      return this.finish(command.run(this, args, name));
    } catch (thrown) {
      throw leaveWords(this, thrown, listOf([name, ...args]));
    } finally {
      this.canSuspend = canSuspend;
      this.leave();
    }
  }

  /** `eval` for a command that a coroutine may yield across: return or `yield` the outcome. */
  evaluate(script: Value): Outcome {
    return evaluate(this, script);
  }

  evaluateGlobal(script: Value): Outcome {
    return evaluateIn(this, this.globalFrame, script);
  }

  /** Likewise `invoke`. The name is looked up from `namespace`. */
  call(words: readonly Value[], namespace = this.frame.namespace): Outcome {
    if (words.length === 0) return "";
    this.spend();
    const command = this.commands.find(str(words[0]), namespace) ?? this.commands.unknown;
    return command.run(this, words.slice(1), words[0]);
  }

  /** Evaluates a file's text as `source` does: sets `info script`, adds the file and line to errors, ends at `return`. */
  evaluateFile(text: string, path: string, normalizedPath = path): Outcome {
    return evaluateFile(this, text, path, normalizedPath);
  }

  /** Runs an outcome to its value. Nothing in it can suspend. */
  finish(outcome: Outcome): Value {
    if (isValue(outcome)) return outcome;
    if (outcome instanceof Suspension) throw cannotYield();
    const { canSuspend } = this;
    this.canSuspend = false;
    try {
      const stack: TailSteps[] = [outcome];
      let result = drive(stack, "");
      while (result instanceof Suspension) result = drive(stack, cannotYield(), true);
      return result;
    } finally {
      this.canSuspend = canSuspend;
    }
  }

  /** Creates a command. Its name is relative to the global namespace, and creates the namespaces in it. */
  define(definition: Definition, onDelete?: () => void): Command {
    const { name } = definition;
    const home = name.includes("::") ? `::${name}` : `::tcl::${name}`;
    const command = defineCommand(this.global.makeHolderOf(name), tailOf(name), definition, home);
    if (onDelete) command.onDelete = onDelete;
    return command;
  }

  findCommand(name: Value): Command | undefined {
    return this.commands.find(str(name), this.frame.namespace);
  }

  deleteCommand(command: Command): void {
    if (!command.isDeleted) this.commands.delete(command);
  }

  /** This interpreter's one instance of a class, made on first use. This is where commands keep their state. */
  state<State>(kind: new (interp: Interp) => State): State {
    let state = this.states.get(kind) as State | undefined;
    if (state === undefined) {
      state = new kind(this);
      this.states.set(kind, state);
    }
    return state;
  }

  /** Actions run newest first, after the commands and variables have gone. */
  onDelete(action: () => void): void {
    this.deleteActions.push(action);
  }

  delete(): void {
    if (this.isDeleted) return;
    this.isDeleted = true;
    this.supervisor.checkSoon();
    this.global.empty();
    for (let action = this.deleteActions.pop(); action; action = this.deleteActions.pop()) action();
  }

  /** Reports whatever an event handler threw through `bgerror`, at idle. */
  backgroundError(thrown: unknown): void {
    this.state(BackgroundErrors).report(thrown);
  }

  /** Whether scripts have to run as steps now, rather than as direct JavaScript calls. */
  mustStep(): boolean {
    return this.canSuspend || this.depth > MAX_DIRECT_DEPTH;
  }

  /** How many more levels may nest as direct JavaScript calls. */
  get room(): number {
    return Math.min(MAX_DIRECT_DEPTH, this.recursionLimit) - this.depth;
  }

  enter(activation: Activation): void {
    if (this.depth > this.recursionLimit) throw tooManyNestedEvaluations();
    this.spend();
    this.depth++;
    activation.outer = this.activation;
    this.activation = activation;
  }

  leave(): void {
    this.depth--;
    this.activation = this.activation.outer as Activation;
  }

  /** Counts a command or a turn of a loop. Were this written out in each loop, its first check would deoptimise it. */
  spend(): void {
    if (--this.fuel < 0) this.checkpoint();
  }

  /** Throws if evaluation must stop: for Ctrl-C, a limit, a cancellation or deletion. */
  checkpoint(): void {
    checkOutOfLine(this.supervisor);
  }

  /** Drops what is remembered of names, as a namespace goes. */
  namesChanged(): void {
    this.commands.invalidate();
    this.absoluteVariables.clear();
    this.absoluteNamespaces.clear();
  }

  private runIn(frame: Frame, script: Value, words: readonly Value[] | undefined): Value {
    const { canSuspend, frame: outer } = this;
    this.canSuspend = false;
    this.frame = frame;
    try {
      return this.finish(words === undefined ? evaluate(this, script) : this.call(words));
    } finally {
      this.canSuspend = canSuspend;
      this.frame = outer;
    }
  }
}
