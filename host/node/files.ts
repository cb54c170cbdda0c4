import fs from "node:fs";
import { tmpdir } from "node:os";
import type { Account, FileStatus, FileSystem, FileType, OpenMode, Stream } from "../../interp/host.ts";
import { unlessFailing } from "../../interp/system/posix.ts";
import { streamOf } from "./streams/descriptor.ts";
import type { Exchange } from "./streams/exchange.ts";

const { constants } = fs;
const ACCESS = { exist: constants.F_OK, read: constants.R_OK, write: constants.W_OK, execute: constants.X_OK };

function typeOf(status: fs.Stats): FileType {
  if (status.isFile()) return "file";
  if (status.isDirectory()) return "directory";
  if (status.isSymbolicLink()) return "link";
  if (status.isCharacterDevice()) return "characterSpecial";
  if (status.isBlockDevice()) return "blockSpecial";
  return status.isFIFO() ? "fifo" : "socket";
}

function flagsOf(mode: OpenMode): number {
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

/** A path of Node's as Tcl writes it. */
export function withForwardSlashes(path: string): string {
  return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}

export class NodeFiles implements FileSystem {
  private readonly exchange: Exchange;

  constructor(exchange: Exchange) {
    this.exchange = exchange;
  }

  currentDirectory(): string {
    return withForwardSlashes(process.cwd());
  }

  changeDirectory(path: string): void {
    process.chdir(path);
  }

  temporaryDirectory(): string {
    return this.allows(tmpdir(), "write") ? withForwardSlashes(tmpdir()) : "/tmp";
  }

  open(path: string, mode: OpenMode, permissions: number): Stream {
    return streamOf(fs.openSync(path, flagsOf(mode), permissions & 0o7777), mode, this.exchange, path);
  }

  readFile(path: string): Uint8Array {
    const { buffer, byteOffset, length } = fs.readFileSync(path);
    return new Uint8Array(buffer, byteOffset, length);
  }

  status(path: string, followLinks: boolean): FileStatus {
    const status = followLinks ? fs.statSync(path) : fs.lstatSync(path);
    const { dev, ino, mode, nlink, uid, gid, size, blocks, blksize } = status;
    const [atime, mtime, ctime] = [status.atimeMs, status.mtimeMs, status.ctimeMs].map((time) =>
      Math.floor(time / 1000),
    );
    return { type: typeOf(status), dev, ino, mode, nlink, uid, gid, size, blocks, blksize, atime, mtime, ctime };
  }

  allows(path: string, use: keyof typeof ACCESS): boolean {
    if (!fs.existsSync(path)) return false;
    return use === "exist" || unlessFailing(() => fs.accessSync(path, ACCESS[use]) === undefined) === true;
  }

  list(directory: string): string[] {
    return fs.readdirSync(directory);
  }

  makeDirectory(path: string): void {
    fs.mkdirSync(path);
  }

  removeDirectory(path: string): void {
    fs.rmdirSync(path);
  }

  removeFile(path: string): void {
    fs.unlinkSync(path);
  }

  rename(from: string, to: string): void {
    fs.renameSync(from, to);
  }

  copyFile(from: string, to: string): void {
    fs.copyFileSync(from, to);
  }

  readLink(path: string): string {
    return withForwardSlashes(fs.readlinkSync(path));
  }

  makeLink(path: string, target: string, kind: "symbolic" | "hard"): void {
    if (kind === "hard") fs.linkSync(target, path);
    else fs.symlinkSync(target, path);
  }

  setPermissions(path: string, mode: number): void {
    fs.chmodSync(path, mode);
  }

  setOwner(path: string, user: number, group: number): void {
    fs.chownSync(path, user, group);
  }

  setTimes(path: string, accessed: number, modified: number): void {
    fs.utimesSync(path, new Date(accessed * 1000), new Date(modified * 1000));
  }

  accounts(kind: "user" | "group"): Account[] {
    const table = unlessFailing(() => fs.readFileSync(kind === "user" ? "/etc/passwd" : "/etc/group", "utf8")) ?? "";
    const rows = table.split("\n").map((line) => line.split(":"));
    return rows.filter((row) => row.length > 2).map((row) => ({ name: row[0], id: Number(row[2]), home: row[5] }));
  }
}
