/** Tk in a shell: the package that loads it, the display that it gets, and `--screenshot`. */
import { exit } from "../../interp/commands/process.ts";
import { TclError } from "../../interp/errors.ts";
import { writeFile } from "../../interp/files/access.ts";
import type { HostPackage } from "../../interp/host.ts";
import type { Interp } from "../../interp/interp.ts";
import { concat, listOf } from "../../interp/values/list.ts";
import type * as Tix from "../../tix/install.ts";
import type { Display } from "../../tk/display.ts";
import type { PageLink } from "../display/web/protocol.ts";
import type { Feature, Shell } from "./shell.ts";
import type * as Tk from "./tk.ts";

/** Reads one of the bundles that not every script needs. */
export interface PartLoader {
  (part: "tk"): typeof Tk;
  (part: "tix"): typeof Tix;
}

/** A program that never comes to rest has its screenshot taken after this long. */
const SCREENSHOT_DEADLINE_MILLISECONDS = 30_000;

export class Windows implements HostPackage, Feature {
  readonly name = "Tk";
  readonly version = "8.6.13";
  private readonly shell: Shell;
  private readonly load: PartLoader;
  private display: Display | undefined;

  constructor(shell: Shell, load: PartLoader) {
    this.shell = shell;
    this.load = load;
  }

  install(interp: Interp): void {
    const { shell } = this;
    const isMain = interp === shell.interp;
    const { tkOptions } = shell.commandLine;
    if (isMain) interp.globals.set("argv", concat([listOf(tkOptions), interp.globals.find("argv") ?? ""]));
    const app = this.load("tk").installTk(interp, (name) => this.openDisplay(name));
    if (isMain) shell.hasWindows = () => !app.isFinished;
  }

  wrapUp(cause: number | string): void {
    const { shell, display } = this;
    const path = shell.screenshotPath;
    if (path === undefined || cause !== 0) return;
    const outcome = shell.attempt(() => {
      if (!display) throw new TclError('the script made no window, for it has no "package require Tk"');
      writeFile(shell.interp, path, this.load("tk").screenshot(display));
      return "";
    });
    if (!(outcome instanceof TclError)) return;
    shell.print("stderr", `${shell.name}: no screenshot was saved: ${outcome.message}\n`);
    shell.host.exit(1);
  }

  private openDisplay(name: string | undefined): Display {
    const { host, interp, commandLine, screenshotPath } = this.shell;
    const headless = commandLine.headless || screenshotPath !== undefined;
    const isServed = !headless && (commandLine.web || !(name ?? process.env.DISPLAY));
    const web = isServed ? { link: this.serve(), fillsPage: commandLine.fill } : undefined;
    this.display = this.load("tk").openDisplay({
      host,
      loop: interp.loop,
      name,
      headless,
      web,
      scale: commandLine.scale,
      canvas: commandLine.canvas,
    });
    interp.loop.whenIdle(() => this.shell.tuning.start());
    if (screenshotPath !== undefined) {
      interp.loop.whenAtRest(() => exit(interp, 0));
      interp.loop.after(SCREENSHOT_DEADLINE_MILLISECONDS, () => exit(interp, 0));
    }
    return this.display;
  }

  private serve(): PageLink {
    const { shell } = this;
    const { host, commandLine } = shell;
    const link = new (this.load("tk").ServedLink)(host, commandLine.host ?? "127.0.0.1", commandLine.port ?? 0);
    const reason = commandLine.web ? "" : "there is no X display, so ";
    shell.print("stderr", `${shell.name}: ${reason}the windows are at ${link.url}\n`);
    if (!host.standardStreams.stderr.isTerminal) return link;
    link.onDeserted = () =>
      shell.print("stderr", `${shell.name}: the page was closed, and the program goes on at ${link.url}\n`);
    link.openBrowser();
    return link;
  }
}
