/** `time` and `timerate`. */
import { command, type Definition, wrongArgs } from "../definition.ts";
import { breaksLoop } from "../eval/trace-back.ts";
import type { Interp } from "../interp.ts";
import type { Steps } from "../steps.ts";
import { Double } from "../values/double.ts";
import { listOf } from "../values/list.ts";
import { toDouble, toInt, toWide } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";

function* time(interp: Interp, [script, countValue = 1]: readonly Value[]): Steps {
  const count = toInt(countValue);
  const { clock } = interp.host;
  const start = clock.monotonic();
  for (let turn = 0; turn < count; turn++) yield interp.evaluate(script);
  const microseconds = Math.round((clock.monotonic() - start) * 1000);
  const each = count > 1 ? new Double(microseconds / count) : microseconds * Math.max(count, 0);
  return listOf([each, "microseconds", "per", "iteration"]);
}

/** The microseconds that `timerate` takes off each iteration. */
class Calibration {
  overhead = 0;
}

interface Measurement {
  readonly count: number;
  readonly microseconds: number;
}

function measure(interp: Interp, script: Value, milliseconds: number, maxCount: number): Measurement {
  const { clock } = interp.host;
  const start = clock.monotonic();
  let count = 0;
  while (count < maxCount && (count === 0 || clock.monotonic() - start < milliseconds)) {
    count++;
    try {
      interp.eval(script);
    } catch (thrown) {
      if (breaksLoop(thrown, undefined)) break;
    }
  }
  return { count, microseconds: (clock.monotonic() - start) * 1000 };
}

/** Fewer decimals the larger a figure is. */
function figure(value: number, maxDecimals: number, firstBound: number): string {
  let decimals = maxDecimals;
  for (let bound = firstBound; value >= bound && decimals > 0; bound *= 10) decimals--;
  return value.toFixed(decimals);
}

function report({ count, microseconds }: Measurement, overhead: number): Value[] {
  if (count === 0) return [0, "µs/#", 0, "#", 0, "#/sec", 0, "net-ms"];
  const net = Math.max(microseconds - overhead * count, 0);
  const rate = (count * 1e6) / Math.max(net, 1);
  return [
    figure(net / count, 6, 10),
    "µs/#",
    count,
    "#",
    figure(rate, 3, 1000),
    "#/sec",
    (net / 1000).toFixed(3),
    "net-ms",
  ];
}

const TIMERATE = "?-direct? ?-calibrate? ?-overhead double? command ?time ?max-count??";

function timerate(interp: Interp, args: readonly Value[], name: Value): Value[] {
  const calibration = interp.state(Calibration);
  let { overhead } = calibration;
  let calibrates = false;
  let at = 0;
  for (; at < args.length - 1 && ["-direct", "-calibrate", "-overhead", "--"].includes(str(args[at])); at++) {
    if (str(args[at]) === "-overhead") overhead = toDouble(args[++at]);
    calibrates ||= str(args[at]) === "-calibrate";
  }
  if (at >= args.length || at + 3 < args.length) throw wrongArgs(name, TIMERATE);
  const [script, milliseconds = 1000, maxCount = Number.MAX_SAFE_INTEGER] = args.slice(at);
  const measurement = measure(interp, script, Number(toWide(milliseconds)), Number(toWide(maxCount)));
  if (!calibrates) return report(measurement, overhead);
  calibration.overhead = milliseconds === 0 ? 0 : measurement.microseconds / Math.max(measurement.count, 1);
  return [new Double(calibration.overhead), "µs/#-overhead", ...report(measurement, 0)];
}

export const TIMING_COMMANDS: readonly Definition[] = [
  command("time", "command ?count?", time),
  command("timerate", { text: TIMERATE, min: 1 }, timerate),
];
