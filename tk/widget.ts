/**
 * A widget is a declaration (`widget({...})`) and a subclass of `Widget` that overrides the hooks it needs.
 * tk/widgets/frame.ts is a small example.
 *
 *     create, configure ─▶ configured ─▶ measure (if a GEOMETRY option was given) ─▶ damage
 *     a named font changes ────────────▶ measure ─▶ damage
 *     the window is moved or resized ──▶ layout
 *     idle, where damaged ─────────────▶ paint
 *
 * Only `paint` draws, and it changes no state and runs no script: do such work in a task from `idleTask`.
 */
import { command, type Definition, group, type Synopsis } from "../interp/definition.ts";
import type { Command } from "../interp/namespaces/command.ts";
import { str, type Value } from "../interp/values/value.ts";
import type { Description } from "./accessibility/description.ts";
import type { App } from "./app.ts";
import type { TkEvent } from "./events/event.ts";
import { IdleTask } from "./idle.ts";
import type { Cursor } from "./input/cursor.ts";
import { type Changes, GEOMETRY, type OptionTable } from "./options/table.ts";
import type { Rectangle } from "./paint/geometry.ts";
import type { Painter } from "./paint/painter.ts";
import type { Window } from "./window.ts";

export abstract class Widget<Options extends object = object> {
  readonly app: App;
  /** Whether the keyboard focus is on this window itself. */
  hasFocus = false;
  /** These three are set just after construction. */
  type!: WidgetType;
  table!: OptionTable<Options>;
  command: Command | undefined;
  private holdings: Map<unknown, () => void> | undefined;

  /** The options hold their defaults so far; `configured` follows with those that the script gave. */
  constructor(
    readonly window: Window,
    readonly options: Options,
  ) {
    this.app = window.app;
  }

  /** Whether `paint` covers every pixel, so that what lies beneath need not be painted. */
  get isOpaque(): boolean {
    return true;
  }

  /** Checks the options and derives state from them. If it throws, it is called again with the old values. */
  protected configured(_changes: Changes<Options>): void {}

  /** Works out the wanted size, and calls `window.request` and `window.setInset`. */
  protected measure(): void {}

  /** The window has been moved or resized, and is already damaged. */
  protected layout(): void {}

  /** `hasFocus` has been set. */
  protected focusChanged(): void {
    this.window.damage();
  }

  /** Draws at least `area`. The painter is clipped to it, and its origin is the window's corner. */
  abstract paint(painter: Painter, area: Rectangle): void;

  /** Frees what `hold` does not. It also runs when creation fails. */
  protected destroyed(): void {}

  configure(args: readonly Value[], isInitial = false): void {
    const { window } = this;
    const apply = (changes: Changes<Options>): void => {
      this.configured(changes);
      if (window.isDestroyed) return;
      if ("cursor" in this.options) window.setCursor(this.options.cursor as Cursor | undefined);
      if (changes.hasFlag(GEOMETRY)) this.measure();
      if (changes.isVisible) window.damage();
    };
    const changes = this.table.configure(this.options, window, args, apply, isInitial);
    for (const observer of this.app.optionObservers) observer(this as unknown as Widget, changes);
  }

  /** Sets an option from code, so that `cget` shows it. No hook runs. */
  setOption(name: keyof Options & string, value: Value): void {
    this.table.set(this.options, this.window, name, value);
  }

  /** Measures and paints again, because something other than an option has changed: a font, an image, a variable. */
  refresh(): void {
    if (this.window.isDestroyed) return;
    this.measure();
    this.window.damage();
  }

  /** A named font or the theme has changed. */
  worldChanged(): void {
    this.refresh();
  }

  /**
   * Keeps a subscription, such as a variable's watch, an image's use or a timer, until another is given for the
   * same `slot` or the widget is destroyed.
   */
  hold(slot: unknown, release: (() => void) | undefined): void {
    const previous = this.holdings?.get(slot);
    if (release && this.window.isDestroyed) release();
    else if (release) this.holdings = (this.holdings ?? new Map()).set(slot, release);
    else this.holdings?.delete(slot);
    previous?.();
  }

  /** An idle task that never runs after the widget is destroyed. */
  idleTask(action: () => void): IdleTask {
    return new IdleTask(this.app, () => {
      if (!this.window.isDestroyed) action();
    });
  }

  /** Sees each of the window's events before its listeners and bindings do. An override must call this one. */
  handleEvent(event: TkEvent): void {
    if (this.window.isDestroyed) return;
    if (event.type === "Configure") this.layout();
    else if ((event.type === "FocusIn" || event.type === "FocusOut") && event.detail !== "NotifyInferior") {
      this.hasFocus = event.type === "FocusIn";
      this.focusChanged();
    }
  }

  /** Only `Window.destroy` calls this. */
  dispose(): void {
    const { holdings, command } = this;
    this.holdings = undefined;
    for (const release of holdings?.values() ?? []) release();
    if (command && !command.isDeleted) this.app.interp.deleteCommand(command);
    this.destroyed();
  }
}

export interface WidgetDeclaration<Instance extends Widget<Options>, Options extends object> {
  /** The command that creates such widgets. */
  readonly name: string;
  /** Whether the command is also in `::tk`, as the classic widgets that have a themed twin are. */
  readonly isAlsoInTk?: boolean;
  readonly className: string;
  readonly options: OptionTable<Options>;
  /** In the order that errors list them. `cget` and `configure` are sorted in, unless they are here. */
  readonly subcommands?: readonly Definition<NoInfer<Instance>>[];
  /** The usage of the widget's command, and what errors call a subcommand: "option ?arg ...?" and "option". */
  readonly synopsis?: Synopsis;
  readonly noun?: string;
  /** What picks the subcommand, if not `group` with those two. */
  readonly dispatcher?: typeof group;
  /** The file of class bindings and their procedures, such as "tk/button.tcl" in library/. Loaded on first need. */
  readonly bindings?: string;
  /** Runs once for each application, as Tk starts. Keep it cheap. */
  install?(app: App): void;
  /** Runs on the bare window before any option is read: the place to act on `-class`, or to `makeToplevel`. */
  prepare?(window: Window, args: readonly Value[]): void;
  create(window: Window, options: Options): Instance;
  /** What a screen reader is told. Like `paint`, it changes no state and runs no script. */
  describe?(widget: Instance): Description | undefined;
}

export interface WidgetType {
  readonly name: string;
  readonly isAlsoInTk?: boolean;
  readonly className: string;
  readonly bindings?: string;
  install?(app: App): void;
  describe?(widget: Widget): Description | undefined;
  readonly optionNames: readonly string[];
  readonly subcommands: readonly Definition<never>[];
  /** Makes a new, bare window into such a widget, with its command. If that fails, the window is destroyed. */
  build(window: Window, args: readonly Value[]): Widget;
}

type Configurable = Pick<Widget, "options" | "configure"> & {
  readonly table: Pick<OptionTable<object>, "get" | "describe">;
};

export const CGET = command<Configurable>("cget", "option", (self, [name]) => self.table.get(self.options, name));

export const CONFIGURE = command<Configurable>("configure", "?-option value ...?", (self, args) =>
  args.length <= 1 ? self.table.describe(self.options, args[0]) : self.configure(args),
);

function withOptionSubcommands<Instance extends Widget>(own: readonly Definition<Instance>[]): Definition<Instance>[] {
  const all = [...own];
  for (const shared of [CGET, CONFIGURE]) {
    if (all.some(({ name }) => name === shared.name)) continue;
    const next = all.findIndex(({ name }) => name > shared.name);
    all.splice(next < 0 ? all.length : next, 0, shared);
  }
  return all;
}

/** Gives a widget the command that is named after its window. Deleting the command destroys the window. */
function defineWidgetCommand<Instance extends Widget>(instance: Instance, dispatcher: Definition<Instance>): void {
  const { window } = instance;
  const definition: Definition = {
    name: window.path,
    synopsis: dispatcher.synopsis,
    subcommands: dispatcher.subcommands as readonly Definition<never>[] as readonly Definition[],
    run: (_interp, args, name) => dispatcher.run(instance, args, name),
  };
  instance.command = window.app.interp.define(definition, () => window.destroy());
}

export function widget<Instance extends Widget<Options>, Options extends object>(
  declaration: WidgetDeclaration<Instance, Options>,
): WidgetType {
  const { name, isAlsoInTk, className, bindings, options, synopsis = "option ?arg ...?", noun } = declaration;
  const subcommands = withOptionSubcommands<Instance & Widget>(declaration.subcommands ?? []);
  const dispatcher = (declaration.dispatcher ?? group)(name, synopsis, subcommands, noun);
  const type: WidgetType = {
    name,
    isAlsoInTk,
    className,
    bindings,
    install: declaration.install,
    describe: declaration.describe as WidgetType["describe"],
    subcommands,
    get optionNames() {
      return options.names;
    },
    build(window, args) {
      try {
        if (bindings) window.app.library.load(bindings);
        window.className = className;
        declaration.prepare?.(window, args);
        const created = declaration.create(window, options.fromDatabase(window));
        created.type = type;
        created.table = options;
        const instance = created as Instance & Widget;
        window.widget = instance;
        defineWidgetCommand(instance, dispatcher);
        instance.configure(args, true);
        return instance;
      } catch (thrown) {
        window.destroy();
        throw thrown;
      }
    },
  };
  return type;
}

/** The command that creates widgets of a type. */
export function creationCommand(type: WidgetType): Definition<App> {
  return command<App>(type.name, "pathName ?-option value ...?", (app, args) => {
    const window = app.createWindow(str(args[0]));
    type.build(window, args.slice(1));
    return window.path;
  });
}
