/** The walker's half of `expr`. A part that runs no commands is computed directly, and the rest as steps. */
import { leaveUnit } from "../eval/trace-back.ts";
import { substitute, substituteVariables } from "../eval/walker.ts";
import type { Interp } from "../interp.ts";
import type { Outcome, Steps, TailSteps } from "../steps.ts";
import { Double, formatDouble } from "../values/double.ts";
import { toBoolean } from "../values/number.ts";
import type { Value } from "../values/value.ts";
import { BINARY_OPERATORS, normalized, UNARY_OPERATORS } from "./operators.ts";
import type { Expression, Node } from "./tree.ts";

export function evaluateExpression(interp: Interp, text: Value): Outcome {
  const expression = interp.expressions.get(text);
  const { root } = expression;
  return root.runsCommands ? evaluateStepwise(interp, expression) : resultOf(interp, expression, compute(interp, root));
}

function* evaluateStepwise(interp: Interp, expression: Expression): Steps {
  const { root, source } = expression;
  try {
    return resultOf(interp, expression, yield step(interp, root));
  } catch (thrown) {
    throw source.kind === "inline" ? thrown : leaveUnit(thrown);
  }
}

function resultOf(interp: Interp, { keepsSpelling }: Expression, value: Value): Value {
  const result = keepsSpelling ? value : normalized(value);
  if (interp.precision === 0 || !(result instanceof Double)) return result;
  const rounded = new Double(result.value);
  rounded.text = formatDouble(result.value, interp.precision);
  return rounded;
}

function compute(interp: Interp, node: Node): Value {
  switch (node.kind) {
    case "word":
      return node.word.literal ?? substituteVariables(interp, node.word);
    case "unary":
      return UNARY_OPERATORS[node.operator](compute(interp, node.operand));
    case "binary":
      return BINARY_OPERATORS[node.operator](compute(interp, node.left), compute(interp, node.right));
    case "logical": {
      const left = toBoolean(compute(interp, node.left));
      return Number(left === (node.operator === "||") ? left : toBoolean(compute(interp, node.right)));
    }
    case "choice":
      return compute(interp, toBoolean(compute(interp, node.condition)) ? node.whenTrue : node.whenFalse);
    case "call":
      return interp.finish(step(interp, node));
  }
}

function outcomeOf(interp: Interp, node: Node): Outcome {
  return node.runsCommands ? step(interp, node) : compute(interp, node);
}

function* step(interp: Interp, node: Node): TailSteps {
  switch (node.kind) {
    case "word":
      return substitute(interp, node.word);
    case "unary":
      return UNARY_OPERATORS[node.operator](yield step(interp, node.operand));
    case "binary":
      return BINARY_OPERATORS[node.operator](yield outcomeOf(interp, node.left), yield outcomeOf(interp, node.right));
    case "logical": {
      const left = toBoolean(yield outcomeOf(interp, node.left));
      return Number(left === (node.operator === "||") ? left : toBoolean(yield outcomeOf(interp, node.right)));
    }
    case "choice":
      return outcomeOf(interp, toBoolean(yield outcomeOf(interp, node.condition)) ? node.whenTrue : node.whenFalse);
    case "call": {
      const args: Value[] = [];
      for (const argument of node.args) args.push(yield outcomeOf(interp, argument));
      return node.site.resolve(interp, node.command, interp.frame.namespace).run(interp, args, node.command);
    }
  }
}
