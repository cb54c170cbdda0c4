/**
 * Decides when a backtracking matcher, such as JavaScript's, may stand in for Tcl's.
 *
 * Whether there is a match never depends on the matcher. Which one is found is provably the same in two cases:
 *
 * - The pattern is deterministic and greedy. The text then settles every choice, so each prefix has at most one
 *   parse, and stopping is always the last thing tried.
 * - The pattern is flat: it repeats only single characters. Given two matches from one start, taking the later of
 *   each pair of boundaries gives a match too, and so does taking the earlier. So what a greedy matcher finds first is
 *   longest in every part at once, and what a lazy one finds is shortest. If the end is fixed by an anchor, greedy
 *   and lazy groups may stand side by side.
 *
 * Backtracking can take polynomial time, so each pattern also gets a length of text beyond which it is not trusted.
 */
import { type CharacterSet, overlap, union } from "./characters.ts";
import { MIXES_PREFERENCES, type Node, PREFERS_SHORTER, REFERS_BACK, type Repeat, visit } from "./tree.ts";

export interface Verdict {
  /** Whether backtracking finds the same match and groups as Tcl's rules. */
  readonly findsSameMatch: boolean;
  /** The longest text to search by backtracking; -1 if none. */
  readonly searchLimit: number;
  /** The same, when the start of the match is known. */
  readonly matchLimit: number;
}

/** Steps that a search may take at worst: a few milliseconds. */
const BUDGET = 4_000_000;
const MAX_SIZE = 5000;

/** What can be read next: some characters, or perhaps nothing at all. */
interface Opening {
  readonly characters: CharacterSet;
  readonly mayBeEmpty: boolean;
}

const NOTHING: Opening = { characters: [], mayBeEmpty: true };

/** In a text of length n there are at most `factor * n ** degree` ways to try. */
interface Ways {
  readonly factor: number;
  readonly degree: number;
}

const ONE_WAY: Ways = { factor: 1, degree: 0 };
const COUNTLESS: Ways = { factor: Infinity, degree: 0 };

export function judge(root: Node): Verdict {
  if (root.traits & REFERS_BACK || root.size > MAX_SIZE)
    return { findsSameMatch: false, searchLimit: -1, matchLimit: -1 };
  const { factor, degree } = waysOf(root, NOTHING);
  const isGreedy = !(root.traits & (PREFERS_SHORTER | MIXES_PREFERENCES));
  const findsSameMatch = (isGreedy && factor === 1 && degree === 0) || (isFlat(root) && hasOneBestMatch(root));
  const items = flatten(root);
  const scan = items.some((item, index) => isUnbounded(item) && !(index === items.length - 1 && isRun(item))) ? 1 : 0;
  const isAnchored = items[0]?.kind === "constraint" && ["start", "textStart"].includes(items[0].constraint);
  const limit = (exponent: number) => {
    if (factor > 1000) return -1;
    return exponent === 0 ? Infinity : (BUDGET / factor) ** (1 / exponent);
  };
  const matchLimit = limit(degree + scan);
  return {
    findsSameMatch,
    matchLimit,
    searchLimit: isAnchored || degree + scan === 0 ? matchLimit : limit(degree + scan + 1),
  };
}

/** The things that must match one after another. */
function flatten(node: Node): readonly Node[] {
  if (node.kind === "capture") return flatten(node.body);
  return node.kind === "sequence" ? node.items.flatMap(flatten) : [node];
}

function isRun(node: Node): boolean {
  return node.kind === "repeat" && node.body.kind === "set";
}

function isUnbounded(node: Node): boolean {
  let found = false;
  visit(node, (part) => {
    found ||= part.kind === "repeat" && part.max === Infinity;
  });
  return found;
}

function isFlat(node: Node): boolean {
  return flatten(node).every((item) => item.kind !== "alternatives" && (item.kind !== "repeat" || isRun(item)));
}

function hasOneBestMatch(root: Node): boolean {
  if (!(root.traits & MIXES_PREFERENCES)) return true;
  if (root.kind !== "sequence" || root.items.some((item) => item.traits & MIXES_PREFERENCES)) return false;
  const last = root.items[root.items.length - 1];
  return last.kind === "constraint" && last.constraint === "textEnd";
}

/** What can be read first by a node and then `after`. Constraints are taken to hold, which is the cautious side. */
function openingOf(node: Node, after: Opening): Opening {
  switch (node.kind) {
    case "set":
      return { characters: node.set, mayBeEmpty: false };
    case "capture":
      return openingOf(node.body, after);
    case "sequence":
      return node.items.reduceRight((rest, item) => openingOf(item, rest), after);
    case "alternatives":
      return either(node.items.map((item) => openingOf(item, after)));
    case "repeat":
      return node.min > 0 ? openingOf(node.body, after) : either([openingOf(node.body, after), after]);
    default:
      return after;
  }
}

function either(openings: readonly Opening[]): Opening {
  return {
    characters: union(openings.map((opening) => opening.characters)),
    mayBeEmpty: openings.some((opening) => opening.mayBeEmpty),
  };
}

function waysOf(node: Node, after: Opening): Ways {
  switch (node.kind) {
    case "capture":
      return waysOf(node.body, after);
    case "lookahead":
      return isUnbounded(node.body) ? COUNTLESS : waysOf(node.body, NOTHING);
    case "sequence":
      return waysInSequence(node.items, after);
    case "alternatives":
      return waysAmong(node.items, after);
    case "repeat":
      return waysToRepeat(node, after);
    default:
      return ONE_WAY;
  }
}

function waysInSequence(items: readonly Node[], after: Opening): Ways {
  let total = ONE_WAY;
  let rest = after;
  for (const item of items.toReversed()) {
    const { factor, degree } = waysOf(item, rest);
    total = { factor: total.factor * factor, degree: total.degree + degree };
    rest = openingOf(item, rest);
  }
  return total;
}

function waysAmong(branches: readonly Node[], after: Opening): Ways {
  const ways = branches.map((branch) => waysOf(branch, after));
  const factors = ways.map((way) => way.factor);
  const factor = excludeEachOther(branches, after) ? Math.max(...factors) : factors.reduce((sum, each) => sum + each);
  return { factor, degree: Math.max(...ways.map((way) => way.degree)) };
}

/** Whether the next few characters always tell which branch to take. One that can end the match must come last. */
function excludeEachOther(branches: readonly Node[], after: Opening): boolean {
  const openings = branches.map((branch) => openingOf(branch, after));
  if (openings.slice(0, -1).some((opening) => opening.mayBeEmpty)) return false;
  const prefixes = branches.map((branch, index) => [openings[index].characters, ...leadingSets(branch).slice(1)]);
  const differ = (one: readonly CharacterSet[], other: readonly CharacterSet[]) =>
    one.some((set, at) => at < other.length && !overlap(set, other[at]));
  return prefixes.every((one, index) => prefixes.slice(0, index).every((other) => differ(one, other)));
}

function leadingSets(node: Node): CharacterSet[] {
  const sets: CharacterSet[] = [];
  for (const item of flatten(node)) {
    if (item.kind !== "set") break;
    sets.push(item.set);
  }
  return sets;
}

function waysToRepeat({ body, min, max }: Repeat, after: Opening): Ways {
  const opening = openingOf(body, NOTHING);
  if (opening.mayBeEmpty) return COUNTLESS;
  const round = waysOf(body, max > 1 ? either([opening, after]) : after);
  const isSettled = min === max || !overlap(opening.characters, after.characters);
  if (max === Infinity)
    return round.factor > 1 || round.degree > 0 ? COUNTLESS : { factor: 1, degree: isSettled ? 0 : 1 };
  return { factor: round.factor ** max * (isSettled ? 1 : max - min + 1), degree: round.degree * max };
}
