/**
 * Text in one font, broken into lines and justified. Coordinates are relative to the top left corner of the whole.
 * Every character belongs to exactly one run, in order; a tab or newline is a run of its own that draws nothing.
 * If any of the text reads from right to left, each run has one direction, and the last is an empty one for the end.
 */
import type { Rectangle } from "../paint/geometry.ts";
import type { Ink, Painter } from "../paint/painter.ts";
import { type Directions, type Extent, extentOf, isOdd, ReorderedLine, type Segment } from "./bidi.ts";
import { clusterAt, isSimple, startOfCluster } from "./clusters.ts";
import type { Font } from "./font.ts";

export type Justification = "left" | "right" | "center";

export interface LayoutOptions {
  /** Lines are broken to fit this many pixels, if it is above 0. */
  readonly wrapLength?: number;
  readonly justify?: Justification;
  /** Treat tabs, or newlines, as ordinary characters. */
  readonly ignoreTabs?: boolean;
  readonly ignoreNewlines?: boolean;
}

export interface Run extends Segment {
  /** Where the drawn characters end. Spaces at which a line was broken lie between this and `end`. */
  readonly visibleEnd: number;
  end: number;
  readonly line: number;
  /** The width of the drawn characters, and of all. */
  readonly visibleWidth: number;
  width: number;
  readonly kind: "text" | "tab" | "newline";
}

export class TextLayout {
  readonly font: Font;
  readonly text: string;
  readonly width: number;
  readonly height: number;
  readonly runs: readonly Run[];
  /** The lines, if they had to be reordered. */
  readonly reordered: readonly ReorderedLine<Run>[] | undefined;

  constructor(font: Font, text: string, options: LayoutOptions = {}) {
    const { runs, lineWidths } = breakLines(font, text, options);
    this.font = font;
    this.text = text;
    this.width = lineWidths.reduce((widest, width) => Math.max(widest, width));
    this.height = lineWidths.length * font.linespace;
    if (options.justify === "right" || options.justify === "center") {
      for (const run of runs) run.x += (this.width - lineWidths[run.line]) >> (options.justify === "center" ? 1 : 0);
    }
    const directions = font.directionsOf(text);
    this.reordered = directions && reorderLines(runs, directions);
    this.runs = this.reordered?.flatMap((line) => line.segments) ?? runs;
  }

  /** Draws the characters from `first` up to `end`, turned anticlockwise by `angle` degrees about x, y. */
  draw(painter: Painter, ink: Ink, x: number, y: number, first = 0, end = this.text.length, angle = 0): void {
    const { font, text } = this;
    const [cosine, sine] = direction(angle);
    for (const run of this.runs) {
      const from = Math.max(first, run.start);
      const to = Math.min(end, run.visibleEnd);
      if (from >= to) continue;
      const across = isOdd(run.level) ? extentOf(run, from, to).x : run.x + font.measure(text, run.start, from);
      const down = run.line * font.linespace + font.ascent;
      const [penX, penY] = [x + across * cosine + down * sine, y - across * sine + down * cosine];
      const piece = text.slice(from, to);
      const passage = run.level === 0 && isSimple(piece) ? piece : { text, start: from, end: to, level: run.level };
      painter.drawText(ink, font, passage, penX, penY, angle);
    }
  }

  /** Underlines one character of the layout drawn at x, y. */
  underline(painter: Painter, ink: Ink, x: number, y: number, index: number, angle = 0): void {
    const box = this.characterBox(index);
    if (!box || box.width === 0) return;
    const top = box.y + this.font.ascent + this.font.underlinePosition;
    const line = { x: box.x, y: top, width: box.width, height: this.font.underlineThickness };
    painter.fillPolygon(ink, turnedRectangle(line, x, y, angle));
  }

  /** The cell of a character's cluster, cut off at the layout's right edge. The index after the last has one of no width. */
  characterBox(index: number): Rectangle | undefined {
    const { font, text } = this;
    if (index < 0 || index > text.length) return undefined;
    const run = this.runAt(index);
    const [start, end] = clusterAt(text, index);
    const isBlank = run.kind !== "text" && index < text.length;
    let { x, width } = run;
    if (this.reordered) ({ x, width } = extentOf(run, start, end));
    else if (index === text.length) [x, width] = [x + width, 0];
    else if (!isBlank) [x, width] = [x + font.measure(text, run.start, start), font.measure(text, start, end)];
    return this.boxOf({ x, width }, run.line);
  }

  /** Where the cursor is when it stands before a character, as a box of no width. */
  cursorBox(index: number): Rectangle {
    const { text, reordered } = this;
    const start = startOfCluster(text, Math.max(0, Math.min(index, text.length)));
    if (!reordered) return { ...(this.characterBox(start) as Rectangle), width: 0 };
    const run = this.runAt(start);
    return this.boxOf({ x: reordered[run.line].cursorX(run, start), width: 0 }, run.line);
  }

  /** The areas that a range of characters covers. Those that touch on a line are joined. */
  rangeBoxes(first: number, end: number): Rectangle[] {
    const boxes: Rectangle[] = [];
    for (const run of this.reordered?.flatMap((line) => line.visual) ?? this.runs) {
      const [from, to] = [Math.max(first, run.start), Math.min(end, run.end)];
      if (from >= to) continue;
      const box = this.boxOf(extentOf(run, from, to), run.line);
      const last = boxes.at(-1);
      if (last?.y !== box.y || last.x + last.width !== box.x) boxes.push(box);
      else boxes[boxes.length - 1] = { ...last, width: last.width + box.width };
    }
    return boxes;
  }

  private runAt(index: number): Run {
    return this.runs.find((candidate) => index < candidate.end) ?? this.runs[this.runs.length - 1];
  }

  private boxOf({ x, width }: Extent, line: number): Rectangle {
    const [left, right] = [x, x + width].map((edge) => Math.max(0, Math.min(edge, this.width)));
    return { x: left, y: line * this.font.linespace, width: right - left, height: this.font.linespace };
  }

  /** The character at a point, or the nearest on that line. Below the text, the index after the last. */
  indexAt(x: number, y: number): number {
    if (y < 0) return 0;
    const line = Math.floor(y / this.font.linespace);
    if (this.reordered) return this.reordered[line]?.characterAt(x)[1] ?? this.text.length;
    const runs = this.runs.filter((run) => run.line === line);
    if (runs.length === 0) return this.text.length;
    if (x < runs[0].x) return runs[0].start;
    const run = x < this.width ? runs.find((candidate) => x < candidate.x + candidate.width) : undefined;
    if (run) return run.kind === "text" ? this.font.fit(this.text, x - run.x, {}, run.start, run.end).end : run.start;
    const last = runs[runs.length - 1];
    return last === this.runs.at(-1) ? last.end : startOfCluster(this.text, last.end - 1);
  }

  /** The areas that characters cover, which leave out the ragged ends of lines. */
  boxes(): Rectangle[] {
    const height = this.font.linespace;
    return this.runs
      .filter((run) => run.kind !== "newline" && !(this.reordered && run.visibleWidth === 0))
      .map((run) => ({ x: run.x, y: run.line * height, width: run.visibleWidth, height }));
  }

  /** How far a point is from the nearest character. */
  distanceTo(x: number, y: number): number {
    let nearest = Infinity;
    for (const box of this.boxes()) {
      const across = Math.max(box.x - x, x - (box.x + box.width) + 1, 0);
      const down = Math.max(box.y - y, y - (box.y + box.height) + 1, 0);
      nearest = Math.min(nearest, Math.hypot(across, down));
    }
    return nearest === Infinity ? 0 : Math.floor(nearest);
  }
}

/** The cosine and sine of an angle in degrees, exact at right angles. */
export function direction(angle: number): [number, number] {
  if (angle === 0) return [1, 0];
  const radians = (angle * Math.PI) / 180;
  const [cosine, sine] = [Math.cos(radians), Math.sin(radians)];
  return angle % 90 === 0 ? [Math.round(cosine), Math.round(sine)] : [cosine, sine];
}

/** The corners of a rectangle that is given relative to x, y and turned anticlockwise about that point. */
export function turnedRectangle(area: Rectangle, x: number, y: number, angle: number): number[] {
  const [cosine, sine] = direction(angle);
  const corner = (across: number, down: number) => [
    x + across * cosine + down * sine,
    y - across * sine + down * cosine,
  ];
  const [right, bottom] = [area.x + area.width, area.y + area.height];
  return [...corner(area.x, area.y), ...corner(right, area.y), ...corner(right, bottom), ...corner(area.x, bottom)];
}

function breakLines(font: Font, text: string, options: LayoutOptions): { runs: Run[]; lineWidths: number[] } {
  const wrapLength = options.wrapLength !== undefined && options.wrapLength > 0 ? options.wrapLength : Infinity;
  const isNewline = (index: number) => !options.ignoreNewlines && (text[index] === "\n" || text[index] === "\r");
  const isSpecial = (index: number) => isNewline(index) || (!options.ignoreTabs && text[index] === "\t");
  const runs: Run[] = [];
  const lineWidths: number[] = [];
  let [index, x, special] = [0, 0, -1];

  const add = (kind: Run["kind"], end: number, width: number): void => {
    const visibleEnd = kind === "text" ? end : index;
    const line = lineWidths.length;
    runs.push({ kind, font, text, start: index, visibleEnd, end, level: 0, line, x, visibleWidth: width, width });
    index = end;
    x += width;
  };
  const endLine = (): void => {
    lineWidths.push(x);
    x = 0;
  };
  const wrap = (): void => {
    const last = runs[runs.length - 1];
    const from = index;
    while (index < text.length && /[ \t-\r]/.test(text[index]) && !isSpecial(index)) index++;
    last.end = index;
    if (last.kind === "text") last.width += font.measure(text, from, index);
    endLine();
  };

  while (index < text.length) {
    if (special < index) for (special = index; special < text.length && !isSpecial(special); ) special++;
    if (index < special) {
      const room = Math.max(0, wrapLength - x);
      const fit = font.fit(text, room, { wholeWords: true, atLeastOne: x === 0 }, index, special);
      if (fit.end > index) add("text", fit.end, fit.width);
      if (index < special) wrap();
    } else if (isNewline(index)) {
      add("newline", index + 1, 0);
      endLine();
    } else {
      add("tab", index + 1, font.tabWidth - (x % font.tabWidth));
      if (x > wrapLength && index < text.length) wrap();
    }
  }
  const last = runs.at(-1);
  if (!last || last.kind === "newline") add(last ? "newline" : "text", index, 0);
  if (runs[runs.length - 1].line === lineWidths.length) endLine();
  return { runs, lineWidths };
}

/** Divides a run where its level changes. The spaces at which its line was broken take the paragraph's level. */
function divide(run: Run, directions: Directions, base: number): Run[] {
  if (run.kind !== "text") return [{ ...run, level: base }];
  const { font, text, visibleEnd } = run;
  const parts: Run[] = [];
  for (let start = run.start; start < visibleEnd; start = parts[parts.length - 1].end) {
    const end = directions.runEnd(start, visibleEnd);
    const width = font.measure(text, start, end);
    parts.push({ ...run, start, visibleEnd: end, end, level: directions.levels[start], visibleWidth: width, width });
  }
  const spaces = { start: visibleEnd, level: base, visibleWidth: 0, width: run.width - run.visibleWidth };
  return run.end > visibleEnd ? [...parts, { ...run, ...spaces }] : parts;
}

function reorderLines(runs: readonly Run[], directions: Directions): ReorderedLine<Run>[] {
  const last = runs[runs.length - 1];
  const lines: Run[][] = Array.from({ length: last.line + 1 }, () => []);
  for (const run of runs) lines[run.line].push(run);
  const end = { start: last.end, visibleEnd: last.end, visibleWidth: 0, width: 0 };
  if (last.start < last.end) lines[last.line].push({ ...last, ...end, kind: "newline" });
  return lines.map((line) => {
    const base = directions.baseAt(line[0].start);
    const overhang = isOdd(base) ? line.reduce((sum, run) => sum + run.width - run.visibleWidth, 0) : 0;
    return new ReorderedLine(
      line.flatMap((run) => divide(run, directions, base)),
      base,
      line[0].x - overhang,
    );
  });
}
