import type { Frame } from "../eval/frame.ts";
import type { Procedure } from "../eval/procedure.ts";
import type { Interp } from "../interp.ts";
import type { Outcome } from "../steps.ts";
import type { Script } from "../syntax/tree.ts";
import type { Value } from "../values/value.ts";

export type Code = (interp: Interp, frame: Frame) => Outcome;
export type Compilations = Map<string, Code>;
export const HOT_TURNS = 40;

export function compiledBody(
  _interp: Interp,
  _procedure: Procedure,
  _frame: Frame,
  _stepwise: boolean,
): Code | undefined {
  return undefined;
}
export function compiledScript(_interp: Interp, _script: Script, _stepwise: boolean): Code | undefined {
  return undefined;
}
export function compiledLoop(
  _interp: Interp,
  _test: Value,
  _next: Value | undefined,
  _body: Value,
  _isHot: boolean,
): Code | undefined {
  return undefined;
}
