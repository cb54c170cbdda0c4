/**
 * Grapheme clusters: what a reader takes for one character, such as a letter with its accents or an emoji sequence.
 *
 * Most characters are simple: each is a cluster by itself and has one glyph, whatever stands next to it. Only the
 * stretches of text between those are given to `Intl.Segmenter`, which is slow.
 */

/** Below this, every character is simple. */
export const FIRST_COMPLEX = 0x300;

/** Pairs of first and last UTF-16 units: marks, scripts that are shaped or reordered, controls, emoji and surrogates. */
// biome-ignore format: a table
const COMPLEX_RANGES = [
  0x0300, 0x036f, 0x0483, 0x0489, 0x0590, 0x1dff, 0x200b, 0x200f, 0x202a, 0x202e, 0x2060, 0x206f, 0x20d0, 0x20ff,
  0x2194, 0x2195, 0x231a, 0x23ff, 0x25fd, 0x27bf, 0x2b1b, 0x2b55, 0x2cef, 0x2dff, 0x302a, 0x302f, 0x3099, 0x309a,
  0xa66f, 0xabff, 0xd7b0, 0xdfff, 0xfb1d, 0xfe2f, 0xfe70, 0xfeff, 0xff9e, 0xff9f,
];

/** The segmenter's time grows with the square of its input, so it gets this many units at a time. */
const WINDOW = 128;
/** How far from an index its cluster is looked for. Only a longer run of flags could be paired wrongly. */
const REACH = 256;

export function isComplex(code: number): boolean {
  for (let index = 0; index < COMPLEX_RANGES.length && code >= COMPLEX_RANGES[index]; index += 2) {
    if (code <= COMPLEX_RANGES[index + 1]) return true;
  }
  return code > 0xffff;
}

export function isSimple(text: string): boolean {
  if (!/[\u0300-\uffff]/.test(text)) return true;
  for (let index = 0; index < text.length; index++) if (isComplex(text.charCodeAt(index))) return false;
  return true;
}

/** The complex characters around the one at an index, with the character before them, which they may modify. */
export function stretchAround(text: string, index: number): [start: number, end: number] {
  let [start, end] = [index, index + 1];
  while (start > 0 && isComplex(text.charCodeAt(start))) start--;
  while (isComplex(text.charCodeAt(end))) end++;
  return [start, end];
}

/** A segmenter is costly to make, so there is one for all, made on first use. It has no state. */
export function segmenterOf(granularity: "grapheme" | "word"): (text: string) => Intl.Segments {
  let segmenter: Intl.Segmenter | undefined;
  return (text) => {
    segmenter ??= new Intl.Segmenter(undefined, { granularity });
    return segmenter.segment(text);
  };
}

const graphemesOf = segmenterOf("grapheme");

export function clustersOf(text: string): string[] {
  const clusters: string[] = [];
  for (let start = 0; start < text.length; ) {
    const end = start + WINDOW + ((text.codePointAt(start + WINDOW - 1) ?? 0) > 0xffff ? 1 : 0);
    const found = Array.from(graphemesOf(text.slice(start, end)), ({ segment }) => segment);
    // The last may go on beyond the window.
    if (end < text.length && found.length > 1) found.pop();
    for (const cluster of found) start += cluster.length;
    clusters.push(...found);
  }
  return clusters;
}

/** The cluster that includes an index. An index beyond the text has an empty one. */
export function clusterAt(text: string, index: number): [start: number, end: number] {
  if (index >= text.length) return [index, index];
  if (!isComplex(text.charCodeAt(index)) && !isComplex(text.charCodeAt(index + 1))) return [index, index + 1];
  const start = Math.max(index - REACH, 0);
  const found = graphemesOf(text.slice(start, index + REACH)).containing(index - start);
  return found ? [start + found.index, start + found.index + found.segment.length] : [index, index + 1];
}

export function startOfCluster(text: string, index: number): number {
  return isComplex(text.charCodeAt(index)) ? clusterAt(text, index)[0] : index;
}

export function endOfCluster(text: string, index: number): number {
  return clusterAt(text, index)[1];
}
