import { readFileSync } from "node:fs";
import { expect } from "chai";
import { TclError } from "tswish";
import { startProgram, thrownBy, useInterps } from "../../support/embedding.js";
import { useWorkspace } from "../../support/shell.js";

describe("an embedded interpreter", () => {
  const workspace = useWorkspace();
  const create = useInterps();
  const runProgram = (source) => startProgram(workspace, source).finished();
  let interp;

  beforeEach(() => {
    interp = create();
  });

  it("gives results whose string is Tcl's", () => {
    const results = ["expr {2 ** 70}", "expr {4 / 2.0}", "list a {b c}", "return early"].map((script) =>
      interp.eval(script),
    );
    expect(results.map(String)).to.eql(["1180591620717411303424", "2.0", "a {b c}", "early"]);
  });

  it("calls a command with arguments that stay data", () => {
    expect(interp.call("list", "[exit]", "$a", "{", "").toArray().map(String)).to.eql(["[exit]", "$a", "{", ""]);
    expect(thrownBy(() => interp.call("set a 1")).errorCode).to.eql(["TCL", "LOOKUP", "COMMAND", "set a 1"]);
  });

  it("evaluates a file, and names it in errors", () => {
    workspace.write("good.tcl", "return [file tail [info script]]");
    workspace.write("bad.tcl", "\nerror wrong");
    expect(String(interp.evalFile(workspace.path("good.tcl")))).to.equal("good.tcl");
    const error = thrownBy(() => interp.evalFile(workspace.path("bad.tcl")));
    expect(error.line).to.equal(2);
    expect(error.errorInfo).to.contain('bad.tcl" line 2)');
    expect(thrownBy(() => interp.evalFile(workspace.path("none.tcl"))).errorCode[1]).to.equal("ENOENT");
  });

  it("checks a command's arguments against its usage", () => {
    interp.defineCommand("app::greet", { usage: "name ?greeting?", run: (name, word = "Hello") => `${word} ${name}` });
    expect(String(interp.eval("app::greet you"))).to.equal("Hello you");
    expect(thrownBy(() => interp.eval("app::greet")).message).to.equal(
      'wrong # args: should be "app::greet name ?greeting?"',
    );
    expect(() => interp.defineCommand("bad", {})).to.throw(TypeError);
  });

  it("makes ensembles that behave as Tcl's own", () => {
    interp.defineEnsemble("store", { get: { usage: "key", run: (key) => `value of ${key}` }, size: () => 3 });
    expect(String(interp.eval("list [store g k] [store size] [namespace ensemble exists store]"))).to.equal(
      "{value of k} 3 1",
    );
    expect(thrownBy(() => interp.eval("store get")).message).to.equal('wrong # args: should be "store get key"');
    expect(thrownBy(() => interp.eval("store constructor")).message).to.match(/must be get, or size$/);
  });

  it("loads a package once, when it is required", () => {
    let loads = 0;
    interp.definePackage("my::native", "1.2", () => interp.defineCommand("loads", () => ++loads));
    interp.definePackage("scripted", "2.0", "proc twice x {expr {2 * $x}}");
    expect(String(interp.eval("list [info commands loads] [info commands twice]"))).to.equal("{} {}");
    const script = "list [package require my::native 1] [package require my::native] [package require scripted]";
    expect(String(interp.eval(script))).to.equal("1.2 1.2 2.0");
    expect(String(interp.eval("twice [loads]"))).to.equal("2");
    expect(thrownBy(() => interp.definePackage("bad", "one", "")).message).to.match(/expected version number/);
  });

  it("reads, writes and watches variables", () => {
    const seen = [];
    const stop = interp.watchVariable("a(x)", (value) => seen.push(value?.toString()));
    interp.setVariable("a(x)", [1, 2]);
    interp.eval("lappend a(x) 3; unset a(x); set a(x) again");
    stop();
    interp.unsetVariable("a(x)");
    expect(seen).to.eql(["1 2", "1 2 3", undefined, "again"]);
    expect(interp.getVariable("a(x)")).to.equal(undefined);
    expect(thrownBy(() => interp.setVariable("a", 1)).message).to.equal(`can't set "a": variable is array`);
  });

  it("reaches the variables of a compiled procedure from its commands", () => {
    interp.defineCommand("double", (name) =>
      interp.setVariable(`${name}`, 2 * interp.getVariable(`${name}`).toNumber()),
    );
    interp.eval("proc sum {} {set s 0; for {set i 0} {$i < 2000} {incr i} {set n $i; double n; incr s $n}; set s}");
    expect(interp.call("sum").toNumber()).to.equal(2000 * 1999);
  });

  it("redirects the standard channels", () => {
    const written = { stdout: "", stderr: "" };
    const collect = (name) => (text) => {
      written[name] += text;
    };
    const redirected = create({ stdin: "é\nrest", stdout: collect("stdout"), stderr: collect("stderr") });
    redirected.eval("puts [gets stdin]; puts -nonewline stderr [read stdin]; interp create c; c eval {puts child}");
    expect(written).to.eql({ stdout: "é\nchild\n", stderr: "rest" });
    expect(String(redirected.eval("exec echo word"))).to.equal("word");
  });

  it("refuses to block where nothing could end the wait", () => {
    expect(thrownBy(() => interp.eval("vwait never")).errorCode).to.eql(["TCL", "EVENT", "NO_SOURCES"]);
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
    const other = create();
    interp.eval("set a 1; proc f {} {}");
    expect(String(other.eval("list [info exists a] [info commands f]"))).to.equal("0 {}");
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
});
