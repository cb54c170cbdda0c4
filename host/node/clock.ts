import type { Clock } from "../../interp/host.ts";

function elapsed(): number {
  const time = process.hrtime();
  return time[0] * 1e3 + time[1] / 1e6;
}

/** The system's clock, which a test can freeze. Time that it skips or sets stays in effect when it runs again. */
export class NodeClock implements Clock {
  skip: Clock["skip"];
  private frozen: { now: number; monotonic: number } | undefined;
  private origin = 0;
  private nowOffset = 0;
  private monotonicOffset = 0;

  monotonic(): number {
    return this.frozen?.monotonic ?? elapsed() + this.monotonicOffset;
  }

  now(): number {
    return this.frozen?.now ?? this.systemTime() + this.nowOffset;
  }

  freeze(now = Math.ceil(this.now())): void {
    const frozen = { now, monotonic: Math.ceil(this.monotonic()) };
    this.frozen = frozen;
    this.skip = (milliseconds) => {
      frozen.now += milliseconds;
      frozen.monotonic += milliseconds;
    };
  }

  resume(): void {
    if (this.frozen === undefined) return;
    this.nowOffset = this.frozen.now - this.systemTime();
    this.monotonicOffset = this.frozen.monotonic - elapsed();
    this.frozen = this.skip = undefined;
  }

  /** `Date.now` has whole milliseconds only, so the fraction comes from the monotonic clock, kept in step with it. */
  private systemTime(): number {
    const [coarse, fine] = [Date.now(), elapsed()];
    if (this.origin + fine < coarse || this.origin + fine > coarse + 2) this.origin = coarse - fine;
    return this.origin + fine;
  }
}
