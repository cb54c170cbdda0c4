// Runs a program that may go wrong in any way, under caps on its memory and its time.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { shellPath } from "./shell.js";

/** Beyond its heap, a process needs room for code, stacks, pixels and bytes. */
const OTHER_MEGABYTES = 1500;
/** The cap is on processor time, which a busy machine does not use up. This one is for a program that sleeps. */
const WAITING_FACTOR = 10;

export const TCLSH = [process.execPath, shellPath("tstclsh")];
export const WISH = [process.execPath, shellPath("tswish"), "--headless"];

/** Gives the output, and the status or else the signal that ended the program. */
export async function runCapped(command, { input = "", heapMegabytes = 500, seconds = 30, env = process.env } = {}) {
  const caps = `ulimit -c 0; ulimit -t ${seconds}; ulimit -d ${1024 * (heapMegabytes + OTHER_MEGABYTES)}`;
  const child = spawn("sh", ["-c", `${caps}; exec "$@"`, "sh", ...command], {
    cwd: tmpdir(),
    env: { ...env, LC_ALL: "C.UTF-8", NODE_OPTIONS: `--max-old-space-size=${heapMegabytes}` },
    timeout: 1000 * WAITING_FACTOR * seconds,
    killSignal: "SIGKILL",
  });
  // A program that dies has not read all of its input, and its status tells that.
  child.stdin.on("error", () => {}).end(input);
  const texts = [child.stdout, child.stderr].map(async (stream) =>
    (await stream.setEncoding("utf8").toArray()).join(""),
  );
  const [[status, signal], stdout, stderr] = await Promise.all([once(child, "close"), ...texts]);
  return { status: status ?? signal, stdout, stderr };
}
