import { command } from "./definition.ts";
import { sourceFile } from "./files/script.ts";
import type { HostPackage } from "./host.ts";
import type { Interp } from "./interp.ts";
import { PackageDatabase } from "./packages/database.ts";
import { Version } from "./packages/version.ts";
import { installPlatformVariables } from "./platform.ts";
import { listOf } from "./values/list.ts";

export function offerPackage(interp: Interp, offered: HostPackage): void {
  const database = interp.state(PackageDatabase);
  const version = new Version(offered.version);
  const loader = command(`::tcl::Load${offered.name.replaceAll(":", "_")}`, "", () => {
    offered.install(interp);
    database.provide(offered.name, version);
  });
  database.offer(offered.name, version, listOf([interp.define(loader).fullName]));
}

/** Gives a new interpreter its variables, the host's packages and its library. A safe one gets only a few variables. */
export function initialize(interp: Interp): void {
  installPlatformVariables(interp);
  interp.globals.set("tcl_version", "8.6");
  interp.globals.set("tcl_patchLevel", "8.6.13");
  for (const offered of interp.host.packages ?? []) offerPackage(interp, offered);
  if (interp.isSafe) return;
  interp.globals.set("tcl_library", interp.host.libraryPath);
  if (interp.host.files) interp.finish(sourceFile(interp, `${interp.host.libraryPath}/init.tcl`, "utf-8"));
}
