// Builds dist/browser/: all that runs in a browser.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";

const COMMON = { outdir: "dist/browser", bundle: true, minify: true, format: "esm", target: "es2023" };

/** Each file's name in dist/browser/, and its source. All of site/ is copied into a site. */
const PAGE_PARTS = {
  served: "host/browser/served.ts",
  "site/browser": "host/browser/program/mount.ts",
  "site/start": "host/browser/program/start.ts",
};
const PAGES = ["host/browser/served.html", "host/browser/program/index.html"];
const INTERPRETER = { "site/interp": "host/embedding/index.ts" };
const WORKERS = { "site/worker": "host/browser/worker/main.ts", "site/relay": "host/browser/worker/relay.ts" };

async function singleByteCharsets(root) {
  const { outputFiles } = await build({
    entryPoints: [`${root}interp/encodings/catalog.ts`],
    bundle: true,
    format: "esm",
    write: false,
  });
  const { RECIPES } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  const multiByte = [...RECIPES.values()].filter(({ form }) => form).map(({ charset }) => charset);
  const names = [...RECIPES.values()].map(({ charset }) => charset).filter((name) => name && !multiByte.includes(name));
  const iconv = createRequire(import.meta.url)("iconv-lite");
  const bytes = Buffer.from([...Array(256).keys()]);
  return Object.fromEntries(names.map((name) => [name, iconv.decode(bytes, name)]));
}

/** The library without what needs Tk or sockets. */
function interpreterLibrary(root) {
  const paths = readdirSync(`${root}library`, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => `${parentPath}/${name}`.slice(`${root}library/`.length).replaceAll("\\", "/"))
    .filter((path) => /^((encodings|packages|safe|tcltest)\/)?[^/]*$/.test(path));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(`${root}library/${path}`, "utf8")]));
}

/** Supplies the modules that host/browser/assets.d.ts declares. */
function generated(root) {
  const makers = { "generated:charsets": singleByteCharsets, "generated:library": interpreterLibrary };
  return {
    name: "generated",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^generated:/ }, ({ path }) => ({ path, namespace: "generated" }));
      onLoad({ filter: /./, namespace: "generated" }, async ({ path }) => ({
        contents: JSON.stringify(await makers[path](root)),
        loader: "json",
      }));
    },
  };
}

/** A site's start.js shares browser.js with the site's other pages. */
const SHARED_MOUNT = {
  name: "shared mount",
  setup: ({ onResolve }) => onResolve({ filter: /^\.\/mount\.ts$/ }, () => ({ path: "./browser.js", external: true })),
};

const MAIN_THREAD = {
  name: "main thread",
  setup: ({ onResolve, initialOptions }) =>
    onResolve({ filter: /^\.\/platform\.ts$/ }, ({ resolveDir }) =>
      /host.embedding$/.test(resolveDir)
        ? { path: join(initialOptions.absWorkingDir, "host/browser/platform/main-thread.ts") }
        : undefined,
    ),
};

/** Without `isWhole`, leaves out the slow parts, which hold the interpreter. */
export async function buildForBrowsers(root, isWhole) {
  const common = { ...COMMON, absWorkingDir: root, logLevel: "warning" };
  await Promise.all([
    build({ ...common, entryPoints: PAGE_PARTS, loader: { ".css": "text" }, plugins: [SHARED_MOUNT] }),
    build({ ...common, entryPoints: PAGES, entryNames: "[name]", loader: { ".html": "copy" } }),
    build({ ...common, entryPoints: ["host/browser/index.ts"], minify: false }),
    isWhole && build({ ...common, entryPoints: WORKERS, format: "iife", plugins: [generated(root)] }),
    isWhole && build({ ...common, entryPoints: INTERPRETER, plugins: [generated(root), MAIN_THREAD] }),
  ]);
}
