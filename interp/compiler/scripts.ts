/** Scripts, words and calls. */
import { leaveStatement, leaveUnit } from "../eval/trace-back.ts";
import { expand, invokeStatement, walk } from "../eval/walker.ts";
import type { Source } from "../syntax/source.ts";
import { type Part, Script, type Statement, type Word } from "../syntax/tree.ts";
import { str, type Value } from "../values/value.ts";
import { read } from "../variables/access.ts";
import { splitName } from "../variables/lookup.ts";
import { findInliner } from "./core-commands.ts";
import { emitDirectCall } from "./direct-calls.ts";
import { asString, asValue, computed, EMPTY, literalOperand, type Operand } from "./operand.ts";
import { isStale, makeCall, startCall } from "./runtime.ts";
import type { Place } from "./storage.ts";
import type { Unit } from "./unit.ts";

/**
 * A call may redefine a command that the following statements have inline. So after one, and at the start of a loop's
 * body (`followsCall`), the code checks that none has been, and otherwise leaves the rest of the script to the walker.
 */
export function emitScript(unit: Unit, script: Script, isWanted: boolean, followsCall = false): Operand {
  const { statements } = script;
  if (script.fault) return emitWalk(unit, script, 0);
  const outer = unit.statement;
  const [label, handedOver] = [unit.name("script"), unit.name()];
  let result = EMPTY;
  let hasChecks = false;
  const body = unit.capture(() => {
    let calls = followsCall ? -1 : unit.calls;
    for (const [index, statement] of statements.entries()) {
      if (unit.calls !== calls) {
        hasChecks = true;
        unit.emit(
          `if (commands.coreEpoch !== epoch && ${unit.call(isStale, "frame", unit.constant(unit.target.altered))}) {`,
        );
        unit.emit(`${handedOver} = ${emitWalk(unit, script, index).code};\nbreak ${label};\n}`);
      }
      calls = unit.calls;
      result = emitStatement(unit, statement, isWanted && index === statements.length - 1);
    }
  });
  if (hasChecks)
    unit.emit(
      `let ${handedOver};\n${label}: {\n${body}\n${handedOver} = ${isWanted ? asValue(unit, result) : '""'};\n}`,
    );
  else unit.emit(body);
  unit.blame(outer);
  return hasChecks ? { code: handedOver, type: "value" } : result;
}

function emitWalk(unit: Unit, script: Script, firstStatement: number): Operand {
  return { code: unit.finish(unit.call(walk, "interp", unit.constant(script), `${firstStatement}`)), type: "value" };
}

/**
 * Emits what a command evaluates. Unless its source is inline, an error names its own statement, passes through
 * `leave` (one of `leaveBody` and its kin) with the label, and then names the command too.
 */
export function emitEvaluated(
  unit: Unit,
  source: Source,
  emit: () => Operand,
  leave?: (thrown: unknown, label: string) => unknown,
  label = "",
): Operand {
  if (source.kind === "inline") return emit();
  if (unit.target.isFrameless) unit.needFrame();
  const outer = unit.statement;
  const code = unit.mutable();
  unit.emit("try {");
  unit.blame(undefined);
  const result = emit();
  unit.emit(`${code} = ${result.code};\n} catch (thrown) {`);
  const error = unit.temporary(unit.call(leaveUnit, unit.call(leaveStatement, "interp", "thrown", "at")));
  unit.blame(outer);
  unit.emit(`throw ${leave ? unit.call(leave, error, unit.constant(label)) : error};\n}`);
  unit.blame(outer);
  return { ...result, code };
}

/** Emits a script that a command is given. */
export function emitBody(
  unit: Unit,
  body: Value,
  isWanted: boolean,
  leave?: (thrown: unknown, label: string) => unknown,
  label?: string,
): Operand {
  const script = unit.interp.scripts.get(body);
  return emitEvaluated(unit, script.source, () => emitScript(unit, script, isWanted), leave, label);
}

function emitStatement(unit: Unit, statement: Statement, isWanted: boolean): Operand {
  const [name, ...args] = statement.words;
  unit.blame(statement);
  if (statement.words.some((word) => word.expands)) return emitExpandedCall(unit, statement);
  const inliner = name.literal === undefined ? undefined : findInliner(unit, str(name.literal));
  return inliner?.(unit, args, isWanted) ?? emitCall(unit, statement);
}

function emitCall(unit: Unit, statement: Statement): Operand {
  const [name, ...args] = emitValues(unit, statement.words);
  const direct = emitDirectCall(unit, statement, args);
  if (direct) return direct;
  const site = unit.constant(statement);
  const words = ["interp", site, "namespace", name, `[${args.join(", ")}]`];
  if (unit.target.isStepwise) return { code: unit.finish(unit.call(startCall, ...words)), type: "value" };
  unit.noteCall();
  return computed(unit, "value", unit.call(makeCall, ...words));
}

function emitExpandedCall(unit: Unit, statement: Statement): Operand {
  const site = unit.constant(statement);
  const words = unit.temporary("[]");
  for (const [position, word] of statement.words.entries()) {
    const value = asValue(unit, emitWord(unit, word));
    unit.emit(word.expands ? `${unit.call(expand, words, value, `${position}`, site)};` : `${words}.push(${value});`);
  }
  return { code: unit.finish(unit.call(invokeStatement, "interp", site, words)), type: "value" };
}

/** The code of each word's value. */
export function emitValues(unit: Unit, words: readonly Word[]): string[] {
  return words.map((word) => {
    const operand = emitWord(unit, word);
    const code = asValue(unit, operand);
    return code === operand.code || operand.literal !== undefined ? code : unit.temporary(code);
  });
}

export function emitWord(unit: Unit, word: Word): Operand {
  return word.literal === undefined ? emitParts(unit, word.parts) : literalOperand(unit, word.literal);
}

function emitParts(unit: Unit, parts: readonly Part[]): Operand {
  const operands = parts.map((part) => emitPart(unit, part));
  if (operands.length <= 1) return operands[0] ?? EMPTY;
  return computed(unit, "string", operands.map((operand) => asString(unit, operand)).join(" + "));
}

function emitPart(unit: Unit, part: Part): Operand {
  if (typeof part === "string") return literalOperand(unit, part);
  if (part instanceof Script) return emitScript(unit, part, true);
  const key = part.index && unit.temporary(asString(unit, emitWord(unit, part.index)));
  return unit.storage.locate({ name: part.name, key }).load(read);
}

export function literalPlace(unit: Unit, name: Value): Place {
  const [base, key] = splitName(str(name));
  return { name: base, key: key === undefined ? undefined : unit.constant(key) };
}

/** The name in a word like `${object}::name`, and the parts from its element's `(` on. */
export function qualifiedName({ parts }: Word): { name: string; rest: readonly Part[] } | undefined {
  const [first, second] = parts;
  const match = typeof first === "object" && typeof second === "string" ? /^::([^:()]+)(\(.*)?$/s.exec(second) : null;
  if (match === null || (match[2] === undefined && parts.length > 2)) return undefined;
  return { name: match[1], rest: match[2] === undefined ? [] : [match[2], ...parts.slice(2)] };
}

export function emitQualifier(unit: Unit, { parts }: Word): string {
  return unit.temporary(asString(unit, emitPart(unit, parts[0])));
}

/** The array's name and the key's parts, if these parts are written like `a($i)`. */
function splitElement(parts: readonly Part[]): [name: string, key: Part[]] | undefined {
  const [first, last] = [parts[0], parts[parts.length - 1]];
  if (typeof first !== "string" || typeof last !== "string" || !first.includes("(") || !last.endsWith(")"))
    return undefined;
  const open = first.indexOf("(");
  const key =
    parts.length === 1
      ? [first.slice(open + 1, -1)]
      : [first.slice(open + 1), ...parts.slice(1, -1), last.slice(0, -1)];
  return [first.slice(0, open), key.filter((part) => part !== "")];
}

/**
 * Emits a word that names a variable, as `a`, `a($i)` and `${object}::a` do. Undefined, with nothing emitted, if the
 * name is computed otherwise.
 */
export function emitPlace(unit: Unit, word: Word): Place | undefined {
  if (word.literal !== undefined) return literalPlace(unit, word.literal);
  const qualified = qualifiedName(word);
  const element = splitElement(qualified?.rest ?? word.parts);
  if (element === undefined && qualified?.rest.length !== 0) return undefined;
  const qualifier = qualified && emitQualifier(unit, word);
  const key = element && unit.temporary(asString(unit, emitParts(unit, element[1])));
  return { name: qualified?.name ?? element?.[0] ?? "", key, qualifier };
}

/** The values of words that are all written out. */
export function literalsOf(words: readonly Word[]): Value[] | undefined {
  const literals = words.flatMap((word) => word.literal ?? []);
  return literals.length === words.length ? literals : undefined;
}
