/**
 * The sizes of a grid's columns, or of its rows: both are tracks, and the two axes never affect each other.
 *
 * A layout is a list of edges: track `i` reaches from `edges[i]` to `edges[i + 1]`, and `edges[0]` is 0. Space is
 * shared out by rounding running totals, never single shares, so that no pixel is lost.
 */

/** What `grid columnconfigure` sets. */
export interface Track {
  readonly minSize: number;
  readonly pad: number;
  readonly uniform: string;
  readonly weight: number;
}

export const DEFAULT_TRACK: Track = { minSize: 0, pad: 0, uniform: "", weight: 0 };

/** A window's need for `size` pixels, padding included, across `count` tracks. */
export interface Demand {
  readonly start: number;
  readonly count: number;
  readonly size: number;
}

/** The edges of the smallest layout that meets every demand. */
export function naturalEdges(tracks: readonly Track[], demands: readonly Demand[]): number[] {
  const sizes = tracks.map((track) => track.minSize);
  for (const { start, count, size } of demands) {
    if (count === 1) sizes[start] = Math.max(sizes[start], size + tracks[start].pad);
  }
  equalizeUniformGroups(tracks, sizes);
  const spans = demands.filter((demand) => demand.count > 1);
  return new EdgeSolver(tracks, sizes, spans).solve();
}

function equalizeUniformGroups(tracks: readonly Track[], sizes: number[]): void {
  const units = new Map<string, number>();
  tracks.forEach(({ uniform, weight }, index) => {
    if (uniform !== "") units.set(uniform, Math.max(units.get(uniform) ?? 0, Math.ceil(sizes[index] / (weight || 1))));
  });
  tracks.forEach(({ uniform, weight }, index) => {
    if (uniform !== "") sizes[index] = (units.get(uniform) ?? 0) * (weight || 1);
  });
}

/** Splits `amount` in proportion to `weights`, of which at least one is positive. */
function shares(amount: number, weights: readonly number[]): number[] {
  const total = sum(weights);
  let weightSoFar = 0;
  let given = 0;
  return weights.map((weight) => {
    weightSoFar += weight;
    const share = (((amount * weightSoFar) / total) | 0) - given;
    given += share;
    return share;
  });
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/**
 * Windows that span tracks leave some edges free to lie anywhere between an earliest and a latest position. The
 * solver takes each run of free edges, and grows its tracks by weight until another edge is pinned.
 */
class EdgeSolver {
  private readonly tracks: readonly Track[];
  private readonly sizes: number[];
  private readonly earliest: number[] = [0];
  private readonly latest: number[];

  constructor(tracks: readonly Track[], sizes: number[], spans: readonly Demand[]) {
    this.tracks = tracks;
    this.sizes = sizes;
    const { earliest } = this;
    const endingAt = new Map<number, Demand[]>();
    for (const span of spans) {
      const end = span.start + span.count;
      if (!endingAt.get(end)?.push(span)) endingAt.set(end, [span]);
    }
    for (let edge = 1; edge <= sizes.length; edge++) {
      earliest[edge] = earliest[edge - 1] + sizes[edge - 1];
      for (const { start, size } of endingAt.get(edge) ?? []) {
        earliest[edge] = Math.max(earliest[edge], earliest[start] + size);
      }
    }
    const latest = earliest.map(() => earliest[sizes.length]);
    for (let edge = sizes.length; edge > 1; edge--) {
      for (const { start, size } of endingAt.get(edge) ?? [])
        latest[start] = Math.min(latest[start], latest[edge] - size);
      latest[edge - 1] = Math.min(latest[edge - 1], latest[edge] - sizes[edge - 1]);
    }
    this.latest = latest;
  }

  solve(): number[] {
    for (let first = 0; first < this.sizes.length; first++) {
      while (this.isFree(first + 1)) {
        let end = first + 2;
        while (this.isFree(end)) end++;
        if (!this.grow(first, end)) break;
      }
    }
    return this.earliest;
  }

  private isFree(edge: number): boolean {
    return edge < this.sizes.length && this.earliest[edge] < this.latest[edge];
  }

  /** Grows the tracks between two pinned edges, and tells whether there was anything to give. */
  private grow(first: number, end: number): boolean {
    const { sizes, earliest, latest } = this;
    const weights = this.tracks.slice(first, end).map((track) => track.weight);
    if (sum(weights) === 0) weights.fill(1);
    let extra = latest[end] - earliest[first] - sum(sizes.slice(first, end));
    for (let less = this.reduce(extra, first, weights); less < extra; less = this.reduce(extra, first, weights)) {
      extra = less;
    }
    shares(extra, weights).forEach((share, offset) => {
      const track = first + offset;
      sizes[track] += share;
      earliest[track + 1] = Math.max(earliest[track + 1], earliest[track] + sizes[track]);
    });
    for (let track = end - 1; track > first; track--) {
      latest[track] = Math.min(latest[track], latest[track + 1] - sizes[track]);
    }
    return extra > 0;
  }

  /** `extra` itself if sharing it out pushes no edge too far, or else a smaller amount to try. */
  private reduce(extra: number, first: number, weights: readonly number[]): number {
    const total = sum(weights);
    const inWholeRounds = (amount: number): number => (amount > total ? amount - (amount % total) : amount);
    let position = this.earliest[first];
    for (const [offset, share] of shares(extra, weights).entries()) {
      const track = first + offset;
      const room = this.latest[track + 1] - this.sizes[track] - position;
      if (weights[offset] > 0 && share > room) {
        const fitting = inWholeRounds(Math.trunc((room * total) / weights[offset]));
        if (fitting > 0 && fitting < extra) return fitting;
        return Math.max(1, inWholeRounds(extra - 1 > 3 * total ? Math.trunc(((extra - 1) * 3) / 4) : extra - 1));
      }
      position = Math.max(position + this.sizes[track] + share, this.earliest[track + 1]);
    }
    return extra;
  }
}

/** Stretches or shrinks a layout towards `available` pixels, as far as weights and minimum sizes allow. */
export function fitEdges(tracks: readonly Track[], natural: readonly number[], available: number): number[] {
  const sizes = tracks.map((_, index) => natural[index + 1] - natural[index]);
  const weights = tracks.map((track) => track.weight);
  const surplus = available - natural[tracks.length];
  if (surplus > 0 && sum(weights) > 0) addShares(sizes, surplus, weights);
  else if (surplus < 0) shrink(tracks, sizes, -surplus);
  const edges = [0];
  for (const size of sizes) edges.push(edges[edges.length - 1] + size);
  return edges;
}

function addShares(sizes: number[], amount: number, weights: readonly number[]): void {
  shares(amount, weights).forEach((share, index) => {
    sizes[index] += share;
  });
}

function shrink(tracks: readonly Track[], sizes: number[], deficit: number): void {
  const slack = (index: number): number => (tracks[index].weight > 0 ? sizes[index] - tracks[index].minSize : 0);
  if (sum(sizes.map((_, index) => slack(index))) <= deficit) {
    for (const index of sizes.keys()) sizes[index] -= slack(index);
    return;
  }
  for (let left = deficit; left > 0; ) {
    const weights = tracks.map((track, index) => (slack(index) > 0 ? track.weight : 0));
    const total = sum(weights);
    if (total === 0) return;
    const step = weights.reduce(
      (most, weight, index) => (weight > 0 ? Math.min(most, Math.trunc((total * slack(index)) / weight)) : most),
      left,
    );
    addShares(sizes, -step, weights);
    left -= step;
  }
}
