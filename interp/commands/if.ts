import { command, type Definition } from "../definition.ts";
import { TclError } from "../errors.ts";
import { evaluateExpression } from "../expr/evaluate.ts";
import type { Interp } from "../interp.ts";
import type { TailSteps } from "../steps.ts";
import { toBoolean } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";

/** The last may have no condition. */
export interface Clause {
  readonly condition: Value | undefined;
  readonly body: Value;
}

export function clausesOf(args: readonly Value[]): Clause[] {
  const clauses: Clause[] = [];
  let at = 0;
  const skip = (keyword: string): boolean => at < args.length && str(args[at]) === keyword && ++at > 0;
  const take = (what: string): Value => {
    if (at < args.length) return args[at++];
    throw new TclError(`wrong # args: no ${what} "${str(args[at - 1] ?? "if")}" argument`, "TCL WRONGARGS");
  };
  do {
    const condition = take("expression after");
    skip("then");
    clauses.push({ condition, body: take("script following") });
  } while (skip("elseif"));
  if (skip("else") || at < args.length) clauses.push({ condition: undefined, body: take("script following") });
  if (at < args.length) {
    throw new TclError('wrong # args: extra words after "else" clause in "if" command', "TCL WRONGARGS");
  }
  return clauses;
}

function* ifCommand(interp: Interp, args: readonly Value[]): TailSteps {
  for (const { condition, body } of clausesOf(args)) {
    if (condition === undefined || toBoolean(yield evaluateExpression(interp, condition))) return interp.evaluate(body);
  }
  return "";
}

export const IF_COMMANDS: readonly Definition[] = [
  command("if", { text: "expr1 ?then? body1 ?elseif expr2 ?then? body2 ...? ?else? ?bodyN?", min: 0 }, ifCommand),
];
