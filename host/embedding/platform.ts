/** The only file of the `tswish` entry point that knows Node. The build for browsers puts another in its place. */
import { fileURLToPath } from "node:url";
import { TclError } from "../../interp/errors.ts";
import { NodeHost } from "../node/host.ts";
import type { GuestHost } from "./guest.ts";

class EmbeddedHost extends NodeHost {
  /** News comes only from the worker, and the program cannot act while its thread is blocked. */
  protected override wait(milliseconds: number): void {
    if (milliseconds < Infinity || this.bridge.isStarted) super.wait(milliseconds);
    else throw new TclError("would wait forever: only evalAsync lets JavaScript run meanwhile", "TCL EVENT NO_SOURCES");
  }
}

/** Where the package is installed, with a separator at the end. */
export function packageFolder(): string {
  return fileURLToPath(new URL("../..", import.meta.url));
}

export function createHost(): GuestHost {
  return new EmbeddedHost(packageFolder());
}
