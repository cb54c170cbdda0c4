import type { Alias } from "../children/aliases.ts";
import type { Definition } from "../definition.ts";
import type { Coroutine } from "../eval/coroutine.ts";
import type { Procedure } from "../eval/procedure.ts";
import type { Interp } from "../interp.ts";
import type { TclObject } from "../oo/model.ts";
import type { Outcome } from "../steps.ts";
import type { Value } from "../values/value.ts";
import type { Ensemble } from "./ensemble.ts";
import type { Namespace } from "./namespace.ts";

export type Run = (interp: Interp, args: readonly Value[], name: Value) => Outcome;

/** Told of a rename, or of deletion when `newName` is empty. Both names are fully qualified. */
export type CommandObserver = (oldName: string, newName: string) => void;

export class Command {
  /** The name within its namespace, which `rename` changes. */
  name: string;
  namespace: Namespace;
  run: Run;
  isDeleted = false;
  /** Set while it is being deleted, during which it can still be found. */
  isDying = false;
  onDelete: (() => void) | undefined = undefined;
  /** Newest first. */
  observers: readonly CommandObserver[] | undefined = undefined;
  isNotifying = false;
  /** Its key in the `CommandTable`'s cache of full names. */
  knownAs: string | undefined = undefined;
  /** What implements it: at most one of these is set, except that an ensemble may have a definition. */
  definition: Definition | undefined = undefined;
  procedure: Procedure | undefined = undefined;
  ensemble: Ensemble | undefined = undefined;
  coroutine: Coroutine | undefined = undefined;
  alias: Alias | undefined = undefined;
  object: TclObject | undefined = undefined;
  imported: Command | undefined = undefined;
  /** The commands that import this one. */
  importers: Set<Command> | undefined = undefined;
  /** The name of the core command whose compiled form relies on this one being as built: see `CommandTable`. */
  core: string | undefined = undefined;

  constructor(name: string, namespace: Namespace, run: Run) {
    this.name = name;
    this.namespace = namespace;
    this.run = run;
  }

  get fullName(): string {
    return this.namespace.qualify(this.name);
  }

  /** The command at the end of the chain of imports. */
  get origin(): Command {
    return this.imported?.origin ?? this;
  }
}
