// Shows whether the heap stays flat while the things in leaks.tcl are made and destroyed.
// Usage: npm run leaks -- [--count N] [NAME ...]
import { parseArgs } from "node:util";
import { Interp } from "tswish";
import { Tk } from "tswish/tk";
import { pathOf } from "./shells.js";

function start() {
  const interp = new Interp();
  new Tk(interp, { display: "headless" });
  interp.evalFile(pathOf("leaks.tcl"));
  return interp;
}

/** With the pixels and other bytes that lie outside the heap. Those are freed a collection later. */
function bytesInUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function printRow(title, cells) {
  console.log(title.padEnd(14) + cells.map((cell) => cell.padStart(16)).join(""));
}

/** Caches fill in the first half. Whatever the second half adds would go on growing. */
function measure(name, count) {
  const interp = start();
  const sizes = [bytesInUse()];
  for (const first of [0, count / 2]) {
    interp.eval(`repeat ${name} ${first} ${count / 2}`);
    sizes.push(bytesInUse());
  }
  interp.dispose();
  const growth = (sizes[2] - sizes[1]) / (count / 2);
  printRow(name, [...sizes.map((size) => `${(size / 2 ** 20).toFixed(1)} MB`), `${growth.toFixed(1)} B`]);
}

function allNames() {
  const interp = start();
  const names = String(interp.eval("lsort [namespace eval cycles {info procs}]")).split(" ");
  interp.dispose();
  return names;
}

const options = { count: { type: "string", default: "100000" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const count = 2 * Math.ceil(values.count / 2);
printRow("", ["at the start", `after ${count / 2}`, `after ${count}`, "growth a cycle"]);
for (const name of positionals.length > 0 ? positionals : allNames()) measure(name, count);
