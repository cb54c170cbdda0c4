/** Where something starts in the text, and the position after its end. */
export type Span = readonly [start: number, end: number];

/** A match. Group 0 is the whole of it. */
export interface Match {
  readonly start: number;
  /** The position after its last character. */
  readonly end: number;
  /** What a group matched; empty if it took no part or does not exist. */
  group(index: number): string;
  span(index: number): Span | undefined;
}

/** A match known by the start and end of each group, with -1 for a group that took no part. */
export class SpannedMatch implements Match {
  readonly start: number;
  readonly end: number;
  private readonly text: string;
  private readonly findBounds: () => readonly number[];
  private bounds: readonly number[] | undefined;

  /** `findBounds` is called only if a group is asked for. */
  constructor(text: string, start: number, end: number, findBounds: () => readonly number[]) {
    this.start = start;
    this.end = end;
    this.text = text;
    this.findBounds = findBounds;
    this.bounds = undefined;
  }

  group(index: number): string {
    const span = this.span(index);
    return span ? this.text.slice(span[0], span[1]) : "";
  }

  span(index: number): Span | undefined {
    if (index === 0) return [this.start, this.end];
    this.bounds ??= this.findBounds();
    return this.bounds[2 * index] >= 0 ? [this.bounds[2 * index], this.bounds[2 * index + 1]] : undefined;
  }
}
