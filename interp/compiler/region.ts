/**
 * Loops that call nothing keep their variables in JavaScript locals, and doubles unboxed.
 *
 * Such a loop is emitted twice. The fast form runs if, on entry, no variable of the loop is traced or is another's
 * alias; then nothing else can see them until they are written back. Otherwise the ordinary form runs.
 *
 * A variable is a double if every assignment to it in the loop is. NaN, which no assignment gives, means unset.
 */
import type { Frame } from "../eval/frame.ts";
import { Double, formatDouble } from "../values/double.ts";
import { parseNumber } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import { read } from "../variables/access.ts";
import { findVariable, makeVariable } from "../variables/lookup.ts";
import { isElement, isOrphan, type Variable } from "../variables/variable.ts";
import { asValue, computed, type Type } from "./operand.ts";
import { failToRead, overwriteAt } from "./runtime.ts";
import type { Handle, Place, Storage } from "./storage.ts";
import type { Unit } from "./unit.ts";

interface Local {
  readonly code: string;
  /** Holds the list that `lset` last made here, until anything but `lindex` and `llength` reads the variable. */
  readonly unseen: string;
  readonly assigned: Set<Type>;
  /** How many commands are in the middle of using its list. */
  borrowers: number;
}

/** What an earlier draft of a region has shown about its variables. */
interface Findings {
  readonly doubles: ReadonlySet<string>;
  readonly overwritten: ReadonlySet<string>;
}

class Region implements Storage {
  readonly scalars = new Map<string, Local>();
  readonly arrays = new Set<string>();
  readonly overwritten = new Set<string>();
  readonly assumed: Findings;
  /** The name of the array of claimed variables. */
  readonly claimed: string;
  body = "";
  private readonly unit: Unit;

  constructor(unit: Unit, assumed: Findings) {
    this.unit = unit;
    this.assumed = assumed;
    this.claimed = unit.name("claimed");
  }

  locate(place: Place): Handle {
    const { unit, scalars } = this;
    const { name } = place;
    if (place.key !== undefined) {
      this.arrays.add(name);
      return unit.frameStorage.locate(place);
    }
    const local = scalars.get(name) ?? {
      code: unit.name("r"),
      unseen: unit.name("u"),
      assigned: new Set(),
      borrowers: 0,
    };
    scalars.set(name, local);
    const failure = unit.call(failToRead, `${this.claimed}[${[...scalars.keys()].indexOf(name)}]`, unit.constant(name));
    return this.assumed.doubles.has(name) ? this.doubleHandle(local, failure) : this.valueHandle(name, local, failure);
  }

  private doubleHandle({ code, assigned }: Local, failure: string): Handle {
    const { unit } = this;
    return {
      load: (loader) =>
        loader === read
          ? computed(unit, "double", `${code} === ${code} ? ${code} : ${failure}`)
          : computed(unit, "value", unit.call(box, code)),
      store(operand) {
        assigned.add(operand.type);
        unit.emit(`${code} = ${operand.code};`);
        return operand;
      },
    };
  }

  private valueHandle(name: string, local: Local, failure: string): Handle {
    const { unit } = this;
    const { code, unseen, assigned } = local;
    return {
      load: (loader) => {
        if (this.assumed.overwritten.has(name)) unit.emit(`${unseen} = undefined;`);
        return computed(unit, "value", loader === read ? `${code} ?? ${failure}` : code);
      },
      store(operand) {
        assigned.add(operand.type);
        unit.emit(`${code} = ${asValue(unit, operand)};`);
        return operand;
      },
      borrow(use) {
        local.borrowers++;
        const result = use(unit.temporary(`${code} ?? ${failure}`));
        local.borrowers--;
        return result;
      },
      overwrite: (index, element) => {
        if (local.borrowers > 0) return false;
        this.overwritten.add(name);
        assigned.add("value");
        unit.emit(`${code} = ${unit.call(overwriteAt, `${code} ?? ${failure}`, unseen, index, element)};`);
        unit.emit(`${unseen} = typeof ${index} === "number" ? ${code} : undefined;`);
        return true;
      },
    };
  }

  namesWhere(holds: (assigned: ReadonlySet<Type>) => boolean): Set<string> {
    return new Set([...this.scalars].flatMap(([name, { assigned }]) => (holds(assigned) ? [name] : [])));
  }
}

/** Emits a loop on trial. Undefined if it turns out to call something. */
function draft(unit: Unit, assumed: Findings, emitLoop: () => void): Region | undefined {
  const { calls, links, storage } = unit;
  const region = new Region(unit, assumed);
  unit.storage = region;
  region.body = unit.capture(emitLoop);
  unit.storage = storage;
  const isClosed =
    unit.calls === calls && unit.links === links && ![...region.arrays].some((name) => region.scalars.has(name));
  unit.calls = calls;
  return isClosed ? region : undefined;
}

/** Spreads "may be a double" through the assignments, and then takes back what is not always one. */
function refine(unit: Unit, untyped: Region, emitLoop: () => void): Region {
  const { overwritten } = untyped;
  let region = overwritten.size > 0 ? (draft(unit, { doubles: new Set(), overwritten }, emitLoop) as Region) : untyped;
  const settle = (next: () => Set<string>): void => {
    for (let doubles = next(); doubles.size !== region.assumed.doubles.size; doubles = next()) {
      region = draft(unit, { doubles, overwritten }, emitLoop) as Region;
    }
  };
  settle(() => new Set([...region.assumed.doubles, ...region.namesWhere((types) => types.has("double"))]));
  settle(() => {
    const always = region.namesWhere((types) => types.has("double") && types.size === 1);
    return new Set([...region.assumed.doubles].filter((name) => always.has(name)));
  });
  return region;
}

/** Emits a loop, as a region if it can be one. */
export function emitAsRegion(unit: Unit, emitLoop: () => void): void {
  if (!unit.mayStartRegion) {
    emitLoop();
    return;
  }
  unit.mayStartRegion = false;
  const untyped = draft(unit, { doubles: new Set(), overwritten: new Set() }, emitLoop);
  if (untyped) {
    emitBothForms(unit, refine(unit, untyped, emitLoop), unit.capture(emitLoop));
  }
  unit.mayStartRegion = true;
  if (!untyped) emitLoop();
}

function emitBothForms(unit: Unit, { scalars, arrays, assumed, claimed, body }: Region, ordinary: string): void {
  const variablesOf = (names: Iterable<string>): string =>
    `[${[...names].map((name) => unit.frameStorage.cell(name) ?? unit.constant(name)).join(", ")}]`;
  const conditions = [`${claimed} !== undefined`];
  const loads: string[] = [];
  const stores: string[] = [];
  for (const [index, [name, { code, unseen, assigned }]] of [...scalars].entries()) {
    const value = `${claimed}[${index}].value`;
    const isDouble = assumed.doubles.has(name);
    if (assumed.overwritten.has(name)) loads.push(`let ${unseen};`);
    if (isDouble) conditions.push(unit.call(canUnbox, value));
    loads.push(`let ${code} = ${isDouble ? unit.call(unbox, value) : value};`);
    if (assigned.size > 0) stores.push(`${value} = ${isDouble ? unit.call(box, code) : code};`);
  }
  unit.emit(`const ${claimed} = ${unit.call(claim, "frame", variablesOf(scalars.keys()), variablesOf(arrays))};`);
  const tidy = unit.target.hasLocals ? "" : `${unit.call(release, claimed)};`;
  unit.emit(`if (${conditions.join(" && ")}) {\n${loads.join("\n")}`);
  unit.emit(`try {\n${body}\n} finally {\n${stores.join("\n")}\n${tidy}\n}`);
  unit.emit(`} else {\n${tidy}\n${ordinary}\n}`);
}

/** The variables that hold a region's scalars, or undefined if any could be seen from elsewhere meanwhile. */
function claim(
  frame: Frame,
  scalars: (Variable | string)[],
  arrays: readonly (Variable | string)[],
): Variable[] | undefined {
  // An unset variable is made only in the global namespace, where it cannot hide another.
  const mayMake = frame.procedure === undefined && frame.namespace === frame.namespace.interp.global;
  for (let index = 0; index < scalars.length; index++) {
    const given = scalars[index];
    const variable = resolve(frame, given);
    if (variable === undefined) {
      if (mayMake && !(given as string).includes("::")) continue;
      return undefined;
    }
    if (variable.traces !== undefined || variable.elements !== undefined) return undefined;
    if (variable !== given && (scalars.includes(variable) || isOrphan(variable))) return undefined;
    if (variable !== given && arrays.length > 0 && isElement(variable)) return undefined;
    scalars[index] = variable;
  }
  for (const given of arrays) {
    const array = resolve(frame, given);
    if (array === undefined ? (given as string).includes("::") : isWatched(array) || scalars.includes(array))
      return undefined;
  }
  return (
    mayMake ? scalars.map((each) => (typeof each === "string" ? makeVariable(frame, each, "set") : each)) : scalars
  ) as Variable[];
}

function resolve(frame: Frame, given: Variable | string): Variable | undefined {
  return (typeof given === "string" ? findVariable(frame, given) : given)?.target;
}

function isWatched(array: Variable): boolean {
  return array.traces !== undefined || array.elements?.hasTracedElement === true;
}

/** Takes back the variables that `claim` made and the loop did not set. */
function release(claimed: readonly Variable[] | undefined): void {
  for (const variable of claimed ?? []) variable.tidy();
}

function canUnbox(value: Value | undefined): boolean {
  if (value === undefined) return true;
  const number = parseNumber(value);
  return (
    number instanceof Double &&
    !Number.isNaN(number.value) &&
    (number === value || formatDouble(number.value) === str(value))
  );
}

function unbox(value: Value | undefined): number {
  return value === undefined ? Number.NaN : (parseNumber(value) as Double).value;
}

function box(double: number): Double | undefined {
  return Number.isNaN(double) ? undefined : new Double(double);
}
