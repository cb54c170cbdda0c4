/** Between thrown completions and the result and options that `catch` shows and `return` takes. */
import { asCompletion, attempt, BREAK, CONTINUE, ERROR, Jump, OK, RETURN, TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { Dict, toDict } from "../values/dict.ts";
import { asList, listOf, toList } from "../values/list.ts";
import { parseInteger } from "../values/number.ts";
import { str, textOf, type Value } from "../values/value.ts";

export type Abrupt = TclError | Jump;

export const CODE_NAMES = ["ok", "error", "return", "break", "continue"];

export function toCompletionCode(value: Value): number {
  const code = parseInteger(value) ?? CODE_NAMES.indexOf(str(value));
  if (typeof code === "number" && Math.abs(code) <= 0xffffffff && (code !== -1 || parseInteger(value) === -1)) {
    return code | 0;
  }
  throw new TclError(
    `bad completion code "${str(value)}": must be ok, error, return, break, continue, or an integer`,
    "TCL RESULT ILLEGAL_CODE",
  );
}

export function errorCodeOf({ code }: TclError): Value {
  return Array.isArray(code) ? listOf(code) : (code as Value);
}

export function codeOf(completion: Abrupt): number {
  return completion instanceof TclError ? ERROR : completion.code;
}

export function resultOf(completion: Abrupt): Value {
  return completion instanceof TclError ? (completion.value ?? textOf(completion.message)) : completion.value;
}

/** The options dictionary of a completion. */
export function optionsOf(completion: Abrupt): Dict {
  const given = completion.options ?? [];
  if (completion instanceof TclError) {
    const stack = ["-errorstack", listOf(completion.calls?.slice() ?? [])];
    const details = ["-errorcode", errorCodeOf(completion), "-errorinfo", textOf(completion.errorInfo)];
    return Dict.of([...given, "-code", ERROR, "-level", 0, ...stack, ...details, "-errorline", completion.line]);
  }
  const options = Dict.of([...given, "-code", completion.target, "-level", completion.level]);
  if (completion.target !== ERROR) return options;
  const withCode = options.with("-errorcode", options.get("-errorcode") ?? "NONE");
  return options.get("-errorinfo") === undefined
    ? withCode
    : withCode.with("-errorline", options.get("-errorline") ?? 1);
}

/** Sets `errorInfo`, `errorCode` and the error stack, as must happen where an error is handled. */
export function recordError(interp: Interp, error: TclError): void {
  if (error.calls) interp.errorStack = error.calls;
  for (const [name, value] of [
    ["::errorInfo", error.errorInfo],
    ["::errorCode", errorCodeOf(error)],
  ] as const) {
    try {
      interp.globals.set(name, value);
    } catch (thrown) {
      // A script has made it an array, or traced it with an error. Stock ignores that too.
      asCompletion(thrown);
    }
  }
}

/** What `catch` and its kin do with what they caught. It is thrown on if scripts may not handle it. */
export function intercept(interp: Interp, thrown: unknown): Abrupt {
  const completion = asCompletion(thrown);
  if (completion instanceof TclError) {
    if (completion.uncatchable) throw completion;
    recordError(interp, completion);
  }
  return completion;
}

function mergeOptions(pairs: readonly Value[], into: Dict): Dict {
  let merged = into;
  for (let at = 0; at + 1 < pairs.length; at += 2) {
    const value = pairs[at + 1];
    if (str(pairs[at]) !== "-options") {
      merged = merged.with(pairs[at], value);
      continue;
    }
    const invalid = `bad -options value: expected dictionary but got "${str(value)}"`;
    merged = mergeOptions(checked(() => toDict(value), invalid, "ILLEGAL_OPTIONS").pairs(), merged);
  }
  return merged;
}

function checked<Result>(parse: () => Result, message: string, fault: string): Result {
  const result = attempt(parse);
  if (result === undefined) throw new TclError(message, ["TCL", "RESULT", fault]);
  return result;
}

function toLevel(value: Value): number {
  const level = parseInteger(value);
  if (typeof level === "number" && level >= 0 && level <= 0x7fffffff) return level;
  const message = `bad -level value: expected non-negative integer but got "${str(value)}"`;
  throw new TclError(message, "TCL RESULT ILLEGAL_LEVEL");
}

function checkErrorOptions(options: Dict): void {
  const code = options.get("-errorcode") ?? "";
  checked(() => asList(code), `bad -errorcode value: expected a list but got "${str(code)}"`, "ILLEGAL_ERRORCODE");
  const stack = options.get("-errorstack");
  if (stack === undefined) return;
  const invalid = `bad -errorstack value: expected a list but got "${str(stack)}"`;
  if (checked(() => asList(stack), invalid, "NONLIST_ERRORSTACK").length % 2 !== 0) {
    throw new TclError(
      `forbidden odd-sized list for -errorstack: "${str(stack)}"`,
      "TCL RESULT ODDSIZEDLIST_ERRORSTACK",
    );
  }
}

/** The jump that `return` makes when given these options. Pass it to `land` if its level is 0. */
function jumpFor(pairs: readonly Value[], value: Value): Jump {
  const merged = mergeOptions(pairs, Dict.of([]));
  const code = toCompletionCode(merged.get("-code") ?? OK);
  const level = toLevel(merged.get("-level") ?? 1);
  checkErrorOptions(merged);
  const others = merged.without("-code").without("-level");
  const options = others.size > 0 ? others.pairs() : undefined;
  return code === RETURN ? new Jump(OK, level + 1, value, options) : new Jump(code, level, value, options);
}

/** Ends as `return` with these options would. */
export function complete(interp: Interp, pairs: readonly Value[], value: Value): Value {
  const jump = jumpFor(pairs, value);
  const stack = jump.target === ERROR && jump.options ? Dict.of(jump.options).get("-errorstack") : undefined;
  if (stack !== undefined) interp.errorStack = toList(stack);
  if (jump.level > 0) throw jump;
  return land(interp, jump, true);
}

function errorFor({ value, options }: Jump, coversCommand: boolean): TclError {
  const error = new TclError(str(value));
  error.value = value;
  if (options === undefined) return error;
  const given = Dict.of(options);
  const [info, stack] = [str(given.get("-errorinfo") ?? ""), given.get("-errorstack")];
  error.options = options;
  error.code = given.get("-errorcode") ?? "NONE";
  error.calls = stack === undefined ? undefined : [...toList(stack)];
  if (info !== "") {
    error.info = info;
    error.logged = coversCommand;
    error.line = Number(parseInteger(given.get("-errorline") ?? "") ?? (coversCommand ? 0 : 1));
  }
  return error;
}

/** Ends with a jump's target code, now that it has no levels left to go. */
function land(interp: Interp, jump: Jump, coversCommand: boolean): Value {
  if (jump.target === ERROR) throw errorFor(jump, coversCommand);
  if (jump.target !== OK) throw jump.level === 0 ? jump : new Jump(jump.target, 0, jump.value, jump.options);
  if (jump.options !== undefined) interp.lastReturn = jump;
  return jump.value;
}

/** A `return` leaves one procedure or file. */
export function leaveLevel(interp: Interp, jump: Jump): Value {
  if (jump.level > 1) throw new Jump(jump.target, jump.level - 1, jump.value, jump.options);
  return land(interp, jump, false);
}

/** The error for a jump that nothing was there to take. */
export function strayJump({ code }: Jump): TclError {
  const errorCode = ["TCL", "UNEXPECTED_RESULT_CODE", code];
  if (code !== BREAK && code !== CONTINUE) return new TclError(`command returned bad code: ${code}`, errorCode);
  return new TclError(`invoked "${CODE_NAMES[code]}" outside of a loop`, errorCode);
}

/** How a script ends at the top level: a `return` gives its value, and any other jump is an error. */
export function atTopLevel(interp: Interp, thrown: unknown): Value {
  let completion = asCompletion(thrown);
  try {
    if (completion instanceof Jump && completion.level > 0) return leaveLevel(interp, completion);
  } catch (next) {
    completion = asCompletion(next);
  }
  const error = completion instanceof Jump ? strayJump(completion) : completion;
  recordError(interp, error);
  throw error;
}
