/** Values in generated code, and conversions between their forms. */
import { Double, formatDouble } from "../values/double.ts";
import { parseNumber, toBoolean } from "../values/number.ts";
import { str, textOf, type Value } from "../values/value.ts";
import type { Unit } from "./unit.ts";

/**
 * What a piece of generated code holds. "value" is any `Value`, and "numeric" one that is a number in its plain
 * spelling. The others are bare JavaScript primitives: a safe integer, a double that is not NaN, a string, a boolean.
 */
export type Type = "value" | "numeric" | "integer" | "double" | "string" | "boolean";

export interface Operand {
  /** A name or a literal, which is free to repeat. */
  readonly code: string;
  readonly type: Type;
  readonly literal?: Value;
}

export const EMPTY: Operand = { code: '""', type: "string", literal: "" };

export function computed(unit: Unit, type: Type, code: string): Operand {
  return { code: unit.temporary(code), type };
}

export function literalOperand(unit: Unit, literal: Value): Operand {
  if (typeof literal === "number") return { code: `(${literal})`, type: "integer", literal };
  const number = parseNumber(literal);
  if (number instanceof Double && Number.isFinite(number.value) && formatDouble(number.value) === str(literal)) {
    return { code: Object.is(number.value, -0) ? "(-0)" : `(${number.value})`, type: "double", literal: number };
  }
  return { code: unit.constant(literal), type: "value", literal };
}

export function asValue(unit: Unit, { code, type, literal }: Operand): string {
  if (literal !== undefined && type !== "integer") return unit.constant(literal);
  if (type === "double") return `new ${unit.constant(Double)}(${code})`;
  if (type === "boolean") return `(${code} ? 1 : 0)`;
  return type === "string" ? unit.call(textOf, code) : code;
}

export function asString(unit: Unit, operand: Operand): string {
  const { code, type, literal } = operand;
  if (literal !== undefined) return unit.constant(str(literal));
  return type === "string" ? code : unit.call(str, asValue(unit, operand));
}

export function asBoolean(unit: Unit, operand: Operand): string {
  const { code, type } = operand;
  if (type === "boolean") return code;
  if (type === "integer" || type === "double") return `(${code} !== 0)`;
  return `(typeof ${code} === "number" ? ${code} !== 0 : ${unit.call(toBoolean, code)})`;
}

/** Where the branches of a choice meet. Its type is the one that they all have, or else "value". */
export class Junction {
  private readonly unit: Unit;
  private readonly code: string;
  private readonly branches: { readonly opening: string; readonly body: string; readonly result: Operand }[] = [];

  constructor(unit: Unit) {
    this.unit = unit;
    this.code = unit.mutable();
  }

  /** `opening` is what precedes the branch's brace, such as `if (x)` or `else`. */
  branch(opening: string, emit: () => Operand): void {
    let result = EMPTY;
    const body = this.unit.capture(() => {
      result = emit();
    });
    this.branches.push({ opening, body, result });
  }

  join(): Operand {
    const { unit, code, branches } = this;
    const types = new Set(branches.map(({ result }) => result.type));
    const isNumeric = [...types].every((type) => type !== "value" && type !== "string");
    for (const { opening, body, result } of branches) {
      unit.emit(`${opening} {\n${body}\n${code} = ${types.size === 1 ? result.code : asValue(unit, result)};\n}`);
    }
    return { code, type: types.size === 1 ? branches[0].result.type : isNumeric ? "numeric" : "value" };
  }
}
