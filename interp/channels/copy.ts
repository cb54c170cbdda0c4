/** `fcopy`: moving data from one channel to another, at once or in the background. */
import { asCompletion, TclError } from "../errors.ts";
import { type Cancel, interruption } from "../events/loop.ts";
import type { Interp } from "../interp.ts";
import { attempt } from "../system/posix.ts";
import { Bytes } from "../values/bytes.ts";
import { toList } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import type { Channel } from "./channel.ts";

const CHUNK = 1 << 16;

export class Copy {
  private readonly interp: Interp;
  private readonly source: Channel;
  private readonly target: Channel;
  private readonly size: number;
  private readonly wasBlocking: readonly [boolean, boolean];
  private total = 0;
  private cancelWait: Cancel | undefined;
  private readonly stop = (): void => this.restore();

  constructor(interp: Interp, source: Channel, target: Channel, size: number) {
    const busy = source.busy.read ? source : target.busy.write ? target : undefined;
    if (busy) throw new TclError(`channel "${busy.name}" is busy`);
    this.interp = interp;
    this.source = source;
    this.target = target;
    this.size = size;
    this.wasBlocking = [source.blocking, target.blocking];
  }

  /** Copies everything now, and says how much that was. */
  run(): number {
    this.begin(true);
    try {
      while (!this.step()) if (this.interp.host.takeInterrupt()) throw interruption();
    } finally {
      this.restore();
    }
    return this.total;
  }

  /** Copies in the background, then calls back with the total and perhaps an error. Closing a channel stops it. */
  start(callback: Value): void {
    this.begin(false);
    this.cancelWait = this.interp.loop.after(0, () => this.advance(callback));
  }

  private begin(blocking: boolean): void {
    for (const channel of [this.source, this.target]) {
      if (channel.blocking !== blocking) channel.setBlocking(blocking);
      channel.closeActions.add(this.stop);
    }
    this.source.busy.read = this.target.busy.write = true;
  }

  private restore(): void {
    this.cancelWait?.();
    this.source.busy.read = this.target.busy.write = false;
    [this.source, this.target].forEach((channel, index) => {
      channel.closeActions.delete(this.stop);
      const isCopying = channel.busy.read || channel.busy.write;
      if (!isCopying && channel.blocking !== this.wasBlocking[index]) channel.setBlocking(this.wasBlocking[index]);
    });
  }

  /** Moves one chunk, and says whether the copy is complete. */
  private step(): boolean {
    const { source, target } = this;
    if (this.total >= this.size) return true;
    const { input } = source;
    const count = Math.min(this.size - this.total, CHUNK);
    const isVerbatim = source.encoding === target.encoding && input.endCharacter === "";
    const keepsBytes = isVerbatim && input.translation === "lf" && target.output.translation === "lf";
    const data = attempt(`error reading "${source.name}"`, () =>
      keepsBytes ? new Bytes(input.readBytes(count, true)) : input.read(count, true),
    );
    attempt(`error writing "${target.name}"`, () => this.put(data, keepsBytes));
    return input.atEnd || this.total >= this.size;
  }

  private put(data: Value, keepsBytes: boolean): void {
    const { output } = this.target;
    const before = output.buffered;
    if (data instanceof Bytes && keepsBytes) output.addBytes(data.bytes);
    else output.add(str(data));
    const isVerbatim = this.source.encoding === this.target.encoding && output.translation === "lf";
    this.total += isVerbatim && (keepsBytes || this.size === Infinity) ? output.buffered - before : str(data).length;
    this.target.send();
  }

  private advance(callback: Value): void {
    const report: Value[] = [];
    try {
      const isComplete = this.step();
      if (this.source.isClosed || this.target.isClosed) return;
      if (this.target.output.hasBacklog || !isComplete) {
        this.awaitTurn(() => this.advance(callback));
        return;
      }
    } catch (thrown) {
      const completion = asCompletion(thrown);
      if (completion instanceof TclError) report.push(completion.message);
    }
    this.restore();
    try {
      this.interp.invokeGlobal([...toList(callback), this.total, ...report]);
    } catch (thrown) {
      this.interp.backgroundError(thrown);
    }
  }

  private awaitTurn(resume: () => void): void {
    const previous = this.cancelWait;
    const mustDrain = this.target.output.hasBacklog;
    this.cancelWait = mustDrain ? this.target.addHandler("write", resume) : this.source.addHandler("read", resume);
    previous?.();
  }
}
