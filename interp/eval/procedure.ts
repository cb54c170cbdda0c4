import { Escape, type Frameless } from "../compiler/frameless.ts";
import type { Code } from "../compiler/tiers.ts";
import { wrongArgs } from "../definition.ts";
import { abbreviate, asCompletion, BREAK, CONTINUE, Jump, TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import type { Command, Run } from "../namespaces/command.ts";
import type { Namespace } from "../namespaces/namespace.ts";
import type { Outcome, TailSteps } from "../steps.ts";
import { Parser } from "../syntax/parser.ts";
import { Source } from "../syntax/source.ts";
import { Literal, type Script } from "../syntax/tree.ts";
import { listOf, toList } from "../values/list.ts";
import { quoteElement } from "../values/list-syntax.ts";
import { keep, str, type Value } from "../values/value.ts";
import { elementStart } from "../variables/lookup.ts";
import { Variable } from "../variables/variable.ts";
import { leaveLevel, strayJump } from "./completion.ts";
import { Frame } from "./frame.ts";
import { leaveStatement } from "./trace-back.ts";
import { walk } from "./walker.ts";

export interface Parameter {
  readonly name: string;
  readonly fallback: Value | undefined;
}

/** Names that only show at run time get slots up to this many, since every later call pays for each. */
const MAX_SUGGESTED_SLOTS = 24;

/** A frameless form is made anew when what it calls is redefined, but not without end. */
const MAX_FRAMELESS_TRIES = 4;

const NONE_DECLARED: readonly string[] = [];

/** Parameters and a body: what procs, lambdas and methods have in common. */
export class Procedure {
  readonly parameters: readonly Parameter[];
  readonly body: Value;
  /** The slot of each local variable that has one, and their names in order. The parameters come first. */
  readonly layout = new Map<string, number>();
  readonly slotNames: string[] = [];
  command: Command | undefined = undefined;
  /** What its command runs while it has no execution traces. */
  runCommand: Run | undefined = undefined;
  /** How many parameters take one argument each: all but a final `args`. */
  readonly fixedCount: number;
  private readonly requiredCount: number;
  /** The compiled body for direct calls, and the altered core commands that it is for. */
  private direct: Code | undefined = undefined;
  private altered = "";
  private frameless: Frameless | undefined = undefined;
  /** Counts the calls up to when a frameless form is tried. */
  private calls = 0;
  private triesLeft = MAX_FRAMELESS_TRIES;
  private parsed: Script | undefined = undefined;

  constructor(parameters: Value, body: Value) {
    this.parameters = toList(parameters).map(parseParameter);
    this.body = body;
    for (const { name } of this.parameters) {
      if (!this.layout.has(name)) this.layout.set(name, this.slotNames.length);
      this.slotNames.push(name);
    }
    this.fixedCount = this.parameters.length - (this.parameters.at(-1)?.name === "args" ? 1 : 0);
    this.requiredCount =
      this.parameters.slice(0, this.fixedCount).findLastIndex((each) => each.fallback === undefined) + 1;
  }

  get script(): Script {
    const { body } = this;
    this.parsed ??= new Parser(
      new Source(str(body), "procedure", body instanceof Literal ? body.origin : undefined),
    ).script();
    return this.parsed;
  }

  /** The slot that a local variable has in frames made from now on. */
  slotOf(name: string): number {
    if (!this.layout.has(name)) this.layout.set(name, this.slotNames.push(name) - 1);
    return this.layout.get(name) as number;
  }

  suggestSlot(name: string): void {
    if (this.slotNames.length < MAX_SUGGESTED_SLOTS) this.slotOf(name);
  }

  /** The words that "wrong # args" shows after the name. */
  usage(): string[] {
    return this.parameters.map(({ name, fallback }, index) => {
      if (index === this.fixedCount && fallback === undefined) return "?arg ...?";
      return quoteElement(fallback === undefined ? name : `?${name}?`, false);
    });
  }

  accepts(count: number): boolean {
    return count >= this.requiredCount && (count <= this.fixedCount || this.fixedCount < this.parameters.length);
  }

  /**
   * `name` is what the caller wrote, or an `Invocation`. The first `skipped` arguments chose the procedure, like a
   * lambda or a method's name: only `info level` shows them. `context` is for the frame.
   */
  call(
    interp: Interp,
    args: readonly Value[],
    name: Value,
    namespace: Namespace,
    skipped: number,
    context?: unknown,
  ): Outcome {
    if (!this.accepts(args.length - skipped)) {
      throw wrongArgs(name, [...this.describeSkipped(args.slice(0, skipped)), ...this.usage()]);
    }
    const { room } = interp;
    const isWorthAsking = this.frameless !== undefined || (this.triesLeft > 0 && ++this.calls >= interp.tiers.hotRuns);
    const frameless = isWorthAsking && room > 0 ? this.framelessIn(namespace, this.declaredNames(context)) : undefined;
    if (frameless !== undefined) {
      interp.spend();
      try {
        const result = frameless.entry(interp, namespace, room - 1, args, skipped);
        if (result !== undefined) return result;
      } catch (thrown) {
        if (!(thrown instanceof Escape)) throw thrown;
        return this.recover(interp, thrown, this.frameFor(interp, args, name, namespace, skipped, context));
      }
    }
    return this.run(interp, this.frameFor(interp, args, name, namespace, skipped, context));
  }

  /** Its frameless form, if it has one that is good for a call now. */
  framelessIn(namespace: Namespace, declared = NONE_DECLARED): Frameless | undefined {
    const { frameless } = this;
    const { interp } = namespace;
    const isCurrent =
      frameless !== undefined &&
      frameless.declared === declared &&
      interp.tiers.allows(frameless.altered, namespace) &&
      frameless.assumptions.hold(interp, namespace);
    return isCurrent ? frameless : this.compileFrameless(namespace, declared);
  }

  /** Ends a frameless call that threw, given the frame that it would have had. */
  recover(interp: Interp, { thrown, statement }: Escape, frame: Frame): Value {
    frame.enter(interp);
    try {
      return this.completeAbruptly(interp, frame, leaveStatement(interp, thrown, statement));
    } finally {
      frame.leave(interp);
    }
  }

  /** A frame with the arguments of `call` in place. */
  frameFor(
    interp: Interp,
    args: readonly Value[],
    name: Value,
    namespace: Namespace,
    skipped: number,
    context?: unknown,
  ): Frame {
    const { fixedCount, parameters } = this;
    const isVariadic = fixedCount < parameters.length;
    const count = args.length - skipped;
    const slots = new Array<Variable>(this.slotNames.length);
    let slot = 0;
    for (; slot < fixedCount; slot++) {
      slots[slot] = new Variable(slot < count ? keep(args[skipped + slot]) : parameters[slot].fallback);
    }
    if (isVariadic) slots[slot++] = new Variable(listOf(args.slice(skipped + fixedCount)));
    for (; slot < slots.length; slot++) slots[slot] = new Variable(undefined);
    const frame = new Frame(namespace, interp.frame, name, args, this, slots);
    frame.context = context;
    return frame;
  }

  private run(interp: Interp, frame: Frame): Outcome {
    if (interp.mustStep()) return this.steps(interp, frame, interp.tiers.forBody(this, frame, true));
    const code =
      this.direct !== undefined && interp.tiers.allows(this.altered, frame.namespace)
        ? this.direct
        : this.findDirectCode(interp, frame);
    if (code === undefined) return this.steps(interp, frame, undefined);
    frame.enter(interp);
    let result: Outcome;
    try {
      result = code(interp, frame);
    } catch (thrown) {
      result = this.completeAbruptly(interp, frame, thrown);
    } finally {
      frame.leave(interp);
    }
    return frame.tailCall === undefined ? result : later(frame.tailCall);
  }

  /** The words that `info level` shows. */
  wordsOf(frame: Frame): Value[] {
    return [frame.name, ...frame.args];
  }

  /** The locals that are links without the body asking for it, as a method's declared variables are. */
  declaredNames(_context: unknown): readonly string[] {
    return NONE_DECLARED;
  }

  /** Adds one of those to a frame that has no slot for it. Undefined for any other name. */
  linkDeclared(_frame: Frame, _name: string): Variable | undefined {
    return undefined;
  }

  /** The keys and values by which `info frame` names it. */
  identify(_frame: Frame): Value[] {
    return this.command && !this.command.isDeleted ? ["proc", this.command.fullName] : [];
  }

  /** How "wrong # args" shows the skipped arguments. */
  protected describeSkipped(words: readonly Value[]): string[] {
    return words.map((word) => quoteElement(str(word), false));
  }

  /** How stack traces name it. */
  protected describe(frame: Frame): string {
    return `procedure "${abbreviate(str(frame.name), 60)}"`;
  }

  private findDirectCode(interp: Interp, frame: Frame): Code | undefined {
    this.direct = interp.tiers.forBody(this, frame, false);
    this.altered = interp.commands.alteredIn(frame.namespace);
    return this.direct;
  }

  private compileFrameless(namespace: Namespace, declared: readonly string[]): Frameless | undefined {
    const { triesLeft } = this;
    // With none left meanwhile, procedures that call each other find that neither has such a form.
    this.triesLeft = 0;
    this.frameless = undefined;
    if (triesLeft > 0) this.frameless = namespace.interp.tiers.forFrameless(this, namespace, declared);
    if (this.frameless !== undefined) this.triesLeft = triesLeft - 1;
    return this.frameless;
  }

  private *steps(interp: Interp, frame: Frame, code: Code | undefined): TailSteps {
    frame.enter(interp);
    let result: Value;
    try {
      result = yield code === undefined ? walk(interp, this.script) : code(interp, frame);
    } catch (thrown) {
      result = this.completeAbruptly(interp, frame, thrown);
    } finally {
      frame.leave(interp);
    }
    return frame.tailCall === undefined ? result : later(frame.tailCall);
  }

  private completeAbruptly(interp: Interp, frame: Frame, thrown: unknown): Value {
    let completion = asCompletion(thrown);
    if (completion instanceof Jump) {
      if (completion.level > 0) return leaveLevel(interp, completion);
      if (completion.code !== BREAK && completion.code !== CONTINUE) throw completion;
      completion = new TclError(strayJump(completion).message, "TCL RESULT UNEXPECTED");
    }
    completion.logged = false;
    throw completion.addInfo(`(${this.describe(frame)} line ${completion.line})`);
  }
}

/** Leaves a call to the driver, so that a chain of tail calls does not nest. */
// biome-ignore lint/correctness/useYield: being a generator is what defers it
function* later(call: () => Outcome): TailSteps {
  return call();
}

function parseParameter(specifier: Value): Parameter {
  const fail = (message: string): TclError => new TclError(message, "TCL OPERATION PROC FORMALARGUMENTFORMAT");
  const fields = toList(specifier);
  if (fields.length > 2) throw fail(`too many fields in argument specifier "${str(specifier)}"`);
  const name = str(fields[0] ?? "");
  if (name === "") throw fail("argument with no name");
  const open = elementStart(name);
  if ((open < 0 ? name : name.slice(0, open)).includes("::"))
    throw fail(`formal parameter "${name}" is not a simple name`);
  if (open >= 0) throw fail(`formal parameter "${name}" is an array element`);
  return { name, fallback: fields[1] };
}
