// Runs the examples in the guides. Each JavaScript block is a program, whose output is in its `// prints` comments.
// A Tcl block that starts with a comment such as `# counter.tcl` is a file beside those programs, or with a name such as
// `counter.test` a suite for tcltest.
import { readFileSync } from "node:fs";
import { expect } from "chai";
import { startProgram } from "./support/embedding.js";
import { useWorkspace } from "./support/shell.js";

for (const name of ["embedding.md", "embedding-tk.md", "testing.md"]) {
  describe(`docs/${name}`, () => {
    const workspace = useWorkspace();
    const guide = readFileSync(new URL(`../docs/${name}`, import.meta.url), "utf8");

    beforeEach(() => {
      for (const [, text, file] of guide.matchAll(/```tcl\n(# (\S+)\n.*?)```/gs)) workspace.write(file, text);
    });

    for (const [, file] of guide.matchAll(/```tcl\n# (\S+\.test)\n/g)) {
      it(`has a passing ${file}`, async () => {
        const { stdout, stderr } = await workspace.run("tswish", ["--headless", file]);
        expect(stdout + stderr).to.match(/^\S+\sTotal\s([1-9]\d*)\sPassed\s\1\s.*\n$/);
      });
    }

    for (const { 1: example, index } of guide.matchAll(/```js\n(.*?)```/gs)) {
      it(`has a working example at line ${guide.slice(0, index).split("\n").length}`, async () => {
        const promised = [...example.matchAll(/\/\/ prints (.*)/g)].map(([, line]) => `${line}\n`).join("");
        expect(await startProgram(workspace, example).finished()).to.eql({ status: 0, stdout: promised, stderr: "" });
      });
    }
  });
}
