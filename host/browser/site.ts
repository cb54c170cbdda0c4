/**
 * What `tswish bundle` writes into a site's folder tswish/, besides the code: a manifest, and packs of files.
 *
 * A pack is its files end to end, gzipped, under a name that follows from its contents. So it needs nothing of the
 * server, whatever the files are called, and can be cached for ever. It is fetched when one of its files is first read.
 */
export const MANIFEST = "site.json";
export const FORMAT = 1;

/** The program's file system. */
export const APP = "/app";
export const HOME = "/home/user";
export const LIBRARY = "/tswish/library";
export const FONTS = "/tswish/fonts";

export interface Pack {
  readonly name: string;
  /** Whether every run needs it, so that it is fetched while the worker starts. */
  readonly isEager: boolean;
  readonly files: readonly (readonly [path: string, size: number, mtime: number])[];
}

export interface Manifest {
  readonly format: typeof FORMAT;
  /** Changes with the worker's code. */
  readonly revision: string;
  /** Within `APP`. */
  readonly script?: string;
  readonly fill: boolean;
  readonly emptyFolders: readonly string[];
  readonly packs: readonly Pack[];
}
