/** A row is one display line, laid out. Horizontal positions count from the left edge of the unscrolled text. */
import { extentOf, type ReorderedLine, type Segment } from "../../../fonts/bidi.ts";
import { clusterAt, startOfCluster } from "../../../fonts/clusters.ts";
import type { Rectangle } from "../../../paint/geometry.ts";
import type { Attachment } from "../embedded/attachment.ts";
import { isSame, type Line, type Position } from "../model/line.ts";
import { compare } from "../model/tree.ts";
import type { Style } from "./style.ts";

/** Characters of one style, a window or image, or a stretch of hidden text. It starts at its position. */
export class Chunk implements Position {
  /** What is drawn: the characters, less a tab or newline at the end. */
  text = "";
  /** In indices. Hidden text, which may span lines, counts as none. */
  length = 0;
  width = 0;
  attachment: Attachment | undefined = undefined;
  /** The height that the window or image asks for. */
  height = 0;
  /** Its characters read from right to left if this is odd. */
  level = 0;
  /** The line's text when it was laid out. How wide a character is can depend on those in the next chunk. */
  readonly context: string;

  constructor(
    readonly line: Line,
    readonly offset: number,
    readonly style: Style,
    public x: number,
  ) {
    this.context = line.text;
  }

  get isHidden(): boolean {
    return this.length === 0;
  }

  get right(): number {
    return this.x + this.width;
  }

  /** Where one of its characters starts, unless it is reversed. Spaces that overhang the margin are squeezed into it. */
  xOf(index: number): number {
    const end = this.offset + Math.min(index, this.text.length);
    return Math.min(this.x + this.style.font.measure(this.context, this.offset, end), this.right);
  }
}

export interface ChunkSegment extends Segment {
  readonly chunk: Chunk;
}

export class Row {
  /** Where the next row starts. */
  end: Position;
  /** Whether it ends with a newline that is shown, or with the text. */
  endsParagraph = false;
  /** In the order of the text. */
  readonly chunks: Chunk[] = [];
  /** Where its line has right-to-left text: a segment for each chunk that is not hidden. */
  reordered: ReorderedLine<ChunkSegment> | undefined = undefined;
  /**
   * That of the first character shown, which rules the margins, spacing, tabs and wrapping of the whole row. Lines
   * that are hidden from start to end make up a row with no style and no height.
   */
  style: Style | undefined = undefined;
  leftMargin = 0;
  right = 0;
  /** Whether any of it has a 3-D border. */
  hasBorder = false;
  /** Including the spacing above and below. */
  height = 0;
  baseline = 0;
  spaceAbove = 0;
  spaceBelow = 0;

  constructor(readonly start: Position) {
    this.end = start;
  }

  /** The line of its last character. */
  get lastLine(): Line {
    const { line, offset } = this.end;
    return offset === 0 && line !== this.start.line ? (line.previous as Line) : line;
  }

  get last(): Position {
    const { line, offset } = this.end;
    return offset > 0 ? { line, offset: offset - 1 } : this.lastLine.end;
  }

  chunkAt(position: Position): Chunk {
    return this.chunks.findLast((chunk) => compare(chunk, position) <= 0) ?? this.chunks[0];
  }

  private segmentOf(chunk: Chunk): ChunkSegment | undefined {
    return this.reordered?.segments.find((segment) => segment.chunk === chunk);
  }

  /** Where the cursor is at a position: unless the row is reordered, the left edge of what is there. */
  xOf(position: Position): number {
    const chunk = this.chunkAt(position);
    const segment = this.segmentOf(chunk);
    if (segment && this.reordered) return this.reordered.cursorX(segment, position.offset);
    return chunk.isHidden ? chunk.x : chunk.xOf(position.offset - chunk.offset);
  }

  /** The same for moving between rows, where the start of a row counts as 0 whatever its margin. */
  columnOf(position: Position): number {
    return isSame(position, this.start) && !this.reordered ? 0 : this.xOf(position);
  }

  /** The area of the character, window or image at a position, with y counted from the top of the row. */
  boxOf(position: Position): Rectangle {
    const chunk = this.chunkAt(position);
    const { font, offset } = chunk.style;
    if (chunk.isHidden) return { x: chunk.x, y: this.spaceAbove, width: 0, height: 0 };
    if (chunk.attachment) return chunk.attachment.boxIn(this, chunk);
    const [start, end] = clusterAt(chunk.context, position.offset);
    const index = Math.max(start - chunk.offset, 0);
    const next = end - chunk.offset;
    const x = chunk.xOf(index);
    const right = next >= chunk.length ? chunk.right : chunk.xOf(next);
    const box = { x, y: this.baseline - font.ascent - offset, width: right - x, height: font.linespace };
    const segment = this.segmentOf(chunk);
    return segment ? { ...box, ...extentOf(segment, start, end) } : box;
  }

  /** The character that covers x, or the nearest. */
  positionAt(x: number): Position {
    if (this.reordered) return positionOf(this.reordered.characterAt(x));
    if (x <= 0) return this.start;
    const chunk = this.chunks.find((each) => x < each.right);
    if (!chunk) return clusterStart(this.last);
    const { line, offset, context, text, length, style } = chunk;
    const fitting = x < chunk.x ? offset : style.font.fit(context, x - chunk.x, {}, offset, offset + text.length).end;
    return clusterStart({ line, offset: Math.max(Math.min(fitting, offset + length - 1), offset) });
  }

  /** Where the cursor goes when it comes from x in another row. */
  cursorAt(x: number): Position {
    return this.reordered ? positionOf(this.reordered.gapAt(x)) : this.positionAt(x);
  }
}

function positionOf([{ chunk }, offset]: [ChunkSegment, number]): Position {
  return { line: chunk.line, offset };
}

export function clusterStart({ line, offset }: Position): Position {
  return { line, offset: startOfCluster(line.text, offset) };
}
