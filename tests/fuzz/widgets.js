import { fileURLToPath } from "node:url";
import { runCapped } from "../support/capped.js";

const MONKEY = fileURLToPath(new URL("monkey.js", import.meta.url));
const ROUNDS_PER_PROCESS = 25;

/** Gives the faults of the monkey's rounds. One that crashes or hangs is a fault too, and a new process goes on. */
export async function fuzzWidgets(firstSeed, rounds) {
  const faults = [];
  for (let seed = firstSeed; seed < firstSeed + rounds; seed++) {
    const count = Math.min(ROUNDS_PER_PROCESS, firstSeed + rounds - seed);
    const { status, stdout, stderr } = await runCapped([process.execPath, MONKEY, seed, count]);
    faults.push(...(stdout.match(/^\{.*/gm) ?? []).map((line) => JSON.parse(line)));
    seed = Number([...stdout.matchAll(/^round (\d+)/gm)].at(-1)?.[1] ?? seed);
    if (status !== 0) faults.push({ seed, place: `the process ended with ${status}`, details: [stderr.slice(-500)] });
  }
  return faults;
}
