/**
 * A region is a closed loop, which keeps its variables in JavaScript locals.
 *
 * Such a loop is emitted twice. The fast form runs if, on entry, no variable of the loop is traced or is another's
 * alias; then nothing else can see them until they are written back. Otherwise the ordinary form runs.
 */
import type { Frame } from "../eval/frame.ts";
import { Double, formatDouble } from "../values/double.ts";
import { parseNumber } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import { findVariable, makeVariable } from "../variables/lookup.ts";
import { isElement, isOrphan, isWatched, type Variable } from "../variables/variable.ts";
import { box, emitClosed, type Locals } from "./locals.ts";
import { emitPauseSetUp } from "./pauses.ts";
import type { Unit } from "./unit.ts";

/** Emits a loop, as a region if it can be one. `mayResume` tells that it may have paused: see pauses.ts. */
export function emitAsRegion(unit: Unit, mayResume: boolean, emitLoop: () => void): void {
  unit.hasLoop = true;
  if (mayResume) emitPauseSetUp(unit);
  const emitDraft = (locals: Locals): void => {
    locals.claimed = unit.name("claimed");
    emitLoop();
  };
  const region = unit.mayStartRegion ? emitClosed(unit, emitDraft) : undefined;
  if (region === undefined) {
    emitLoop();
    return;
  }
  unit.mayStartRegion = false;
  emitBothForms(unit, region, unit.capture(emitLoop), mayResume);
  unit.mayStartRegion = true;
}

function emitBothForms(unit: Unit, region: Locals, ordinary: string, mayResume: boolean): void {
  const { scalars, arrays, assumed, assumptions, claimed, body } = region;
  const variablesOf = (names: Iterable<string>): string =>
    `[${[...names].map((name) => unit.frameStorage.cell(name) ?? unit.constant(name)).join(", ")}]`;
  const conditions = [`${claimed} !== undefined`];
  const loads: string[] = [];
  const stores: string[] = [];
  if (!assumptions.isEmpty) {
    conditions.push(`${unit.constant(assumptions)}.hold(interp, namespace)`);
    loads.push("const room = interp.room;");
  }
  for (const [index, [name, { code, owner, assigned }]] of [...scalars].entries()) {
    const value = `${claimed}[${index}].value`;
    const isDouble = assumed.doubles.has(name);
    if (assumed.edited.has(name)) loads.push(mayResume ? `let { ${owner} } = progress.owners;` : `let ${owner};`);
    if (isDouble) conditions.push(unit.call(canUnbox, value));
    loads.push(`let ${code} = ${isDouble ? `+${unit.call(unbox, value)}` : value};`);
    if (assigned.has("numeric") || assigned.has("integer")) loads.push(speculateOnInteger(unit, code));
    if (assigned.size > 0) stores.push(`${value} = ${isDouble ? unit.call(box, code) : code};`);
  }
  unit.emit(`const ${claimed} = ${unit.call(claim, "frame", variablesOf(scalars.keys()), variablesOf(arrays))};`);
  const tidy = unit.target.hasLocals ? "" : `${unit.call(release, claimed as string)};`;
  unit.emit(`if (${conditions.join(" && ")}) {\n${loads.join("\n")}`);
  unit.emit(`try {\n${body}\n} finally {\n${stores.join("\n")}\n${tidy}\n}`);
  unit.emit(`} else {\n${tidy}\n${ordinary}\n}`);
}

/**
 * Changes nothing, but shows the engine that a local starts as a number, which it can then keep untagged through the
 * loop. The engine leaves out a call that has never been made, and with it the other case.
 */
function speculateOnInteger(unit: Unit, local: string): string {
  return `${local} = typeof ${local} === "number" ? +${local} : ${unit.call(unchanged, local)};`;
}

function unchanged(value: Value | undefined): Value | undefined {
  return value;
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
