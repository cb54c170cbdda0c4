/**
 * The current item, and the bindings of items.
 *
 * As with windows, a pressed button grabs: the current item stays current until all buttons are up, though it gets
 * Leave when the pointer goes out of it, and Enter when it comes back.
 */
import type { Reply } from "../../../interp/definition.ts";
import { TclError } from "../../../interp/errors.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import { BindingTable } from "../../events/bindings.ts";
import { ALL_BUTTONS_MASK, buttonMask, type TkEvent } from "../../events/event.ts";
import type { IdleTask } from "../../idle.ts";
import type { Canvas } from "./canvas.ts";
import { parseId } from "./display-list.ts";
import type { Item } from "./item.ts";
import { boxOf, expand } from "./plane/box.ts";
import { isTagExpression, matchesTags, parseTagExpression, type TagExpression } from "./tag-expression.ts";

export class ItemPointer {
  current: Item | undefined;
  private readonly bindings: BindingTable<Item | string>;
  /** The tag expressions that have had bindings, oldest first. */
  private readonly expressions = new Map<string, TagExpression>();
  /** The event that last told where the pointer is. */
  private lastSeen: TkEvent | undefined;
  private buttons = 0;
  /** The item under the pointer, while a Leave binding runs that may delete it. */
  private candidate: Item | undefined;
  private isLeaving = false;
  private hasLeftGrabbedItem = false;
  private readonly repick: IdleTask;

  constructor(private readonly canvas: Canvas) {
    this.bindings = new BindingTable(canvas.app, "TK CANVAS BAD_EVENTS");
    this.repick = canvas.idleTask(() => this.pick());
  }

  /** The `bind` subcommand. */
  bind(target: Value, sequence?: Value, script?: Value): Reply {
    const text = str(target);
    if (parseId(target) === undefined) {
      if (isTagExpression(text)) this.expressions.set(text, parseTagExpression(text));
      return this.bindings.bind(text, sequence, script);
    }
    const item = this.canvas.items.first(target);
    if (item) return this.bindings.bind(item, sequence, script);
    throw new TclError(`item "${text}" doesn't exist`, ["TK", "LOOKUP", "CANVAS_ITEM", text]);
  }

  /** Something else may now be under the pointer. */
  sceneChanged(): void {
    if (this.lastSeen && (this.lastSeen.type !== "Leave" || this.current)) this.repick.schedule();
  }

  forget(item: Item): void {
    this.bindings.forget(item);
    if (this.current === item) this.current = undefined;
    if (this.candidate === item) this.candidate = undefined;
  }

  handleEvent(event: TkEvent): void {
    const { type } = event;
    if (type === "Enter" || type === "Leave") this.track(event);
    else if (type === "KeyPress" || type === "KeyRelease") this.deliver(event, this.canvas.editing.focus);
    else if (type === "Virtual") this.deliver(event, this.current);
    else if (type === "Motion" || type === "ButtonPress") {
      this.track(event);
      if (type === "ButtonPress") this.buttons |= buttonMask(event.button);
      this.deliver(event, this.current);
    } else if (type === "ButtonRelease") {
      this.buttons = event.state & ALL_BUTTONS_MASK;
      this.deliver(event, this.current);
      this.track(event.with({ state: event.state & ~buttonMask(event.button) }));
    }
  }

  private track(event: TkEvent): void {
    this.lastSeen = event;
    this.buttons = event.state & ALL_BUTTONS_MASK;
    this.pick();
  }

  private pick(): void {
    const { lastSeen, canvas } = this;
    if (lastSeen === undefined || this.isLeaving || canvas.window.isDestroyed) return;
    const isGrabbed = this.buttons !== 0;
    this.candidate = lastSeen.type === "Leave" ? undefined : this.itemAt(lastSeen);
    if (this.candidate === this.current && !this.hasLeftGrabbedItem) return;
    if (!isGrabbed) this.hasLeftGrabbedItem = false;
    if (this.candidate !== this.current && !this.hasLeftGrabbedItem) this.leave(lastSeen, isGrabbed);
    this.hasLeftGrabbedItem = isGrabbed && this.candidate !== this.current;
    if (!this.hasLeftGrabbedItem && !canvas.window.isDestroyed) this.enter(lastSeen);
  }

  private leave(position: TkEvent, isGrabbed: boolean): void {
    if (this.current === undefined) return;
    this.isLeaving = true;
    try {
      this.deliver(crossing("Leave", position), this.current);
    } finally {
      this.isLeaving = false;
    }
    if (this.current && !isGrabbed) this.canvas.items.removeTag(this.current, "current");
  }

  private enter(position: TkEvent): void {
    const { canvas, current: former, candidate } = this;
    this.current = candidate;
    for (const item of [former, candidate]) if (item && looksDifferentWhenActive(item)) canvas.remeasure(item);
    if (candidate === undefined) return;
    canvas.items.addTag(candidate, "current");
    this.deliver(crossing("Enter", position), candidate);
  }

  /** The topmost item that is close enough to the pointer and can be current. */
  private itemAt(event: TkEvent): Item | undefined {
    const { view, items, options } = this.canvas;
    const [x, y] = [event.x + view.x.origin, event.y + view.y.origin];
    return items
      .near(expand(boxOf(x, y, x, y), Math.max(0, options.closeenough)))
      .findLast((item) => item.state === "normal" && item.distanceTo(x, y) <= options.closeenough);
  }

  private deliver(event: TkEvent, item: Item | undefined): void {
    if (item === undefined || this.bindings.isEmpty || this.canvas.window.isDestroyed) return;
    const { tags } = item.options;
    const keys = ["all", ...tags, item];
    for (const [text, expression] of this.expressions) if (matchesTags(expression, tags)) keys.push(text);
    this.bindings.fire(event, keys);
  }
}

function crossing(type: "Enter" | "Leave", position: TkEvent): TkEvent {
  return position.with({ type, detail: "NotifyAncestor", button: 0 });
}

function looksDifferentWhenActive({ options }: Item): boolean {
  return Object.entries(options).some(([name, setting]) => setting && name.startsWith("active"));
}
