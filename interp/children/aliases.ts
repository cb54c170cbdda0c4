import { Invocation } from "../definition.ts";
import { asCompletion, Jump, TclError } from "../errors.ts";
import { leaveLevel, recordError } from "../eval/completion.ts";
import { leaveUnit } from "../eval/trace-back.ts";
import type { Interp } from "../interp.ts";
import { CallSite } from "../namespaces/call-site.ts";
import type { Command } from "../namespaces/command.ts";
import { tailOf } from "../namespaces/namespace.ts";
import type { Outcome } from "../steps.ts";
import { joinTails } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import { Family } from "./family.ts";

/**
 * Runs something in another interpreter, and hands over how it ended. An error is recorded there, and is an ordinary
 * one here even if that interpreter could not catch it. A `return` stops there unless that interpreter is busy.
 */
export function across(from: Interp, to: Interp, run: () => Value): Value {
  if (from === to) return run();
  try {
    try {
      return run();
    } catch (thrown) {
      if (thrown instanceof Jump && thrown.level > 0 && to.depth === 0) return leaveLevel(to, thrown);
      throw thrown;
    }
  } catch (thrown) {
    const completion = asCompletion(thrown);
    if (completion instanceof TclError) {
      if (!to.isDeleted) recordError(to, completion);
      // What stopped that interpreter may hold for this one too.
      if (completion.uncatchable) from.supervisor.checkSoon();
      completion.uncatchable &&= completion.message === "interrupted";
    }
    throw leaveUnit(completion);
  }
}

/** A command that calls a command prefix, in the same interpreter or another. */
export class Alias extends CallSite {
  readonly owner: Interp;
  readonly target: Interp;
  readonly words: readonly Value[];
  readonly command: Command;
  /** The name that `interp alias` knows it by, whatever it is renamed to. */
  readonly token: string;

  constructor(owner: Interp, name: string, target: Interp, words: readonly Value[]) {
    super();
    this.owner = owner;
    this.target = target;
    this.words = words;
    const holder = (name.includes("::") ? owner.frame.namespace : owner.global).makeHolderOf(name);
    this.command = owner.commands.create(holder, tailOf(name), (_interp, args, invokedAs) => this.run(args, invokedAs));
    this.command.alias = this;
    const { aliases } = owner.state(Family);
    const { incoming } = target.state(Family);
    this.token = name;
    while (aliases.has(this.token)) this.token = `::${this.token}`;
    aliases.set(this.token, this);
    incoming.add(this);
    this.command.onDelete = () => {
      aliases.delete(this.token);
      incoming.delete(this);
    };
  }

  private run(args: readonly Value[], invokedAs: Value): Outcome {
    const { owner, target, words } = this;
    const all = words.length === 1 ? args : joinTails(words, 1, args, 0);
    const command = this.resolve(target, words[0], target.global);
    if (owner === target)
      return command.run(owner, all, new Invocation(str(words[0]), invokedAs, [], words.length - 1));
    if (command === target.commands.unknown)
      return across(owner, target, () => target.invokeGlobal([words[0], ...all]));
    return across(owner, target, () => target.invokeCommand(command, all, words[0]));
  }
}

/** Refuses to let an alias have a name that its own target leads back to. */
export function checkAliasLoop(command: Command, fullName: string): void {
  const owner = command.namespace.interp;
  for (let alias = command.alias; alias !== undefined; ) {
    const { target, words } = alias;
    const name = str(words[0]);
    const next = target.commands.find(name, target.global);
    if (target === owner && target.global.holderOf(name)?.qualify(tailOf(name)) === fullName) {
      const message = `cannot define or rename alias "${tailOf(fullName)}": would create a loop`;
      throw new TclError(message, "TCL OPERATION INTERP ALIASLOOP");
    }
    alias = next === command ? undefined : next?.alias;
  }
}
