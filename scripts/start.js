// Opens the gallery: on the X display if there is one, and otherwise in a browser.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const args = [path("../bin/tswish.js"), path("../examples/gallery/gallery.tcl")];
process.exit(spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1);
