/** The treeview's subcommand `identify`. */
import { choose } from "../../../../interp/choice.ts";
import { command, type Reply } from "../../../../interp/definition.ts";
import { toInt } from "../../../../interp/values/number.ts";
import { contains } from "../../../paint/geometry.ts";
import type { Column } from "./columns.ts";
import type { Item } from "./items.ts";
import type { Treeview } from "./treeview.ts";

/** How far a separator reaches to either side of a column's right edge. */
const HALO = 4;

interface Place {
  readonly region: "nothing" | "heading" | "separator" | "tree" | "cell";
  readonly item: Item | undefined;
  readonly column?: Column;
  /** The column as "#1". */
  readonly number?: string;
}

function locate(self: Treeview, x: number, y: number): Place {
  const item = self.itemAt(y);
  const { shown, numbered, tree } = self.columns;
  let left = self.left;
  for (const [index, column] of shown.entries()) {
    const right = left + column.width;
    if (x >= left && x <= right + HALO) {
      const found = { item, column, number: `#${index + numbered.length - shown.length}` };
      if (contains(self.headingArea, x, y)) return { ...found, region: x >= right - HALO ? "separator" : "heading" };
      if (!item || !contains(self.rowArea, x, y)) return { ...found, region: "nothing" };
      return { ...found, region: column === tree ? "tree" : "cell" };
    }
    left = right;
  }
  // A click to the right of the last column still selects the row.
  return { region: item && contains(self.rowArea, x, y) ? "tree" : "nothing", item };
}

function elementAt(self: Treeview, { region, item, column }: Place, x: number, y: number): string | undefined {
  if (!item || !column || (region !== "tree" && region !== "cell")) return undefined;
  const box = self.boxOf(item, column);
  return box && self.parts.identify(item, column, box, x, y)?.name;
}

/** The older form, with no component, tells all that is at a point. */
function summarise(self: Treeview, { region, item, column, number = "" }: Place, x: number, y: number): Reply {
  if (region === "nothing" || !column) return "nothing";
  if (region === "heading" || region === "separator" || !item) return [region, number];
  if (region === "cell") return [region, item.id, number];
  const box = self.boxOf(item);
  const element = box && self.parts.identify(item, column, box, x, y);
  return element ? ["item", item.id, element.name] : ["row", item.id];
}

export const IDENTIFY = command<Treeview>("identify", { text: "command x y", min: 2, max: 3 }, (self, args) => {
  const what = args.length === 3 && choose(args[0], ["region", "item", "column", "row", "element"], "command");
  const [x, y] = args.slice(-2).map(toInt);
  const place = locate(self, x, y);
  if (!what) return summarise(self, place, x, y);
  if (what === "element") return elementAt(self, place, x, y);
  return what === "region" ? place.region : what === "column" ? place.number : place.item?.id;
});
