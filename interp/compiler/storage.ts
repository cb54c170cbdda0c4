/** How generated code reaches variables. A fast path takes a set scalar without traces; the rest goes to the walker's functions. */
import type { Frame } from "../eval/frame.ts";
import { nameIn, type Value } from "../values/value.ts";
import { write } from "../variables/access.ts";
import { findVariable, makeVariable, splitName } from "../variables/lookup.ts";
import { NEVER_SET, type Variable } from "../variables/variable.ts";
import { asValue, computed, type Operand } from "./operand.ts";
import { fastElement, writeLocal } from "./runtime.ts";
import type { Unit } from "./unit.ts";
import { VariableSite } from "./variable-site.ts";

export interface Place {
  readonly name: string;
  /** The code of an element's key, as a JavaScript string. */
  readonly key: string | undefined;
  /** The code of the computed name of its namespace, as in `${object}::name`. */
  readonly qualifier?: string;
}

/** Gets a variable's value the slow way. Every one but `read` gives undefined where there is none. */
export type Loader = (variable: Variable | undefined, name: string, key: string | undefined) => Value | undefined;

/** A variable that has been found. No script may run between finding it and using it. */
export interface Handle {
  load(loader: Loader): Operand;
  /** `verb` is for the error if the variable's namespace does not exist. */
  store(value: Operand, verb?: string): Operand;
  /** Where a list or dict can have an `Owner`: reads it for `use`, whose code must keep nothing but its elements. */
  borrow?(use: (value: string) => Operand): Operand;
  /** Likewise: stores what `change` makes of it, and drops the result. False if it cannot. */
  edit?(loader: Loader, isNested: boolean, change: (old: string, owner: string) => string): boolean;
}

export interface Storage {
  locate(place: Place): Handle;
}

export function siteFor(unit: Unit, name: string): string {
  return unit.constant(new VariableSite(nameIn(name, 0)));
}

/** The variables as they are in the frame. */
export class FrameStorage implements Storage {
  private readonly unit: Unit;
  /** The JavaScript constant that holds each local's `Variable`. */
  readonly cells = new Map<string, string>();

  /** The locals that are likely to be links. */
  readonly linked: Set<string>;

  constructor(unit: Unit) {
    this.unit = unit;
    this.linked = new Set(unit.target.declared);
  }

  /** The code of a local variable, or undefined if the name belongs to a namespace. */
  cell(name: string): string | undefined {
    const { hasLocals, isFrameless } = this.unit.target;
    if (!hasLocals || (name.includes("::") && !isFrameless)) return undefined;
    const cell = this.cells.get(name) ?? this.unit.name("v");
    this.cells.set(name, cell);
    return cell;
  }

  prologue(): string {
    const { unit } = this;
    const { procedure } = unit.target;
    if (this.cells.size === 0) return "";
    const names = [...this.cells.keys()];
    const places = names.map((name, index) => procedure?.slotOf(name) ?? index);
    // A frame that was made before the body was compiled lacks some of its slots.
    const all = unit.constant(procedure ? [...procedure.slotNames] : names);
    const hasSlots = procedure ? `frame.slots.length >= ${procedure.slotNames.length} ? frame.slots : ` : "";
    const declarations = [...this.cells.values()].map((cell, index) => `${cell} = cells[${places[index]}]`);
    return `const cells = ${hasSlots}frame.localsNamed(${all}), ${declarations.join(", ")};`;
  }

  locate({ name, key, qualifier }: Place): Handle {
    const { unit } = this;
    if (qualifier !== undefined) return this.locateQualified(qualifier, name, key);
    const cell = this.cell(name);
    const variable = cell ?? unit.temporary(`${siteFor(unit, name)}.find(namespace)`);
    const isLink = key === undefined && this.linked.has(name);
    const scalar = isLink ? unit.temporary(`${variable}.link ?? ${variable}`) : variable;
    const fast = key === undefined ? scalar : unit.temporary(unit.call(fastElement, variable, key));
    const [nameCode, keyCode] = [unit.constant(name), key ?? "undefined"];
    return {
      load(loader) {
        const found = cell ?? unit.call(findVariable, "frame", nameCode);
        return computed(unit, "value", `${fast}.value ?? ${unit.call(loader, found, nameCode, keyCode)}`);
      },
      store(operand, verb = "set") {
        const value = unit.temporary(asValue(unit, operand));
        const made = cell ?? unit.call(makeVariable, "frame", nameCode, unit.constant(verb), keyCode);
        const isLocal = cell !== undefined && key === undefined && !unit.target.isFrameless;
        const slow = isLocal
          ? unit.call(writeLocal, cell, nameCode, value)
          : unit.call(write, made, nameCode, keyCode, value);
        return computed(unit, "value", `${fast}.value !== undefined ? (${fast}.value = ${value}) : ${slow}`);
      },
    };
  }

  private locateQualified(qualifier: string, name: string, key: string | undefined): Handle {
    const { unit } = this;
    unit.needFrame();
    const variable = unit.temporary(`${siteFor(unit, name)}.findQualified(namespace, ${qualifier})`);
    const fast = key === undefined ? variable : unit.temporary(unit.call(fastElement, variable, key));
    const base = `${qualifier} + ${unit.constant(`::${name}`)}`;
    const place = ["frame", variable, base, key ?? "undefined"];
    return {
      load: (loader) =>
        computed(unit, "value", `${fast}.value ?? ${unit.call(loadQualified, ...place, unit.constant(loader))}`),
      store(operand, verb = "set") {
        const value = unit.temporary(asValue(unit, operand));
        const slow = unit.call(storeQualified, ...place, unit.constant(verb), value);
        return computed(unit, "value", `${fast}.value !== undefined ? (${fast}.value = ${value}) : ${slow}`);
      },
    };
  }
}

type Key = string | undefined;

/** A qualifier may be any text, so the whole has to be split anew unless the variable was found. */
function respell(base: string, key: Key): [name: string, key: Key] {
  return splitName(key === undefined ? base : `${base}(${key})`);
}

function loadQualified(frame: Frame, found: Variable, base: string, index: Key, loader: Loader): Value | undefined {
  if (found !== NEVER_SET) return loader(found, base, index);
  const [name, key] = respell(base, index);
  return loader(findVariable(frame, name), name, key);
}

function storeQualified(frame: Frame, found: Variable, base: string, index: Key, verb: string, value: Value): Value {
  if (found !== NEVER_SET && found.target.isSet) return write(found, base, index, value);
  const [name, key] = respell(base, index);
  return write(makeVariable(frame, name, verb, key), name, key, value);
}
