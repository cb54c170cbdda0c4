/** The commands that compiled code does without calling them. */
import type { Interp } from "../interp.ts";
import type { Word } from "../syntax/tree.ts";
import { BRANCH_INLINERS } from "./inline/branches.ts";
import { DATA_INLINERS } from "./inline/data.ts";
import { EXCEPTION_INLINERS } from "./inline/exceptions.ts";
import { LINK_INLINERS } from "./inline/links.ts";
import { LOOP_INLINERS } from "./inline/loops.ts";
import { VARIABLE_INLINERS } from "./inline/variables.ts";
import type { Operand } from "./operand.ts";
import type { Unit } from "./unit.ts";

/** Emits a command, given the words after its name. It declines by giving undefined, with nothing emitted. */
export type Inliner = (unit: Unit, args: readonly Word[], isWanted: boolean) => Operand | undefined;

export type Inliners = Readonly<Record<string, Inliner>>;

/** Each table's keys are commands, or a command and a subcommand. */
function allInliners(): [string, Inliner][] {
  return [BRANCH_INLINERS, DATA_INLINERS, EXCEPTION_INLINERS, LINK_INLINERS, LOOP_INLINERS, VARIABLE_INLINERS].flatMap(
    Object.entries,
  );
}

export class CoreCommands {
  readonly inliners: ReadonlyMap<string, Inliner> = new Map(allInliners());
  readonly names: ReadonlySet<string> = new Set([...this.inliners.keys()].map((key) => key.split(" ")[0]));
}

/** Marks each core command, and the subcommands and functions that are compiled with it. */
export function markCoreCommands({ global, commands }: Interp): void {
  for (const name of commands.core.names) {
    const command = global.commands.get(name);
    if (command === undefined) continue;
    command.core = name;
    const parts = name === "expr" ? global.find("tcl::mathfunc") : command.ensemble?.namespace;
    for (const part of parts?.commands.values() ?? []) part.core = name;
  }
}

export function findInliner(unit: Unit, writtenName: string): Inliner | undefined {
  const { inliners, names } = unit.interp.commands.core;
  const name = writtenName.startsWith("::") ? writtenName.slice(2) : writtenName;
  if (!names.has(name) || !unit.mayInline(name)) return undefined;
  return (
    inliners.get(name) ??
    ((_unit, args, isWanted) => inliners.get(`${name} ${args[0]?.literal}`)?.(unit, args.slice(1), isWanted))
  );
}
