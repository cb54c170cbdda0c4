// The mega package and the letter editor are plain Tcl: their cases pass under stock wish too.
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { describeOnX } from "../../support/xvfb.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

describeOnX("mega and the letter editor under stock wish", ["wish8.6"], (server) => {
  for (const folder of ["mega", "letter"]) {
    for (const file of readdirSync(path(`../${folder}`)).filter((name) => name.endsWith(".test.tcl"))) {
      it(`pass ${folder}/${file}`, async () => {
        const output = await server.run("wish8.6", path("../../support/harness.tcl"), path(`../${folder}/${file}`));
        expect(output.split("\n").filter((line) => !line.startsWith("ok "))).to.deep.equal(["done", ""]);
      });
    }
  }
});
