/**
 * The prompt on a terminal.
 *
 * While it waits for a line, Node's event loop runs, and Tcl's rides on that, so timers and windows stay alive. The
 * terminal is raw then. It is cooked while Tcl runs, so that Ctrl-C is a signal and programs find it as usual.
 */
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import type * as Readline from "node:readline";
import { ChannelTable } from "../../interp/channels/table.ts";
import { decodeAll, joinBytes, NO_BYTES } from "../../interp/encodings/encoding.ts";
import { asCompletion, TclError } from "../../interp/errors.ts";
import { isComplete } from "../../interp/syntax/parser.ts";
import { unlessFailing } from "../../interp/system/posix.ts";
import { Completer } from "./completion.ts";
import { printPrompt } from "./piped.ts";
import type { Feature, Shell } from "./shell.ts";

const HISTORY_LENGTH = 1000;
const ERASE_LINE = "\r\x1b[K";
const LINE_FEED = 10;
const CONTINUATION_PROMPT = "> ";
/** How long an event handler runs before the terminal is cooked for it. */
const HANDLER_PATIENCE_MILLISECONDS = 100;

/** Lines of the history file, oldest first. The file is cut when it has grown to twice their number. */
function loadHistory(path: string): string[] {
  const lines = (unlessFailing(() => readFileSync(path, "utf8")) ?? "").split("\n").filter((line) => line !== "");
  const recent = lines.slice(-HISTORY_LENGTH);
  if (lines.length > 2 * HISTORY_LENGTH) unlessFailing(() => writeFileSync(path, `${recent.join("\n")}\n`));
  return recent;
}

export class Repl implements Feature {
  private readonly shell: Shell;
  private readonly historyPath: string;
  private readonly editor: Readline.Interface;
  /** The lines so far of a command that is not complete. */
  private script = "";
  /** When the event handler that is running now was first found busy. */
  private busySince: number | undefined;
  /** Whether the cursor is in the line that is being edited. */
  private isPromptShown = false;
  private redrawing: NodeJS.Immediate | undefined;

  constructor(shell: Shell) {
    this.shell = shell;
    this.historyPath = `${homedir()}/.${shell.name}_history`;
    const completer = new Completer(shell.interp);
    const readline: typeof Readline = shell.host.require("node:readline");
    shell.host.surviveInterrupts();
    this.editor = readline.createInterface({
      input: process.stdin,
      output: process.stdout,
      history: loadHistory(this.historyPath).reverse(),
      historySize: HISTORY_LENGTH,
      completer: (line: string) => (/^\s*$/.test(line) ? [[], line] : completer.complete(this.script + line)),
    });
  }

  start(): void {
    const { shell, editor } = this;
    shell.features.push(this);
    editor.on("line", (line) => this.accept(line));
    editor.on("SIGINT", () => this.discard());
    editor.on("close", () => {
      this.isPromptShown = false;
      shell.print("stdout", "\n");
      shell.exit(0);
    });
    process.stdin.on("error", () => shell.exit(1));
    const { stdout, stderr } = shell.host.standardStreams;
    for (const stream of [stdout, stderr]) if (stream.isTerminal) stream.observer = (bytes) => this.makeRoomFor(bytes);
    shell.interp.loop.runInBackground((turn) => {
      try {
        return turn();
      } catch (thrown) {
        this.recover(thrown);
        return true;
      }
    });
    shell.interp.loop.addSource({ poll: () => this.exitIfWindowsAreGone() });
    this.prompt();
  }

  noteBusy(): void {
    if (!process.stdin.isRaw) return;
    const now = this.shell.host.clock.monotonic();
    if (this.busySince === undefined) {
      this.busySince = now;
      setImmediate(() => {
        this.busySince = undefined;
        this.setRaw(true);
      });
    } else if (now - this.busySince > HANDLER_PATIENCE_MILLISECONDS) {
      this.setRaw(false);
    }
  }

  wrapUp(): void {
    this.setRaw(false);
  }

  private setRaw(isRaw: boolean): void {
    if (this.editor.terminal) process.stdin.setRawMode(isRaw);
  }

  /** What an event handler prints goes above the line that is being edited. */
  private makeRoomFor(bytes: Uint8Array): void {
    if (this.isPromptShown) process.stdout.write(ERASE_LINE);
    this.isPromptShown = false;
    clearImmediate(this.redrawing);
    if (bytes.at(-1) === LINE_FEED) this.redrawing = setImmediate(() => this.show());
  }

  private show(): void {
    clearImmediate(this.redrawing);
    this.editor.prompt(true);
    this.isPromptShown = this.editor.terminal;
  }

  private accept(line: string): void {
    this.isPromptShown = false;
    if (line.trim() !== "") unlessFailing(() => appendFileSync(this.historyPath, `${line}\n`, { mode: 0o600 }));
    this.script += `${line}\n`;
    if (isComplete(this.script)) {
      const script = this.script.slice(0, -1);
      this.script = "";
      this.setRaw(false);
      if (script.trim() !== "") this.shell.runCommand(script);
      this.setRaw(true);
    }
    if (this.shell.isOver) this.shell.exit(0);
    this.prompt();
  }

  /** Ctrl-C at the prompt drops what has been typed. */
  private discard(): void {
    this.script = "";
    this.editor.write(null, { name: "end" });
    this.isPromptShown = false;
    this.shell.print("stdout", "^C\n");
    this.editor.write(null, { ctrl: true, name: "u" });
    this.prompt();
  }

  private recover(thrown: unknown): void {
    const completion = asCompletion(thrown);
    this.shell.print("stderr", `${completion instanceof TclError ? completion.message : ""}\n`);
  }

  private exitIfWindowsAreGone(): void {
    if (this.shell.isOver) this.editor.close();
  }

  private prompt(): void {
    this.editor.setPrompt(this.shell.isInteractive ? this.promptText() : "");
    this.show();
  }

  /** The editor has to know the prompt, and a prompt script prints it, so its output is caught. */
  private promptText(): string {
    const stdout = this.shell.interp.state(ChannelTable).standard("stdout");
    if (!stdout) return "";
    const { device } = stdout;
    const chunks: Uint8Array[] = [];
    const write = (bytes: Uint8Array): number => chunks[chunks.push(bytes.slice()) - 1].length;
    stdout.device = { read: () => NO_BYTES, write, close: () => device.close() };
    printPrompt(this.shell, this.script !== "", CONTINUATION_PROMPT);
    stdout.device = device;
    return decodeAll(stdout.encoding, joinBytes(chunks));
  }
}
