/**
 * Laying out one row. Chunks are added while they fit; then the row is cut back to the last place where it may
 * break, and measured. Layout reads the text and changes nothing: it runs no script, not even a window's -create.
 */
import { isOdd } from "../../../fonts/bidi.ts";
import { canBreakBefore } from "../../../fonts/breaks.ts";
import { clusterAt } from "../../../fonts/clusters.ts";
import { Attachment } from "../embedded/attachment.ts";
import { type Line, Mark, type Position, positionIn, Toggle } from "../model/line.ts";
import type { TagSet } from "../model/tag.ts";
import type { TextWidget } from "../widget.ts";
import { nextShown } from "./elision.ts";
import { reorder } from "./reordering.ts";
import { Chunk, Row } from "./row.ts";
import type { Style } from "./style.ts";
import { type TabStop, tabStop } from "./tabs.ts";

const TAB = 9;
const NEWLINE = 10;
const SPACE = 32;

/** A tab whose width is not settled until the text after it is known. */
interface OpenTab {
  readonly chunk: Chunk;
  readonly stop: TabStop;
}

class RowBuilder {
  private readonly row: Row;
  private line: Line;
  private offset: number;
  private tags: TagSet;
  /** The index of the first of the line's anchors that has not been passed. */
  private anchor: number;
  private x = 0;
  private maxX = Infinity;
  private openTab: OpenTab | undefined = undefined;
  private tabNumber = -1;
  /** The least room that the open tab will take. */
  private reserved = 0;
  /** The last place where the row may end: after so many characters of a chunk. */
  private breakChunk: Chunk | undefined = undefined;
  private breakLength = 0;
  /** The level of the paragraph, if there is any right-to-left text. */
  private base: number | undefined = undefined;

  constructor(
    private readonly text: TextWidget,
    start: Position,
  ) {
    this.row = new Row(start);
    this.line = start.line;
    this.offset = start.offset;
    this.tags = text.document.ranges.tagsAt(start);
    this.anchor = start.line.anchorFrom(start.offset + 1);
  }

  build(): Row {
    const { row } = this;
    while (this.addChunk()) this.passAnchors();
    if (!row.endsParagraph) this.cutBack();
    row.end = positionIn(this.line, this.offset);
    this.closeTab();
    row.right = row.chunks[row.chunks.length - 1].right;
    if (row.style) {
      this.measureHeight(row.chunks[0].style);
      this.justify(row.style);
      if (this.base !== undefined) reorder(row, this.base);
    }
    return row;
  }

  private passAnchors(): void {
    const { anchors } = this.line;
    for (; this.anchor < anchors.length && anchors[this.anchor].offset <= this.offset; this.anchor++) {
      const anchor = anchors[this.anchor];
      if (anchor instanceof Toggle) this.tags = this.tags.toggled(anchor.tag);
    }
  }

  /** Returns whether there may be room for more. */
  private addChunk(): boolean {
    const style = this.text.styles.of(this.tags);
    if (style.elide) return this.addHidden(style);
    const isFirst = this.row.style === undefined;
    if (isFirst) this.begin(style);
    const chunk = new Chunk(this.line, this.offset, style, this.x);
    const directions = this.text.options.font.directionsOf(this.line.text);
    if (directions) {
      this.base ??= directions.baseAt(this.offset);
      chunk.level = directions.levels[this.offset];
    }
    const previous = this.line.anchors[this.anchor - 1];
    const isAttachment = previous instanceof Attachment && previous.offset === this.offset;
    return isAttachment ? this.addAttachment(chunk, previous, isFirst) : this.addCharacters(chunk, isFirst);
  }

  private begin(style: Style): void {
    this.row.style = style;
    this.x = this.row.start.offset === 0 ? style.lmargin1 : style.lmargin2;
    this.row.leftMargin = this.x;
    if (style.wrap !== "none") this.maxX = Math.max(this.text.viewport.area.width - style.rmargin, this.x);
  }

  private push(chunk: Chunk, breakLength: number): void {
    this.row.chunks.push(chunk);
    this.row.hasBorder ||= chunk.style.hasBorder;
    this.x = chunk.right;
    this.offset += chunk.length;
    if (breakLength < 0) return;
    this.breakChunk = chunk;
    this.breakLength = breakLength;
  }

  private addHidden(style: Style): boolean {
    const { text, row } = this;
    const chunk = new Chunk(this.line, this.offset, style, this.x);
    this.push(chunk, row.style ? 0 : -1);
    const shown = nextShown(text, chunk);
    row.endsParagraph = shown.line === text.endLine || (!row.style && chunk.offset === 0 && shown.line !== chunk.line);
    const next = row.endsParagraph ? shown.line.start : shown;
    this.line = next.line;
    this.offset = next.offset;
    this.tags = text.document.ranges.tagsAt(next);
    this.anchor = next.line.anchorFrom(next.offset + 1);
    return !row.endsParagraph;
  }

  private addAttachment(chunk: Chunk, attachment: Attachment, isFirst: boolean): boolean {
    const { width, height } = attachment.sizeIn(this.text);
    chunk.attachment = attachment;
    chunk.length = 1;
    chunk.width = width + 2 * attachment.placement.padx;
    chunk.height = height;
    const previous = this.row.chunks.at(-1);
    if (previous && !isFirst) {
      this.breakChunk = previous;
      this.breakLength = previous.length;
    }
    if (!isFirst && chunk.right > this.maxX - this.reserved) return false;
    this.push(chunk, 1);
    return true;
  }

  /** Where the present style or direction ends, or a window or image comes. */
  private runEnd(): number {
    const { anchors, text } = this.line;
    let index = this.anchor;
    while (index < anchors.length && anchors[index] instanceof Mark) index++;
    const end = index < anchors.length ? anchors[index].offset : text.length;
    return this.base === undefined ? end : (this.text.options.font.directionsOf(text)?.runEnd(this.offset, end) ?? end);
  }

  private addCharacters(chunk: Chunk, isFirst: boolean): boolean {
    const { text } = this.line;
    const { wrap, justify = "left" } = this.row.style as Style;
    const runEnd = this.runEnd();
    const limit = this.maxX - this.reserved;
    let end = this.fit(chunk, runEnd, limit, isFirst);
    const stopper = end < runEnd ? text.charCodeAt(end) : undefined;
    const takesTab = stopper === TAB && (chunk.right <= limit || (isFirst && end === chunk.offset));
    if (stopper === SPACE) {
      // A space at the end of a row need not fit, and when wrapping words neither need those after it.
      if (chunk.right < limit) end++;
      chunk.width = Math.max(chunk.width, limit - chunk.x);
      if (wrap === "word") while (end < runEnd && text.charCodeAt(end) === SPACE) end++;
    }
    chunk.text = text.slice(chunk.offset, end);
    this.row.endsParagraph = end < runEnd && text.charCodeAt(end) === NEWLINE;
    if (takesTab || this.row.endsParagraph) end++;
    chunk.length = end - chunk.offset;
    if (chunk.length === 0) return false;
    this.push(chunk, this.row.endsParagraph || wrap !== "word" ? chunk.length : lastWordBreak(chunk));
    if (takesTab) return justify !== "left" || this.openNextTab(chunk);
    return end === runEnd && !this.row.endsParagraph;
  }

  /** Widens a chunk by the characters that fit, up to a tab or newline, and returns the offset after them. */
  private fit(chunk: Chunk, runEnd: number, limit: number, needsOne: boolean): number {
    const { text } = this.line;
    const { font } = chunk.style;
    let end = chunk.offset;
    let { x } = chunk;
    while (end < runEnd) {
      const code = text.codePointAt(end) as number;
      if (code === TAB || code === NEWLINE) break;
      const next = x + font.advanceAt(text, end, code);
      if (next > limit) {
        const start = Math.max(clusterAt(text, end)[0], chunk.offset);
        if (!needsOne || start > chunk.offset) {
          x -= font.measure(text, start, end);
          end = start;
          break;
        }
      }
      x = next;
      end = Math.min(end + (code > 0xffff ? 2 : 1), runEnd);
    }
    chunk.width = x - chunk.x;
    return end;
  }

  /** Chooses the stop for the tab that ends a chunk, and tells whether any room is left after it. */
  private openNextTab(chunk: Chunk): boolean {
    this.closeTab();
    const style = this.row.style as Style;
    const { font } = this.text.options;
    const x = chunk.right;
    let stop: TabStop;
    do stop = tabStop(style, ++this.tabNumber, font.tabWidth);
    while (style.tabstyle === "wordprocessor" && stop.x <= x);
    let room = stop.x - x;
    if (stop.alignment === "right") room = 0;
    else if (stop.alignment === "center") room = Math.max(room - (this.maxX - stop.x), 0);
    const isPlain = style.tabs.length === 0 && style.tabstyle === "wordprocessor";
    this.reserved = isPlain ? room : Math.max(room, font.measure(" "));
    this.openTab = { chunk, stop };
    this.x = x;
    return this.reserved < this.maxX - x;
  }

  /** Gives the open tab its width, which moves the chunks after it. */
  private closeTab(): void {
    if (!this.openTab) return;
    const { chunk, stop } = this.openTab;
    this.openTab = undefined;
    const following = this.row.chunks.slice(this.row.chunks.lastIndexOf(chunk) + 1);
    if (following.length === 0) return;
    const shift = Math.max(stop.x - alignmentPoint(following, stop), this.text.options.font.measure(" "));
    chunk.width += shift;
    for (const each of following) each.x += shift;
  }

  private cutBack(): void {
    const { breakChunk: chunk, breakLength: length } = this;
    const { chunks } = this.row;
    if (!chunk || (chunk === chunks.at(-1) && length === chunk.length)) return;
    const [next] = chunks.splice(chunks.lastIndexOf(chunk) + 1);
    if (length < chunk.length) {
      chunk.length = length;
      chunk.text = chunk.text.slice(0, length);
      chunk.width = Math.min(chunk.style.font.measure(chunk.context, chunk.offset, chunk.offset + length), chunk.width);
    }
    this.line = chunk.isHidden ? next.line : chunk.line;
    this.offset = chunk.isHidden ? next.offset : chunk.offset + length;
  }

  private measureHeight(style: Style): void {
    const { row } = this;
    let ascent = 0;
    let descent = 0;
    let least = 0;
    for (const chunk of row.chunks) {
      const placement = chunk.attachment?.placement;
      if (placement?.align === "baseline") {
        ascent = Math.max(ascent, chunk.height + placement.pady);
        descent = Math.max(descent, placement.pady);
      } else if (placement) least = Math.max(least, chunk.height + 2 * placement.pady);
      else if (!chunk.isHidden) {
        ascent = Math.max(ascent, chunk.style.font.ascent + chunk.style.offset);
        descent = Math.max(descent, chunk.style.font.descent - chunk.style.offset);
      }
    }
    const height = Math.max(ascent + descent, least);
    row.spaceAbove = this.row.start.offset === 0 ? style.spacing1 : style.spacing2 - (style.spacing2 >> 1);
    row.spaceBelow = row.endsParagraph ? style.spacing3 : style.spacing2 >> 1;
    row.baseline = row.spaceAbove + ascent + ((height - ascent - descent) >> 1);
    row.height = row.spaceAbove + height + row.spaceBelow;
  }

  private justify({ justify, wrap, rmargin }: Style): void {
    if (justify === "left" || (justify === undefined && !isOdd(this.base ?? 0))) return;
    const spare = (wrap === "none" ? this.text.viewport.area.width - rmargin : this.maxX) - this.row.right;
    const indent = justify === "center" ? Math.trunc(spare / 2) : justify ? spare : Math.max(spare, 0);
    for (const chunk of this.row.chunks) chunk.x += indent;
    this.row.right += indent;
  }
}

/** How many of a chunk's characters come before the start of its last word; -1 if there is no such place. */
function lastWordBreak({ line, offset, length }: Chunk): number {
  for (let count = length; count > 0; count--) {
    const code = line.text.charCodeAt(offset + count - 1);
    if (code === SPACE || (code >= TAB && code <= 13) || canBreakBefore(line.text, offset + count)) return count;
  }
  return -1;
}

/** The x, among the chunks after a tab, that is to be brought to its stop. */
function alignmentPoint(chunks: readonly Chunk[], { alignment }: TabStop): number {
  const left = chunks[0].x;
  const { right } = chunks[chunks.length - 1];
  if (alignment === "left") return left;
  if (alignment === "center") return left + ((right - left) >> 1);
  return (alignment === "numeric" ? decimalPoint(chunks) : undefined) ?? right;
}

/** The last point or comma of the first number, or else the place after its last digit. */
function decimalPoint(chunks: readonly Chunk[]): number | undefined {
  let point: number | undefined;
  let hasDigit = false;
  for (const chunk of chunks) {
    for (let index = 0; index < chunk.text.length; index++) {
      const character = chunk.text[index];
      if (character === "." || character === ",") point = chunk.xOf(index);
      else if (character >= "0" && character <= "9") hasDigit = true;
      else if (hasDigit) return point ?? chunk.xOf(index);
    }
  }
  return point;
}

/** The row that starts at a position, which must not be past the widget's end. */
export function layOutRow(text: TextWidget, start: Position): Row {
  return new RowBuilder(text, start).build();
}
