/** Building lists and taking them apart. */

import { command, type Definition } from "../definition.ts";
import { TclError } from "../errors.ts";
import { checkListLength, MAX_LIST_LENGTH } from "../limits.ts";
import { asList, concat, type List, toList } from "../values/list.ts";
import { listElement, withListElement } from "../values/nested.ts";
import { toInt } from "../values/number.ts";
import { toIndex } from "../values/position.ts";
import { keep, str, textOf, type Value } from "../values/value.ts";

/** A list with more elements at its end, in time that does not depend on its length. */
export function appendElements(list: Value, elements: readonly Value[], start = 0): Value {
  let result = asList(list);
  if (start === elements.length) return list;
  checkListLength(result.length + elements.length - start);
  for (let index = start; index < elements.length; index++) result = result.appended(keep(elements[index]));
  return result;
}

/** The list with the elements from `start` up to but not including `end` replaced. */
function splice(list: List, start: number, end: number, elements: readonly Value[]): Value | Value[] {
  if (start >= list.length && elements.length > 0) return appendElements(list, elements);
  checkListLength(list.length + elements.length);
  const spliced = list.slice(0, start);
  for (const element of elements) spliced.push(element);
  for (let index = end; index < list.length; index++) spliced.push(list.at(index));
  return spliced;
}

/** V8 makes a slow, sparse array when asked for a longer one. */
const LONGEST_PRESIZED = 2 ** 25;

function repeat(values: readonly Value[], times: number): Value[] {
  if (times < 0) throw new TclError(`bad count "${times}": must be integer >= 0`, "TCL OPERATION LREPEAT NEGARG");
  const length = values.length * times;
  checkListLength(length);
  if (length > LONGEST_PRESIZED && times > 1)
    return repeat(values, times >> 1).concat(repeat(values, (times + 1) >> 1));
  if (values.length === 1) return new Array<Value>(length).fill(values[0]);
  const elements = new Array<Value>(length);
  for (let index = 0; index < length; index++) elements[index] = values[index % values.length];
  return elements;
}

function join(list: List, separator: string): string {
  const pieces = new Array<string>(list.length);
  for (let index = 0; index < pieces.length; index++) pieces[index] = str(list.at(index));
  return pieces.join(separator);
}

function split(text: string, separators: string): Value[] {
  if (text === "") return [];
  if (text.length >= MAX_LIST_LENGTH) checkListLength(countPieces(text, separators));
  if (separators === "") return Array.from(text);
  if (separators.length === 1) return splitAtCharacter(text, separators);
  const codes = Array.from(separators, (separator) => separator.codePointAt(0));
  const pieces: Value[] = [];
  let start = 0;
  for (let at = 0; at < text.length; ) {
    const code = text.codePointAt(at) as number;
    const next = at + (code > 0xffff ? 2 : 1);
    if (codes.includes(code)) {
      pieces.push(textOf(text.slice(start, at)));
      start = next;
    }
    at = next;
  }
  pieces.push(textOf(text.slice(start)));
  return pieces;
}

/** Stops counting once there are too many. */
function countPieces(text: string, separators: string): number {
  if (separators === "") return text.length;
  const isSeparator = new Uint8Array(0x10000);
  for (const separator of separators) isSeparator[separator.charCodeAt(0)] = 1;
  let count = 1;
  for (let at = 0; at < text.length && count <= MAX_LIST_LENGTH; at++) count += isSeparator[text.charCodeAt(at)];
  return count;
}

function splitAtCharacter(text: string, separator: string): Value[] {
  const pieces: Value[] = [];
  let start = 0;
  for (let end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
    pieces.push(textOf(text.slice(start, end)));
    start = end + 1;
  }
  pieces.push(textOf(text.slice(start)));
  return pieces;
}

export const LIST_COMMANDS: readonly Definition[] = [
  command("list", "?arg ...?", (_interp, args) => args.map(keep)),

  command("concat", "?arg ...?", (_interp, args) => concat(args)),

  command("llength", "list", (_interp, args) => asList(args[0]).length),

  command("lindex", "list ?index ...?", (_interp, args) => listElement(args[0], args.slice(1))),

  command("lrange", "list first last", (_interp, [value, first, last]) => {
    const list = asList(value);
    const start = Math.max(toIndex(first, list.length - 1), 0);
    return list.slice(start, Math.max(toIndex(last, list.length - 1) + 1, start));
  }),

  command("linsert", "list index ?element ...?", (_interp, args) => {
    const list = asList(args[0]);
    const index = Math.max(toIndex(args[1], list.length), 0);
    return splice(list, index, index, args.slice(2));
  }),

  command("lreplace", "list first last ?element ...?", (_interp, args) => {
    const list = asList(args[0]);
    const start = Math.max(toIndex(args[1], list.length - 1), 0);
    return splice(list, start, Math.max(toIndex(args[2], list.length - 1) + 1, start), args.slice(3));
  }),

  command("lappend", "varName ?value ...?", ({ variables }, args) => {
    if (args.length > 1) return variables.update(args[0], (list) => appendElements(list ?? "", args, 1));
    return appendElements(variables.find(args[0]) ?? variables.set(args[0], ""), []);
  }),

  command("lset", "listVar ?index? ?index ...? value", ({ variables }, args) => {
    const list = variables.get(args[0]);
    return variables.set(args[0], withListElement(list, args.slice(1, -1), keep(args[args.length - 1])));
  }),

  command("lassign", "list ?varName ...?", ({ variables }, args) => {
    const list = asList(args[0]);
    for (let index = 0; index < args.length - 1; index++) {
      variables.set(args[index + 1], index < list.length ? list.at(index) : "");
    }
    return args.length > list.length ? "" : list.slice(args.length - 1, list.length);
  }),

  command("lrepeat", "count ?value ...?", (interp, args) => {
    interp.supervisor.expectSize((args.length - 1) * toInt(args[0]));
    return repeat(args.slice(1), toInt(args[0]));
  }),

  command("lreverse", "list", (_interp, [list]) => (asList(list).length === 0 ? list : toList(list).toReversed())),

  command("join", "list ?joinString?", (_interp, [value, separator = " "]) => {
    const list = asList(value);
    return list.length === 1 ? list.at(0) : join(list, str(separator));
  }),

  command("split", "string ?splitChars?", (_interp, [text, separators = " \n\t\r"]) =>
    split(str(text), str(separators)),
  ),
];
