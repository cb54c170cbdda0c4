/** `tk busy`: an invisible window over a busy one takes its pointer events and shows another cursor. */
import { command, group, type Reply, wrongArgs } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { globMatch } from "../../interp/text/glob.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { STANDARD, withDefault } from "../options/standard.ts";
import { type OptionsOf, optionTable } from "../options/table.ts";
import type { Window } from "../window.ts";

const BUSY_OPTIONS = optionTable({ cursor: withDefault(STANDARD.cursor, "watch") });

class Shields {
  readonly byWindow = new Map<Window, Shield>();
}

class Shield {
  readonly window: Window;
  readonly options: OptionsOf<typeof BUSY_OPTIONS>;

  constructor(private readonly busy: Window) {
    const { app } = busy;
    const window = app.createWindow(busy.isToplevel ? `${busy.parent ? busy.path : ""}._Busy` : `${busy.path}_Busy`);
    this.window = window;
    window.className = "Busy";
    window.manage({ name: "busy", requestChanged: () => {}, lost: () => window.destroy() });
    this.options = BUSY_OPTIONS.fromDatabase(window);
    const release = busy.on(["Configure", "Map", "Unmap", "Destroy"], () => this.follow());
    app.state(Shields).byWindow.set(busy, this);
    window.on("Destroy", () => {
      release();
      app.state(Shields).byWindow.delete(busy);
    });
  }

  configure(args: readonly Value[]): void {
    BUSY_OPTIONS.configure(this.options, this.window, args);
    this.window.setCursor(this.options.cursor);
  }

  follow(): void {
    const { busy, window } = this;
    if (busy.isDestroyed) window.destroy();
    window.moveResize(busy.isToplevel ? 0 : busy.x, busy.isToplevel ? 0 : busy.y, busy.width, busy.height);
    window.restack("above");
    if (busy.isMapped) window.map();
    else window.unmap();
  }
}

function shieldOf(app: App, path: Value): Shield {
  const shield = app.state(Shields).byWindow.get(app.window(path));
  if (shield) return shield;
  throw new TclError(`can't find busy window "${str(path)}"`, ["TK", "LOOKUP", "BUSY", path]);
}

function hold(app: App, [path, ...args]: readonly Value[]): void {
  const busy = app.window(path);
  const shield = app.state(Shields).byWindow.get(busy) ?? new Shield(busy);
  shield.follow();
  shield.configure(args);
}

const SYNOPSIS = "options ?arg arg ...?";

const BUSY_SUBCOMMANDS = group<App>("busy", SYNOPSIS, [
  command("cget", "window option", (app, [path, name]) => BUSY_OPTIONS.get(shieldOf(app, path).options, name)),
  command("configure", "window ?option? ?value ...?", (app, [path, ...args]) => {
    const shield = shieldOf(app, path);
    return args.length <= 1 ? BUSY_OPTIONS.describe(shield.options, args[0]) : shield.configure(args);
  }),
  command("current", { text: "?pattern?", min: 0 }, (app, [pattern = "*"]) =>
    [...app.state(Shields).byWindow.keys()].map(({ path }) => path).filter((path) => globMatch(str(pattern), path)),
  ),
  command("forget", "window", (app, [path]) => shieldOf(app, path).window.destroy()),
  command("hold", "window ?option value ...?", hold),
  command("status", "window", (app, [path]) => app.state(Shields).byWindow.has(app.findWindow(path) as Window)),
]);

export const BUSY = {
  ...command<App>("::tk::busy", SYNOPSIS, (app, args, name): Reply => {
    if (!str(args[0]).startsWith(".")) return BUSY_SUBCOMMANDS.run(app, args, name);
    if (args.length % 2 === 0) throw wrongArgs(name, "window ?option value ...?");
    hold(app, args);
  }),
  subcommands: BUSY_SUBCOMMANDS.subcommands,
};
