/** The three kinds of method: scripts, forwards, and those built in. */

import { command, Invocation, type Reply, type Synopsis, wordsOf } from "../definition.ts";
import { abbreviate } from "../errors.ts";
import type { Frame } from "../eval/frame.ts";
import { Procedure } from "../eval/procedure.ts";
import type { Interp } from "../interp.ts";
import { CallSite } from "../namespaces/call-site.ts";
import type { Namespace } from "../namespaces/namespace.ts";
import type { Outcome } from "../steps.ts";
import { joinTails, listOf } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import { objectVariable } from "../variables/lookup.ts";
import { relink, type Variable } from "../variables/variable.ts";
import type { MethodCall } from "./calls.ts";
import { CONSTRUCTOR, DESTRUCTOR, type Implementation, type Method } from "./model.ts";

function methodOf(frame: Frame): Method {
  return (frame.context as MethodCall).link.method;
}

/** The context of its frames is their `MethodCall`. */
export class ScriptMethod extends Procedure implements Implementation {
  readonly type = "method";
  /** The slots of the declared variables, as worked out for these declarations and this many slots. */
  private declaredSlots: readonly number[] = [];
  private declarations: readonly string[] | undefined = undefined;
  private slotCount = 0;

  invoke(interp: Interp, call: MethodCall, args: readonly Value[], name: Value, skipped: number): Outcome {
    return this.call(interp, args, name, call.object.namespace, skipped, call);
  }

  override frameFor(
    interp: Interp,
    args: readonly Value[],
    name: Value,
    namespace: Namespace,
    skipped: number,
    call: unknown,
  ): Frame {
    const frame = super.frameFor(interp, args, name, namespace, skipped, call);
    const variables = this.declaredNames(call);
    if (this.declarations !== variables || this.slotCount !== frame.slots.length) this.findDeclaredSlots(variables);
    for (let index = 0; index < this.declaredSlots.length; index++) {
      const slot = this.declaredSlots[index];
      relink(frame.slots[slot], objectVariable(namespace, this.slotNames[slot]));
    }
    return frame;
  }

  /** A parameter hides a declared variable. Those without a slot are linked by the frame, when it meets their names. */
  private findDeclaredSlots(declarations: readonly string[]): void {
    this.declarations = declarations;
    this.slotCount = this.slotNames.length;
    this.declaredSlots = declarations
      .map((name) => this.layout.get(name) ?? -1)
      .filter((slot) => slot >= this.parameters.length);
  }

  override declaredNames(call: unknown): readonly string[] {
    return (call as MethodCall).link.method.owner.variables;
  }

  override linkDeclared(frame: Frame, name: string): Variable | undefined {
    if (!this.declaredNames(frame.context).includes(name)) return undefined;
    const variable = frame.addLocal(name);
    relink(variable, objectVariable(frame.namespace, name));
    return variable;
  }

  override wordsOf(frame: Frame): Value[] {
    return wordsOf(frame.name, frame.args);
  }

  override identify(frame: Frame): Value[] {
    const { name, owner } = methodOf(frame);
    return ["method", name, owner.kind, owner.name];
  }

  protected override describe(frame: Frame): string {
    const { name, owner } = methodOf(frame);
    const isSpecial = name === CONSTRUCTOR || name === DESTRUCTOR;
    const what = isSpecial ? name.slice(1, -1) : `method "${abbreviate(name, 60)}"`;
    return `${owner.kind} "${abbreviate(owner.name, 60)}" ${what}`;
  }
}

/** Calls a command, which is looked up from the object's namespace, but runs in the caller's frame. */
export class Forward implements Implementation {
  readonly type = "forward";
  readonly prefix: readonly Value[];
  private readonly site = new CallSite();

  constructor(prefix: readonly Value[]) {
    this.prefix = prefix;
  }

  invoke(interp: Interp, call: MethodCall, args: readonly Value[], name: Value, skipped: number): Outcome {
    const { prefix } = this;
    const { namespace } = call.object;
    namespace.hasRun = true;
    const target = this.site.resolve(interp, prefix[0], namespace);
    const invocation = new Invocation(str(prefix[0]), name, args.slice(0, skipped), prefix.length - 1);
    return target.run(interp, joinTails(prefix, 1, args, skipped), invocation);
  }
}

export type MethodHandler = (interp: Interp, args: readonly Value[], call: MethodCall, name: Value) => Reply;

/** A method that is built in. It has no frame of its own. */
export function coreMethod(name: string, synopsis: Synopsis, handler: MethodHandler): Implementation {
  const { run } = command<MethodCall>(name, synopsis, (call, args, invokedAs) =>
    handler(call.object.namespace.interp, args, call, invokedAs),
  );
  return {
    type: `core method: "${name}"`,
    invoke: (_interp, call, args, invokedAs, skipped) =>
      run(call, args.slice(skipped), new Invocation(name, invokedAs, args.slice(0, skipped))),
  };
}

/** A procedure's parameters, as they would be declared. */
export function parameterList({ parameters }: Procedure): Value {
  return listOf(parameters.map(({ name, fallback }) => listOf(fallback === undefined ? [name] : [name, fallback])));
}
