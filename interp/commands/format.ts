/** `format` and `scan`. */
import { command, type Definition } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { formatText } from "../text/format.ts";
import { Scanner } from "../text/scan.ts";
import { toScanFormat } from "../text/scan-format.ts";
import { str, type Value } from "../values/value.ts";

/** Sets every variable that has a result, even after one has failed, and tells how many there were. */
function assignResults(interp: Interp, names: readonly Value[], results: readonly (Value | undefined)[]): number {
  let failure: TclError | undefined;
  let count = 0;
  results.forEach((value, slot) => {
    if (value === undefined) return;
    count++;
    try {
      interp.variables.set(names[slot], value);
    } catch (thrown) {
      if (!(thrown instanceof TclError)) throw thrown;
      failure ??= thrown;
    }
  });
  if (failure) throw failure;
  return count;
}

export const FORMAT_COMMANDS: readonly Definition[] = [
  command("format", "formatString ?arg ...?", (_interp, args) => formatText(args[0], args.slice(1))),

  command("scan", "string format ?varName ...?", (interp, args) => {
    const format = toScanFormat(args[1], args.length - 2);
    const { results, isExhausted } = new Scanner(str(args[0]), format);
    if (args.length > 2) return isExhausted ? -1 : assignResults(interp, args.slice(2), results);
    if (isExhausted) return "";
    const values = new Array<Value>(format.slotCount);
    for (let slot = 0; slot < values.length; slot++) values[slot] = results[slot] ?? "";
    return values;
  }),
];
