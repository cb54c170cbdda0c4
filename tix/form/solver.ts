/**
 * Where the edges of a form's windows go, along one axis. An edge's place is so many grid lines of the container plus
 * so many pixels, which holds for any size of container and so also tells how large that has to be.
 *
 * Windows whose facing edges are attached to each other, with a spring between, form a chain. The space that a chain
 * does not need is shared out among its springs.
 */
import type { Window } from "../../tk/window.ts";

export interface Place {
  readonly grid: number;
  readonly offset: number;
}

export type Attachment =
  | { readonly kind: "none" }
  | ({ readonly kind: "grid" } & Place)
  | { readonly kind: "opposite" | "parallel"; readonly client: Client; readonly offset: number };

export interface Edge {
  attachment: Attachment;
  pad: number;
  spring: number | undefined;
}

/** Across or down; and the left or top, or else the right or bottom. */
export type Axis = 0 | 1;
export type Side = 0 | 1;

export interface Client {
  readonly window: Window;
  /** By axis, then side. */
  edges: Edge[][];
  fills: boolean[];
}

export class Circularity {}

function opposite(side: Side): Side {
  return side === 0 ? 1 : 0;
}

export class Solver {
  private readonly places = new Map<Edge, Place | "pending">();

  constructor(
    private readonly axis: Axis,
    private readonly gridSize: number,
  ) {}

  /** Throws a `Circularity` if an edge depends on itself. */
  place(client: Client, side: Side): Place {
    const edge = this.edge(client, side);
    const known = this.places.get(edge);
    if (known === "pending") throw new Circularity();
    if (known) return known;
    this.places.set(edge, "pending");
    const place = this.derive(client, side);
    this.places.set(edge, place);
    return place;
  }

  /** The least size of container in which a window has its size and lies inside. */
  neededBy(client: Client): number {
    const { gridSize } = this;
    const chain = this.chainOf(client);
    const [start, end] = [this.place(chain[0], 0), this.place(chain[chain.length - 1], 1)];
    const length = chain.reduce((sum, each) => sum + this.length(each), 0);
    const shortfall = length + Math.max(start.offset, 0) - Math.min(end.offset, 0);
    const before = start.offset < 0 && start.grid > 0 ? (-start.offset * gridSize) / start.grid : 0;
    const after = end.offset > 0 && end.grid < gridSize ? (end.offset * gridSize) / (gridSize - end.grid) : 0;
    return Math.trunc(
      Math.max(before, after, end.grid > start.grid ? (shortfall * gridSize) / (end.grid - start.grid) : 0),
    );
  }

  /** A window's two edges in a container of some size, padding included. */
  span(client: Client, size: number): [start: number, end: number] {
    const pixels = ({ grid, offset }: Place) => Math.trunc((grid * size) / this.gridSize) + offset;
    const chain = this.chainOf(client);
    const last = chain[chain.length - 1];
    const [start, end] = [pixels(this.place(chain[0], 0)), pixels(this.place(last, 1))];
    const springs = [
      ...chain.map((each, index) => this.springBefore(each, chain[index - 1])),
      this.edge(last, 1).spring ?? 0,
    ];
    const strength = springs.reduce((sum, spring) => sum + spring);
    const spare = chain.reduce((rest, each) => rest - this.length(each), end - start);
    if (chain.length === 1 && (strength === 0 || spare <= 0)) return [start, end];
    const gaps = springs.map((spring) => (spare > 0 && strength > 0 ? Math.trunc((spare * spring) / strength) : 0));
    const index = chain.indexOf(client);
    const first =
      chain.slice(0, index).reduce((at, each, step) => at + gaps[step] + this.length(each), start) + gaps[index];
    const share = (gap: number, neighbour: Client | undefined) =>
      !client.fills[this.axis] ? 0 : neighbour?.fills[this.axis] ? gap >> 1 : gap;
    const next =
      index + 1 === chain.length && client.fills[this.axis]
        ? end
        : first + this.length(client) + share(gaps[index + 1], chain[index + 1]);
    return [first - share(gaps[index], chain[index - 1]), next];
  }

  private edge(client: Client, side: Side): Edge {
    return client.edges[this.axis][side];
  }

  private springBefore(client: Client, previous: Client | undefined): number {
    return this.edge(client, 0).spring ?? (previous && this.edge(previous, 1).spring) ?? 0;
  }

  private length(client: Client): number {
    const { requestedWidth, requestedHeight } = client.window;
    return (this.axis === 0 ? requestedWidth : requestedHeight) + this.edge(client, 0).pad + this.edge(client, 1).pad;
  }

  /** The next window of the chain on one side. */
  private partner(client: Client, side: Side): Client | undefined {
    const { attachment, spring } = this.edge(client, side);
    if (attachment.kind !== "opposite") return undefined;
    const facing = this.edge(attachment.client, opposite(side));
    const isMutual = facing.attachment.kind === "opposite" && facing.attachment.client === client;
    return isMutual && (spring ?? facing.spring) !== undefined ? attachment.client : undefined;
  }

  private chainOf(client: Client): Client[] {
    const chain = [client];
    for (const side of [0, 1] as const) {
      for (let next = this.partner(client, side); next; next = this.partner(next, side)) {
        if (next === client) throw new Circularity();
        chain.splice(side === 0 ? 0 : chain.length, 0, next);
      }
    }
    return chain;
  }

  private derive(client: Client, side: Side): Place {
    const { attachment } = this.edge(client, side);
    const shifted = ({ grid, offset }: Place, by: number) => ({ grid, offset: offset + by });
    if (attachment.kind === "grid") return attachment;
    if (attachment.kind === "none" || (side === 1 && this.partner(client, 1))) {
      if (side === 1) return shifted(this.place(client, 0), this.length(client));
      const isFree = this.edge(client, 1).attachment.kind === "none" || this.partner(client, 1);
      return isFree ? { grid: 0, offset: 0 } : shifted(this.place(client, 1), -this.length(client));
    }
    return shifted(
      this.place(attachment.client, attachment.kind === "parallel" ? side : opposite(side)),
      attachment.offset,
    );
  }
}
