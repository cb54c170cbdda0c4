/** Writing a site, in the form that host/browser/site.ts describes. */
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { gzipSync } from "node:zlib";
import { TclError } from "../../interp/errors.ts";
import { APP, FONTS, FORMAT, LIBRARY, MANIFEST, type Manifest, type Pack } from "../browser/site.ts";
import { ownSources, type Source } from "./sources.ts";

export interface Contents extends Pick<Manifest, "script" | "fill" | "emptyFolders"> {
  readonly sources: readonly Source[];
}

/** Few requests, and not much fetched for nothing. */
const PACK_BYTES = 2 ** 18;
const ALWAYS_READ = [`${LIBRARY}/init.tcl`, `${LIBRARY}/tk/tk.tcl`, `${FONTS}/DejaVuSans.ttf`];
const OUR_PAGE = '<meta name="generator" content="tswish bundle" />';

const digestOf = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("hex").slice(0, 16);

/** The files of a folder tend to be needed together. */
function grouped(sources: readonly Source[]): Source[][] {
  const groups: Source[][] = [];
  const open = new Map<string, { readonly sources: Source[]; bytes: number }>();
  for (const source of sources) {
    const folder = posix.dirname(source.path);
    let group = open.get(folder);
    if (group === undefined || group.bytes + source.size > PACK_BYTES) {
      group = { sources: [], bytes: 0 };
      groups.push(group.sources);
      if (source.size < PACK_BYTES) open.set(folder, group);
    }
    group.sources.push(source);
    group.bytes += source.size;
  }
  return groups;
}

function writePack(folder: string, sources: readonly Source[], eager: readonly string[]): Pack {
  const contents = sources.map(({ file }) => readFileSync(file));
  const bytes = gzipSync(Buffer.concat(contents));
  const name = `packs/${digestOf(bytes)}.pack`;
  writeFileSync(join(folder, name), bytes);
  const files = sources.map(({ path, mtime }, at) => [path, contents[at].length, mtime] as const);
  return { name, isEager: sources.some(({ path }) => eager.includes(path)), files };
}

function writeRuntime(root: string, folder: string, { sources, ...settings }: Contents): void {
  mkdirSync(join(folder, "packs"), { recursive: true });
  cpSync(join(root, "dist/browser/site"), folder, { recursive: true });
  const eager = [...ALWAYS_READ, `${APP}/${settings.script}`];
  const packs = grouped([...ownSources(root), ...sources]).map((group) => writePack(folder, group, eager));
  const revision = digestOf(readFileSync(join(folder, "worker.js")));
  const manifest: Manifest = { format: FORMAT, revision, ...settings, packs };
  writeFileSync(join(folder, MANIFEST), JSON.stringify(manifest));
}

/**
 * Writes tswish/ and index.html, and replaces only what an earlier run wrote. `root` is the package's folder. Gives
 * false if the site has an index.html of its own.
 */
export function writeSite(root: string, site: string, contents: Contents): boolean {
  const [folder, draft, page] = ["tswish", `.tswish-${process.pid}`, "index.html"].map((name) => join(site, name));
  if (existsSync(folder) && !existsSync(join(folder, MANIFEST))) {
    throw new TclError(`"${folder}" is in the way: move it, or choose another folder with -o`);
  }
  try {
    writeRuntime(root, draft, contents);
    rmSync(folder, { recursive: true, force: true });
    renameSync(draft, folder);
  } finally {
    if (existsSync(draft)) rmSync(draft, { recursive: true });
  }
  if (existsSync(page) && !readFileSync(page, "utf8").includes(OUR_PAGE)) return false;
  if (contents.script !== undefined) cpSync(join(root, "dist/browser/index.html"), page);
  return true;
}
