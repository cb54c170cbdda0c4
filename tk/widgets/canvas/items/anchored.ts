/** What images, bitmaps and windows share: a block of pixels that is anchored at one point. */
import type { Value } from "../../../../interp/values/value.ts";
import { roundPixels } from "../../../distance.ts";
import { anchorAcross, anchorDown } from "../../../geometry/spacing.ts";
import type { Anchor } from "../../../options/types.ts";
import type { Size } from "../../../paint/geometry.ts";
import { Item, type ItemOptions } from "../item.ts";
import { type Box, boxDistance, boxOf, boxRelation, type Relation } from "../plane/box.ts";

export const POINT_WORDS = { min: 1, max: 2 };

export abstract class AnchoredItem<Options extends ItemOptions & { anchor: Anchor }> extends Item<Options> {
  /** Undefined if there is nothing to show. */
  protected abstract get size(): Size | undefined;

  protected get box(): Box {
    return this.bounds as Box;
  }

  setCoordinates(words: readonly Value[]): void {
    this.coordinates = this.toExactly(2, words);
  }

  measure(): Box {
    const { width = 0, height = 0 } = (this.isHidden ? undefined : this.size) ?? {};
    const x = roundPixels(this.coordinates[0]) - Math.floor(width * anchorAcross(this.options.anchor));
    const y = roundPixels(this.coordinates[1]) - Math.floor(height * anchorDown(this.options.anchor));
    return boxOf(x, y, x + width, y + height);
  }

  distanceTo(x: number, y: number): number {
    return boxDistance(this.box, x, y);
  }

  relationTo(area: Box): Relation {
    return boxRelation(this.box, area);
  }
}
