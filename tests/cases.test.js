// Runs every *.test.tcl file through tests/support/harness.tcl, and reports each case as a test.
// Files under tests/tk and tests/tix get the headless tswish, the others tstclsh. ONLY picks files by parts of paths.
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { CANVAS } from "./support/gui.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function run(file) {
  const shell = /^(tk|tix)\b/.test(file)
    ? [path("../bin/tswish.js"), "--headless", "--canvas", CANVAS]
    : [path("../bin/tstclsh.js")];
  const args = [...shell, path("support/harness.tcl"), path(file)];
  const options = { timeout: 120_000, env: { ...process.env, LC_ALL: "C.UTF-8" } };
  return new Promise((resolve) => {
    execFile(process.execPath, args, options, (_error, stdout, stderr) => resolve({ stdout, stderr })).stdin.end();
  });
}

const wanted = (process.env.ONLY ?? "").split(" ");
const files = readdirSync(path("."), { recursive: true })
  .filter((file) => file.endsWith(".test.tcl") && wanted.some((part) => file.includes(part)))
  .sort();
const outputs = new Map();
const queue = files.values();
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (const file of queue) outputs.set(file, await run(file));
  }),
);

for (const file of files) {
  describe(file, () => {
    const { stdout, stderr } = outputs.get(file);
    for (const [, verdict, name, reason] of stdout.matchAll(/^(ok|not ok) ([^\t\n]*)\t?(.*)$/gm)) {
      it(name, () => expect(verdict, reason.replaceAll("\\n", "\n")).to.equal("ok"));
    }
    for (const [, reason] of stdout.matchAll(/^skip (.*)$/gm)) it.skip(reason);
    it("runs to its end", () => expect(stdout, stderr).to.match(/^done\n$/m));
  });
}
