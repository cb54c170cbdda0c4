/** What `tswish` is in a worker: an interpreter with Tk that runs one script, and lives as long as its main window. */
import bidiFactory from "bidi-js";
import { exit } from "../../../interp/commands/process.ts";
import { asCompletion, Exit, type TclError } from "../../../interp/errors.ts";
import { atTopLevel } from "../../../interp/eval/completion.ts";
import { sourceFile } from "../../../interp/files/script.ts";
import type { HostPackage } from "../../../interp/host.ts";
import { initialize } from "../../../interp/initialize.ts";
import { Interp } from "../../../interp/interp.ts";
import { listOf } from "../../../interp/values/list.ts";
import { textOf } from "../../../interp/values/value.ts";
import { installTix } from "../../../tix/install.ts";
import { tixPackage } from "../../../tix/package.ts";
import type { Display } from "../../../tk/display.ts";
import type { BidiAlgorithm } from "../../../tk/fonts/typesetter.ts";
import { appOf, installTk } from "../../../tk/install.ts";
import { Rasterizer } from "../../display/fonts/rasterizer.ts";
import { FileTypesetter } from "../../display/fonts/typesetter.ts";
import { WebDisplay } from "../../display/web/display.ts";
import type { Start } from "../messages.ts";
import { BrowserHost } from "../platform/host.ts";
import { APP } from "../site.ts";
import { createCodecs } from "./codecs.ts";
import { BrowserFonts } from "./fonts.ts";
import { unpack } from "./packs.ts";
import type { Page } from "./page.ts";
import { installPageCommand } from "./page-command.ts";
import { Transfers } from "./transfers.ts";

/** The relay cannot keep mail for ever, so even a program that only computes collects it this often. */
const COLLECTING_MILLISECONDS = 5000;

export class Wish extends BrowserHost {
  readonly packages: HostPackage[] = [
    { name: "Tk", version: "8.6.13", install: (interp) => void installTk(interp, () => this.openDisplay()) },
    tixPackage(() => ({ installTix })),
  ];
  private readonly interp: Interp;
  private readonly transfers: Transfers;
  private collectingTime = 0;
  /** Why the script could not start. */
  private failure: string | undefined;

  constructor(
    private readonly page: Page,
    private readonly start: Start,
  ) {
    super(page, (text, channel) => page.post({ type: "output", text, channel }));
    unpack(this.files, start);
    this.files.changeDirectory(APP);
    this.interp = new Interp(this);
    this.transfers = new Transfers(page, this.files, this.interp.loop);
  }

  /** Ends by throwing an `Exit`. */
  run(): never {
    const { interp } = this;
    this.page.awaitHello();
    try {
      this.runScript();
    } catch (thrown) {
      this.failure = `Error in startup script: ${(asCompletion(thrown) as TclError).errorInfo}`;
      this.page.post({ type: "output", text: `${this.failure}\n`, channel: "stderr" });
      exit(interp, 1);
    }
    const isOver = (): boolean => appOf(interp)?.isFinished !== false;
    while (!isOver()) this.guard(() => interp.loop.waitUntil(isOver));
    this.guard(() => interp.invokeGlobal(["exit", 0]));
    exit(interp, 0);
  }

  exit(status: number): void {
    this.transfers.flush();
    this.page.post({ type: "exit", status, reason: this.failure });
  }

  override takeInterrupt(): boolean {
    if (this.clock.monotonic() < this.collectingTime) return false;
    this.collectingTime = this.clock.monotonic() + COLLECTING_MILLISECONDS;
    this.page.receive();
    return false;
  }

  private runScript(): void {
    const { interp } = this;
    const { script, args } = this.start;
    const variables = { argv0: textOf(script), argv: listOf(args.map(textOf)), argc: args.length, tcl_interactive: 0 };
    for (const [name, value] of Object.entries(variables)) interp.globals.set(name, value);
    initialize(interp);
    interp.invokeGlobal(["fconfigure", "stdout", "-buffering", "line"]);
    installPageCommand(interp, this.page, this.transfers);
    interp.invokeGlobal(["package", "require", "Tk"]);
    try {
      interp.finish(sourceFile(interp, textOf(script)));
    } catch (thrown) {
      atTopLevel(interp, thrown);
    }
  }

  private guard(action: () => void): void {
    try {
      action();
    } catch (thrown) {
      if (thrown instanceof Exit) throw thrown;
      this.interp.backgroundError(thrown);
    }
  }

  private openDisplay(): Display {
    const { page } = this;
    const fonts = new BrowserFonts(this.files);
    // The package's declarations are written for CommonJS.
    const loadBidi = bidiFactory as unknown as () => BidiAlgorithm;
    const parts = {
      typesetter: new FileTypesetter(fonts, new Rasterizer(fonts), loadBidi),
      codecs: createCodecs(page),
    };
    return new WebDisplay({ host: this, loop: this.interp.loop, link: page, fillsPage: this.start.fill, ...parts });
  }
}
