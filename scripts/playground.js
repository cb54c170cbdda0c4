// Makes examples/playground into a site, and serves it on loopback until it is interrupted.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { serveFolder } from "../tests/support/chromium.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const folder = path("../examples/playground");

execFileSync(process.execPath, [path("../bin/tswish.js"), "bundle", "-o", folder]);
console.log(`The playground is at ${(await serveFolder(folder)).url}`);
