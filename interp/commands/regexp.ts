/** `regexp` and `regsub`. */

import { chooseExactly } from "../choice.ts";
import { command, type Definition, wrongArgs } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { checkListLength } from "../limits.ts";
import { compileRegexp, EXPANDED, LINE_ANCHOR, LINE_STOP, type Match, NO_CASE, type Regexp } from "../regexp/index.ts";
import { listOf } from "../values/list.ts";
import { toIndex } from "../values/position.ts";
import { str, textOf, type Value } from "../values/value.ts";

const REGEXP_SYNOPSIS = "?-option ...? exp string ?matchVar? ?subMatchVar ...?";
const REGSUB_SYNOPSIS = "?-option ...? exp string subSpec ?varName?";

const SYNTAX_SWITCHES = ["-expanded", "-line", "-linestop", "-lineanchor"] as const;
const REGEXP_SWITCHES = [
  "-all",
  "-about",
  "-indices",
  "-inline",
  ...SYNTAX_SWITCHES,
  "-nocase",
  "-start",
  "--",
] as const;
const REGSUB_SWITCHES = ["-all", "-nocase", ...SYNTAX_SWITCHES, "-start", "--"] as const;
type Switch = (typeof REGEXP_SWITCHES)[number];

const FLAGS = {
  "-expanded": EXPANDED,
  "-line": LINE_STOP | LINE_ANCHOR,
  "-linestop": LINE_STOP,
  "-lineanchor": LINE_ANCHOR,
  "-nocase": NO_CASE,
} as const;

class Switches {
  flags = 0;
  all = false;
  about = false;
  indices = false;
  inline = false;
  start: Value = 0;
  /** The number of arguments that they take up. */
  count = 0;

  constructor(args: readonly Value[], known: readonly Switch[]) {
    while (this.count < args.length && str(args[this.count]).startsWith("-")) {
      const word = args[this.count++];
      const name = str(word).length > 1 && "-nocase".startsWith(str(word)) ? "-nocase" : chooseExactly(word, known);
      if (name === "--") break;
      if (name === "-all") this.all = true;
      else if (name === "-about") this.about = true;
      else if (name === "-indices") this.indices = true;
      else if (name === "-inline") this.inline = true;
      else if (name === "-start") this.takeStart(args[this.count++] ?? 0);
      else this.flags |= FLAGS[name];
    }
  }

  startIn(text: string): number {
    return Math.max(0, toIndex(this.start, text.length));
  }

  private takeStart(index: Value): void {
    toIndex(index, 0);
    this.start = index;
  }
}

/** A start beyond the text finds what a start at its end would, but reports its indices that much further on. */
function reportOf(match: Match, group: number, wantsIndices: boolean, overshoot: number): Value {
  if (!wantsIndices) return textOf(match.group(group));
  const span = match.span(group);
  return listOf(span ? [span[0] + overshoot, span[1] - 1 + overshoot] : [-1, -1]);
}

function matchCommand(interp: Interp, args: readonly Value[], name: Value): Value {
  const switches = new Switches(args, REGEXP_SWITCHES);
  const first = switches.count;
  if (args.length - first < (switches.about ? 1 : 2)) throw wrongArgs(name, REGEXP_SYNOPSIS);
  if (switches.inline && args.length - first !== 2) {
    throw new TclError("regexp match variables not allowed when using -inline", "TCL OPERATION REGEXP MIX_VAR_INLINE");
  }
  const regexp = compileRegexp(interp, args[first], switches.flags);
  if (switches.about) return listOf([regexp.groupCount, listOf(regexp.properties())]);
  const text = str(args[first + 1]);
  const start = switches.startIn(text);
  const variableCount = args.length - first - 2;
  if (variableCount === 0 && start === 0 && !switches.all && !switches.inline) return regexp.test(text) ? 1 : 0;

  const overshoot = Math.max(0, start - text.length);
  const reports: Value[] = [];
  let count = 0;
  let match = overshoot > 0 ? regexp.exec(text, text.length, false) : regexp.exec(text, start);
  while (match) {
    count++;
    for (let group = 0; switches.inline && group <= regexp.groupCount; group++) {
      checkListLength(reports.length + 1);
      reports.push(reportOf(match, group, switches.indices, overshoot));
    }
    for (let group = 0; group < variableCount; group++) {
      interp.variables.set(args[first + 2 + group], reportOf(match, group, switches.indices, overshoot));
    }
    const next = positionAfter(match);
    match = switches.all && next < text.length ? regexp.exec(text, next) : undefined;
  }
  return switches.inline ? listOf(reports) : count;
}

function positionAfter(match: Match): number {
  return match.end === match.start ? match.end + 1 : match.end;
}

/** A substitution specification: literal texts and group numbers. */
function parseReplacement(specification: string): (string | number)[] {
  if (!specification.includes("&") && !specification.includes("\\")) return [specification];
  return specification.split(/(&|\\[\d&\\])/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    if (piece === "&") return 0;
    return piece[1] === "&" || piece[1] === "\\" ? piece[1] : Number(piece[1]);
  });
}

/** The text with matches replaced, and their number. No match is sought beyond `lastStart`. */
function substitute(
  regexp: Regexp,
  text: string,
  replacement: readonly (string | number)[],
  start: number,
  lastStart: number,
): [string, number] {
  let result = "";
  let copied = 0;
  let count = 0;
  for (let position = start; position <= lastStart; count++) {
    const match = regexp.exec(text, position);
    if (match === undefined) break;
    result += text.slice(copied, match.start);
    for (const piece of replacement) result += typeof piece === "string" ? piece : match.group(piece);
    copied = match.end;
    position = positionAfter(match);
  }
  return [result + text.slice(copied), count];
}

function substituteCommand(interp: Interp, args: readonly Value[], name: Value): Value {
  const switches = new Switches(args, REGSUB_SWITCHES);
  const [pattern, subject, specification, variable, surplus] = args.slice(switches.count);
  if (specification === undefined || surplus !== undefined) throw wrongArgs(name, REGSUB_SYNOPSIS);
  const text = str(subject);
  const start = switches.startIn(text);
  const replacement = parseReplacement(str(specification));
  // In stock, plain replacement of the empty pattern puts nothing after the last character.
  const skipsEnd = start === 0 && str(pattern) === "" && !/[&\\]/.test(str(specification));
  const lastStart = switches.all ? text.length - (skipsEnd ? 1 : 0) : Math.min(start, text.length);
  const [replaced, count] = substitute(
    compileRegexp(interp, pattern, switches.flags),
    text,
    replacement,
    start,
    lastStart,
  );
  const result = count === 0 ? subject : textOf(replaced);
  if (variable === undefined) return result;
  interp.variables.set(variable, result);
  return count;
}

export const REGEXP_COMMANDS: readonly Definition[] = [
  command("regexp", { text: REGEXP_SYNOPSIS, min: 0 }, matchCommand),
  command("regsub", { text: REGSUB_SYNOPSIS, min: 0 }, substituteCommand),
];
