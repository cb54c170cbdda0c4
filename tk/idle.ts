import type { Cancel } from "../interp/events/loop.ts";
import type { App } from "./app.ts";

/** Work that is done once at the next idle time, however often it is asked for. Redrawing waits for such work. */
export class IdleTask {
  private pending: Cancel | undefined;

  constructor(
    private readonly app: App,
    private readonly action: () => void,
  ) {}

  get isScheduled(): boolean {
    return this.pending !== undefined;
  }

  schedule(): void {
    if (this.pending) return;
    this.app.pendingTasks++;
    this.pending = this.app.whenIdle(() => this.flush());
  }

  cancel(): void {
    if (!this.pending) return;
    this.pending();
    this.pending = undefined;
    this.app.pendingTasks--;
  }

  /** Does the work now, if it is scheduled. */
  flush(): void {
    if (!this.pending) return;
    this.cancel();
    this.action();
  }
}
