/** The commands that set and change variables. */
import { withIncrementedEntry, withLongerList, withLongerText } from "../../commands/dict.ts";
import { appended, incremented, valueToAppendTo, valueToIncrement } from "../../commands/variables.ts";
import type { Word } from "../../syntax/tree.ts";
import { asList, listOf } from "../../values/list.ts";
import { withDictElement, withListElement, withoutDictElement } from "../../values/nested.ts";
import { findValue, read, valueIfExists, valueToUpdate } from "../../variables/access.ts";
import type { Inliner, Inliners } from "../core-commands.ts";
import { asValue, computed, EMPTY, literalOperand, type Operand } from "../operand.ts";
import { elementAt, withElementAt } from "../runtime.ts";
import { emitPlace, emitValues, emitWord, literalPlace, literalsOf } from "../scripts.ts";
import type { Loader } from "../storage.ts";
import type { Unit } from "../unit.ts";

/** How a command `name varName arg…` changes a list or dict. */
interface Edit {
  /** The numbers of args that it is inlined for. */
  readonly min: number;
  readonly max?: number;
  /** With more args than this, it changes elements' own elements. */
  readonly flatUpTo?: number;
  readonly loader: Loader;
  change(unit: Unit, old: string, args: string[], owner: string): string;
}

function editor({ min, max = Infinity, flatUpTo = Infinity, loader, change }: Edit): Inliner {
  return (unit, [name, ...args], isWanted) => {
    const place = args.length >= min && args.length <= max ? emitPlace(unit, name) : undefined;
    if (place === undefined) return undefined;
    const values = emitValues(unit, args);
    const handle = unit.storage.locate(place);
    const changed = (old: string, owner: string): string => change(unit, `${old} ?? ""`, values, owner);
    if (!isWanted && handle.edit?.(loader, args.length > flatUpTo, changed)) return EMPTY;
    return handle.store(computed(unit, "value", changed(handle.load(loader).code, "undefined")));
  };
}

function inlineSet(unit: Unit, args: readonly Word[]): Operand | undefined {
  const place = args.length === 1 || args.length === 2 ? emitPlace(unit, args[0]) : undefined;
  if (place === undefined) return undefined;
  if (args.length === 1) return unit.storage.locate(place).load(read);
  const value = emitWord(unit, args[1]);
  return unit.storage.locate(place).store(value);
}

function inlineIncr(unit: Unit, args: readonly Word[]): Operand | undefined {
  const place = args.length === 1 || args.length === 2 ? emitPlace(unit, args[0]) : undefined;
  if (place === undefined) return undefined;
  const amount = unit.temporary(asValue(unit, args.length === 2 ? emitWord(unit, args[1]) : literalOperand(unit, 1)));
  const handle = unit.storage.locate(place);
  const old = handle.load(valueToIncrement).code;
  const sum = unit.mutable();
  const isSafe = `(${sum} = ${old} + ${amount}) <= ${Number.MAX_SAFE_INTEGER} && ${sum} >= ${Number.MIN_SAFE_INTEGER}`;
  unit.emit(`if (!(typeof ${old} === "number" && typeof ${amount} === "number" && ${isSafe})) {`);
  unit.emit(`${sum} = ${unit.call(incremented, old, amount)};\n}`);
  return handle.store({ code: sum, type: "numeric" }, "read");
}

function inlineAppend(unit: Unit, [name, ...args]: readonly Word[]): Operand | undefined {
  const place = args.length > 0 ? emitPlace(unit, name) : undefined;
  let result: Operand | undefined;
  if (place === undefined) return undefined;
  for (const addition of args.map((word) => emitWord(unit, word))) {
    const handle = unit.storage.locate(place);
    const value = addition.type === "string" ? addition.code : asValue(unit, addition);
    result = handle.store(computed(unit, "value", unit.call(appended, handle.load(valueToAppendTo).code, value)));
  }
  return result;
}

function inlineLassign(unit: Unit, [list, ...rest]: readonly Word[], isWanted: boolean): Operand | undefined {
  const names = literalsOf(rest);
  if (list === undefined || names === undefined) return undefined;
  const elements = unit.temporary(unit.call(asList, emitValues(unit, [list])[0]));
  for (const [index, name] of names.entries()) {
    const element = computed(unit, "value", unit.call(elementAt, elements, `${index}`));
    unit.storage.locate(literalPlace(unit, name)).store(element);
  }
  return isWanted
    ? computed(unit, "value", unit.call(listOf, `${elements}.slice(${names.length}, ${elements}.length)`))
    : EMPTY;
}

const pathAndValue = (args: readonly string[]): string[] => [`[${args.slice(0, -1).join(", ")}]`, ...args.slice(-1)];

export const VARIABLE_INLINERS: Inliners = {
  set: inlineSet,
  incr: inlineIncr,
  append: inlineAppend,
  lassign: inlineLassign,
  lappend: editor({
    min: 1,
    loader: valueToUpdate,
    change: (unit, old, args, owner) =>
      args.reduce((list, element) => `${list}.appended(${element}, ${owner})`, unit.call(asList, old)),
  }),
  lset: editor({
    min: 2,
    flatUpTo: 2,
    loader: read,
    change: (unit, old, args, owner) =>
      args.length === 2
        ? unit.call(withElementAt, old, ...args, owner)
        : unit.call(withListElement, old, ...pathAndValue(args), owner),
  }),
  "dict set": editor({
    min: 2,
    flatUpTo: 2,
    loader: findValue,
    change: (unit, old, args, owner) => unit.call(withDictElement, old, ...pathAndValue(args), owner),
  }),
  "dict unset": editor({
    min: 1,
    flatUpTo: 1,
    loader: findValue,
    change: (unit, old, keys, owner) => unit.call(withoutDictElement, old, `[${keys.join(", ")}]`, owner),
  }),
  "dict incr": editor({
    min: 1,
    max: 2,
    loader: findValue,
    change: (unit, old, [key, amount = "1"], owner) => unit.call(withIncrementedEntry, old, key, amount, owner),
  }),
  "dict lappend": editor({
    min: 2,
    max: 2,
    flatUpTo: 0,
    loader: findValue,
    change: (unit, old, args, owner) => unit.call(withLongerList, old, ...args, owner),
  }),
  "dict append": editor({
    min: 2,
    max: 2,
    loader: findValue,
    change: (unit, old, args, owner) => unit.call(withLongerText, old, ...args, owner),
  }),
  "info exists"(unit, args) {
    const place = args.length === 1 ? emitPlace(unit, args[0]) : undefined;
    return place && computed(unit, "boolean", `${unit.storage.locate(place).load(valueIfExists).code} !== undefined`);
  },
};
