/** Where a menu's entries go: in columns, or in a menubar's rows. */
import { parseBoolean } from "../../../interp/values/number.ts";
import type { Font } from "../../fonts/font.ts";
import type { Rectangle, Size } from "../../paint/geometry.ts";
import { type Arrangement, arrange } from "../caption.ts";
import type { MenuEntry } from "./entry.ts";
import type { Menu } from "./menu.ts";

/** An entry's place. From left to right it holds the indicator, the label, and the accelerator or arrow. */
export interface Cell extends Rectangle {
  readonly indicatorWidth: number;
  readonly labelWidth: number;
  readonly isInLastColumn: boolean;
}

export interface MenuLayout extends Size {
  readonly cells: ReadonlyMap<MenuEntry, Cell>;
}

interface Parts {
  readonly indicator: number;
  readonly label: number;
  readonly accelerator: number;
  readonly height: number;
}

export const ARROW: Size = { width: 8, height: 10 };
/** The space around a label in a menubar. */
export const BAR_PADDING = 5;
/** The space after each part of an entry, between entries, and between an image and its text. */
export const MARGIN = 2;

export function fontOf(menu: Menu, entry: MenuEntry): Font {
  return entry.options.font ?? menu.options.font;
}

export function showsText(entry: MenuEntry): boolean {
  return !entry.graphic || (entry.options.compound !== "none" && entry.options.label !== "");
}

export function arrangeLabel(menu: Menu, entry: MenuEntry): Arrangement {
  const font = fontOf(menu, entry);
  const { label = "", compound = "none" } = entry.options;
  const text = showsText(entry) ? { width: font.measure(label), height: font.linespace } : undefined;
  return arrange(entry.graphic, text, compound, MARGIN, MARGIN);
}

/** An indicator gets a square as high as the label, and somewhat more beside an image. */
function indicatorWidth(menu: Menu, entry: MenuEntry, labelHeight: number): number {
  if (!entry.options.indicatoron || entry.options.hidemargin) return menu.border;
  return entry.graphic ? Math.floor((14 * labelHeight) / 10) : labelHeight;
}

function measureParts(menu: Menu, entry: MenuEntry): Parts {
  const font = fontOf(menu, entry);
  if (entry.isLine) {
    const isShown = entry.type === "separator" || menu.kind === "normal";
    const label = isShown && entry.type === "tearoff" ? font.measure("W") : 0;
    return { indicator: 0, label, accelerator: 0, height: isShown ? font.linespace : 0 };
  }
  const label = arrangeLabel(menu, entry);
  const margin = entry.options.hidemargin ? 0 : MARGIN;
  const height = Math.max(label.height + 1, font.linespace);
  return {
    indicator: indicatorWidth(menu, entry, height) + margin,
    label: label.width + margin,
    accelerator: (entry.type === "cascade" ? 2 * ARROW.width : font.measure(entry.options.accelerator ?? "")) + margin,
    height: height + 2 * menu.activeBorder + MARGIN,
  };
}

function splitColumns(entries: readonly MenuEntry[]): MenuEntry[][] {
  const columns: MenuEntry[][] = [[]];
  for (const entry of entries) {
    if (entry.options.columnbreak && entry !== entries[0]) columns.push([]);
    columns[columns.length - 1].push(entry);
  }
  return columns;
}

export function layOutColumns(menu: Menu): MenuLayout {
  const cells = new Map<MenuEntry, Cell>();
  const columns = splitColumns(menu.entries);
  let [x, bottom] = [menu.border, 0];
  for (const column of columns) {
    const parts = column.map((entry) => measureParts(menu, entry));
    const widest = (part: keyof Parts): number => parts.reduce((width, each) => Math.max(width, each[part]), 0);
    const [indicatorWidth, accelerator] = [widest("indicator"), widest("accelerator")];
    const labelWidth = widest("label") + (accelerator > 0 ? menu.options.font.measure("M") : 0);
    const width = indicatorWidth + labelWidth + accelerator + 2 * menu.activeBorder;
    const isInLastColumn = column === columns.at(-1);
    let y = menu.border;
    column.forEach((entry, index) => {
      cells.set(entry, { x, y, width, height: parts[index].height, indicatorWidth, labelWidth, isInLastColumn });
      y += parts[index].height;
      bottom = Math.max(bottom, y);
    });
    x += width;
  }
  return { cells, width: x + menu.border, height: bottom + menu.border };
}

function measureBarCell(menu: Menu, entry: MenuEntry): Cell {
  const nothing = { x: 0, y: 0, width: 0, height: 0, indicatorWidth: 0, labelWidth: 0, isInLastColumn: false };
  if (entry.isLine) return nothing;
  const label = arrangeLabel(menu, entry);
  const padding = 2 * (menu.activeBorder + BAR_PADDING);
  const height = label.height + 1 + padding;
  const indicator = indicatorWidth(menu, entry, height);
  return { ...nothing, width: indicator + label.width + padding, height, indicatorWidth: indicator };
}

/** The cascade to the child called "help", which goes to the far right if the option database asks for that. */
function motifHelpEntry(menu: Menu): MenuEntry | undefined {
  const wanted = menu.app.optionDatabase.get(menu.window, "useMotifHelp", "UseMotifHelp");
  if (!parseBoolean(wanted ?? 0)) return undefined;
  return menu.entries.find((entry) => entry.options.menu === `${menu.family.original.window.path}.help`);
}

/** Entries flow into rows as wide as the window, and stand on the bottom of their row. */
export function layOutBar(menu: Menu): MenuLayout {
  const { border, window, entries } = menu;
  const limit = window.width > 1 ? window.width - border : Infinity;
  const help = motifHelpEntry(menu);
  const rows: [MenuEntry, Cell][][] = [[]];
  let [x, width] = [border, 0];
  for (const entry of help ? [...entries.filter((each) => each !== help), help] : entries) {
    const cell = measureBarCell(menu, entry);
    if (x + cell.width > limit && x > border) {
      rows.push([]);
      x = border;
    }
    rows[rows.length - 1].push([entry, { ...cell, x: entry === help && limit < Infinity ? limit - cell.width : x }]);
    x += cell.width;
    width = Math.max(width, x);
  }
  const cells = new Map<MenuEntry, Cell>();
  let bottom = border;
  for (const row of rows) {
    bottom += row.reduce((height, [, cell]) => Math.max(height, cell.height), 0);
    for (const [entry, cell] of row) cells.set(entry, { ...cell, y: bottom - cell.height });
  }
  return { cells, width, height: entries.length === 0 ? 0 : bottom + border };
}
