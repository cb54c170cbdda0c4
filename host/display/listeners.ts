import type { EventLoop } from "../../interp/events/loop.ts";
import type { DisplayEvent } from "../../tk/display.ts";

/** Hands a display's events to its listeners, from the event loop. */
export class Listeners {
  private readonly listeners = new Set<(event: DisplayEvent) => void>();
  /** The last event in the queue. */
  private newest: { event: DisplayEvent } | undefined;

  constructor(private readonly loop: EventLoop) {}

  add(listener: (event: DisplayEvent) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** A motion replaces one that is still waiting, so that a slow program does not trail behind the pointer. */
  emit(event: DisplayEvent): void {
    const { newest } = this;
    if (event.type === "motion" && newest?.event.type === "motion" && newest.event.surface === event.surface) {
      newest.event = event;
      return;
    }
    const entry = { event };
    this.newest = entry;
    this.loop.queue(() => {
      if (this.newest === entry) this.newest = undefined;
      for (const listener of this.listeners) listener(entry.event);
    });
  }
}
