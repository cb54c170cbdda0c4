/** Which files go into a site, and where the program finds them. */
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { TclError } from "../../interp/errors.ts";
import { APP, FONTS, LIBRARY, MANIFEST } from "../browser/site.ts";
import { SHIPPED, shippedTypeface } from "../display/fonts/typeface.ts";

export interface Source {
  readonly file: string;
  /** In the program's file system. */
  readonly path: string;
  readonly size: number;
  readonly mtime: number;
}

/** A folder with more is hardly one program's, and is more likely somebody's home. */
const MAX_FILES = 10_000;
const MAX_BYTES = 2 ** 29;

export function sourceOf(file: string, path: string): Source {
  const { size, mtimeMs } = statSync(file);
  return { file, path, size, mtime: Math.floor(mtimeMs / 1000) };
}

/** The files in a folder and below, but for those that nobody means to publish. */
export class Folder {
  readonly sources: Source[] = [];
  readonly emptyFolders: string[] = [];
  /** What was left out, as paths within the folder. */
  readonly omitted: string[] = [];
  private readonly root: string;
  private bytes = 0;

  /** `site` is where the site is being written. */
  constructor(
    folder: string,
    private readonly path = APP,
    private readonly site?: string,
  ) {
    this.root = realpathSync(folder);
    this.visit([this.root], path);
  }

  private visit(trail: readonly string[], path: string): void {
    const folder = trail[trail.length - 1];
    const names = readdirSync(folder).sort();
    if (names.length === 0) this.emptyFolders.push(path);
    for (const name of names) {
      const file = existsSync(join(folder, name)) ? realpathSync(join(folder, name)) : "";
      if (file === this.site || this.isSite(file)) continue;
      const isWanted =
        !/^\.|^node_modules$/.test(name) && file.startsWith(join(this.root, sep)) && !trail.includes(file);
      const status = isWanted ? statSync(file) : undefined;
      if (status?.isDirectory()) this.visit([...trail, file], `${path}/${name}`);
      else if (status?.isFile()) this.add(sourceOf(file, `${path}/${name}`));
      else this.omitted.push(`${path}/${name}`.slice(this.path.length + 1));
    }
  }

  private isSite(folder: string): boolean {
    return folder !== "" && [MANIFEST, `tswish/${MANIFEST}`].some((name) => this.isManifest(join(folder, name)));
  }

  private isManifest(file: string): boolean {
    return existsSync(file) && existsSync(join(dirname(file), "relay.js"));
  }

  private add(source: Source): void {
    this.bytes += source.size;
    if (this.sources.push(source) <= MAX_FILES && this.bytes <= MAX_BYTES) return;
    const limit = `${MAX_FILES} files or ${MAX_BYTES / 2 ** 20} MB`;
    throw new TclError(`"${this.root}" holds more than ${limit}: give the program a folder of its own`);
  }
}

/** The library and the fonts, given the package's folder. */
export function ownSources(root: string): Source[] {
  const fonts = dirname(createRequire(join(root, "package.json")).resolve("dejavu-fonts-ttf/package.json"));
  const styles = [false, true].flatMap((isBold) => [false, true].map((isItalic) => ({ isBold, isItalic })));
  const names = SHIPPED.flatMap((family) => styles.map((style) => shippedTypeface({ family, ...style }).path));
  return [
    ...new Folder(join(root, "library"), LIBRARY).sources,
    ...names.map((name) => sourceOf(join(fonts, "ttf", name), `${FONTS}/${name}`)),
    sourceOf(join(fonts, "LICENSE"), `${FONTS}/LICENSE`),
  ];
}
