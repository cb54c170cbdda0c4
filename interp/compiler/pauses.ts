/**
 * A loop that is compiled by itself pauses now and then: it returns between two turns, and is called again at once.
 *
 * The engine can only swap optimised code into a running function in a form that knows no constants and boxes its
 * doubles, and is three times slower. A new call gets the proper form.
 */
import type { Owner } from "../values/sequence.ts";
import type { Value } from "../values/value.ts";
import type { Code } from "./tiers.ts";
import type { Unit } from "./unit.ts";

/** How far a loop has got. Only `foreach` and `lmap` have lists and results. */
export class Progress {
  readonly lists: readonly (readonly Value[])[];
  readonly results: Value[];
  turn: number;
  /** The owners that the loop's region had as it paused, by their names in the code. */
  owners: Readonly<Record<string, Owner | undefined>> = {};

  constructor(lists: readonly (readonly Value[])[] = [], results: Value[] = [], turn = 0) {
    this.lists = lists;
    this.results = results;
    this.turn = turn;
  }
}

/** Emits what such a loop needs before its first turn. */
export function emitPauseSetUp(unit: Unit): void {
  if (!unit.target.isStepwise) unit.emit("let fuel = interp.fuel;");
}

/** Emits the start of a turn of such a loop. It pauses if the interpreter has been refuelled since the last. */
export function emitPause(unit: Unit, turn = "0"): void {
  if (unit.target.isStepwise) return;
  const { locals } = unit;
  const owners = [...(locals?.assumed.edited.keys() ?? [])].map((name) => locals?.local(name).owner);
  unit.emit("if (interp.fuel > fuel && commands.coreEpoch === epoch) {");
  unit.emit(`progress.turn = ${turn};\nprogress.owners = { ${owners.join(", ")} };\nreturn undefined;\n}`);
  unit.emit("fuel = interp.fuel;");
}

/** The code that runs a pausing loop to its end. */
export function withoutPauses(code: Code): Code {
  return (interp, frame, progress = new Progress()) => {
    for (;;) {
      const outcome = code(interp, frame, progress);
      if (outcome !== undefined) return outcome;
    }
  };
}
