/**
 * Text in one font, broken into lines and justified. Coordinates are relative to the top left corner of the whole.
 * Every character belongs to exactly one run, in order; a tab or newline is a run of its own that draws nothing.
 */
import type { Rectangle } from "../paint/geometry.ts";
import type { Ink, Painter } from "../paint/painter.ts";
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

export interface Run {
  readonly start: number;
  /** Where the drawn characters end. Spaces at which a line was broken lie between this and `end`. */
  readonly visibleEnd: number;
  end: number;
  readonly line: number;
  x: number;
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

  constructor(font: Font, text: string, options: LayoutOptions = {}) {
    const { runs, lineWidths } = breakLines(font, text, options);
    this.font = font;
    this.text = text;
    this.runs = runs;
    this.width = lineWidths.reduce((widest, width) => Math.max(widest, width));
    this.height = lineWidths.length * font.linespace;
    if (options.justify === "right" || options.justify === "center") {
      for (const run of runs) run.x += (this.width - lineWidths[run.line]) >> (options.justify === "center" ? 1 : 0);
    }
  }

  /** Draws the characters from `first` up to `end`, turned anticlockwise by `angle` degrees about x, y. */
  draw(painter: Painter, ink: Ink, x: number, y: number, first = 0, end = this.text.length, angle = 0): void {
    const { font, text } = this;
    const [cosine, sine] = direction(angle);
    for (const run of this.runs) {
      const from = Math.max(first, run.start);
      const to = Math.min(end, run.visibleEnd);
      if (from >= to) continue;
      const across = run.x + font.measure(text, run.start, from);
      const down = run.line * font.linespace + font.ascent;
      const [penX, penY] = [x + across * cosine + down * sine, y - across * sine + down * cosine];
      painter.drawText(ink, font, text.slice(from, to), penX, penY, angle);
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

  /** The cell of a character, cut off at the layout's right edge. The index after the last has one of no width. */
  characterBox(index: number): Rectangle | undefined {
    const { font, text } = this;
    if (index < 0 || index > text.length) return undefined;
    const run = this.runs.find((candidate) => index < candidate.end) ?? this.runs[this.runs.length - 1];
    let x = run.x;
    let width = run.width;
    if (index === text.length) {
      x += run.width;
      width = 0;
    } else if (run.kind === "text") {
      x += font.measure(text, run.start, index);
      width = font.measure(text, index, index + 1);
    }
    x = Math.min(x, this.width);
    return { x, y: run.line * font.linespace, width: Math.min(width, this.width - x), height: font.linespace };
  }

  /** The character at a point, or the nearest on that line. Below the text, the index after the last. */
  indexAt(x: number, y: number): number {
    if (y < 0) return 0;
    const line = Math.floor(y / this.font.linespace);
    const runs = this.runs.filter((run) => run.line === line);
    if (runs.length === 0) return this.text.length;
    if (x < runs[0].x) return runs[0].start;
    const run = x < this.width ? runs.find((candidate) => x < candidate.x + candidate.width) : undefined;
    if (run) return run.kind === "text" ? this.font.fit(this.text, x - run.x, {}, run.start, run.end).end : run.start;
    const last = runs[runs.length - 1];
    return last === this.runs.at(-1) ? last.end : last.end - 1;
  }

  /** The areas that characters cover, which leave out the ragged ends of lines. */
  boxes(): Rectangle[] {
    const height = this.font.linespace;
    return this.runs
      .filter((run) => run.kind !== "newline")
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
    runs.push({ kind, start: index, visibleEnd, end, line: lineWidths.length, x, visibleWidth: width, width });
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
