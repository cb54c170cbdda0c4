/** The variables that describe the machine: `tcl_platform` and `env`. */
import type { Environment } from "./host.ts";
import type { Interp } from "./interp.ts";
import { str, type Value } from "./values/value.ts";

export function installPlatformVariables(interp: Interp): void {
  const { platform, environment } = interp.host;
  const isWindows = platform.family === "windows";
  const harmless: Record<string, Value> = {
    byteOrder: "littleEndian",
    engine: "Tcl",
    pathSeparator: isWindows ? ";" : ":",
    platform: platform.family,
    pointerSize: 8,
    threaded: 1,
    wordSize: isWindows ? 4 : 8,
  };
  const revealing = { machine: platform.machine, os: platform.os, osVersion: platform.osVersion, user: platform.user };
  for (const [key, value] of Object.entries(interp.isSafe ? harmless : { ...harmless, ...revealing })) {
    interp.globals.set(`tcl_platform(${key})`, value);
  }
  if (environment && !interp.isSafe) linkEnvironment(interp, environment);
}

/** Keeps `env` in step with the environment, which other interpreters may change too. Unsetting it ends the link. */
function linkEnvironment(interp: Interp, environment: Environment): void {
  const { globals } = interp;
  let isRefreshing = false;
  const refresh = (keys: Iterable<string>): void => {
    isRefreshing = true;
    try {
      for (const key of keys) {
        const value = environment.get(key);
        const old = globals.lookUp(`env(${key})`)?.peek();
        if (value === undefined) globals.unset(`env(${key})`);
        else if (old === undefined || str(old) !== value) globals.set(`env(${key})`, value);
      }
    } finally {
      isRefreshing = false;
    }
  };
  interp.invokeGlobal(["array", "set", "env", ""]);
  refresh(environment.names());
  globals.trace("env", ["read", "write", "unset", "array"], (operation, key) => {
    if (isRefreshing) return;
    if (operation === "array") refresh(new Set([...environment.names(), ...(globals.elements("env")?.keys() ?? [])]));
    else if (key === undefined) return;
    else if (operation === "read") refresh([key]);
    else if (operation === "unset") environment.delete(key);
    else environment.set(key, str(globals.lookUp(`env(${key})`)?.peek() ?? ""));
  });
}
