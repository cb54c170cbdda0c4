import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { parseInteger } from "../values/number.ts";

const NAME = "tcl_precision";
const MAX_PRECISION = 17;

/** Ties `tcl_precision` to the interpreter. It applies to the results of `expr`. */
export function installPrecision(interp: Interp): void {
  const { globals } = interp;
  globals.trace(NAME, ["read", "write", "unset"], (operation) => {
    if (operation === "unset") {
      if (!interp.isDeleted) installPrecision(interp);
    } else if (operation === "read") {
      globals.set(NAME, interp.precision);
    } else {
      if (interp.isSafe) throw new TclError("can't modify precision from a safe interpreter");
      const precision = parseInteger(globals.find(NAME) ?? "");
      if (typeof precision !== "number" || precision < 0 || precision > MAX_PRECISION) {
        throw new TclError("improper value for precision");
      }
      interp.precision = precision;
      if (precision !== 0) interp.commands.alter(interp.global.commands.get("expr"));
    }
  });
}
