/** The `tixGrid` command, and the subcommands for cells, the selection and the view. */
import { command, type Definition } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { Point } from "../../tk/paint/geometry.ts";
import { parseScroll } from "../../tk/scrolling.ts";
import { widget } from "../../tk/widget.ts";
import { clamp } from "../../tk/widgets/decoration.ts";
import type { Axis } from "../items/host.ts";
import type { Item } from "../items/item.ts";
import { formatView, geometryInfo, type SiteName, siteCommand } from "../items/sites.ts";
import { counted, family, loosely, pick, spelling, widgetFamily, wrongCount } from "../subcommands.ts";
import { describeGrid } from "./describe.ts";
import type { Band, Dimension } from "./dimension.ts";
import { parseFormat } from "./format.ts";
import { Grid } from "./grid.ts";
import { DELETE, MOVE, SIZE, SORT, toIndex } from "./line-commands.ts";
import { GRID_OPTIONS } from "./options.ts";
import type { Block } from "./selection.ts";

function cellOf(self: Grid, [x, y]: readonly Value[]): Point {
  return { x: toIndex(self.columns, x), y: toIndex(self.rows, y) };
}

function itemOf(self: Grid, args: readonly Value[]): Item {
  const item = self.itemAt(cellOf(self, args));
  if (!item) throw new TclError(`entry "${str(args[0])},${str(args[1])}" does not exist`);
  return item;
}

/** In a block, "max" has no end. */
function blockOf(self: Grid, [x, y, toX = x, toY = y]: readonly Value[]): Block {
  const ends = (dimension: Dimension, from: Value, to: Value) =>
    [toIndex(dimension, from), str(to) === "max" ? Infinity : toIndex(dimension, to)].sort((one, other) => one - other);
  const [[x1, x2], [y1, y2]] = [ends(self.columns, x, toX), ends(self.rows, y, toY)];
  return { x1, y1, x2, y2 };
}

function bandAt(self: Grid, axis: Axis, word: Value): Band | undefined {
  const [bands, at] = [self.arranged().dimension(axis).bands(), toInt(word)];
  return bands.find(({ start, length }) => at < start + length) ?? bands.at(-1);
}

/** Which borders between lines a point is on, and the lines before them. */
function borderType(self: Grid, args: readonly Value[]): Value[] {
  const [x, y] = (["x", "y"] as const).map((axis, which) => {
    const [at, reach] = [toInt(args[which]), toInt(args[which + 2] ?? 2)];
    const bands = self.arranged().dimension(axis).bands();
    const near = bands.find(({ start, length }) => Math.abs(at - (start + length)) <= reach);
    return { mark: near ? axis : "", index: (near ?? bandAt(self, axis, at))?.index ?? 0 };
  });
  return x.mark + y.mark === "" ? [] : [x.mark + y.mark, x.index, y.index];
}

function edit(self: Grid, [word, ...args]: readonly Value[], name: Value): void {
  const { interp } = self.app;
  if (pick(word, ["apply", "set"], "unknown option", ",") === "apply") {
    interp.invokeGlobal(["tixGrid:EditApply", self.window.path]);
    return;
  }
  if (args.length !== 2) throw wrongCount(`${spelling(name)} set x y`);
  const { x, y } = cellOf(self, args);
  interp.invokeGlobal(["tixGrid:EditCell", self.window.path, x, y]);
}

function format(self: Grid, [word, ...args]: readonly Value[], name: Value): void {
  const region = self.formatting;
  if (!region)
    throw new TclError('the "format" command can only be called by the -formatcmd handler of the tixGrid widget');
  const kind = pick(word, ["border", "grid"]);
  if (args.length < 4) throw wrongCount(`${spelling(name)} ${kind} x1 y1 x2 y2 ?option value ...?`);
  self.formats.push({ region, block: blockOf(self, args), options: parseFormat(kind, self.window, args.slice(4)) });
}

const BLOCK = "x1 y1 ?x2 y2?";

/** What each -selectunit makes of a block. */
const WIDENINGS = new Map<string, Partial<Block>>([
  ["row", { x1: 0, x2: Infinity }],
  ["column", { y1: 0, y2: Infinity }],
]);

function selecting(name: "adjust" | "clear" | "set" | "toggle"): Definition<Grid> {
  return command<Grid>(name, BLOCK, (self, args) => {
    const block = { ...blockOf(self, args), ...WIDENINGS.get(self.options.selectunit) };
    if (name === "adjust") self.selection.adjust(block);
    else self.selection.apply(name, block);
    self.window.damage();
  });
}

/** Whether every cell of the block is selected, as far as the grid reaches. */
function includes(self: Grid, args: readonly Value[]): boolean {
  const { x1, y1, x2, y2 } = blockOf(self, args);
  for (let y = y1; y <= Math.min(y2, Math.max(y1, self.rows.count)); y++) {
    for (let x = x1; x <= Math.min(x2, Math.max(x1, self.columns.count)); x++)
      if (!self.selection.includes(x, y)) return false;
  }
  return true;
}

const SELECTION = family<Grid>("selection", [
  selecting("adjust"),
  selecting("clear"),
  command("includes", BLOCK, includes),
  selecting("set"),
  selecting("toggle"),
]);

const INFO = family<Grid>(
  "info",
  [
    counted("bbox", "x y", (self, args) => Object.values(self.cellArea(cellOf(self, args)) ?? {})),
    counted("exists", "x y", (self, args) => self.itemAt(cellOf(self, args)) !== undefined),
  ],
  { synopsis: "option ?args ...?", isTerse: true },
);

function site(name: SiteName): Definition<Grid> {
  return siteCommand<Grid, Point>(name, "x y", cellOf, (cell) => [cell?.x ?? -1, cell?.y ?? -1]);
}

function destination(dimension: Dimension, args: readonly Value[], name: Value): number {
  if (args.length === 1) return toInt(args[0]);
  const request = parseScroll(args, name);
  if (request.kind !== "moveto")
    return request.kind === "pages" ? dimension.paged(request.count) : dimension.offset + request.count;
  const [first, last] = dimension.view();
  return last - first >= 1 ? 0 : Math.round((request.fraction * dimension.most) / (1 - (last - first)));
}

function viewCommand(axis: Axis): Definition<Grid> {
  return command<Grid>(`${axis}view`, loosely("args", 0, 3), (self, args, name) => {
    const dimension = self.dimension(axis);
    if (args.length === 0) return formatView(dimension.view());
    dimension.offset = clamp(destination(dimension, args, name), 0, dimension.most);
    return self.repaint();
  });
}

export const GRID = widget({
  name: "tixGrid",
  className: "TixGrid",
  options: GRID_OPTIONS,
  dispatcher: widgetFamily,
  subcommands: [
    site("anchor"),
    command<Grid>("bdtype", "x y ?xbdWidth ybdWidth?", borderType),
    DELETE,
    site("dragsite"),
    site("dropsite"),
    command<Grid>("entrycget", "x y option", (self, args) => self.readItem(itemOf(self, args), args[2])),
    command<Grid>("edit", "option ?args ...?", edit),
    command<Grid>("entryconfigure", loosely("x y ?option? ?value? ?option value ... ?", 2), (self, args) => {
      const item = itemOf(self, args);
      if (args.length > 3) self.put(cellOf(self, args), item);
      return self.accessItem(item, args.slice(2));
    }),
    command<Grid>("format", "option ?args ...?", format),
    geometryInfo<Grid>(),
    INFO,
    command<Grid>("index", "x y", (self, args) => Object.values(cellOf(self, args))),
    MOVE,
    command<Grid>("nearest", "x y", (self, [x, y]) => {
      const [column, row] = [bandAt(self, "x", x), bandAt(self, "y", y)];
      return column && row && [column.index, row.index];
    }),
    command<Grid>("see", "x y", (self, args) => {
      const { x, y } = cellOf(self, args);
      self.arranged().columns.reveal(x);
      self.rows.reveal(y);
      self.repaint();
    }),
    { ...command<Grid>("selection", `option ${BLOCK}`, SELECTION.run), subcommands: SELECTION.subcommands },
    command<Grid>("set", "x y ?option value ...?", (self, args) => {
      self.put(cellOf(self, args), self.createItem(args.slice(2)));
      self.changed();
    }),
    SIZE,
    SORT,
    command<Grid>("unset", "x y", (self, args) => {
      if (self.itemAt(cellOf(self, args))) self.put(cellOf(self, args), undefined);
      self.changed();
    }),
    viewCommand("x"),
    viewCommand("y"),
  ],
  describe: describeGrid,
  create: (window, options) => new Grid(window, options),
});
