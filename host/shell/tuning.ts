/**
 * V8's settings for a shell that shows windows.
 *
 * A keystroke or a frame passes once through hundreds of small functions. Node 20 has no tier between its baseline
 * and its optimising compiler, and by default takes thousands of frames to optimise them. Later versions have such a
 * tier, and no longer know these flags.
 */
import type * as V8 from "node:v8";
import type { NodeHost } from "../node/host.ts";

/** Optimise sooner, and make up for the extra compiling by inlining less. */
const TUNED = "--interrupt-budget=8000 --max-inlined-bytecode-size-cumulative=400";
const DEFAULTS = "--interrupt-budget=67584 --max-inlined-bytecode-size-cumulative=920";

/** V8 refuses code that was cached under other flags, so tuning waits for start-up to end, and pauses for loading. */
export class Tuning {
  private v8: typeof V8 | undefined;

  constructor(private readonly host: NodeHost) {}

  /** A Node that was given options is left alone, as is therefore the one with which the build makes the caches. */
  start(): void {
    if (!process.versions.v8.startsWith("11.3.") || process.execArgv.length > 0) return;
    this.v8 = this.host.require("node:v8") as typeof V8;
    this.v8.setFlagsFromString(TUNED);
  }

  pauseFor<Loaded>(load: () => Loaded): Loaded {
    this.v8?.setFlagsFromString(DEFAULTS);
    try {
      return load();
    } finally {
      this.v8?.setFlagsFromString(TUNED);
    }
  }
}
