/** `namespace import` and `namespace forget`. */
import { TclError } from "../errors.ts";
import { globMatch } from "../text/glob.ts";
import type { Command } from "./command.ts";
import { type Namespace, tailOf } from "./namespace.ts";

function holderOfPattern(into: Namespace, pattern: string, what: string): Namespace {
  const holder = into.holderOf(pattern) ?? into.interp.global.holderOf(pattern);
  if (holder === undefined)
    throw new TclError(`unknown namespace in ${what} pattern "${pattern}"`, ["TCL", "LOOKUP", "NAMESPACE", pattern]);
  return holder;
}

export function importCommands(into: Namespace, pattern: string, mayOverwrite: boolean): void {
  const { interp } = into;
  if (interp.global.commands.has("auto_import")) interp.invoke(["::auto_import", pattern]);
  if (pattern === "") throw new TclError("empty import pattern", "TCL IMPORT EMPTY");
  const from = holderOfPattern(into, pattern, "import");
  if (from === into) {
    if (!pattern.includes("::"))
      throw new TclError(`no namespace specified in import pattern "${pattern}"`, "TCL IMPORT ORIGIN");
    throw new TclError(
      `import pattern "${pattern}" tries to import from namespace "${from.name}" into itself`,
      "TCL IMPORT SELF",
    );
  }
  for (const command of from.listCommands()) {
    const { name } = command;
    if (!globMatch(tailOf(pattern), name) || !from.exports.some((exported) => globMatch(exported, name))) continue;
    const existing = into.commands.get(name);
    if (existing?.imported === command) continue;
    if (existing && !mayOverwrite)
      throw new TclError(`can't import command "${name}": already exists`, "TCL IMPORT OVERWRITE");
    if (existing && imports(command, existing)) {
      const message = `import pattern "${pattern}" would create a loop containing command "${existing.fullName}"`;
      throw new TclError(message, "TCL IMPORT LOOP");
    }
    importCommand(into, command);
  }
}

function imports({ imported }: Command, other: Command): boolean {
  return imported !== undefined && (imported === other || imports(imported, other));
}

function importCommand(into: Namespace, command: Command): void {
  const importer: Command = into.interp.commands.create(into, command.name, (interp, args, name) =>
    (importer.imported as Command).run(interp, args, name),
  );
  importer.imported = command;
  command.importers ??= new Set();
  command.importers.add(importer);
}

export function forgetCommands(into: Namespace, pattern: string): void {
  const from = holderOfPattern(into, pattern, "namespace forget");
  const glob = tailOf(pattern);
  const isNamed = (command: Command): boolean => command.namespace === from && globMatch(glob, command.name);
  for (const command of into.listCommands()) {
    if (command.imported === undefined) continue;
    const isForgotten = glob === pattern ? isNamed(command) : isNamed(command.origin) || isNamed(command.imported);
    if (isForgotten) into.interp.deleteCommand(command);
  }
}
