/** The `current` mark, which follows the mouse, and the bindings of tags. */
import { ALL_BUTTONS_MASK, buttonMask, type TkEvent } from "../../events/event.ts";
import { byPriority, type Tag } from "./model/tag.ts";
import { hitTest } from "./view/coordinates.ts";
import type { TextWidget } from "./widget.ts";

export class TextPointer {
  /** The tags that have had an Enter event and no Leave yet. */
  private entered: readonly Tag[] = [];
  /** The last event that told where the pointer is. */
  private latest: TkEvent | undefined = undefined;
  /** While a button is down, events keep going to the character on which it was pressed. */
  private isHeld = false;
  private isStale = false;

  constructor(private readonly text: TextWidget) {}

  handle(event: TkEvent): void {
    switch (event.type) {
      case "Enter":
      case "Leave":
        this.isHeld = (event.state & ALL_BUTTONS_MASK) !== 0 && event.mode === "NotifyNormal";
        this.pick(event);
        break;
      case "Motion":
        this.isHeld = (event.state & ALL_BUTTONS_MASK) !== 0;
        this.pick(event);
        this.fire(event, this.entered);
        break;
      case "ButtonPress":
        this.isHeld = true;
        this.fire(event, this.entered);
        break;
      case "ButtonRelease":
        this.release(event);
        break;
      case "KeyPress":
      case "KeyRelease":
        this.fireAtCaret(event);
        break;
      case "MouseWheel":
      case "Virtual":
        this.fire(event, this.entered);
        break;
    }
  }

  /** Other characters or other tags may lie under the pointer now. */
  sceneChanged(): void {
    this.isStale = true;
    this.text.screen.schedule();
  }

  /** Catches up with changes of the scene, and tells whether there were any. It may run bindings. */
  settle(): boolean {
    if (!this.isStale) return false;
    this.isStale = false;
    this.pick(this.latest);
    return true;
  }

  private release(event: TkEvent): void {
    const isLast = (event.state & ALL_BUTTONS_MASK) === buttonMask(event.button);
    if (isLast) this.isHeld = false;
    this.fire(event, this.entered);
    if (isLast) this.pick(event.with({ state: event.state & ~ALL_BUTTONS_MASK }));
  }

  private pick(event: TkEvent | undefined): void {
    const { text } = this;
    if (this.isHeld || text.window.isDestroyed) return;
    this.latest = event;
    const { x = 0, y = 0 } = event ?? {};
    const hit = hitTest(text, x, y);
    const isOver = event !== undefined && event.type !== "Leave" && hit.isInside;
    const before = this.entered;
    const now = isOver ? text.document.ranges.tagsAt(hit.position).seenBy(text) : [];
    this.entered = now;
    const hasLeft = this.cross("Leave", before, now);
    if (text.window.isDestroyed) return;
    text.currentMark.moveTo(hasLeft ? hitTest(text, x, y).position : hit.position);
    this.cross("Enter", now, before);
  }

  /** Sends an event to those of the tags that are not among `others`, and tells whether there were any. */
  private cross(type: "Enter" | "Leave", tags: readonly Tag[], others: readonly Tag[]): boolean {
    const crossed = tags.filter((tag) => !others.includes(tag));
    if (crossed.length === 0 || !this.latest) return false;
    this.fire(this.latest.with({ type, detail: "NotifyAncestor", button: 0 }), crossed);
    return true;
  }

  private fireAtCaret(event: TkEvent): void {
    const { document, insertMark } = this.text;
    if (!document.bindings.isEmpty) this.fire(event, document.ranges.tagsAt(insertMark).seenBy(this.text));
  }

  private fire(event: TkEvent, tags: readonly Tag[]): void {
    const { document, window } = this.text;
    if (tags.length === 0 || document.bindings.isEmpty || window.isDestroyed) return;
    const living = tags.filter((tag) => document.tags.has(tag)).sort(byPriority);
    document.bindings.fire(
      event,
      living.map((tag) => tag.name),
    );
  }
}
