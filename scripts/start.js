// Opens the example, or pictures it where there is no display.
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const screenshot = process.env.DISPLAY ? undefined : resolve("screenshot.png");
const options = screenshot ? ["--screenshot", screenshot] : [];

const { status } = spawnSync(process.execPath, [path("../bin/tswish.js"), ...options, path("../examples/todo.tcl")], {
  stdio: "inherit",
});
if (screenshot && status === 0)
  console.log(`There is no display (DISPLAY is not set), so the example was drawn to ${screenshot}`);
process.exit(status ?? 1);
