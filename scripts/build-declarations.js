// Writes dist/types/: the declarations that the package's entry points lead to, and none of the internal ones.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";

const PROJECTS = [".", "host/browser"];

/** Copies a file of declarations, and those that it imports. */
function copy(path, from, to) {
  if (existsSync(join(to, path))) return;
  cpSync(join(from, path), join(to, path));
  for (const [, name] of readFileSync(join(from, path), "utf8").matchAll(/(?:from |import\()"(\.[^"]*)\.ts"/g)) {
    copy(join(dirname(path), `${name}.d.ts`), from, to);
  }
}

export function buildDeclarations(root) {
  const [all, shipped] = [mkdtempSync(join(tmpdir(), "tswish-types-")), join(root, "dist/types")];
  try {
    for (const project of PROJECTS) {
      const args = ["node_modules/typescript/bin/tsc", "-p", project, "--outDir", all];
      execFileSync(process.execPath, args, { cwd: root, stdio: "inherit" });
    }
    rmSync(shipped, { recursive: true, force: true });
    const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    for (const { types } of Object.values(exports)) copy(relative("dist/types", types), all, shipped);
  } finally {
    rmSync(all, { recursive: true });
  }
}
