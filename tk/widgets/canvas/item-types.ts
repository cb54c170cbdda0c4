import { findChoice } from "../../../interp/choice.ts";
import { TclError } from "../../../interp/errors.ts";
import type { ItemType } from "./item.ts";
import { ARC } from "./items/arc.ts";
import { BITMAP_ITEM } from "./items/bitmap.ts";
import { OVAL, RECTANGLE } from "./items/box.ts";
import { IMAGE_ITEM } from "./items/image.ts";
import { LINE } from "./items/line.ts";
import { POLYGON } from "./items/polygon.ts";
import { TEXT_ITEM } from "./items/text.ts";
import { WINDOW_ITEM } from "./items/window.ts";

const STANDARD_TYPES: readonly ItemType[] = [
  ARC,
  BITMAP_ITEM,
  IMAGE_ITEM,
  LINE,
  OVAL,
  POLYGON,
  RECTANGLE,
  TEXT_ITEM,
  WINDOW_ITEM,
];

/** The types of item that an application's canvases can create. */
export class ItemTypes {
  private readonly byName = new Map(STANDARD_TYPES.map((type) => [type.name, type]));

  /** Replaces any type of the same name, though not in items that exist. */
  add(type: ItemType): void {
    this.byName.set(type.name, type);
  }

  /** The type that a name abbreviates. */
  get(name: string): ItemType {
    const type = this.byName.get(name) ?? this.byName.get(findChoice(name, [...this.byName.keys()]) ?? "");
    if (type) return type;
    throw new TclError(`unknown or ambiguous item type "${name}"`, ["TK", "LOOKUP", "CANVAS_ITEM_TYPE", name]);
  }
}
