/** Commands that only compute a value from their arguments. */

import { Template } from "../../commands/evaluation.ts";
import { type Definition, Invocation, outcomeOf } from "../../definition.ts";
import { wordOf } from "../../syntax/parser.ts";
import { VariableReference, type Word } from "../../syntax/tree.ts";
import { characterAt, textLength } from "../../values/appended.ts";
import { toDict } from "../../values/dict.ts";
import { asList, listOf } from "../../values/list.ts";
import { dictElement, hasDictElement, listElement } from "../../values/nested.ts";
import { toIndex } from "../../values/position.ts";
import { str, type Value } from "../../values/value.ts";
import type { Inliner, Inliners } from "../core-commands.ts";
import { computed, type Operand, type Type } from "../operand.ts";
import { elementAt } from "../runtime.ts";
import { emitValues, emitWord } from "../scripts.ts";
import type { Unit } from "../unit.ts";

/** Calls the built-in definition directly. Since it runs no script, a loop around it can still be a region. */
export function direct(key: string): Inliner {
  const [name, subcommand] = key.split(" ");
  return (unit, args) => {
    const whole = unit.interp.global.commands.get(name)?.definition;
    const definition: Definition | undefined = subcommand
      ? whole?.subcommands?.find((each) => each.name === subcommand)
      : whole;
    // `string is -failindex` sets a variable.
    if (definition === undefined || (key === "string is" && args.length > 3)) return undefined;
    const invokedAs = unit.constant(subcommand ? new Invocation(subcommand, name, [subcommand]) : name);
    const handler = definition.handlerFor?.(args.length);
    const call = unit.call(handler ?? definition.run, "interp", array(emitValues(unit, args)), invokedAs);
    return computed(unit, "value", handler ? unit.call(outcomeOf, call) : call);
  };
}

/** With so many arguments it is this code, and otherwise a direct call. */
function special(
  key: string,
  min: number,
  max: number,
  type: Type,
  emit: (unit: Unit, args: string[]) => string,
): Inliners {
  const general = direct(key);
  return {
    [key]: (unit, args, isWanted) =>
      args.length >= min && args.length <= max
        ? computed(unit, type, emit(unit, emitValues(unit, args)))
        : general(unit, args, isWanted),
  };
}

const STRING_SUBCOMMANDS =
  "cat compare first is last map match range repeat replace reverse tolower totitle toupper trim trimleft trimright";

const DIRECT = [
  ..."concat format join linsert lrange lrepeat lreplace lreverse split".split(" "),
  ...STRING_SUBCOMMANDS.split(" ").map((subcommand) => `string ${subcommand}`),
  ..."create keys merge remove replace values".split(" ").map((subcommand) => `dict ${subcommand}`),
];

const array = (args: readonly string[]): string => `[${args.join(", ")}]`;

/** Emits a list or dict argument for a command that keeps nothing but its elements. */
function withList(unit: Unit, word: Word, use: (list: string) => Operand): Operand {
  const [part] = word.parts;
  const isScalar = word.parts.length === 1 && part instanceof VariableReference && part.index === undefined;
  const handle = isScalar && unit.locals ? unit.storage.locate({ name: part.name, key: undefined }) : undefined;
  return handle?.borrow?.(use) ?? use(emitValues(unit, [word])[0]);
}

function inlineLindex(unit: Unit, [word, ...rest]: readonly Word[]): Operand | undefined {
  if (rest.length === 0) return undefined;
  return withList(unit, word, (list) => {
    const indices = emitValues(unit, rest);
    return computed(
      unit,
      "value",
      indices.length === 1 ? unit.call(elementAt, list, indices[0]) : unit.call(listElement, list, array(indices)),
    );
  });
}

function dictReader(key: string, type: Type, reader: (dict: Value, keys: readonly Value[]) => unknown): Inliner {
  return (unit, args, isWanted) =>
    args.length < 2
      ? direct(key)(unit, args, isWanted)
      : withList(unit, args[0], (dict) =>
          computed(unit, type, unit.call(reader, dict, array(emitValues(unit, args.slice(1))))),
        );
}

/** A template that has only variables to substitute. */
function inlineSubst(unit: Unit, args: readonly Word[]): Operand | undefined {
  const text = args.length === 1 ? args[0].literal : undefined;
  const template = text === undefined ? undefined : new Template(text, "");
  const word = template && template.fault === undefined ? wordOf(template.parts) : undefined;
  return word && !word.runsCommands ? emitWord(unit, word) : undefined;
}

export const DATA_INLINERS: Inliners = {
  ...Object.fromEntries(DIRECT.map((key) => [key, direct(key)])),
  ...special("list", 0, Infinity, "value", (unit, args) => unit.call(listOf, array(args))),
  llength: (unit, args) =>
    args.length === 1
      ? withList(unit, args[0], (list) => computed(unit, "integer", `${unit.call(asList, list)}.length`))
      : undefined,
  lindex: inlineLindex,
  subst: inlineSubst,
  "dict get": dictReader("dict get", "value", dictElement),
  "dict exists": dictReader("dict exists", "boolean", hasDictElement),
  "dict size": (unit, args) =>
    args.length === 1
      ? withList(unit, args[0], (dict) => computed(unit, "integer", `${unit.call(toDict, dict)}.size`))
      : undefined,
  ...special("string length", 1, 1, "integer", (unit, [text]) => unit.call(textLength, text)),
  ...special("string equal", 2, 2, "boolean", (unit, [a, b]) => `${unit.call(str, a)} === ${unit.call(str, b)}`),
  ...special("string index", 2, 2, "string", (unit, [text, index]) =>
    unit.call(characterAt, text, unit.call(toIndex, index, `${unit.call(textLength, text)} - 1`)),
  ),
};
