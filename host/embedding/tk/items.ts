/** A program's type of canvas item, as a declaration like those of the built-in types. */
import type { Value } from "../../../interp/values/value.ts";
import { optionTable } from "../../../tk/options/table.ts";
import type { Painter } from "../../../tk/paint/painter.ts";
import type { Canvas } from "../../../tk/widgets/canvas/canvas.ts";
import { Item, type ItemOptions, type ItemType, itemType, spreadCoordinates } from "../../../tk/widgets/canvas/item.ts";
import { shared } from "../../../tk/widgets/canvas/item-options.ts";
import { type Box, boxDistance, boxOf, boxRelation, type Relation } from "../../../tk/widgets/canvas/plane/box.ts";
import type { PostScript } from "../../../tk/widgets/canvas/postscript/writer.ts";
import { outward } from "../error.ts";
import type { CanvasItem, CanvasItemDefinition, OptionSpecs } from "./definitions.ts";
import { declare } from "./options.ts";
import { printingPainter, screenPainter, whole } from "./painters.ts";

type Definition = CanvasItemDefinition<OptionSpecs>;

class DefinedItem extends Item {
  constructor(
    canvas: Canvas,
    options: ItemOptions,
    private readonly definition: Definition,
  ) {
    super(canvas, options);
  }

  setCoordinates(words: readonly Value[]): void {
    const { points } = this.definition;
    const parts = spreadCoordinates(words);
    if (points === undefined ? parts.length === 0 || parts.length % 2 !== 0 : parts.length !== 2 * points)
      throw this.wrongCoordinates(points === undefined ? "an even number" : `${2 * points}`, parts.length);
    this.coordinates = this.toCoordinates(parts);
  }

  measure(): Box | undefined {
    if (this.isHidden) return undefined;
    return this.consult((item) => {
      const { x, y, width, height } = this.definition.bounds(item);
      return boxOf(
        whole(Math.floor(x)),
        whole(Math.floor(y)),
        whole(Math.ceil(x + width)),
        whole(Math.ceil(y + height)),
      );
    });
  }

  /** It is clipped, as whatever lay outside its bounds would never be erased. */
  paint(painter: Painter): void {
    const { x1, y1, x2, y2 } = this.bounds as Box;
    painter.save();
    painter.clipTo(x1, y1, x2 - x1, y2 - y1);
    this.consult((item) => this.definition.paint(item, screenPainter(painter)));
    painter.restore();
  }

  print(output: PostScript): void {
    this.consult((item) => this.definition.paint(item, printingPainter(output)));
  }

  distanceTo(x: number, y: number): number {
    const { bounds, definition } = this;
    if (bounds === undefined) return Infinity;
    return this.consult((item) => definition.distanceTo?.(item, x, y)) ?? boxDistance(bounds, x, y);
  }

  relationTo(area: Box): Relation {
    return this.bounds ? boxRelation(this.bounds, area) : "outside";
  }

  /** The canvas cannot stop midway through its work, so what a hook throws is a background error. */
  private consult<Result>(hook: (item: CanvasItem) => Result): Result | undefined {
    const item = { coordinates: [...this.coordinates], options: this.options as unknown as CanvasItem["options"] };
    let result: Result | undefined;
    this.canvas.app.guard(() => {
      result = outward(() => hook(item));
    });
    return result;
  }
}

export function itemTypeOf(definition: Definition): ItemType {
  return itemType<ItemOptions>({
    name: definition.name,
    options: optionTable(declare(definition.options, shared("state", "tags")), { isOldStyle: true }),
    coordinateWords: { min: 1, max: Infinity },
    create: (canvas, options) => new DefinedItem(canvas, options, definition),
  });
}
