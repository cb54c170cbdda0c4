/** Sets of UTF-16 units, and the named classes of bracket expressions. */

import { lowerCode, titleCode, upperCode } from "../text/case.ts";
import { CHARACTER_CLASSES, WIDE_SPACES } from "../text/classes.ts";

/** Ascending bounds: each pair is the first unit of a range, and the unit after its last. */
export type CharacterSet = readonly number[];

const UNIT_COUNT = 0x10000;
export const NEWLINE = 10;

export function range(first: number, last = first): CharacterSet {
  return [first, last + 1];
}

export function contains(set: CharacterSet, code: number): boolean {
  let low = 0;
  let high = set.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (set[middle] <= code) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}

export function union(sets: readonly CharacterSet[]): CharacterSet {
  if (sets.length <= 1) return sets[0] ?? [];
  const half = sets.length >> 1;
  return merge(union(sets.slice(0, half)), union(sets.slice(half)));
}

function merge(one: CharacterSet, other: CharacterSet): CharacterSet {
  if (one.length === 0 || one === other) return other;
  if (other.length === 0) return one;
  const bounds: number[] = [];
  for (let here = 0, there = 0; here < one.length || there < other.length; ) {
    const takesOne = there === other.length || (here < one.length && one[here] < other[there]);
    const start = takesOne ? one[here++] : other[there++];
    const end = takesOne ? one[here++] : other[there++];
    const last = bounds.length - 1;
    if (last > 0 && start <= bounds[last]) bounds[last] = Math.max(bounds[last], end);
    else bounds.push(start, end);
  }
  return bounds;
}

export function complement(set: CharacterSet): CharacterSet {
  const opened = set[0] === 0 ? set.slice(1) : [0, ...set];
  return opened.at(-1) === UNIT_COUNT ? opened.slice(0, -1) : [...opened, UNIT_COUNT];
}

export function overlap(one: CharacterSet, other: CharacterSet): boolean {
  for (let here = 0, there = 0; here < one.length && there < other.length; ) {
    if (one[here + 1] <= other[there]) here += 2;
    else if (other[there + 1] <= one[here]) there += 2;
    else return true;
  }
  return false;
}

/** A range of characters together with their other cases. */
export function rangeInAnyCase(first: number, last: number): CharacterSet {
  const sets = [range(first, last)];
  for (let code = first; code <= last; code++) {
    for (const other of [lowerCode(code), upperCode(code), titleCode(code)]) {
      if (other < first || other > last) sets.push(range(other));
    }
  }
  return union(sets);
}

const { control, wordchar, ...COMMON_CLASSES } = CHARACTER_CLASSES;

/** The members of each class, in the syntax of a JavaScript character class. */
const CLASS_MEMBERS = {
  ...COMMON_CLASSES,
  blank: String.raw` \t`,
  cntrl: control,
  print: CHARACTER_CLASSES.graph + WIDE_SPACES,
  word: wordchar,
} as const;

export type ClassName = keyof typeof CLASS_MEMBERS;

export function isBracketClassName(name: string): name is ClassName {
  return name !== "word" && Object.hasOwn(CLASS_MEMBERS, name);
}

/** Works each class out from the JavaScript engine's Unicode tables, when it is first needed. */
export class CharacterClasses {
  private readonly sets = new Map<ClassName, CharacterSet>();
  private allUnits = "";

  get(name: ClassName): CharacterSet {
    let set = this.sets.get(name);
    if (set === undefined) {
      this.allUnits ||= everyUnit();
      const runs = this.allUnits.matchAll(new RegExp(`[${CLASS_MEMBERS[name]}]+`, "gu"));
      set = [...runs].flatMap((run) => [run.index, run.index + run[0].length]);
      this.sets.set(name, set);
    }
    return set;
  }
}

function everyUnit(): string {
  const block = new Array<number>(1024);
  let text = "";
  while (text.length < UNIT_COUNT) {
    for (let at = 0; at < block.length; at++) block[at] = text.length + at;
    text += String.fromCharCode(...block);
  }
  return text;
}
