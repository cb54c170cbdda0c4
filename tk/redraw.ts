/**
 * Painting at idle time, of only what is damaged.
 *
 * Damage is kept for each toplevel, as a few rectangles of its surface. Each is painted from the back to the front,
 * leaving out the windows that an opaque one above them hides there. A surface keeps its pixels, so outside the
 * damage they are always right, which is what makes it safe to scroll by copying.
 */
import type { Desktop } from "./desktop.ts";
import { covers, intersection, isEmpty, type Rectangle } from "./paint/geometry.ts";
import type { Painter } from "./paint/painter.ts";
import { Region } from "./paint/region.ts";
import type { Window } from "./window.ts";
import type { Toplevel } from "./wm/toplevel.ts";

/** How many idle rounds painting waits for layout to settle. */
const MOST_DELAYS = 12;
const MOST_COVERS = 4;

/** Where a window shows on a surface. */
interface Placement {
  readonly toplevel: Toplevel;
  readonly x: number;
  readonly y: number;
  /** The part of the area asked about that its ancestors leave visible, in the surface's coordinates. */
  readonly visible: Rectangle;
}

function shifted({ x, y, width, height }: Rectangle, dx: number, dy: number): Rectangle {
  return { x: x + dx, y: y + dy, width, height };
}

function boundsOf({ width, height }: Window): Rectangle {
  return { x: 0, y: 0, width, height };
}

/** Where a window lies within the one that it is drawn in. */
function placeOf(window: Window): Rectangle {
  return window.wm ? boundsOf(window) : window;
}

/** Whether a child is drawn inside its parent, as toplevels and menubars are not. */
export function isInside(child: Window): boolean {
  return child.isMapped && !child.wm && child !== child.parent?.wm?.menubar;
}

function locate(window: Window, area: Rectangle | undefined): Placement | undefined {
  let visible = area ? intersection(area, boundsOf(window)) : boundsOf(window);
  let x = 0;
  let y = 0;
  for (let inner = window; inner.isMapped && !isEmpty(visible); ) {
    const outer = inner.wm ? inner.wm.container : inner.parent;
    const toplevel = outer === undefined ? inner.wm : outer.wm?.menubar === inner ? outer.wm : undefined;
    if (toplevel) {
      const top = outer === undefined ? toplevel.menubarHeight : 0;
      return toplevel.window.isMapped ? { toplevel, x, y: y + top, visible: shifted(visible, 0, top) } : undefined;
    }
    const place = placeOf(inner);
    x += place.x;
    y += place.y;
    inner = outer as Window;
    visible = intersection(shifted(visible, place.x, place.y), boundsOf(inner));
  }
  return undefined;
}

/** Whether another window is drawn over any of an area of a window. */
function isOverlapped(window: Window, area: Rectangle, below?: Window): boolean {
  const above = window.children.slice(below ? window.children.lastIndexOf(below) + 1 : 0);
  if (above.some((child) => isInside(child) && isVisible(child) && !isEmpty(intersection(child, area)))) return true;
  const outer = window.wm ? window.wm.container : window.parent;
  const { x, y } = placeOf(window);
  return outer !== undefined && isOverlapped(outer, shifted(area, x, y), window);
}

function isVisible(window: Window): boolean {
  return window.widget !== undefined && !window.isDestroyed;
}

/** The children that show in an area, topmost first, and whether they hide their parent there. */
function shownChildren(window: Window, area: Rectangle): { shown: Window[]; hideParent: boolean } {
  const shown: Window[] = [];
  const opaque: Rectangle[] = [];
  const children = window.embedded?.isMapped ? [window.embedded] : window.children;
  for (let index = children.length - 1; index >= 0; index--) {
    const child = children[index];
    if (child.isDestroyed || (child !== window.embedded && !isInside(child))) continue;
    const part = intersection(placeOf(child), area);
    if (isEmpty(part) || opaque.some((cover) => covers(cover, part))) continue;
    shown.push(child);
    if (!child.widget?.isOpaque) continue;
    if (covers(part, area)) return { shown, hideParent: true };
    if (opaque.length < MOST_COVERS) opaque.push(part);
  }
  return { shown, hideParent: false };
}

/** Paints a window and what is in it. `outerArea` and the painter are in the coordinates of which x and y are. */
function paintTree(window: Window, x: number, y: number, painter: Painter, outerArea: Rectangle): void {
  const area = intersection(shifted(outerArea, -x, -y), boundsOf(window));
  if (isEmpty(area)) return;
  painter.save();
  painter.translate(x, y);
  painter.clipTo(area.x, area.y, area.width, area.height);
  const { shown, hideParent } = shownChildren(window, area);
  if (!hideParent) window.app.guard(() => window.widget?.paint(painter, area));
  for (const child of shown.reverse()) paintTree(child, placeOf(child).x, placeOf(child).y, painter, area);
  painter.restore();
}

export class Redraw {
  private damaged = new Map<Toplevel, Region>();
  private isScheduled = false;
  /** An area that is known to be damaged, in its window's coordinates. A window that moves is all damaged anyway. */
  private latest: { readonly window: Window; readonly area: Rectangle } | undefined = undefined;

  constructor(private readonly desktop: Desktop) {}

  damage(window: Window, area?: Rectangle): void {
    const { latest } = this;
    if (area && latest?.window === window && covers(latest.area, area)) return;
    const placement = locate(window, area);
    if (placement === undefined) return;
    const { toplevel, x, y, visible } = placement;
    this.add(toplevel, visible);
    const first = this.damaged.get(toplevel)?.rectangles[0];
    if (area && first && covers(first, visible)) this.latest = { window, area: shifted(first, -x | 0, -y | 0) };
  }

  damageAll({ window, menubar }: Toplevel): void {
    window.damage();
    menubar?.damage();
  }

  scroll(window: Window, area: Rectangle, dx: number, dy: number): void {
    const placement = locate(window, area);
    if (placement === undefined || (dx === 0 && dy === 0)) return;
    const { toplevel, visible } = placement;
    const kept = intersection(shifted(visible, dx, dy), visible);
    const stale = (this.damaged.get(toplevel)?.rectangles ?? []).map((rectangle) => intersection(rectangle, visible));
    const isFutile = isEmpty(kept) || stale.some((part) => covers(part, visible)) || isOverlapped(window, area);
    const { painter } = toplevel.surface;
    if (isFutile || !painter.copyArea(kept.x - dx, kept.y - dy, kept.width, kept.height, kept.x, kept.y)) {
      this.add(toplevel, visible);
      return;
    }
    for (const rectangle of stale) this.add(toplevel, intersection(shifted(rectangle, dx, dy), visible));
    this.add(toplevel, { ...visible, x: dx > 0 ? visible.x : kept.x + kept.width, width: Math.abs(dx) });
    this.add(toplevel, { ...visible, y: dy > 0 ? visible.y : kept.y + kept.height, height: Math.abs(dy) });
  }

  private add(toplevel: Toplevel, area: Rectangle): void {
    if (isEmpty(area)) return;
    const region = this.damaged.get(toplevel);
    if (region) region.add(area);
    else this.damaged.set(toplevel, new Region(area));
    if (!this.isScheduled) this.schedule(0);
  }

  private schedule(delays: number): void {
    this.isScheduled = true;
    this.desktop.loop.whenIdle(() => {
      if (delays < MOST_DELAYS && this.desktop.apps.some((app) => app.pendingTasks > 0)) this.schedule(delays + 1);
      else this.flush();
    });
  }

  /** Paints all that is damaged, now. */
  flush(): void {
    const round = this.damaged;
    this.damaged = new Map();
    this.isScheduled = false;
    this.latest = undefined;
    round.forEach(({ rectangles }, toplevel) => {
      const { window, menubar, menubarHeight } = toplevel;
      if (!window.isMapped || window.wm !== toplevel) return;
      for (const area of rectangles) {
        if (menubar?.isMapped) paintTree(menubar, 0, 0, toplevel.surface.painter, area);
        paintTree(window, 0, menubarHeight, toplevel.surface.painter, area);
      }
    });
  }
}
