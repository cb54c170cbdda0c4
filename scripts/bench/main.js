// Times the workloads in this folder, beside stock Tcl/Tk where that is installed. See USAGE.
import { spawnSync } from "node:child_process";
import { parseArgs } from "node:util";
import { idleUse, isInstalled, listWorkloads, pathOf, run, runWorkload, shells } from "./shells.js";

/** Whether each suite's file needs a wish. */
const SUITES = { tcl: false, tcllib: false, tk: true, tix: true };
/** The suites that are not files of workloads. */
const PROBES = { "start-up": timeStartUp, idle: measureIdling };
const NAMES = [...Object.keys(PROBES), ...Object.keys(SUITES)];

const USAGE = `usage: npm run bench -- [--runs N] [--scale N] [--own-display] [SUITE | SUITE/WORKLOAD ...]

The suites are ${NAMES.join(", ")}. Each figure is the median of N fresh processes (3), in which stock and
tswish take turns. A time includes warming up, but not start-up. Memory is how far the peak rose over the idle process.

  --scale N      multiplies the work, and also shows how many times longer that takes
  --own-display  uses DISPLAY (or else the headless display) even if xvfb-run is installed`;

const OPTIONS = {
  runs: { type: "string", default: "3" },
  scale: { type: "string", default: "1" },
  "own-display": { type: "boolean", default: false },
  help: { type: "boolean", default: false },
};

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function printRow(title, cells) {
  console.log(title.padEnd(20) + cells.map((cell) => cell.padStart(14)).join(""));
}

function figure(value, unit, digits = 0) {
  return Number.isFinite(value) ? value.toFixed(digits) + unit : "-";
}

/** Runs `measure` on each command that there is, in turns, and gives the list of what it gave for each. */
async function inTurns(commands, runs, measure) {
  const samples = commands.map(() => []);
  for (let round = 0; round < runs; round++) {
    for (const [index, command] of commands.entries()) if (command) samples[index].push(await measure(command));
  }
  return samples;
}

async function timeStartUp(runs) {
  printRow("start-up", ["stock", "ours", "bare node", "over node"]);
  for (const isWindowed of [false, true]) {
    const { stock, ours } = shells(isWindowed);
    const commands = [stock, ours].map((shell) => shell && [...shell, pathOf("start-up.tcl")]);
    commands.push([process.execPath, "-e", 'fs.writeSync(1, "ready")']);
    const delays = (await inTurns(commands, 3 * runs, async (command) => (await run(command)).delay)).map(median);
    const cells = [...delays, delays[1] - delays[2]].map((delay) => figure(delay, " ms"));
    printRow(isWindowed ? "first frame" : "first command", cells);
  }
}

async function measureIdling(runs) {
  printRow("idle", ["stock", "ours"]);
  const { stock, ours } = shells(true);
  for (const cursor of ["still", "blinking"]) {
    const commands = [stock, ours].map((shell) => shell && [...shell, pathOf("idle.tcl"), cursor]);
    const samples = await inTurns(commands, runs, idleUse);
    printRow(
      `cursor ${cursor}`,
      samples.map((side) => figure(median(side), " ms/s", 2)),
    );
  }
}

/** Stock's figures and ours. Stock's are NaN if it cannot run the workload. */
async function compare({ stock, ours }, file, name, scale, runs) {
  const samples = await inTurns([stock, ours], runs, (shell) => runWorkload(shell, file, name, scale));
  const results = new Set(samples.flat().flatMap(({ result }) => result ?? []));
  if (results.size > 1) throw new Error(`${name} gave different results: ${[...results].join(", ")}`);
  return samples.map((side) => ({
    missing: side[0]?.missing,
    milliseconds: median(side.map(({ milliseconds }) => milliseconds)),
    megabytes: median(side.map(({ megabytes }) => megabytes)),
  }));
}

async function timeSuite(suite, chosen, scale, runs) {
  const [pair, file] = [shells(SUITES[suite]), pathOf(`${suite}.tcl`)];
  const growthTitles = scale > 1 ? ["stock growth", "our growth"] : [];
  printRow(suite, ["stock", "ours", "speed", "stock memory", "our memory", ...growthTitles]);
  const speeds = [];
  for (const name of chosen.length > 0 ? chosen : await listWorkloads(pair.ours, file)) {
    const sides = await compare(pair, file, name, scale, runs);
    if (sides[1].missing) {
      printRow(name, [`needs ${sides[1].missing}`]);
      continue;
    }
    const unscaled = scale > 1 ? await compare(pair, file, name, 1, runs) : [];
    const speed = sides[0].milliseconds / sides[1].milliseconds;
    if (Number.isFinite(speed)) speeds.push(speed);
    printRow(name, [
      ...sides.map(({ milliseconds }) => figure(milliseconds, " ms")),
      figure(speed, "x", 2),
      ...sides.map(({ megabytes }) => figure(megabytes, " MB")),
      ...unscaled.map(({ milliseconds }, index) => figure(sides[index].milliseconds / milliseconds, "x", 1)),
    ]);
  }
  const mean = Math.exp(speeds.reduce((sum, speed) => sum + Math.log(speed), 0) / speeds.length);
  printRow("geometric mean", ["", "", figure(mean, "x", 2)]);
}

/** Without -noreset, the server would start anew after each run, and the next one would wait for that. */
function restartUnderXvfb() {
  const server = ["-a", "-s", "-screen 0 1280x1024x24 -dpi 96 -noreset"];
  const command = [process.execPath, ...process.argv.slice(1), "--own-display"];
  return spawnSync("xvfb-run", [...server, ...command], { stdio: "inherit" }).status ?? 1;
}

async function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [runs, scale] = [Number(values.runs), Number(values.scale)];
  const choices = (positionals.length > 0 ? positionals : NAMES).map((choice) => choice.split("/"));
  const suites = [...new Set(choices.map(([suite]) => suite))];
  const areCounts = [runs, scale].every((count) => Number.isInteger(count) && count > 0);
  if (values.help || !areCounts || !suites.every((suite) => NAMES.includes(suite))) {
    console.log(USAGE);
    return values.help ? 0 : 2;
  }
  if (!values["own-display"] && isInstalled("xvfb-run")) return restartUnderXvfb();
  for (const suite of suites) {
    const chosen = choices.flatMap(([owner, name]) => (owner === suite && name) || []);
    await (suite in PROBES ? PROBES[suite](runs) : timeSuite(suite, chosen, scale, runs));
    console.log();
  }
  return 0;
}

process.exitCode = await main().catch(({ message }) => {
  console.error(message);
  return 1;
});
