import type { Interp } from "../interp.ts";

/** The commands that compiled code may do without calling, or knows to leave variables alone. */
export const CORE_COMMANDS: ReadonlySet<string> = new Set(
  `append break catch concat continue dict expr for foreach format global if incr info join lappend lassign lindex linsert
   list llength lmap lrange lrepeat lreplace lreverse lset return set split string switch try upvar variable while`.split(
    /\s+/,
  ),
);

/** Marks each core command, and the subcommands and functions that are compiled with it. */
export function markCoreCommands({ global }: Interp): void {
  for (const name of CORE_COMMANDS) {
    const command = global.commands.get(name);
    if (command === undefined) continue;
    command.core = name;
    const parts = name === "expr" ? global.find("tcl::mathfunc") : command.ensemble?.namespace;
    for (const part of parts?.commands.values() ?? []) part.core = name;
  }
}
