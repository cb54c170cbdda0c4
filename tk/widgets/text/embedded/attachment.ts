/** What embedded windows and images have in common: a place in the text, and a way to sit in their row. */
import { option } from "../../../options/table.ts";
import { oneOf, ROUNDED_PIXELS } from "../../../options/types.ts";
import type { Rectangle, Size } from "../../../paint/geometry.ts";
import type { Painter } from "../../../paint/painter.ts";
import type { TextDocument } from "../document.ts";
import { Embedded, PLACEHOLDER, type Position } from "../model/line.ts";
import type { Chunk, Row } from "../view/row.ts";
import type { TextWidget } from "../widget.ts";

const ALIGNMENTS = ["baseline", "bottom", "center", "top"] as const;
export const ALIGN = option(oneOf("align", ALIGNMENTS), "center");
export const PADDING = option(ROUNDED_PIXELS, "0");

export interface Placement {
  readonly align: (typeof ALIGNMENTS)[number];
  readonly padx: number;
  readonly pady: number;
  readonly stretch?: boolean;
}

export abstract class Attachment extends Embedded {
  /** Puts a placeholder for it into the text. */
  constructor(
    protected readonly document: TextDocument,
    position: Position,
  ) {
    super(position, false);
    document.place(position, PLACEHOLDER);
    position.line.link(this);
  }

  abstract get placement(): Placement;

  /** Without its padding. */
  abstract sizeIn(text: TextWidget): Size;

  paint(_painter: Painter, _x: number, _y: number): void {}

  /** Its area without the padding, with y counted from the top of the row. */
  boxIn(row: Row, chunk: Chunk): Rectangle {
    const { align, padx, pady, stretch } = this.placement;
    const top = row.spaceAbove;
    const bottom = row.height - row.spaceBelow;
    const stretched = align === "baseline" ? row.baseline - top - pady : bottom - top - 2 * pady;
    const height = stretch ? stretched : chunk.height;
    const y = {
      baseline: row.baseline - height,
      bottom: bottom - pady - height,
      center: top + Math.trunc((bottom - top - height) / 2),
      top: top + pady,
    }[align];
    return { x: chunk.x + padx, y, width: chunk.width - 2 * padx, height };
  }
}
