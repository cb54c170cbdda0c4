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
const FLAGS = "--interrupt-budget=12000 --max-inlined-bytecode-size-cumulative=400";

/**
 * V8 refuses code that was cached under other flags, so call this once start-up is over. A Node that was given options
 * is left alone, as is therefore the one with which the build makes those caches.
 */
export function tuneForWindows(host: NodeHost): void {
  if (!process.versions.v8.startsWith("11.3.") || process.execArgv.length > 0) return;
  (host.require("node:v8") as typeof V8).setFlagsFromString(FLAGS);
}
