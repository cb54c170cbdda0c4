// Runs the fuzzers in tests/fuzz for longer than the tests do, and prints what they find. See USAGE.
import { parseArgs } from "node:util";
import { fuzzParser, TCL_GENERATORS, TK_GENERATORS } from "../tests/fuzz/parsers.js";
import { fuzzWidgets } from "../tests/fuzz/widgets.js";
import { isInstalled } from "./bench/shells.js";

const NAMES = [...Object.keys(TCL_GENERATORS), ...Object.keys(TK_GENERATORS), "widgets"];

const CASES_PER_ROUND = 100;

const USAGE = `usage: npm run fuzz -- [--seed N] [--count N] [NAME ...]

The fuzzers are ${NAMES.join(", ")}.
Each makes N cases (5000) from a seed (1). Answers are compared with stock's if that is installed; for Tk it also needs
a display, so run this under xvfb-run. For widgets, ${CASES_PER_ROUND} cases make a round, and each round has the next seed.
"TRACE=1 node tests/fuzz/monkey.js SEED 1" shows the steps of one.`;

const OPTIONS = {
  seed: { type: "string", default: "1" },
  count: { type: "string", default: "5000" },
  help: { type: "boolean", default: false },
};

function hasStock(name) {
  return name in TK_GENERATORS ? isInstalled("wish8.6") && Boolean(process.env.DISPLAY) : isInstalled("tclsh8.6");
}

async function reportOnParser(name, seed, count) {
  const { faults, accepted } = await fuzzParser(name, seed, count, hasStock(name) ? process.env : undefined);
  const comparison = hasStock(name) ? "beside stock" : "without stock";
  console.log(`${name}: ${count} cases ${comparison}, ${accepted} accepted, ${faults.length} faults`);
  for (const { question, ours, stock } of faults) {
    console.log(`  ${JSON.stringify(question)}\n    ours:  ${ours.verdict} ${JSON.stringify(ours.text)}`);
    if (stock) console.log(`    stock: ${stock.verdict} ${JSON.stringify(stock.text)}`);
  }
  return faults.length;
}

async function reportOnWidgets(_name, seed, count) {
  const rounds = Math.ceil(count / CASES_PER_ROUND);
  const faults = await fuzzWidgets(seed, rounds);
  console.log(`widgets: ${rounds} rounds, ${faults.length} faults`);
  for (const { seed, place, details } of faults) console.log([`  seed ${seed}: ${place}`, ...details].join("\n    "));
  return faults.length;
}

async function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [seed, count] = [Number(values.seed), Number(values.count)];
  if (values.help || ![seed, count].every(Number.isInteger) || !positionals.every((name) => NAMES.includes(name))) {
    console.log(USAGE);
    return values.help ? 0 : 2;
  }
  let faults = 0;
  for (const name of positionals.length > 0 ? positionals : NAMES) {
    faults += await (name === "widgets" ? reportOnWidgets : reportOnParser)(name, seed, count);
  }
  return faults > 0 ? 1 : 0;
}

process.exitCode = await main();
