/** Raising and handling errors and other completion codes. */
import { choose } from "../choice.ts";
import { command, type Definition } from "../definition.ts";
import { attempt, ERROR, Jump, OK, TclError } from "../errors.ts";
import {
  type Abrupt,
  codeOf,
  complete,
  errorCodeOf,
  intercept,
  optionsOf,
  resultOf,
  toCompletionCode,
} from "../eval/completion.ts";
import { leaveBody } from "../eval/trace-back.ts";
import type { Interp } from "../interp.ts";
import type { Steps } from "../steps.ts";
import { asList, toList, toStrings } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";

function returnCommand(interp: Interp, args: readonly Value[]): Value {
  const value = args.length % 2 === 1 ? args[args.length - 1] : "";
  if (args.length < 2) throw new Jump(OK, 1, value);
  return complete(interp, args, value);
}

function errorCommand(interp: Interp, [message, info, code]: readonly Value[]): Value {
  if (info !== undefined) {
    return complete(
      interp,
      ["-code", ERROR, "-level", 0, "-errorinfo", info, ...(code === undefined ? [] : ["-errorcode", code])],
      message,
    );
  }
  const error = new TclError(str(message));
  error.value = message;
  throw error;
}

/** A normal end, as a completion: with the options of the `return` that gave the value, if one did. */
export function normalEnd(interp: Interp, value: Value): Jump {
  const { lastReturn } = interp;
  interp.lastReturn = undefined;
  return new Jump(OK, 0, value, lastReturn?.value === value ? lastReturn.options : undefined);
}

function* catchCommand(interp: Interp, [script, resultName, optionsName]: readonly Value[]): Steps {
  let completion: Abrupt;
  try {
    completion = normalEnd(interp, yield interp.evaluate(script));
  } catch (thrown) {
    completion = intercept(interp, thrown);
  }
  if (resultName !== undefined) interp.variables.set(resultName, resultOf(completion));
  if (optionsName !== undefined) interp.variables.set(optionsName, optionsOf(completion));
  return codeOf(completion);
}

export interface Handler {
  readonly keyword: string;
  readonly code: number;
  /** The start that the error code must have. */
  readonly prefix: readonly string[];
  readonly variables: readonly Value[];
  readonly script: Value;
}

export interface Try {
  readonly handlers: readonly Handler[];
  readonly final: Value | undefined;
}

function tryFailure(message: string, fault: string): TclError {
  return new TclError(message, `TCL OPERATION TRY ${fault}`);
}

function parsePrefix(pattern: Value): string[] {
  const prefix = attempt(() => toStrings(pattern));
  if (prefix === undefined) throw tryFailure(`bad prefix '${str(pattern)}': must be a list`, "TRAP EXNFORMAT");
  return prefix;
}

function parseHandler(keyword: "on" | "trap", [condition, variables, script]: readonly Value[]): Handler {
  if (script === undefined) {
    const usage = `... ${keyword} ${keyword === "on" ? "code" : "pattern"} variableList script`;
    throw tryFailure(`wrong # args to ${keyword} clause: must be "${usage}"`, `${keyword.toUpperCase()} ARGUMENT`);
  }
  const code = keyword === "on" ? toCompletionCode(condition) : ERROR;
  return {
    keyword,
    code,
    prefix: keyword === "on" ? [] : parsePrefix(condition),
    variables: toList(variables),
    script,
  };
}

/** Parses the words of a `try` command, which start with its body. */
export function parseTry(args: readonly Value[]): Try {
  const handlers: Handler[] = [];
  let final: Value | undefined;
  for (let at = 1; at < args.length; at += 4) {
    const keyword = choose(args[at], ["finally", "on", "trap"], "handler type");
    if (keyword !== "finally") {
      handlers.push(parseHandler(keyword, args.slice(at + 1, at + 4)));
      continue;
    }
    if (at + 2 < args.length) throw tryFailure("finally clause must be last", "FINALLY NONTERMINAL");
    if (at + 1 === args.length)
      throw tryFailure('wrong # args to finally clause: must be "... finally script"', "FINALLY ARGUMENT");
    final = args[at + 1];
  }
  if (str(handlers.at(-1)?.script ?? "") === "-") {
    throw tryFailure('last non-finally clause must not have a body of "-"', "BADFALLTHROUGH");
  }
  return { handlers, final };
}

function hasPrefix(completion: Abrupt, prefix: readonly string[]): boolean {
  if (prefix.length === 0) return true;
  const errorCode = asList(errorCodeOf(completion as TclError));
  return prefix.every((word, at) => at < errorCode.length && str(errorCode.at(at)) === word);
}

/** The index of the handler whose script is to run, or -1. */
export function findHandler(handlers: readonly Handler[], completion: Abrupt): number {
  let index = handlers.findIndex(({ code, prefix }) => code === codeOf(completion) && hasPrefix(completion, prefix));
  while (index >= 0 && str(handlers[index].script) === "-") index++;
  return index;
}

/** A handler or `finally` clause failed while `interrupted` was under way, which its options then tell. */
export function during(interp: Interp, thrown: unknown, label: string, interrupted: Abrupt): Abrupt {
  const completion = intercept(interp, leaveBody(thrown, label));
  if (completion instanceof TclError)
    completion.options = [...(completion.options ?? []), "-during", optionsOf(interrupted)];
  return completion;
}

/** Ends as a completion did. */
export function resume(interp: Interp, completion: Abrupt): Value {
  if (completion instanceof TclError) completion.logged = true;
  if (completion instanceof TclError || completion.code !== OK) throw completion;
  if (completion.options) interp.lastReturn = completion;
  return completion.value;
}

function* tryCommand(interp: Interp, args: readonly Value[]): Steps {
  const { handlers, final } = parseTry(args);
  let completion: Abrupt;
  try {
    completion = normalEnd(interp, yield interp.evaluate(args[0]));
  } catch (thrown) {
    completion = intercept(interp, leaveBody(thrown, '"try" body'));
  }
  const index = findHandler(handlers, completion);
  if (index >= 0) {
    const { keyword, variables, script } = handlers[index];
    try {
      if (variables.length > 0) interp.variables.set(variables[0], resultOf(completion));
      if (variables.length > 1) interp.variables.set(variables[1], optionsOf(completion));
      completion = normalEnd(interp, yield interp.evaluate(script));
    } catch (thrown) {
      completion = during(interp, thrown, `"try ... ${keyword}" handler`, completion);
    }
  }
  try {
    if (final !== undefined) yield interp.evaluate(final);
  } catch (thrown) {
    completion = during(interp, thrown, '"try ... finally" body', completion);
  }
  return resume(interp, completion);
}

export const EXCEPTION_COMMANDS: readonly Definition[] = [
  command("return", "?-option value ...? ?result?", returnCommand),
  command("error", "message ?errorInfo? ?errorCode?", errorCommand),
  command("throw", "type message", (interp, [type, message]) => {
    if (asList(type).length === 0)
      throw new TclError("type must be non-empty list", "TCL OPERATION THROW BADEXCEPTION");
    return complete(interp, ["-code", ERROR, "-level", 0, "-errorcode", type], message);
  }),
  command("catch", "script ?resultVarName? ?optionVarName?", catchCommand),
  command("try", "body ?handler ...? ?finally script?", tryCommand),
];
