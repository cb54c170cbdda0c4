import type { Frame } from "../eval/frame.ts";
import { str, type Value } from "../values/value.ts";
import { exists, findValue, makeElement, read, unset, valueToUpdate, write } from "./access.ts";
import type { Elements } from "./elements.ts";
import { elementStart, findVariable, makeVariable, splitName } from "./lookup.ts";
import type { Variable, VariableOperation, VariableTrace } from "./variable.ts";

/** The variables of a frame by name, which may be qualified or an array element such as `a(b)`. */
export class Variables {
  private readonly holder: { readonly frame: Frame };

  constructor(holder: { readonly frame: Frame }) {
    this.holder = holder;
  }

  /** Raises stock's error if there is no such variable. */
  get(name: Value): Value {
    return this.apply(read, name);
  }

  find(name: Value): Value | undefined {
    return this.apply(findValue, name);
  }

  /** What `info exists` tells: also true of an array. */
  exists(name: Value): boolean {
    return this.apply(exists, name);
  }

  /** Returns whether there was such a variable. */
  unset(name: Value): boolean {
    return this.apply(unset, name);
  }

  set(name: Value, value: Value): Value {
    const text = str(name);
    const { frame } = this.holder;
    if (elementStart(text) < 0) return write(makeVariable(frame, text, "set"), text, undefined, value);
    const [base, key] = splitName(text);
    return write(makeVariable(frame, base, "set", key), base, key, value);
  }

  /** Sets a variable to what `change` makes of its value, which is undefined if it has none. */
  update(name: Value, change: (old: Value | undefined) => Value): Value {
    const [base, key] = splitName(str(name));
    const variable = findVariable(this.holder.frame, base);
    return this.set(name, change(valueToUpdate(variable, base, key)));
  }

  /** Calls back until the returned function is called or, as in stock, the variable is unset. */
  trace(name: Value, operations: readonly VariableOperation[], callback: VariableTrace["callback"]): () => void {
    const trace = { operations, callback };
    const variable = this.addTrace(name, trace);
    return () => variable.removeTrace(trace);
  }

  addTrace(name: Value, trace: VariableTrace): Variable {
    const [base, key] = splitName(str(name));
    const { target } = makeVariable(this.holder.frame, base, "trace", key);
    const variable = key === undefined ? target : makeElement(target, "trace", base, key);
    variable.addTrace(trace);
    return variable;
  }

  /** Like a write and unset trace, but it outlives an unset: what `-textvariable` needs. */
  watch(name: Value, callback: (operation: "write" | "unset") => void): () => void {
    const { frame } = this.holder;
    const [base] = splitName(str(name));
    const listener = (operation: VariableOperation): void => {
      if (operation === "unset") {
        const holder = frame.namespace.holderOf(base);
        if (frame.namespace.interp.isDeleted || holder === undefined || holder.isDeleted) return;
        stop();
        stop = this.trace(name, ["write", "unset"], listener);
      }
      callback(operation === "unset" ? "unset" : "write");
    };
    let stop = this.trace(name, ["write", "unset"], listener);
    return () => stop();
  }

  /** The variable or element of that name, with links followed. It may be unset. */
  lookUp(name: Value): Variable | undefined {
    return this.apply(
      (variable, _base, key) => (key === undefined ? variable?.target : variable?.target.elements?.get(key)),
      name,
    );
  }

  elements(name: Value): Elements | undefined {
    return this.lookUp(name)?.elements;
  }

  private apply<Result>(
    action: (variable: Variable | undefined, base: string, key: string | undefined) => Result,
    name: Value,
  ): Result {
    const text = str(name);
    if (elementStart(text) < 0) return action(findVariable(this.holder.frame, text), text, undefined);
    const [base, key] = splitName(text);
    return action(findVariable(this.holder.frame, base), base, key);
  }
}
