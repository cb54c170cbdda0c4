import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { describeOnX } from "../../support/xvfb.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const wish = [process.execPath, path("../../../bin/tswish.js")];
const sender = [...wish, path("sender.tcl"), ...wish];

describeOnX("send between programs", ["xvfb-run", "xauth"], (server) => {
  it("evaluates scripts in both directions on a server that asks for a key", async () => {
    expect(await server.run("xvfb-run", "-a", ...sender)).to.equal("sender {sender #2}\n0 3\n0 7\n1 oops\nsender\n");
  });

  it("is refused on a server that has access control turned off", async () => {
    const refusal = "1 {X server insecure (must use xauth-style authorization); command ignored}\n";
    expect(await server.run("xvfb-run", "-a", "-s", "-ac -screen 0 640x480x24", ...sender)).to.equal(
      `sender {sender #2}\n${refusal.repeat(3)}sender\n`,
    );
  });
});
