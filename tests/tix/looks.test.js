import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { startApplication } from "../support/application.js";

describe("what Tix paints", () => {
  it("is where stock paints it", function () {
    this.timeout(60_000);
    const { app, run, screenshot, stop } = startApplication();
    app.interp.define({ name: "screenshot", synopsis: "", run: () => Buffer.from(screenshot()).toString("base64") });
    run(`proc test {name script expected} {
        dict set ::verdicts $name [uplevel #0 $script]
        destroy {*}[winfo children .]
      }
      source {${fileURLToPath(new URL("looks.tcl", import.meta.url))}}`);
    expect(run("dict size $verdicts")).to.equal("10");
    expect(run("dict filter $verdicts value ?*")).to.equal("");
    stop();
  });
});
