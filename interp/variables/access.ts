/**
 * Reading, writing and unsetting variables that have been looked up, with their traces and stock's errors.
 * Each function takes the variable, the name that the script used for it, and the key if it means an element.
 */
import { abbreviate, asCompletion, TclError } from "../errors.ts";
import { keep, str, type Value } from "../values/value.ts";
import { Elements } from "./elements.ts";
import { Entry, isElement, isOrphan, relink, type Variable, type VariableOperation } from "./variable.ts";

type Key = string | undefined;

function spell(name: string, key: Key): string {
  return key === undefined ? name : `${name}(${key})`;
}

export function variableError(verb: string, name: string, key: Key, reason: string, code: Value | Value[]): TclError {
  return new TclError(`can't ${verb} "${spell(name, key)}": ${reason}`, code);
}

function lookupCode(name: string): Value[] {
  return ["TCL", "LOOKUP", "VARNAME", name];
}

function runList(variable: Variable, operation: VariableOperation, name: string, key: Key): void {
  for (const trace of variable.traces?.list ?? []) {
    if (!trace.operations.includes(operation) || !variable.traces?.list.includes(trace)) continue;
    try {
      trace.callback(operation, key, name);
    } catch (thrown) {
      const completion = asCompletion(thrown);
      if (operation === "unset") continue;
      throw traceFailure(completion instanceof TclError ? completion : new TclError(str(completion.value)));
    }
  }

  function traceFailure(error: TclError): TclError {
    const verb = operation === "write" ? "set" : operation === "array" ? "trace array" : operation;
    error.addInfo(`(${operation} trace on "${abbreviate(spell(name, key), 200)}")`);
    error.message = `can't ${verb} "${spell(name, key)}": ${error.message}`;
    error.code = operation === "array" ? error.code : `TCL ${operation.toUpperCase()} VARNAME`;
    error.value = undefined;
    error.logged = false;
    return error;
  }
}

/** Runs the traces of an array, if there is one, and then those of the variable or element. */
export function runTraces(
  array: Variable | undefined,
  variable: Variable,
  operation: VariableOperation,
  name: string,
  key: Key,
): void {
  if (variable.traces?.isActive) return;
  const traces = variable.ensureTraces();
  traces.isActive = true;
  try {
    if (array?.traces && !array.traces.isActive) runList(array, operation, name, key);
    runList(variable, operation, name, key);
  } finally {
    traces.isActive = false;
    variable.tidy();
  }
}

/** The elements of an array, which an unset variable becomes. */
export function elementsOf(array: Variable, verb: string, name: string, key: Key): Elements {
  if (array.elements !== undefined) return array.elements;
  if (array.peek() !== undefined || isElement(array)) {
    throw variableError(verb, name, key, "variable isn't array", lookupCode(name));
  }
  if (isOrphan(array)) {
    throw variableError(verb, name, key, "upvar refers to variable in deleted namespace", lookupCode(name));
  }
  array.elements = new Elements();
  array.elements.isLocal = !(array instanceof Entry);
  return array.elements;
}

export function makeElement(array: Variable, verb: string, name: string, key: string): Variable {
  const elements = elementsOf(array, verb, name, key);
  const element = elements.get(key);
  if (element !== undefined) return element;
  elements.searches = undefined;
  return new Entry(elements, key, undefined);
}

/** The value after read traces have run, or undefined if there is none. */
export function findValue(variable: Variable | undefined, name: string, key: Key): Value | undefined {
  if (variable === undefined) return undefined;
  const { target } = variable;
  if (key === undefined) {
    if (target.traces === undefined) return target.value;
    runTraces(undefined, target, "read", name, undefined);
    return target.peek();
  }
  let element = target.elements?.get(key);
  if (target.traces === undefined && element?.traces === undefined) return element?.value;
  if (target.elements === undefined) return undefined;
  element ??= new Entry(target.elements, key, undefined);
  runTraces(target, element, "read", name, key);
  return element.peek();
}

export function read(variable: Variable | undefined, name: string, key: Key): Value {
  const value = findValue(variable, name, key);
  if (value === undefined) throw unreadable(variable?.target, name, key);
  return value;
}

export function unreadable(variable: Variable | undefined, name: string, key: Key): TclError {
  if (key !== undefined && variable?.elements === undefined) {
    const reason = variable?.isSet ? "variable isn't array" : "no such variable";
    return variableError("read", name, key, reason, lookupCode(name));
  }
  if (variable === undefined) return variableError("read", name, key, "no such variable", lookupCode(name));
  const scalarReason = variable.elements ? "variable is array" : "no such variable";
  return variableError(
    "read",
    name,
    key,
    key === undefined ? scalarReason : "no such element in array",
    "TCL READ VARNAME",
  );
}

/** Like `findValue`, for a command that goes on to write: a read trace that fails counts as no value. */
export function valueToUpdate(variable: Variable | undefined, name: string, key: Key): Value | undefined {
  if (variable === undefined) return undefined;
  const { target } = variable;
  if (key === undefined && target.value !== undefined) return target.value;
  if (key !== undefined && target.traces && !target.isSet) elementsOf(target, "set", name, key);
  try {
    return findValue(target, name, key);
  } catch (thrown) {
    if (thrown instanceof TclError && !thrown.uncatchable) return undefined;
    throw thrown;
  }
}

export function exists(variable: Variable | undefined, name: string, key: Key): boolean {
  if (variable === undefined) return false;
  if (key !== undefined && variable.target.elements === undefined) return false;
  return valueToUpdate(variable, name, key) !== undefined || (key === undefined && variable.target.isSet);
}

/** Some value if `exists` holds, which for an array is the empty string. */
export function valueIfExists(variable: Variable | undefined, name: string, key: Key): Value | undefined {
  return exists(variable, name, key) ? "" : undefined;
}

/** Returns the value that the variable has after its write traces. */
export function write(variable: Variable, name: string, key: Key, value: Value): Value {
  const { target } = variable;
  const kept = keep(value);
  const array = key === undefined ? undefined : target;
  const scalar = key === undefined ? target : makeElement(target, "set", name, key);
  if (scalar.value === undefined) checkWritable(scalar, name, key);
  scalar.poke(kept);
  if (scalar.traces === undefined && array?.traces === undefined) return kept;
  runTraces(array, scalar, "write", name, key);
  return scalar.peek() ?? "";
}

function checkWritable(variable: Variable, name: string, key: Key): void {
  if (variable.elements !== undefined) throw variableError("set", name, key, "variable is array", "TCL WRITE VARNAME");
  if (!isOrphan(variable)) return;
  const what = isElement(variable) ? "element in deleted array" : "variable in deleted namespace";
  throw variableError("set", name, key, `upvar refers to ${what}`, "TCL WRITE VARNAME");
}

/** Returns whether there was anything to unset. */
export function unset(variable: Variable | undefined, name: string, key: Key): boolean {
  const target = variable?.target;
  const doomed = key === undefined ? target : target?.elements?.get(key);
  if (doomed === undefined) return false;
  const wasSet = doomed.isSet;
  if (key !== undefined && target?.elements) target.elements.searches = undefined;
  clear(doomed, key === undefined ? undefined : target, name, key);
  doomed.tidy();
  return wasSet;
}

export function cannotUnset(variable: Variable | undefined, name: string, key: Key): TclError {
  const target = variable?.target;
  if (key !== undefined && target?.elements) {
    return variableError("unset", name, key, "no such element in array", ["TCL", "LOOKUP", "ELEMENT", key]);
  }
  if (key !== undefined && target?.isSet) {
    return variableError("unset", name, key, "variable isn't array", lookupCode(name));
  }
  return variableError("unset", name, key, "no such variable", target ? "TCL UNSET VARNAME" : lookupCode(name));
}

/** Empties a variable first and runs its unset traces after, so that they may set it, and trace it, anew. */
function clear(variable: Variable, array: Variable | undefined, name: string, key: Key): void {
  const { traces, elements } = variable;
  variable.value = variable.elements = undefined;
  if (variable instanceof Entry) variable.isDeclared = false;
  if (traces !== undefined || array?.traces !== undefined) {
    runTraces(array, variable.surrenderTraces(), "unset", name, key);
  }
  if (elements === undefined) return;
  for (const element of elements.values() as Entry[]) {
    element.table = undefined;
    clear(element, undefined, name, element.name);
    element.value = element.traces = undefined;
  }
}

/** Ends a variable's life with its frame or namespace. */
export function destroy(variable: Variable, name: string): void {
  if (variable.link !== undefined) relink(variable, undefined);
  else if (variable.traces !== undefined || variable.elements?.hasTracedElement)
    clear(variable, undefined, name, undefined);
}

export function destroyVariables(table: Map<string, Variable>, qualify: (name: string) => string): void {
  for (const [name, variable] of table) {
    destroy(variable, qualify(name));
    variable.value = variable.elements = variable.traces = undefined;
    (variable as Entry).table = undefined;
    table.delete(name);
  }
}
