/** What `tstclsh` and `tswish` are: an interpreter that owns the process, and runs a script or a prompt in it. */

import { resolve } from "node:path";
import { ChannelTable, type StandardName } from "../../interp/channels/table.ts";
import { exit, finishOutput } from "../../interp/commands/process.ts";
import { asCompletion, TclError } from "../../interp/errors.ts";
import { atTopLevel } from "../../interp/eval/completion.ts";
import { readFile } from "../../interp/files/access.ts";
import { evaluateScriptFile } from "../../interp/files/script.ts";
import { initialize } from "../../interp/initialize.ts";
import { Interp } from "../../interp/interp.ts";
import { listOf } from "../../interp/values/list.ts";
import { parseBoolean } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { tixPackage } from "../../tix/package.ts";
import { PACKAGE } from "../testing/protocol.ts";
import type { CommandLine, ShellName } from "./arguments.ts";
import { type Occupant, ShellHost } from "./host.ts";
import { Tuning } from "./tuning.ts";
import { type PartLoader, Windows } from "./windows.ts";

/** Something with a life of its own in the shell: Tk's windows, or the prompt. */
export interface Feature {
  noteBusy?(): void;
  wrapUp?(cause: number | string): void;
}

export class Shell implements Occupant {
  readonly name: ShellName;
  readonly commandLine: CommandLine;
  readonly host: ShellHost;
  readonly tuning: Tuning;
  readonly interp: Interp;
  readonly features: Feature[] = [];
  /** Absolute, as the script may change directory. */
  readonly screenshotPath: string | undefined;
  /** Set once Tk is loaded. The shell then lives as long as it says. */
  hasWindows: (() => boolean) | undefined;

  constructor(root: string, name: ShellName, commandLine: CommandLine, load: PartLoader) {
    this.name = name;
    this.commandLine = commandLine;
    this.host = new ShellHost(root, name, this);
    this.tuning = new Tuning(this.host);
    const windows = new Windows(this, load);
    this.host.packages.push(
      windows,
      tixPackage(() => this.tuning.pauseFor(() => load("tix"))),
      { ...PACKAGE, install: (interp) => load("tk").installTesting(interp) },
    );
    this.features.push(windows);
    this.screenshotPath = commandLine.screenshot === undefined ? undefined : resolve(commandLine.screenshot);
    this.interp = new Interp(this.host);
    const { script, args } = commandLine;
    const { globals } = this.interp;
    globals.set("argv0", script ?? this.host.platform.executable);
    globals.set("argv", listOf(args));
    globals.set("argc", args.length);
    globals.set("tcl_interactive", Number(script === undefined && this.host.standardStreams.stdin.isTerminal));
    globals.set("tcl_rcFileName", `~/.${commandLine.tix ? "tixwish" : name === "tswish" ? "wish" : "tclsh"}rc`);
    initialize(this.interp);
  }

  /** Scripts may change this, to get prompts and results on a pipe or to be rid of them. */
  get isInteractive(): boolean {
    return parseBoolean(this.interp.globals.find("tcl_interactive") ?? 0) === true;
  }

  /** `tswish` ends with its main window, even if more commands are to be had. */
  get isOver(): boolean {
    return this.name === "tswish" && this.hasWindows?.() === false;
  }

  /** Runs something as the top level, where a stray `break` is an error. Gives the error rather than throwing it. */
  attempt(action: () => Value): Value | TclError {
    try {
      try {
        return action();
      } catch (thrown) {
        return atTopLevel(this.interp, thrown);
      }
    } catch (thrown) {
      return asCompletion(thrown) as TclError;
    }
  }

  /** Writes to a standard channel, unless the script has closed it or its reader has gone. */
  print(name: StandardName, text: string): void {
    try {
      const channel = this.interp.state(ChannelTable).standard(name);
      channel?.write(text);
      channel?.flush();
    } catch (thrown) {
      asCompletion(thrown);
    }
  }

  fail(message: string): never {
    this.print("stderr", `${message}\n`);
    return this.exit(1);
  }

  require(name: string): void {
    const outcome = this.attempt(() => this.interp.invokeGlobal(["package", "require", name]));
    if (!(outcome instanceof TclError)) return;
    const isInScript = outcome.errorInfo.includes('(file "');
    this.fail(`${this.name}: ${isInScript ? outcome.errorInfo : outcome.message}`);
  }

  runScript(path: string): void {
    const { interp } = this;
    let bytes: Uint8Array | undefined;
    const outcome = this.attempt(() => {
      bytes = readFile(interp, path, `couldn't read file "${path}"`);
      return interp.finish(evaluateScriptFile(interp, path, bytes, this.commandLine.encoding));
    });
    if (!(outcome instanceof TclError)) return;
    if (!bytes) this.fail(`${outcome.message} (check the script's path, or see "${this.name} --help")`);
    this.fail(this.name === "tswish" ? `Error in startup script: ${outcome.errorInfo}` : outcome.errorInfo);
  }

  /** Runs the user's start-up file, if there is one. */
  runStartUpFile(): void {
    const { interp } = this;
    const outcome = this.attempt(() => {
      const path = interp.globals.find("tcl_rcFileName") ?? "";
      return interp.invokeGlobal(["file", "isfile", path]) === 1 ? interp.invokeGlobal(["source", path]) : "";
    });
    if (outcome instanceof TclError) this.print("stderr", `${outcome.message}\n`);
  }

  /** Runs a command that was typed or piped in, and shows its error, or its result if anybody is watching. */
  runCommand(script: string): void {
    const { interp } = this;
    const outcome = this.attempt(() => {
      if (this.isInteractive) this.attempt(() => interp.invokeGlobal(["::history", "add", script]));
      return interp.evalGlobal(script);
    });
    if (outcome instanceof TclError) this.print("stderr", `${outcome.message}\n`);
    else if (this.isInteractive && str(outcome) !== "") this.print("stdout", `${str(outcome)}\n`);
  }

  /** Handles events until a condition holds, or the last window has gone. */
  runEvents(isDone: () => boolean = () => false): void {
    const mayStop = (): boolean => isDone() || !this.hasWindows?.();
    while (!mayStop()) {
      try {
        this.interp.loop.waitUntil(mayStop);
      } catch (thrown) {
        this.interp.backgroundError(thrown);
      }
    }
  }

  /** Goes through the `exit` command, which scripts redefine to tidy up. */
  exit(status: number): never {
    this.attempt(() => this.interp.invokeGlobal(["exit", status]));
    return exit(this.interp, status);
  }

  hasUnsentOutput(): boolean {
    return this.interp.state(ChannelTable).hasUnsentOutput();
  }

  finishOutput(): void {
    finishOutput(this.interp);
  }

  noteBusy(): void {
    for (const feature of this.features) feature.noteBusy?.();
  }

  wrapUp(cause: number | string): void {
    for (const feature of this.features.splice(0)) feature.wrapUp?.(cause);
    if (typeof cause === "number") return;
    finishOutput(this.interp);
    this.print("stderr", `${this.name}: stopped by ${cause}\n`);
  }
}
