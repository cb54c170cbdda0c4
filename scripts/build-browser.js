// Builds dist/browser/: all that runs in a browser.
import { build } from "esbuild";

export async function buildForBrowsers(root) {
  await build({
    absWorkingDir: root,
    entryPoints: ["host/browser/served.ts", "host/browser/served.html"],
    outdir: "dist/browser",
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2023",
    loader: { ".css": "text", ".html": "copy" },
    logLevel: "warning",
  });
}
