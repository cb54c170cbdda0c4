import { setImmediate as nextTurn } from "node:timers/promises";
import { expect } from "chai";
import { TclError } from "tswish";
import { rejectionOf, thrownBy, useInterps } from "../../support/embedding.js";

describe("asynchronous evaluation", () => {
  const create = useInterps();
  let interp;
  const evaluate = async (script, options) => String(await interp.evalAsync(script, options));

  beforeEach(() => {
    interp = create();
    interp.defineCommand("later", (value) => nextTurn(value));
    interp.defineCommand("never", () => new Promise(() => {}));
  });

  it("waits for promises at any depth, in code that is compiled too", async () => {
    interp.eval("proc sum n {set s 0; for {set i 0} {$i < $n} {incr i} {incr s [uplevel 1 [list later $i]]}; set s}");
    expect(await evaluate("list [sum 300] [lmap x {a b} {later $x}] [info coroutine]")).to.equal("44850 {a b} {}");
  });

  it("turns a rejection into an error that scripts catch", async () => {
    const cause = new Error("offline");
    interp.defineCommand("fetch", () => Promise.reject(cause));
    expect(await evaluate("try fetch trap JAVASCRIPT message {set message}")).to.equal("offline");
    const error = await rejectionOf(interp.evalAsync("\nfetch"));
    expect(error).to.be.instanceOf(TclError).and.include({ cause, line: 2 });
  });

  it("keeps the frames of evaluations apart, and lets others in meanwhile", async () => {
    interp.eval("proc echo x {later {}; list $x [info level]}");
    const both = Promise.all([evaluate("echo a"), evaluate("echo b")]);
    expect(String(interp.eval("list [info level] [info exists x]"))).to.equal("0 0");
    expect(await both).to.eql(["a 1", "b 1"]);
  });

  it("lets JavaScript run during vwait and after", async () => {
    setImmediate(() => interp.setVariable("answer", 42));
    expect(await evaluate("vwait answer; after 1; set answer")).to.equal("42");
    const sleeping = rejectionOf(interp.evalAsync("after 100000"));
    interp.dispose();
    expect((await sleeping).errorCode).to.eql(["TCL", "IDELETE"]);
  });

  it("yields a coroutine until the promise settles, however often it is called", async () => {
    interp.eval("coroutine c apply {{} {set ::got [later value]}}; c early; c");
    expect(await evaluate("vwait got; list $got [info commands c]")).to.equal("value {}");
  });

  it("forgets a coroutine that is deleted while it waits", async () => {
    interp.eval("coroutine c apply {{} {set ::got [later value]}}; rename c {}");
    expect(await evaluate("later 1; later 2; info exists got")).to.equal("0");
  });

  it("reports a coroutine's late error in the background", async () => {
    const reported = new Promise((resolve) => interp.defineCommand("bgerror", resolve));
    interp.eval("coroutine c apply {{} {error [later broken]}}");
    expect(String(await reported)).to.equal("broken");
  });

  it("refuses to wait where it cannot", async () => {
    expect(thrownBy(() => interp.eval("later 1")).message).to.match(/use evalAsync or a coroutine/);
    expect((await rejectionOf(interp.evalAsync("yield"))).message).to.equal("yield can only be called in a coroutine");
  });

  for (const script of ["never", "vwait forever", "while 1 {}", "proc p {} {while 1 {catch {incr i}}}; p"]) {
    it(`is aborted in: ${script}`, async () => {
      const controller = new AbortController();
      setImmediate(() => controller.abort("enough"));
      const error = await rejectionOf(interp.evalAsync(`catch {${script}}`, { signal: controller.signal }));
      expect([error.errorCode[1], error.cause]).to.eql(["CANCEL", "enough"]);
      expect(await evaluate("info level")).to.equal("0");
    });
  }

  it("does not start if it has been aborted", async () => {
    await rejectionOf(interp.evalAsync("set started 1", { signal: AbortSignal.abort() }));
    expect(interp.getVariable("started")).to.equal(undefined);
  });

  it("runs no event between the slices of a script", async () => {
    let turns = 0;
    interp.defineCommand("turns", () => turns);
    const counter = setInterval(() => turns++);
    const script = "after 0 {set fired 1}; while {[turns] < 3} {}; info exists fired";
    const result = await evaluate(script, { signal: new AbortController().signal });
    clearInterval(counter);
    expect(result).to.equal("0");
  });

  it("ends every evaluation at exit", async () => {
    const errors = await Promise.all(
      ["never", "later 1; exit 2"].map((script) => rejectionOf(interp.evalAsync(script))),
    );
    expect(errors.map(({ errorCode }) => errorCode.join(" "))).to.eql(["TCL IDELETE", "EXIT 2"]);
  });
});
