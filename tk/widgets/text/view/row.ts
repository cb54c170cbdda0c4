/** A row is one display line, laid out. Horizontal positions count from the left edge of the unscrolled text. */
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

  constructor(
    readonly line: Line,
    readonly offset: number,
    readonly style: Style,
    public x: number,
  ) {}

  get isHidden(): boolean {
    return this.length === 0;
  }

  get right(): number {
    return this.x + this.width;
  }

  /** Where one of its characters starts. Spaces that overhang the margin are squeezed into it. */
  xOf(index: number): number {
    return Math.min(this.x + this.style.font.measure(this.text, 0, Math.min(index, this.text.length)), this.right);
  }
}

export class Row {
  /** Where the next row starts. */
  end: Position;
  /** Whether it ends with a newline that is shown, or with the text. */
  endsParagraph = false;
  readonly chunks: Chunk[] = [];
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

  /** The left edge of what is at a position. */
  xOf(position: Position): number {
    const chunk = this.chunkAt(position);
    return chunk.isHidden ? chunk.x : chunk.xOf(position.offset - chunk.offset);
  }

  /** The same for moving between rows, where the start of a row counts as 0 whatever its margin. */
  columnOf(position: Position): number {
    return isSame(position, this.start) ? 0 : this.xOf(position);
  }

  /** The area of the character, window or image at a position, with y counted from the top of the row. */
  boxOf(position: Position): Rectangle {
    const chunk = this.chunkAt(position);
    const { font, offset } = chunk.style;
    if (chunk.isHidden) return { x: chunk.x, y: this.spaceAbove, width: 0, height: 0 };
    if (chunk.attachment) return chunk.attachment.boxIn(this, chunk);
    const index = position.offset - chunk.offset;
    const next = index + ((chunk.text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1);
    const x = chunk.xOf(index);
    const right = next >= chunk.length ? chunk.right : chunk.xOf(next);
    return { x, y: this.baseline - font.ascent - offset, width: right - x, height: font.linespace };
  }

  /** The character that covers x, or the nearest. */
  positionAt(x: number): Position {
    if (x <= 0) return this.start;
    const chunk = this.chunks.find((each) => x < each.right);
    if (!chunk) return this.last;
    const fitting = x < chunk.x ? 0 : chunk.style.font.fit(chunk.text, x - chunk.x).end;
    return { line: chunk.line, offset: chunk.offset + Math.max(Math.min(fitting, chunk.length - 1), 0) };
  }
}
