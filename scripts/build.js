// Bundles each entry point into dist/. With --types, also writes the declarations and the shells' code caches.
// The interpreter for browsers is built only with --types or --browser.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildForBrowsers } from "./build-browser.js";
import { buildDeclarations } from "./build-declarations.js";

const root = fileURLToPath(new URL("..", import.meta.url));

const COMMON = {
  absWorkingDir: root,
  outdir: "dist",
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  logLevel: "warning",
};

/** Each bundle's name in dist/, and its source. */
const APIS = {
  index: "host/embedding/index.ts",
  tk: "host/embedding/tk/index.ts",
  testing: "host/testing/client/index.ts",
};
const WORKER = { worker: "host/node/worker/main.ts" };
const COMMANDS = { launch: "host/shell/launch.ts", bundle: "host/bundle/command.ts" };
const SHELL_PARTS = { main: "host/shell/main.ts", tk: "host/shell/tk.ts", tix: "tix/install.ts" };

/** What each shell runs to find the code worth caching. */
const WARM_UPS = [
  ["tswish", "--headless", "--", "scripts/warm-up.tcl"],
  ["tstclsh", "--", "scripts/warm-up.tcl"],
];

/** One of esbuild's modules as a function of `require` that returns the exports, which host/shell/launch.ts loads. */
function asScript(module) {
  const body = module
    .replace(
      /^import (\{[^}]*\}) from (".*");$/gm,
      (_, names, from) => `const ${names.replaceAll(" as ", ": ")} = require(${from});`,
    )
    .replace(/^import (?:\* as )?(\w+) from (".*");$/gm, "const $1 = require($2);")
    .replace(/^import (".*");$/gm, "require($1);")
    .replace(/^export (\{[^}]*\});$/m, (_, names) => `return ${names.replace(/([\w$]+) as ([\w$]+)/g, "$2: $1")};`);
  return `(function (require) { "use strict"; ${body}})`;
}

/** What the parts share goes into other files, so that each class exists once. */
async function buildShells() {
  const options = { entryPoints: SHELL_PARTS, outdir: "dist/shell", splitting: true, write: false };
  const { outputFiles } = await build({ ...COMMON, ...options });
  rmSync(`${root}dist/shell`, { recursive: true, force: true });
  mkdirSync(`${root}dist/shell`, { recursive: true });
  for (const { path, text } of outputFiles) writeFileSync(path, asScript(text));
}

/** They share their common code too, and importing `tswish` reads none of Tk. */
function buildApis() {
  rmSync(`${root}dist/api`, { recursive: true, force: true });
  return build({ ...COMMON, entryPoints: APIS, outdir: "dist/api", splitting: true });
}

function writeCodeCaches([shell, ...args]) {
  const program = `const launcher = new (require("./dist/launch.cjs").Launcher)();
    process.on("exit", () => launcher.saveCaches());
    launcher.run("${shell}");`;
  spawnSync(process.execPath, ["-e", program, shell, ...args], { cwd: root, stdio: "inherit" });
}

await Promise.all([
  buildApis(),
  build({ ...COMMON, entryPoints: WORKER }),
  build({ ...COMMON, entryPoints: COMMANDS, format: "cjs", outExtension: { ".js": ".cjs" } }),
  buildShells(),
  buildForBrowsers(root, process.argv.includes("--types") || process.argv.includes("--browser")),
]);

if (process.argv.includes("--types")) {
  for (const warmUp of WARM_UPS) writeCodeCaches(warmUp);
  buildDeclarations(root);
}
