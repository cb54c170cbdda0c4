/** `string is`. Each test gives the index at which a value stops being valid, or undefined if it is valid. */
import { choose } from "../choice.ts";
import { command, type Definition, wrongArgs } from "../definition.ts";
import type { Interp } from "../interp.ts";
import { ClassTests } from "../text/classes.ts";
import { asList } from "../values/list.ts";
import { ListSyntaxError } from "../values/list-syntax.ts";
import { parseBooleanWord, parseInteger, parseNumber } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";

const CLASSES = [
  "alnum",
  "alpha",
  "ascii",
  "control",
  "boolean",
  "digit",
  "double",
  "entier",
  "false",
  "graph",
  "integer",
  "list",
  "lower",
  "print",
  "punct",
  "space",
  "true",
  "upper",
  "wideinteger",
  "wordchar",
  "xdigit",
] as const;

type Class = (typeof CLASSES)[number];

const INTEGER_START = /^[ \t-\r]*[+-]?(?:0x[\da-f]+|0b[01]+|0o[0-7]+|0[0-7]*|\d+)[ \t-\r]*/i;
const FLOAT_START =
  /^[ \t-\r]*[+-]?(?:(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+|inf(?:inity)?|nan(?:\([\s\da-f]+\))?)[ \t-\r]*/i;

/** The index for a number that is well formed but too large. */
const OVERFLOW = -1;

function integerFailure(value: Value, limit: number | bigint): number | undefined {
  const integer = parseInteger(value);
  if (integer === undefined) return INTEGER_START.exec(str(value))?.[0].length ?? 0;
  return integer > limit || integer < -limit ? OVERFLOW : undefined;
}

function doubleFailure(value: Value): number | undefined {
  if (parseNumber(value) !== undefined) return undefined;
  return (FLOAT_START.exec(str(value)) ?? INTEGER_START.exec(str(value)))?.[0].length ?? 0;
}

function booleanFailure(text: string, wanted: Class): number | undefined {
  const truth = text === "0" || text === "1" ? text === "1" : parseBooleanWord(text);
  return truth !== undefined && (wanted === "boolean" || truth === (wanted === "true")) ? undefined : 0;
}

function listFailure(value: Value): number | undefined {
  try {
    asList(value);
    return undefined;
  } catch (thrown) {
    if (thrown instanceof ListSyntaxError) return thrown.offset;
    throw thrown;
  }
}

function failureOf(interp: Interp, name: Class, value: Value): number | undefined {
  switch (name) {
    case "boolean":
    case "true":
    case "false":
      return booleanFailure(str(value), name);
    case "double":
      return doubleFailure(value);
    case "entier":
      return integerFailure(value, Infinity);
    case "integer":
      return integerFailure(value, 0xffffffff);
    case "wideinteger":
      return integerFailure(value, 0xffffffffffffffffn);
    case "list":
      return listFailure(value);
    default: {
      const text = str(value);
      const index = interp.state(ClassTests).firstOutside(name, text);
      return index < 0 && text !== "" ? undefined : Math.max(index, 0);
    }
  }
}

const OPTIONS = "?-strict? ?-failindex var? str";

export const STRING_IS: Definition = command("is", `class ${OPTIONS}`, (interp, args, name) => {
  const wanted = choose(args[0], CLASSES, "class");
  const last = args.length - 1;
  let isStrict = false;
  let failureVariable: Value | undefined;
  for (let at = 1; at < last; at++) {
    if (choose(args[at], ["-strict", "-failindex"]) === "-strict") isStrict = true;
    else if (at + 1 < last) failureVariable = args[++at];
    else throw wrongArgs(name, `${wanted} ${OPTIONS}`);
  }
  const failure = failureOf(interp, wanted, args[last]);
  if (failure === undefined || (!isStrict && str(args[last]) === "")) return true;
  if (failureVariable !== undefined) interp.variables.set(failureVariable, failure);
  return false;
});
