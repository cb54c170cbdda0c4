/** From a name to a variable. Names here have no element part: `splitName` takes that off. */
import { TclError } from "../errors.ts";
import type { Frame } from "../eval/frame.ts";
import { isAbsolute, isQualified, type Namespace, tailOf } from "../namespaces/namespace.ts";
import { nameIn } from "../values/value.ts";
import { makeElement, variableError } from "./access.ts";
import { Elements } from "./elements.ts";
import { Entry, NEVER_SET, relink, type Variable } from "./variable.ts";

const CLOSE_PARENTHESIS = 41;
const MAX_REMEMBERED_NAMES = 16384;

/** Where the `(` of an element's name is, or -1. */
export function elementStart(name: string): number {
  return name.length > 1 && name.charCodeAt(name.length - 1) === CLOSE_PARENTHESIS ? name.indexOf("(") : -1;
}

export function splitName(name: string): [base: string, key: string | undefined] {
  const open = elementStart(name);
  return open < 0 ? [name, undefined] : [nameIn(name, 0, open), nameIn(name, open + 1, name.length - 1)];
}

/** The variable in the namespace that a name's qualifiers lead to from `namespace`. */
export function findIn(namespace: Namespace, name: string): Variable | undefined {
  if (!isAbsolute(name)) {
    const variable = namespace.variables.get(name);
    return variable !== undefined || !isQualified(name)
      ? variable
      : namespace.holderOf(name)?.variables.get(tailOf(name));
  }
  const remembered = namespace.interp.absoluteVariables;
  const known = remembered.get(name);
  if (known?.table !== undefined) return known;
  const found = namespace.holderOf(name)?.variables.get(tailOf(name));
  if (remembered.size >= MAX_REMEMBERED_NAMES) remembered.clear();
  if (found !== undefined) remembered.set(name, found as Entry);
  return found;
}

export function makeIn(namespace: Namespace, name: string, verb: string, key?: string): Variable {
  const variable = findIn(namespace, name);
  if (variable !== undefined) return variable;
  const holder = namespace.holderOf(name);
  if (holder === undefined) {
    throw variableError(verb, name, key, "parent namespace doesn't exist", ["TCL", "LOOKUP", "VARNAME", name]);
  }
  return new Entry(holder.variables, tailOf(name), holder.fullName);
}

/** The namespace's variable that `variable name` means, which from now on exists even while unset. */
export function declare(namespace: Namespace, name: string): Variable {
  if (elementStart(name) >= 0) {
    throw variableError("define", name, undefined, "name refers to an element in an array", "TCL UPVAR LOCAL_ELEMENT");
  }
  const variable = makeIn(namespace, name, "define") as Entry;
  variable.isDeclared = true;
  return variable.target;
}

/** What a variable that a class declares means in a method of the object with this namespace. */
export function objectVariable(namespace: Namespace, name: string): Variable {
  return namespace.variables.get(name)?.target ?? declare(namespace, name);
}

/** As in stock 8.6, a name that a namespace does not have means the global variable, if that exists. */
export function findInOrGlobal(namespace: Namespace, name: string): Variable | undefined {
  return findIn(namespace, name) ?? findIn(namespace.interp.global, name);
}

function findExisting(frame: Frame, name: string): Variable | undefined {
  if (frame.procedure === undefined) return findInOrGlobal(frame.namespace, name);
  if (isAbsolute(name)) return findIn(frame.namespace, name);
  return frame.findLocal(name) ?? (isQualified(name) ? findInOrGlobal(frame.namespace, name) : undefined);
}

/** For reading or unsetting only. Every local counts as found, as it does in compiled code, if perhaps unset. */
export function findVariable(frame: Frame, name: string): Variable | undefined {
  return findExisting(frame, name) ?? (frame.procedure === undefined || isQualified(name) ? undefined : NEVER_SET);
}

/** Finds a variable, or makes an unset one. `verb` and `key` are for the error message. */
export function makeVariable(frame: Frame, name: string, verb: string, key?: string): Variable {
  return findExisting(frame, name) ?? makeNew(frame, name, verb, key);
}

function makeNew(frame: Frame, name: string, verb: string, key?: string): Variable {
  const isLocal = frame.procedure !== undefined && !isQualified(name);
  return isLocal ? frame.local(name) : makeIn(frame.namespace, name, verb, key);
}

/** The variable or element that a link to `name` should lead to. `make` gives the variable for a name. */
export function linkTarget(name: string, make: (base: string, key: string | undefined) => Variable): Variable {
  const [base, key] = splitName(name);
  const { target } = make(base, key);
  return key === undefined ? target : makeElement(target, "access", base, key);
}

/** Makes `name` in a frame another name for `target`, as `upvar` does. */
export function link(frame: Frame, name: string, target: Variable): void {
  const isLocal = frame.procedure !== undefined && !isQualified(name);
  if (!isLocal && !(target instanceof Entry && isReachable(target))) {
    const reason = "can't create namespace variable that refers to procedure variable";
    throw new TclError(`bad variable name "${name}": ${reason}`, "TCL UPVAR INVERTED");
  }
  if (elementStart(name) >= 0) {
    const reason = "can't create a scalar variable that looks like an array element";
    throw new TclError(`bad variable name "${name}": ${reason}`, "TCL UPVAR LOCAL_ELEMENT");
  }
  linkVariable(makeNew(frame, name, "create"), name, target);
}

function isReachable(entry: Entry): boolean {
  return !(entry.table instanceof Elements && entry.table.isLocal);
}

/** Like `link`, for a variable that is already at hand. */
export function linkVariable(variable: Variable, name: string, target: Variable): void {
  if (variable === target) throw new TclError("can't upvar from variable to itself", "TCL UPVAR SELF");
  if (variable.traces) throw new TclError(`variable "${name}" has traces: can't use for upvar`, "TCL UPVAR TRACED");
  if (variable.isSet) throw new TclError(`variable "${name}" already exists`, "TCL UPVAR EXISTS");
  relink(variable, target);
}
