/** The three kinds of method: scripts, forwards, and those built in. */
import { command, Invocation, type Reply, type Synopsis } from "../definition.ts";
import { abbreviate } from "../errors.ts";
import type { Frame, FrameContext } from "../eval/frame.ts";
import { Procedure } from "../eval/procedure.ts";
import type { Interp } from "../interp.ts";
import { CallSite } from "../namespaces/call-site.ts";
import type { Namespace } from "../namespaces/namespace.ts";
import type { Outcome } from "../steps.ts";
import { listOf } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import { Entry, relink, type Variable } from "../variables/variable.ts";
import { type MethodCall, NO_WORDS } from "./calls.ts";
import { CONSTRUCTOR, DESTRUCTOR, type Implementation } from "./model.ts";

/** A variable of an object. Like one that `variable` names, it stays while it is unset. */
export function objectVariable(namespace: Namespace, name: string): Variable {
  const known = namespace.variables.get(name);
  if (known !== undefined) return known.target;
  const entry = new Entry(namespace.variables, name, namespace.fullName);
  entry.isDeclared = true;
  return entry;
}

/** What the frame of a method knows besides its variables. */
export class MethodContext implements FrameContext {
  readonly call: MethodCall;

  constructor(call: MethodCall) {
    this.call = call;
  }

  get declaredNames(): readonly string[] {
    return this.call.link.method.owner.variables;
  }

  declared(name: string): Variable {
    return objectVariable(this.call.object.namespace, name);
  }

  details(): Value[] {
    const { name, owner } = this.call.link.method;
    return ["method", name, owner.kind, owner.name];
  }
}

export class ScriptMethod extends Procedure implements Implementation {
  readonly type = "method";
  /** The slots of the declared variables, as worked out for these declarations and this many slots. */
  private declaredSlots: readonly number[] = [];
  private declarations: readonly string[] | undefined = undefined;
  private slotCount = 0;

  invoke(interp: Interp, call: MethodCall, args: readonly Value[]): Outcome {
    const { namespace } = call.object;
    const frame = this.frameFor(interp, args, call, namespace);
    const context = new MethodContext(call);
    frame.context = context;
    if (this.declarations !== context.declaredNames || this.slotCount !== frame.slots.length) {
      this.findDeclaredSlots(context.declaredNames);
    }
    for (const slot of this.declaredSlots) relink(frame.slots[slot], objectVariable(namespace, this.slotNames[slot]));
    return this.run(interp, frame);
  }

  /** A parameter hides a declared variable. Those without a slot are linked by the frame, when it meets their names. */
  private findDeclaredSlots(declarations: readonly string[]): void {
    this.declarations = declarations;
    this.slotCount = this.slotNames.length;
    this.declaredSlots = declarations
      .map((name) => this.layout.get(name) ?? -1)
      .filter((slot) => slot >= this.parameters.length);
  }

  protected override describe(frame: Frame): string {
    const { name, owner } = (frame.context as MethodContext).call.link.method;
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

  invoke(interp: Interp, call: MethodCall, args: readonly Value[]): Outcome {
    const { prefix } = this;
    const { namespace } = call.object;
    namespace.hasRun = true;
    const target = this.site.resolve(interp, prefix[0], namespace);
    const name = new Invocation(str(prefix[0]), call, NO_WORDS, prefix.length - 1);
    return target.run(interp, prefix.length === 1 ? args : prefix.slice(1).concat(args), name);
  }
}

export type MethodHandler = (interp: Interp, args: readonly Value[], call: MethodCall) => Reply;

/** A method that is built in. It has no frame of its own. */
export function coreMethod(name: string, synopsis: Synopsis, handler: MethodHandler): Implementation {
  const { run } = command<Interp>(name, synopsis, (interp, args, call) => handler(interp, args, call as MethodCall));
  return { type: `core method: "${name}"`, invoke: (interp, call, args) => run(interp, args, call) };
}

/** A procedure's parameters, as they would be declared. */
export function parameterList({ parameters }: Procedure): Value {
  return listOf(parameters.map(({ name, fallback }) => listOf(fallback === undefined ? [name] : [name, fallback])));
}
