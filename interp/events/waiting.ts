/**
 * Waiting for something to happen. Tcl's own way is to block, and run the event loop meanwhile. A script that the host
 * evaluates asynchronously is parked instead, so that the host's event loop goes on too.
 */
import { withInfo } from "../errors.ts";
import type { Coroutine } from "../eval/coroutine.ts";
import type { Interp } from "../interp.ts";
import { type Outcome, type Steps, Suspension } from "../steps.ts";
import type { Cancel } from "./loop.ts";

/** Arranges for `wake` to be called when the thing has happened. */
export type Subscribe = (wake: () => void) => Cancel;

/** Parks a strand. Whoever runs that resumes it from the event loop, once `resume` has been called. */
export class Parking extends Suspension {
  resume: (() => void) | undefined = undefined;

  constructor() {
    super(() => "");
  }
}

/** Whether the running script is an asynchronous evaluation that can be parked where it stands. */
export function isAsynchronous(interp: Interp): boolean {
  return interp.canSuspend && interp.coroutine === undefined;
}

function resumeCoroutine(interp: Interp, coroutine: Coroutine): void {
  try {
    if (coroutine.isParked) interp.finish(coroutine.resume("", false));
  } catch (thrown) {
    interp.backgroundError(withInfo(thrown, `(resuming coroutine "${coroutine.command.fullName}")`));
  }
}

/** Parks the running coroutine or asynchronous evaluation. A coroutine that is called meanwhile yields again. */
export function* park(interp: Interp, subscribe: Subscribe): Steps {
  const { coroutine } = interp;
  const parking = new Parking();
  if (coroutine) {
    coroutine.takesList = false;
    parking.resume = () => resumeCoroutine(interp, coroutine);
  }
  let isDone = false;
  const cancel = subscribe(() => {
    if (!isDone) interp.loop.queue(() => parking.resume?.());
    isDone = true;
  });
  try {
    do yield parking;
    while (!isDone);
    return "";
  } finally {
    parking.resume = undefined;
    cancel();
  }
}

/** How long an interpreter may wait before its time limit has to be checked. */
export function timeAllowed({ supervisor, host }: Interp): number {
  return Math.max((supervisor.timeLimit.bound ?? Infinity) - host.clock.now(), 0) + 1;
}

/** Runs events until the thing has happened. */
function block(interp: Interp, subscribe: Subscribe): void {
  let isDone = false;
  let cancelAlarm: Cancel | undefined;
  const cancel = subscribe(() => {
    isDone = true;
  });
  try {
    interp.loop.waitUntil(() => {
      if (isDone) return true;
      interp.checkpoint();
      const isLimited = interp.supervisor.timeLimit.bound !== undefined;
      cancelAlarm?.();
      cancelAlarm = isLimited ? interp.loop.after(timeAllowed(interp), () => undefined) : undefined;
      return false;
    });
  } finally {
    cancelAlarm?.();
    cancel();
  }
}

/** What `vwait` and `tkwait` do. */
export function waitFor(interp: Interp, subscribe: Subscribe): Outcome {
  if (isAsynchronous(interp)) return park(interp, subscribe);
  block(interp, subscribe);
  return "";
}
