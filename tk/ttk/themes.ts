/** An application's themes: `app.state(Themes)`. A built-in theme is read from library/tk/ttk/themes on first need. */
import { attempt, TclError } from "../../interp/errors.ts";
import type { App } from "../app.ts";
import { TkEvent } from "../events/event.ts";
import { IdleTask } from "../idle.ts";
import type { Window } from "../window.ts";
import { BUILT_IN_ELEMENTS } from "./elements/index.ts";
import { Resolver } from "./resolver.ts";
import { Theme } from "./theme.ts";

export class Themes {
  /** Counts the changes that can alter how something looks. */
  epoch = 0;
  readonly resolver: Resolver;
  /** Undefined for a built-in theme that has not been read. */
  private readonly byName = new Map<string, Theme | undefined>();
  private inUse: Theme | undefined;
  private isReading = false;
  private readonly announcement: IdleTask;

  constructor(private readonly app: App) {
    this.resolver = new Resolver(app);
    this.announcement = new IdleTask(app, () => this.announce());
    for (const name of Object.keys(BUILT_IN_ELEMENTS)) this.byName.set(name, undefined);
  }

  get names(): string[] {
    return [...this.byName.keys()];
  }

  get current(): Theme {
    this.inUse ??= this.get("default");
    return this.inUse;
  }

  get(name: string): Theme {
    if (!this.byName.has(name)) throw new TclError(`theme "${name}" doesn't exist`, ["TTK", "LOOKUP", "THEME", name]);
    return this.byName.get(name) ?? this.read(name);
  }

  create(name: string, parent = this.get("default")): Theme {
    if (this.byName.has(name)) throw new TclError(`Theme ${name} already exists`, "TTK THEME EXISTS");
    const theme = new Theme(name, parent);
    this.byName.set(name, theme);
    return theme;
  }

  use(name: string): void {
    this.inUse = this.get(name);
    this.changed();
  }

  /** Runs an action with another theme as the current one, for `ttk::style` to work on. */
  within<Result>(theme: Theme, action: () => Result): Result {
    const previous = this.inUse;
    this.inUse = theme;
    try {
      return action();
    } finally {
      this.inUse = previous;
    }
  }

  /** Has every window sent <<ThemeChanged>> at idle time, on which themed widgets take up the change. */
  changed(): void {
    if (this.isReading) return;
    this.epoch++;
    this.resolver.forget();
    this.announcement.schedule();
  }

  /** Applies the `tkTheme` resource. Like stock's, a new application announces its theme. */
  start(): void {
    const { interp, optionDatabase, root } = this.app;
    const wanted = optionDatabase.get(root, "tkTheme", "TkTheme");
    if (wanted) attempt(() => interp.invokeGlobal(["::ttk::setTheme", wanted]));
    this.announcement.schedule();
  }

  private read(name: string): Theme {
    const theme = new Theme(name, name === "default" ? undefined : this.get("default"), BUILT_IN_ELEMENTS[name]);
    this.byName.set(name, theme);
    this.isReading = true;
    try {
      this.within(theme, () => this.app.library.load(`tk/ttk/themes/${name}.tcl`));
    } finally {
      this.isReading = false;
    }
    return theme;
  }

  private announce(): void {
    const { app } = this;
    if (this.epoch === 0 && !app.bindings.isBoundAnywhere("ThemeChanged")) return;
    const windows: Window[] = [app.root];
    for (const window of windows) {
      if (window.id !== 0) app.dispatch(new TkEvent("Virtual", window).with({ name: "ThemeChanged" }));
      for (const child of window.children) windows.push(child);
    }
    // A binding that changes a style would otherwise be told of its own change for ever.
    this.announcement.cancel();
  }
}
