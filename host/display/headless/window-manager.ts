/**
 * A small window manager with no frames: it stacks surfaces, gives the focus to new ones and to those that are
 * clicked, and keeps a user's resizing within the size hints.
 */
import type { SizeHints, Surface, SurfaceHints, SurfaceState } from "../../../tk/display.ts";
import type { Cursor } from "../../../tk/input/cursor.ts";
import { contains, type Point, type Rectangle, type Size, union } from "../../../tk/paint/geometry.ts";
import { Pixmap } from "../../../tk/paint/pixmap.ts";
import { toDevice } from "../../../tk/paint/raster/scaled-painter.ts";
import type { Listeners } from "../listeners.ts";
import { PixmapSurface } from "../surface.ts";

export class WindowManager {
  focused: ManagedSurface | undefined;
  /** The screen's pixels to one of Tk's. */
  scale = 1;
  /** Lowest first. */
  private surfaces: ManagedSurface[] = [];
  private serial = 0x200000;

  /** `rearranged` is called when what lies under the pointer may have changed. */
  constructor(
    public screen: Size,
    readonly listeners: Listeners,
    readonly rearranged: () => void,
  ) {}

  create(): ManagedSurface {
    return this.adopt((id) => new ManagedSurface(id, this));
  }

  remove(surface: Surface): void {
    this.surfaces = this.surfaces.filter((other) => other !== surface);
  }

  /** Lowest first. */
  visible(): ManagedSurface[] {
    return this.layered().filter((surface) => surface.state === "normal");
  }

  /** The nearest point that the pointer can reach. */
  confine({ x, y }: Point): Point {
    const { width, height } = this.screen;
    return { x: Math.max(0, Math.min(width - 1, x)), y: Math.max(0, Math.min(height - 1, y)) };
  }

  surfaceAt({ x, y }: Point): ManagedSurface | undefined {
    return this.visible().findLast((surface) => contains(surface.bounds, x, y));
  }

  restack(surface: ManagedSurface, where: "above" | "below", sibling?: Surface): void {
    if (sibling === surface) return;
    this.remove(surface);
    const place = this.surfaces.indexOf(sibling as ManagedSurface);
    const above = place < 0 ? this.surfaces.length : place + 1;
    this.surfaces.splice(where === "above" ? above : Math.max(0, place), 0, surface);
    this.rearranged();
  }

  focus(surface: ManagedSurface | undefined): void {
    if (surface === this.focused) return;
    if (this.focused) this.listeners.emit({ type: "focusOut", surface: this.focused });
    this.focused = surface;
    if (surface) this.listeners.emit({ type: "focusIn", surface });
  }

  /** A part of the screen: by default, the part that has windows on it. */
  compose(area?: Rectangle): Pixmap {
    const surfaces = this.visible();
    const covered =
      area ?? surfaces.map((surface) => surface.bounds).reduce(union, { x: 0, y: 0, width: 0, height: 0 });
    const [x, y] = [Math.max(0, covered.x), Math.max(0, covered.y)];
    const width = Math.min(this.screen.width, covered.x + covered.width) - x;
    const height = Math.min(this.screen.height, covered.y + covered.height) - y;
    const dense = (length: number): number => toDevice(length, this.scale);
    const picture = new Pixmap(Math.max(1, dense(width)), Math.max(1, dense(height)));
    picture.pixels.fill(0);
    for (const { pixmap, bounds } of surfaces) picture.paste(pixmap, dense(bounds.x - x), dense(bounds.y - y));
    return picture;
  }

  protected adopt<Kind extends ManagedSurface>(make: (id: number) => Kind): Kind {
    const surface = make(++this.serial);
    surface.pixmap.setScale(this.scale);
    this.surfaces.push(surface);
    return surface;
  }

  protected layered(): ManagedSurface[] {
    return this.surfaces.toSorted((a, b) => this.layerOf(a) - this.layerOf(b));
  }

  /** Stacking never takes a surface above one in a higher layer. */
  protected layerOf({ hints }: Surface): number {
    return Number(Boolean(hints.topmost));
  }
}

function constrained(length: number, side: keyof Size, hints: SizeHints = {}): number {
  const within = Math.max(hints.minimum?.[side] ?? 1, Math.min(hints.maximum?.[side] ?? Infinity, length));
  return within - ((within - (hints.base?.[side] ?? 0)) % (hints.increment?.[side] || 1));
}

export class ManagedSurface extends PixmapSurface implements Surface {
  cursor: Cursor | undefined;
  /** While it fills the screen, where it returns to. */
  private restored: Rectangle | undefined;

  constructor(
    id: number,
    protected readonly manager: WindowManager,
  ) {
    super(id);
  }

  get fillsScreen(): boolean {
    return Boolean(this.hints.zoomed || this.hints.fullscreen);
  }

  resize(width: number, height: number): void {
    if (this.setBounds({ width, height })) this.manager.rearranged();
  }

  move(x: number, y: number): void {
    if (this.setBounds({ x, y })) this.manager.rearranged();
  }

  setState(state: SurfaceState): void {
    if (state === this.state) return;
    const { manager } = this;
    this.state = state;
    if (state === "normal" && !this.hints.overrideRedirect) {
      manager.restack(this, "above");
      manager.focus(this);
    } else if (manager.focused === this) {
      manager.focus(manager.visible().findLast((surface) => !surface.hints.overrideRedirect));
    }
    manager.rearranged();
  }

  setHints(hints: Partial<SurfaceHints>): void {
    this.hints = { ...this.hints, ...hints };
    const { fillsScreen } = this;
    if (fillsScreen === (this.restored !== undefined)) return;
    const bounds = this.restored ?? this.wholeScreen();
    this.restored = fillsScreen ? this.bounds : undefined;
    this.impose(bounds);
  }

  restack(where: "above" | "below", sibling?: Surface): void {
    this.manager.restack(this, where, sibling);
  }

  setCursor(cursor: Cursor | undefined): void {
    this.cursor = cursor;
  }

  focus(): void {
    if (this.state === "normal") this.manager.focus(this);
  }

  destroy(): void {
    this.setState("withdrawn");
    this.manager.remove(this);
  }

  /** As when the user drags the window's edge or title. */
  drag(bounds: Rectangle): void {
    this.impose({ ...bounds, ...this.allowedSize(bounds) });
  }

  /** As when the user presses the close button. */
  askToClose(): void {
    this.manager.listeners.emit({ type: "protocol", surface: this, protocol: "WM_DELETE_WINDOW" });
  }

  protected allowedSize({ width, height }: Size): Size {
    const { size } = this.hints;
    return { width: constrained(width, "width", size), height: constrained(height, "height", size) };
  }

  protected wholeScreen(): Rectangle {
    const { width, height } = this.manager.screen;
    return { x: 0, y: 0, width, height };
  }

  protected impose(bounds: Rectangle): void {
    if (!this.setBounds(bounds)) return;
    this.manager.listeners.emit({ type: "configure", surface: this });
    this.manager.rearranged();
  }
}
