/**
 * When to compile. Scripts start in the walker. A script or body that has run often, and a loop that has turned
 * often, becomes a JavaScript function, which is kept with the parsed script. The two tiers must agree on results,
 * errors and traces: tests/interp/compiler checks that on generated programs.
 */
import type { Frame } from "../eval/frame.ts";
import type { Procedure } from "../eval/procedure.ts";
import type { Interp } from "../interp.ts";
import type { Namespace } from "../namespaces/namespace.ts";
import type { Outcome } from "../steps.ts";
import type { Script } from "../syntax/tree.ts";
import { str, type Value } from "../values/value.ts";
import { compileFrameless, type Frameless } from "./frameless.ts";
import { emitEach, emitLoop } from "./inline/loops.ts";
import type { Operand } from "./operand.ts";
import { type Progress, withoutPauses } from "./pauses.ts";
import { emitScript } from "./scripts.ts";
import { type Target, Unit } from "./unit.ts";

export type Code = (interp: Interp, frame: Frame, progress?: Progress) => Outcome;

/** One compiled form of a script, and what it is good for. */
export interface Compilation {
  /** "" for the script itself, or else a description of the loop that it is the body of. */
  readonly role: string;
  readonly altered: string;
  readonly isStepwise: boolean;
  readonly hasLocals: boolean;
  readonly code: Code;
  readonly next: Compilation | undefined;
}

/** A script that is the body of many different loops stops getting new forms. */
const MAX_COMPILATIONS = 16;

/** So many commands take much longer than compiling the loop that has run them. */
const HEAVY_LOOP = 5000;

export class Tiers {
  /** Compiling costs about as much as this many runs in the walker. `Infinity` turns the compiler off. */
  hotRuns = 30;
  hotTurns = 40;
  private readonly interp: Interp;

  constructor(interp: Interp) {
    this.interp = interp;
  }

  /** Whether code that was compiled for these altered core commands may run in a namespace. */
  allows(altered: string, namespace: Namespace): boolean {
    return this.interp.commands.alteredIn(namespace) === altered && !this.needsWalker();
  }

  forFrameless(procedure: Procedure, namespace: Namespace, declared: readonly string[]): Frameless | undefined {
    const altered = this.interp.commands.alteredIn(namespace);
    const target = { altered, isStepwise: false, hasLocals: true, procedure, isFrameless: true, declared, namespace };
    return this.translate(procedure.script, target, (unit) => compileFrameless(unit, procedure));
  }

  forBody(procedure: Procedure, frame: Frame, isStepwise: boolean): Code | undefined {
    const { script } = procedure;
    const code = this.find(script, "", frame, isStepwise);
    if (code !== undefined || ++script.runs < this.hotRuns) return code;
    return this.compile(script, "", frame, isStepwise, procedure, (unit) => emitScript(unit, script, true));
  }

  forScript(script: Script, isStepwise: boolean): Code | undefined {
    const { frame } = this.interp;
    const code = this.find(script, "", frame, isStepwise);
    if (code !== undefined || ++script.runs < this.hotRuns) return code;
    return this.compile(script, "", frame, isStepwise, undefined, (unit) => emitScript(unit, script, true));
  }

  /** The number of a loop's next turn. A few turns that do much work make it as hot as many light ones. */
  nextTurn(turns: number, commandsAtStart: number): number {
    const isHeavy = this.interp.supervisor.commandCount - commandsAtStart > HEAVY_LOOP && this.hotTurns < Infinity;
    return isHeavy ? Math.max(turns + 1, this.hotTurns) : turns + 1;
  }

  /** The rest of a `while` loop, or of a `for` loop if there is a `next`, which has had so many turns. */
  forLoop(test: Value, next: Value | undefined, body: Value, turns: number): Code | undefined {
    const role = (): string => `loop ${str(test).length} ${str(test)}${next === undefined ? "" : `;${str(next)}`}`;
    return this.forTurns(body, turns, role, (unit) => {
      const expression = unit.parseExpression(test);
      return expression && emitLoop(unit, expression, next, body, true);
    });
  }

  /** The rest of a `foreach` or `lmap`. */
  forEach(kind: string, names: readonly (readonly Value[])[], body: Value, turns: number): Code | undefined {
    const role = (): string => JSON.stringify([kind, names.map((group) => group.map(str))]);
    return this.forTurns(body, turns, role, (unit) => {
      const lists = names.map((_group, index) => unit.temporary(`progress.lists[${index}]`));
      const results = kind === "lmap" ? "progress.results" : undefined;
      return emitEach(unit, { kind, names, lists, body, results }, true);
    });
  }

  private forTurns(
    body: Value,
    turns: number,
    role: () => string,
    emit: (unit: Unit) => Operand | undefined,
  ): Code | undefined {
    if (turns !== 0 && turns !== this.hotTurns) return undefined;
    const { interp } = this;
    const { frame } = interp;
    const script = interp.scripts.get(body);
    const code = script.compilation && this.find(script, role(), frame, interp.mustStep());
    if (code !== undefined || turns !== this.hotTurns) return code;
    if (frame.procedure) frame.procedure.script.runs += this.hotRuns / 2;
    return this.compile(script, role(), frame, interp.mustStep(), undefined, emit);
  }

  /** Step traces and some limits need to see every command. */
  private needsWalker(): boolean {
    const { stepper, supervisor } = this.interp;
    return (
      stepper !== undefined || supervisor.commandLimit.bound !== undefined || supervisor.allowance?.needsWalker === true
    );
  }

  private find(script: Script, role: string, frame: Frame, isStepwise: boolean): Code | undefined {
    if (script.compilation === undefined || this.needsWalker()) return undefined;
    const altered = this.interp.commands.alteredIn(frame.namespace);
    const hasLocals = frame.procedure !== undefined;
    for (let each: Compilation | undefined = script.compilation; each !== undefined; each = each.next) {
      if (
        each.isStepwise === isStepwise &&
        each.hasLocals === hasLocals &&
        each.altered === altered &&
        each.role === role
      ) {
        return each.code;
      }
    }
    return undefined;
  }

  private compile(
    script: Script,
    role: string,
    frame: Frame,
    isStepwise: boolean,
    procedure: Procedure | undefined,
    emit: (unit: Unit) => Operand | undefined,
  ): Code | undefined {
    if (countOf(script.compilation) >= MAX_COMPILATIONS) return undefined;
    const { namespace } = frame;
    const declared = frame.procedure?.declaredNames(frame.context) ?? [];
    const altered = this.interp.commands.alteredIn(namespace);
    const hasLocals = frame.procedure !== undefined;
    return this.translate(
      script,
      { altered, isStepwise, hasLocals, procedure, isFrameless: false, declared, namespace },
      (unit) => {
        const result = emit(unit);
        if (result === undefined) return undefined;
        const code = role === "" ? unit.build(result) : withoutPauses(unit.build(result));
        script.compilation = { role, altered, isStepwise, hasLocals, code, next: script.compilation };
        return code;
      },
    );
  }

  private translate<Result>(script: Script, target: Target, build: (unit: Unit) => Result): Result | undefined {
    if (this.needsWalker()) return undefined;
    try {
      return build(new Unit(this.interp, target));
    } catch (thrown) {
      // A page's policy forbids `eval`, or the script nests too deeply to translate. The walker can still run it.
      if (thrown instanceof EvalError) this.hotRuns = this.hotTurns = Infinity;
      else if (thrown instanceof RangeError) script.runs = -Infinity;
      else throw thrown;
      return undefined;
    }
  }
}

function countOf(compilation: Compilation | undefined): number {
  return compilation === undefined ? 0 : 1 + countOf(compilation.next);
}
