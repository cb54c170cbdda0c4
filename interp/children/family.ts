import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import type { Command } from "../namespaces/command.ts";
import { toStrings } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import type { Alias } from "./aliases.ts";

/** An interpreter's ties to others. */
export class Family {
  readonly children = new Map<string, Interp>();
  /** Its aliases, by token. */
  readonly aliases = new Map<string, Alias>();
  /** The aliases that lead into it, which go when it does. */
  readonly incoming = new Set<Alias>();
  readonly hidden = new Map<string, Command>();
  /** Its name in its parent. */
  name = "";
  debugsFrames = false;

  constructor(interp: Interp) {
    interp.onDelete(() => {
      for (const child of this.children.values()) child.delete();
      for (const { command, owner } of this.incoming) owner.deleteCommand(command);
      for (const command of this.hidden.values()) interp.deleteCommand(command);
    });
  }
}

export function findInterp(from: Interp, names: readonly string[]): Interp | undefined {
  let interp: Interp | undefined = from;
  for (const name of names) interp = interp?.state(Family).children.get(name);
  return interp;
}

export function resolveInterp(from: Interp, path: Value): Interp {
  const interp = findInterp(from, toStrings(path));
  if (interp === undefined)
    throw new TclError(`could not find interpreter "${str(path)}"`, ["TCL", "LOOKUP", "INTERP", path]);
  return interp;
}

/** The path from one interpreter to a descendant, if it is one. */
export function pathTo(from: Interp, to: Interp): string[] | undefined {
  if (to === from) return [];
  const path = to.parent && pathTo(from, to.parent);
  return path && [...path, to.state(Family).name];
}
