/**
 * What every themed widget shares. One is a `themedWidget({...})` declaration and a subclass of `ThemedWidget`, whose
 * `elements` do the measuring and drawing. tk/ttk/widgets/button.ts is a small example.
 *
 *     -style or the theme changes ─▶ createElements
 *     measure ─────────────────────▶ wantedSize
 *     paint, identify ─────────────▶ place
 */
import { choose, findChoice } from "../../interp/choice.ts";
import { command, wrongArgs } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import type { TkEvent } from "../events/event.ts";
import { STANDARD, withDefault } from "../options/standard.ts";
import { type Changes, GEOMETRY, type OptionTable, option } from "../options/table.ts";
import { asGiven, ORIENT, STRING } from "../options/types.ts";
import type { Rectangle, Size } from "../paint/geometry.ts";
import type { Painter } from "../paint/painter.ts";
import { Widget, type WidgetDeclaration, type WidgetType, widget } from "../widget.ts";
import { watchVariable } from "../widgets/links.ts";
import type { Window } from "../window.ts";
import { Layout, type LayoutNode } from "./layout.ts";
import type { OwnOptions } from "./resolver.ts";
import * as State from "./state.ts";
import { plainNode } from "./template.ts";
import type { Theme } from "./theme.ts";
import { Themes } from "./themes.ts";
import { Tracker } from "./tracker.ts";

/** The options that end every table. */
export const CORE_OPTIONS = {
  cursor: STANDARD.cursor,
  style: option(STRING, "", "style", GEOMETRY),
  class: option(STRING),
};

/** Options that several widgets have. `state` and `orient` need no more than to be in the table. */
export const THEMED = {
  takefocus: withDefault(STANDARD.takefocus, "ttk::takefocus"),
  /** `-takefocus` for a widget that has no use for keys. */
  takesNoFocus: STANDARD.takefocus,
  state: option(STRING, "normal", "state"),
  orient: option(asGiven(ORIENT), "horizontal", "orient", GEOMETRY),
};

export interface CoreOptions {
  style: string;
  class: string;
}

const BACKDROP = plainNode("background");
const FLAGS_OF_STATE_OPTION = { normal: 0, readonly: State.READONLY, disabled: State.DISABLED, active: State.ACTIVE };

/** The options of a record that are set, as those that override a style. An option is unset while it is undefined. */
export function ownOptions<Options extends object>(table: OptionTable<Options>, options: Options): OwnOptions {
  return (name) => (options[name as keyof Options] === undefined ? undefined : table.get(options, `-${name}`));
}

export class ThemedWidget<Options extends CoreOptions = CoreOptions> extends Widget<Options> {
  /** Change it with `changeState`. */
  state = 0;
  /** There from the first `configured` on. */
  elements!: Layout;
  /** Set by `trackElements`. */
  private tracker: Tracker | undefined;
  private themeEpoch = 0;

  get isDisabled(): boolean {
    return (this.state & State.DISABLED) !== 0;
  }

  /** The whole window. */
  get box(): Rectangle {
    return { x: 0, y: 0, width: this.window.width, height: this.window.height };
  }

  changeState(on: number, off = 0): void {
    const previous = this.state;
    this.state = State.applyStateSpec(previous, { on, off });
    if (this.state === previous) return;
    this.window.damage();
    this.stateChanged(previous);
  }

  setFlag(flag: number, isOn: boolean): void {
    this.changeState(isOn ? flag : 0, flag);
  }

  protected stateChanged(_previous: number): void {}

  /** Has the element under the pointer be "active", and "pressed" while a button is down. Call it when constructing. */
  protected trackElements(): void {
    this.tracker = new Tracker(this.window, (x, y) => this.identify(x, y));
  }

  /** `-style`, or else the usual class. A widget with `-orient` whose layout depends on it uses `orientedStyle`. */
  protected get styleName(): string {
    return this.options.style || this.type.className;
  }

  protected orientedStyle(orient: "horizontal" | "vertical"): string {
    return `${orient === "horizontal" ? "Horizontal" : "Vertical"}.${this.options.style || this.type.className}`;
  }

  /** Throws if the theme has no such layout. Override it to make sublayouts too, and keep them only if all succeed. */
  protected createElements(theme: Theme): Layout {
    const { window, styleName, table, options } = this;
    return new Layout(window, theme, styleName, ownOptions(table, options), [BACKDROP, ...theme.template(styleName)]);
  }

  /** Undefined leaves the request as it is. */
  protected wantedSize(): Size | undefined {
    return this.elements.size(this.state);
  }

  /** Gives the elements their boxes. It runs before each use of those, so it must not run scripts. */
  place(): void {
    this.elements.place(this.state, this.box);
  }

  identify(x: number, y: number): LayoutNode | undefined {
    this.place();
    return this.elements.identify(x, y);
  }

  /** An override that draws more calls this first. */
  paint(painter: Painter, _area?: Rectangle): void {
    this.place();
    this.elements.draw(painter, this.state);
  }

  override configure(args: readonly Value[], isInitial = false): void {
    super.configure(args, isInitial);
    if (this.window.isDestroyed) throw new TclError("widget has been destroyed");
    if (isInitial) this.window.makeExist();
  }

  /** An override calls this first. */
  protected override configured(changes: Changes<Options>): void {
    const options = this.options as Options & { state?: string };
    const has = (name: string): boolean => name in options && changes.has(name as keyof Options);
    if (has("class") && !changes.isInitial && !changes.isRollback) {
      throw new TclError("attempt to change read-only option");
    }
    if (has("style") || has("orient")) this.adoptTheme();
    else this.elements.bind();
    if (has("state")) {
      const name = findChoice(options.state as string, ["normal", "readonly", "disabled", "active"]) ?? "normal";
      this.changeState(FLAGS_OF_STATE_OPTION[name], State.READONLY | State.DISABLED | State.ACTIVE);
    }
  }

  protected override measure(): void {
    const size = this.wantedSize();
    if (size) this.window.request(size.width, size.height);
  }

  /** Call this after changing `options` from code, for the elements to see it. */
  override refresh(): void {
    this.elements?.bind();
    if (this.elements) super.refresh();
  }

  /** Calls back with a global variable's value now and after each write, and with nothing while it is unset. */
  protected follow(slot: string, name: string, changed: (value: Value | undefined) => void): void {
    watchVariable(this, slot, name, changed);
    if (name === "") return;
    const value = this.app.interp.globals.find(name);
    if (!this.window.isDestroyed) changed(value);
  }

  protected override focusChanged(): void {}

  override handleEvent(event: TkEvent): void {
    if (this.window.isDestroyed || !this.elements) return;
    const { type, detail } = event;
    if (type === "Enter" || type === "Leave") this.setFlag(State.HOVER, type === "Enter");
    else if (type === "Activate" || type === "Deactivate") this.setFlag(State.BACKGROUND, type === "Deactivate");
    else if (type === "Virtual" && event.name === "ThemeChanged") this.themeChanged();
    else if ((type === "FocusIn" || type === "FocusOut") && /^Notify(Inferior|Ancestor|Nonlinear)$/.test(detail)) {
      this.setFlag(State.FOCUS, type === "FocusIn");
    }
    this.tracker?.handle(event);
    super.handleEvent(event);
  }

  private adoptTheme(): void {
    const themes = this.app.state(Themes);
    this.elements = this.createElements(themes.current);
    this.themeEpoch = themes.epoch;
    this.tracker?.reset();
  }

  /** A widget whose style the new theme lacks keeps the elements that it has. */
  private themeChanged(): void {
    if (this.themeEpoch === this.app.state(Themes).epoch) return;
    try {
      this.adoptTheme();
    } catch (thrown) {
      if (!(thrown instanceof TclError)) throw thrown;
    }
    this.worldChanged();
  }
}

type Stateful = Pick<ThemedWidget, "app" | "state" | "changeState">;

export const STATE = command<Stateful>("state", { text: "state-spec", min: 0, max: 1 }, (self, [spec]) => {
  const previous = self.state;
  if (spec === undefined) return State.formatStateSpec({ on: previous, off: 0 });
  const { on, off } = State.parseStateSpec(spec);
  self.changeState(on, off);
  return State.formatStateSpec({ on: previous & ~self.state, off: self.state & ~previous });
});

export const INSTATE = command<Stateful>("instate", "state-spec ?script?", ({ app, state }, [spec, script]) => {
  const matches = State.matchesState(state, State.parseStateSpec(spec));
  if (script === undefined) return matches;
  return matches ? app.interp.evaluate(script) : "";
});

export const IDENTIFY = command<Pick<ThemedWidget, "identify">>("identify", "?what? x y", (self, args) => {
  if (args.length === 3) choose(args[0], ["element"]);
  const [x, y] = args.slice(-2).map(toInt);
  return self.identify(x, y)?.name;
});

function applyClass(window: Window, args: readonly Value[]): void {
  const index = args.findIndex((word, place) => place % 2 === 0 && str(word) === "-class");
  if (index >= 0) window.className = str(args[index + 1]);
}

/** Has a file read when a procedure of a namespace is first needed. */
export function offerNamespace(app: App, name: string, file: string): void {
  const namespace = app.interp.global.make(name);
  namespace.beforeCommandAccess = () => {
    namespace.beforeCommandAccess = undefined;
    if (!app.isFinished) app.library.load(file);
  };
}

/**
 * List all the `subcommands` in stock's order, with CGET, CONFIGURE, IDENTIFY, INSTATE and STATE among them. The file
 * of `bindings` is also read for a procedure of the namespace that has the widget's name.
 */
export function themedWidget<Instance extends ThemedWidget<Options>, Options extends CoreOptions>(
  declaration: WidgetDeclaration<Instance, Options>,
): WidgetType {
  const { name, bindings } = declaration;
  return widget({
    noun: "command",
    prepare(window, args) {
      if (args.length % 2 !== 0) throw wrongArgs(name.slice(2), "pathName ?-option value ...?");
      applyClass(window, args);
    },
    ...declaration,
    install(app) {
      if (bindings) offerNamespace(app, name, bindings);
      declaration.install?.(app);
    },
  });
}
