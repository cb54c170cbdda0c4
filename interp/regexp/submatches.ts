/**
 * Tcl's rules for what each group matched.
 *
 * Automata find where the whole match lies. That span is then divided from the outside in and from left to right:
 * each part takes the longest or shortest share, as it prefers, that leaves the rest a match. Automata only
 * approximate back references, so with those a division can fail, and the next best is tried.
 */

import { lowerCode } from "../text/case.ts";
import type { Automata, Subject } from "./automaton.ts";
import {
  CAPTURES,
  combineTraits,
  MIXES_PREFERENCES,
  type Node,
  PREFERS_SHORTER,
  REFERS_BACK,
  type Repeat,
  repeat,
  sequence,
  visit,
} from "./tree.ts";

/** One attempt at dividing a match. `spans` has the start and end of each group, or -1 for both. */
interface Division {
  readonly subject: Subject;
  readonly spans: number[];
}

/** Records the groups within a span that a node's automaton accepts, and tells whether the node truly matches it. */
export type Divider = (division: Division, start: number, end: number) => boolean;

const UNDIVIDED: Divider = () => true;

export class DividerBuilder {
  private readonly automata: Automata;
  private readonly ignoresCase: boolean;

  constructor(automata: Automata, ignoresCase: boolean) {
    this.automata = automata;
    this.ignoresCase = ignoresCase;
  }

  build(node: Node): Divider {
    if (!(node.traits & (CAPTURES | REFERS_BACK))) return UNDIVIDED;
    switch (node.kind) {
      case "capture":
        return this.capture(node.index, this.build(node.body));
      case "backReference":
        return this.backReference(node.index, 1, 1);
      case "sequence":
        return this.sequence(node.items);
      case "alternatives":
        return this.alternatives(node.items);
      case "repeat":
        return this.repeat(node);
      default:
        return UNDIVIDED;
    }
  }

  private capture(index: number, body: Divider): Divider {
    return (division, start, end) => {
      if (!body(division, start, end)) return false;
      division.spans[2 * index] = start;
      division.spans[2 * index + 1] = end;
      return true;
    };
  }

  private backReference(index: number, min: number, max: number): Divider {
    const fold = this.ignoresCase ? lowerCode : (code: number) => code;
    return ({ subject: { text }, spans }, start, end) => {
      const origin = spans[2 * index];
      const length = spans[2 * index + 1] - origin;
      if (origin < 0) return false;
      if (length === 0) return start === end;
      const count = (end - start) / length;
      if (!Number.isInteger(count) || count < min || count > max) return false;
      this.automata.effort.spend((end - start) >> 3);
      for (let offset = 0; offset < end - start; offset++) {
        if (fold(text.charCodeAt(start + offset)) !== fold(text.charCodeAt(origin + (offset % length)))) return false;
      }
      return true;
    };
  }

  private alternatives(branches: readonly Node[]): Divider {
    const dividers = branches.map((branch) => this.attempt(branch));
    return (division, start, end) =>
      branches.some(
        (branch, index) =>
          this.automata.forward(branch).reach(division.subject, start, end).at(-1) === end &&
          dividers[index](division, start, end),
      );
  }

  /** Neighbours that hold no group and agree in preference take their share as one. */
  private sequence(items: readonly Node[]): Divider {
    let traits = 0;
    const plainCount = items.findIndex((item) => {
      traits = combineTraits(traits, item.traits);
      return traits & (CAPTURES | REFERS_BACK | MIXES_PREFERENCES);
    });
    const [plain, special, rest] = [items.slice(0, plainCount), items[plainCount], items.slice(plainCount + 1)];
    if (plain.length === 0) return this.pair(special, sequence(rest));
    return this.pair(sequence(plain), sequence([special, ...rest]));
  }

  private pair(left: Node, right: Node, divideLeft = this.attempt(left)): Divider {
    const divideRight = this.attempt(right);
    const isShortestFirst = (preferenceOf(left) & PREFERS_SHORTER) !== 0;
    return (division, start, end) => {
      const middles = this.middles(division.subject, left, right, start, end);
      if (!isShortestFirst) middles.reverse();
      return middles.some((middle) => divideLeft(division, start, middle) && divideRight(division, middle, end));
    };
  }

  /** The places, in ascending order, where `left` can end and `right` can begin. */
  private middles(subject: Subject, left: Node, right: Node, start: number, end: number): number[] {
    const ends = this.automata.forward(left).reach(subject, start, end);
    if (ends.length === 1) return ends;
    const starts = this.automata.backward(right).reach(subject, end, start);
    return ends.filter((position) => {
      while (starts.length > 0 && starts[starts.length - 1] < position) starts.pop();
      return starts[starts.length - 1] === position;
    });
  }

  private repeat(node: Repeat): Divider {
    const { body, min, max, preference } = node;
    if (body.kind === "backReference") return this.backReference(body.index, min, max);
    if (min === 1 && max === 1) return this.build(body);
    if (min === 0 || body.traits & REFERS_BACK) return this.rounds(node);
    // Only the last round is reported, so all before it take their share as one.
    return this.pair(repeat(body, min - 1, max - 1, preference), body, UNDIVIDED);
  }

  /** Cuts a span into rounds, each as long or as short as the body prefers, and empty only to reach the minimum. */
  private rounds({ body, min, max }: Repeat): Divider {
    const divideBody = this.attempt(body);
    const mustVerify = (body.traits & REFERS_BACK) !== 0;
    const anyRounds = repeat(body, 0, Infinity, 0);
    return (division, start, end) => {
      if (start === end && min === 0) return true;
      const { subject } = division;
      const viable = new Set(this.automata.backward(anyRounds).reach(subject, end, start));
      const endsFrom = (from: number, count: number): number[] => {
        const mayBeEmpty = count <= min && min - count >= end - from;
        const ends = this.automata.forward(body).reach(subject, from, end);
        const usable = ends.filter((to) => viable.has(to) && (to > from || mayBeEmpty) && (to === end || count < max));
        return body.traits & PREFERS_SHORTER ? usable.reverse() : usable;
      };
      const tried = new Set<number>();
      const path = [{ from: start, ends: endsFrom(start, 1) }];
      while (path.length > 0) {
        const { from, ends } = path[path.length - 1];
        const to = ends.pop();
        if (to === undefined) path.pop();
        else if (to === end && path.length >= min) {
          if (divideBody(division, from, to)) return true;
        } else if (!mustVerify || divideBody(division, from, to)) {
          const situation = to * 256 + Math.min(path.length, max === Infinity ? min : max);
          if (!tried.has(situation)) path.push({ from: to, ends: endsFrom(to, path.length + 1) });
          tried.add(situation);
        }
      }
      return false;
    };
  }

  /** A divider that first forgets what an earlier try left in the node's groups. */
  private attempt(node: Node): Divider {
    const divide = this.build(node);
    const groups: number[] = [];
    visit(node, (part) => {
      if (part.kind === "capture") groups.push(part.index);
    });
    if (groups.length === 0) return divide;
    const forget = ({ spans }: Division) => spans.fill(-1, 2 * groups[0], 2 * groups[groups.length - 1] + 2);
    return (division, start, end) => {
      forget(division);
      if (divide(division, start, end)) return true;
      forget(division);
      return false;
    };
  }
}

/** `{1,1}` sets the preference of the branch that it begins, but not how a group's own share is chosen. */
function preferenceOf(node: Node): number {
  const isOnce = node.kind === "repeat" && node.min === 1 && node.max === 1;
  return isOnce && node.body.traits & CAPTURES ? node.body.traits : node.traits;
}
