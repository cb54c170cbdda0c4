import { choose } from "../choice.ts";
import { command, type Definition, wrongArgs } from "../definition.ts";
import { abbreviate, TclError } from "../errors.ts";
import { leaveBody } from "../eval/trace-back.ts";
import type { Interp } from "../interp.ts";
import { compileRegexp, NO_CASE } from "../regexp/index.ts";
import type { Steps } from "../steps.ts";
import { placedElements } from "../syntax/inline.ts";
import { globMatch } from "../text/glob.ts";
import { listOf, toStrings } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";

const SYNOPSIS = "?-option ...? string ?pattern body ...? ?default body?";
const OPTIONS = ["-exact", "-glob", "-indexvar", "-matchvar", "-nocase", "-regexp", "--"] as const;

export interface Switch {
  mode: "-exact" | "-glob" | "-regexp" | undefined;
  ignoresCase: boolean;
  indexVariable: Value | undefined;
  matchVariable: Value | undefined;
  /** Where the string stands among the arguments. */
  subjectIndex: number;
}

function failure(message: string, ...fault: string[]): TclError {
  return new TclError(message, ["TCL", "OPERATION", "SWITCH", ...fault]);
}

export function parseSwitch(args: readonly Value[]): Switch {
  const parsed: Switch = {
    mode: undefined,
    ignoresCase: false,
    indexVariable: undefined,
    matchVariable: undefined,
    subjectIndex: 0,
  };
  let at = 0;
  while (at < args.length - 2 && str(args[at]).startsWith("-")) {
    const option = choose(args[at++], OPTIONS);
    if (option === "--") break;
    if (option === "-nocase") {
      parsed.ignoresCase = true;
    } else if (option === "-indexvar" || option === "-matchvar") {
      if (at >= args.length - 2) throw failure(`missing variable name argument to ${option} option`, "NOVAR");
      parsed[option === "-indexvar" ? "indexVariable" : "matchVariable"] = args[at++];
    } else {
      if (parsed.mode)
        throw failure(`bad option "${str(args[at - 1])}": ${parsed.mode} option already found`, "DOUBLEOPT");
      parsed.mode = option;
    }
  }
  if (parsed.mode !== "-regexp" && (parsed.indexVariable ?? parsed.matchVariable) !== undefined) {
    const option = parsed.indexVariable === undefined ? "-matchvar" : "-indexvar";
    throw failure(`${option} option requires -regexp option`, "MODERESTRICTION");
  }
  parsed.subjectIndex = at;
  return parsed;
}

/** The elements of a list of arms, kept with it so that their bodies are parsed once. */
class Arms {
  readonly words: readonly Value[];

  constructor(list: Value) {
    this.words = placedElements(list);
  }
}

function splitArms(list: Value): readonly Value[] {
  if (typeof list !== "object") return placedElements(list);
  if (!(list.cache instanceof Arms)) list.cache = new Arms(list);
  return (list.cache as Arms).words;
}

/** Alternating patterns and bodies, from the words after the string. */
export function armsOf(words: readonly Value[], name: Value): readonly Value[] {
  if (words.length === 0) throw wrongArgs(name, SYNOPSIS);
  const arms = words.length === 1 ? splitArms(words[0]) : words;
  if (arms.length === 0) throw wrongArgs(name, "?-option ...? string {?pattern body ...? ?default body?}");
  if (arms.length % 2 !== 0) {
    const message = "extra switch pattern with no body";
    if (words.length > 1 || !arms.some((word, at) => at % 2 === 0 && str(word).startsWith("#")))
      throw failure(message, "BADARM");
    const hint =
      'this may be due to a comment incorrectly placed outside of a switch body - see the "switch" documentation';
    throw failure(`${message}, ${hint}`, "BADARM", "COMMENT?");
  }
  if (str(arms[arms.length - 1]) === "-") {
    throw failure(`no body specified for pattern "${str(arms[arms.length - 2])}"`, "BADARM", "FALLTHROUGH");
  }
  return arms;
}

function setGroups(
  interp: Interp,
  options: Switch,
  subject: string,
  spans: readonly (readonly number[] | undefined)[],
): void {
  const { indexVariable, matchVariable } = options;
  const indices = spans.map((span) => listOf(span && span[1] > 0 ? [span[0], span[1] - 1] : [-1, -1]));
  if (indexVariable !== undefined) interp.variables.set(indexVariable, listOf(indices));
  if (matchVariable === undefined) return;
  interp.variables.set(matchVariable, listOf(spans.map((span) => (span ? subject.slice(span[0], span[1]) : ""))));
}

export function armMatches(interp: Interp, options: Switch, pattern: Value, subject: string): boolean {
  const { mode, ignoresCase } = options;
  if (mode === "-glob") return globMatch(str(pattern), subject, ignoresCase);
  if (mode !== "-regexp")
    return ignoresCase ? str(pattern).toLowerCase() === subject.toLowerCase() : str(pattern) === subject;
  const regexp = compileRegexp(interp, pattern, ignoresCase ? NO_CASE : 0);
  const match = regexp.exec(subject);
  if (match === undefined) return false;
  setGroups(
    interp,
    options,
    subject,
    Array.from({ length: regexp.groupCount + 1 }, (_unused, group) => match.span(group)),
  );
  return true;
}

export function armLabel(pattern: Value): string {
  return `"${abbreviate(str(pattern), 50)}" arm`;
}

function* runArm(interp: Interp, pattern: Value, body: Value): Steps {
  try {
    return yield interp.evaluate(body);
  } catch (thrown) {
    throw leaveBody(thrown, armLabel(pattern));
  }
}

function switchCommand(interp: Interp, args: readonly Value[], name: Value): Steps | undefined {
  const options = parseSwitch(args);
  const arms = armsOf(args.slice(options.subjectIndex + 1), name);
  const subject = str(args[options.subjectIndex]);
  for (let at = 0; at < arms.length; at += 2) {
    if (at === arms.length - 2 && str(arms[at]) === "default") setGroups(interp, options, subject, []);
    else if (!armMatches(interp, options, arms[at], subject)) continue;
    let body = at + 1;
    while (str(arms[body]) === "-") body += 2;
    return runArm(interp, arms[at], arms[body]);
  }
  return undefined;
}

/** The obsolete forerunner of `switch -glob`. */
function caseCommand(interp: Interp, [subject, ...rest]: readonly Value[]): Steps | undefined {
  const words = str(rest[0]) === "in" ? rest.slice(1) : rest;
  const arms = words.length === 1 ? splitArms(words[0]) : words;
  let fallback: number | undefined;
  for (let at = 0; at < arms.length; at += 2) {
    if (at + 1 === arms.length) throw new TclError("extra case pattern with no body");
    const pattern = str(arms[at]);
    if (pattern === "default") fallback = at;
    const patterns = /[\s\\]/.test(pattern) ? toStrings(pattern) : [pattern];
    if (patterns.some((glob) => globMatch(glob, str(subject)))) return runArm(interp, pattern, arms[at + 1]);
  }
  return fallback === undefined ? undefined : runArm(interp, "default", arms[fallback + 1]);
}

export const SWITCH_COMMANDS: readonly Definition[] = [
  command("switch", SYNOPSIS, switchCommand),
  command("case", { text: "string ?in? ?pattern body ...? ?default body?", min: 2 }, caseCommand),
];
