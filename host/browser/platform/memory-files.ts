/** A file system in memory, with Unix's rules for one user who owns everything. */
import type { FileStatus, FileSystem, OpenMode, Stream } from "../../../interp/host.ts";
import { systemFailure, unlessFailing } from "../../../interp/system/posix.ts";
import { Directory, type Entry, Link, MemoryFile, MemoryStream } from "./memory-entries.ts";

const MAX_LINKS = 40;
const UMASK = 0o022;
const BITS = { exist: 0, read: 0o400, write: 0o200, execute: 0o100 };
const BLOCK_SIZE = 512;

/** Where a path leads. Only its last name may be missing. */
interface Place {
  readonly path: string;
  readonly parent: Directory;
  readonly name: string;
  readonly entry: Entry | undefined;
}

function permit(entry: Entry, use: keyof typeof BITS): void {
  if ((entry.mode & BITS[use]) !== BITS[use]) throw systemFailure("EACCES");
}

export class MemoryFiles implements FileSystem {
  /** Hears the absolute path of each file that has been written and closed, or moved into place. */
  onWritten: ((path: string) => void) | undefined;
  private readonly root = new Directory();
  private readonly numbers = new WeakMap<Entry, number>();
  private lastNumber = 0;
  private current = "/";

  /** Makes a folder, with those above it. */
  addDirectory(path: string): void {
    for (const { index } of `${path}/`.matchAll(/(?<=.)\//g)) {
      if (!this.allows(path.slice(0, index), "exist")) this.makeDirectory(path.slice(0, index));
    }
  }

  /** Makes or replaces a file, with the folders above it. */
  add(path: string, file: MemoryFile): void {
    this.addDirectory(path.slice(0, path.lastIndexOf("/")));
    this.put(this.forFile(path), file);
  }

  /** The absolute path, without links, that `onWritten` would give. */
  resolve(path: string): string {
    return this.locate(path, true).path;
  }

  currentDirectory(): string {
    return this.current;
  }

  changeDirectory(path: string): void {
    permit(this.directory(path), "execute");
    this.current = this.resolve(path);
  }

  temporaryDirectory(): string {
    return "/tmp";
  }

  open(path: string, mode: OpenMode, permissions: number): Stream {
    const place = this.forFile(path);
    if (place.entry && mode.create && mode.exclusive) throw systemFailure("EEXIST");
    if (!place.entry && !mode.create) throw systemFailure("ENOENT");
    if (place.entry && mode.read) permit(place.entry, "read");
    if (place.entry && mode.write) permit(place.entry, "write");
    const file = (place.entry as MemoryFile | undefined) ?? this.put(place, new MemoryFile());
    if (!place.entry) file.mode = permissions & ~UMASK;
    if (mode.truncate) file.resize(0);
    return new MemoryStream(file, mode, () => mode.write && this.onWritten?.(place.path));
  }

  readFile(path: string): Uint8Array {
    return this.open(path, { read: true, write: false }, 0).read(Infinity, true) as Uint8Array;
  }

  status(path: string, followLinks: boolean): FileStatus {
    const entry = this.existing(path, followLinks);
    const { type, size, mode, typeBits, atime, mtime, names } = entry;
    if (!this.numbers.has(entry)) this.numbers.set(entry, ++this.lastNumber);
    const identity = { dev: 1, ino: this.numbers.get(entry) as number, nlink: names, uid: 0, gid: 0 };
    const space = { size, blocks: Math.ceil(size / BLOCK_SIZE), blksize: BLOCK_SIZE };
    return { type, mode: typeBits | mode, ...identity, ...space, atime, mtime, ctime: mtime };
  }

  allows(path: string, use: keyof typeof BITS): boolean {
    const entry = unlessFailing(() => this.locate(path, true).entry);
    return entry !== undefined && (entry.mode & BITS[use]) === BITS[use];
  }

  list(path: string): string[] {
    const directory = this.directory(path);
    permit(directory, "read");
    return [...directory.entries.keys()];
  }

  makeDirectory(path: string): void {
    this.put(this.vacant(path), new Directory());
  }

  removeDirectory(path: string): void {
    if (this.directory(path).entries.size > 0) throw systemFailure("ENOTEMPTY");
    this.put(this.locate(path, false), undefined);
  }

  removeFile(path: string): void {
    if (this.existing(path, false) instanceof Directory) throw systemFailure("EISDIR");
    this.put(this.locate(path, false), undefined);
  }

  rename(from: string, to: string): void {
    const moved = this.existing(from, false);
    const [source, target] = [this.locate(from, false), this.locate(to, false)];
    if (target.entry === moved) return;
    if (moved === this.root || target.path.startsWith(`${source.path}/`)) throw systemFailure("EINVAL");
    if (target.entry && moved instanceof Directory) this.removeDirectory(to);
    else if (target.entry instanceof Directory) throw systemFailure("EISDIR");
    permit(source.parent, "write");
    this.put(target, moved);
    this.put(source, undefined);
    this.onWritten?.(target.path);
  }

  copyFile(from: string, to: string): void {
    const bytes = this.readFile(from);
    const stream = this.open(to, { read: false, write: true, create: true, truncate: true }, 0o666);
    stream.write(bytes, true);
    stream.close();
  }

  readLink(path: string): string {
    const entry = this.existing(path, false);
    if (entry instanceof Link) return entry.target;
    throw systemFailure("EINVAL");
  }

  makeLink(path: string, target: string, kind: "symbolic" | "hard"): void {
    const entry = kind === "symbolic" ? new Link(target) : this.existing(target, true);
    if (entry instanceof Directory) throw systemFailure("EPERM");
    this.put(this.vacant(path), entry);
  }

  setPermissions(path: string, mode: number): void {
    this.existing(path, true).mode = mode;
  }

  setOwner(): void {
    throw systemFailure("EPERM");
  }

  setTimes(path: string, atime: number, mtime: number): void {
    Object.assign(this.existing(path, true), { atime, mtime });
  }

  private put<Kind extends Entry | undefined>({ parent, name }: Place, entry: Kind): Kind {
    permit(parent, "write");
    parent.set(name, entry);
    return entry;
  }

  private existing(path: string, followsLink: boolean): Entry {
    const { entry } = this.locate(path, followsLink);
    if (entry === undefined) throw systemFailure("ENOENT");
    return entry;
  }

  private directory(path: string): Directory {
    const entry = this.existing(path, true);
    if (entry instanceof Directory) return entry;
    throw systemFailure("ENOTDIR");
  }

  private vacant(path: string): Place {
    const place = this.locate(path, false);
    if (place.entry) throw systemFailure("EEXIST");
    return place;
  }

  private forFile(path: string): Place {
    const place = this.locate(path, true);
    if (place.entry instanceof Directory) throw systemFailure("EISDIR");
    return place;
  }

  private locate(path: string, followsLink: boolean): Place {
    if (path === "") throw systemFailure("ENOENT");
    const namesIn = (text: string): string[] => text.match(/[^/]+/g)?.reverse() ?? [];
    const pending = namesIn(path[0] === "/" ? path : `${this.current}/${path}`);
    const trail: Place[] = [{ path: "", parent: this.root, name: "", entry: this.root }];
    let linksLeft = MAX_LINKS;
    for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
      const { entry: parent, path: above } = trail[trail.length - 1];
      if (!(parent instanceof Directory)) throw systemFailure(parent ? "ENOTDIR" : "ENOENT");
      if (name === ".." && trail.length > 1) trail.pop();
      if (name === ".." || name === ".") continue;
      const entry = parent.entries.get(name);
      if (entry instanceof Link && (followsLink || pending.length > 0)) {
        if (linksLeft-- === 0) throw systemFailure("ELOOP");
        if (entry.target[0] === "/") trail.length = 1;
        pending.push(...namesIn(entry.target));
      } else {
        trail.push({ path: `${above}/${name}`, parent, name, entry });
      }
    }
    const place = trail[trail.length - 1];
    return { ...place, path: place.path || "/" };
  }
}
