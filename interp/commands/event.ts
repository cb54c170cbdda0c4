/** `after`, `vwait` and `update`. */
import { choose, findChoice } from "../choice.ts";
import { command, type Definition, type Reply, wrongArgs } from "../definition.ts";
import { TclError, withInfo } from "../errors.ts";
import type { Cancel } from "../events/loop.ts";
import { isAsynchronous, park, timeAllowed, waitFor } from "../events/waiting.ts";
import type { Interp } from "../interp.ts";
import { parseInteger, toWide } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import { joinScript } from "./evaluation.ts";

interface Pending {
  readonly script: Value;
  readonly kind: "idle" | "timer";
  readonly cancel: Cancel;
}

/** The scripts that `after` has scheduled, by their identifiers, oldest first. */
class AfterScripts {
  readonly pending = new Map<string, Pending>();
  private readonly interp: Interp;
  private serial = 0;

  constructor(interp: Interp) {
    this.interp = interp;
    interp.onDelete(() => {
      for (const id of this.pending.keys()) this.cancel(id);
    });
  }

  /** Without a delay, the script runs at idle. */
  schedule(script: Value, delay?: number): string {
    const { interp } = this;
    const id = `after#${this.serial++}`;
    const run = (): void => {
      this.pending.delete(id);
      try {
        interp.evalGlobal(script);
      } catch (thrown) {
        interp.backgroundError(withInfo(thrown, '("after" script)'));
      }
    };
    const cancel = delay === undefined ? interp.loop.whenIdle(run) : interp.loop.after(delay, run);
    this.pending.set(id, { script, kind: delay === undefined ? "idle" : "timer", cancel });
    return id;
  }

  /** Cancels the newest script with this text, or else the one with this identifier. */
  cancel(scriptOrId: string): void {
    let found = scriptOrId;
    if (!this.pending.has(found))
      for (const [id, { script }] of this.pending) if (str(script) === scriptOrId) found = id;
    this.pending.get(found)?.cancel();
    this.pending.delete(found);
  }
}

function afterInfo(scripts: AfterScripts, id: Value | undefined): Reply {
  if (id === undefined) return [...scripts.pending.keys()].reverse();
  const pending = scripts.pending.get(str(id));
  if (!pending) throw new TclError(`event "${str(id)}" doesn't exist`, ["TCL", "LOOKUP", "EVENT", id]);
  return [pending.script, pending.kind];
}

function sleep(interp: Interp, milliseconds: number): Reply {
  if (isAsynchronous(interp)) return park(interp, (wake) => interp.loop.after(milliseconds, wake));
  for (let left = milliseconds; left > 0; ) {
    const slice = Math.min(left, timeAllowed(interp));
    interp.loop.sleep(slice);
    interp.checkpoint();
    left -= slice;
  }
}

function update(interp: Interp, option: Value | undefined): void {
  const check = (): void => (interp.isDeleted ? undefined : interp.checkpoint());
  if (option !== undefined) choose(option, ["idletasks"]);
  if (option === undefined) interp.loop.update(check);
  else interp.loop.updateIdleTasks(check);
}

function after(interp: Interp, [first, ...rest]: readonly Value[], name: Value): Reply {
  const scripts = interp.state(AfterScripts);
  if (parseInteger(first) !== undefined) {
    const delay = Math.max(Number(toWide(first)), 0);
    return rest.length === 0 ? sleep(interp, delay) : scripts.schedule(joinScript(rest), delay);
  }
  switch (findChoice(str(first), ["cancel", "idle", "info"])) {
    case "cancel":
      if (rest.length === 0) throw wrongArgs(name, "cancel id|command");
      return scripts.cancel(str(joinScript(rest)));
    case "idle":
      if (rest.length === 0) throw wrongArgs(name, "idle script ?script ...?");
      return scripts.schedule(joinScript(rest));
    case "info":
      if (rest.length > 1) throw wrongArgs(name, "info ?id?");
      return afterInfo(scripts, rest[0]);
    default: {
      const message = `bad argument "${str(first)}": must be cancel, idle, info, or an integer`;
      throw new TclError(message, ["TCL", "LOOKUP", "INDEX", "argument", first]);
    }
  }
}

export const EVENT_COMMANDS: readonly Definition[] = [
  command("after", "option ?arg ...?", after),
  command("update", "?idletasks?", (interp, [option]) => update(interp, option)),
  command("vwait", "name", (interp, [name]) =>
    waitFor(interp, (wake) => interp.globals.trace(name, ["write", "unset"], wake)),
  ),
];
