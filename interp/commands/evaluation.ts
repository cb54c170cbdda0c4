/** `eval`, `uplevel` and `subst`. */
import { choose } from "../choice.ts";
import { command, type Definition, wrongArgs } from "../definition.ts";
import { BREAK, CONTINUE, Jump, TclError } from "../errors.ts";
import { badLevel } from "../eval/frame.ts";
import { evaluateIn } from "../eval/scripts.ts";
import { leaveUnit } from "../eval/trace-back.ts";
import { substitutePart } from "../eval/walker.ts";
import type { Interp } from "../interp.ts";
import { isValue, type Outcome, type Steps } from "../steps.ts";
import { sourceOf } from "../syntax/inline.ts";
import { ParseFailure, Parser } from "../syntax/parser.ts";
import type { Part } from "../syntax/tree.ts";
import { concat } from "../values/list.ts";
import { str, textOf, type Value } from "../values/value.ts";

export function joinScript(words: readonly Value[]): Value {
  return words.length === 1 ? words[0] : concat(words);
}

const UPLEVEL = "?level? command ?arg ...?";

function uplevel(interp: Interp, args: readonly Value[], name: Value): Outcome {
  // A lone script that is a list must not be turned into a string just to see whether it is a level.
  const mayBeLevel = args.length > 1 || typeof args[0] !== "object" || args[0].text !== undefined;
  const named = mayBeLevel ? interp.frame.named(args[0]) : undefined;
  const frame = named ?? interp.frame.caller ?? badLevel(1);
  if (named && args.length === 1) throw wrongArgs(name, UPLEVEL);
  return evaluateIn(interp, frame, joinScript(named ? args.slice(1) : args), '"uplevel" body');
}

const SUBST_OPTIONS = ["-nobackslashes", "-nocommands", "-novariables"] as const;

/** The parsed argument of `subst`. */
export class Template {
  /** The options that it was parsed under. */
  readonly options: string;
  readonly parts: Part[] = [];
  readonly isInline: boolean;
  readonly fault: string | undefined;

  constructor(text: Value, options: string) {
    const source = sourceOf(text);
    const [backslashes, commands, variables] = SUBST_OPTIONS.map((option) => !options.includes(option));
    this.options = options;
    this.isInline = source.kind === "inline";
    try {
      new Parser(source).template(this.parts, { backslashes, commands, variables });
    } catch (failure) {
      if (!(failure instanceof ParseFailure)) throw failure;
      this.fault = failure.message;
    }
  }
}

function templateOf(text: Value, options: string): Template {
  if (typeof text !== "object") return new Template(text, options);
  if (!(text.cache instanceof Template && text.cache.options === options)) text.cache = new Template(text, options);
  return text.cache as Template;
}

function* subst(interp: Interp, args: readonly Value[]): Steps {
  let options = "";
  for (let at = 0; at < args.length - 1; at++) options += choose(args[at], SUBST_OPTIONS);
  const { parts, fault, isInline } = templateOf(args[args.length - 1], options);
  let text = "";
  for (const part of parts) {
    try {
      const outcome = substitutePart(interp, part);
      text += str(isValue(outcome) ? outcome : yield outcome);
    } catch (thrown) {
      if (!(thrown instanceof Jump)) throw isInline ? thrown : leaveUnit(thrown);
      if (thrown.code === BREAK) return textOf(text);
      if (thrown.code !== CONTINUE) text += str(thrown.value);
    }
  }
  if (fault !== undefined) throw new TclError(fault);
  return textOf(text);
}

export const EVALUATION_COMMANDS: readonly Definition[] = [
  command("eval", "arg ?arg ...?", (interp, args) => evaluateIn(interp, interp.frame, joinScript(args), '"eval" body')),
  command("uplevel", UPLEVEL, uplevel),
  command("subst", { text: "?-nobackslashes? ?-nocommands? ?-novariables? string", min: 1 }, subst),
];
