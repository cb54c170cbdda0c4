/**
 * What the commands in bin/ run: a loader for the shells' bundles in dist/shell/.
 *
 * They are plain scripts rather than modules (see scripts/build.js) for two reasons: Tk has to be loaded synchronously
 * and only on demand, and a script can be given V8's cache of its compiled code.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import type * as Bundle from "../bundle/command.ts";
import type { ShellName } from "./arguments.ts";
import type * as Main from "./main.ts";
import type { PartLoader } from "./windows.ts";

/** V8 can tell a cache from another version of itself, but not always one from another build. */
function cacheOf(filename: string): string {
  return `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;
}

export class Launcher {
  private readonly root = dirname(__dirname);
  private readonly bundles = new Map<string, { readonly script: Script; readonly exports: unknown }>();

  run(name: ShellName): void {
    if (name === "tswish" && process.argv[2] === "bundle") {
      (require(join(this.root, "dist", "bundle.cjs")) as typeof Bundle).main(this.root, process.argv.slice(3));
    } else {
      (this.load("./main.js") as typeof Main).main(this.root, name, ((part) =>
        this.load(`./${part}.js`)) as PartLoader);
    }
  }

  /** Saves the code that has been compiled so far. */
  saveCaches(): void {
    for (const [path, { script }] of this.bundles) writeFileSync(cacheOf(path), script.createCachedData());
  }

  private load(specifier: string): unknown {
    if (!specifier.startsWith(".")) return require(specifier);
    const filename = join(this.root, "dist", "shell", specifier);
    let bundle = this.bundles.get(filename);
    if (!bundle) {
      const cachedData = existsSync(cacheOf(filename)) ? readFileSync(cacheOf(filename)) : undefined;
      const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
      bundle = { script, exports: script.runInThisContext()((needed: string) => this.load(needed)) };
      this.bundles.set(filename, bundle);
    }
    return bundle.exports;
  }
}
