/** `clock`. */
import { choose } from "../choice.ts";
import { command, type Definition, ensemble } from "../definition.ts";
import type { Interp } from "../interp.ts";

function ticks(interp: Interp, perMillisecond: number): number {
  return Math.floor(interp.host.clock.now() * perMillisecond);
}

export const CLOCK_COMMANDS: readonly Definition[] = [
  ensemble("clock", [
    command("clicks", "?-switch?", (interp, [unit]) =>
      ticks(
        interp,
        unit !== undefined && choose(unit, ["-milliseconds", "-microseconds"]) === "-milliseconds" ? 1 : 1000,
      ),
    ),
    command("microseconds", "", (interp) => ticks(interp, 1000)),
    command("milliseconds", "", (interp) => ticks(interp, 1)),
    command("seconds", "", (interp) => Math.floor(ticks(interp, 1) / 1000)),
  ]),
];
