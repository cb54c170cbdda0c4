/** `if`, `switch` and `expr`. */
import { clausesOf } from "../../commands/if.ts";
import { armLabel, armMatches, armsOf, parseSwitch, type Switch } from "../../commands/switch.ts";
import { attempt } from "../../errors.ts";
import { leaveBody } from "../../eval/trace-back.ts";
import type { Word } from "../../syntax/tree.ts";
import { str, type Value } from "../../values/value.ts";
import type { Inliners } from "../core-commands.ts";
import { emitCondition, emitExpression } from "../expressions.ts";
import { asString, EMPTY, Junction, type Operand } from "../operand.ts";
import { emitBody, emitWord, literalsOf } from "../scripts.ts";
import type { Unit } from "../unit.ts";

function inlineIf(unit: Unit, args: readonly Word[], isWanted: boolean): Operand | undefined {
  const literals = literalsOf(args);
  const clauses = literals && attempt(() => clausesOf(literals));
  const tests = clauses?.flatMap(({ condition }) => (condition === undefined ? [] : [unit.parseExpression(condition)]));
  if (clauses === undefined || tests === undefined || tests.includes(undefined)) return undefined;
  const emitFrom = (index: number): Operand => {
    if (index === clauses.length) return EMPTY;
    const emitClause = (): Operand => {
      const result = emitBody(unit, clauses[index].body, isWanted);
      return isWanted ? result : EMPTY;
    };
    const test = tests[index];
    if (test === undefined) return emitClause();
    const condition = emitCondition(unit, test);
    const junction = new Junction(unit);
    junction.branch(`if (${condition})`, emitClause);
    junction.branch("else", () => emitFrom(index + 1));
    return junction.join();
  };
  return emitFrom(0);
}

/** The options and arms, if only the string is computed and it cannot be taken for an option. */
function parseStaticSwitch(args: readonly Word[]): { options: Switch; arms: readonly Value[] } | undefined {
  const words = args.map((word) => word.literal ?? "");
  const options = parseSwitch(words);
  const { subjectIndex } = options;
  const isUnambiguous = subjectIndex === args.length - 2 || str(words[subjectIndex - 1] ?? "") === "--";
  if (!isUnambiguous || args.some((word, index) => word.literal === undefined && index !== subjectIndex))
    return undefined;
  if ((options.indexVariable ?? options.matchVariable) !== undefined) return undefined;
  return { options, arms: armsOf(words.slice(subjectIndex + 1), "switch") };
}

function inlineSwitch(unit: Unit, args: readonly Word[], isWanted: boolean): Operand | undefined {
  const parsed = attempt(() => parseStaticSwitch(args));
  if (parsed === undefined) return undefined;
  const { options, arms } = parsed;
  // An arm that is not inline names the pattern that matched, which arms that share a body could not tell.
  const sharesBodies = arms.some((word, at) => at % 2 === 1 && str(word) === "-");
  if (sharesBodies && unit.interp.scripts.get(arms[arms.length - 1]).source.kind !== "inline") return undefined;
  const subject = unit.temporary(asString(unit, emitWord(unit, args[options.subjectIndex])));
  const isExact = (options.mode ?? "-exact") === "-exact" && !options.ignoresCase;
  const junction = new Junction(unit);
  let tests: string[] = [];
  let keyword = "if";
  for (let at = 0; at < arms.length; at += 2) {
    const [pattern, body] = [arms[at], arms[at + 1]];
    if (at === arms.length - 2 && str(pattern) === "default") tests.push("true");
    else if (isExact) tests.push(`${subject} === ${unit.constant(str(pattern))}`);
    else tests.push(unit.call(armMatches, "interp", unit.constant(options), unit.constant(pattern), subject));
    if (str(body) === "-") continue;
    junction.branch(`${keyword} (${tests.join(" || ")})`, () =>
      emitBody(unit, body, isWanted, leaveBody, armLabel(pattern)),
    );
    tests = [];
    keyword = "else if";
  }
  junction.branch("else", () => EMPTY);
  return junction.join();
}

export const BRANCH_INLINERS: Inliners = {
  if: inlineIf,
  switch: inlineSwitch,
  expr(unit, args) {
    const text = args.length === 1 ? args[0].literal : undefined;
    const expression = text === undefined ? undefined : unit.parseExpression(text);
    return expression && emitExpression(unit, expression);
  },
};
