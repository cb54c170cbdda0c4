// Measures the figures in docs/browser.md: node scripts/bench-browser.js, after `npm run build`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { launchChromium, serveFolder } from "../tests/support/chromium.js";
import { shellPath } from "../tests/support/shell.js";
import { bundle, ISOLATING_HEADERS, weigh } from "../tests/support/site.js";

const HELLO = `pack [label .label -text Hello] [entry .entry -width 60 -insertofftime 0] [button .ok -text OK]
focus .entry`;
const [VISITS, KEYS] = [7, 30];

/** Runs in the page, and notes when keys arrive and when pixels reach a canvas. */
function keepTimes() {
  const times = { keys: [], paints: [] };
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (...args) {
    putImageData.apply(this, args);
    times.paints.push(performance.now());
  };
  addEventListener("keydown", ({ timeStamp }) => times.keys.push(timeStamp), { capture: true });
  Object.assign(window, { times });
}

/** `start` gives a URL and a way to stop. The first frame counts from its call. */
async function visit(browser, start) {
  const context = await browser.newContext();
  const page = await context.newPage();
  await page.addInitScript(keepTimes);
  const startTime = Date.now();
  const { url, stop } = await start();
  await page.goto(url);
  await page.waitForFunction(() => window.times.paints.length > 0);
  await pause(500);
  await page.keyboard.type("x".repeat(KEYS), { delay: 50 });
  await pause(200);
  const { keys, paints, origin } = await page.evaluate(() => ({ ...window.times, origin: performance.timeOrigin }));
  await context.close();
  stop?.();
  return { first: origin + paints[0] - startTime, delays: keys.map((key) => paints.find((time) => time > key) - key) };
}

async function serve(script) {
  const child = spawn(process.execPath, [shellPath("tswish"), "--web", script]);
  const [line] = await once(child.stderr, "data");
  return { url: /http:\S+/.exec(line)[0], stop: () => child.kill() };
}

const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];

const folder = mkdtempSync(join(tmpdir(), "tswish-bench-"));
const [script, site] = [join(folder, "app", "hello.tcl"), join(folder, "site")];
mkdirSync(join(folder, "app"));
writeFileSync(script, HELLO);
await bundle(script, "-o", site);
const [plain, isolated] = [await serveFolder(site), await serveFolder(site, ISOLATING_HEADERS)];
const browser = await launchChromium();
const ways = { served: () => serve(script), "bundled, plain server": () => plain, "bundled, isolated": () => isolated };

console.log(`Chromium ${browser.version()}`);
for (const [name, start] of Object.entries(ways)) {
  const visits = [];
  while (visits.length < VISITS) visits.push(await visit(browser, start));
  const [firsts, delays] = [visits.map(({ first }) => first), visits.flatMap(({ delays }) => delays)];
  const [median, slow] = [0.5, 0.95].map((share) => percentile(delays, share).toFixed(1));
  console.log(`${name}: first frame ${percentile(firsts, 0.5).toFixed(0)} ms; key ${median} ms, 95% within ${slow} ms`);
}
const { fonts, rest } = weigh(site, plain.requested);
console.log(`fetched, gzipped: ${Math.round(rest / 1000)} kB, and ${Math.round(fonts / 1000)} kB of fonts`);

await browser.close();
for (const server of [plain, isolated]) server.close();
rmSync(folder, { recursive: true });
