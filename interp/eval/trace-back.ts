/** Building `errorInfo` and `info errorstack` as an error travels outwards. `SourceKind` tells which commands show. */
import { abbreviate, asCompletion, BREAK, CONTINUE, Jump, TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import type { Statement } from "../syntax/tree.ts";
import { listOf } from "../values/list.ts";

const COMMAND_LIMIT = 150;

/** Names the command that an error is leaving, unless the trace already covers it. */
export function leaveStatement(interp: Interp, thrown: unknown, statement: Statement | undefined): TclError | Jump {
  const completion = asCompletion(thrown);
  if (!(completion instanceof TclError) || statement === undefined) return completion;
  if (!completion.logged || completion.line === 0) completion.line = statement.line;
  if (!completion.logged) logCommand(interp, completion, statement.text);
  completion.logged = statement.source.kind !== "file";
  return completion;
}

export function logCommand(interp: Interp, error: TclError, command: string): void {
  error.addInfo(
    `${error.info === undefined ? "while executing" : "invoked from within"}\n"${abbreviate(command, COMMAND_LIMIT)}"`,
  );
  error.calls ??= ["INNER", command];
  const { frame } = interp;
  const { home } = interp.activation;
  if (home.level === 0) return;
  if (home === frame) error.calls.push("CALL", listOf(frame.procedure?.wordsOf(frame) ?? [frame.name, ...frame.args]));
  else error.calls.push("UP", home.level - frame.level);
}

/** An error leaves a script that is not inline, so the command that evaluated the script is to be named. */
export function leaveUnit(thrown: unknown): TclError | Jump {
  const completion = asCompletion(thrown);
  if (completion instanceof TclError) completion.logged = false;
  return completion;
}

/** Adds a line such as `("while" body line 3)`, given `"while" body`, unless the body was inline. */
export function leaveBody(thrown: unknown, label: string | undefined): TclError | Jump {
  const completion = asCompletion(thrown);
  if (completion instanceof TclError && !completion.logged && label !== undefined)
    completion.addInfo(`(${label} line ${completion.line})`);
  return completion;
}

/** Whether what a loop's body threw is a `break` rather than a `continue`. Anything else is thrown on. */
export function breaksLoop(thrown: unknown, label: string | undefined): boolean {
  if (thrown instanceof Jump && (thrown.code === BREAK || thrown.code === CONTINUE)) return thrown.code === BREAK;
  throw leaveBody(thrown, label);
}

/** Like `leaveBody`, for a line without a number, such as `("for" initial command)`. */
export function leaveClause(thrown: unknown, label: string): TclError | Jump {
  const completion = asCompletion(thrown);
  if (completion instanceof TclError && !completion.logged) completion.addInfo(`(${label})`);
  return completion;
}
