import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { useLaunch } from "../support/gui.js";

describe("the to-do example", () => {
  const launch = useLaunch();

  it("adds, completes, clears and prints tasks", async () => {
    const app = await launch(fileURLToPath(new URL("../../examples/todo.tcl", import.meta.url)));
    await app.type("Buy [2] $Apples!\n");
    await app.find({ match: "*Water the plants" }).click({ count: 2 });
    expect(await app.find(".actions.summary").text()).to.equal("2 of 4 left");

    await app.find({ text: "Task" }).click();
    await app.find({ text: "Clear all done" }).click();
    await app.press("Control-p", "Control-q");
    expect(app.stdout).to.equal("[ ] Run an old wish script on it\n[ ] Buy [2] $Apples!\n");
    expect(await app.exited).to.equal(0);
  });
});
