import { readFileSync } from "node:fs";
import { expect } from "chai";
import { Interp, TclError } from "tswish";
import { useWorkspace } from "../support/shell.js";

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  expect.fail("nothing was thrown");
}

describe("an embedded interpreter", () => {
  const workspace = useWorkspace();
  let interp;

  beforeEach(() => {
    interp = new Interp();
  });
  afterEach(() => interp.dispose());

  function runProgram(source) {
    const program = source.replace('"tswish"', JSON.stringify(import.meta.resolve("tswish")));
    return workspace.launch(process.execPath, ["--input-type=module", "--eval", program]).finished();
  }

  it("gives results whose string is Tcl's", () => {
    const results = ["expr {2 ** 70}", "expr {4 / 2.0}", "list a {b c}", "return early"].map((script) =>
      interp.eval(script),
    );
    expect(results.map(String)).to.eql(["1180591620717411303424", "2.0", "a {b c}", "early"]);
  });

  it("passes values to a command and back", () => {
    const answers = ["a b", 2, 0.5, -0, 2n ** 64n, true, undefined];
    interp.defineCommand("answer", (index) => answers[Number(String(index))]);
    interp.defineCommand("app::same", (value) => value);
    expect(String(interp.eval("app::same [lmap i {0 1 2 3 4 5 6} {answer $i}]"))).to.equal(
      "{a b} 2 0.5 0 18446744073709551616 1 {}",
    );
  });

  it("refuses a result that has no meaning in Tcl", () => {
    interp.defineCommand("object", () => ({}));
    expect(thrownBy(() => interp.eval("object")).cause).to.be.instanceOf(TypeError);
  });

  it("throws errors with their code, trace and line", () => {
    const error = thrownBy(() => interp.eval("set a 1\nthrow {MY CODE} broken"));
    expect(error).to.be.instanceOf(TclError).and.instanceOf(Error);
    expect(error).to.deep.include({ message: "broken", errorCode: ["MY", "CODE"], line: 2 });
    expect(error.errorInfo).to.equal('broken\n    while executing\n"throw {MY CODE} broken"');
    expect(thrownBy(() => interp.eval("break")).message).to.equal('invoked "break" outside of a loop');
  });

  it("lets scripts catch what a command throws, and keeps it as the cause", () => {
    const cause = new RangeError("too far");
    interp.defineCommand("fail", () => {
      throw cause;
    });
    interp.defineCommand("refuse", () => {
      throw new TclError("no", { errorCode: ["APP", "DENIED"] });
    });
    expect(String(interp.eval("try refuse trap {APP DENIED} message {set message}"))).to.equal("no");
    expect(thrownBy(() => interp.eval("fail"))).to.include({ message: "too far", cause });
  });

  it("evaluates in the caller's frame from a command", () => {
    interp.defineCommand("run", (script) => interp.eval(String(script)));
    expect(String(interp.eval("apply {{} {set local 5; run {set local}}}"))).to.equal("5");
  });

  it("shares nothing with another", () => {
    const other = new Interp();
    interp.eval("set a 1; proc f {} {}");
    expect(String(other.eval("list [info exists a] [info commands f]"))).to.equal("0 {}");
    other.dispose();
  });

  it("runs timers and file events on Node's event loop", async () => {
    const line = new Promise((resolve) => interp.defineCommand("resolve", resolve));
    interp.eval("lassign [chan pipe] r w; fileevent $r readable {resolve [gets $r]}; after 5 {puts $w late; flush $w}");
    expect(String(await line)).to.equal("late");
  });

  it("ends at exit, without ending the process", () => {
    expect(thrownBy(() => interp.eval("catch {exit 3}")).errorCode).to.eql(["EXIT", "3"]);
    expect(thrownBy(() => interp.eval("list")).message).to.equal("the interpreter has been disposed of");
  });

  it("flushes its files and keeps nothing alive once disposed of", async () => {
    const { status } = await runProgram(`import { Interp } from "tswish";
      const interp = new Interp();
      interp.eval("puts [open log w] kept; after 100000 {}; socket -server list -myaddr 127.0.0.1 0");
      setImmediate(() => interp.dispose());`);
    expect([status, readFileSync(workspace.path("log"), "utf8")]).to.eql([0, "kept\n"]);
  });

  it("keeps a program alive only while it has events to wait for", async () => {
    const result = await runProgram(
      'import { Interp } from "tswish"; new Interp().eval("exec true; after 10 {puts late}");',
    );
    expect(result).to.include({ status: 0, stdout: "late\n" });
  });

  it("runs the examples of its guide", async () => {
    const guide = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
    for (const [, example] of guide.matchAll(/```js\n(.*?)```/gs)) {
      const promised = [...example.matchAll(/\/\/ prints (.*)/g)].map(([, line]) => `${line}\n`).join("");
      expect(await runProgram(example)).to.eql({ status: 0, stdout: promised, stderr: "" });
    }
  });
});
