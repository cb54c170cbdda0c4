/** The pieces that every scrollable widget shares: the words of `xview` and `yview`, and the scroll commands. */
import { findChoice } from "../interp/choice.ts";
import { wrongArgs } from "../interp/definition.ts";
import { TclError, withInfo } from "../interp/errors.ts";
import { doubleOf, formatDouble } from "../interp/values/double.ts";
import { toDouble, toInt } from "../interp/values/number.ts";
import { str, type Value } from "../interp/values/value.ts";
import type { Window } from "./window.ts";

export type ScrollRequest =
  { readonly kind: "moveto"; readonly fraction: number } | { readonly kind: "units" | "pages"; readonly count: number };

/** Parses `moveto fraction` or `scroll number units|pages`. `args` and `name` are those of the view subcommand. */
export function parseScroll(args: readonly Value[], name: Value): ScrollRequest {
  const word = str(args[0]);
  const action = findChoice(word, ["moveto", "scroll"]);
  if (action === undefined) {
    throw new TclError(`unknown option "${word}": must be moveto or scroll`, [
      "TCL",
      "LOOKUP",
      "INDEX",
      "option",
      word,
    ]);
  }
  if (action === "moveto") {
    if (args.length !== 2) throw wrongArgs(name, "moveto fraction");
    return { kind: "moveto", fraction: toDouble(args[1]) };
  }
  if (args.length !== 3) throw wrongArgs(name, "scroll number units|pages");
  const count = toInt(args[1]);
  const kind = findChoice(str(args[2]), ["units", "pages"]);
  if (kind) return { kind, count };
  throw new TclError(`bad argument "${str(args[2])}": must be units or pages`, "TK VALUE SCROLL_UNITS");
}

/** The result of `xview` or `yview` with no argument. */
export function viewFractions(first: number, last: number): Value[] {
  return [doubleOf(first), doubleOf(last)];
}

/**
 * Runs an `-xscrollcommand` or `-yscrollcommand`, if there is one. Call it from an idle task; the script may destroy
 * the widget. `context` is the line for a failure's stack trace: "(vertical scrolling command executed by listbox)".
 */
export function reportView(window: Window, script: Value, first: number, last: number, context: string): void {
  if (str(script) === "") return;
  const { interp } = window.app;
  try {
    interp.evalGlobal(`${str(script)} ${formatDouble(first)} ${formatDouble(last)}`);
  } catch (thrown) {
    interp.backgroundError(withInfo(thrown, context));
  }
}
