/** A pane, and how panes share a length. Sizes here run along the orientation, and leave out padding. */
import type { Point } from "../../paint/geometry.ts";
import type { Window } from "../../window.ts";
import type { PaneOptions } from "./options.ts";

/** The dimension in which panes follow each other, or the one across that. */
export type Dimension = "width" | "height";

export class Pane {
  /** Where the pane starts, and where the sash after it does, along the orientation. */
  start = 0;
  sash = 0;
  mark: Point = { x: 0, y: 0 };
  /** The size that the pane counts for in what the panedwindow asks for. */
  readonly natural = { width: 0, height: 0 };

  constructor(
    readonly window: Window,
    readonly options: PaneOptions,
    readonly stopListening: () => void,
  ) {
    this.natural.width = this.wanted("width");
    this.natural.height = this.wanted("height");
  }

  /** What the option says, or a moved sash. */
  fixed(dimension: Dimension): number | undefined {
    const size = this.options[dimension] ?? 0;
    return size > 0 ? size : undefined;
  }

  wanted(dimension: Dimension): number {
    return this.fixed(dimension) ?? (dimension === "width" ? this.window.requestedWidth : this.window.requestedHeight);
  }

  padding(dimension: Dimension): number {
    return dimension === "width" ? this.options.padx : this.options.pady;
  }

  /** Sets the size for good, as moving a sash does. */
  fix(dimension: Dimension, size: number): void {
    this.options[dimension] = size;
    this.natural[dimension] = size;
  }
}

function stretches({ options }: Pane, isFirst: boolean, isLast: boolean): boolean {
  return { always: true, first: isFirst, last: isLast, middle: !isFirst && !isLast, never: false }[options.stretch];
}

/**
 * The sizes of panes that share `room`. Those that stretch take what is over or missing, in proportion to their sizes.
 * The others shrink only when those cannot.
 */
export function shareRoom(panes: readonly Pane[], dimension: Dimension, room: number, whole: number): number[] {
  const sizes = panes.map((pane) => pane.fixed(dimension) ?? pane.natural[dimension]);
  const isElastic = panes.map((pane, index) => stretches(pane, index === 0, index === panes.length - 1));
  let [spare, elasticSize, elasticMinimum] = [room, 0, 0];
  for (const [index, pane] of panes.entries()) {
    spare -= sizes[index] + 2 * pane.padding(dimension);
    if (!isElastic[index]) continue;
    elasticSize += sizes[index];
    elasticMinimum += pane.options.minsize;
  }
  return panes.map(({ options: { minsize } }, index) => {
    const size = sizes[index];
    let change = Math.min(0, spare + elasticSize - elasticMinimum);
    if (isElastic[index]) {
      change = Math.trunc((size / (elasticSize > 0 ? elasticSize : whole)) * spare) || 0;
      elasticSize -= size;
      elasticMinimum -= minsize;
    } else if (change === 0) return size;
    change = Math.max(change, minsize - size);
    spare -= change;
    return size + change + (isElastic[index] && index === panes.length - 1 ? Math.max(0, spare) : 0);
  });
}

/** Gives `amount` to one pane and takes it from others in turn, as far as their minimum sizes allow. */
export function transfer(amount: number, receiver: Pane, givers: readonly Pane[], dimension: Dimension): void {
  const surplus = ({ natural, options }: Pane): number => natural[dimension] - options.minsize;
  let owed = Math.min(
    amount,
    givers.reduce((total, giver) => total + surplus(giver), 0),
  );
  if (owed <= 0) return;
  receiver.fix(dimension, receiver.natural[dimension] + owed);
  for (const giver of givers) {
    const given = Math.min(owed, surplus(giver));
    giver.fix(dimension, giver.natural[dimension] - given);
    owed -= given;
    if (owed === 0) return;
  }
}
