/** How a host offers Tix. This file imports none of it, so that a host can read the rest only when a script asks. */
import type { HostPackage } from "../interp/host.ts";
import type * as Tix from "./install.ts";

export const TIX_VERSION = "8.4.3";

/** For `Host.packages`, beside Tk. */
export function tixPackage(load: () => typeof Tix): HostPackage {
  return {
    name: "Tix",
    version: TIX_VERSION,
    install(interp) {
      interp.invokeGlobal(["::package", "require", "Tk"]);
      load().installTix(interp);
    },
  };
}
