// Puts generated questions to tswish and to stock, and compares their answers.
import { fileURLToPath } from "node:url";
import { runCapped, TCLSH, WISH } from "../support/capped.js";
import { clock } from "./generators/clock.js";
import { commands } from "./generators/commands.js";
import { gif, png, xbm, xpm } from "./generators/images.js";
import { regexps } from "./generators/regexps.js";
import { expressions, lists, scripts } from "./generators/syntax.js";
import { events, indices } from "./generators/tk.js";
import { isKnownDifference } from "./known-differences.js";
import { Random } from "./random.js";

const ANSWER = fileURLToPath(new URL("answer.tcl", import.meta.url));

export const TCL_GENERATORS = { scripts, lists, expressions, regexps, clock, commands };
export const TK_GENERATORS = { indices, events, gif, png, xbm, xpm };

/** A question that ends the shell, or uses up its time, has the verdict "died". A new shell gets the rest. */
async function ask(shell, questions, options) {
  const lines = questions.map(
    (question) => `${question.map((word) => `x${Buffer.from(word).toString("hex")}`).join(" ")}\n`,
  );
  const answers = [];
  while (answers.length < questions.length) {
    const input = lines.slice(answers.length).join("");
    const { status, stdout, stderr } = await runCapped([...shell, ANSWER], { ...options, input });
    for (const [, verdict, hex] of stdout.matchAll(/^(\w+) (\w*)\n/gm)) {
      answers.push({ verdict, text: Buffer.from(hex, "hex").toString() });
    }
    if (answers.length < questions.length) answers.push({ verdict: "died", text: `${status} ${stderr.slice(0, 300)}` });
  }
  return answers;
}

function isFault(trial) {
  const { ours, stock } = trial;
  if (ours.verdict === "died" || ours.verdict === "exception") return true;
  if (stock === undefined || stock.verdict === "died") return false;
  return (ours.verdict !== stock.verdict || ours.text !== stock.text) && !isKnownDifference(trial);
}

/**
 * Gives the faults, and how many questions had an answer other than an error. `stockEnv` is the environment in which
 * stock can run. Without it, only exceptions, crashes and hangs are faults.
 */
export async function fuzzParser(name, seed, count, stockEnv) {
  const random = new Random(seed);
  const generate = TCL_GENERATORS[name] ?? TK_GENERATORS[name];
  const trials = Array.from({ length: count }, () => {
    random.hasDamaged = false;
    return { name, question: generate(random), isDamaged: random.hasDamaged };
  });
  const questions = trials.map(({ question }) => question);
  const [ourShell, stockShell] = name in TK_GENERATORS ? [WISH, "wish8.6"] : [TCLSH, "tclsh8.6"];
  const [ours, stock] = await Promise.all([
    ask(ourShell, questions),
    stockEnv ? ask([stockShell], questions, { env: stockEnv, seconds: 2 }) : [],
  ]);
  const faults = trials.map((trial, index) => ({ ...trial, ours: ours[index], stock: stock[index] })).filter(isFault);
  return { faults, accepted: ours.filter(({ verdict }) => verdict === "ok").length };
}
