/** Putting the chunks of a row that has right-to-left text in their places, once it is known which it has. */
import { ReorderedLine } from "../../../fonts/bidi.ts";
import { Chunk, type ChunkSegment, type Row } from "./row.ts";

/** The spaces at which a row was broken go to its end, whichever way the words before them run. */
function setSpacesApart({ chunks }: Row, base: number): void {
  for (let index = chunks.length - 1; index >= 0; index--) {
    const chunk = chunks[index];
    const { length } = chunk.text.trimEnd();
    if (chunk.attachment) return;
    if (length === 0) {
      chunk.level = base;
      continue;
    }
    if (length === chunk.length || chunk.level === base) return;
    const spaces = new Chunk(chunk.line, chunk.offset + length, chunk.style, chunk.xOf(length));
    Object.assign(spaces, { text: chunk.text.slice(length), length: chunk.length - length, level: base });
    spaces.width = chunk.right - spaces.x;
    Object.assign(chunk, { text: chunk.text.slice(0, length), length, width: spaces.x - chunk.x });
    chunks.splice(index + 1, 0, spaces);
    return;
  }
}

function segmentOf(chunk: Chunk): ChunkSegment {
  const { style, context, offset, length, level, x, width } = chunk;
  return { chunk, font: style.font, text: context, start: offset, end: offset + length, level, x, width };
}

/** `base` is the level of the paragraph. */
export function reorder(row: Row, base: number): void {
  setSpacesApart(row, base);
  const segments = row.chunks.filter((chunk) => !chunk.isHidden).map(segmentOf);
  if (segments.length === 0) return;
  row.reordered = new ReorderedLine(segments, base, segments[0].x);
  for (const { chunk, x } of segments) chunk.x = x;
  for (const [index, chunk] of row.chunks.entries()) {
    const next = chunk.isHidden && segments.find((segment) => row.chunks.indexOf(segment.chunk) > index);
    if (next) chunk.x = row.reordered.cursorX(next, next.start);
  }
}
