import { Progress } from "../compiler/pauses.ts";
import { command, type Definition, wrongArgs } from "../definition.ts";
import { BREAK, CONTINUE, Jump, TclError, withInfo } from "../errors.ts";
import { breaksLoop, leaveClause } from "../eval/trace-back.ts";
import { evaluateExpression } from "../expr/evaluate.ts";
import type { Interp } from "../interp.ts";
import type { TailSteps } from "../steps.ts";
import { listOf, toList } from "../values/list.ts";
import { toBoolean } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";

/** `while`, and `for` after its start. Once it is hot, the remaining turns run compiled. */
function* loop(interp: Interp, test: Value, next: Value | undefined, body: Value): TailSteps {
  const { commandCount } = interp.supervisor;
  for (let turns = 0; ; turns = interp.tiers.nextTurn(turns, commandCount)) {
    const compiled = interp.tiers.forLoop(test, next, body, turns);
    if (compiled) return compiled(interp, interp.frame);
    interp.spend();
    if (!toBoolean(yield evaluateExpression(interp, test))) return "";
    try {
      yield interp.evaluate(body);
    } catch (thrown) {
      if (breaksLoop(thrown, next === undefined ? '"while" body' : '"for" body')) return "";
    }
    try {
      if (next !== undefined) yield interp.evaluate(next);
    } catch (thrown) {
      if (thrown instanceof Jump && thrown.code === BREAK) return "";
      throw leaveClause(thrown, '"for" loop-end command');
    }
  }
}

function* forLoop(interp: Interp, [start, test, next, body]: readonly Value[]): TailSteps {
  try {
    yield interp.evaluate(start);
  } catch (thrown) {
    throw leaveClause(thrown, '"for" initial command');
  }
  return loop(interp, test, next, body);
}

interface Iteration {
  readonly names: readonly Value[];
  readonly values: readonly Value[];
}

function iterationsOf(kind: string, args: readonly Value[]): Iteration[] {
  const iterations: Iteration[] = [];
  for (let at = 0; at + 1 < args.length; at += 2) {
    const names = toList(args[at]);
    if (names.length === 0)
      throw new TclError(`${kind} varlist is empty`, ["TCL", "OPERATION", kind.toUpperCase(), "NEEDVARS"]);
    iterations.push({ names, values: toList(args[at + 1]) });
  }
  return iterations;
}

function assign(interp: Interp, { names, values }: Iteration, turn: number, kind: string): void {
  for (let index = 0; index < names.length; index++) {
    try {
      interp.variables.set(names[index], values[turn * names.length + index] ?? "");
    } catch (thrown) {
      throw withInfo(thrown, `(setting ${kind} loop variable "${str(names[index])}")`);
    }
  }
}

const EACH = "varList list ?varList list ...? command";

function eachLoop(kind: "foreach" | "lmap"): Definition {
  const label = `"${kind}" body`;
  return command(kind, EACH, function* (interp, args, name): TailSteps {
    if (args.length % 2 === 0) throw wrongArgs(name, EACH);
    const iterations = iterationsOf(kind, args);
    const body = args[args.length - 1];
    const turns = iterations.reduce(
      (most, { names, values }) => Math.max(most, Math.ceil(values.length / names.length)),
      0,
    );
    const groups = iterations.map(({ names }) => names);
    const lists = iterations.map(({ values }) => values);
    const results: Value[] = [];
    const { commandCount } = interp.supervisor;
    for (let turn = 0, heat = 0; turn < turns; turn++, heat = interp.tiers.nextTurn(heat, commandCount)) {
      const compiled = interp.tiers.forEach(kind, groups, body, heat);
      if (compiled) return compiled(interp, interp.frame, new Progress(lists, results, turn));
      for (const iteration of iterations) assign(interp, iteration, turn, kind);
      try {
        const result = yield interp.evaluate(body);
        if (kind === "lmap") results.push(result);
      } catch (thrown) {
        if (breaksLoop(thrown, label)) break;
      }
    }
    return kind === "lmap" ? listOf(results) : "";
  });
}

export const LOOP_COMMANDS: readonly Definition[] = [
  command("while", "test command", (interp, [test, body]) => loop(interp, test, undefined, body)),
  command("for", "start test next command", forLoop),
  eachLoop("foreach"),
  eachLoop("lmap"),
  command("break", "", () => {
    throw new Jump(BREAK);
  }),
  command("continue", "", () => {
    throw new Jump(CONTINUE);
  }),
];
