import { command } from "../definition.ts";
import { asCompletion, BREAK, ERROR, Jump, OK, RETURN, TclError } from "../errors.ts";
import { type Abrupt, intercept, optionsOf, resultOf, strayJump } from "../eval/completion.ts";
import type { Interp } from "../interp.ts";
import { toDict } from "../values/dict.ts";
import { toList } from "../values/list.ts";
import { toInt } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";

/** Errors from event handlers, which wait for an idle moment and then go to the `interp bgerror` handler. */
export class BackgroundErrors {
  handler: Value = "::tcl::Bgerror";
  private readonly interp: Interp;
  private readonly waiting: Abrupt[] = [];

  constructor(interp: Interp) {
    this.interp = interp;
  }

  report(thrown: unknown): void {
    const completion = asCompletion(thrown);
    const isInterruption =
      completion instanceof TclError && completion.uncatchable && completion.message === "interrupted";
    if (isInterruption) throw completion;
    if (this.waiting.push(completion) === 1) this.interp.loop.whenIdle(() => this.handleAll());
  }

  private handleAll(): void {
    const { interp, waiting } = this;
    for (; waiting.length > 0 && !interp.isDeleted; waiting.shift()) {
      try {
        interp.invokeGlobal([...toList(this.handler), resultOf(waiting[0]), optionsOf(waiting[0])]);
      } catch (thrown) {
        const failure = asCompletion(thrown);
        if (failure instanceof TclError) complain(interp, `error in background error handler:\n${failure.errorInfo}`);
        else if (failure.code === BREAK) waiting.length = 0;
      }
    }
  }
}

function complain(interp: Interp, text: string): void {
  if (interp.isSafe) return;
  try {
    interp.invokeGlobal(["::tcl::chan::puts", "stderr", text]);
  } catch (thrown) {
    // With no standard error there is nobody left to tell.
    asCompletion(thrown);
  }
}

function required(options: Value, key: string): Value {
  const value = toDict(options).get(key);
  if (value === undefined) throw new TclError(`missing return option "${key}"`, "TCL ARGUMENT MISSING");
  return value;
}

/** The default handler, which calls `bgerror`, or prints the trace if there is none. */
function callBgerror(interp: Interp, [result, options]: readonly Value[]): void {
  const code = toInt(required(options, "-level")) === 0 ? toInt(required(options, "-code")) : RETURN;
  if (code === OK) return;
  const message = code === ERROR ? result : strayJump(new Jump(code)).message;
  const info = toDict(options).get("-errorinfo") ?? message;
  interp.globals.set("errorInfo", info);
  interp.globals.set("errorCode", toDict(options).get("-errorcode") ?? "NONE");
  try {
    interp.invokeGlobal(["bgerror", message]);
  } catch (thrown) {
    const failure = intercept(interp, thrown);
    if (failure instanceof Jump) throw failure;
    const details = `    Original error: ${str(message)}\n    Error in bgerror: ${failure.message}`;
    complain(
      interp,
      interp.findCommand("::bgerror") ? `bgerror failed to handle background error.\n${details}` : str(info),
    );
  }
}

export const BACKGROUND_ERROR_COMMANDS = [command("tcl::Bgerror", "msg options", callBgerror)];
