/** The test's side of protocol.ts. */
import { type ChildProcess, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { listOf } from "../../../interp/values/list.ts";
import { str } from "../../../interp/values/value.ts";
import { TclError } from "../../embedding/error.ts";
import { packageFolder } from "../../embedding/platform.ts";
import { importValue, type TclInput, TclValue } from "../../embedding/value.ts";
import { REPLIES, REQUESTS, type Reply, type Request } from "../protocol.ts";

/** How long a program has to end when it is told to, and its children have to let go of its output after that. */
const GRACE_MILLISECONDS = 2000;

export function commandOf(...words: TclInput[]): string {
  return str(listOf(words.map((word) => importValue(word))));
}

export class Connection {
  readonly output = { stdout: "", stderr: "" };
  /** The exit status, or the name of a signal. */
  readonly exited: Promise<number | string>;
  private readonly child: ChildProcess;
  private readonly requests: Writable;
  private readonly waiting = new Map<number, (reply: Reply | undefined) => void>();
  private serial = 0;
  private hasExited = false;

  constructor(args: readonly string[], options: { cwd?: string; env: NodeJS.ProcessEnv }, setup: string) {
    const words = [`${packageFolder()}bin/tswish.js`, "--controlled", ...args];
    this.child = spawn(process.execPath, words, { ...options, stdio: ["ignore", "pipe", "pipe", "pipe", "pipe"] });
    // That the program has gone is learnt from its exit.
    this.requests = (this.child.stdio[REQUESTS] as Writable).on("error", () => {});
    for (const name of ["stdout", "stderr"] as const) {
      this.child[name]?.setEncoding("utf8").on("data", (text) => {
        this.output[name] += text;
      });
    }
    createInterface(this.child.stdio[REPLIES] as Readable).on("line", (line) => {
      const reply: Reply = JSON.parse(line);
      // What the program printed before it replied is in another pipe, which is read in the same turn.
      setImmediate(this.waiting.get(reply.id) as (reply: Reply) => void, reply);
      this.waiting.delete(reply.id);
    });
    this.exited = this.awaitExit();
    this.send({ id: 0, script: setup });
  }

  async evaluate(script: string): Promise<TclValue> {
    const id = ++this.serial;
    const reply = await new Promise<Reply | undefined>((resolve) => {
      if (this.hasExited) return resolve(undefined);
      this.waiting.set(id, resolve);
      this.send({ id, script });
    });
    if (reply === undefined) {
      const status = await this.exited;
      const message = `the program has exited with status ${status}\n${this.output.stderr}`.trimEnd();
      throw new TclError(message, { errorCode: ["EXIT", `${status}`] });
    }
    if ("failure" in reply) throw new TclError(reply.failure.message, reply.failure);
    if (reply.endsProgram) await this.exited;
    return TclValue.wrap(reply.result);
  }

  /** Runs a subcommand of `testing`. Options that are undefined are left out. */
  ask(words: readonly TclInput[], options: object = {}): Promise<TclValue> {
    return this.evaluate(commandOf("::testing", ...words, ...optionWords(options)));
  }

  async close(): Promise<void> {
    this.requests.end();
    const deadline = setTimeout(() => this.child.kill("SIGKILL"), GRACE_MILLISECONDS);
    await this.exited;
    clearTimeout(deadline);
  }

  private send(request: Request): void {
    this.requests.write(`${JSON.stringify(request)}\n`);
  }

  private async awaitExit(): Promise<number | string> {
    const { child } = this;
    child.on("error", ({ message }) => {
      this.output.stderr += message;
    });
    child.on("exit", () => {
      setTimeout(() => child.stdio.map((stream) => stream?.destroy()), GRACE_MILLISECONDS).unref();
    });
    const status = await new Promise<number | string>((resolve) => {
      child.on("close", (code, signal) => resolve(code ?? (signal as string)));
    });
    this.hasExited = true;
    for (const resolve of this.waiting.values()) resolve(undefined);
    return status;
  }
}

export function optionWords(options: object): TclInput[] {
  return Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : [`-${name}`, value]));
}
