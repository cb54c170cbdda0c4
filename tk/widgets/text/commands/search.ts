/** `search`. */
import { choose } from "../../../../interp/choice.ts";
import { command, wrongArgs } from "../../../../interp/definition.ts";
import { TclError } from "../../../../interp/errors.ts";
import { compileRegexp, LINE_ANCHOR, LINE_STOP, NO_CASE, type Regexp } from "../../../../interp/regexp/index.ts";
import { toLower } from "../../../../interp/text/case.ts";
import { listOf } from "../../../../interp/values/list.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { toPosition } from "../indices.ts";
import { distance } from "../model/tree.ts";
import { type Matcher, Search } from "../search.ts";
import type { TextWidget } from "../widget.ts";

const SYNOPSIS = "?switches? pattern index ?stopIndex?";
const SWITCHES = [
  "--",
  "-all",
  "-backwards",
  "-count",
  "-elide",
  "-exact",
  "-forwards",
  "-nocase",
  "-nolinestop",
  "-overlap",
  "-regexp",
  "-strictlimits",
] as const;
type Switch = (typeof SWITCHES)[number];

interface Request {
  readonly switches: Set<Switch>;
  readonly countVariable: Value | undefined;
  readonly operands: readonly Value[];
}

function parseSwitches(args: readonly Value[]): Request {
  const switches = new Set<Switch>();
  let countVariable: Value | undefined;
  let index = 0;
  while (index < args.length && !switches.has("--") && str(args[index]).startsWith("-")) {
    const name = choose(args[index++], SWITCHES, "switch");
    switches.add(name);
    if (name === "-exact") switches.delete("-regexp");
    if (name === "-forwards") switches.delete("-backwards");
    if (name !== "-count") continue;
    if (index === args.length) throw new TclError('no value given for "-count" option', "TK TEXT VALUE");
    countVariable = args[index++];
  }
  return { switches, countVariable, operands: args.slice(index) };
}

function requireTogether(switches: ReadonlySet<Switch>, dependent: Switch, needed: Switch): void {
  if (!switches.has(dependent) || switches.has(needed)) return;
  throw new TclError(`the "${dependent}" option requires the "${needed}" option to be present`, "TK TEXT SEARCH_USAGE");
}

function exactMatcher(pattern: string, ignoresCase: boolean): Matcher {
  const fold = (text: string): string => (ignoresCase ? toLower(text) : text);
  const wanted = fold(pattern);
  return {
    spansLines: wanted.slice(0, -1).includes("\n"),
    fold,
    find(text, start) {
      const found = text.indexOf(wanted, start);
      return found < 0 ? undefined : [found, found + wanted.length];
    },
    mayOverrun: (text, _start, end) => end + wanted.length > text.length,
  };
}

function regexpMatcher(regexp: Regexp): Matcher {
  return {
    spansLines: regexp.readsNewlines,
    fold: (text) => text,
    find(text, start) {
      const match = regexp.exec(text, start);
      return match && [match.start, match.end];
    },
    mayOverrun: (text, start, end) => regexp.mayOverrun(text, start, end),
  };
}

function matcherFor(text: TextWidget, pattern: Value, switches: ReadonlySet<Switch>): Matcher {
  if (!switches.has("-regexp")) return exactMatcher(str(pattern), switches.has("-nocase"));
  const flags = LINE_ANCHOR | (switches.has("-nolinestop") ? 0 : LINE_STOP) | (switches.has("-nocase") ? NO_CASE : 0);
  return regexpMatcher(compileRegexp(text.app.interp, pattern, flags));
}

export const SEARCH = command<TextWidget>("search", { text: SYNOPSIS, min: 0 }, (text, args, name) => {
  const { switches, countVariable, operands } = parseSwitches(args);
  if (operands.length < 2 || operands.length > 3) throw wrongArgs(name, SYNOPSIS);
  requireTogether(switches, "-nolinestop", "-regexp");
  requireTogether(switches, "-overlap", "-all");
  const [pattern, origin, stop] = operands;
  const limits = [toPosition(text, origin), stop === undefined ? undefined : toPosition(text, stop)] as const;
  const findsAll = switches.has("-all");
  const search = new Search(text, matcherFor(text, pattern, switches), {
    findsAll,
    isBackward: switches.has("-backwards"),
    allowsOverlap: switches.has("-overlap"),
    isStrict: switches.has("-strictlimits"),
    skipsElided: !switches.has("-elide"),
  });
  const found = search.run(...limits);
  const indices = found.map(({ from }) => text.format(from));
  if (countVariable !== undefined && found.length > 0) {
    const counts = found.map(({ from, to }) => distance(from, to));
    text.app.interp.variables.set(countVariable, findsAll ? listOf(counts) : counts[0]);
  }
  return findsAll ? indices : indices[0];
});
