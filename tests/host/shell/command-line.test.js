import { existsSync, readFileSync } from "node:fs";
import { expect } from "chai";
import { useWorkspace } from "../../support/shell.js";

const SHOW_ARGUMENTS = "puts [list $argv0 $argc $argv $tcl_interactive]; exit";

describe("tstclsh", () => {
  const workspace = useWorkspace();

  it("gives a script its arguments, options included", async () => {
    const { stdout } = await workspace.runScript("tstclsh", SHOW_ARGUMENTS, "a b", "--help");
    expect(stdout).to.equal("script.tcl 2 {{a b} --help} 0\n");
  });

  it("exits with the script's status", async () => {
    expect(await workspace.runScript("tstclsh", "puts -nonewline a; exit 3")).to.eql({
      status: 3,
      stdout: "a",
      stderr: "",
    });
  });

  it("leaves through the exit command, which a script may redefine", async () => {
    const script = "rename exit quit; proc exit {status} {puts tidy; quit 4}";
    expect(await workspace.runScript("tstclsh", script)).to.include({ status: 4, stdout: "tidy\n" });
  });

  it("prints the stack trace of an error, with file and line", async () => {
    const { status, stderr } = await workspace.runScript("tstclsh", "\nerror broken\n");
    expect(status).to.equal(1);
    expect(stderr).to.equal('broken\n    while executing\n"error broken"\n    (file "script.tcl" line 2)\n');
  });

  it("explains a missing script in one line", async () => {
    const { status, stderr } = await workspace.run("tstclsh", ["missing.tcl"]);
    expect(status).to.equal(1);
    expect(stderr).to.match(/^couldn't read file "missing.tcl": no such file or directory \(check .*\)\n$/);
  });

  it("refuses an unknown long option", async () => {
    const { status, stderr } = await workspace.run("tstclsh", ["--frobnicate"]);
    expect([status, stderr]).to.eql([1, 'tstclsh: unknown option "--frobnicate" (see "tstclsh --help")\n']);
  });

  it("prints its help and version", async () => {
    expect((await workspace.run("tstclsh", ["--help"])).stdout).to.match(/^Usage: tstclsh /);
    expect((await workspace.run("tstclsh", ["--version"])).stdout).to.match(
      /^tstclsh \d+\.\d+\.\d+ \(Tcl 8\.6\.13\)\n$/,
    );
  });

  it("runs piped commands, which may read what follows them, past an error", async () => {
    const input = "proc f {} {\n  gets stdin\n}\nerror broken\nputs [f]\ndata\nputs \\\n$argv\n";
    expect(await workspace.run("tstclsh", ["-x", "y"], input)).to.eql({
      status: 0,
      stdout: "data\n-x y\n",
      stderr: "broken\n",
    });
  });

  it("shows prompts and results on a pipe when asked to", async () => {
    workspace.write(".tclshrc", "set tcl_interactive 1; set tcl_prompt1 {puts -nonewline ?}");
    expect((await workspace.run("tstclsh", [], "expr {6 * 7}\n")).stdout).to.equal("?42\n?");
  });

  it("reads a script in a named encoding", async () => {
    workspace.write("script.tcl", Buffer.from("puts \x80", "latin1"));
    expect((await workspace.run("tstclsh", ["-encoding", "cp1252", "script.tcl"])).stdout).to.equal("€\n");
  });

  const script = '#!/bin/sh\n# \\\nexec tclsh "$0" "$@"\nputs [list \\\n  café]\n';
  const variants = {
    "CRLF and Ctrl-Z": `${script.replaceAll("\n", "\r\n")}\x1a`,
    "a UTF-8 byte-order mark": `\ufeff${script}`,
    "little-endian UTF-16": Buffer.from(`\ufeff${script}`, "utf16le"),
    "big-endian UTF-16": Buffer.from(`\ufeff${script}`, "utf16le").swap16(),
    "Latin-1": Buffer.from(script, "latin1"),
  };
  for (const [name, contents] of Object.entries(variants)) {
    it(`runs a script saved with ${name}`, async () => {
      workspace.write("mon scénario.tcl", contents);
      expect(await workspace.run("tstclsh", ["mon scénario.tcl"])).to.eql({ status: 0, stdout: "café\n", stderr: "" });
    });
  }

  it("loads Tk on request, and then lives as long as its window", async () => {
    workspace.write("script.tcl", "package require Tk; after 1 {puts [winfo class .]; destroy .}");
    expect(await workspace.run("tstclsh", ["--headless", "script.tcl"])).to.include({
      status: 0,
      stdout: "Script.tcl\n",
    });
  });
});

describe("tswish", () => {
  const workspace = useWorkspace();

  it("takes Tk's options before and after the script's name", async () => {
    workspace.write("script.tcl", "update; puts [list [tk appname] [winfo width .] $argv]; exit");
    const args = ["--headless", "-name", "demo", "script.tcl", "a", "-geometry", "70x50", "--", "-name"];
    expect((await workspace.run("tswish", args)).stdout).to.equal("demo 70 {a -name}\n");
  });

  it("prints the trace of an error in the script, and exits", async () => {
    const { status, stderr } = await workspace.runScript("tswish", "error broken");
    expect(status).to.equal(1);
    expect(stderr).to.match(/^Error in startup script: broken\n.*\(file "script.tcl" line 1\)\n$/s);
  });

  it("lives on after an error in a binding", async () => {
    const script = `proc bgerror {message} {puts $message; after idle {destroy .}}
      bind . <<Go>> {error broken}
      after 1 {update; event generate . <<Go>>}`;
    expect(await workspace.runScript("tswish", script)).to.include({ status: 0, stdout: "broken\n" });
  });

  it("keeps its window after the end of a piped script", async () => {
    const result = await workspace.run("tswish", ["--headless"], "after 20 {puts late; destroy .}\n");
    expect(result).to.include({ status: 0, stdout: "late\n" });
  });

  it("gives Tk to a child interpreter", async () => {
    const script = "interp create child; load {} Tk child; puts [child eval {winfo exists .}]; exit";
    expect((await workspace.runScript("tswish", script)).stdout).to.equal("1\n");
  });

  for (const ending of ["", "vwait forever"]) {
    it(`saves a screenshot once idle${ending && `, also in ${ending}`}`, async () => {
      workspace.write("script.tcl", `cd /; pack [frame .f -width 64 -height 48]; ${ending}`);
      expect(await workspace.run("tswish", ["--screenshot", "shot.png", "script.tcl"])).to.include({ status: 0 });
      const png = readFileSync(workspace.path("shot.png"));
      expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).to.eql(["PNG", 64, 48]);
    });
  }

  it("fails if the screenshot cannot be saved", async () => {
    const { status, stderr } = await workspace.run("tswish", ["--screenshot", "missing/shot.png"]);
    expect(status).to.equal(1);
    expect(stderr).to.match(/^tswish: no screenshot was saved: couldn't open .*\n$/);
  });
});

describe("the end of a shell", () => {
  const workspace = useWorkspace();
  const UNFLUSHED = "set log [open log w]; puts $log kept\n";

  it("flushes and finishes what is still open", async () => {
    await workspace.runScript("tstclsh", `${UNFLUSHED}set packed [zlib push gzip [open log.gz wb]]; puts $packed a`);
    const { stdout } = await workspace.runScript(
      "tstclsh",
      "puts [read [open log]][zlib gunzip [read [open log.gz rb]]]",
    );
    expect(stdout).to.equal("kept\na\n\n");
  });

  it("reports output that a full disk refused", async function () {
    if (!existsSync("/dev/full")) this.skip();
    const { status, stderr } = await workspace.runScript("tstclsh", "puts [open /dev/full w] a");
    expect([status, stderr]).to.eql([1, "output was lost at exit: no space left on device\n"]);
  });

  const writes = {
    flush: "puts $full a; flush $full",
    close: "puts $full a; close $full",
    "a long text": "puts $full [string repeat a 200000]",
    fcopy: "fcopy [open /dev/zero] $full -size 200000",
    "a compressed channel": "zlib push gzip $full; puts $full a; close $full",
    "an image": "image create photo p -width 9 -height 9; p write /dev/full -format png",
    PostScript: "canvas .c; .c postscript -file /dev/full",
  };
  for (const [name, script] of Object.entries(writes)) {
    it(`gives an error on a full disk for ${name}`, async function () {
      if (!existsSync("/dev/full")) this.skip();
      const { stdout } = await workspace.runScript(
        "tswish",
        `set full [open /dev/full w]; catch {${script}} why; puts $why; exit`,
      );
      expect(stdout).to.include("no space left on device");
    });
  }

  it("reports a broken pipe as a Tcl error", async () => {
    workspace.write("script.tcl", "while 1 {puts a}");
    const session = workspace.start("tstclsh", ["script.tcl"]);
    await session.expectOutput("a\n");
    session.child.stdout.destroy();
    const { status, stderr } = await session.finished();
    expect(status).to.equal(1);
    expect(stderr).to.match(/^error writing "stdout": broken pipe\n/);
  });

  it("lets a file take the place of a closed standard channel", async () => {
    await workspace.runScript("tstclsh", "close stdout; open log w; puts a; flush stdout; exec echo b >@ stdout");
    expect(readFileSync(workspace.path("log"), "utf8")).to.equal("a\nb\n");
  });

  const waits = { "an event loop": "vwait forever", "a busy loop": "while 1 {}", "a read": "gets stdin" };
  for (const [name, wait] of Object.entries(waits)) {
    for (const signal of ["SIGINT", "SIGTERM"]) {
      it(`flushes files on ${signal} in ${name}`, async () => {
        // A long wait starts the watch for signals, and the worker's answer to `exec` shows that it has begun.
        workspace.write("script.tcl", `${UNFLUSHED}after 300; exec true; puts ready; ${wait}`);
        const session = workspace.start("tstclsh", ["script.tcl"]);
        await session.expectOutput("ready\n");
        session.child.kill(signal);
        expect(await session.finished()).to.include({ status: signal, stderr: `tstclsh: stopped by ${signal}\n` });
        expect(readFileSync(workspace.path("log"), "utf8")).to.equal("kept\n");
      });
    }
  }
});
