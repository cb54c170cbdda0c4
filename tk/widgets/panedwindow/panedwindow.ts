/**
 * The panedwindow widget, which is also the geometry manager of its panes.
 *
 * Sashes get their positions twice: at once from the panes' natural sizes, in `measure`, and at idle time from the
 * room that the window really has, in `arrange`.
 */
import { TclError } from "../../../interp/errors.ts";
import type { Value } from "../../../interp/values/value.ts";
import type { TkEvent } from "../../events/event.ts";
import { canContain, type GeometryManager, placeIn, removeFrom, wouldLoop } from "../../geometry/manager.ts";
import { stick } from "../../geometry/spacing.ts";
import type { Point, Rectangle } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget } from "../../widget.ts";
import type { Window } from "../../window.ts";
import { PANE_OPTIONS, type PanedWindowOptions } from "./options.ts";
import { type Dimension, Pane, shareRoom, transfer } from "./pane.ts";
import { SashProxy } from "./proxy.ts";

export class PanedWindow extends Widget<PanedWindowOptions> implements GeometryManager {
  readonly name = "panedwindow";
  panes: readonly Pane[] = [];
  proxyPosition: Point = { x: 0, y: 0 };
  private proxy: SashProxy | undefined;
  private readonly arrangement = this.idleTask(() => this.arrange());

  private get isHorizontal(): boolean {
    return this.options.orient === "horizontal";
  }

  private get along(): Dimension {
    return this.isHorizontal ? "width" : "height";
  }

  private get across(): Dimension {
    return this.isHorizontal ? "height" : "width";
  }

  private get border(): number {
    return this.window.inset.left;
  }

  private get shown(): Pane[] {
    return this.panes.filter((pane) => !pane.options.hide);
  }

  /** The room between two panes, and how far into it the sash and its handle start. */
  private get gap(): { size: number; sash: number; handle: number } {
    const { sashpad, sashwidth, showhandle, handlesize } = this.options;
    const widest = showhandle ? Math.max(sashwidth, handlesize) : sashwidth;
    const offset = (size: number): number => sashpad + Math.trunc((widest - size) / 2);
    return { size: widest + 2 * sashpad, sash: offset(sashwidth), handle: offset(handlesize) };
  }

  /** Turns a pair that runs along and across the orientation into x and y, or back. */
  oriented(first: number, second: number): [number, number] {
    return this.isHorizontal ? [first, second] : [second, first];
  }

  paneOf(window: Window | undefined): Pane | undefined {
    return this.panes.find((pane) => pane.window === window);
  }

  /** Adds windows, or configures those that are already panes. Nothing changes if any word is bad. */
  add(windows: readonly Window[], args: readonly Value[]): void {
    for (const window of windows) this.checkCanManage(window);
    const given = PANE_OPTIONS.defaults(this.window);
    PANE_OPTIONS.configure(given, this.window, args);
    const landmark = given.after ?? given.before;
    if (landmark && !this.paneOf(landmark)) {
      throw new TclError(`window "${landmark.path}" is not managed by ${this.window.path}`, "TK PANEDWINDOW UNMANAGED");
    }
    const named = [...new Set(windows)].flatMap((window) => this.configurePane(window, args) ?? []);
    const { panes } = this;
    const moved = landmark ? named : named.filter((pane) => !panes.includes(pane));
    const place = landmark
      ? panes.findIndex(({ window }) => window === landmark) + (given.after ? 1 : 0)
      : panes.length;
    const stays = (pane: Pane): boolean => !moved.includes(pane);
    const order = [...panes.slice(0, place).filter(stays), ...moved, ...panes.slice(place).filter(stays)];
    this.panes = order.filter(({ window }) => !window.isDestroyed);
    this.refresh();
  }

  /** Stops managing a window, if it is a pane. */
  lost(window: Window): void {
    const pane = this.paneOf(window);
    if (pane === undefined) return;
    this.panes = this.panes.filter((other) => other !== pane);
    for (const { options } of this.panes) {
      if (options.after === window) options.after = undefined;
      if (options.before === window) options.before = undefined;
    }
    pane.stopListening();
    window.manage(undefined);
    removeFrom(window);
    this.refresh();
  }

  requestChanged(window: Window): void {
    const pane = this.paneOf(window);
    if (this.window.isMapped) this.arrangement.schedule();
    else if (pane) {
      pane.natural.width = pane.fixed("width") === undefined ? window.requestedWidth : pane.natural.width;
      pane.natural.height = pane.fixed("height") === undefined ? window.requestedHeight : pane.natural.height;
      this.measure();
    }
  }

  sashCorner(pane: Pane): [number, number] {
    return this.oriented(pane.sash, this.border);
  }

  /** Moves the sash after a pane, pushing others before it. */
  moveSash(pane: Pane, distance: number): void {
    const { along, shown, panes } = this;
    if (distance !== 0) {
      for (const each of shown) each.fix(along, each.sash - this.gap.sash - each.start - 2 * each.padding(along));
      const later = shown.filter((each) => panes.indexOf(each) > panes.indexOf(pane));
      const earlier = shown.slice(0, shown.length - later.length).reverse();
      if (distance > 0) transfer(distance, pane, later, along);
      else if (later.length > 0) transfer(-distance, later[0], earlier, along);
    }
    this.refresh();
  }

  /** The index of the sash at a point, and whether the point is level with its handle. */
  identify(x: number, y: number): [number, "sash" | "handle"] | undefined {
    const { sashpad, sashwidth, showhandle, handlesize, handlepad } = this.options;
    const { window, border, gap, shown } = this;
    const [along, across] = this.oriented(x, y);
    const size = window.isMapped ? window : { width: window.requestedWidth, height: window.requestedHeight };
    const reach = showhandle && handlesize > sashwidth ? 2 * handlesize + 2 * sashpad - gap.sash : sashwidth + sashpad;
    const pane = shown.slice(0, -1).find(({ sash }) => along >= sash - gap.sash && along <= sash + reach);
    if (pane === undefined || across < border || across > size[this.across] - border) return undefined;
    const isOnHandle = showhandle && across >= border + handlepad && across <= border + handlepad + handlesize;
    return [this.panes.indexOf(pane), isOnHandle ? "handle" : "sash"];
  }

  placeProxy(x: number, y: number): void {
    const { window, border } = this;
    const along = Math.min(Math.max(this.oriented(x, y)[0], 0), window[this.along] - 2 * border);
    const area = this.sashArea(along);
    this.proxyPosition = area;
    this.proxy ??= new SashProxy(window, this.options);
    this.proxy.show(area);
  }

  forgetProxy(): void {
    this.proxy?.hide();
  }

  paint(painter: Painter): void {
    const { background, borderwidth, relief, sashrelief, showhandle, handlesize, handlepad } = this.options;
    const { window, gap } = this;
    painter.fillBorder(background, 0, 0, window.width, window.height, borderwidth, relief);
    for (const { sash } of this.shown.slice(0, -1)) {
      const { x, y, width, height } = this.sashArea(sash);
      if (width > 0 && height > 0) painter.fillBorder(background, x, y, width, height, 1, sashrelief);
      const handle = this.oriented(sash - gap.sash + gap.handle, this.border + handlepad);
      if (showhandle) painter.fillBorder(background, ...handle, handlesize, handlesize, 1, "raised");
    }
  }

  override handleEvent(event: TkEvent): void {
    super.handleEvent(event);
    if (event.type === "Map") this.arrangement.schedule();
    else if (event.type === "Unmap") for (const { window } of this.panes) window.unmap();
  }

  protected override measure(): void {
    const { window, options, along, across, shown } = this;
    window.setInset(options.borderwidth);
    for (const { natural, options: pane } of shown) natural[along] = Math.max(natural[along], pane.minsize);
    const length = this.lineUp(shown.map(({ natural }) => natural[along])) + this.border;
    const breadth = shown.reduce((most, pane) => Math.max(most, pane.wanted(across) + 2 * pane.padding(across)), 0);
    const [width, height] = this.oriented(length, breadth + 2 * this.border);
    const chosen = (given = 0, needed: number): number => (given > 0 ? given : needed);
    window.request(chosen(options.width, width), chosen(options.height, height));
    if (window.isMapped) this.arrangement.schedule();
  }

  protected override layout(): void {
    this.arrangement.schedule();
  }

  protected override focusChanged(): void {}

  protected override destroyed(): void {
    for (const { window } of this.panes) this.lost(window);
    this.proxy?.window.destroy();
  }

  private checkCanManage(window: Window): void {
    const { path } = this.window;
    if (window === this.window) throw new TclError(`can't add ${path} to itself`, "TK GEOMETRY SELF");
    if (window.isToplevel) throw new TclError(`can't add toplevel ${window.path} to ${path}`, "TK GEOMETRY TOPLEVEL");
    if (!canContain(this.window, window) || wouldLoop(this.window, window)) {
      throw new TclError(`can't add ${window.path} to ${path}`, "TK GEOMETRY HIERARCHY");
    }
  }

  private configurePane(window: Window, args: readonly Value[]): Pane | undefined {
    const existing = this.paneOf(window);
    const options = existing?.options ?? PANE_OPTIONS.defaults(this.window);
    PANE_OPTIONS.configure(options, this.window, args);
    if (existing) return existing;
    window.manage(this);
    window.container = this.window;
    return new Pane(
      window,
      options,
      window.on("Destroy", () => this.lost(window)),
    );
  }

  private sashArea(along: number): Rectangle {
    const [x, y] = this.oriented(along, this.border);
    const [width, height] = this.oriented(this.options.sashwidth, this.window[this.across] - 2 * this.border);
    return { x, y, width, height };
  }

  /** Positions the shown panes and their sashes, and gives where the last pane ends. */
  private lineUp(sizes: readonly number[]): number {
    const { gap, border } = this;
    let position = border;
    for (const [index, pane] of this.shown.entries()) {
      pane.start = position;
      position = Math.max(border, position + sizes[index] + 2 * pane.padding(this.along));
      pane.sash = position + gap.sash;
      position += gap.size;
    }
    return position - gap.size;
  }

  private arrange(): void {
    const { window, panes, shown, along } = this;
    if (!window.isMapped) return;
    const length = window[along] - 2 * this.border;
    const sizes = shareRoom(shown, along, length - (shown.length - 1) * this.gap.size, length);
    this.lineUp(sizes);
    window.damage();
    for (const pane of panes) {
      // Bindings of the panes moved so far may have changed the list.
      if (panes !== this.panes) return;
      if (shown.includes(pane)) this.placePane(pane, sizes[shown.indexOf(pane)]);
      else removeFrom(pane.window);
    }
  }

  private placePane(pane: Pane, size: number): void {
    const { window, border, across } = this;
    const { sticky, padx, pady } = pane.options;
    const [left, top] = this.oriented(pane.start, border);
    const [roomX, roomY] = this.oriented(size, window[across] - 2 * border - 2 * pane.padding(across));
    const [offsetX, width] = stick(sticky, "we", pane.wanted("width"), roomX);
    const [offsetY, height] = stick(sticky, "ns", pane.wanted("height"), roomY);
    const [x, y] = [left + padx + offsetX, top + pady + offsetY];
    const isBeyondEnd = this.oriented(x, y)[0] > window[this.along] - 2 * border;
    if (width <= 0 || height <= 0 || isBeyondEnd) removeFrom(pane.window);
    else placeIn(pane.window, window, x, y, width, height);
  }
}
