// Opens the gallery: on the X display if there is one, and otherwise in a browser, whose page it fills.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const args = [path("../bin/tswish.js"), "--fill", path("../examples/gallery/gallery.tcl")];
process.exit(spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1);
