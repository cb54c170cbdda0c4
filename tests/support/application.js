import { fileURLToPath } from "node:url";
import { CANVAS } from "./gui.js";
import { importSources } from "./sources.js";

const { NodeHost, Interp, initialize, installTk, openDisplay, screenshot, tixPackage, installTix } =
  await importSources(
    "host/node/host.ts",
    "interp/interp.ts",
    "interp/initialize.ts",
    "tk/install.ts",
    "host/display/index.ts",
    "tix/package.ts",
    "tix/install.ts",
  );

/** A Tk application on a headless display in this process. `run` evaluates a script between two updates. */
export function startApplication({ scale } = {}) {
  const host = new NodeHost(fileURLToPath(new URL("../..", import.meta.url)));
  host.packages = [tixPackage(() => ({ installTix }))];
  const interp = new Interp(host);
  initialize(interp);
  const app = installTk(interp, () => openDisplay({ host, loop: interp.loop, headless: true, scale, canvas: CANVAS }));
  const run = (script) => {
    interp.eval("update");
    const result = String(interp.eval(script));
    interp.eval("update");
    return result;
  };
  return { app, display: app.display, run, screenshot: () => screenshot(app.display), stop: () => interp.delete() };
}
