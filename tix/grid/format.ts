/** `format border` and `format grid`: the backgrounds and lines that `-formatcmd` asks for, kept until painted. */
import type { Value } from "../../interp/values/value.ts";
import { type OptionsOf, type OptionTable, option } from "../../tk/options/table.ts";
import { ANCHOR, atLeastZero, BOOLEAN, COLOR, INTEGER, RELIEF } from "../../tk/options/types.ts";
import type { Rectangle } from "../../tk/paint/geometry.ts";
import type { Painter } from "../../tk/paint/painter.ts";
import type { Window } from "../../tk/window.ts";
import { COMMON, padding, tixTable } from "../options.ts";
import { areaOf, type Band, type Span } from "./dimension.ts";
import type { Block, Selection } from "./selection.ts";

const COUNT = atLeastZero(INTEGER);

const SHARED = {
  background: COMMON.background,
  bd: COMMON.bd,
  bg: COMMON.bg,
  borderwidth: padding("1", "borderWidth"),
  filled: option(BOOLEAN, "0"),
  relief: option(RELIEF, "sunken"),
  selectbackground: option(COLOR, "#ececec"),
  xoff: option(COUNT, "0"),
  xon: option(COUNT, "1"),
  yoff: option(COUNT, "0"),
  yon: option(COUNT, "1"),
};

const TABLES = {
  border: tixTable(SHARED),
  grid: tixTable({ anchor: option(ANCHOR, "se"), bordercolor: option(COLOR, "Black"), ...SHARED }),
};

type FormatOptions = OptionsOf<typeof TABLES.border> & Partial<OptionsOf<typeof TABLES.grid>>;

export interface Format {
  readonly block: Block;
  /** The margin or the main part, beyond which the format has no effect. */
  readonly region: Block;
  readonly options: FormatOptions;
}

export function parseFormat(kind: "border" | "grid", window: Window, args: readonly Value[]): FormatOptions {
  const table = TABLES[kind] as OptionTable<FormatOptions>;
  const options = table.defaults(window);
  table.configure(options, window, args);
  return options;
}

/** From the line `first`, `on` lines form a group and `off` are left out, over and over. If `on` is 0, all are one group. */
function groups(bands: readonly Band[], first: number, last: number, on: number, off: number): Band[][] {
  const found = new Map<number, Band[]>();
  for (const band of bands) {
    const step = band.index - first;
    if (step < 0 || band.index > last || (on > 0 && step % (on + off) >= on)) continue;
    const key = on > 0 ? Math.floor(step / (on + off)) : 0;
    found.set(key, [...(found.get(key) ?? []), band]);
  }
  return [...found.values()];
}

function spanOf(group: readonly Band[]): Span {
  const last = group[group.length - 1];
  return { start: group[0].start, length: last.start + last.length - group[0].start };
}

export function paintFormat(
  painter: Painter,
  format: Format,
  columns: Band[],
  rows: Band[],
  selection: Selection,
): void {
  const { block, region, options } = format;
  const within = (bands: Band[], first: number, last: number) =>
    bands.filter(({ index }) => index >= first && index <= last);
  const across = groups(within(columns, region.x1, region.x2), block.x1, block.x2, options.xon, options.xoff);
  for (const rowGroup of groups(within(rows, region.y1, region.y2), block.y1, block.y2, options.yon, options.yoff)) {
    for (const columnGroup of across) paintGroup(painter, options, columnGroup, rowGroup, selection);
  }
}

function paintGroup(
  painter: Painter,
  options: FormatOptions,
  columns: Band[],
  rows: Band[],
  selection: Selection,
): void {
  let isAllSelected = true;
  for (const row of rows) {
    for (const column of columns) {
      const isSelected = selection.includes(column.index, row.index);
      const color = isSelected ? options.selectbackground : options.background;
      if (options.filled) painter.fillRectangle(color, column.start, row.start, column.length, row.length);
      if (options.anchor) paintLines(painter, options, areaOf(column, row));
      isAllSelected &&= isSelected;
    }
  }
  if (options.anchor || options.borderwidth <= 0) return;
  const { x, y, width, height } = areaOf(spanOf(columns), spanOf(rows));
  const relief = isAllSelected && options.relief === "raised" ? "sunken" : options.relief;
  painter.drawBorder(options.background, x, y, width, height, options.borderwidth, relief);
}

/** The lines on those sides of a cell that the anchor names. */
function paintLines(
  painter: Painter,
  { anchor, bordercolor }: FormatOptions,
  { x, y, width, height }: Rectangle,
): void {
  if (!anchor || !bordercolor || anchor === "center") return;
  if (anchor.includes("n")) painter.fillRectangle(bordercolor, x, y, width, 1);
  if (anchor.includes("s")) painter.fillRectangle(bordercolor, x, y + height - 1, width, 1);
  if (anchor.includes("w")) painter.fillRectangle(bordercolor, x, y, 1, height);
  if (anchor.includes("e")) painter.fillRectangle(bordercolor, x + width - 1, y, 1, height);
}
