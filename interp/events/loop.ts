/**
 * The event loop, shared by an interpreter and its children.
 *
 * One turn does the first of these that it can: run a queued event; ask the timers and sources for new events and run
 * one; run the idle callbacks; sleep until the host has news. Any callback may run the loop again, as `vwait` does.
 *
 * - A timer or idle callback made during a round of its kind waits for the next round, so neither starves the rest.
 * - Callbacks report their own errors (`interp.backgroundError`). What they throw passes to whoever runs the loop.
 * - While no Tcl is running, `runInBackground` takes turns on the host's own event loop.
 */
import { TclError } from "../errors.ts";
import type { Host } from "../host.ts";
import { type Timer, TimerHeap } from "./timers.ts";

/** Takes back something scheduled. Harmless if that has already run. */
export type Cancel = () => void;

/** Something outside that makes events, such as a display. While one is attached, an embedding program stays alive. */
export interface EventSource {
  /** Calls `loop.queue` for whatever has happened. Must not block or run scripts. */
  poll(): void;
  /** Called before the loop sleeps, and at the end of `update`: the time to send buffered output. */
  flush?(): void;
}

/** "mark" is ahead of the rest, but behind the events that were queued with "mark" before. */
export type QueuePosition = "tail" | "head" | "mark";

/** Calls `turn` and gives its result, and deals with whatever that throws. */
export type TurnRunner = (turn: () => boolean) => boolean;

interface QueuedEvent {
  readonly run: () => void;
  next: QueuedEvent | undefined;
}

/** How long a background turn may go on before the host's own events get theirs. */
const BACKGROUND_SLICE_MILLISECONDS = 10;

/** The error for Ctrl-C, which no `catch` stops. */
export function interruption(): TclError {
  const error = new TclError("interrupted", "TCL CANCEL IUNWIND interrupted");
  error.uncatchable = true;
  return error;
}

export class EventLoop {
  private readonly host: Host;
  private readonly timers = new TimerHeap();
  private readonly idlers = new Map<number, () => void>();
  private readonly awaitingRest = new Set<() => void>();
  private readonly sources = new Set<EventSource>();
  private serial = 0;
  private head: QueuedEvent | undefined;
  private tail: QueuedEvent | undefined;
  private mark: QueuedEvent | undefined;
  /** Set while the loop runs in the background. */
  private runTurn: TurnRunner | undefined;
  private deferred: { readonly isImmediate: boolean; readonly cancel: Cancel } | undefined;

  constructor(host: Host) {
    this.host = host;
  }

  after(milliseconds: number, callback: () => void): Cancel {
    const timer: Timer = {
      due: this.host.clock.monotonic() + milliseconds,
      serial: ++this.serial,
      callback,
      place: -1,
    };
    this.timers.add(timer);
    this.wake();
    return () => {
      this.timers.remove(timer);
      this.wake();
    };
  }

  whenIdle(callback: () => void): Cancel {
    const serial = ++this.serial;
    this.idlers.set(serial, callback);
    this.wake();
    return () => void this.idlers.delete(serial);
  }

  /** Calls back once the loop has run out of work and would sleep. Unlike idleness, `update` does not bring that about. */
  whenAtRest(callback: () => void): Cancel {
    this.awaitingRest.add(callback);
    this.wake();
    return () => void this.awaitingRest.delete(callback);
  }

  queue(run: () => void, position: QueuePosition = "tail"): void {
    const previous = position === "tail" ? this.tail : position === "mark" ? this.mark : undefined;
    const event: QueuedEvent = { run, next: previous ? previous.next : this.head };
    if (previous) previous.next = event;
    else this.head = event;
    if (event.next === undefined) this.tail = event;
    if (position === "mark") this.mark = event;
    this.wake();
  }

  addSource(source: EventSource): Cancel {
    this.sources.add(source);
    this.wake();
    return () => {
      this.sources.delete(source);
      this.wake();
    };
  }

  /** Takes one turn, and says whether anything ran. With `mayWait` it sleeps once if there is nothing to do. */
  doOneEvent(mayWait = false): boolean {
    if (this.runQueued()) return true;
    this.collect();
    if (this.runQueued() || this.runIdle()) return true;
    if (!mayWait) return false;
    if (this.runAtRest()) return true;
    this.block(this.timeToNextTimer());
    return false;
  }

  /** `update`: runs until nothing is left to do without waiting. `check` is called between turns, and may throw. */
  update(check?: () => void): void {
    do {
      while (this.doOneEvent()) {
        this.checkInterrupt();
        check?.();
      }
      this.flushSources();
    } while (this.doOneEvent());
  }

  /** `update idletasks`. */
  updateIdleTasks(check?: () => void): void {
    while (this.runIdle()) {
      this.checkInterrupt();
      check?.();
    }
    this.flushSources();
  }

  /** Runs events until a condition holds, as `vwait` and `tkwait` do. The condition may throw. */
  waitUntil(isDone: () => boolean): void {
    while (!isDone()) {
      this.doOneEvent(true);
      this.checkInterrupt();
    }
  }

  /** Blocks without running any event. */
  sleep(milliseconds: number): void {
    const { clock } = this.host;
    const end = clock.monotonic() + milliseconds;
    clock.skip?.(milliseconds);
    for (let left = clock.skip ? 0 : milliseconds; left > 0; left = end - clock.monotonic()) {
      this.block(left);
      this.checkInterrupt();
    }
  }

  /** Keeps events running on the host's event loop from now on. */
  runInBackground(runTurn: TurnRunner): Cancel {
    this.runTurn = runTurn;
    this.wake();
    return () => {
      this.runTurn = undefined;
      this.deferred?.cancel();
      this.deferred = undefined;
    };
  }

  /** Tells a loop in the background that a source may have events, other than through the host's news. */
  wake(): void {
    if (this.runTurn && !this.deferred?.isImmediate) this.defer(0);
  }

  private defer(milliseconds: number): void {
    this.deferred?.cancel();
    const cancel = this.host.scheduler.defer(milliseconds, () => this.takeBackgroundTurn());
    this.deferred = { isImmediate: milliseconds === 0, cancel };
  }

  private takeBackgroundTurn(): void {
    const end = Date.now() + BACKGROUND_SLICE_MILLISECONDS;
    let isBusy = true;
    while (isBusy && this.runTurn && Date.now() < end)
      isBusy = this.runTurn(() => this.doOneEvent() || this.runAtRest());
    this.runTurn?.(() => {
      this.flushSources();
      return false;
    });
    this.deferred?.cancel();
    this.deferred = undefined;
    const delay = isBusy || this.head || this.idlers.size > 0 ? 0 : this.timeToNextTimer();
    if (this.runTurn && (delay < Infinity || this.sources.size > 0)) this.defer(delay);
  }

  private collect(): void {
    this.host.scheduler.poll();
    if (this.timeToNextTimer() === 0) this.queue(() => this.runTimers());
    for (const source of this.sources) source.poll();
  }

  private runQueued(): boolean {
    const event = this.head;
    if (event === undefined) return false;
    this.head = event.next;
    if (this.tail === event) this.tail = undefined;
    if (this.mark === event) this.mark = undefined;
    event.run();
    return true;
  }

  private runTimers(): void {
    const now = this.host.clock.monotonic();
    const newest = this.serial;
    for (
      let timer = this.timers.first;
      timer && timer.due <= now && timer.serial <= newest;
      timer = this.timers.first
    ) {
      this.timers.remove(timer);
      timer.callback();
    }
  }

  /** Runs one round of idle callbacks, and says whether there were any. */
  runIdle(): boolean {
    if (this.idlers.size === 0) return false;
    const newest = this.serial;
    for (const [serial, callback] of this.idlers) {
      if (serial > newest) break;
      this.idlers.delete(serial);
      callback();
    }
    return true;
  }

  private runAtRest(): boolean {
    const [callback] = this.awaitingRest;
    if (callback === undefined) return false;
    this.awaitingRest.delete(callback);
    callback();
    return true;
  }

  timeToNextTimer(): number {
    const timer = this.timers.first;
    return timer ? Math.max(timer.due - this.host.clock.monotonic(), 0) : Infinity;
  }

  private flushSources(): void {
    for (const source of this.sources) source.flush?.();
  }

  private block(milliseconds: number): void {
    const { scheduler } = this.host;
    if (!scheduler.wait) throw new TclError("this interpreter cannot wait", "TCL EVENT NO_SOURCES");
    const { tail, serial } = this;
    this.flushSources();
    const flushingMadeWork = this.tail !== tail || this.serial !== serial;
    if (!flushingMadeWork) scheduler.wait(milliseconds);
  }

  private checkInterrupt(): void {
    if (this.host.takeInterrupt()) throw interruption();
  }
}
