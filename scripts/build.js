// Bundles each entry point into dist/. With --types, also writes the declarations.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));

/** Each bundle's name in dist/, and its source. */
const ENTRY_POINTS = {
  index: "host/index.ts",
  tstclsh: "host/shell/tstclsh.ts",
  tswish: "host/shell/tswish.ts",
  worker: "host/node/worker/main.ts",
};

await build({
  absWorkingDir: root,
  entryPoints: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, source]) => existsSync(root + source))),
  outdir: "dist",
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  logLevel: "warning",
});

if (process.argv.includes("--types")) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "."], { cwd: root, stdio: "inherit" });
}
