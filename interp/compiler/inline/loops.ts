/** `while`, `for`, `foreach`, `lmap` and `dict for`, and the commands that leave them. */
import { attempt, BREAK, Jump, withInfo } from "../../errors.ts";
import { breaksLoop, leaveBody, leaveClause } from "../../eval/trace-back.ts";
import type { Expression } from "../../expr/tree.ts";
import type { Word } from "../../syntax/tree.ts";
import { toDict } from "../../values/dict.ts";
import { listOf, toList } from "../../values/list.ts";
import { str, type Value } from "../../values/value.ts";
import type { Inliner, Inliners } from "../core-commands.ts";
import { emitCondition } from "../expressions.ts";
import { asValue, computed, EMPTY, type Operand } from "../operand.ts";
import { emitPause } from "../pauses.ts";
import { emitAsRegion } from "../region.ts";
import { emitBody, emitEvaluated, emitScript, emitValues, literalPlace, literalsOf } from "../scripts.ts";
import type { Unit } from "../unit.ts";

/** Emits one turn's body inside the JavaScript loop named `loop`. `keep` is given its result. */
function emitTurn(unit: Unit, loop: string, body: Value, label: string, keep?: (result: Operand) => void): void {
  const turn = unit.name("turn");
  const script = unit.interp.scripts.get(body);
  const { calls, statement } = unit;
  const exits = { break: `break ${loop};`, continue: `break ${turn};`, return: unit.exits.return };
  const followsCall = unit.locals === undefined;
  const code = unit.capture(() => {
    const emit = (): Operand => emitScript(unit, script, keep !== undefined, followsCall);
    const result = unit.withExits(exits, () => emitEvaluated(unit, script.source, emit, leaveBody, label));
    keep?.(result);
  });
  if (unit.calls === calls) unit.emit(`${turn}: {\n${code}\n}`);
  else
    unit.emit(`${turn}: try {\n${code}\n} catch (thrown) {\nif (${unit.call(breaksLoop, "thrown")}) break ${loop};\n}`);
  unit.blame(statement);
}

function passUnlessBreak(thrown: unknown): void {
  if (!(thrown instanceof Jump && thrown.code === BREAK)) throw thrown;
}

function emitNext(unit: Unit, loop: string, next: Value): void {
  const { calls } = unit;
  const code = unit.capture(() =>
    unit.withExits({ ...unit.exits, break: `break ${loop};` }, () =>
      emitBody(unit, next, false, leaveClause, '"for" loop-end command'),
    ),
  );
  if (unit.calls === calls) unit.emit(code);
  else unit.emit(`try {\n${code}\n} catch (thrown) {\n${unit.call(passUnlessBreak, "thrown")};\nbreak ${loop};\n}`);
}

/** `while`, or `for` after its start. `isAlone` tells that the loop is all of the unit. */
export function emitLoop(unit: Unit, test: Expression, next: Value | undefined, body: Value, isAlone = false): Operand {
  emitAsRegion(unit, isAlone, () => {
    const loop = unit.name("loop");
    unit.emit(`${loop}: for (;;) {`);
    if (isAlone) emitPause(unit);
    unit.emitCheckpoint();
    unit.emit(`if (!${emitCondition(unit, test)}) break;`);
    emitTurn(unit, loop, body, next === undefined ? '"while" body' : '"for" body');
    if (next !== undefined) emitNext(unit, loop, next);
    unit.emit("}");
  });
  unit.blame(unit.statement);
  return EMPTY;
}

export interface Each {
  readonly kind: string;
  readonly names: readonly (readonly Value[])[];
  /** The code of an array of values for each group of names. */
  readonly lists: readonly string[];
  readonly body: Value;
  /** The code of the array to collect results in. */
  readonly results: string | undefined;
}

function emitAssignments(unit: Unit, { kind, names, lists }: Each, turn: string): void {
  for (const [group, list] of lists.entries()) {
    for (const [index, name] of names[group].entries()) {
      const position = `${turn} * ${names[group].length} + ${index}`;
      const value = computed(unit, "value", `${position} < ${list}.length ? ${list}[${position}] : ""`);
      const store = unit.capture(() => unit.storage.locate(literalPlace(unit, name)).store(value));
      const line = unit.constant(`(setting ${kind} loop variable "${str(name)}")`);
      unit.emit(
        kind === "dict for"
          ? store
          : `try {\n${store}\n} catch (thrown) { throw ${unit.call(withInfo, "thrown", line)}; }`,
      );
    }
  }
}

export function emitEach(unit: Unit, each: Each, isAlone = false): Operand {
  const { kind, names, lists, body, results } = each;
  const counts = lists.map((list, group) => `Math.ceil(${list}.length / ${names[group].length})`);
  const turns = unit.temporary(`Math.max(${counts.join(", ")})`);
  const keep =
    results === undefined
      ? undefined
      : (result: Operand): void => unit.emit(`${results}.push(${asValue(unit, result)});`);
  emitAsRegion(unit, isAlone, () => {
    const [loop, turn] = [unit.name("loop"), unit.name()];
    unit.emit(`${loop}: for (let ${turn} = ${isAlone ? "progress.turn" : 0}; ${turn} < ${turns}; ${turn}++) {`);
    if (isAlone) emitPause(unit, turn);
    unit.emitCheckpoint();
    emitAssignments(unit, each, turn);
    emitTurn(unit, loop, body, `"${kind}" body`, keep);
    unit.emit("}");
  });
  unit.blame(unit.statement);
  return results === undefined ? EMPTY : computed(unit, "value", unit.call(listOf, results));
}

function namesOf({ literal }: Word): readonly Value[] {
  return (literal === undefined ? undefined : attempt(() => toList(literal))) ?? [];
}

function inlineEach(kind: string): Inliner {
  return (unit, args) => {
    const body = args.at(-1)?.literal;
    if (args.length < 3 || args.length % 2 === 0 || body === undefined) return undefined;
    const names = args.slice(0, -1).flatMap((word, at) => (at % 2 === 0 ? [namesOf(word)] : []));
    if (names.some((group) => group.length === 0)) return undefined;
    const values = emitValues(
      unit,
      args.filter((_word, at) => at % 2 === 1),
    );
    const lists = values.map((value) => unit.temporary(unit.call(toList, value)));
    return emitEach(unit, {
      kind,
      names,
      lists,
      body,
      results: kind === "lmap" ? unit.temporary("[]") : undefined,
    });
  };
}

function inlineExit(exit: "break" | "continue"): Inliner {
  return (unit, args) => {
    const code = unit.exits[exit];
    if (args.length > 0 || code === undefined) return undefined;
    unit.emit(code);
    return EMPTY;
  };
}

export const LOOP_INLINERS: Inliners = {
  while(unit, args) {
    const [test, body] = (args.length === 2 && literalsOf(args)) || [];
    const expression = test === undefined ? undefined : unit.parseExpression(test);
    return expression && emitLoop(unit, expression, undefined, body);
  },
  for(unit, args) {
    const [start, test, next, body] = (args.length === 4 && literalsOf(args)) || [];
    const expression = test === undefined ? undefined : unit.parseExpression(test);
    if (expression === undefined) return undefined;
    emitBody(unit, start, false, leaveClause, '"for" initial command');
    return emitLoop(unit, expression, next, body);
  },
  foreach: inlineEach("foreach"),
  lmap: inlineEach("lmap"),
  "dict for"(unit, args) {
    const body = args.length === 3 ? args[2].literal : undefined;
    if (body === undefined || namesOf(args[0]).length !== 2) return undefined;
    const pairs = unit.temporary(`${unit.call(toDict, emitValues(unit, [args[1]])[0])}.pairs()`);
    return emitEach(unit, {
      kind: "dict for",
      names: [namesOf(args[0])],
      lists: [pairs],
      body,
      results: undefined,
    });
  },
  break: inlineExit("break"),
  continue: inlineExit("continue"),
};
