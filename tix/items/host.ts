/**
 * What HList, TList and Grid share: they own display items, and scroll.
 *
 * A change only marks the arrangement stale. It is worked out again at idle time, or sooner if a subcommand needs a
 * position. The same idle task then runs the widget's scripts and places its windows, so that painting does neither.
 */
import { withInfo } from "../../interp/errors.ts";
import { listOf, toList } from "../../interp/values/list.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { TkEvent } from "../../tk/events/event.ts";
import { type Changes, GEOMETRY, type OptionTable, option, type Parsed } from "../../tk/options/table.ts";
import type { Rectangle } from "../../tk/paint/geometry.ts";
import { Widget } from "../../tk/widget.ts";
import { edgeWidth } from "../../tk/widgets/decoration.ts";
import type { Window } from "../../tk/window.ts";
import type { COMMON } from "../options.ts";
import { checkPairs, takeOption } from "../subcommands.ts";
import { Item } from "./item.ts";
import { windowArea } from "./paint.ts";
import { EmbeddedWindows, SharedImages } from "./resources.ts";
import { ITEM_TYPE, type ItemType, Style, type StyleOptions } from "./style.ts";

export const DEFAULT_ITEM_TYPE = option(ITEM_TYPE, "text", "itemType");

/** The widget's options that its default styles follow. */
const TEMPLATE = ["background", "font", "foreground", "padx", "pady", "selectbackground", "selectforeground"] as const;

type Edge = "borderwidth" | "highlightbackground" | "highlightcolor" | "highlightthickness" | "relief";
type Scripts = "sizecmd" | "xscrollcommand" | "yscrollcommand";
type HostOptions = Parsed<Pick<typeof COMMON, (typeof TEMPLATE)[number] | Edge | Scripts>> & { itemtype: ItemType };

export type Axis = "x" | "y";
export type View = readonly [first: number, last: number];

/** What an item needs of its widget. */
export type ItemHost = Pick<
  Host,
  "app" | "window" | "epoch" | "images" | "embedded" | "defaultStyle" | "itemsChanged" | "newOptions"
>;

/** The options of an entry or header, which scripts give together with those of its item. */
export interface OwnOptions<Options extends object> {
  readonly table: OptionTable<Options>;
  readonly options: Options;
}

export abstract class Host<Options extends HostOptions = HostOptions> extends Widget<Options> {
  epoch = 0;
  readonly images: SharedImages = new SharedImages(this);
  readonly embedded: EmbeddedWindows = new EmbeddedWindows(this);
  private readonly defaultStyles = new Map<ItemType, Style>();
  private readonly optionDefaults = new Map<object, object>();
  private readonly updater = this.idleTask(() => this.update());
  private isStale = true;
  private owesSizeNotice = false;
  private owesRepaint = false;

  /** Works out the positions of the items. It runs no script. */
  protected abstract arrange(): void;
  /** Requests a size and keeps the view within bounds. */
  protected abstract settle(): void;
  /** Gives the cell of each item that is in view. */
  protected abstract visitShown(visit: (item: Item, cell: Rectangle) => void): void;
  abstract view(axis: Axis): View;

  get inset(): number {
    return edgeWidth(this.options);
  }

  get characterWidth(): number {
    return this.options.font.measure("0");
  }

  defaultStyle(type: ItemType): Style {
    let style = this.defaultStyles.get(type);
    if (style === undefined || style.isDeleted) {
      style = new Style(`style${this.window.path}:${type}`, type, this.window, []);
      this.imprint(style, TEMPLATE);
      style.users.add(this);
      this.defaultStyles.set(type, style);
    }
    return style;
  }

  /** A record of options that inherits the defaults, which is smaller and quicker to make than a copy of them. */
  newOptions<Record extends object>(table: OptionTable<Record>): Record {
    let defaults = this.optionDefaults.get(table);
    if (defaults === undefined) {
      defaults = table.defaults(this.window);
      this.optionDefaults.set(table, defaults);
    }
    return Object.create(defaults);
  }

  /** A new item from `-option value` pairs, among which may be `-itemtype` and the options of `own`. */
  createItem<Own extends object>(args: readonly Value[], own?: OwnOptions<Own>): Item {
    checkPairs(args);
    const [type, rest] = takeOption(args, "-itemtype");
    const item = new Item(this, type === undefined ? this.options.itemtype : ITEM_TYPE.parse(type, this.window));
    this.configureItem(item, rest, own);
    return item;
  }

  /** A `configure` subcommand: it describes the options, or changes them. */
  accessItem<Own extends object>(
    item: Item,
    args: readonly Value[],
    own?: OwnOptions<Own>,
    changed = () => this.changed(),
  ): Value {
    item.options.style = item.style;
    if (args.length > 1) {
      checkPairs(args);
      this.configureItem(item, args, own);
      changed();
      return "";
    }
    if (own && args.length === 1 && isOwn(own, args[0])) return own.table.describe(own.options, args[0]);
    const described = item.table.describe(item.options, args[0]);
    return own && args.length === 0
      ? listOf([...toList(own.table.describe(own.options)), ...toList(described)])
      : described;
  }

  /** A `cget` subcommand. */
  readItem<Own extends object>(item: Item, name: Value, own?: OwnOptions<Own>): Value {
    item.options.style = item.style;
    return own && isOwn(own, name) ? own.table.get(own.options, name) : item.table.get(item.options, name);
  }

  itemsChanged(): void {
    this.epoch++;
    this.changed();
  }

  /** Items have come, gone or changed. */
  changed(): void {
    this.isStale = true;
    this.repaint();
  }

  repaint(): void {
    this.owesRepaint = true;
    this.scrolled();
  }

  /** The view has moved, and the widget has seen to its pixels. */
  scrolled(): void {
    if (!this.window.isDestroyed) this.updater.schedule();
  }

  /** Brings the positions up to date. */
  arranged(): this {
    if (!this.isStale) return this;
    this.isStale = false;
    this.owesSizeNotice = true;
    this.arrange();
    return this;
  }

  override worldChanged(): void {
    this.itemsChanged();
  }

  override handleEvent(event: TkEvent): void {
    super.handleEvent(event);
    if (event.type === "Map") this.repaint();
  }

  protected override configured(changes: Changes<Options>): void {
    const given = TEMPLATE.filter((name) => changes.has(name));
    if (given.length > 0) for (const style of this.defaultStyles.values()) this.imprint(style, given);
    if (changes.hasFlag(GEOMETRY)) this.changed();
    else if (changes.isVisible) this.repaint();
  }

  protected override measure(): void {
    this.window.setInset(this.inset);
  }

  protected override layout(): void {
    this.owesSizeNotice = true;
    this.repaint();
  }

  protected override destroyed(): void {
    this.images.releaseAll();
    for (const style of this.defaultStyles.values()) style.users.delete(this);
  }

  /** A fraction as the scroll commands get it. */
  protected formatFraction(fraction: number): string {
    return fraction.toFixed(6);
  }

  /** Runs an option's script with more words, if there is a script and the widget is still there. */
  protected call(script: Value, words: string, context: string): void {
    if (script === "" || this.window.isDestroyed) return;
    try {
      this.app.interp.evalGlobal(`${str(script)} ${words}`);
    } catch (thrown) {
      this.app.interp.backgroundError(withInfo(thrown, `(${context} executed by ${this.window.className})`));
    }
  }

  private update(): void {
    this.arranged().settle();
    if (this.owesRepaint) this.window.damage();
    this.owesRepaint = false;
    if (!this.embedded.isEmpty) this.placeWindows();
    const report = (axis: Axis) => this.view(axis).map(this.formatFraction).join(" ");
    this.call(this.options.xscrollcommand, report("x"), "horizontal scrolling command");
    this.call(this.options.yscrollcommand, report("y"), "vertical scrolling command");
    if (!this.owesSizeNotice) return;
    this.owesSizeNotice = false;
    this.call(this.options.sizecmd, "", "size command");
  }

  private placeWindows(): void {
    const areas = new Map<Window, Rectangle>();
    this.visitShown((item, cell) => {
      if (item.options.window) areas.set(item.options.window, windowArea(item, cell));
    });
    this.embedded.show(areas);
  }

  private imprint(style: Style, names: readonly (keyof StyleOptions)[]): void {
    const known = names.filter((name) => name in style.options);
    style.configure(known.flatMap((name) => [`-${name}`, this.table.get(this.options, `-${name}`)]));
  }

  private configureItem<Own extends object>(item: Item, args: readonly Value[], own?: OwnOptions<Own>): void {
    if (!own || !args.some((word, index) => index % 2 === 0 && isOwn(own, word))) {
      item.configure(args);
      return;
    }
    const part = (wanted: boolean) => args.filter((_, index) => isOwn(own, args[index & ~1]) === wanted);
    own.table.configure(
      own.options,
      this.window,
      part(true),
      ({ isRollback }) => isRollback || item.configure(part(false)),
    );
  }
}

function isOwn<Own extends object>({ table }: OwnOptions<Own>, word: Value): boolean {
  const text = str(word);
  if (text.length < 2) return false;
  for (const name in table.declarations) if (name[0] === text[1] && name.startsWith(text.slice(1))) return true;
  return false;
}

export function selectsMany({ selectmode }: { readonly selectmode: string }): boolean {
  return selectmode === "multiple" || selectmode === "extended";
}
