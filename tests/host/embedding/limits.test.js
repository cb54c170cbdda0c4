import { expect } from "chai";
import { rejectionOf, thrownBy, useInterps } from "../../support/embedding.js";

const ENDLESS = [
  "while 1 {}",
  "proc p {} {while 1 {catch {p}}}; p",
  "coroutine c while 1 {try {while 1 {}} finally continue}",
  "lsort -command {apply {args {while 1 {}}}} {a b}",
  "interp create c; interp limit c time -seconds {}; interp limit c commands -value {}; while 1 {catch {c eval {while 1 {}}}}",
  "proc again {} {after idle again}; again; update",
  "proc bgerror args {}; while 1 {after 0 {while 1 {}}; update}",
  "trace add variable v unset {apply {args {while 1 {}}}}; unset -nocomplain v; while 1 {}",
];

describe("the limits of an embedded interpreter", () => {
  const create = useInterps();
  const codeOf = (interp, script) => thrownBy(() => interp.eval(`catch {${script}}`)).errorCode.join(" ");

  for (const script of ENDLESS) {
    it(`stop: ${script}`, () => {
      expect(codeOf(create({ limits: { milliseconds: 20 }, stderr() {} }), script)).to.equal("TCL LIMIT TIME");
      expect(codeOf(create({ limits: { commands: 5000 }, stderr() {} }), script)).to.equal("TCL LIMIT COMMANDS");
    });
  }

  it("count the time that a script waits", async () => {
    const interp = create({ limits: { milliseconds: 20 } });
    interp.defineCommand("never", () => new Promise(() => {}));
    for (const script of ["after 100000", "vwait forever"]) expect(codeOf(interp, script)).to.equal("TCL LIMIT TIME");
    expect((await rejectionOf(interp.evalAsync("catch never"))).errorCode).to.eql(["TCL", "LIMIT", "TIME"]);
  });

  it("start afresh for each call and each event, but not for a call from a command", async () => {
    const interp = create({ limits: { commands: 1000 } });
    interp.defineCommand("run", (script) => interp.eval(script));
    interp.eval("proc work {} {for {set i 0} {$i < 200} {incr i} {}}");
    for (let round = 0; round < 10; round++) interp.eval("work");
    await new Promise((resolve) => {
      interp.defineCommand("finish", resolve);
      interp.eval("proc chain n {work; if {$n == 0} finish else {after 0 chain [incr n -1]}}; chain 10");
    });
    expect(codeOf(interp, "while 1 {catch {run work}}")).to.equal("TCL LIMIT COMMANDS");
    const reported = new Promise((resolve) => interp.defineCommand("bgerror", resolve));
    interp.eval("after 0 {while 1 {}}");
    expect(String(await reported)).to.equal("command count limit exceeded");
  });

  it("stop a value that grows", () => {
    const interp = create({ limits: { valueSize: 1000 } });
    const scripts = [
      "string repeat ab 501",
      "lrepeat 90000000 x",
      "set s x; while 1 {catch {append s $s}}",
      'set s x; while 1 {set s "$s$s"}',
      "while 1 {lappend l x}",
      "while 1 {dict set d [incr n] x}",
      "binary format x1001",
      "expr {2 ** 9000}",
    ];
    for (const script of scripts) expect(codeOf(interp, script), script).to.equal("TCL LIMIT SIZE");
    expect(interp.eval("string length [string repeat ab 500]").toNumber()).to.equal(1000);
  });

  it("hold while the interpreter is disposed of", () => {
    const interp = create({ limits: { commands: 1000 } });
    interp.eval("proc p {} {}; trace add command p delete {apply {args {while 1 {}}}}");
    interp.dispose();
    expect(thrownBy(() => interp.eval("")).errorCode).to.eql(["TCL", "IDELETE"]);
  });

  it("must be numbers above zero", () => {
    for (const commands of [0, -1, Number.NaN, "5"])
      expect(() => create({ limits: { commands } })).to.throw(RangeError);
  });
});
