import type { Interp } from "../interp.ts";
import { str, type Value } from "../values/value.ts";
import type { Command } from "./command.ts";
import type { Namespace } from "./namespace.ts";

/** A place that calls a command by name, and remembers which command that was. */
export class CallSite {
  private calledName: Value;
  private namespace: Namespace | undefined;
  private epoch: number;
  private callee: Command | undefined;

  constructor() {
    this.calledName = "";
    this.namespace = undefined;
    this.epoch = 0;
    this.callee = undefined;
  }

  /** The command that a name means in a namespace, or else the one that handles unknown names. */
  resolve(interp: Interp, name: Value, namespace: Namespace): Command {
    const command = this.callee as Command;
    const isCurrent = this.namespace === namespace && this.calledName === name && this.epoch === interp.commands.epoch;
    return isCurrent && !command.isDeleted ? command : this.lookUp(interp, name, namespace);
  }

  /** A method runs in the namespaces of many objects. Those share one path, and so whatever they do not hide. */
  private servesAlso(interp: Interp, name: Value, namespace: Namespace): boolean {
    const command = this.callee as Command;
    if (this.namespace?.path !== namespace.path || this.calledName !== name || this.epoch !== interp.commands.epoch)
      return false;
    const isInherited = command.name === name && command.namespace !== this.namespace;
    return isInherited && !command.isDeleted && !namespace.commands.has(name);
  }

  private lookUp(interp: Interp, name: Value, namespace: Namespace): Command {
    if (this.servesAlso(interp, name, namespace)) {
      this.namespace = namespace;
      return this.callee as Command;
    }
    const command = interp.commands.findForCaching(str(name), namespace);
    if (command === undefined) return interp.commands.unknown;
    this.calledName = name;
    this.namespace = namespace;
    this.epoch = interp.commands.epoch;
    this.callee = command;
    return command;
  }
}
