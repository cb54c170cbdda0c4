import { existsSync, readFileSync } from "node:fs";
import { expect } from "chai";
import { TclError } from "tswish";
import { rejectionOf } from "../../support/embedding.js";
import { useLaunch } from "../../support/gui.js";
import { useWorkspace } from "../../support/shell.js";

describe("a launched program", () => {
  const launch = useLaunch();
  const workspace = useWorkspace();
  const start = (script, options) => {
    workspace.write("app.tcl", script);
    return launch(workspace.path("app.tcl"), options);
  };

  it("gets its arguments, folder, environment and set-up, and may wait for ever", async () => {
    const options = { args: ["a b"], cwd: workspace.folder, env: { WHO: "me" }, setup: "set early 1" };
    const app = await start("puts [list $argv [glob *.tcl] $env(WHO) $early [tk appname]]; vwait forever", options);
    expect(app.stdout).to.equal("{{a b}} app.tcl me 1 app.tcl\n");
  });

  it("is refused with its own error if it cannot start", async () => {
    expect((await rejectionOf(start("\nnonsense"))).message).to.include('invalid command name "nonsense"');
    expect((await rejectionOf(launch(workspace.path("none.tcl")))).errorCode).to.eql(["EXIT", "1"]);
  });

  it("takes values as data, and gives errors as Tcl has them", async () => {
    const app = await launch();
    const long = "[exit] \n é😀".repeat(20_000);
    expect(String(await app.call("set", "x", long))).to.equal(long);
    const error = await rejectionOf(app.eval("\nthrow {MY CODE} oops"));
    expect(error)
      .to.be.instanceOf(TclError)
      .and.to.deep.include({ message: "oops", errorCode: ["MY", "CODE"], line: 2 });
  });

  it("answers other requests while one waits in a dialog", async () => {
    const app = await launch();
    const answer = app.eval("tk_messageBox -title Sure -type okcancel");
    const dialog = app.find({ text: "Sure" });
    expect(await dialog.find({ text: "Cancel" }).describe()).to.include({ role: "button", enabled: true });
    await dialog.close();
    await dialog.waitUntilGone();
    expect(String(await answer)).to.equal("cancel");
  });

  it("may exit on a click, but not while one waits for its target", async () => {
    const app = await start("pack [button .quit -command {puts bye; exit 3}]");
    await app.find(".quit").click();
    expect([await app.exited, app.stdout]).to.eql([3, "bye\n"]);
    expect((await rejectionOf(app.press("a"))).errorCode).to.eql(["EXIT", "3"]);

    const other = await launch();
    await other.eval("after 100 exit");
    expect((await rejectionOf(other.find(".never").click())).errorCode).to.eql(["EXIT", "0"]);
  });

  it("is closed even if it is stuck", async () => {
    const app = await launch();
    const stuck = rejectionOf(app.eval("puts spinning; flush stdout; while 1 {}"));
    while (app.stdout === "") await new Promise(setImmediate);
    await app.close();
    expect((await stuck).errorCode).to.eql(["EXIT", "SIGKILL"]);
  });

  it("is compared with a stored picture", async () => {
    const app = await start("pack [frame .f -width 40 -height 30 -bg #808080]");
    const [stored, difference] = [workspace.path("shots/f.png"), workspace.path("shots/f.diff.png")];
    const complaint = async (options) => (await rejectionOf(app.compareScreenshot(stored, options))).message;
    expect(await complaint()).to.include("the screenshot was stored there");
    const original = readFileSync(stored);

    await app.eval("place [frame .dot -bg #808088] -width 2 -height 3");
    expect(await complaint({ tolerance: 7, pixels: 5 })).to.include("in 6 pixels");
    await app.call("image", "create", "photo", "marks", "-file", difference);
    expect(String(await app.eval("list [marks get 1 2] [marks get 2 2]"))).to.equal("{255 0 0} {224 224 224}");
    await app.compareScreenshot(stored, { pixels: 6 });
    await app.find(".f").compareScreenshot(stored, { tolerance: 8 });
    expect(existsSync(difference)).to.equal(false);

    await app.find(".").resize(50, 30);
    expect(await complaint({ pixels: 9999 })).to.include("in size, 50x30 for 40x30");
    expect(readFileSync(stored)).to.eql(original);
    await app.eval("set env(TSWISH_UPDATE_SCREENSHOTS) 1");
    await app.compareScreenshot(stored);
    expect(readFileSync(stored)).to.eql(Buffer.from(await app.screenshot()));
  });
});
