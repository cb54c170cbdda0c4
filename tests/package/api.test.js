// Holds the declarations that the package ships to those in api.txt. After a change that is meant, run with UPDATE_API=1.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "chai";

const TYPES = new URL("../../dist/types/", import.meta.url);
const SNAPSHOT = new URL("api.txt", import.meta.url);

function declarations() {
  const paths = readdirSync(TYPES, { recursive: true }).map((path) => path.replaceAll("\\", "/"));
  const withoutComments = (path) => readFileSync(new URL(path, TYPES), "utf8").replace(/^ *\/\*\*.*?\*\/\r?\n/gms, "");
  return paths
    .filter((path) => path.endsWith(".d.ts"))
    .sort()
    .map((path) => `// ${path}\n${withoutComments(path)}`)
    .join("\n");
}

describe("the public API", () => {
  it("is as in its snapshot", () => {
    if (process.env.UPDATE_API) writeFileSync(SNAPSHOT, declarations());
    expect(declarations().split(/\r?\n/)).to.eql(readFileSync(SNAPSHOT, "utf8").split(/\r?\n/));
  });
});
