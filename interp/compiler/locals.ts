/**
 * Variables kept in JavaScript locals, for closed code: code that calls nothing that could see them.
 *
 * A variable is an unboxed double if every assignment to it is one. NaN, which no assignment gives, means unset.
 */
import { Double } from "../values/double.ts";
import { Owner, Sequence } from "../values/sequence.ts";
import { read, valueIfExists } from "../variables/access.ts";
import { Assumptions } from "./direct-calls.ts";
import { asValue, computed, type Operand, type Type } from "./operand.ts";
import { failToRead } from "./runtime.ts";
import type { Handle, Loader, Place, Storage } from "./storage.ts";
import { NotClosed, type Unit } from "./unit.ts";

interface Local {
  readonly code: string;
  /** Holds the `Owner` of its list or dict, from an edit until the variable is read for keeping. */
  readonly owner: string;
  readonly assigned: Set<Type>;
  /** How many commands are in the middle of using its list or dict. */
  borrowers: number;
}

/** What an earlier draft has shown about the variables. */
interface Findings {
  readonly doubles: ReadonlySet<string>;
  /** Those that are edited in place, and whether inside their elements too. */
  readonly edited: ReadonlyMap<string, boolean>;
}

export class Locals implements Storage {
  readonly scalars = new Map<string, Local>();
  readonly arrays = new Set<string>();
  readonly edited = new Map<string, boolean>();
  /** The names that stay in their `Variable`. */
  isShared: (name: string) => boolean = () => false;
  /** The name of an array that holds each scalar's `Variable`, if they have any. */
  claimed: string | undefined = undefined;
  readonly assumed: Findings;
  readonly assumptions = new Assumptions();
  body = "";
  private readonly unit: Unit;

  constructor(unit: Unit, assumed: Findings) {
    this.unit = unit;
    this.assumed = assumed;
  }

  locate(place: Place): Handle {
    const { unit, claimed } = this;
    const { name } = place;
    if (place.qualifier !== undefined || this.isShared(name)) return unit.frameStorage.locate(place);
    if (place.key !== undefined) {
      this.arrays.add(name);
      return unit.frameStorage.locate(place);
    }
    const local = this.local(name);
    const variable = claimed ? `${claimed}[${[...this.scalars.keys()].indexOf(name)}]` : "undefined";
    const failure = unit.call(failToRead, variable, unit.constant(name));
    return this.assumed.doubles.has(name) ? this.doubleHandle(local, failure) : this.valueHandle(name, local, failure);
  }

  local(name: string): Local {
    const { unit, scalars } = this;
    const local = scalars.get(name) ?? {
      code: unit.name("r"),
      owner: unit.name("owner"),
      assigned: new Set(),
      borrowers: 0,
    };
    scalars.set(name, local);
    return local;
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
    const { code, owner, assigned } = local;
    const { edited } = this.assumed;
    const load = (loader: Loader): Operand => computed(unit, "value", loader === read ? `${code} ?? ${failure}` : code);
    return {
      load: (loader) => {
        if (edited.has(name) && loader !== valueIfExists) unit.emit(`${owner} = undefined;`);
        return load(loader);
      },
      store(operand) {
        assigned.add(operand.type);
        unit.emit(`${code} = ${asValue(unit, operand)};`);
        return operand;
      },
      borrow(use) {
        local.borrowers++;
        const result = use(load(read).code);
        local.borrowers--;
        if (edited.get(name) && result.type === "value")
          unit.emit(`if (${result.code} instanceof ${unit.constant(Sequence)}) ${owner} = undefined;`);
        return result;
      },
      edit: (loader, isNested, change) => {
        if (local.borrowers > 0) return false;
        this.edited.set(name, isNested || this.edited.get(name) === true);
        assigned.add("value");
        unit.emit(`${owner} ??= new ${unit.constant(Owner)}();`);
        unit.emit(`${code} = ${change(load(loader).code, owner)};`);
        return true;
      },
    };
  }

  namesWhere(holds: (assigned: ReadonlySet<Type>) => boolean): Set<string> {
    return new Set([...this.scalars].flatMap(([name, { assigned }]) => (holds(assigned) ? [name] : [])));
  }
}

/** Emits code on trial. Undefined if it turns out not to be closed. */
function draft(unit: Unit, assumed: Findings, emit: (locals: Locals) => void): Locals | undefined {
  const { statement, mayStartRegion } = unit;
  const locals = new Locals(unit, assumed);
  unit.locals = locals;
  unit.mayStartRegion = false;
  try {
    locals.body = unit.capture(() => emit(locals));
    return [...locals.arrays].some((name) => locals.scalars.has(name)) ? undefined : locals;
  } catch (thrown) {
    if (thrown instanceof NotClosed) return undefined;
    throw thrown;
  } finally {
    unit.locals = undefined;
    unit.statement = statement;
    unit.mayStartRegion = mayStartRegion;
  }
}

/**
 * Emits code with its variables in locals, or gives undefined if it is not closed. `emit` is called several times: to
 * spread "may be a double" through the assignments, and then to take back what is not always one.
 */
export function emitClosed(unit: Unit, emit: (locals: Locals) => void): Locals | undefined {
  const untyped = draft(unit, { doubles: new Set(), edited: new Map() }, emit);
  if (untyped === undefined) return undefined;
  const { edited } = untyped;
  let locals = edited.size > 0 ? (draft(unit, { doubles: new Set(), edited }, emit) as Locals) : untyped;
  const settle = (next: () => Set<string>): void => {
    for (let doubles = next(); doubles.size !== locals.assumed.doubles.size; doubles = next()) {
      locals = draft(unit, { doubles, edited }, emit) as Locals;
    }
  };
  settle(() => new Set([...locals.assumed.doubles, ...locals.namesWhere((types) => types.has("double"))]));
  settle(() => {
    const always = locals.namesWhere((types) => types.has("double") && types.size === 1);
    return new Set([...locals.assumed.doubles].filter((name) => always.has(name)));
  });
  return locals;
}

export function box(double: number): Double | undefined {
  return Number.isNaN(double) ? undefined : new Double(double);
}
