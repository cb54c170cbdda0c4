/**
 * Procedures whose whole body is closed run without a frame: nothing could look at it. One is made only for an error,
 * to be named in the stack trace.
 *
 * A body may start by linking variables, and may name those of namespaces. It finds all these first, and if any is
 * traced or missing it declines the call, with nothing done yet. A body that has none is self-contained: it never
 * declines, so other closed code can call it.
 */
import type { Procedure } from "../eval/procedure.ts";
import type { Interp } from "../interp.ts";
import type { Namespace } from "../namespaces/namespace.ts";
import { Script, type Statement } from "../syntax/tree.ts";
import { listOf } from "../values/list.ts";
import { keep, str, type Value } from "../values/value.ts";
import { isWatched, NEVER_SET, Variable } from "../variables/variable.ts";
import type { Assumptions } from "./direct-calls.ts";
import { emitClosed, type Locals } from "./locals.ts";
import { asValue } from "./operand.ts";
import { emitScript } from "./scripts.ts";
import { siteFor } from "./storage.ts";
import type { Unit } from "./unit.ts";

/** `room` is how many more levels may nest. Undefined is the answer of a body that declines. */
type Body = (interp: Interp, namespace: Namespace, room: number, ...parameters: Value[]) => Value | undefined;
type Entry = (
  interp: Interp,
  namespace: Namespace,
  room: number,
  args: readonly Value[],
  skipped: number,
) => Value | undefined;

export interface Frameless {
  readonly body: Body;
  /** The same, for an acceptable number of arguments in an array. */
  readonly entry: Entry;
  readonly isSelfContained: boolean;
  readonly assumptions: Assumptions;
  /** What it was compiled for. */
  readonly altered: string;
  readonly declared: readonly string[];
}

/** What a body throws, for its caller to pass to `Procedure.recover`. */
export class Escape {
  readonly thrown: unknown;
  readonly statement: Statement | undefined;

  constructor(thrown: unknown, statement: Statement | undefined) {
    this.thrown = thrown;
    this.statement = statement;
  }
}

const LINKING_COMMANDS = ["global", "upvar", "variable"];

function isLinking({ words }: Statement): boolean {
  const [name, subcommand] = words.map(({ literal }) => str(literal ?? "").replace(/^::/, ""));
  return (
    LINKING_COMMANDS.includes(name === "namespace" ? subcommand : name) && !words.some((word) => word.runsCommands)
  );
}

/** The variables outside the procedure that its body uses. */
export class Links {
  readonly names = new Set<string>();
  /** Whether the commands being emitted are the leading ones, which alone may link. */
  isOpen = true;
  private readonly unit: Unit;
  private readonly locals: Locals;

  constructor(unit: Unit, locals: Locals) {
    this.unit = unit;
    this.locals = locals;
  }

  /** False if the name cannot be linked here. */
  emit(name: string, target: string): boolean {
    const { unit, locals, names } = this;
    if (!this.isOpen || locals.scalars.has(name) || locals.arrays.has(name) || locals.isShared(name)) return false;
    names.add(name);
    unit.emit(bind(unit, name, target));
    return true;
  }
}

function bind(unit: Unit, name: string, target: string): string {
  return `if (${unit.call(isUnusable, `${unit.frameStorage.cell(name)} = ${target}`)}) return undefined;`;
}

function isUnusable(variable: Variable): boolean {
  return variable.value === undefined && (variable === NEVER_SET || isWatched(variable));
}

/** Undefined unless the body is closed. */
export function compileFrameless(unit: Unit, procedure: Procedure): Frameless | undefined {
  const { altered, declared } = unit.target;
  const { source, statements, fault } = procedure.script;
  const parameters = procedure.parameters.map(({ name }) => name);
  if (fault || new Set(parameters).size < parameters.length) return undefined;
  const isImplicit = (name: string): boolean =>
    name.includes("::") || (declared.includes(name) && !parameters.includes(name));
  const linkCount = [...statements.map(isLinking), false].indexOf(false);
  let linking = "";
  const locals = emitClosed(unit, (draft) => {
    const links = new Links(unit, draft);
    unit.links = links;
    draft.isShared = (name) => links.names.has(name) || isImplicit(name);
    for (const name of parameters) draft.local(name).assigned.add("value");
    linking = unit.capture(() => emitScript(unit, new Script(source, statements.slice(0, linkCount)), false));
    links.isOpen = false;
    unit.emit(`return ${asValue(unit, emitScript(unit, new Script(source, statements.slice(linkCount)), true))};`);
  });
  if (locals === undefined) return undefined;
  const shared = [...unit.frameStorage.cells.keys()].filter(locals.isShared);
  // A loop is better off as a region, which can keep shared variables in locals too.
  if (shared.length > 0 && (unit.hasLoop || unit.isRecursive)) return undefined;
  const implicit = shared.filter(isImplicit).map((name) => bind(unit, name, implicitTarget(unit, name)));
  const [body, entry] = unit.instantiate<[Body, Entry]>(
    `${bodySource(unit, locals, parameters, [...implicit, linking].join("\n"))}\nreturn [body, ${entrySource(unit, procedure)}];`,
  );
  const { assumptions } = locals;
  return { body, entry, isSelfContained: shared.length === 0, assumptions, altered, declared };
}

function implicitTarget(unit: Unit, name: string): string {
  return name.includes("::")
    ? `${siteFor(unit, name)}.find(namespace).target`
    : `${siteFor(unit, name)}.ofObject(namespace)`;
}

function bodySource(unit: Unit, locals: Locals, parameters: readonly string[], linking: string): string {
  const declarations = ["at"];
  const tidying: string[] = [];
  for (const [name, { code, owner }] of locals.scalars) {
    if (locals.assumed.edited.has(name)) declarations.push(owner);
    if (!parameters.includes(name)) declarations.push(locals.assumed.doubles.has(name) ? `${code} = NaN` : code);
  }
  for (const [name, cell] of unit.frameStorage.cells) {
    const isShared = locals.isShared(name);
    declarations.push(`${cell} = ${isShared ? unit.constant(NEVER_SET) : `new ${unit.constant(Variable)}(undefined)`}`);
    if (isShared) tidying.push(`if (${cell}.value === undefined) ${cell}.tidy();`);
  }
  const names = ["interp", "namespace", "room", ...parameters.map((name) => locals.local(name).code)];
  const isLinked = tidying.length > 0;
  return `const body = (function frameless(${names.join(", ")}) {
    let ${declarations.join(", ")};
    try {
      ${isLinked ? `try {\n${linking}\n} catch { return undefined; }` : ""}
      ${locals.body}
    } catch (thrown) {
      throw new ${unit.constant(Escape)}(thrown, at);
    } ${isLinked ? `finally {\n${tidying.join("\n")}\n}` : ""}
  });`;
}

function entrySource(unit: Unit, { parameters, fixedCount }: Procedure): string {
  const values = parameters.map(({ fallback }, index) => {
    if (index === fixedCount) return unit.call(listOf, `args.slice(skipped + ${index})`);
    const given = unit.call(keep, `args[skipped + ${index}]`);
    return fallback === undefined ? given : `args.length > skipped + ${index} ? ${given} : ${unit.constant(fallback)}`;
  });
  return `(function entry(interp, namespace, room, args, skipped) {
    return body(${["interp", "namespace", "room", ...values].join(", ")});
  })`;
}
