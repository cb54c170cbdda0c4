/** The geometry manager of a notebook or panedwindow: an ordered list of windows, each with a record of the widget's. */
import { TclError } from "../../interp/errors.ts";
import { parseInteger } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { canContain, type GeometryManager, placeIn, removeFrom, wouldLoop } from "../geometry/manager.ts";
import type { IdleTask } from "../idle.ts";
import type { Rectangle } from "../paint/geometry.ts";
import type { Widget } from "../widget.ts";
import type { Window } from "../window.ts";

export interface Pane {
  readonly window: Window;
}

export interface PaneHolder<Entry> extends Pick<Widget, "window" | "idleTask" | "hold"> {
  /** Asks for the size that the panes need. */
  requestSize(): void;
  /** Calls `show` or `hide` for the panes. */
  placePanes(): void;
  paneResized?(pane: Entry): void;
  /** The pane has been taken from that place in the list. */
  paneRemoved?(pane: Entry, index: number): void;
}

export class Panes<Entry extends Pane> implements GeometryManager {
  readonly list: Entry[] = [];
  private readonly shown = new Set<Window>();
  private readonly task: IdleTask;
  private needsSize = false;

  constructor(
    readonly name: string,
    private readonly holder: PaneHolder<Entry>,
  ) {
    this.task = holder.idleTask(() => this.update());
    holder.window.on("Configure", () => holder.placePanes());
    holder.window.on("Unmap", () => this.shown.forEach((window) => void window.unmap()));
    holder.window.on("Map", () => this.shown.forEach((window) => void window.map()));
    holder.window.on("Destroy", () => this.list.splice(0).forEach(({ window }) => void this.release(window)));
  }

  find(window: Window): Entry | undefined {
    return this.list.find((pane) => pane.window === window);
  }

  /** The pane that a position or a path names. */
  get(word: Value): Entry {
    const { app, path } = this.holder.window;
    const index = parseInteger(word);
    const window = index === undefined ? app.findWindow(word) : undefined;
    const pane = window ? this.find(window) : this.list[Number(index)];
    if (pane) return pane;
    if (window) throw new TclError(`${window.path} is not managed by ${path}`, "TTK SLAVE MANAGER");
    if (index !== undefined) throw new TclError(`Slave index ${index} out of bounds`, "TTK SLAVE INDEX");
    throw new TclError(`Invalid slave specification ${str(word)}`, "TTK SLAVE SPEC");
  }

  /** Where `insert` puts a pane. */
  position(word: Value): number {
    return str(word) === "end" ? this.list.length : this.list.indexOf(this.get(word));
  }

  checkNewcomer(window: Window): void {
    const container = this.holder.window;
    if (!window.isToplevel && canContain(container, window) && !wouldLoop(container, window)) return;
    throw new TclError(`can't add ${window.path} as slave of ${container.path}`, "TTK GEOMETRY MAINTAINABLE");
  }

  insert(index: number, pane: Entry): void {
    const { window } = pane;
    window.manage(this);
    window.container = this.holder.window;
    this.list.splice(index, 0, pane);
    this.holder.hold(
      window,
      window.on("Destroy", () => this.lost(window)),
    );
    this.sizeChanged();
  }

  move(pane: Entry, index: number): void {
    this.list.splice(index, 0, ...this.list.splice(this.list.indexOf(pane), 1));
    this.layoutChanged();
  }

  remove(pane: Entry): void {
    const index = this.list.indexOf(pane);
    this.list.splice(index, 1);
    this.release(pane.window);
    this.holder.paneRemoved?.(pane, index);
    this.sizeChanged();
  }

  show({ window }: Entry, { x, y, width, height }: Rectangle): void {
    if (window.manager !== this) return;
    this.shown.add(window);
    placeIn(window, this.holder.window, x, y, width, height);
  }

  hide({ window }: Pane): void {
    this.shown.delete(window);
    removeFrom(window);
  }

  sizeChanged(): void {
    this.needsSize = true;
    this.task.schedule();
  }

  layoutChanged(): void {
    this.task.schedule();
  }

  requestChanged(window: Window): void {
    const pane = this.find(window);
    if (pane) this.holder.paneResized?.(pane);
    this.sizeChanged();
  }

  lost(window: Window): void {
    const pane = this.find(window);
    if (pane) this.remove(pane);
  }

  private release(window: Window): void {
    this.holder.hold(window, undefined);
    window.manage(undefined);
    this.hide({ window });
  }

  /** After a request, the panes wait for the widget's own manager to answer it. */
  private update(): void {
    if (!this.needsSize) {
      this.holder.placePanes();
      return;
    }
    this.needsSize = false;
    this.holder.requestSize();
    this.layoutChanged();
  }
}
