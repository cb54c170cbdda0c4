/**
 * What `pack`, `grid` and `place` share. A `Manager` keeps a slot for each window that it knows, and an `Arrangement`
 * for each container, which lists the slots in it and positions them at idle time.
 *
 * Moving a window runs its bindings, which may change the list. The pass then stops, since another is scheduled.
 */
import { TclError } from "../../interp/errors.ts";
import type { App } from "../app.ts";
import type { TkEvent } from "../events/event.ts";
import { IdleTask } from "../idle.ts";
import type { Rectangle, Size } from "../paint/geometry.ts";
import type { Window } from "../window.ts";
import { claimContainer, type GeometryManager, placeIn, releaseContainer, removeFrom, wouldLoop } from "./manager.ts";

export interface Slot {
  readonly window: Window;
}

export abstract class Arrangement<Content extends Slot> {
  readonly content: Content[] = [];
  /** Whether the container asks for the size that its content needs. */
  propagates = true;
  readonly task: IdleTask;
  private revision = 0;

  constructor(readonly container: Window) {
    this.task = new IdleTask(container.app, () => {
      this.revision++;
      if (this.content.length > 0 && !container.isDestroyed) this.arrange();
    });
  }

  protected abstract arrange(): void;

  /** The content or its options have changed. */
  changed(): void {
    this.revision++;
    this.task.schedule();
  }

  /** The part of the container that lies inside its border. */
  protected get interior(): Rectangle {
    const { width, height, inset } = this.container;
    const { left, top, right, bottom } = inset;
    return { x: left, y: top, width: width - left - right, height: height - top - bottom };
  }

  /** Asks for room for content of a size. If that is news, positions must wait for the answer: it returns true. */
  protected requestRoom(needed: Size): boolean {
    const { container } = this;
    const { left, top, right, bottom } = container.inset;
    const width = Math.max(needed.width + left + right, container.minimumWidth, 1);
    const height = Math.max(needed.height + top + bottom, container.minimumHeight, 1);
    if (!this.propagates || (width === container.requestedWidth && height === container.requestedHeight)) return false;
    container.request(width, height);
    this.task.schedule();
    return true;
  }

  /** Gives each slot its area. One that is empty hides the window. */
  protected show(slots: readonly Content[], areaOf: (slot: Content, index: number) => Rectangle): void {
    const { container, revision } = this;
    for (let index = 0; index < slots.length && revision === this.revision; index++) {
      const { window } = slots[index];
      const { x, y, width, height } = areaOf(slots[index], index);
      if (width > 0 && height > 0) placeIn(window, container, x, y, width, height);
      else removeFrom(window);
    }
  }
}

export abstract class Manager<Content extends Slot, Kind extends Arrangement<Content>> implements GeometryManager {
  abstract readonly name: string;
  private readonly slots = new Map<Window, Content>();
  private readonly arrangements = new Map<Window, Kind>();
  /** The arrangement that each managed window is in. */
  private readonly owners = new Map<Window, Kind>();

  constructor(readonly app: App) {}

  protected abstract newSlot(window: Window): Content;
  protected abstract newArrangement(container: Window): Kind;

  findSlot(window: Window): Content | undefined {
    return this.slots.get(window);
  }

  slotOf(window: Window): Content {
    let slot = this.slots.get(window);
    if (slot === undefined) {
      slot = this.newSlot(window);
      this.slots.set(window, slot);
      window.on("Destroy", () => {
        this.unlink(window);
        this.slots.delete(window);
      });
    }
    return slot;
  }

  findArrangement(container: Window): Kind | undefined {
    return this.arrangements.get(container);
  }

  arrangementOf(container: Window): Kind {
    const known = this.arrangements.get(container);
    if (known) return known;
    const arrangement = this.newArrangement(container);
    this.arrangements.set(container, arrangement);
    container.on(["Configure", "Map", "Unmap", "Destroy"], (event) => this.containerChanged(arrangement, event));
    return arrangement;
  }

  ownerOf(window: Window): Kind | undefined {
    return this.owners.get(window);
  }

  /** Puts a slot into a container's list: after another, first if `after` is "start", or else last. */
  link(slot: Content, arrangement: Kind, after?: Content | "start"): void {
    const { window } = slot;
    const { container, content } = arrangement;
    if (wouldLoop(container, window)) {
      const message = `can't put ${window.path} inside ${container.path}, would cause management loop`;
      throw new TclError(message, "TK GEOMETRY LOOP");
    }
    if (after !== slot) {
      if (window.tether && window.tether.container !== container) removeFrom(window);
      this.unlink(window);
      window.manage(this);
      // Unmapping has run bindings.
      if (window.isDestroyed || container.isDestroyed) return;
      content.splice(after === "start" ? 0 : after ? content.lastIndexOf(after) + 1 : content.length, 0, slot);
      this.owners.set(window, arrangement);
      window.container = container;
    }
    try {
      if (arrangement.propagates) claimContainer(container, this.name);
    } catch (thrown) {
      this.unlink(window);
      window.manage(undefined);
      throw thrown;
    }
    arrangement.changed();
  }

  /** Stops managing a window, and hides it. Its slot keeps its options. */
  release(window: Window): void {
    if (!this.unlink(window)) return;
    window.manage(undefined);
    removeFrom(window);
  }

  setPropagation(container: Window, propagates: boolean): void {
    const arrangement = this.arrangementOf(container);
    if (propagates === arrangement.propagates) return;
    if (!propagates) releaseContainer(container, this.name);
    else if (arrangement.content.length > 0) claimContainer(container, this.name);
    arrangement.propagates = propagates;
    arrangement.changed();
  }

  requestChanged(window: Window): void {
    this.owners.get(window)?.task.schedule();
  }

  lost(window: Window): void {
    this.release(window);
  }

  private unlink(window: Window): boolean {
    const arrangement = this.owners.get(window);
    if (arrangement === undefined) return false;
    const { content } = arrangement;
    content.splice(content.indexOf(this.slotOf(window)), 1);
    this.owners.delete(window);
    if (content.length === 0) releaseContainer(arrangement.container, this.name);
    arrangement.changed();
    return true;
  }

  private containerChanged(arrangement: Kind, { type }: TkEvent): void {
    if (type === "Unmap") {
      for (const { window } of [...arrangement.content]) window.unmap();
    } else if (type === "Destroy") {
      for (const { window } of [...arrangement.content]) this.release(window);
      arrangement.task.cancel();
      this.arrangements.delete(arrangement.container);
    } else if (arrangement.content.length > 0) {
      arrangement.task.schedule();
    }
  }
}
