/** Evaluating scripts that commands are given: choosing the tier, and keeping `info frame` and the nesting count. */
import { abbreviate, asCompletion, Jump, TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { isValue, type Outcome, type Steps } from "../steps.ts";
import { isOrdinary, Parser } from "../syntax/parser.ts";
import { Source } from "../syntax/source.ts";
import type { Script } from "../syntax/tree.ts";
import { List, listOf } from "../values/list.ts";
import { canonicalInteger } from "../values/number.ts";
import { nameIn, str, type Value } from "../values/value.ts";
import { leaveLevel } from "./completion.ts";
import { Evaluation, type Frame } from "./frame.ts";
import { leaveBody, leaveUnit, logCommand } from "./trace-back.ts";
import { isPlainCall, runPlainCall, walk } from "./walker.ts";

const SPACE = 32;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;

export function evaluate(interp: Interp, value: Value): Outcome {
  const stepwise = interp.mustStep();
  const words = typeof value === "string" ? plainWords(value) : value;
  if (words instanceof List) return stepwise ? callList(interp, words) : callListNow(interp, words);
  const script = interp.scripts.get(value);
  const code = interp.tiers.forScript(script, stepwise);
  if (script.source.kind === "inline") return code === undefined ? walk(interp, script) : code(interp, interp.frame);
  if (stepwise || (code === undefined && !isPlainCall(script)))
    return asUnit(interp, code === undefined ? walk(interp, script) : code(interp, interp.frame));
  enterUnit(interp);
  try {
    return code === undefined ? runPlainCall(interp, script.statements[0]) : code(interp, interp.frame);
  } catch (thrown) {
    throw leaveUnit(thrown);
  } finally {
    interp.leave();
  }
}

/** A script's words, if it has nothing but ordinary characters with one space between them. That needs no parser. */
function plainWords(text: string): List | undefined {
  const words: Value[] = [];
  for (let at = 0, start = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : SPACE;
    if (isOrdinary(code) && code !== OPEN_BRACE && code !== CLOSE_BRACE) continue;
    if (code !== SPACE || at === start) return undefined;
    const word = nameIn(text, start, at);
    words.push(canonicalInteger(word) ?? word);
    start = at + 1;
  }
  return listOf(words);
}

function callWords(interp: Interp, list: List): Outcome {
  interp.activation.running = list;
  const { stepper } = interp;
  return stepper === undefined || list.length === 0 ? interp.call(list.elements()) : stepper(list.elements());
}

function enterUnit(interp: Interp): void {
  const { frame, home } = interp.activation;
  interp.enter(new Evaluation(frame, home));
}

/** Runs steps that have not started as a level of evaluation of their own. */
function* asUnit(interp: Interp, steps: Outcome): Steps {
  enterUnit(interp);
  try {
    return yield steps;
  } catch (thrown) {
    throw leaveUnit(thrown);
  } finally {
    interp.leave();
  }
}

/** A list that was built as one is one command, and its words need no parsing. */
function* callList(interp: Interp, list: List): Steps {
  enterUnit(interp);
  try {
    return yield callWords(interp, list);
  } catch (thrown) {
    throw leaveWords(interp, thrown, list);
  } finally {
    interp.leave();
  }
}

function callListNow(interp: Interp, list: List): Value {
  enterUnit(interp);
  try {
    const result = interp.finish(callWords(interp, list));
    interp.supervisor.allowance?.checkValue(result);
    return result;
  } catch (thrown) {
    throw leaveWords(interp, thrown, list);
  } finally {
    interp.leave();
  }
}

/** Names a command that was called with ready words in the trace of an error that leaves it. */
export function leaveWords(interp: Interp, thrown: unknown, words: List): TclError | Jump {
  const completion = asCompletion(thrown);
  if (completion instanceof TclError) {
    if (!completion.logged || completion.line === 0) completion.line = 1;
    if (!completion.logged) logCommand(interp, completion, str(words));
  }
  return leaveUnit(completion);
}

/** Evaluates a script in another frame, as `uplevel` does. `label` is for `leaveBody`. */
export function evaluateIn(interp: Interp, frame: Frame, script: Value, label?: string): Outcome {
  const saved = interp.frame;
  interp.frame = frame;
  try {
    const outcome = evaluate(interp, script);
    return isValue(outcome) ? outcome : continueIn(interp, frame, outcome, label);
  } catch (thrown) {
    throw leaveBody(thrown, label);
  } finally {
    interp.frame = saved;
  }
}

/** Runs steps that have not started in another frame. */
export function* continueIn(interp: Interp, frame: Frame, steps: Outcome, label?: string): Steps {
  const saved = interp.frame;
  interp.frame = frame;
  try {
    return yield steps;
  } catch (thrown) {
    throw leaveBody(thrown, label);
  } finally {
    interp.frame = saved;
  }
}

export function* evaluateFile(interp: Interp, text: string, path: string, fullPath: string): Steps {
  const script: Script = new Parser(new Source(text, "file", undefined, fullPath)).script();
  const saved = interp.scriptPath;
  interp.scriptPath = path;
  try {
    return yield asUnit(interp, walk(interp, script));
  } catch (thrown) {
    const completion = asCompletion(thrown);
    if (completion instanceof Jump && completion.level > 0) return leaveLevel(interp, completion);
    if (completion instanceof TclError) completion.addInfo(`(file "${abbreviate(path, 150)}" line ${completion.line})`);
    throw completion;
  } finally {
    interp.scriptPath = saved;
  }
}
