import { ChannelTable } from "./channels/table.ts";
import { sourceFile } from "./files/script.ts";
import type { Interp } from "./interp.ts";
import { installPlatformVariables } from "./platform.ts";

/** Gives a new interpreter its variables, its standard channels and its library. A safe one gets only a few variables. */
export function initialize(interp: Interp): void {
  installPlatformVariables(interp);
  interp.globals.set("tcl_version", "8.6");
  interp.globals.set("tcl_patchLevel", "8.6.13");
  if (interp.isSafe) return;
  interp.state(ChannelTable).addStandardChannels();
  interp.globals.set("tcl_library", interp.host.libraryPath);
  if (interp.host.files) interp.finish(sourceFile(interp, `${interp.host.libraryPath}/init.tcl`, "utf-8"));
}
