/**
 * The headless window manager, taught what a person needs: frames, a place for each new window, dialogs that stay
 * above their masters, and a screen that changes size. The page draws the frames.
 */
import type { Surface, SurfaceHints, SurfaceState } from "../../../tk/display.ts";
import { contains, type Point, type Rectangle, type Size } from "../../../tk/paint/geometry.ts";
import { ManagedSurface, WindowManager } from "../headless/window-manager.ts";
import { NO_FRAME, toCoordinate } from "../surface.ts";
import { FRAME, type WindowState } from "./protocol.ts";

/** The step from one new window to the next. */
const CASCADE = 32;
/** How much of a title bar stays on the screen. */
const HANDLE = 64;

export class WebManager extends WindowManager {
  /** Whether the first ordinary window takes the whole screen. */
  fillsPage = false;
  filler: WebSurface | undefined;
  /** Until a page has come, the screen's size is a guess. */
  private isScreenKnown = false;

  override create(): WebSurface {
    const surface = this.adopt((id) => new WebSurface(id, this));
    surface.setScale(this.scale);
    return surface;
  }

  /** Lowest first, whatever their state. */
  all(): WebSurface[] {
    return this.layered() as WebSurface[];
  }

  /** The page scrolls to windows that lie beyond the screen. */
  override confine({ x, y }: Point): Point {
    return { x: toCoordinate(x), y: toCoordinate(y) };
  }

  /** Nothing, where a frame covers the window beneath. */
  override surfaceAt({ x, y }: Point): ManagedSurface | undefined {
    const top = this.visible().findLast((surface) => contains((surface as WebSurface).outline, x, y));
    return top && contains(top.bounds, x, y) ? top : undefined;
  }

  override restack(surface: ManagedSurface, where: "above" | "below", sibling?: Surface): void {
    super.restack(surface, where, sibling);
    if (where === "below") return;
    const transients = this.visible().filter(({ hints }) => hints.transientFor === surface && !hints.overrideRedirect);
    for (const transient of transients.reverse()) this.restack(transient, "above", surface);
  }

  setScreen(screen: Size, scale: number): void {
    this.screen = screen;
    const isRescaled = scale !== this.scale;
    this.scale = scale;
    for (const surface of this.all()) {
      if (isRescaled) surface.setScale(scale);
      if (isRescaled) this.listeners.emit({ type: "expose", surface });
      if (!this.isScreenKnown) surface.bringIntoView();
      surface.followScreen();
    }
    this.isScreenKnown = true;
  }

  protected override layerOf(surface: Surface): number {
    return surface === this.filler ? -1 : surface.hints.overrideRedirect ? 2 : super.layerOf(surface);
  }
}

export class WebSurface extends ManagedSurface {
  private isPlaced = false;

  constructor(
    id: number,
    protected override readonly manager: WebManager,
  ) {
    super(id, manager);
    this.updateFrame();
  }

  get kind(): WindowState["kind"] {
    if (this.hints.overrideRedirect) return "popup";
    return this.hints.fullscreen || this === this.manager.filler ? "page" : "framed";
  }

  /** With the frame. */
  get outline(): Rectangle {
    const { x, y, width, height } = this.bounds;
    const { left, top, right, bottom } = this.frame;
    return { x: x - left, y: y - top, width: width + left + right, height: height + top + bottom };
  }

  override resize(width: number, height: number): void {
    if (this !== this.manager.filler) super.resize(width, height);
  }

  override move(x: number, y: number): void {
    this.isPlaced = true;
    if (this !== this.manager.filler) super.move(x + this.frame.left, y + this.frame.top);
  }

  override setHints(hints: Partial<SurfaceHints>): void {
    this.hints = { ...this.hints, ...hints };
    this.updateFrame();
    super.setHints(hints);
    if (this.fillsScreen && ("zoomed" in hints || "fullscreen" in hints)) this.followScreen();
  }

  override setState(state: SurfaceState): void {
    const { manager, hints } = this;
    if (state === this.state) return;
    const isOrdinary = !hints.overrideRedirect && !hints.transientFor;
    if (state === "normal" && manager.fillsPage && isOrdinary) manager.filler ??= this;
    else if (manager.filler === this) manager.filler = undefined;
    this.updateFrame();
    if (state === "normal" && !this.isPlaced && this.kind === "framed" && !this.fillsScreen) this.place();
    super.setState(state);
    if (state === "normal") this.followScreen();
  }

  /** Keeps a window that fills the screen doing so, and any other's title bar within reach. */
  followScreen(): void {
    const { bounds, manager } = this;
    if (this.fillsScreen || this === manager.filler) this.impose(this.wholeScreen());
    else if (this.kind === "framed" && this.state === "normal") {
      const x = Math.max(HANDLE - bounds.width, Math.min(bounds.x, manager.screen.width - HANDLE));
      this.impose({ ...bounds, x, y: Math.max(FRAME.top, Math.min(bounds.y, manager.screen.height)) });
    }
  }

  bringIntoView(): void {
    if (this.kind !== "framed" || this.fillsScreen || this.state === "withdrawn") return;
    const { x, y } = this.fitted(this.outline);
    this.impose({ ...this.bounds, x: x + this.frame.left, y: y + this.frame.top });
  }

  /** The user drags the title bar, or some of the edges "nesw". Those opposite stay where they are. */
  pull(wanted: Rectangle, edges: string): void {
    if (this.kind !== "framed" || this.fillsScreen) return;
    const { width, height } = edges === "" ? this.bounds : this.allowedSize(wanted);
    const x = wanted.x + (edges.includes("w") ? wanted.width - width : 0);
    const y = wanted.y + (edges.includes("n") ? wanted.height - height : 0);
    this.impose({ x, y, width, height });
    this.followScreen();
  }

  /** The user iconifies, restores or maximises the window. */
  change(state: SurfaceState, hints: Partial<SurfaceHints> = {}): void {
    // Tk must know that the window is maximised before it hears of the size, or it would keep that size.
    this.manager.listeners.emit({ type: "state", surface: this });
    this.setState(state);
    this.setHints(hints);
  }

  protected override wholeScreen(): Rectangle {
    const { width, height } = this.manager.screen;
    const { left, top, right, bottom } = this.frame;
    return { x: left, y: top, width: width - left - right, height: height - top - bottom };
  }

  /** The frame's corner stays where it is. */
  private updateFrame(): void {
    const { x, y } = this.outline;
    this.frame = this.kind === "framed" ? FRAME : NO_FRAME;
    this.setBounds({ x: x + this.frame.left, y: y + this.frame.top });
  }

  private place(): void {
    const { width, height } = this.outline;
    const master = this.hints.transientFor?.bounds;
    const step = CASCADE * (1 + (this.manager.visible().length % 8));
    const x = master ? master.x + ((master.width - width) >> 1) : step;
    const y = master ? master.y + ((master.height - height) >> 1) : step;
    const corner = this.fitted({ x, y, width, height });
    this.move(corner.x, corner.y);
  }

  /** The nearest place at which the most of an outline is on the screen. */
  private fitted({ x, y, width, height }: Rectangle): Point {
    const { screen } = this.manager;
    return { x: Math.max(0, Math.min(x, screen.width - width)), y: Math.max(0, Math.min(y, screen.height - height)) };
  }
}
