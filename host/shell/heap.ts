import type * as V8 from "node:v8";
import { runInNewContext } from "node:vm";

/** The rest is room for the largest single step, and for a script to recover in. */
const USABLE_SHARE = 0.7;
/** Loading `node:v8` would slow start-up, and nothing fills a heap this soon. */
const FIRST_LOOK_MILLISECONDS = 100;
const MILLISECONDS_BETWEEN_LOOKS = 2;

/** Tells when the heap is nearly full, since V8 aborts the process once it is. */
export class HeapWatch {
  private readonly loadV8: () => typeof V8;
  private nextLook: number;
  private v8: typeof V8 | undefined;
  /** What is in use includes garbage, so it takes a collection to be sure. None is made below this many bytes. */
  private collectionMark = 0;
  private collect: (() => void) | undefined;

  constructor(loadV8: () => typeof V8, now: number) {
    this.loadV8 = loadV8;
    this.nextLook = now + FIRST_LOOK_MILLISECONDS;
  }

  isFull(now: number): boolean {
    if (now < this.nextLook) return false;
    this.nextLook = now + MILLISECONDS_BETWEEN_LOOKS;
    this.v8 ??= this.loadV8();
    const { used_heap_size: used, heap_size_limit: limit } = this.v8.getHeapStatistics();
    const usable = USABLE_SHARE * limit;
    if (used < usable) this.collectionMark = usable;
    if (used < this.collectionMark) return false;
    const live = this.liveSize(this.v8);
    this.collectionMark = live + (limit - live) / 8;
    return live > usable;
  }

  private liveSize(v8: typeof V8): number {
    if (!this.collect) {
      v8.setFlagsFromString("--expose-gc");
      this.collect = runInNewContext("gc") as () => void;
    }
    this.collect();
    return v8.getHeapStatistics().used_heap_size;
  }
}
