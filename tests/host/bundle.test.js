// `tswish bundle`. What it writes is run in tests/host/browser.
import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { expect } from "chai";
import { useWorkspace } from "../support/shell.js";

describe("tswish bundle", () => {
  const workspace = useWorkspace();
  const bundle = (...args) => workspace.run("tswish", ["bundle", ...args]);
  const read = (name) => readFileSync(workspace.path(name), "utf8");

  it("takes the script's folder without its secrets, and replaces only what it wrote", async () => {
    for (const name of ["app/bin", "app/empty", "app/.git"]) mkdirSync(workspace.path(name), { recursive: true });
    for (const name of ["app/bin/main.tcl", "app/a #1?.txt", "app/.env", "outside.txt"]) workspace.write(name, "");
    symlinkSync("../outside.txt", workspace.path("app/escape"));
    symlinkSync("..", workspace.path("app/bin/loop"));
    const args = ["app/bin/main.tcl", "--root", "app", "-o", "app/site"];
    expect((await bundle(...args)).stdout).to.include("Left out: .env, .git, bin/loop, escape\n");
    expect(read("app/site/index.html")).to.include("tswish/start.js");

    workspace.write("app/site/index.html", "mine");
    expect((await bundle(...args, "--fill")).stdout).to.include("was left as it is");
    expect(read("app/site/index.html")).to.equal("mine");
    const manifest = JSON.parse(read("app/site/tswish/site.json"));
    expect(manifest).to.deep.include({ format: 1, script: "bin/main.tcl", fill: true, emptyFolders: ["/app/empty"] });
    const paths = manifest.packs.flatMap(({ files }) => files.map(([path]) => path));
    expect(paths.filter((path) => path.startsWith("/app"))).to.eql(["/app/a #1?.txt", "/app/bin/main.tcl"]);
  });

  it("says in one line what is wrong", async () => {
    workspace.write("app.tcl", "");
    mkdirSync(workspace.path("taken/tswish"), { recursive: true });
    const mistakes = {
      "app.tcl": "with -o FOLDER",
      "app.tcl -o": "requires an additional argument",
      "none.tcl -o site": `couldn't use "none.tcl": no such file or directory`,
      "app.tcl --root taken -o site": '"app.tcl" is not in "taken"',
      "app.tcl -o taken": "is in the way",
      "app.tcl -o app.tcl": "file already exists",
    };
    for (const [line, message] of Object.entries(mistakes)) {
      const { status, stderr } = await bundle(...line.split(" "));
      expect([status, stderr.split("\n").length], line).to.eql([1, 2]);
      expect(stderr).to.include(message);
    }
    expect(existsSync(workspace.path("site"))).to.equal(false);
  });
});
