/** Hidden commands, and what a safe interpreter hides. */
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import type { Command } from "../namespaces/command.ts";
import { Family } from "./family.ts";

const UNSAFE_COMMANDS = "cd encoding exec exit fconfigure file glob load open pwd socket source unload".split(" ");

/** The subcommands that only work on names or values. The others are hidden as `tcl:file:atime` and so on. */
const SAFE_SUBCOMMANDS: Readonly<Record<string, readonly string[]>> = {
  file: ["channels", "join", "pathtype", "separator", "split"],
  encoding: ["convertfrom", "convertto", "names"],
};

function moveToHidden(interp: Interp, command: Command, token: string): void {
  interp.commands.withdraw(command);
  interp.commands.invalidate();
  interp.state(Family).hidden.set(token, command);
}

export function hide(interp: Interp, name: string, token: string): void {
  if (token.includes("::")) {
    throw new TclError("cannot use namespace qualifiers in hidden command token (rename)", "TCL VALUE HIDDENTOKEN");
  }
  const command = interp.commands.find(name, interp.global);
  if (command === undefined) throw new TclError(`unknown command "${name}"`, ["TCL", "LOOKUP", "COMMAND", name]);
  if (command.namespace !== interp.global) {
    throw new TclError("can only hide global namespace commands (use rename then hide)", "TCL HIDE NON_GLOBAL");
  }
  if (findHidden(interp, token))
    throw new TclError(`hidden command named "${token}" already exists`, "TCL HIDE ALREADY_HIDDEN");
  moveToHidden(interp, command, token);
}

export function findHidden(interp: Interp, token: string): Command | undefined {
  const command = interp.state(Family).hidden.get(token);
  return command?.isDeleted ? undefined : command;
}

export function expose(interp: Interp, token: string, name: string): void {
  if (name.includes("::")) {
    throw new TclError("cannot expose to a namespace (use expose to toplevel, then rename)", "TCL EXPOSE NON_GLOBAL");
  }
  const command = findHidden(interp, token);
  if (command === undefined)
    throw new TclError(`unknown hidden command "${token}"`, ["TCL", "LOOKUP", "HIDDENTOKEN", token]);
  if (interp.global.commands.has(name))
    throw new TclError(`exposed command "${name}" already exists`, "TCL EXPOSE COMMAND_EXISTS");
  interp.state(Family).hidden.delete(token);
  command.name = name;
  command.namespace = interp.global;
  interp.commands.enter(command);
}

function hideSubcommands(interp: Interp, ensemble: string, safe: readonly string[]): void {
  const home = interp.global.make(`tcl::${ensemble}`);
  for (const command of home.listCommands()) {
    const { name } = command;
    if (safe.includes(name)) continue;
    moveToHidden(interp, command, `tcl:${ensemble}:${name}`);
    interp.commands.create(home, name, () => {
      throw new TclError(`not allowed to invoke subcommand ${name} of ${ensemble}`, "TCL SAFE SUBCOMMAND");
    });
  }
}

export function makeSafe(interp: Interp): void {
  interp.isSafe = true;
  for (const [ensemble, safe] of Object.entries(SAFE_SUBCOMMANDS)) hideSubcommands(interp, ensemble, safe);
  for (const name of UNSAFE_COMMANDS) if (interp.global.commands.has(name)) hide(interp, name, name);
}
