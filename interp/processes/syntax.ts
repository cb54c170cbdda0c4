/** The words of `exec` and `open |`: commands, the pipes between them, and redirections. */
import { TclError } from "../errors.ts";

export interface Redirection {
  readonly kind: "file" | "append" | "channel" | "text";
  readonly target: string;
}

export interface Stage {
  readonly words: string[];
  /** Whether its error output goes down the pipe too, as after `|&`. */
  pipesErrors: boolean;
}

export interface Plan {
  readonly stages: Stage[];
  input?: Redirection;
  output?: Redirection;
  /** "output" is wherever the pipeline's output goes. */
  errors?: Redirection | "output";
}

const OPERATOR = /^(?:<[<@]?|>>?&?@?|2>>?@?)/;

function badPipe(message = "illegal use of | or |& in command"): TclError {
  return new TclError(message, "TCL OPERATION EXEC PIPESYNTAX");
}

function redirect(plan: Plan, operator: string, target: string): void {
  const kind = operator.endsWith("@")
    ? "channel"
    : operator === "<<"
      ? "text"
      : operator.includes(">>")
        ? "append"
        : "file";
  plan[operator[0] === "<" ? "input" : operator[0] === ">" ? "output" : "errors"] = { kind, target };
  if (operator.includes("&")) plan.errors = "output";
}

export function parsePipeline(words: readonly string[]): Plan {
  let stage: Stage = { words: [], pipesErrors: false };
  const plan: Plan = { stages: [stage] };
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    const operator = OPERATOR.exec(word)?.[0];
    if (word === "|" || word === "|&") {
      stage.pipesErrors = word === "|&";
      stage = { words: [], pipesErrors: false };
      plan.stages.push(stage);
    } else if (word === "2>@1") {
      if (at !== words.length - 1) throw badPipe('must specify "2>@1" as last word in command');
      plan.errors = "output";
    } else if (operator === undefined) {
      stage.words.push(word);
    } else {
      const target = word === operator ? words[++at] : word.slice(operator.length);
      if (target === undefined) {
        throw new TclError(`can't specify "${word}" as last word in command`, "TCL OPERATION EXEC SYNTAX");
      }
      redirect(plan, operator, target);
    }
  }
  if (plan.stages.some(({ words }) => words.length === 0)) throw badPipe();
  return plan;
}
