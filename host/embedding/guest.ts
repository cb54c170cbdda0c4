/** The host that an embedded interpreter sees: the platform's, as the program's options change it. */
import type { Host, Platform, Scheduler } from "../../interp/host.ts";
import type { Meter } from "./meter.ts";
import type { InterpOptions } from "./options.ts";
import { SANDBOX_LIBRARY, sandboxFiles } from "./sandbox-files.ts";
import { streamFrom, streamTo } from "./streams.ts";

/** A host that neither ends its process nor handles its signals. */
export interface GuestHost extends Host {
  dispose(): void;
}

const ANONYMOUS: Platform = {
  family: "unix",
  os: "Sandbox",
  osVersion: "1",
  machine: "unknown",
  user: "",
  hostName: "localhost",
  processId: 0,
  executable: "",
  encoding: "utf-8",
};

function metered(scheduler: Scheduler, meter: Meter): Scheduler {
  const wait = (milliseconds: number): void => {
    scheduler.wait?.(Math.min(milliseconds, meter.timeLeft));
    meter.checkTime();
  };
  return {
    poll: () => scheduler.poll(),
    wait: scheduler.wait && wait,
    defer: (milliseconds, callback) => scheduler.defer(milliseconds, callback),
  };
}

function capabilitiesOf(
  host: Host,
  { sandbox }: InterpOptions,
): Pick<Host, "platform" | "libraryPath"> & Partial<Host> {
  if (sandbox) {
    const files = sandboxFiles(host, sandbox === true ? undefined : sandbox.files);
    return { platform: ANONYMOUS, libraryPath: SANDBOX_LIBRARY, files };
  }
  const { platform, libraryPath, files, environment, processes, network, standardStreams } = host;
  return { platform, libraryPath, files, environment, processes, network, standardStreams };
}

/** Only what is named here passes, so a sandbox gains nothing from a capability that `Host` gains. */
export function hostFor(host: Host, options: InterpOptions, meter: Meter): Host {
  const capabilities = capabilitiesOf(host, options);
  const { stdin, stdout, stderr } = capabilities.standardStreams ?? {};
  return {
    ...capabilities,
    // A script that froze the clock would never run out of time.
    clock: meter.isTimed ? { now: () => host.clock.now(), monotonic: () => host.clock.monotonic() } : host.clock,
    scheduler: metered(host.scheduler, meter),
    allowance: meter,
    standardStreams: {
      stdin: options.stdin === undefined ? stdin : streamFrom(options.stdin, stdin),
      stdout: options.stdout ? streamTo(options.stdout, stdout) : stdout,
      stderr: options.stderr ? streamTo(options.stderr, stderr) : stderr,
    },
    takeInterrupt: () => false,
    loadCharset: host.loadCharset?.bind(host),
    loadZlib: host.loadZlib?.bind(host),
  };
}
