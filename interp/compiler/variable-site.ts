import type { Namespace } from "../namespaces/namespace.ts";
import { declare, findIn, makeIn } from "../variables/lookup.ts";
import { type Entry, NEVER_SET, type Variable } from "../variables/variable.ts";

/** A place that names a namespace's variable, and remembers which that was. */
export class VariableSite {
  private readonly name: string;
  /** The namespace that it was looked up from, or the qualifier that led to it. */
  private origin: Namespace | string | undefined = undefined;
  private epoch = 0;
  private entry: Entry | undefined = undefined;

  constructor(name: string) {
    this.name = name;
  }

  find(namespace: Namespace): Variable {
    const { epoch } = namespace.interp.commands;
    if (this.origin === namespace && this.holds(epoch)) return this.entry as Entry;
    return this.remember(namespace, epoch, findIn(namespace, this.name));
  }

  /** For a name like `${qualifier}::name`. `NEVER_SET` unless a namespace has been found by that full name before. */
  findQualified({ interp }: Namespace, qualifier: string): Variable {
    const { epoch } = interp.commands;
    if (this.origin === qualifier && this.holds(epoch)) return this.entry as Entry;
    return this.remember(qualifier, epoch, interp.absoluteNamespaces.get(qualifier)?.variables.get(this.name));
  }

  /** What a link to it should lead to. */
  target(namespace: Namespace): Variable {
    const variable = this.find(namespace);
    return (variable === NEVER_SET ? makeIn(namespace, this.name, "access") : variable).target;
  }

  /** Likewise for the command `variable`. */
  declare(namespace: Namespace, qualifier?: string): Variable {
    const variable = qualifier === undefined ? this.find(namespace) : this.findQualified(namespace, qualifier);
    if (variable === NEVER_SET)
      return declare(namespace, qualifier === undefined ? this.name : `${qualifier}::${this.name}`);
    (variable as Entry).isDeclared = true;
    return variable.target;
  }

  /** Likewise for a variable that a class declares. */
  ofObject(namespace: Namespace): Variable {
    const variable = this.find(namespace);
    return variable === NEVER_SET ? declare(namespace, this.name) : variable.target;
  }

  private holds(epoch: number): boolean {
    return this.epoch === epoch && this.entry?.table !== undefined;
  }

  private remember(origin: Namespace | string, epoch: number, variable: Variable | undefined): Variable {
    this.origin = origin;
    this.epoch = epoch;
    this.entry = variable as Entry | undefined;
    return variable ?? NEVER_SET;
  }
}
