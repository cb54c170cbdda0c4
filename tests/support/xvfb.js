// A private X server for a suite of tests, with programs to run on it.
import { execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect } from "chai";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const PATIENCE = 20_000;

/** Asks again until the answer is the expected one: other programs act in their own time. */
export async function eventually(ask, expected) {
  const end = Date.now() + PATIENCE;
  let answer = await ask();
  for (; answer !== expected && Date.now() < end; answer = await ask()) await pause(25);
  expect(answer).to.equal(expected);
}

export class XServer {
  children = [];

  async start() {
    const args = ["-displayfd", "3", "-screen", "0", "1280x1024x24", "-dpi", "96", "-nolisten", "tcp", "-noreset"];
    this.process = spawn("Xvfb", args, { stdio: ["ignore", "ignore", "ignore", "pipe"] });
    const [number] = await once(createInterface(this.process.stdio[3]), "line");
    this.env = { ...process.env, DISPLAY: `:${number}`, LC_ALL: "C.UTF-8" };
  }

  /** Starts a program that lasts until the end of the test. */
  spawn(command, ...args) {
    const child = spawn(command, args, { env: this.env });
    this.children.push(child);
    return child;
  }

  /** Runs a program to its end, and gives its output. */
  async run(command, ...args) {
    const { stdout } = await promisify(execFile)(command, args.map(String), { env: this.env, maxBuffer: 2 ** 26 });
    return stdout;
  }

  /** Starts tswish, on a script if one is given. `ask` evaluates a line in it, and `output` is what it has printed. */
  wish(...script) {
    const child = this.spawn(process.execPath, path("../../bin/tswish.js"), path("remote.tcl"), ...script);
    const replies = createInterface(child.stderr)[Symbol.asyncIterator]();
    const app = {
      child,
      output: "",
      async ask(line) {
        child.stdin.write(`${line}\n`);
        return (await replies.next()).value;
      },
    };
    child.stdout.setEncoding("utf8").on("data", (text) => {
      app.output += text;
    });
    return app;
  }

  /** Moves the pointer to the middle of a widget, and clicks. */
  async click(app, widget, button = 1) {
    const middle = (corner, side) => `[expr {[winfo ${corner} ${widget}] + [winfo ${side} ${widget}] / 2}]`;
    const point = await app.ask(`list ${middle("rootx", "width")} ${middle("rooty", "height")}`);
    await this.run("xdotool", "mousemove", ...point.split(" "), "click", button);
  }

  stopChildren() {
    return Promise.all(this.children.splice(0).map((child) => stop(child, "SIGKILL")));
  }

  stop() {
    return stop(this.process, "SIGTERM");
  }
}

async function stop(child, signal) {
  if (child.exitCode === null && child.signalCode === null && child.kill(signal)) await once(child, "exit");
}

/** Like `describe`. Without Xvfb or one of `programs`, the suite says that it was skipped, or fails under CI. */
export function describeOnX(title, programs, define) {
  const isInstalled = (program) => spawnSync("sh", ["-c", 'command -v "$0"', program]).status === 0;
  const missing = ["Xvfb", ...programs].filter((program) => !isInstalled(program)).join(", ");
  describe(title, () => {
    const server = new XServer();
    before(function () {
      if (missing === "") return server.start();
      if (process.env.CI === "true") throw new Error(`not installed: ${missing}`);
      console.log(`\n  Skipped "${title}", which needs ${missing}.`);
      return this.skip();
    });
    afterEach(() => server.stopChildren());
    after(() => server.process && server.stop());
    define(server);
  });
}
