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

  private lookUp(interp: Interp, name: Value, namespace: Namespace): Command {
    const command = interp.commands.findForCaching(str(name), namespace);
    if (command === undefined) return interp.commands.unknown;
    this.calledName = name;
    this.namespace = namespace;
    this.epoch = interp.commands.epoch;
    this.callee = command;
    return command;
  }
}
