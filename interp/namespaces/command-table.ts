/**
 * Finding, creating, renaming and deleting an interpreter's commands, and keeping the caches of them true.
 *
 * A `CallSite` holds while `epoch` stands and its command lives. Making a command moves the epoch only if it could
 * hide one that a site found further along the search path, so objects and widgets come and go without disturbing it.
 *
 * Compiled code has the core commands inline. It is compiled for one value of `alteredIn`, which lists those that do
 * not mean the built-in ones in a namespace. `coreEpoch` moves whenever such a list may have changed.
 */
import { CoreCommands } from "../compiler/core-commands.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import type { Outcome } from "../steps.ts";
import { toList } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import { Command, type Run } from "./command.ts";
import { isQualified, type Namespace, tailOf } from "./namespace.ts";

const MAX_REMEMBERED_NAMES = 4096;

export class CommandTable {
  epoch = 0;
  coreEpoch = 0;
  readonly core = new CoreCommands();
  /** Stands in for any command that does not exist. */
  readonly unknown: Command;
  private readonly interp: Interp;
  /** The tails of the names that call sites found somewhere else than in the first place they looked. */
  private readonly hideable = new Set<string>();
  /** Commands by the full names that they have been called by, as objects usually are. */
  private readonly byFullName = new Map<string, Command>();
  private readonly changedCore = new Set<string>();

  constructor(interp: Interp) {
    this.interp = interp;
    this.unknown = new Command("unknown", interp.global, (_interp, args, name) => this.callUnknown(name, args));
  }

  find(name: string, from: Namespace): Command | undefined {
    return this.findFirst(name, from) ?? this.findFurther(name, from);
  }

  findForCaching(name: string, from: Namespace): Command | undefined {
    const first = this.findFirst(name, from);
    if (first) return first;
    const command = this.findFurther(name, from);
    if (command === undefined) return undefined;
    if (this.hideable.size >= MAX_REMEMBERED_NAMES) this.invalidate();
    this.hideable.add(command.name);
    return command;
  }

  private findFirst(name: string, from: Namespace): Command | undefined {
    if (name[0] !== ":") return findAt(name, from);
    const known = this.byFullName.get(name);
    if (known !== undefined) return known;
    const command = findAt(name, from);
    if (command !== undefined && name === command.fullName) {
      this.byFullName.set(name, command);
      command.knownAs = name;
    }
    return command;
  }

  private findFurther(name: string, from: Namespace): Command | undefined {
    if (name.startsWith("::")) return undefined;
    for (const namespace of from.path) {
      const command = namespace.isDeleted ? undefined : findAt(name, namespace);
      if (command) return command;
    }
    return findAt(name, this.interp.global);
  }

  /** Makes a command, in place of any of that name. What imported the old one then imports the new. */
  create(namespace: Namespace, name: string, run: Run): Command {
    const command = new Command(name, namespace, run);
    const old = namespace.findCommand(name);
    if (old) {
      command.importers = old.importers;
      old.importers = undefined;
      for (const importer of command.importers ?? []) importer.imported = command;
      this.delete(old);
      const revived = namespace.commands.get(name);
      if (revived) this.forget(revived);
    }
    this.enter(command);
    return command;
  }

  delete(command: Command): void {
    if (command.isDying) {
      this.withdraw(command);
      return;
    }
    command.isDying = true;
    notify(command, command.fullName, "");
    command.observers = undefined;
    try {
      command.onDelete?.();
    } finally {
      for (const importer of command.importers ?? []) this.delete(importer);
      command.imported?.importers?.delete(command);
      this.forget(command);
    }
  }

  /** Observers are told while both names work. */
  rename(command: Command, namespace: Namespace, name: string): void {
    const { namespace: oldNamespace, name: oldName, fullName } = command;
    command.namespace = namespace;
    command.name = name;
    command.knownAs = undefined;
    this.enter(command);
    this.invalidate();
    notify(command, fullName, command.fullName);
    this.withdraw(command, oldNamespace, oldName);
    this.invalidate();
  }

  /** Puts a command in its namespace. */
  enter(command: Command): void {
    const { namespace, name } = command;
    namespace.commands.set(name, command);
    namespace.revision++;
    if (this.hideable.has(name)) this.invalidate();
    this.countCoreName(namespace, name, 1);
    if (namespace.name === "mathfunc") this.alter(this.interp.global.find("tcl::mathfunc")?.commands.get(name));
  }

  /** Takes a command out of its namespace. Call `invalidate` too, unless it is being deleted. */
  withdraw(command: Command, namespace = command.namespace, name = command.name): void {
    if (namespace.commands.get(name) !== command) return;
    namespace.commands.delete(name);
    if (command.knownAs !== undefined) this.byFullName.delete(command.knownAs);
    command.knownAs = undefined;
    namespace.revision++;
    this.countCoreName(namespace, name, -1);
    this.alter(command);
  }

  private forget(command: Command): void {
    this.withdraw(command);
    command.isDying = command.isDeleted = true;
  }

  setPath(namespace: Namespace, path: readonly Namespace[]): void {
    namespace.path = path;
    namespace.alteredEpoch = -1;
    // Only a namespace that has run code can be remembered by a call site.
    if (namespace.hasRun) {
      this.invalidate();
      this.coreEpoch++;
    }
  }

  invalidate(): void {
    this.epoch++;
    this.hideable.clear();
    this.byFullName.clear();
  }

  /** Notes that a command no longer does just what was built in. */
  alter(command: Command | undefined): void {
    if (command?.core === undefined) return;
    this.changedCore.add(command.core);
    this.coreEpoch++;
  }

  private countCoreName(namespace: Namespace, name: string, change: number): void {
    if (!this.core.names.has(name) || namespace === this.interp.global) return;
    namespace.coreNames += change;
    this.coreEpoch++;
  }

  /** The core commands that compiled code must not inline in a namespace, joined by spaces. */
  alteredIn(namespace: Namespace): string {
    if (namespace.alteredEpoch !== this.coreEpoch) this.findAltered(namespace);
    return namespace.altered;
  }

  private findAltered(namespace: Namespace): void {
    const { changedCore } = this;
    const hides = (each: Namespace): boolean => each.coreNames > 0;
    const searched = (): Namespace[] => [namespace, ...namespace.path];
    const isAltered = (name: string): boolean =>
      changedCore.has(name) || searched().some((each) => hides(each) && each.commands.has(name));
    const mayBeAltered = changedCore.size > 0 || hides(namespace) || namespace.path.some(hides);
    namespace.altered = mayBeAltered ? [...this.core.names].filter(isAltered).join(" ") : "";
    namespace.alteredEpoch = this.coreEpoch;
  }

  private callUnknown(name: Value, args: readonly Value[]): Outcome {
    const { interp } = this;
    const { namespace } = interp.frame;
    const [handlerName, ...prefix] = toList(namespace.unknownHandler ?? interp.global.unknownHandler ?? "::unknown");
    const handler = this.find(str(handlerName), namespace);
    if (handler === undefined) throw invalidCommand(name);
    return handler.run(interp, [...prefix, name, ...args], handlerName);
  }
}

export function invalidCommand(name: Value): TclError {
  return new TclError(`invalid command name "${str(name)}"`, ["TCL", "LOOKUP", "COMMAND", name]);
}

function findAt(name: string, namespace: Namespace): Command | undefined {
  if (!isQualified(name)) return namespace.findCommand(name);
  return namespace.commands.get(name) ?? namespace.holderOf(name)?.findCommand(tailOf(name));
}

/** An observer is not told of renames that observers make. */
function notify(command: Command, oldName: string, newName: string): void {
  if (command.observers === undefined || (command.isNotifying && newName !== "")) return;
  command.isNotifying = true;
  try {
    for (const observer of command.observers) if (command.observers?.includes(observer)) observer(oldName, newName);
  } finally {
    command.isNotifying = false;
  }
}
