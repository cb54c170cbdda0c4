/** Reading commands from a standard input that is not a terminal. As in stock, an error does not stop it. */
import type { Channel } from "../../interp/channels/channel.ts";
import { ChannelTable } from "../../interp/channels/table.ts";
import { TclError } from "../../interp/errors.ts";
import { isComplete } from "../../interp/syntax/parser.ts";
import type { Shell } from "./shell.ts";

/** Prints the prompt, by running `tcl_prompt1` or `tcl_prompt2` if the user has set it. */
export function printPrompt(shell: Shell, isContinued: boolean, continuation = ""): void {
  const script = shell.interp.globals.find(isContinued ? "tcl_prompt2" : "tcl_prompt1");
  const outcome = script === undefined ? undefined : shell.attempt(() => shell.interp.evalGlobal(script));
  if (outcome instanceof TclError) shell.print("stderr", `${outcome.message}\n`);
  const isPrinted = outcome !== undefined && !(outcome instanceof TclError);
  shell.print("stdout", isPrinted ? "" : isContinued ? continuation : "% ");
}

/** Keeps windows alive until there is input. */
function awaitInput(shell: Shell, stdin: Channel): void {
  let isReady = false;
  const cancel = stdin.addHandler("read", () => {
    isReady = true;
  });
  shell.runEvents(() => isReady || stdin.isClosed);
  cancel();
}

function nextLine(shell: Shell): string | undefined {
  const stdin = shell.interp.state(ChannelTable).standard("stdin");
  if (stdin && shell.hasWindows && shell.screenshotPath === undefined) awaitInput(shell, stdin);
  if (!stdin?.canRead || stdin.isClosed || shell.isOver) return undefined;
  const { blocking } = stdin;
  let line: string | undefined;
  shell.attempt(() => {
    stdin.blocking = true;
    line = stdin.readLine();
    return "";
  });
  stdin.blocking = blocking;
  return line;
}

export function runPipedCommands(shell: Shell): void {
  let script = "";
  for (let isFirst = true; ; isFirst = false) {
    if (shell.isInteractive) printPrompt(shell, script !== "");
    const line = nextLine(shell);
    if (line === undefined) return;
    script += `${isFirst ? line.replace(/^\ufeff/, "") : line}\n`;
    // Only these can end what an earlier line left open, and not checking otherwise keeps long procedures cheap.
    const mayEnd = script.length <= line.length + 1 || /["}\])]/.test(line) || script.endsWith(`\\\n${line}\n`);
    if (!mayEnd || !isComplete(script)) continue;
    shell.runCommand(script.slice(0, -1));
    script = "";
  }
}
