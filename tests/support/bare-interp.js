// The interpreter's own classes, with no host beyond a clock. It is bundled as for a browser, so any `node:` import fails.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

const folder = mkdtempSync(join(tmpdir(), "tswish-"));
const outfile = join(folder, "interp.mjs");
await build({
  stdin: {
    contents: `export { Interp } from "./interp.ts"; export { listOf } from "./values/list.ts";`,
    resolveDir: fileURLToPath(new URL("../../interp", import.meta.url)),
  },
  bundle: true,
  platform: "browser",
  format: "esm",
  outfile,
});
const { Interp, listOf } = await import(pathToFileURL(outfile));
rmSync(folder, { recursive: true });

const host = {
  clock: { now: Date.now, monotonic: () => performance.now() },
  scheduler: { poll() {}, defer: () => () => {} },
  platform: {},
  takeInterrupt: () => false,
};

/** `hotRuns` and `hotTurns` say when to compile: `Infinity` is never. */
export function bareInterp(tiers = {}) {
  const interp = new Interp(host);
  Object.assign(interp.tiers, tiers);
  return interp;
}

export { listOf };
