import { command, type Definition } from "../definition.ts";
import { withInfo } from "../errors.ts";
import { badLevel, type Frame } from "../eval/frame.ts";
import { add } from "../expr/arithmetic.ts";
import type { Interp } from "../interp.ts";
import { type Namespace, tailOf } from "../namespaces/namespace.ts";
import { appendText } from "../values/appended.ts";
import { parseInteger, toInteger } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import { cannotUnset, valueToUpdate, variableError, write } from "../variables/access.ts";
import {
  declare,
  elementStart,
  findVariable,
  link,
  linkTarget,
  makeIn,
  makeVariable,
  splitName,
} from "../variables/lookup.ts";
import type { Variable } from "../variables/variable.ts";

export function incremented(old: Value | undefined, amount: Value): Value {
  const start = toInteger(old ?? 0);
  try {
    return add(start, parseInteger(amount) ?? toInteger(amount));
  } catch (thrown) {
    throw withInfo(thrown, "(reading increment)");
  }
}

export function valueToIncrement(
  variable: Variable | undefined,
  name: string,
  key: string | undefined,
): Value | undefined {
  if (key !== undefined && variable?.target.peek() !== undefined) {
    const error = variableError("read", name, key, "variable isn't array", ["TCL", "LOOKUP", "VARNAME", name]);
    throw error.addInfo("(reading value of variable to increment)");
  }
  return valueToUpdate(variable, name, key);
}

function incr({ frame }: Interp, [name, amount = 1]: readonly Value[]): Value {
  const [base, key] = splitName(str(name));
  const sum = incremented(valueToIncrement(findVariable(frame, base), base, key), amount);
  return write(makeVariable(frame, base, "read", key), base, key, sum);
}

/** Appending does not count as a read, so it runs no read traces. */
export function valueToAppendTo(
  variable: Variable | undefined,
  _name: string,
  key: string | undefined,
): Value | undefined {
  return (key === undefined ? variable?.target : variable?.target.elements?.get(key))?.peek();
}

export function appended(old: Value | undefined, addition: Value): Value {
  return old === undefined ? addition : appendText(old, str(addition));
}

function append(interp: Interp, [name, ...additions]: readonly Value[]): Value {
  if (additions.length === 0) return interp.variables.get(name);
  const [base, key] = splitName(str(name));
  let result: Value = "";
  for (const addition of additions) {
    const variable = makeVariable(interp.frame, base, "set", key);
    result = write(variable, base, key, appended(valueToAppendTo(variable, base, key), addition));
  }
  return result;
}

function unset(interp: Interp, args: readonly Value[]): void {
  const complains = str(args[0] ?? "") !== "-nocomplain";
  const first = complains ? 0 : 1;
  for (const name of args.slice(str(args[first] ?? "") === "--" ? first + 1 : first)) {
    if (interp.variables.unset(name) || !complains) continue;
    const [base, key] = splitName(str(name));
    throw cannotUnset(findVariable(interp.frame, base), base, key);
  }
}

export function namespaceTarget(namespace: Namespace, name: string): Variable {
  return (
    namespace.variables.get(name)?.target ?? linkTarget(name, (base, key) => makeIn(namespace, base, "access", key))
  );
}

export function frameTarget(frame: Frame, name: string): Variable {
  if (elementStart(name) < 0) return makeVariable(frame, name, "access").target;
  return linkTarget(name, (base, key) => makeVariable(frame, base, "access", key));
}

function variable({ frame }: Interp, args: readonly Value[]): void {
  for (let at = 0; at < args.length; at += 2) {
    const name = str(args[at]);
    const target = declare(frame.namespace, name);
    if (frame.procedure) link(frame, tailOf(name), target);
    if (at + 1 < args.length) write(target, name, undefined, args[at + 1]);
  }
}

const UPVAR = "?level? otherVar localVar ?otherVar localVar ...?";

export function upvarFrame(frame: Frame, level: Value | undefined): Frame {
  return (level === undefined ? frame.caller : frame.named(level)) ?? badLevel(level ?? 1);
}

function upvar({ frame }: Interp, args: readonly Value[]): void {
  const first = args.length % 2;
  const other = upvarFrame(frame, first === 1 ? args[0] : undefined);
  for (let at = first; at < args.length; at += 2) link(frame, str(args[at + 1]), frameTarget(other, str(args[at])));
}

export const VARIABLE_COMMANDS: readonly Definition[] = [
  command("set", "varName ?newValue?", (interp, [name, value]) =>
    value === undefined ? interp.variables.get(name) : interp.variables.set(name, value),
  ),
  command("unset", "?-nocomplain? ?--? ?name ...?", unset),
  command("incr", "varName ?increment?", incr),
  command("append", "varName ?value ...?", append),
  command("global", "?varName ...?", ({ frame, global }, names) => {
    if (frame.procedure) for (const name of names) link(frame, tailOf(str(name)), namespaceTarget(global, str(name)));
  }),
  command("variable", "?name value...? ?name? ?value?", variable),
  command("upvar", UPVAR, upvar),
];
