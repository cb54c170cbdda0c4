/**
 * A variable, or an element of an array. It is in one of four states: unset, a scalar, an array, or a link to another.
 *
 * `value` is defined only for a set scalar without traces, so that one test clears the fast path of both a read and
 * a write. A traced scalar keeps its value in `traces`.
 */
import type { Value } from "../values/value.ts";
import { Elements } from "./elements.ts";

export type VariableOperation = "read" | "write" | "unset" | "array";

export interface VariableTrace {
  readonly operations: readonly VariableOperation[];
  /** `name` is the variable as the script wrote it, and `key` the element, if one was accessed. */
  callback(operation: VariableOperation, key: string | undefined, name: string): void;
}

export class Traces {
  /** Newest first. */
  list: readonly VariableTrace[] = [];
  value: Value | undefined;
  /** Set while they run, which turns them off. */
  isActive = false;

  constructor(value: Value | undefined) {
    this.value = value;
  }
}

export class Variable {
  value: Value | undefined;
  link: Variable | undefined;
  elements: Elements | undefined;
  traces: Traces | undefined;

  constructor(value: Value | undefined) {
    this.value = value;
    this.link = undefined;
    this.elements = undefined;
    this.traces = undefined;
  }

  /** The variable that holds the value: itself, unless it is a link. */
  get target(): Variable {
    let variable: Variable = this;
    while (variable.link !== undefined) variable = variable.link;
    return variable;
  }

  /** A scalar's value, without running traces. */
  peek(): Value | undefined {
    return this.value ?? this.traces?.value;
  }

  poke(value: Value | undefined): void {
    if (this.traces === undefined) this.value = value;
    else this.traces.value = value;
  }

  get isSet(): boolean {
    return this.elements !== undefined || this.peek() !== undefined;
  }

  ensureTraces(): Traces {
    this.traces ??= new Traces(this.value);
    this.value = undefined;
    return this.traces;
  }

  addTrace(trace: VariableTrace): void {
    const traces = this.ensureTraces();
    traces.list = [trace, ...traces.list];
  }

  /** Moves the traces to a new, unset variable, and leaves this one unset too. */
  surrenderTraces(): Variable {
    const heir = new Variable(undefined);
    if (this.traces === undefined) return heir;
    heir.ensureTraces().list = this.traces.list;
    this.traces.list = [];
    this.traces.value = undefined;
    if (!this.traces.isActive) this.traces = undefined;
    return heir;
  }

  removeTrace(trace: VariableTrace): void {
    if (this.traces === undefined) return;
    this.traces.list = this.traces.list.filter((each) => each !== trace);
    this.tidy();
  }

  /** Drops what is no longer needed, after traces have run or gone, or the value has. */
  tidy(): void {
    if (this.traces === undefined || this.traces.list.length > 0 || this.traces.isActive) return;
    this.value = this.traces.value;
    this.traces = undefined;
  }
}

/** Stands in where there is no variable to offer. Nothing writes to a variable without a value before making it. */
export const NEVER_SET = new Variable(undefined);

type Table = Map<string, Variable> | Elements;

/** A variable of a namespace or an element of an array. It stays in its table only while something needs it. */
export class Entry extends Variable {
  readonly name: string;
  /** Undefined once it has left the table. If links to it remain, its namespace or array was deleted. */
  table: Table | undefined;
  /** The namespace's name, or undefined for an element. */
  readonly namespaceName: string | undefined;
  links: number;
  /** Whether `variable` has named it, which keeps it in the table while unset. */
  isDeclared: boolean;

  constructor(table: Table, name: string, namespaceName: string | undefined) {
    super(undefined);
    this.name = name;
    this.table = table;
    this.namespaceName = namespaceName;
    this.links = 0;
    this.isDeclared = false;
    table.set(name, this);
  }

  override addTrace(trace: VariableTrace): void {
    super.addTrace(trace);
    if (this.table instanceof Elements) this.table.hasTracedElement = true;
  }

  override tidy(): void {
    super.tidy();
    const { table } = this;
    if (table === undefined || this.isSet || this.link || this.traces || this.links > 0 || this.isDeclared) return;
    table.delete(this.name);
    this.table = undefined;
  }
}

export function isElement(variable: Variable): boolean {
  return variable instanceof Entry && variable.namespaceName === undefined;
}

/** Whether only links still lead to it, its namespace or array having been deleted. */
export function isOrphan(variable: Variable): boolean {
  return variable instanceof Entry && variable.table === undefined;
}

/** Whether it or any of its elements may have traces. */
export function isWatched(variable: Variable): boolean {
  return variable.traces !== undefined || variable.elements?.hasTracedElement === true;
}

/** Makes `variable` a link to `target`, or no link if that is undefined. */
export function relink(variable: Variable, target: Variable | undefined): void {
  const old = variable.link;
  variable.link = target;
  if (target instanceof Entry) target.links++;
  if (old instanceof Entry && --old.links === 0 && old.value === undefined) old.tidy();
}
