// One headless Chromium for a suite of tests, and a plain static server.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";

const FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
const CONTEXT = { viewport: { width: 900, height: 700 }, permissions: ["clipboard-read", "clipboard-write"] };
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".json": "application/json" };

/** The one in $CHROMIUM, or else on the PATH. */
export function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const installed = ["chromium", "chromium-browser"].flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM ?? installed.find((path) => existsSync(path));
}

export async function launchChromium() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath: findChromium(), args: FLAGS });
}

/** Serves a folder on loopback, with no headers but the type and those given. `requested` lists the files read. */
export async function serveFolder(folder, headers = {}) {
  const requested = new Set();
  const server = createServer(async ({ url }, response) => {
    const path = join(folder, new URL(url, "http://localhost").pathname.replace(/\/$/, "/index.html"));
    const body = await readFile(path).catch(() => undefined);
    if (body) requested.add(path);
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(body ? 200 : 404, { ...headers, "Content-Type": type }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/`, requested, close };
}

/**
 * Like `describe`. Without Chromium, the suite says that it was skipped, or fails under CI. `define` is given a way to
 * open a page, which lasts until the end of the test. An uncaught error in the page fails the test. Pages share one
 * context, since each costs a second, unless they are opened with options for their own.
 */
export function describeInChromium(title, define) {
  describe(title, () => {
    const errors = [];
    let browser;
    let shared;
    const newContext = (options) => browser.newContext({ ...CONTEXT, ...options });
    before(async function () {
      if (findChromium()) browser = await launchChromium();
      else if (process.env.CI === "true") throw new Error("not installed: chromium");
      else {
        console.log(`\n  Skipped "${title}", which needs chromium.`);
        this.skip();
      }
      shared = await newContext();
      // This keeps the context's window open.
      await shared.newPage();
    });
    afterEach(async () => {
      for (const context of browser.contexts()) if (context !== shared) await context.close();
      for (const page of shared.pages().slice(1)) await page.close();
      if (errors.length > 0) throw errors.splice(0)[0];
    });
    after(() => browser?.close());
    define(async (options) => {
      const page = await (options ? await newContext(options) : shared).newPage();
      page.setDefaultTimeout(20_000);
      return page.on("pageerror", (error) => errors.push(error));
    });
  });
}
