// What can be tried of Windows on any system: an interpreter that is told that it runs there.
import { readFileSync } from "node:fs";
import { expect } from "chai";
import { startProgram } from "../../support/embedding.js";
import { useWorkspace } from "../../support/shell.js";

describe("an interpreter on Windows", () => {
  const workspace = useWorkspace();

  async function evaluate(script) {
    const program = `import { Interp } from "tswish";
      Object.defineProperty(process, "platform", { value: "win32" });
      console.log(String(new Interp().eval(${JSON.stringify(script)})));`;
    const { stdout, stderr } = await startProgram(workspace, program).finished();
    return stderr || stdout.trimEnd();
  }

  it("says so", async () => {
    const script = "lmap key {platform os pathSeparator wordSize} {set tcl_platform($key)}";
    expect(await evaluate(script)).to.equal("windows {Windows NT} {;} 4");
  });

  it("knows drives, shares and backslashes", async () => {
    const script = String.raw`join [list [file split {C:\a\b.txt}] [file join C:/a D:/b] [file dirname //host/share/a] \
      [file pathtype C:a] [file nativename C:/a/b]] |`;
    expect(await evaluate(script)).to.equal(String.raw`C:/ a b.txt|D:/b|//host/share|volumerelative|C:\a\b`);
  });

  it("ends lines with CRLF", async () => {
    await evaluate("set file [open out.txt w]; puts $file line; close $file");
    expect(readFileSync(workspace.path("out.txt"), "utf8")).to.equal("line\r\n");
  });
});
