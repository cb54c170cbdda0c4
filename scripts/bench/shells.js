// The shells that are compared, and one run of each.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const TIME_LIMIT = 600_000;
const SETTLING_SECONDS = 2;
const IDLE_SECONDS = 5;

export function pathOf(name) {
  return fileURLToPath(new URL(name, import.meta.url));
}

export function isInstalled(command) {
  return spawnSync("sh", ["-c", 'command -v "$0"', command]).status === 0;
}

/** Commands, as arrays of words. There is no `stock` if it is not installed, or has no display to use. */
export function shells(isWindowed) {
  const isHeadless = isWindowed && !process.env.DISPLAY;
  const [ours, stock] = isWindowed ? ["tswish", "wish8.6"] : ["tstclsh", "tclsh8.6"];
  return {
    ours: [process.execPath, pathOf(`../../bin/${ours}.js`), ...(isHeadless ? ["--headless"] : [])],
    stock: !isHeadless && isInstalled(stock) ? [stock] : undefined,
  };
}

/** What a command prints, and the milliseconds until it begins to. */
export async function run([command, ...args]) {
  const start = performance.now();
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  const child = spawn(command, args, { env, stdio: ["ignore", "pipe", "inherit"], timeout: TIME_LIMIT });
  let [output, delay] = ["", undefined];
  child.stdout.on("data", (text) => {
    delay ??= performance.now() - start;
    output += text;
  });
  const [status, signal] = await once(child, "close");
  if (status !== 0) throw new Error(`${[command, ...args].join(" ")} ended with ${signal ?? `status ${status}`}`);
  return { output: output.trim(), delay };
}

/** Of all of a process's threads. Only Linux tells. */
function processorMilliseconds(pid) {
  const threads = `/proc/${pid}/task`;
  if (!existsSync(threads)) return Number.NaN;
  const nanoseconds = (thread) => Number.parseInt(readFileSync(`${threads}/${thread}/schedstat`, "utf8"), 10);
  return readdirSync(threads).reduce((sum, thread) => sum + nanoseconds(thread) / 1e6, 0);
}

/** The milliseconds of processor time that a command uses in each second, once it has printed something and settled. */
export async function idleUse([command, ...args]) {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "inherit"], timeout: TIME_LIMIT });
  const closed = once(child, "close");
  await Promise.race([once(child.stdout, "data"), closed]);
  await sleep(1000 * SETTLING_SECONDS);
  const before = processorMilliseconds(child.pid);
  await sleep(1000 * IDLE_SECONDS);
  const used = processorMilliseconds(child.pid) - before;
  child.kill("SIGKILL");
  await closed;
  return used / IDLE_SECONDS;
}

export async function listWorkloads(shell, file) {
  return (await run([...shell, pathOf("harness.tcl"), file])).output.split(" ");
}

/** Gives only `missing` if the workload needs a package that the shell lacks. */
export async function runWorkload(shell, file, name, scale) {
  const { output } = await run([...shell, pathOf("harness.tcl"), file, name, String(scale)]);
  const [first, second, ...result] = output.split(" ");
  if (first === "missing") return { missing: second };
  return { milliseconds: first / 1000, megabytes: second / 1024, result: result.join(" ") };
}
