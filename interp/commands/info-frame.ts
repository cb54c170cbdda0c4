import { command, type Definition } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Activation } from "../eval/frame.ts";
import type { Interp } from "../interp.ts";
import { Statement } from "../syntax/tree.ts";
import { toInt } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";

/** The evaluations under way, outermost first. */
function activationsOf(interp: Interp): Activation[] {
  const activations: Activation[] = [];
  for (let each: Activation | undefined = interp.activation; each; each = each.outer) {
    if (each.running !== undefined) activations.push(each);
  }
  return activations.reverse();
}

function placeOf({ running: statement }: Activation): Value[] {
  if (!(statement instanceof Statement)) return ["type", "eval", "line", 1, "cmd", statement ?? ""];
  const { source, start, text } = statement;
  const position = source.positionInFile(start);
  if (position) return ["type", "source", "line", position.line, "file", position.source.path ?? "", "cmd", text];
  return ["type", source.unit.kind === "procedure" ? "proc" : "eval", "line", statement.line, "cmd", text];
}

function describe(interp: Interp, activation: Activation): Value[] {
  const frame = activation.home;
  const isVisible = frame.level > 0 && interp.frame.atLevel(frame.level) === frame;
  const level = isVisible ? ["level", interp.frame.level - frame.level] : [];
  return [...placeOf(activation), ...(frame.procedure?.identify(frame) ?? []), ...level];
}

export const INFO_FRAME: Definition = command("frame", "?number?", (interp, [number]) => {
  const activations = activationsOf(interp);
  if (number === undefined) return activations.length;
  const wanted = toInt(number);
  const activation = activations[(wanted > 0 ? wanted : activations.length + wanted) - 1];
  if (activation === undefined) throw new TclError(`bad level "${str(number)}"`, ["TCL", "LOOKUP", "LEVEL", number]);
  return describe(interp, activation);
});
