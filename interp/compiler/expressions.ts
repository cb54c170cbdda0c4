/** Expressions. Safe integers and known doubles are computed in line, and all else by the walker's operators. */
import { DOUBLE_FUNCTIONS, extreme, VALUE_FUNCTIONS } from "../expr/functions.ts";
import {
  BINARY_OPERATORS,
  type BinaryOperator,
  compare,
  isMember,
  normalized,
  not,
  UNARY_OPERATORS,
  type UnaryOperator,
} from "../expr/operators.ts";
import type { Expression, Node } from "../expr/tree.ts";
import { Double } from "../values/double.ts";
import { parseNumber, toDouble } from "../values/number.ts";
import { asBoolean, asString, asValue, computed, Junction, literalOperand, type Operand } from "./operand.ts";
import { failDomain, floatOperand } from "./runtime.ts";
import { emitEvaluated, emitWord } from "./scripts.ts";
import type { Unit } from "./unit.ts";

const SAFE = Number.MAX_SAFE_INTEGER;

/** What `expr` gives. */
export function emitExpression(unit: Unit, { root, source, keepsSpelling }: Expression): Operand {
  const emit = (): Operand => {
    const result = asNumber(unit, emitNode(unit, root), true);
    if (keepsSpelling || (result.type !== "value" && result.type !== "string")) return result;
    const { code } = result;
    return computed(
      unit,
      "value",
      `typeof ${code} === "number" ? ${code} : ${unit.call(normalized, asValue(unit, result))}`,
    );
  };
  return root.runsCommands ? emitEvaluated(unit, source, emit) : emit();
}

export function emitCondition(unit: Unit, expression: Expression): string {
  return unit.temporary(asBoolean(unit, emitExpression(unit, expression)));
}

function emitNode(unit: Unit, node: Node): Operand {
  switch (node.kind) {
    case "word":
      return emitWord(unit, node.word);
    case "unary":
      return emitUnary(unit, node.operator, emitNode(unit, node.operand));
    case "binary":
      return (
        emitMasked(unit, node) ?? emitBinary(unit, node.operator, emitNode(unit, node.left), emitNode(unit, node.right))
      );
    case "logical": {
      const code = unit.mutable(asBoolean(unit, emitNode(unit, node.left)));
      unit.emit(`if (${node.operator === "&&" ? code : `!${code}`}) {`);
      unit.emit(`${code} = ${asBoolean(unit, emitNode(unit, node.right))};\n}`);
      return { code, type: "boolean" };
    }
    case "choice": {
      const condition = asBoolean(unit, emitNode(unit, node.condition));
      const junction = new Junction(unit);
      junction.branch(`if (${condition})`, () => emitNode(unit, node.whenTrue));
      junction.branch("else", () => emitNode(unit, node.whenFalse));
      return junction.join();
    }
    case "call":
      return emitFunction(
        unit,
        node,
        node.args.map((argument) => emitNode(unit, argument)),
      );
  }
}

/** The operand in the form that arithmetic wants: a literal like `0x10` as its number, and a boolean as 0 or 1. */
function asNumber(unit: Unit, operand: Operand, keepsBoolean = false): Operand {
  if (operand.type === "boolean" && !keepsBoolean) return computed(unit, "integer", asValue(unit, operand));
  const number = operand.literal === undefined ? undefined : parseNumber(operand.literal);
  return number === undefined ? operand : literalOperand(unit, number);
}

function isBare({ type }: Operand): boolean {
  return type === "integer" || type === "double";
}

/** The test that all the operands are safe integers. */
function areIntegers(...operands: Operand[]): string {
  if (operands.some(({ type }) => type === "double")) return "false";
  return allOf(...operands.map(({ code, type }) => (type === "integer" ? "true" : `typeof ${code} === "number"`)));
}

function allOf(...conditions: string[]): string {
  return conditions.filter((condition) => condition !== "true").join(" && ") || "true";
}

function checked(unit: Unit, double: string): Operand {
  const result = unit.temporary(double);
  unit.emit(`if (${result} !== ${result}) ${unit.call(failDomain)};`);
  return { code: result, type: "double" };
}

function emitUnary(unit: Unit, operator: UnaryOperator, given: Operand): Operand {
  if (operator === "!" && given.type === "boolean") return computed(unit, "boolean", `!${given.code}`);
  const operand = asNumber(unit, given);
  const { code, type, literal } = operand;
  const value = asValue(unit, operand);
  if (operator === "!")
    return computed(unit, "boolean", `typeof ${code} === "number" ? ${code} === 0 : ${unit.call(not, value)}`);
  if (operator === "-" && isBare(operand)) {
    if (literal !== undefined) return literalOperand(unit, UNARY_OPERATORS["-"](literal));
    return computed(unit, type, type === "double" ? `-${code}` : `0 - ${code}`);
  }
  const general = unit.call(UNARY_OPERATORS[operator], value);
  if (operator === "+" || type === "double") return computed(unit, "numeric", general);
  return computed(
    unit,
    "numeric",
    `typeof ${code} === "number" && ${inWord(code)} ? ${operator === "-" ? 0 : -1} - ${code} : ${general}`,
  );
}

function emitBinary(unit: Unit, operator: BinaryOperator, left: Operand, right: Operand): Operand {
  switch (operator) {
    case "eq":
    case "ne":
      return computed(
        unit,
        "boolean",
        `${asString(unit, left)} ${operator === "eq" ? "===" : "!=="} ${asString(unit, right)}`,
      );
    case "in":
    case "ni":
      return computed(
        unit,
        "boolean",
        (operator === "in" ? "" : "!") + unit.call(isMember, asValue(unit, left), asValue(unit, right)),
      );
    case "==":
    case "!=":
      return emitComparison(unit, `${operator}=`, left, right);
    case "<":
    case "<=":
    case ">":
    case ">=":
      return emitComparison(unit, operator, left, right);
    default:
      return emitArithmetic(unit, operator, asNumber(unit, left), asNumber(unit, right));
  }
}

function emitComparison(unit: Unit, operator: string, left: Operand, right: Operand): Operand {
  const direct = `${left.code} ${operator} ${right.code}`;
  if (isBare(left) && isBare(right)) return computed(unit, "boolean", direct);
  const general = `${unit.call(compare, asValue(unit, left), asValue(unit, right))} ${operator} 0`;
  if (left.type !== "double" && right.type !== "double")
    return computed(unit, "boolean", `${areIntegers(left, right)} ? ${direct} : ${general}`);
  const other = left.type === "double" ? right : left;
  const [a, b] = [left, right].map((operand) => (operand === other ? `${operand.code}.value` : operand.code));
  const unboxed = `${other.code} instanceof ${unit.constant(Double)} ? ${a} ${operator} ${b} : ${general}`;
  return computed(unit, "boolean", `${areIntegers(other)} ? ${direct} : ${unboxed}`);
}

const inWord = (code: string): string => `(${code} | 0) === ${code}`;
const isUnsigned = (code: string): string => `${code} >>> 0 === ${code}`;

/** For safe integers: when an operator's JavaScript form is right, provided that its result is safe too. */
const INTEGER_FORMS: Partial<Record<BinaryOperator, (a: string, b: string) => [condition: string, result: string]>> = {
  "+": (a, b) => ["true", `${a} + ${b}`],
  "-": (a, b) => ["true", `${a} - ${b}`],
  "*": (a, b) => ["true", `${a} * ${b} + 0`],
  "/": (a, b) => [
    `${b} > 0`,
    `${inWord(a)} && ${a} >= 0 && ${inWord(b)} ? ((${a} | 0) / (${b} | 0)) | 0 : Math.floor(${a} / ${b})`,
  ],
  "%": (a, b) => [`${b} > 0 && ${a} >= 0`, `${a} % ${b}`],
  "&": (a, b) => [`(${isUnsigned(b)} || ${isUnsigned(a)})`, `(${a} & ${b}) >>> 0`],
  "|": (a, b) => [`${isUnsigned(a)} && ${isUnsigned(b)}`, `(${a} | ${b}) >>> 0`],
  "^": (a, b) => [`${isUnsigned(a)} && ${isUnsigned(b)}`, `(${a} ^ ${b}) >>> 0`],
  "<<": (a, b) => [`${b} >= 0 && ${b} < 31`, `${a} * (1 << ${b})`],
  ">>": (a, b) => [`${b} >= 0 && ${b} < 31`, `${inWord(a)} ? ${a} >> ${b} : Math.floor(${a} / (1 << ${b}))`],
};

/** Shorter forms: a positive factor gives no negative zero, and dividing by a power of two is as quick in doubles. */
function formForConstant(operator: BinaryOperator, left: Operand, right: Operand): [string, string] | undefined {
  const [a, b] = [left, right].map(({ literal }) => (typeof literal === "number" ? literal : 0));
  if (operator === "*" && (a > 0 || b > 0)) return ["true", `${left.code} * ${right.code}`];
  if (operator === "/" && Number.isInteger(Math.log2(b))) return ["true", `Math.floor(${left.code} / ${right.code})`];
  return undefined;
}

function emitArithmetic(unit: Unit, operator: BinaryOperator, left: Operand, right: Operand): Operand {
  const isFloating = left.type === "double" || right.type === "double";
  if (isFloating && ["+", "-", "*", "/"].includes(operator)) {
    const [a, b] = [left, right].map((each) =>
      isBare(each) ? each.code : unit.call(floatOperand, each.code, unit.constant(operator)),
    );
    return checked(unit, `${a} ${operator} ${b}`);
  }
  const general = unit.call(BINARY_OPERATORS[operator], asValue(unit, left), asValue(unit, right));
  if (isFloating && operator === "**") return computed(unit, "double", `${general}.value`);
  const form = formForConstant(operator, left, right) ?? INTEGER_FORMS[operator]?.(left.code, right.code);
  if (form === undefined) return computed(unit, "numeric", general);
  const code = unit.mutable();
  const isSafe = `(${code} = ${form[1]}) <= ${SAFE} && ${code} >= -${SAFE}`;
  unit.emit(`if (!(${allOf(areIntegers(left, right), form[0], isSafe)})) ${code} = ${general};`);
  return { code, type: "numeric" };
}

/** The operators whose result's low 32 bits follow from those of their operands. A shift needs its whole count. */
const LOW_WORD_FORMS: typeof INTEGER_FORMS = {
  "+": (a, b) => ["true", `(${a} | 0) + (${b} | 0) | 0`],
  "-": (a, b) => ["true", `(${a} | 0) - (${b} | 0) | 0`],
  "*": (a, b) => ["true", `Math.imul(${a}, ${b})`],
  "&": (a, b) => ["true", `${a} & ${b}`],
  "|": (a, b) => ["true", `${a} | ${b}`],
  "^": (a, b) => ["true", `${a} ^ ${b}`],
  "<<": (a, b) => [`${b} >= 0 && ${b} < 32`, `${a} << ${b}`],
};

/**
 * Hashes and random numbers cut wide results to 32 bits or fewer, with `&` or `%`. Then only the low word need be
 * computed, which spares them bigints. Undefined, with nothing emitted, for any other operation.
 */
function emitMasked(unit: Unit, { operator, left, right }: Node & { kind: "binary" }): Operand | undefined {
  const literal = right.kind === "word" ? right.word.literal : undefined;
  const bound = literal === undefined ? undefined : parseNumber(literal);
  if (typeof bound !== "number" || (operator !== "&" && operator !== "%")) return undefined;
  const mask = operator === "&" ? bound : bound - 1;
  if (mask >>> 0 !== mask || (operator === "%" && (mask & bound) !== 0)) return undefined;
  const word = emitLowWord(unit, left);
  const general = unit.call(BINARY_OPERATORS[operator], asValue(unit, word), `${bound}`);
  return computed(unit, "integer", `${areIntegers(word)} ? (${word.code} & ${mask}) >>> 0 : ${general}`);
}

/** An integer result is right in its low 32 bits only. Any other makes the mask fail, whatever its value. */
function emitLowWord(unit: Unit, node: Node): Operand {
  const form = node.kind === "binary" ? LOW_WORD_FORMS[node.operator] : undefined;
  if (node.kind !== "binary" || form === undefined) return asNumber(unit, emitNode(unit, node));
  const { operator } = node;
  // A factor that is cut to zero would make an infinite product a different error.
  const emitWhole = (side: Node): Operand => asNumber(unit, emitNode(unit, side));
  const left = operator === "*" ? emitWhole(node.left) : emitLowWord(unit, node.left);
  const right = operator === "*" || operator === "<<" ? emitWhole(node.right) : emitLowWord(unit, node.right);
  const [condition, result] = form(left.code, right.code);
  const general = unit.call(BINARY_OPERATORS[operator], asValue(unit, left), asValue(unit, right));
  return computed(unit, "numeric", `${areIntegers(left, right)} && ${condition} ? ${result} : ${general}`);
}

const OF_DOUBLES = ["abs", "ceil", "floor", "sqrt"];

function emitBuiltInFunction(unit: Unit, name: string, given: readonly Operand[]): Operand | undefined {
  const values = given.map((operand) => asValue(unit, operand));
  const ofDoubles = DOUBLE_FUNCTIONS.get(name);
  if (ofDoubles?.length === given.length) {
    const args = given.map((operand, index) => (isBare(operand) ? operand.code : unit.call(toDouble, values[index])));
    return checked(unit, unit.call(ofDoubles, ...args));
  }
  if ((name === "max" || name === "min") && given.length > 0) {
    return computed(unit, "value", unit.call(extreme, name === "max" ? "1" : "-1", `[${values.join(", ")}]`));
  }
  const ofValue = VALUE_FUNCTIONS.get(name);
  if (ofValue === undefined || given.length !== 1) return undefined;
  if (!OF_DOUBLES.includes(name)) return computed(unit, "numeric", unit.call(ofValue, values[0]));
  if (given[0].type === "double")
    return checked(unit, `Math.${OF_DOUBLES[OF_DOUBLES.indexOf(name)]}(${given[0].code})`);
  return name === "abs"
    ? computed(unit, "numeric", unit.call(ofValue, values[0]))
    : computed(unit, "double", `${unit.call(ofValue, values[0])}.value`);
}

function emitFunction(unit: Unit, { name, command, site }: Node & { kind: "call" }, args: readonly Operand[]): Operand {
  const isBuiltIn = unit.mayInline("expr");
  const inline = isBuiltIn ? emitBuiltInFunction(unit, name, args) : undefined;
  if (inline) return inline;
  const values = args.map((operand) => asValue(unit, operand)).join(", ");
  const nameCode = unit.constant(command);
  const call = `${unit.constant(site)}.resolve(interp, ${nameCode}, namespace).run(interp, [${values}], ${nameCode})`;
  if (isBuiltIn && name === "rand") return computed(unit, "double", `${call}.value`);
  return { code: unit.finish(call), type: "value" };
}
