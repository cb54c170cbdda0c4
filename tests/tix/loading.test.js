import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { Tk } from "tswish/tk";
import { useInterps } from "../support/embedding.js";

const PROBE = "list [info commands tixHList] [package require Tix] [winfo class [tixComboBox .c]]";

function shell(script, ...flags) {
  const args = [fileURLToPath(new URL("../../bin/tswish.js", import.meta.url)), "--headless", ...flags];
  return execFileSync(process.execPath, args, { input: `puts [${script}]; exit`, encoding: "utf8" }).trim();
}

describe("loading Tix", function () {
  this.timeout(30_000);
  const create = useInterps();

  it("waits for the first package require in the shell", () => {
    expect(shell(PROBE)).to.equal("{} 8.4.3 TixComboBox");
  });

  it("comes before the script with --tix", () => {
    expect(shell(PROBE, "--tix")).to.equal("tixHList 8.4.3 TixComboBox");
  });

  it("keeps a method that the program has defined before its class was read", () => {
    const script = `package require Tix; proc tixMeter:config-text {w value} {set ::heard $value}
      [tixMeter .m] configure -text half; set heard`;
    expect(shell(script)).to.equal("half");
  });

  it("waits for the first package require in an embedded interpreter", () => {
    const interp = create();
    new Tk(interp, { display: "headless" });
    expect(String(interp.eval(PROBE))).to.equal("{} 8.4.3 TixComboBox");
  });
});
