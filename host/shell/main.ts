import { readFileSync, writeSync } from "node:fs";
import { asCompletion, TclError } from "../../interp/errors.ts";
import { type CommandLine, parseCommandLine, type ShellName, usage } from "./arguments.ts";
import { runPipedCommands } from "./piped.ts";
import { Repl } from "./repl.ts";
import { Shell } from "./shell.ts";
import type { PartLoader } from "./windows.ts";

function run(root: string, name: ShellName, commandLine: CommandLine, load: PartLoader): void {
  const shell = new Shell(root, name, commandLine, load);
  if (name === "tswish") shell.require(commandLine.tix ? "Tix" : "Tk");
  if (commandLine.controlled) new (load("tk").Control)(shell.interp, shell.host).start();
  if (commandLine.script !== undefined) {
    shell.runScript(commandLine.script);
  } else if (!commandLine.controlled) {
    shell.runStartUpFile();
    if (shell.host.standardStreams.stdin.isTerminal && shell.screenshotPath === undefined) {
      new Repl(shell).start();
      return;
    }
    if (!shell.host.standardStreams.stdin.isTerminal) runPipedCommands(shell);
  }
  shell.runEvents();
  shell.exit(0);
}

function version(root: string, name: ShellName): string {
  const { version } = JSON.parse(readFileSync(`${root}/package.json`, "utf8"));
  return `${name} ${version} (${name === "tswish" ? "Tcl/Tk" : "Tcl"} 8.6.13)\n`;
}

/** Runs a shell. `root` is the package's folder. */
export function main(root: string, name: ShellName, load: PartLoader): void {
  let commandLine: CommandLine | undefined;
  try {
    commandLine = parseCommandLine(name, process.argv.slice(2));
    if (commandLine.action === "run") run(root, name, commandLine, load);
    else writeSync(1, commandLine.action === "help" ? usage(name) : version(root, name));
  } catch (thrown) {
    const error = asCompletion(thrown);
    const message = error instanceof TclError ? error.errorInfo : "start-up failed";
    writeSync(2, `${name}: ${message}${commandLine ? "" : ` (see "${name} --help")`}\n`);
    process.exit(1);
  }
}
