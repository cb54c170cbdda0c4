/** The commands that leave a script early, and those that catch that. */
import { yieldValue } from "../../commands/coroutines.ts";
import { during, findHandler, normalEnd, parseTry, resume } from "../../commands/exceptions.ts";
import { attempt, BREAK, CONTINUE, Jump, OK } from "../../errors.ts";
import { codeOf, intercept, optionsOf, resultOf } from "../../eval/completion.ts";
import { leaveBody, leaveStatement } from "../../eval/trace-back.ts";
import type { Word } from "../../syntax/tree.ts";
import { str, type Value } from "../../values/value.ts";
import type { Inliners } from "../core-commands.ts";
import { asValue, computed, EMPTY, type Operand } from "../operand.ts";
import { isPlainReturn } from "../runtime.ts";
import { emitBody, emitValues, emitWord, literalPlace, literalsOf } from "../scripts.ts";
import type { Unit } from "../unit.ts";
import { direct } from "./data.ts";

/** Emits code whose every way of ending sets the variable `completion`. `handle` gives that for what is thrown. */
function emitGuarded(unit: Unit, completion: string, emit: () => void, handle: (thrown: string) => string): void {
  unit.needFrame();
  const { statement } = unit;
  const block = unit.name("guarded");
  const jump = (args: string): string => `${completion} = new ${unit.constant(Jump)}(${args});\nbreak ${block};`;
  unit.emit(`${block}: try {`);
  unit.blame(undefined);
  unit.withExits(
    { break: jump(`${BREAK}`), continue: jump(`${CONTINUE}`), return: (value) => jump(`${OK}, 1, ${value}`) },
    emit,
  );
  unit.emit("} catch (thrown) {");
  const error = unit.temporary(unit.call(leaveStatement, "interp", "thrown", "at"));
  unit.blame(statement);
  unit.emit(`${completion} = ${handle(error)};\n}`);
  unit.noteCall();
  unit.blame(statement);
}

function emitEnd(unit: Unit, completion: string, script: Value): void {
  unit.emit(`${completion} = ${unit.call(normalEnd, "interp", asValue(unit, emitBody(unit, script, true)))};`);
}

/** Stores a completion's result and options in as many variables as are named. */
function emitReport(unit: Unit, completion: string, names: readonly Value[]): void {
  for (const [index, name] of names.slice(0, 2).entries()) {
    const value = computed(unit, "value", unit.call(index === 0 ? resultOf : optionsOf, completion));
    unit.storage.locate(literalPlace(unit, name)).store(value);
  }
}

function inlineCatch(unit: Unit, args: readonly Word[]): Operand | undefined {
  const [script, ...names] = literalsOf(args) ?? [];
  if (script === undefined || names.length > 2) return undefined;
  const completion = unit.mutable();
  emitGuarded(
    unit,
    completion,
    () => emitEnd(unit, completion, script),
    (thrown) => unit.call(intercept, "interp", thrown),
  );
  emitReport(unit, completion, names);
  return computed(unit, "integer", unit.call(codeOf, completion));
}

function inlineTry(unit: Unit, args: readonly Word[]): Operand | undefined {
  const words = literalsOf(args);
  const parsed = words?.length ? attempt(() => parseTry(words)) : undefined;
  if (words === undefined || parsed === undefined) return undefined;
  const { handlers, final } = parsed;
  const completion = unit.mutable();
  const failure = (label: string) => (thrown: string) =>
    unit.call(during, "interp", thrown, unit.constant(label), completion);
  emitGuarded(
    unit,
    completion,
    () => emitEnd(unit, completion, words[0]),
    (thrown) => unit.call(intercept, "interp", unit.call(leaveBody, thrown, unit.constant('"try" body'))),
  );
  const chosen = unit.temporary(unit.call(findHandler, unit.constant(handlers), completion));
  for (const [index, { keyword, variables, script }] of handlers.entries()) {
    if (str(script) === "-") continue;
    unit.emit(`if (${chosen} === ${index}) {`);
    const emitHandler = (): void => {
      emitReport(unit, completion, variables);
      emitEnd(unit, completion, script);
    };
    emitGuarded(unit, completion, emitHandler, failure(`"try ... ${keyword}" handler`));
    unit.emit("}");
  }
  if (final !== undefined)
    emitGuarded(unit, completion, () => emitBody(unit, final, false), failure('"try ... finally" body'));
  unit.emit(`if (${unit.call(isPlainReturn, completion)}) {\n${unit.exits.return(`${completion}.value`)}\n}`);
  return computed(unit, "value", unit.call(resume, "interp", completion));
}

/** Whether these are the options of a `return` that can only fail, so that no loop or caller need expect a jump. */
function returnsError(args: readonly Word[]): boolean {
  const names = args.slice(0, -1).flatMap(({ literal }, at) => (at % 2 === 0 ? [str(literal ?? "")] : []));
  const [first, ...others] = names;
  const isError = first === "-code" && str(args[1].literal ?? "") === "error";
  return isError && others.every((name) => name === "-errorcode" || name === "-errorinfo");
}

export const EXCEPTION_INLINERS: Inliners = {
  error: direct("error"),
  throw: direct("throw"),
  return(unit, args, isWanted) {
    if (args.length > 1) return returnsError(args) && unit.locals ? direct("return")(unit, args, isWanted) : undefined;
    unit.emit(unit.exits.return(asValue(unit, args.length === 0 ? EMPTY : emitWord(unit, args[0]))));
    return EMPTY;
  },
  yield(unit, args) {
    if (args.length > 1 || !unit.target.isStepwise) return undefined;
    const [value = '""'] = emitValues(unit, args);
    unit.noteCall();
    return computed(unit, "value", `yield ${unit.call(yieldValue, "interp", value)}`);
  },
  catch: inlineCatch,
  try: inlineTry,
};
