/** The scripts that widgets run on their own account, for which no caller is waiting. */
import { asCompletion, Jump, RETURN, withInfo } from "../../interp/errors.ts";
import type { Interp } from "../../interp/interp.ts";
import type { Value } from "../../interp/values/value.ts";
import { quoteWord } from "../events/substitution.ts";

/** Replaces `%x` with that field, quoted as one word. Any other letter stands for itself. */
export function substituteFields(script: string, fields: Readonly<Record<string, string>>): string {
  return script.replace(/%(.)/gsu, (_, letter: string) => quoteWord(fields[letter] ?? letter));
}

/**
 * Evaluates a script at the global level, and gives its result, which may come from `return`. A failure is a
 * background error with `context` in its stack trace, and gives undefined.
 */
export function runCallback(interp: Interp, script: Value, context: string): Value | undefined {
  try {
    return interp.evalGlobal(script);
  } catch (thrown) {
    const completion = asCompletion(thrown);
    if (completion instanceof Jump && completion.code === RETURN) return completion.value;
    interp.backgroundError(withInfo(completion, context));
    return undefined;
  }
}
