import type { Interp } from "../interp.ts";
import { nameIn, type Value } from "../values/value.ts";
import { destroyVariables } from "../variables/access.ts";
import { inHashOrder } from "../variables/hash-order.ts";
import type { Variable } from "../variables/variable.ts";
import type { Command } from "./command.ts";

const SEPARATOR = /::+/;
const COLON = 58;

/** Where the last `::` is, or -1. Names are short, and for those this is faster than `lastIndexOf`. */
function lastSeparator(name: string): number {
  for (let at = name.length - 2; at >= 0; at--) {
    if (name.charCodeAt(at) === COLON && name.charCodeAt(at + 1) === COLON) return at;
  }
  return -1;
}

export function isQualified(name: string): boolean {
  return lastSeparator(name) >= 0;
}

export function isAbsolute(name: string): boolean {
  return name.length > 1 && name.charCodeAt(0) === COLON && name.charCodeAt(1) === COLON;
}

/** What follows the last `::`. */
export function tailOf(name: string): string {
  const separator = lastSeparator(name);
  return separator < 0 ? name : nameIn(name, separator + 2);
}

/** What precedes the last `::`. */
export function qualifiersOf(name: string): string {
  let end = lastSeparator(name);
  while (end > 0 && name.charCodeAt(end - 1) === COLON) end--;
  return end < 0 ? "" : nameIn(name, 0, end);
}

export class Namespace {
  readonly interp: Interp;
  readonly name: string;
  readonly fullName: string;
  parent: Namespace | undefined;
  readonly children = new Map<string, Namespace>();
  readonly commands = new Map<string, Command>();
  readonly variables = new Map<string, Variable>();
  exports: readonly string[] = [];
  /** Counts the changes to the commands and exports, so that ensembles know when to look again. */
  revision = 0;
  /** Set it through `CommandTable.setPath`. */
  path: readonly Namespace[] = [];
  unknownHandler: Value | undefined = undefined;
  /** How many frames are running in it. A deleted namespace keeps its contents until there are none. */
  activeFrames = 0;
  hasRun = false;
  isDeleted = false;
  /** Called first when it is deleted. */
  onDelete: (() => void) | undefined = undefined;
  /** Lets commands be defined on first need: called with a name that is missing, or with none before a listing. */
  beforeCommandAccess: ((name: string | undefined) => void) | undefined = undefined;
  /** The ensemble commands that go when it does. */
  ensembles: Set<Command> | undefined = undefined;
  /** How many of its commands have the name of a core command, and what `CommandTable.alteredIn` last found. */
  coreNames = 0;
  altered = "";
  alteredEpoch = -1;
  private isEmptied = false;
  private isRemembered = false;

  constructor(interp: Interp, name: string, parent: Namespace | undefined) {
    this.interp = interp;
    this.name = name;
    this.parent = parent;
    this.fullName = parent ? parent.qualify(name) : "::";
    parent?.children.set(name, this);
  }

  qualify(name: string): string {
    return this.fullName === "::" ? `::${name}` : `${this.fullName}::${name}`;
  }

  findCommand(name: string): Command | undefined {
    const command = this.commands.get(name);
    if (command !== undefined || this.beforeCommandAccess === undefined) return command;
    this.beforeCommandAccess(name);
    return this.commands.get(name);
  }

  listCommands(): Command[] {
    this.beforeCommandAccess?.(undefined);
    return inHashOrder(this.commands.keys()).map((name) => this.commands.get(name) as Command);
  }

  /** The namespace of that name, which is absolute or relative to this one. */
  find(name: string): Namespace | undefined {
    const { absoluteNamespaces, global } = this.interp;
    const known = absoluteNamespaces.get(name);
    if (known !== undefined) return known;
    let namespace: Namespace | undefined = isAbsolute(name) ? global : this;
    for (const step of name.split(SEPARATOR)) if (step !== "") namespace = namespace?.children.get(step);
    if (namespace?.fullName === name && !name.includes("(")) {
      absoluteNamespaces.set(name, namespace);
      namespace.isRemembered = true;
    }
    return namespace;
  }

  /** Like `find`, but makes what is missing. */
  make(name: string): Namespace {
    const known = this.interp.absoluteNamespaces.get(name);
    if (known !== undefined) return known;
    let namespace: Namespace = isAbsolute(name) ? this.interp.global : this;
    for (const step of name.split(SEPARATOR)) {
      if (step !== "") namespace = namespace.children.get(step) ?? new Namespace(this.interp, step, namespace);
    }
    return namespace;
  }

  /** The namespace that the qualifiers of a command's or variable's name lead to from here. */
  holderOf(name: string): Namespace | undefined {
    const qualifiers = qualifiersOf(name);
    if (qualifiers !== "") return this.find(qualifiers);
    return isAbsolute(name) ? this.interp.global : this;
  }

  makeHolderOf(name: string): Namespace {
    return this.holderOf(name) ?? this.make(qualifiersOf(name));
  }

  delete(): void {
    const { onDelete } = this;
    this.onDelete = undefined;
    onDelete?.();
    if (this.ensembles) for (const ensemble of this.ensembles) this.interp.commands.delete(ensemble);
    this.isDeleted = true;
    if (this.activeFrames > 0) this.leaveParent();
    else this.empty();
  }

  /** Deletes the contents. Traces run meanwhile, and can still find the namespace. */
  empty(): void {
    if (this.isEmptied) return;
    this.isEmptied = true;
    destroyVariables(this.variables, (name) => this.qualify(name));
    for (const command of this.commands.values()) this.interp.commands.delete(command);
    this.leaveParent();
    if (this.children.size > 0) for (const child of this.children.values()) child.delete();
    destroyVariables(this.variables, (name) => this.qualify(name));
    if (this === this.interp.global) this.isEmptied = this.isDeleted = false;
  }

  private leaveParent(): void {
    if (this.parent?.children.get(this.name) === this) this.parent.children.delete(this.name);
    if (this.isRemembered) this.interp.absoluteNamespaces.delete(this.fullName);
    this.isRemembered = false;
    this.parent = undefined;
    if (this.commands.size > 0 || this.variables.size > 0 || this.children.size > 0) this.interp.namesChanged();
  }
}
