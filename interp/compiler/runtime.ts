/** What only generated code calls. */
import { Jump, OK } from "../errors.ts";
import type { Frame } from "../eval/frame.ts";
import { domainError, operand } from "../expr/arithmetic.ts";
import type { Interp } from "../interp.ts";
import type { Namespace } from "../namespaces/namespace.ts";
import { isValue, type Outcome } from "../steps.ts";
import type { Statement } from "../syntax/tree.ts";
import { Double } from "../values/double.ts";
import { asList, List, listOf } from "../values/list.ts";
import { listElement, withListElement } from "../values/nested.ts";
import { numericToDouble } from "../values/number.ts";
import type { Owner } from "../values/sequence.ts";
import type { Value } from "../values/value.ts";
import { unreadable, write } from "../variables/access.ts";
import { declare, findIn, makeIn } from "../variables/lookup.ts";
import { type Entry, isOrphan, NEVER_SET, type Variable } from "../variables/variable.ts";

/** A place that names a namespace's variable, and remembers which that was. */
export class VariableSite {
  private readonly name: string;
  private namespace: Namespace | undefined = undefined;
  private epoch = 0;
  private entry: Entry | undefined = undefined;

  constructor(name: string) {
    this.name = name;
  }

  find(namespace: Namespace): Variable {
    const { epoch } = namespace.interp.commands;
    if (this.namespace !== namespace || this.epoch !== epoch || this.entry?.table === undefined) {
      this.namespace = namespace;
      this.epoch = epoch;
      this.entry = findIn(namespace, this.name) as Entry | undefined;
    }
    return this.entry ?? NEVER_SET;
  }

  /** What a link to it should lead to. */
  target(namespace: Namespace): Variable {
    const variable = this.find(namespace);
    return (variable === NEVER_SET ? makeIn(namespace, this.name, "access") : variable).target;
  }
}

export function startCall(interp: Interp, site: Statement, from: Namespace, name: Value, args: Value[]): Outcome {
  interp.activation.running = site;
  return site.resolve(interp, name, from).run(interp, args, name);
}

/** Being shared, this is optimised long before the code that calls it, and keeps that short. */
export function makeCall(interp: Interp, site: Statement, from: Namespace, name: Value, args: Value[]): Value {
  const outcome = startCall(interp, site, from, name, args);
  return isValue(outcome) ? outcome : interp.finish(outcome);
}

/** A variable of a namespace that has been found by this name before, or else `NEVER_SET`. */
export function findQualified(interp: Interp, qualifier: string, name: string): Variable {
  return interp.absoluteNamespaces.get(qualifier)?.variables.get(name) ?? NEVER_SET;
}

/** `declare`, for a name in two parts. */
export function declareQualified(namespace: Namespace, qualifier: string, name: string): Variable {
  const variable = findQualified(namespace.interp, qualifier, name);
  if (variable === NEVER_SET) return declare(namespace, `${qualifier}::${name}`);
  (variable as Entry).isDeclared = true;
  return variable.target;
}

export function fastElement(variable: Variable, key: string): Variable {
  const { elements, traces } = variable.link ?? variable;
  return (traces === undefined && elements?.get(key)) || NEVER_SET;
}

/** `write` for a local without a value, which is nearly always just being set for the first time. */
export function writeLocal(variable: Variable, name: string, value: Value): Value {
  if (variable.link !== undefined || variable.traces !== undefined || variable.elements !== undefined)
    return write(variable, name, undefined, value);
  variable.value = value;
  return value;
}

export function isStale(frame: Frame, altered: string): boolean {
  return frame.namespace.interp.commands.alteredIn(frame.namespace) !== altered;
}

export function failToRead(claimed: Variable | undefined, name: string): never {
  const variable = claimed ?? NEVER_SET;
  variable.tidy();
  throw unreadable(isOrphan(variable) ? undefined : variable, name, undefined);
}

export function failDomain(): never {
  throw domainError();
}

export function floatOperand(value: Value, operator: string): number {
  if (typeof value === "number") return value;
  return value instanceof Double && !Number.isNaN(value.value)
    ? value.value
    : numericToDouble(operand(value, operator));
}

export function elementAt(value: Value, index: Value): Value {
  if (typeof index !== "number" || (index | 0) !== index) {
    // An empty list of indices gives the list itself, which may be one that is about to be overwritten.
    const element = listElement(value, [index]);
    return element === value && value instanceof List ? listOf(value.slice(0, value.length)) : element;
  }
  const list = asList(value);
  return index >= 0 && index < list.length ? list.at(index) : "";
}

/** A list of indices may lead into an element, which the owner has not been told of, so it is left out then. */
export function withElementAt(value: Value, index: Value, element: Value, owner?: Owner): Value {
  const list = asList(value);
  const isInside = typeof index === "number" && index >= 0 && index < list.length;
  return isInside ? list.replaced(index, element, owner) : withListElement(list, [index], element);
}

export function isPlainReturn(completion: unknown): boolean {
  return completion instanceof Jump && completion.level === 1 && completion.target === OK && !completion.options;
}
