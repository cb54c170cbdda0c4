/** The first tier: runs a parsed script as it stands. It defines what compiled code must do. */

import { TclError, withInfo } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { checkListLength } from "../limits.ts";
import { isValue, type Outcome, type Steps } from "../steps.ts";
import { type Part, Script, type Statement, type VariableReference, type Word } from "../syntax/tree.ts";
import { asList } from "../values/list.ts";
import { str, textOf, type Value } from "../values/value.ts";
import { read } from "../variables/access.ts";
import { findVariable } from "../variables/lookup.ts";
import { leaveStatement } from "./trace-back.ts";

export function* walk(interp: Interp, script: Script, firstStatement = 0): Steps {
  const { statements, fault } = script;
  let result: Value = "";
  let statement: Statement | undefined;
  try {
    for (let index = firstStatement; index < statements.length; index++) {
      statement = statements[index];
      const { words } = statement;
      const values: Value[] = [];
      for (let position = 0; position < words.length; position++) {
        const word = words[position];
        const value =
          word.literal ?? (word.runsCommands ? yield substitute(interp, word) : substituteVariables(interp, word));
        if (word.expands) expand(values, value, position, statement);
        else values.push(value);
      }
      const outcome = invokeStatement(interp, statement, values);
      result = isValue(outcome) ? outcome : yield outcome;
      interp.supervisor.allowance?.checkValue(result);
    }
    if (fault === undefined) return result;
    statement = fault.statement;
    throw new TclError(fault.message);
  } catch (thrown) {
    throw leaveStatement(interp, thrown, statement);
  }
}

/** Whether a script is one command whose words need no other, as most callbacks and built scripts are. */
export function isPlainCall({ statements, fault }: Script): boolean {
  return statements.length === 1 && fault === undefined && !statements[0].words.some(isComplex);
}

function isComplex(word: Word): boolean {
  return word.runsCommands || word.expands;
}

/** `walk` for such a script, where nothing can suspend. It saves making steps. */
export function runPlainCall(interp: Interp, statement: Statement): Value {
  try {
    const values = statement.words.map((word) => word.literal ?? substituteVariables(interp, word));
    const result = interp.finish(invokeStatement(interp, statement, values));
    interp.supervisor.allowance?.checkValue(result);
    return result;
  } catch (thrown) {
    throw leaveStatement(interp, thrown, statement);
  }
}

/** Calls a statement's command with its substituted words. */
export function invokeStatement(interp: Interp, statement: Statement, words: readonly Value[]): Outcome {
  if (words.length === 0) return "";
  interp.activation.running = statement;
  interp.spend();
  if (interp.stepper !== undefined) return interp.stepper(words);
  return statement.resolve(interp, words[0], interp.frame.namespace).run(interp, words.slice(1), words[0]);
}

export function expand(values: Value[], list: Value, position: number, statement: Statement): void {
  try {
    const elements = asList(list);
    checkListLength(values.length + elements.length);
    for (let index = 0; index < elements.length; index++) values.push(elements.at(index));
  } catch (thrown) {
    throw statement.source.kind === "file" ? withInfo(thrown, `(expanding word ${position})`) : thrown;
  }
}

/** The value of any word. */
export function substitute(interp: Interp, word: Word): Outcome {
  if (!word.runsCommands) return word.literal ?? substituteVariables(interp, word);
  return word.parts.length === 1 ? substitutePart(interp, word.parts[0]) : joinParts(interp, word.parts);
}

export function substitutePart(interp: Interp, part: Part): Outcome {
  if (typeof part === "string") return part;
  if (part instanceof Script) return walk(interp, part);
  return part.index?.runsCommands ? readComputedElement(interp, part.name, part.index) : readReference(interp, part);
}

function* joinParts(interp: Interp, parts: readonly Part[]): Steps {
  let text = "";
  for (const part of parts) text += typeof part === "string" ? part : str(yield substitutePart(interp, part));
  return textOf(text);
}

function* readComputedElement(interp: Interp, name: string, index: Word): Steps {
  const key = str(yield substitute(interp, index));
  return read(findVariable(interp.frame, name), name, key);
}

/** The value of a word that runs no commands. */
export function substituteVariables(interp: Interp, { parts }: Word): Value {
  if (parts.length === 1) return readReference(interp, parts[0] as VariableReference);
  let text = "";
  for (const part of parts)
    text += typeof part === "string" ? part : str(readReference(interp, part as VariableReference));
  return textOf(text);
}

function readReference(interp: Interp, { name, index }: VariableReference): Value {
  const key = index && str(index.literal ?? substituteVariables(interp, index));
  return read(findVariable(interp.frame, name), name, key);
}
