// Installs the package as its users do, in an empty folder. It needs the npm registry, so `npm test` leaves it to
// `npm run test:package`. The git URL gives the last commit.
import { execFile } from "node:child_process";
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect } from "chai";

const root = fileURLToPath(new URL("../..", import.meta.url));

const SOURCES = {
  async "a tarball"(folder, run) {
    await run("npm", "pack", "--ignore-scripts", root);
    return `./${readdirSync(folder).find((name) => name.endsWith(".tgz"))}`;
  },
  "a git URL": () => `git+${pathToFileURL(root)}`,
};

for (const [name, locate] of Object.entries(SOURCES)) {
  describe(`the package, from ${name}`, function () {
    this.timeout(480_000);
    let folder;
    const run = async (command, ...args) => (await promisify(execFile)(command, args, { cwd: folder })).stdout;

    before(async () => {
      folder = mkdtempSync(join(tmpdir(), "tswish-install-"));
      writeFileSync(join(folder, "package.json"), "{}");
      await run("npm", "install", "--prefer-offline", "--no-audit", "--no-fund", await locate(folder, run));
    });
    after(() => rmSync(folder, { recursive: true }));

    it("has only what it needs, and no install script", () => {
      const installed = join(folder, "node_modules/tswish");
      const names = readdirSync(installed).filter((file) => file !== "README.md");
      expect(names).to.have.members(["LICENSE", "bin", "dist", "library", "package.json"]);
      expect(readFileSync(join(folder, "package-lock.json"), "utf8")).not.to.include("hasInstallScript");
      expect(readdirSync(join(folder, "node_modules"))).not.to.include("canvas");
    });

    it("has working commands", async () => {
      writeFileSync(join(folder, "plain.tcl"), "package require msgcat; puts [exec echo [expr {6 * 7}]]");
      expect(await run("node_modules/.bin/tstclsh", "plain.tcl")).to.equal("42\n");
      writeFileSync(join(folder, "window.tcl"), "pack [ttk::button .b -text OK]; update; puts [winfo ismapped .b]");
      expect(await run("node_modules/.bin/tswish", "--screenshot", "window.png", "window.tcl")).to.equal("1\n");
      await run("node_modules/.bin/tswish", "bundle", "window.tcl", "-o", "site");
      expect(readdirSync(join(folder, "site"))).to.include("index.html");
    });

    it("loads no native code for `tswish`", async () => {
      const program = `process.dlopen = () => process.exit(1);
        const { Interp } = await import("tswish");
        console.log(String(new Interp().eval("info patchlevel")));`;
      expect(await run(process.execPath, "--input-type=module", "--eval", program)).to.equal("8.6.13\n");
    });

    it("serves a program in strict TypeScript", async () => {
      copyFileSync(new URL("consumer.mts", import.meta.url), join(folder, "consumer.mts"));
      const options = ["--strict", "--exactOptionalPropertyTypes", "--module", "nodenext", "--target", "es2022"];
      const compiler = join(root, "node_modules/typescript/bin/tsc");
      await run(process.execPath, compiler, ...options, "consumer.mts").catch(({ stdout }) => expect.fail(stdout));
      expect(await run(process.execPath, "consumer.mjs")).to.equal("2 7 Gone true\n");
    });
  });
}
