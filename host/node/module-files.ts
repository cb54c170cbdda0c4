/** Files through any object with the functions of `node:fs`. It imports no module of Node's, so browsers can use it. */
import type { FileStatus, FileSystem, FileType, OpenMode, Stream } from "../../interp/host.ts";
import { unlessFailing } from "../../interp/system/posix.ts";

type Kind = "File" | "Directory" | "SymbolicLink" | "CharacterDevice" | "BlockDevice" | "FIFO";
type Stats = Record<`is${Kind}`, () => boolean> &
  Omit<FileStatus, "type" | `${"a" | "m" | "c"}time`> &
  Record<`${"a" | "m" | "c"}timeMs`, number>;
type Flag = "RDONLY" | "WRONLY" | "RDWR" | "APPEND" | "CREAT" | "EXCL" | "TRUNC" | "NONBLOCK" | "NOCTTY";

export interface FsModule {
  readonly constants: Readonly<Record<`O_${Flag}` | `${"R" | "W" | "X"}_OK`, number>>;
  accessSync(path: string, mode: number): void;
  chmodSync(path: string, mode: number): void;
  chownSync(path: string, user: number, group: number): void;
  closeSync(descriptor: number): void;
  copyFileSync(from: string, to: string): void;
  existsSync(path: string): boolean;
  fstatSync(descriptor: number): Stats;
  ftruncateSync(descriptor: number, length: number): void;
  linkSync(target: string, path: string): void;
  lstatSync(path: string): Stats;
  mkdirSync(path: string): unknown;
  openSync(path: string, flags: number, mode: number): number;
  readdirSync(path: string): string[];
  readFileSync(path: string): Uint8Array;
  readlinkSync(path: string): string;
  readSync(descriptor: number, into: Uint8Array, offset: number, length: number, position: number | null): number;
  renameSync(from: string, to: string): void;
  rmdirSync(path: string): void;
  statSync(path: string): Stats;
  symlinkSync(target: string, path: string): void;
  unlinkSync(path: string): void;
  utimesSync(path: string, accessed: Date, modified: Date): void;
  writeSync(descriptor: number, bytes: Uint8Array, offset: number, length: number, position: number | null): number;
}

function typeOf(status: Stats): FileType {
  if (status.isFile()) return "file";
  if (status.isDirectory()) return "directory";
  if (status.isSymbolicLink()) return "link";
  if (status.isCharacterDevice()) return "characterSpecial";
  if (status.isBlockDevice()) return "blockSpecial";
  return status.isFIFO() ? "fifo" : "socket";
}

function flagsOf({ constants }: FsModule, mode: OpenMode): number {
  return (
    (mode.read && mode.write ? constants.O_RDWR : mode.write ? constants.O_WRONLY : constants.O_RDONLY) |
    (mode.append ? constants.O_APPEND : 0) |
    (mode.create ? constants.O_CREAT : 0) |
    (mode.exclusive ? constants.O_EXCL : 0) |
    (mode.truncate ? constants.O_TRUNC : 0) |
    (mode.nonBlocking ? constants.O_NONBLOCK : 0) |
    (mode.noControllingTerminal ? constants.O_NOCTTY : 0)
  );
}

const ACCESS = { read: "R_OK", write: "W_OK", execute: "X_OK" } as const;

/** A file system without the directories that a process has. */
export type Store = Omit<FileSystem, "currentDirectory" | "changeDirectory" | "temporaryDirectory">;

export abstract class ModuleFiles implements Store {
  constructor(protected readonly fs: FsModule) {}

  protected abstract streamOf(descriptor: number, mode: OpenMode, path: string): Stream;

  open(path: string, mode: OpenMode, permissions: number): Stream {
    return this.streamOf(this.fs.openSync(path, flagsOf(this.fs, mode), permissions & 0o7777), mode, path);
  }

  readFile(path: string): Uint8Array {
    const { buffer, byteOffset, length } = this.fs.readFileSync(path);
    return new Uint8Array(buffer, byteOffset, length);
  }

  status(path: string, followLinks: boolean): FileStatus {
    const status = followLinks ? this.fs.statSync(path) : this.fs.lstatSync(path);
    const { dev, ino, mode, nlink, uid, gid, size, blocks, blksize } = status;
    const [atime, mtime, ctime] = [status.atimeMs, status.mtimeMs, status.ctimeMs].map((time) =>
      Math.floor(time / 1000),
    );
    return { type: typeOf(status), dev, ino, mode, nlink, uid, gid, size, blocks, blksize, atime, mtime, ctime };
  }

  allows(path: string, use: "exist" | "read" | "write" | "execute"): boolean {
    if (!this.fs.existsSync(path)) return false;
    return (
      use === "exist" ||
      unlessFailing(() => this.fs.accessSync(path, this.fs.constants[ACCESS[use]]) === undefined) === true
    );
  }

  list(directory: string): string[] {
    return this.fs.readdirSync(directory);
  }

  makeDirectory(path: string): void {
    this.fs.mkdirSync(path);
  }

  removeDirectory(path: string): void {
    this.fs.rmdirSync(path);
  }

  removeFile(path: string): void {
    this.fs.unlinkSync(path);
  }

  rename(from: string, to: string): void {
    this.fs.renameSync(from, to);
  }

  copyFile(from: string, to: string): void {
    this.fs.copyFileSync(from, to);
  }

  readLink(path: string): string {
    return this.fs.readlinkSync(path);
  }

  makeLink(path: string, target: string, kind: "symbolic" | "hard"): void {
    if (kind === "hard") this.fs.linkSync(target, path);
    else this.fs.symlinkSync(target, path);
  }

  setPermissions(path: string, mode: number): void {
    this.fs.chmodSync(path, mode);
  }

  setOwner(path: string, user: number, group: number): void {
    this.fs.chownSync(path, user, group);
  }

  setTimes(path: string, accessed: number, modified: number): void {
    this.fs.utimesSync(path, new Date(accessed * 1000), new Date(modified * 1000));
  }
}
