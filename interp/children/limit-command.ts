/** `interp limit`. */
import { choose } from "../choice.ts";
import { wrongArgs } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { listOf } from "../values/list.ts";
import { toInt, toInteger } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import type { Limit } from "./supervisor.ts";

const OPTIONS = {
  commands: ["-command", "-granularity", "-value"],
  time: ["-command", "-granularity", "-milliseconds", "-seconds"],
} as const;

type Option = (typeof OPTIONS)[keyof typeof OPTIONS][number];

function failure(message: string, fault = "BADVALUE"): TclError {
  return new TclError(message, ["TCL", "OPERATION", "INTERP", fault]);
}

function settingOf(limit: Limit, owner: Interp, option: Option): Value {
  const { bound } = limit;
  if (option === "-command") return limit.callbacks.get(owner) ?? "";
  if (option === "-granularity") return limit.granularity;
  if (bound === undefined) return "";
  return option === "-value" ? bound : option === "-seconds" ? Math.floor(bound / 1000) : bound % 1000;
}

/** Undefined stands for the empty string, which lifts the limit. */
function toAmount(value: Value, what: string): number | undefined {
  if (str(value) === "") return undefined;
  const amount = Number(toInteger(value));
  if (amount < 0) throw failure(`${what} must be at least 0`);
  return amount;
}

function timeBound({ bound }: Limit, given: ReadonlyMap<Option, Value>): number | undefined {
  const [secondsValue, millisecondsValue] = [given.get("-seconds"), given.get("-milliseconds")];
  if (secondsValue === undefined && millisecondsValue === undefined) return bound;
  const milliseconds = toAmount(millisecondsValue ?? (bound ?? 0) % 1000, "milliseconds");
  const seconds = toAmount(secondsValue ?? Math.floor((bound ?? 0) / 1000), "seconds");
  if (seconds === undefined && millisecondsValue !== undefined && milliseconds !== undefined) {
    throw failure("may only set -milliseconds if -seconds is not also being reset", "BADUSAGE");
  }
  if (seconds !== undefined && milliseconds === undefined) {
    throw failure("may only reset -milliseconds if -seconds is also being reset", "BADUSAGE");
  }
  return seconds === undefined ? undefined : seconds * 1000 + (milliseconds ?? 0);
}

export function limitCommand(owner: Interp, child: Interp, [kindValue, ...args]: readonly Value[], name: Value): Value {
  const kind = choose(kindValue, ["commands", "time"], "limit type");
  if (owner === child) throw failure("limits on current interpreter inaccessible", "SELF");
  const limit = kind === "commands" ? child.supervisor.commandLimit : child.supervisor.timeLimit;
  const options: readonly Option[] = OPTIONS[kind];
  if (args.length === 0) return listOf(options.flatMap((option) => [option, settingOf(limit, owner, option)]));
  if (args.length === 1) return settingOf(limit, owner, choose(args[0], options));
  if (args.length % 2 !== 0) throw wrongArgs(name, `${kind} ?-option value ...?`);
  const given = new Map<Option, Value>();
  for (let at = 0; at < args.length; at += 2) given.set(choose(args[at], options), args[at + 1]);
  const granularity = toInt(given.get("-granularity") ?? limit.granularity);
  if (granularity < 1) throw failure("granularity must be at least 1");
  limit.bound =
    kind === "time"
      ? timeBound(limit, given)
      : toAmount(given.get("-value") ?? limit.bound ?? "", "command limit value");
  limit.granularity = granularity;
  const script = given.get("-command");
  if (script !== undefined && str(script) === "") limit.callbacks.delete(owner);
  else if (script !== undefined) limit.callbacks.set(owner, script);
  child.supervisor.checkSoon();
  return "";
}
