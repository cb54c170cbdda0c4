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
import { isOrphan, NEVER_SET, type Variable } from "../variables/variable.ts";

export function startCall(interp: Interp, site: Statement, from: Namespace, name: Value, args: Value[]): Outcome {
  interp.activation.running = site;
  return site.resolve(interp, name, from).run(interp, args, name);
}

/** Being shared, this is optimised long before the code that calls it, and keeps that short. */
export function makeCall(interp: Interp, site: Statement, from: Namespace, name: Value, args: Value[]): Value {
  const outcome = startCall(interp, site, from, name, args);
  return isValue(outcome) ? outcome : interp.finish(outcome);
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
