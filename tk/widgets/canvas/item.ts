/**
 * What an item type provides. A type is a declaration (`itemType({...})`) and a subclass of `Item`; items/box.ts is a small
 * example. Add one to an application with `app.state(ItemTypes).add(type)`.
 *
 * After anything changes an item, the canvas calls `measure`, files the item under its new bounds, and repaints both
 * the old area and the new. So an item only changes its own data, and never asks for painting, unless the change came
 * from elsewhere, such as its image: then it calls `canvas.changed(this)`.
 */
import { TclError } from "../../../interp/errors.ts";
import { toList } from "../../../interp/values/list.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import { parseDistance, toDistance } from "../../distance.ts";
import type { Changes, OptionTable } from "../../options/table.ts";
import type { Painter } from "../../paint/painter.ts";
import type { Canvas } from "./canvas.ts";
import type { Box, Points, Relation } from "./plane/box.ts";
import type { Shape } from "./plane/shapes.ts";
import type { PostScript } from "./postscript/writer.ts";
import type { Cell, Filed } from "./spatial-index.ts";

export type State = "normal" | "disabled" | "hidden";

/** Every type's option table has these two: `ITEM_OPTIONS.state` and `ITEM_OPTIONS.tags`. */
export interface ItemOptions {
  state: State | undefined;
  tags: readonly string[];
}

export interface ItemType<Options extends ItemOptions = ItemOptions> {
  readonly name: string;
  readonly options: OptionTable<Options>;
  /** How many of the words that `create` gets may be coordinates. The first word that looks like an option ends them. */
  readonly coordinateWords: { readonly min: number; readonly max: number };
  /** `setCoordinates` and then `configured` follow. */
  create(canvas: Canvas, options: Options): Item<Options>;
}

/** Checks a declaration against its own options, and gives it the type that the canvas uses for all. */
export function itemType<Options extends ItemOptions>(declaration: ItemType<Options>): ItemType {
  return declaration as unknown as ItemType;
}

/** An item whose characters or coordinates have indices, for `index`, `insert`, `dchars` and `rchars`. */
export interface Indexable {
  /** The number that a word such as `end` or `@x,y` stands for. */
  indexOf(word: Value): number;
  insert(before: number, content: Value): void;
  /** Includes `last`. */
  remove(first: number, last: number): void;
  /** Whether the indices are those of coordinates, which `imove` can then move. */
  readonly indexesPoints: boolean;
}

/** An item with an insertion cursor, which can have the focus and the selection. */
export interface Editable extends Indexable {
  cursor: number;
  textBetween(first: number, last: number): string;
}

export abstract class Item<Options extends ItemOptions = ItemOptions> implements Shape, Filed<Item> {
  /** The canvas sets these two just after construction. */
  id = 0;
  type!: ItemType;
  /** Alternating x and y. The array belongs to the item. */
  coordinates: number[] = [];
  /** What `measure` last gave. Undefined once the item is deleted. */
  bounds: Box | undefined = undefined;

  /** The rest of the fields belong to the display list and its indexes. */
  below: Item | undefined = undefined;
  above: Item | undefined = undefined;
  /** Grows towards the top of the display list. */
  height = 0;
  cell: Cell<Item> | undefined = undefined;
  indexInCell = 0;
  awaitsFiling = false;

  constructor(
    readonly canvas: Canvas,
    readonly options: Options,
  ) {}

  get state(): State {
    return this.options.state ?? this.canvas.options.state ?? "normal";
  }

  get isHidden(): boolean {
    return this.state === "hidden";
  }

  get indexable(): Indexable | undefined {
    return this.editable;
  }

  get editable(): Editable | undefined {
    return undefined;
  }

  /** The value of an option that has variants for the item under the pointer and for a disabled item. */
  inState<Setting>(normal: Setting, active: Setting | undefined, disabled: Setting | undefined): Setting {
    if (this.canvas.pointer.current === this) return active ?? normal;
    return disabled !== undefined && this.state === "disabled" ? disabled : normal;
  }

  /** `words` are separate coordinates, or one list of them. Nothing changes if they are bad. */
  abstract setCoordinates(words: readonly Value[]): void;

  /** Checks the options and derives state from them. If it throws, it is called again with the old values. */
  configured(_changes: Changes<Options>): void {}

  /** Derives state from the coordinates, and gives the whole pixels that may be painted, without `x2` and `y2`. */
  abstract measure(): Box | undefined;

  /** Draws in canvas coordinates. Never called for a hidden item. */
  abstract paint(painter: Painter): void;
  abstract print(output: PostScript): void;

  abstract distanceTo(x: number, y: number): number;
  abstract relationTo(area: Box): Relation;

  /** For an item that is not painted but positioned, as a window is: called at idle time after it or the view moves. */
  position?(): void;

  /** A named font has been changed. `measure` follows. */
  fontsChanged(): void {}

  /** Frees what the item holds. It also runs when creation fails. */
  deleted(): void {}

  translate(dx: number, dy: number): void {
    const { coordinates } = this;
    for (let at = 0; at < coordinates.length; at += 2) {
      coordinates[at] += dx;
      coordinates[at + 1] += dy;
    }
  }

  scale(originX: number, originY: number, scaleX: number, scaleY: number): void {
    const { coordinates } = this;
    for (let at = 0; at < coordinates.length; at += 2) {
      coordinates[at] = originX + scaleX * (coordinates[at] - originX);
      coordinates[at + 1] = originY + scaleY * (coordinates[at + 1] - originY);
    }
  }

  protected wrongCoordinates(expected: string, count: number): TclError {
    const code = ["TK", "CANVAS", "COORDS", this.type.name.toUpperCase()];
    return new TclError(`wrong # coordinates: expected ${expected}, got ${count}`, code);
  }

  protected toCoordinates(words: readonly Value[]): number[] {
    const { app } = this.canvas;
    // Stock ignores what follows a coordinate's unit, so that "1cm" is one centimetre.
    return words.map(
      (word) => parseDistance(word, app) ?? toDistance(str(word).replace(/^([^a-z]+[cimp])[a-z]+$/, "$1"), app),
    );
  }

  /** Reads the coordinates of a type that has a fixed number of them. */
  protected toExactly(count: number, words: readonly Value[], expectedOfList = `${count}`): number[] {
    const parts = spreadCoordinates(words);
    if (parts.length === count) return this.toCoordinates(parts);
    throw this.wrongCoordinates(words.length === 1 ? expectedOfList : `0 or ${count}`, parts.length);
  }
}

export function spreadCoordinates(words: readonly Value[]): readonly Value[] {
  return words.length === 1 ? toList(words[0]) : words;
}

export function badIndex(text: string, item: Item): TclError {
  const kind = item.type.name === "polygon" ? "POLY" : item.type.name.toUpperCase();
  return new TclError(`bad index "${text}"`, ["TK", "CANVAS", "ITEM_INDEX", kind]);
}

/** The point that an index of the form `@x,y` names. */
export function parsePointIndex(text: string): Points | undefined {
  const point = /^@([^,]+),([^,]+)$/.exec(text)?.slice(1).map(Number);
  return point?.some(Number.isNaN) ? undefined : point;
}
