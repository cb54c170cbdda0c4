/**
 * Text whose glyphs depend on their neighbours. It is cut into shapes, each of which is drawn as one picture: a
 * cluster, or in a script whose letters join, a word. A shape's width is shared out among its clusters, so that widths
 * still add up, and a word keeps its form when a tag, the selection or the end of a line divides it.
 */
import { clustersOf, stretchAround } from "./clusters.ts";
import type { Face } from "./typesetter.ts";

export interface Shape {
  /** Empty for a control character, which draws nothing. */
  readonly text: string;
  /** For each UTF-16 unit, and for the end, the distance from where reading starts. A cluster's first unit has its width. */
  readonly offsets: readonly number[];
}

/** For each unit of a stretch of text, its shape and the index at which that starts. */
type Stretch = readonly (readonly [shape: Shape, start: number])[];

/** The letters of Arabic and its relatives, of Mongolian, and of the scripts of India, Tibet, Burma and Cambodia. */
const JOINING =
  /^(?=\p{L})[\u0600-\u0dff\u0f00-\u109f\u1780-\u18af\ua840-\ua8ff\u{10ac0}-\u{10d3f}\u{1e900}-\u{1e95f}]/u;
const CURSIVE = /^[\u0620\u0622-\u0673\u0675-\u08ff\u1820-\u18af\u{1e900}-\u{1e95f}]/u;
const INVISIBLE = /^\p{Default_Ignorable_Code_Point}+$/u;
const JOINER = "\u200d";
/** Sharing out a word's width takes a measurement for each cluster, so longer words are cut. */
const LONGEST_WORD = 32;
/** In UTF-16 units. */
const CACHE_SIZE = 200_000;

/** Gathers the clusters that have to be shaped together. */
function wordsOf(clusters: readonly string[]): string[][] {
  const words: string[][] = [];
  let open: string[] | undefined;
  for (const cluster of clusters) {
    const joins = JOINING.test(cluster);
    if (joins && open && open.length < LONGEST_WORD) open.push(cluster);
    else words.push([cluster]);
    open = joins ? words.at(-1) : undefined;
  }
  return words;
}

export class Shaper {
  private readonly stretches = new Map<string, Stretch>();
  private readonly shapes = new Map<string, Shape>();
  private cached = 0;
  /** Callers go through a text unit by unit. */
  private recent = { text: "", start: 0, stretch: [] as Stretch };

  constructor(private readonly face: Face) {}

  /** The shape that includes a complex character, or the simple one before such, and the index at which it starts. */
  shapeAt(text: string, index: number): [shape: Shape, start: number] {
    let { recent } = this;
    if (index < recent.start || index >= recent.start + recent.stretch.length || text !== recent.text) {
      const [start, end] = stretchAround(text, index);
      recent = { text, start, stretch: this.stretchOf(text.slice(start, end)) };
      this.recent = recent;
    }
    const [shape, start] = recent.stretch[index - recent.start];
    return [shape, recent.start + start];
  }

  private stretchOf(text: string): Stretch {
    const known = this.stretches.get(text);
    if (known) return known;
    if (this.cached > CACHE_SIZE) this.forget();
    const stretch: [Shape, number][] = [];
    for (const clusters of wordsOf(clustersOf(text))) {
      const word = clusters.join("");
      const entry: [Shape, number] = [this.shapes.get(word) ?? this.shape(word, clusters), stretch.length];
      this.shapes.set(word, entry[0]);
      for (let unit = 0; unit < word.length; unit++) stretch.push(entry);
    }
    this.cached += text.length;
    this.stretches.set(text, stretch);
    return stretch;
  }

  private forget(): void {
    this.stretches.clear();
    this.shapes.clear();
    this.cached = 0;
  }

  private shape(word: string, clusters: readonly string[]): Shape {
    if (INVISIBLE.test(word)) return { text: "", offsets: new Array(word.length + 1).fill(0) };
    // The start of a word is measured with a joiner for the letter that follows, so that it keeps its form.
    const starts = clusters.map((_, index) => {
      return clusters.slice(0, index + 1).join("") + (CURSIVE.test(clusters[index + 1] ?? "") ? JOINER : "");
    });
    const widths = this.face.measure(word, starts);
    const offsets = [0];
    for (const [index, { length }] of clusters.entries()) {
      const offset = Math.min(Math.max(widths[index], offsets[offsets.length - 1]), widths[widths.length - 1]);
      for (let unit = 0; unit < length; unit++) offsets.push(offset);
    }
    return { text: word, offsets };
  }
}
