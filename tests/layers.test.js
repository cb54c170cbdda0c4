// The layers of docs/architecture.md. The compiler guards the other half: only host/ has Node's or the DOM's types.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));

const MAY_IMPORT = {
  interp: ["interp"],
  tk: ["interp", "tk"],
  tix: ["interp", "tk", "tix"],
};

/** The top folder of each file that a source file imports, or the name of a module of Node's. */
function importsOf(file) {
  const specifiers = readFileSync(file, "utf8").matchAll(/(?:from|import) ?\(?"((?:\.|node:)[^"]*)"/g);
  return [...specifiers].map(([, name]) =>
    name.startsWith(".") ? relative(root, join(dirname(file), name)).split(sep)[0] : name,
  );
}

describe("the layers", () => {
  for (const [layer, allowed] of Object.entries(MAY_IMPORT).filter(([name]) => existsSync(root + name))) {
    it(`${layer}/ imports only from ${allowed.join(", ")}`, () => {
      const files = readdirSync(root + layer, { recursive: true }).filter((file) => file.endsWith(".ts"));
      const breaches = files.flatMap((file) =>
        importsOf(join(root, layer, file))
          .filter((name) => !allowed.includes(name))
          .map((name) => `${file} imports ${name}`),
      );
      expect(files).not.to.be.empty;
      expect(breaches).to.eql([]);
    });
  }

  it("interp/ bundles for a browser from its own files alone", async () => {
    const { metafile } = await build({
      absWorkingDir: root,
      entryPoints: ["interp/interp.ts", "interp/initialize.ts"],
      outdir: "unused",
      bundle: true,
      platform: "browser",
      write: false,
      metafile: true,
    });
    expect(Object.keys(metafile.inputs).filter((input) => !input.startsWith("interp/"))).to.eql([]);
  });
});
