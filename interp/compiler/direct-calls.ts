/** Calls from closed code to self-contained procedures, which are plain JavaScript calls with no frame. */
import type { Procedure } from "../eval/procedure.ts";
import type { Interp } from "../interp.ts";
import type { Command } from "../namespaces/command.ts";
import type { Namespace } from "../namespaces/namespace.ts";
import type { Statement } from "../syntax/tree.ts";
import { listOf } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import { Escape } from "./frameless.ts";
import type { Operand } from "./operand.ts";
import type { Unit } from "./unit.ts";

/** Each is checked on every entry to the closed code. */
const MAX_ASSUMPTIONS = 24;

/** A call, and the procedure that it meant when it was compiled. */
class DirectCall {
  readonly site: Statement;
  readonly name: Value;
  readonly command: Command;
  readonly procedure: Procedure;
  readonly home: Namespace;
  private readonly altered: string;

  constructor(interp: Interp, site: Statement, command: Command) {
    this.site = site;
    this.name = site.words[0].literal as Value;
    this.command = command;
    this.procedure = command.procedure as Procedure;
    this.home = command.namespace;
    this.altered = interp.commands.alteredIn(this.home);
  }

  holds(interp: Interp, from: Namespace): boolean {
    const { command, home } = this;
    return (
      this.site.resolve(interp, this.name, from) === command &&
      isPlain(command) &&
      command.namespace === home &&
      interp.commands.alteredIn(home) === this.altered
    );
  }

  /** The ordinary call, for when there is no room left to nest directly. */
  framed(interp: Interp, room: number, args: readonly Value[]): Value {
    const { depth } = interp;
    interp.depth += interp.room - room;
    try {
      return interp.finish(this.command.run(interp, args, this.name));
    } finally {
      interp.depth = depth;
    }
  }

  recover(interp: Interp, thrown: unknown, args: readonly Value[]): Value {
    if (!(thrown instanceof Escape)) throw thrown;
    return this.procedure.recover(interp, thrown, this.procedure.frameFor(interp, args, this.name, this.home, 0));
  }
}

/** Whether it is a procedure without execution traces. */
function isPlain(command: Command): boolean {
  return command.run === command.procedure?.runCommand;
}

/** What closed code takes its calls to mean, and those of its callees. It cannot itself change that. */
export class Assumptions {
  /** `from` is undefined for the namespace that the code itself runs in. */
  private readonly calls: { readonly call: DirectCall; readonly from: Namespace | undefined }[] = [];

  get isEmpty(): boolean {
    return this.calls.length === 0;
  }

  hold(interp: Interp, namespace: Namespace): boolean {
    const { calls } = this;
    for (let index = 0; index < calls.length; index++) {
      if (!calls[index].call.holds(interp, calls[index].from ?? namespace)) return false;
    }
    return true;
  }

  /** False if there are too many. */
  add(call: DirectCall, ofCallee: Assumptions | undefined): boolean {
    const inner = (ofCallee?.calls ?? []).map((each) => ({ call: each.call, from: each.from ?? call.home }));
    for (const next of [{ call, from: undefined }, ...inner]) {
      const isKnown = this.calls.some((each) => each.from === next.from && each.call.name === next.call.name);
      if (!isKnown) this.calls.push(next);
    }
    return this.calls.length <= MAX_ASSUMPTIONS;
  }
}

/** Emits a call in closed code, given the code of its arguments. Undefined if it is not to a self-contained procedure. */
export function emitDirectCall(unit: Unit, site: Statement, args: readonly string[]): Operand | undefined {
  const { interp, locals, target } = unit;
  const name = site.words[0].literal;
  const command = locals && name !== undefined ? interp.commands.find(str(name), target.namespace) : undefined;
  if (locals === undefined || command === undefined || !isPlain(command)) return undefined;
  const call = new DirectCall(interp, site, command);
  const { procedure, home } = call;
  const isRecursive = target.isFrameless && procedure === target.procedure;
  const callee = isRecursive ? undefined : procedure.framelessIn(home);
  if (!(isRecursive || callee?.isSelfContained) || !procedure.accepts(args.length)) return undefined;
  if (!locals.assumptions.add(call, callee?.assumptions)) return undefined;
  if (isRecursive) unit.isRecursive = true;
  const values = procedure.parameters.map(({ fallback }, index) => {
    if (index === procedure.fixedCount) return unit.call(listOf, `[${args.slice(index).join(", ")}]`);
    return args[index] ?? unit.constant(fallback);
  });
  const [code, self, words] = [unit.mutable(), unit.constant(call), `[${args.join(", ")}]`];
  const direct = `${callee ? unit.constant(callee.body) : "body"}(${["interp", unit.constant(home), "room - 1", ...values].join(", ")})`;
  unit.emitCheckpoint();
  unit.emit(`try {\n${code} = room > 0 ? ${direct} : ${self}.framed(interp, room, ${words});`);
  unit.emit(`} catch (thrown) {\n${code} = ${self}.recover(interp, thrown, ${words});\n}`);
  return { code, type: "value" };
}
