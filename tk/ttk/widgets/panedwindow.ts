/**
 * `ttk::panedwindow`. Each pane has a size that it wants, and a weight by which it shares what is over or lacking.
 * From those follow the places of the sashes; and when a sash is moved, the sizes follow from the places.
 */
import { choose } from "../../../interp/choice.ts";
import { command } from "../../../interp/definition.ts";
import { TclError } from "../../../interp/errors.ts";
import { toInt } from "../../../interp/values/number.ts";
import type { Value } from "../../../interp/values/value.ts";
import type { Description } from "../../accessibility/description.ts";
import type { TkEvent } from "../../events/event.ts";
import { withDefault } from "../../options/standard.ts";
import { type Changes, GEOMETRY, type OptionsOf, option, optionTable } from "../../options/table.ts";
import { INTEGER } from "../../options/types.ts";
import type { Rectangle, Size } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { CGET, CONFIGURE } from "../../widget.ts";
import type { Window } from "../../window.ts";
import type { Layout } from "../layout.ts";
import { type PaneHolder, Panes } from "../panes.ts";
import { queryRecord } from "../records.ts";
import type { Theme } from "../theme.ts";
import { CORE_OPTIONS, INSTATE, ownOptions, STATE, THEMED, ThemedWidget, themedWidget } from "../widget.ts";

const OPTIONS = optionTable({
  orient: withDefault(THEMED.orient, "vertical"),
  width: option(INTEGER, "0", "width", GEOMETRY),
  height: option(INTEGER, "0", "height", GEOMETRY),
  takefocus: THEMED.takesNoFocus,
  ...CORE_OPTIONS,
});

const PANE_OPTIONS = optionTable({ weight: option(INTEGER, "0", "weight") });

type Options = OptionsOf<typeof OPTIONS>;

interface Pane {
  readonly window: Window;
  readonly options: OptionsOf<typeof PANE_OPTIONS>;
  wanted: number;
  /** Where the sash after the pane starts. The last pane has none, and ends there. */
  end: number;
}

class Panedwindow extends ThemedWidget<Options> implements PaneHolder<Pane> {
  readonly panes: Panes<Pane> = new Panes("panedwindow", this);
  private sash!: Layout;
  private thickness = 1;

  get isHorizontal(): boolean {
    return this.options.orient === "horizontal";
  }

  protected override configured(changes: Changes<Options>): void {
    if (changes.has("orient") && !changes.isInitial && !changes.isRollback) {
      throw new TclError("attempt to change read-only option");
    }
    super.configured(changes);
    const { options, window } = this;
    // A size that is given in advance lets a program set the sashes before the widget is shown.
    if (!changes.hasFlag(GEOMETRY)) return;
    const given = this.along(options);
    this.placeSashes(given > 0 ? given : this.along(window));
  }

  protected override createElements(theme: Theme): Layout {
    const elements = super.createElements(theme);
    const name = this.isHorizontal ? ".Vertical.Sash" : ".Horizontal.Sash";
    this.sash = elements.sublayout(name, ownOptions(this.table, this.options));
    this.thickness = this.along(this.sash.size(0));
    return elements;
  }

  override worldChanged(): void {
    super.worldChanged();
    this.panes.layoutChanged();
  }

  protected override wantedSize(): Size {
    const { list } = this.panes;
    const { width, height } = this.options;
    const length = list.reduce((sum, { wanted }) => sum + wanted + this.thickness, -this.thickness);
    const breadths = list.map(({ window }) => (this.isHorizontal ? window.requestedHeight : window.requestedWidth));
    const breadth = breadths.reduce((most, each) => Math.max(most, each), 0);
    const [across, down] = this.isHorizontal ? [length, breadth] : [breadth, length];
    return { width: width > 0 ? width : across, height: height > 0 ? height : down };
  }

  requestSize(): void {
    this.measure();
  }

  /** A pane that is on show keeps its size, which the user may have chosen. */
  paneResized(pane: Pane): void {
    if (!pane.window.isMapped) pane.wanted = this.requestOf(pane.window);
  }

  placePanes(): void {
    this.placeSashes(this.along(this.window));
    this.window.damage();
    let start = 0;
    for (const pane of [...this.panes.list]) {
      if (pane.end > start) this.panes.show(pane, this.band(start, pane.end - start));
      else this.panes.hide(pane);
      start = pane.end + this.thickness;
    }
  }

  add(index: number, window: Window, args: readonly Value[]): void {
    this.panes.checkNewcomer(window);
    if (this.panes.find(window)) throw new TclError(`${window.path} already added`, "TTK PANE PRESENT");
    const pane = { window, options: PANE_OPTIONS.defaults(window), wanted: this.requestOf(window), end: 0 };
    this.configurePane(pane, args);
    this.panes.insert(index, pane);
  }

  configurePane({ options, window }: Pane, args: readonly Value[]): void {
    PANE_OPTIONS.configure(options, window, args, () => {
      if (options.weight < 0) throw new TclError("-weight must be nonnegative", "TTK PANE WEIGHT");
    });
    this.panes.sizeChanged();
  }

  /** Moves a sash, and with it those that are in the way. */
  moveSash(index: number, position: number): void {
    const { list } = this.panes;
    const { thickness } = this;
    this.shove(index, position, position < list[index].end ? -1 : 1);
    list.forEach((pane, each) => {
      pane.wanted = Math.max(0, pane.end - (each === 0 ? 0 : list[each - 1].end + thickness));
    });
    this.panes.layoutChanged();
  }

  sashAt(x: number, y: number): number {
    const place = this.isHorizontal ? x : y;
    return this.panes.list.slice(0, -1).findIndex(({ end }) => place >= end && place <= end + this.thickness);
  }

  sashBox(index: number): Rectangle {
    return this.band(this.panes.list[index].end, this.thickness);
  }

  placedSash(index: number): Layout {
    this.sash.place(this.state, this.sashBox(index));
    return this.sash;
  }

  override paint(painter: Painter): void {
    super.paint(painter);
    for (let index = 0; index < this.panes.list.length - 1; index++) this.placedSash(index).draw(painter, this.state);
  }

  override handleEvent(event: TkEvent): void {
    super.handleEvent(event);
    if (event.type === "Leave" && event.detail === "NotifyInferior") this.window.sendVirtual("EnteredChild");
  }

  private along({ width, height }: Size): number {
    return this.isHorizontal ? width : height;
  }

  private requestOf(window: Window): number {
    return this.isHorizontal ? window.requestedWidth : window.requestedHeight;
  }

  private band(start: number, length: number): Rectangle {
    return this.isHorizontal ? { ...this.box, x: start, width: length } : { ...this.box, y: start, height: length };
  }

  /** A pane that has been closed up gets no share. What does not divide evenly goes to the first ones. */
  private placeSashes(available: number): void {
    const { list } = this.panes;
    if (list.length === 0) return;
    const weightOf = ({ wanted, options }: Pane): number => (wanted === 0 ? 0 : options.weight);
    const weights = list.reduce((sum, pane) => sum + weightOf(pane), 0);
    const spare = list.reduce((rest, { wanted }) => rest - wanted - this.thickness, available + this.thickness);
    const share = weights === 0 ? 0 : Math.floor(spare / weights);
    let [remainder, start] = [spare - share * weights, 0];
    for (const pane of list) {
      const extra = weights === 0 ? 0 : Math.min(weightOf(pane), remainder);
      pane.end = start + Math.max(0, pane.wanted + share * weightOf(pane) + extra);
      remainder -= extra;
      start = pane.end + this.thickness;
    }
    this.shove(list.length - 1, available, -1);
  }

  /** Sets a pane's end, pushing along the sashes that it runs into, until the widget's edge stops them all. */
  private shove(index: number, position: number, direction: 1 | -1): void {
    const { list } = this.panes;
    const step = direction * this.thickness;
    let [last, place] = [index, position];
    while (list[last + direction] && direction * (place + step - list[last + direction].end) > 0) {
      last += direction;
      place += step;
    }
    if (direction < 0 && last === 0) place = Math.max(place, 0);
    if (direction > 0 && last === list.length - 1) place = list[last].end;
    for (; last !== index - direction; last -= direction, place -= step) list[last].end = place;
  }
}

function insert(self: Panedwindow, [position, path, ...args]: readonly Value[]): void {
  const window = self.app.window(path);
  const index = self.panes.position(position);
  const pane = self.panes.find(window);
  if (pane) {
    self.panes.move(pane, index);
    if (args.length > 0) self.configurePane(pane, args);
  } else self.add(index, window, args);
}

function identify(self: Panedwindow, args: readonly Value[]): Value | undefined {
  const [x, y] = args.slice(-2).map(toInt);
  const what = args.length === 3 ? choose(args[0], ["element", "sash"]) : "sash";
  const index = self.sashAt(x, y);
  if (index < 0) return undefined;
  return what === "sash" ? index : self.placedSash(index).identify(x, y)?.name;
}

function sashpos(self: Panedwindow, [word, position]: readonly Value[]): number {
  const index = toInt(word);
  const { list } = self.panes;
  if (index < 0 || index >= list.length - 1) {
    throw new TclError(`sash index ${index} out of range`, "TTK PANE SASH_INDEX");
  }
  if (position !== undefined) self.moveSash(index, toInt(position));
  return list[index].end;
}

function describePanedwindow(self: Panedwindow): Description {
  const { list } = self.panes;
  const parts = list.slice(0, -1).map(({ end }, index) => ({
    key: index,
    role: "separator" as const,
    orientation: self.isHorizontal ? ("vertical" as const) : ("horizontal" as const),
    range: { minimum: 0, maximum: list[list.length - 1].end, value: end },
    area: self.sashBox(index),
  }));
  return { role: "group", name: "", parts };
}

export const PANEDWINDOW = themedWidget<Panedwindow, Options>({
  name: "::ttk::panedwindow",
  className: "TPanedwindow",
  bindings: "tk/ttk/panedwindow.tcl",
  options: OPTIONS,
  subcommands: [
    command<Panedwindow>("add", { text: "window", min: 1 }, (self, [path, ...args]) =>
      self.add(self.panes.list.length, self.app.window(path), args),
    ),
    CONFIGURE,
    CGET,
    command<Panedwindow>("forget", "pane", ({ panes }, [pane]) => panes.remove(panes.get(pane))),
    command("identify", "?what? x y", identify),
    command("insert", "index slave ?-option value ...?", insert),
    INSTATE,
    command<Panedwindow>("pane", "pane ?-option value ...?", (self, [word, ...args]) => {
      const pane = self.panes.get(word);
      return args.length > 1 ? self.configurePane(pane, args) : queryRecord(PANE_OPTIONS, pane.options, args[0]);
    }),
    command<Panedwindow>("panes", "", ({ panes }) => panes.list.map(({ window }) => window.path)),
    command("sashpos", "index ?newpos?", sashpos),
    STATE,
  ],
  create: (window, options) => new Panedwindow(window, options),
  describe: describePanedwindow,
});
