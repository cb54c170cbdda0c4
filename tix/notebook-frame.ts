/** `tixNoteBookFrame`: the tabs and border of a notebook. The megawidget gives it its size and places the pages. */
import { command, type Definition } from "../interp/definition.ts";
import { TclError } from "../interp/errors.ts";
import { toInt } from "../interp/values/number.ts";
import { str, type Value } from "../interp/values/value.ts";
import type { Description, Part } from "../tk/accessibility/description.ts";
import { TextLayout } from "../tk/fonts/layout.ts";
import { anchorAcross, anchorDown } from "../tk/geometry/spacing.ts";
import type { ImageInstance } from "../tk/images/image.ts";
import { withDefault } from "../tk/options/standard.ts";
import { GEOMETRY, type OptionsOf, type OptionType, option } from "../tk/options/table.ts";
import { ANCHOR, BITMAP, BOOLEAN, COLOR, INTEGER, JUSTIFY, ROUNDED_PIXELS, STRING } from "../tk/options/types.ts";
import type { Size } from "../tk/paint/geometry.ts";
import type { Painter } from "../tk/paint/painter.ts";
import { Widget, widget } from "../tk/widget.ts";
import { holdImage } from "../tk/widgets/links.ts";
import { paintAnchor } from "./items/paint.ts";
import { COMMON, padding, tixTable } from "./options.ts";
import { counted, family } from "./subcommands.ts";

/** A tab needs this much for the outline that shows the focus. */
const TAB_PADDING: OptionType<number> = {
  ...ROUNDED_PIXELS,
  parse: (value, window) => Math.max(ROUNDED_PIXELS.parse(value, window), 3),
};

const FRAME_OPTIONS = tixTable({
  background: COMMON.background,
  backpagecolor: option(COLOR, "#d9d9d9", "backPageColor"),
  bd: COMMON.bd,
  bg: COMMON.bg,
  borderwidth: COMMON.borderwidth,
  cursor: COMMON.cursor,
  disabledforeground: COMMON.disabledforeground,
  fg: COMMON.fg,
  focuscolor: option(COLOR, "Black", "focusColor"),
  font: COMMON.font,
  foreground: COMMON.foreground,
  inactivebackground: option(COLOR, "#d9d9d9", "inactiveBackground Background"),
  relief: withDefault(COMMON.relief, "raised"),
  slave: option(BOOLEAN, "1", "slave"),
  tabpadx: option(TAB_PADDING, "6", "tabPadX Pad", GEOMETRY),
  tabpady: option(TAB_PADDING, "3", "tabPadY Pad", GEOMETRY),
  takefocus: COMMON.takefocus,
  width: padding("10", "width"),
});

const TAB_OPTIONS = tixTable({
  anchor: option(ANCHOR, "c"),
  bitmap: option(BITMAP),
  image: option(STRING),
  justify: option(JUSTIFY, "center"),
  label: option(STRING),
  state: COMMON.state,
  underline: option(INTEGER, "-1"),
  wraplength: padding("0"),
});

/** How much taller the active tab is than the others. */
const RISE = 2;

interface Tab {
  readonly name: string;
  readonly options: OptionsOf<typeof TAB_OPTIONS>;
  image?: ImageInstance;
}

/** A tab with its place in the row. */
interface Placed {
  readonly tab: Tab;
  readonly content: Size;
  readonly x: number;
  readonly width: number;
}

class NoteBookFrame extends Widget<OptionsOf<typeof FRAME_OPTIONS>> {
  tabs: Tab[] = [];
  active: Tab | undefined;
  focused: Tab | undefined;

  tab(name: Value): Tab {
    const tab = this.tabs.find((each) => each.name === str(name));
    if (!tab) throw new TclError(`Unknown tab "${str(name)}"`);
    return tab;
  }

  configureTab(tab: Tab, args: readonly Value[]): void {
    TAB_OPTIONS.configure(tab.options, this.window, args, () => {
      tab.image = holdImage(this, tab, tab.options.image, () => this.refresh());
    });
  }

  /** The tabs from left to right, and the size of their row. */
  row(): Size & { readonly placed: Placed[] } {
    const { borderwidth, tabpadx, tabpady } = this.options;
    let [width, height] = [0, 0];
    const placed = this.tabs.map((tab) => {
      const content = this.contentOf(tab);
      const place = { tab, content, x: width, width: content.width + 2 * (tabpadx + borderwidth) };
      width += place.width;
      height = Math.max(height, content.height + 2 * tabpady + borderwidth + RISE);
      return place;
    });
    return { placed, width, height };
  }

  /** The next tab that can be chosen, going round from the one that has the focus. */
  neighbour(step: number): Tab | undefined {
    const from = this.focused ?? this.active;
    const usable = this.tabs.filter((tab) => tab === from || tab.options.state === "normal");
    return usable.at(((from ? usable.indexOf(from) : -1) + step) % usable.length);
  }

  protected override measure(): void {
    const { width, height } = this.row();
    if (!this.options.slave) this.window.request(width, height + 2 * this.options.borderwidth);
  }

  paint(painter: Painter): void {
    const { background, backpagecolor, borderwidth, relief } = this.options;
    const { width, height } = this.window;
    const row = this.row();
    painter.fillRectangle(backpagecolor, 0, 0, width, row.height);
    for (const placed of row.placed) {
      if (placed.x < width) this.paintOutline(painter, placed, Math.min(row.height, height));
    }
    if (height > row.height)
      painter.fillBorder(background, 0, row.height, width, height - row.height, borderwidth, relief);
    for (const placed of row.placed) this.paintContent(painter, placed, row.height);
  }

  private contentOf({ options, image }: Tab): Size {
    const { label, wraplength, justify, bitmap } = options;
    if (label !== "") return new TextLayout(this.options.font, label, { wrapLength: wraplength, justify });
    return image ?? bitmap ?? { width: 0, height: 0 };
  }

  private paintOutline(painter: Painter, { tab, x, width }: Placed, bottom: number): void {
    const { background, inactivebackground, borderwidth } = this.options;
    const edge = Math.min(borderwidth, this.window.height);
    const [color, top] = tab === this.active ? [background, edge] : [inactivebackground, edge + RISE];
    const [left, right, base] = [x + edge, x + Math.min(width, this.window.width + 3 * edge) - edge, bottom + edge];
    const points = [
      [left, base],
      [left, top + edge],
      [left + edge, top],
      [right - edge, top],
      [right, top + edge],
      [right, base],
    ].flat();
    painter.fillPolygon(color, points);
    painter.drawPolygonBorder(color, points, edge, "sunken");
  }

  /** The active tab opens into the page. */
  private paintContent(painter: Painter, { tab, content, x, width }: Placed, rowHeight: number): void {
    const { background, borderwidth, tabpadx, tabpady, foreground, disabledforeground, focuscolor } = this.options;
    const { anchor, bitmap, state, underline } = tab.options;
    const isActive = tab === this.active;
    if (isActive) painter.fillRectangle(background, x + borderwidth, rowHeight, width - 2 * borderwidth, borderwidth);
    const slack = rowHeight - content.height - 2 * tabpady - borderwidth;
    const left = x + borderwidth + tabpadx + Math.trunc((anchorAcross(anchor) - 0.5) * tabpadx);
    const top = borderwidth + tabpady + (isActive ? -1 : 0) + Math.trunc(slack * anchorDown(anchor));
    const color = (state === "disabled" && disabledforeground) || foreground;
    if (content instanceof TextLayout) {
      content.draw(painter, color, left, top);
      content.underline(painter, color, left, top, underline);
    } else if (tab.image) tab.image.draw(painter, left, top);
    else if (bitmap) painter.drawBitmap(bitmap, left, top, color);
    if (!this.hasFocus || tab !== (this.focused ?? this.active)) return;
    paintAnchor(painter, focuscolor, { x: left - 2, y: top - 2, width: content.width + 4, height: content.height + 4 });
  }
}

function describeTabs(self: NoteBookFrame): Description {
  const { placed, height } = self.row();
  const parts = placed.map(
    ({ tab, x, width }): Part => ({
      key: tab.name,
      role: "tab",
      name: tab.options.label || tab.name,
      isSelected: tab === self.active,
      isDisabled: tab.options.state === "disabled",
      isActive: tab === (self.focused ?? self.active),
      area: { x, y: 0, width, height },
    }),
  );
  return { role: "tablist", parts };
}

function marker(name: string, mark: (self: NoteBookFrame, tab: Tab | undefined) => void): Definition<NoteBookFrame> {
  return command<NoteBookFrame>(name, "name", (self, [word]) => {
    mark(self, str(word) === "" ? undefined : self.tab(word));
    self.window.damage();
  });
}

const INFO = family<NoteBookFrame>(
  "info",
  [
    counted("active", "", ({ active }) => active?.name),
    counted("focus", "", ({ focused }) => focused?.name),
    counted("focusnext", "", (self) => self.neighbour(1)?.name),
    counted("focusprev", "", (self) => self.neighbour(-1)?.name),
    counted("pages", "", ({ tabs }) => tabs.map(({ name }) => name)),
  ],
  { synopsis: "option", isTerse: true },
);

export const NOTEBOOK_FRAME = widget({
  name: "tixNoteBookFrame",
  className: "TixNoteBookFrame",
  options: FRAME_OPTIONS,
  synopsis: "option ?arg arg ...?",
  subcommands: [
    marker("activate", (self, tab) => Object.assign(self, { active: tab, focused: tab })),
    command<NoteBookFrame>("add", "name ?-option value ...?", (self, [name, ...args]) => {
      const tab = { name: str(name), options: TAB_OPTIONS.defaults(self.window) };
      self.configureTab(tab, args);
      self.tabs.push(tab);
      self.refresh();
    }),
    counted<NoteBookFrame>("delete", "page", (self, [name]) => {
      const tab = self.tab(name);
      self.tabs = self.tabs.filter((each) => each !== tab);
      if (self.active === tab) self.active = undefined;
      if (self.focused === tab) self.focused = undefined;
      self.hold(tab, undefined);
      self.refresh();
    }),
    marker("focus", (self, tab) => Object.assign(self, { focused: tab })),
    command<NoteBookFrame>("geometryinfo", "", (self) => {
      const [{ width, height }, edges] = [self.row(), 2 * self.options.borderwidth];
      return [width || edges, height + edges];
    }),
    command<NoteBookFrame>("identify", "x y", (self, args) => {
      const [[x, y], { placed, height }] = [args.map(toInt), self.row()];
      const tab = placed.find((place) => x >= place.x && x < place.x + place.width)?.tab;
      return y >= 0 && y <= height && tab?.options.state === "normal" ? tab.name : "";
    }),
    INFO,
    command<NoteBookFrame>("pagecget", "name option", (self, [name, word]) =>
      TAB_OPTIONS.get(self.tab(name).options, word),
    ),
    command<NoteBookFrame>("pageconfigure", "name ?-option value ...?", (self, [name, ...args]) => {
      if (args.length < 2) return TAB_OPTIONS.describe(self.tab(name).options, args[0]);
      self.configureTab(self.tab(name), args);
      return self.refresh();
    }),
  ],
  describe: describeTabs,
  create: (window, options) => new NoteBookFrame(window, options),
});
