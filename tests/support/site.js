// A bundled site for a suite of tests, on two static servers.
import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { serveFolder } from "./chromium.js";
import { shellPath } from "./shell.js";

export const ISOLATING_HEADERS = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

export const bundle = (...args) => promisify(execFile)(process.execPath, [shellPath("tswish"), "bundle", ...args]);

/** The gzipped size of some of a site's files. */
export function weigh(folder, paths) {
  const { packs } = JSON.parse(readFileSync(join(folder, "tswish/site.json"), "utf8"));
  const sizes = { fonts: 0, rest: 0 };
  for (const path of paths) {
    const isFont = packs.find(({ name }) => path.endsWith(name))?.files[0][0].endsWith(".ttf");
    sizes[isFont ? "fonts" : "rest"] += gzipSync(readFileSync(path)).length;
  }
  return sizes;
}

/**
 * Call inside `describe`. The site is in the servers' folder site/, beside an empty page and `tswish/browser` as
 * api.js. The `plain` server sets no special headers, and the `isolated` one allows shared memory.
 */
export function useSite(script) {
  const site = {};
  before(async () => {
    site.folder = mkdtempSync(join(tmpdir(), "tswish-site-"));
    await bundle(script, "-o", join(site.folder, "site"));
    writeFileSync(join(site.folder, "index.html"), '<!doctype html><link rel="icon" href="data:,"><body>');
    cpSync(new URL("../../dist/browser/index.js", import.meta.url), join(site.folder, "api.js"));
    site.plain = await serveFolder(site.folder);
    site.isolated = await serveFolder(site.folder, ISOLATING_HEADERS);
  });
  after(() => {
    for (const server of [site.plain, site.isolated]) server?.close();
    rmSync(site.folder, { recursive: true, force: true });
  });
  return site;
}

/** Runs a script in an element of the page. `heard` gives what it has sent or printed, and `program` is in the page. */
export async function mountScript(page, script, options = {}) {
  await page.evaluate(
    async (options) => {
      const { mount } = await import("/api.js");
      const element = document.body.appendChild(document.createElement("div"));
      element.style.height = "500px";
      const heard = [];
      const listeners = { onMessage: (text) => heard.push(text), onOutput: (text) => heard.push(text) };
      Object.assign(window, { heard, program: await mount(element, { site: "site", ...listeners, ...options }) });
    },
    { script: "main.tcl", ...options, files: { "main.tcl": script, ...options.files } },
  );
  return { heard: () => page.evaluate(() => window.heard.join("|")) };
}
