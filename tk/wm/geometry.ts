/**
 * A toplevel's size and position. Its size follows what its content requests, until `wm geometry` or the user sets
 * one. With gridding, that size and the limits are counted in grid cells rather than pixels.
 */
import { TclError } from "../../interp/errors.ts";
import type { SizeHints } from "../display.ts";
import { IdleTask } from "../idle.ts";
import type { Size } from "../paint/geometry.ts";
import type { Window } from "../window.ts";
import type { Toplevel } from "./toplevel.ts";

export interface Grid {
  /** The widget that asked for it with `-setgrid`, or the toplevel itself. */
  readonly owner: Window;
  /** The number of cells that the requested size stands for. */
  readonly base: Size;
  readonly cell: Size;
}

/** The largest size and position that X11 can express. */
const LIMIT = 32767;
/** What the default maximum size leaves of the screen for the window manager's frame. */
const FRAME_ALLOWANCE: Size = { width: 15, height: 30 };
const DIMENSIONS = ["width", "height"] as const;

type Dimension = (typeof DIMENSIONS)[number];

function sizeFrom(measure: (dimension: Dimension) => number): Size {
  return { width: measure("width"), height: measure("height") };
}

export class ToplevelGeometry {
  minimum: Size = { width: 1, height: 1 };
  /** A dimension that is not positive has the default. */
  maximum: Size = { width: 0, height: 0 };
  resizable = { width: true, height: true };
  aspect: SizeHints["aspect"];
  positionFrom: SizeHints["positionFrom"];
  sizeFrom: SizeHints["sizeFrom"];
  grid: Grid | undefined;
  /** Until the first attempt to map the window, changes only pile up. */
  isLive = false;
  private chosen: { width?: number; height?: number } = {};
  /** Of the frame, from the screen's left or right edge, and its top or bottom. */
  private position = { x: 0, y: 0, fromRight: false, fromBottom: false };
  private mustMove = false;
  /** The surface's size when we last set or saw it, so that only the user's resizing is taken as a choice. */
  private known: Size | undefined;
  private readonly task: IdleTask;
  private readonly window: Window;

  constructor(private readonly toplevel: Toplevel) {
    this.window = toplevel.window;
    this.task = new IdleTask(this.window.app, () => this.update());
  }

  get effectiveMaximum(): Size {
    const { screen } = this.window.app.display;
    return sizeFrom((dimension) =>
      this.maximum[dimension] > 0
        ? this.maximum[dimension]
        : this.toCells(screen[dimension] - FRAME_ALLOWANCE[dimension], dimension),
    );
  }

  toString(): string {
    const { x, y, fromRight, fromBottom } = this.position;
    const { width, height } = sizeFrom((dimension) => this.toCells(this.window[dimension], dimension));
    return `${width}x${height}${fromRight ? "-" : "+"}${x}${fromBottom ? "-" : "+"}${y}`;
  }

  /** What `wm geometry` does with a specification. */
  parse(text: string): void {
    const match = /^=?(?:(\d+)x(\d+))?(?:([-+])(-?\d+)([-+])(-?\d+))?$/.exec(text);
    if (match === null) throw new TclError(`bad geometry specifier "${text}"`, "TK VALUE GEOMETRY");
    const [, width, height, xSign, x, ySign, y] = match;
    if (text === "") this.chosen = {};
    if (width) this.chosen = { width: Number(width), height: Number(height) };
    if (x) this.setPosition(Number(x), Number(y), xSign === "-", ySign === "-");
    this.changed();
  }

  moveTo(x: number, y: number): void {
    this.setPosition(x, y, false, false);
    if (this.isLive) this.update();
  }

  setGrid(grid: Grid): void {
    if (this.grid && this.grid.owner !== grid.owner) return;
    // A size that was given in pixels means nothing in cells, unless it was given in advance.
    if (this.grid === undefined && this.isLive) this.chosen = {};
    this.grid = grid;
    this.changed();
  }

  unsetGrid(): void {
    for (const dimension of DIMENSIONS) {
      const cells = this.chosen[dimension];
      if (cells !== undefined) this.chosen[dimension] = this.toPixels(cells, dimension);
    }
    this.grid = undefined;
    this.changed();
  }

  changed(): void {
    if (this.isLive) this.task.schedule();
  }

  dispose(): void {
    this.isLive = false;
    this.task.cancel();
  }

  /** Brings the surface, or the container, and the window into line with what has been asked for. */
  update(): void {
    this.task.cancel();
    const { toplevel } = this;
    const size = sizeFrom((dimension) => this.wanted(dimension));
    if (toplevel.container) {
      toplevel.container.request(size.width, size.height);
      toplevel.fillContainer();
      return;
    }
    const { surface } = toplevel;
    const outer = { width: size.width, height: Math.min(size.height + toplevel.menubarHeight, LIMIT) };
    const isResized = outer.width !== surface.bounds.width || outer.height !== surface.bounds.height;
    const { fromRight, fromBottom } = this.position;
    surface.setHints({ size: this.hints(outer) });
    if (isResized && !toplevel.hints.zoomed && !toplevel.hints.fullscreen) surface.resize(outer.width, outer.height);
    if (this.mustMove || (isResized && (fromRight || fromBottom))) this.moveSurface();
    this.known = sizeFrom((dimension) => surface.bounds[dimension]);
    this.followSurface();
  }

  /** The surface has been moved or resized, by us or by the user. */
  followSurface(): void {
    const { toplevel, window, known, position } = this;
    const { bounds, frame } = toplevel.surface;
    const { screen } = window.app.display;
    const inner = { width: bounds.width, height: Math.max(bounds.height - toplevel.menubarHeight, 1) };
    if (known && (known.width !== bounds.width || known.height !== bounds.height)) this.userResized(inner);
    this.known = sizeFrom((dimension) => bounds[dimension]);
    if (!this.mustMove) {
      position.x = position.fromRight ? screen.width - (bounds.x + bounds.width + frame.right) : bounds.x - frame.left;
      position.y = position.fromBottom
        ? screen.height - (bounds.y + bounds.height + frame.bottom)
        : bounds.y - frame.top;
    }
    window.moveResize(bounds.x, bounds.y + toplevel.menubarHeight, inner.width, inner.height);
    toplevel.placeMenubar();
  }

  private userResized(size: Size): void {
    if (this.toplevel.hints.zoomed || this.toplevel.hints.fullscreen) return;
    for (const dimension of DIMENSIONS) {
      if (this.chosen[dimension] === undefined && size[dimension] === this.requested(dimension)) continue;
      this.chosen[dimension] = Math.max(this.toCells(size[dimension], dimension), 0);
    }
  }

  private setPosition(x: number, y: number, fromRight: boolean, fromBottom: boolean): void {
    const clamp = (offset: number) => Math.min(Math.max(offset, -LIMIT), LIMIT);
    this.position = { x: clamp(x), y: clamp(y), fromRight, fromBottom };
    this.positionFrom ??= "user";
    this.mustMove = true;
  }

  private moveSurface(): void {
    const { surface } = this.toplevel;
    const { bounds, frame } = surface;
    const { screen } = this.window.app.display;
    const { x, y, fromRight, fromBottom } = this.position;
    this.mustMove = false;
    surface.move(
      fromRight ? screen.width - x - (bounds.width + frame.left + frame.right) : x,
      fromBottom ? screen.height - y - (bounds.height + frame.top + frame.bottom) : y,
    );
  }

  private requested(dimension: Dimension): number {
    return dimension === "width" ? this.window.requestedWidth : this.window.requestedHeight;
  }

  private toPixels(cells: number, dimension: Dimension): number {
    const { grid } = this;
    return grid ? this.requested(dimension) + (cells - grid.base[dimension]) * grid.cell[dimension] : cells;
  }

  private toCells(pixels: number, dimension: Dimension): number {
    const { grid } = this;
    return grid
      ? grid.base[dimension] + Math.trunc((pixels - this.requested(dimension)) / grid.cell[dimension])
      : pixels;
  }

  private wanted(dimension: Dimension): number {
    const chosen = this.chosen[dimension];
    const size = chosen === undefined ? this.requested(dimension) : this.toPixels(chosen, dimension);
    const least = this.toPixels(this.minimum[dimension], dimension);
    const most = this.maximum[dimension] > 0 ? this.toPixels(this.maximum[dimension], dimension) : LIMIT;
    return Math.min(Math.max(size < least ? least : Math.min(size, most), 1), LIMIT);
  }

  private hints(size: Size): SizeHints {
    const { grid, resizable, position, aspect, positionFrom } = this;
    const inPixels = (cells: number, dimension: Dimension) =>
      Math.max(this.toPixels(cells, dimension), 0) + (dimension === "height" ? this.toplevel.menubarHeight : 0);
    const limit = (cells: Size) => sizeFrom((each) => (resizable[each] ? inPixels(cells[each], each) : size[each]));
    const isLimited = this.maximum.width > 0 || this.maximum.height > 0 || !resizable.width || !resizable.height;
    return {
      minimum: limit(this.minimum),
      maximum: isLimited ? limit(this.effectiveMaximum) : undefined,
      base: grid && sizeFrom((dimension) => inPixels(0, dimension)),
      increment: grid?.cell,
      aspect,
      positionFrom,
      sizeFrom: this.sizeFrom,
      gravity: `${position.fromBottom ? "s" : "n"}${position.fromRight ? "e" : "w"}`,
    };
  }
}
