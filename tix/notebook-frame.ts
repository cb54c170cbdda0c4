/** `tixNoteBookFrame`: the tabs and border of a notebook. The megawidget gives it its size and places the pages. */
import { command, type Definition } from "../interp/definition.ts";
import { TclError } from "../interp/errors.ts";
import { toInt } from "../interp/values/number.ts";
import { str, type Value } from "../interp/values/value.ts";
import { TextLayout } from "../tk/fonts/layout.ts";
import { anchorAcross, anchorDown } from "../tk/geometry/spacing.ts";
import type { ImageInstance } from "../tk/images/image.ts";
import { withDefault } from "../tk/options/standard.ts";
import { type OptionsOf, option } from "../tk/options/table.ts";
import { ANCHOR, BITMAP, BOOLEAN, COLOR, INTEGER, JUSTIFY, STRING } from "../tk/options/types.ts";
import type { Size } from "../tk/paint/geometry.ts";
import type { Painter } from "../tk/paint/painter.ts";
import { Widget, widget } from "../tk/widget.ts";
import { holdImage } from "../tk/widgets/links.ts";
import { paintAnchor } from "./items/paint.ts";
import { COMMON, padding, tixTable } from "./options.ts";
import { counted, family } from "./subcommands.ts";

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
  tabpadx: padding("6", "tabPadX Pad"),
  tabpady: padding("3", "tabPadY Pad"),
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
      height = Math.max(height, content.height + 2 * (tabpady + borderwidth));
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
    painter.fillBorder(background, 0, row.height, width, height - row.height, borderwidth, relief);
    for (const placed of row.placed) {
      this.paintOutline(painter, placed, row.height);
      this.paintContent(painter, placed, row.height);
    }
  }

  private contentOf({ options, image }: Tab): Size {
    const { label, wraplength, justify, bitmap } = options;
    if (label !== "") return new TextLayout(this.options.font, label, { wrapLength: wraplength, justify });
    return image ?? bitmap ?? { width: 0, height: 0 };
  }

  /** The active tab is taller than the others, and opens into the page. */
  private paintOutline(painter: Painter, { tab, x, width }: Placed, bottom: number): void {
    const { background, inactivebackground, borderwidth: edge } = this.options;
    const isActive = tab === this.active;
    const [color, top] = isActive ? [background, edge] : [inactivebackground, 2 * edge];
    const [left, right] = [x + edge, x + width - edge];
    const points = [
      left,
      bottom,
      left,
      top + edge,
      left + edge,
      top,
      right - edge,
      top,
      right,
      top + edge,
      right,
      bottom,
    ];
    painter.fillPolygon(color, points);
    if (isActive) painter.fillRectangle(color, left, bottom, right - left, edge);
    painter.drawPolygonBorder(color, points, edge, "sunken");
  }

  private paintContent(painter: Painter, { tab, content, x, width }: Placed, rowHeight: number): void {
    const { borderwidth, tabpadx, tabpady, foreground, disabledforeground, focuscolor } = this.options;
    const { anchor, bitmap, state, underline } = tab.options;
    const slack = rowHeight - content.height - 2 * (tabpady + borderwidth);
    const drop = tab === this.active ? 0 : borderwidth;
    const left = x + borderwidth + tabpadx + Math.trunc((anchorAcross(anchor) - 0.5) * tabpadx);
    const top = borderwidth + tabpady + drop + Math.trunc(slack * anchorDown(anchor));
    const color = (state === "disabled" && disabledforeground) || foreground;
    if (content instanceof TextLayout) {
      content.draw(painter, color, left, top);
      content.underline(painter, color, left, top, underline);
    } else if (tab.image) tab.image.draw(painter, left, top);
    else if (bitmap) painter.drawBitmap(bitmap, left, top, color);
    if (!this.hasFocus || tab !== (this.focused ?? this.active)) return;
    const margin = borderwidth + 2;
    paintAnchor(painter, focuscolor, {
      x: x + margin,
      y: top - 2,
      width: width - 2 * margin,
      height: content.height + 4,
    });
  }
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
      const { width, height } = self.row();
      return [width, self.tabs.length === 0 ? 0 : height + 2 * self.options.borderwidth];
    }),
    command<NoteBookFrame>("identify", "x y", (self, args) => {
      const [[x, y], { placed, height }] = [args.map(toInt), self.row()];
      return y < 0 || y > height ? "" : placed.find((place) => x >= place.x && x < place.x + place.width)?.tab.name;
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
  create: (window, options) => new NoteBookFrame(window, options),
});
