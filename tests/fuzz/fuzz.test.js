// A quick share of each fuzzer, always from the same seed. scripts/fuzz.js runs more.
import { spawnSync } from "node:child_process";
import { expect } from "chai";
import { describeOnX } from "../support/xvfb.js";
import { fuzzParser, TCL_GENERATORS, TK_GENERATORS } from "./parsers.js";
import { fuzzWidgets } from "./widgets.js";

const SEED = 1;
const COUNT = 400;

function fuzzEach(generators, stockEnv) {
  for (const name of Object.keys(generators)) {
    it(`finds no fault in ${name}`, async () => {
      const { faults, accepted } = await fuzzParser(name, SEED, COUNT, stockEnv(name));
      expect(faults).to.eql([]);
      expect(accepted, "cases that are not errors").to.be.above(COUNT / 5);
    });
  }
}

/** Other versions of stock have other messages, and other slips. */
const hasStock = spawnSync("tclsh8.6", { input: "puts [info patchlevel]", encoding: "utf8" }).stdout === "8.6.13\n";

describe("fuzzing Tcl's parsers", () => fuzzEach(TCL_GENERATORS, () => (hasStock ? process.env : undefined)));

/** XPM is Tix's format. */
function hasStockTix(env) {
  const input = "package require Tk; puts [package require Tix]; exit";
  return spawnSync("tclsh8.6", { input, env, encoding: "utf8" }).stdout === "8.4.3\n";
}

describeOnX("fuzzing Tk's parsers", ["wish8.6"], (server) =>
  fuzzEach(TK_GENERATORS, (name) => (hasStock && (name !== "xpm" || hasStockTix(server.env)) ? server.env : undefined)),
);

describe("fuzzing widgets", () => {
  it("raises no JavaScript exception", async () => expect(await fuzzWidgets(SEED, 4)).to.eql([]));
});
