// The shells that are compared, and one run of each.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

const TIME_LIMIT = 600_000;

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
