/** What a file system in memory is made of. */
import type { FileType, OpenMode, SeekOrigin, Stream } from "../../../interp/host.ts";
import { systemFailure } from "../../../interp/system/posix.ts";

const MAX_FILE_SIZE = 2 ** 30;

const now = (): number => Math.floor(Date.now() / 1000);

export abstract class Entry {
  abstract readonly type: FileType;
  /** The part of `mode` in `file stat` that tells the type. */
  abstract readonly typeBits: number;
  abstract mode: number;
  size = 0;
  /** How many names it has. */
  names = 0;
  mtime = now();
  atime = this.mtime;
}

export class Directory extends Entry {
  readonly type = "directory";
  readonly typeBits = 0o040000;
  mode = 0o755;
  readonly entries = new Map<string, Entry>();

  set(name: string, entry: Entry | undefined): void {
    const old = this.entries.get(name);
    if (old) old.names--;
    if (entry) entry.names++;
    if (entry) this.entries.set(name, entry);
    else this.entries.delete(name);
    this.mtime = now();
  }
}

export class Link extends Entry {
  readonly type = "link";
  readonly typeBits = 0o120000;
  mode = 0o777;

  constructor(readonly target: string) {
    super();
    this.size = target.length;
  }
}

export class MemoryFile extends Entry {
  readonly type = "file";
  readonly typeBits = 0o100000;
  mode = 0o644;
  /** It may have room to spare, which is all zeros. */
  private buffer: Uint8Array | undefined;

  /** `load` is called when the contents are first needed, and they are then the file's to change. */
  constructor(
    size = 0,
    private readonly load = (): Uint8Array => new Uint8Array(0),
  ) {
    super();
    this.size = size;
  }

  static holding(bytes: Uint8Array): MemoryFile {
    return new MemoryFile(bytes.length, () => bytes);
  }

  get bytes(): Uint8Array {
    this.buffer ??= this.load();
    return this.buffer.subarray(0, this.size);
  }

  resize(size: number): void {
    if (size > MAX_FILE_SIZE) throw systemFailure("EFBIG");
    const kept = size === 0 ? new Uint8Array(0) : this.bytes.subarray(0, size);
    if (size < this.size || size > (this.buffer?.length ?? -1)) {
      this.buffer = new Uint8Array(Math.min(MAX_FILE_SIZE, size < this.size ? size : Math.max(size, 2 * this.size)));
      this.buffer.set(kept);
    }
    this.size = size;
    this.mtime = now();
  }
}

export class MemoryStream implements Stream {
  private position = 0;

  constructor(
    private readonly file: MemoryFile,
    private readonly mode: OpenMode,
    readonly close: () => void,
  ) {}

  read(size: number): Uint8Array {
    const bytes = this.file.bytes.slice(this.position, this.position + size);
    this.position += bytes.length;
    return bytes;
  }

  write(bytes: Uint8Array): number {
    const { file } = this;
    const start = this.mode.append ? file.size : this.position;
    file.resize(Math.max(file.size, start + bytes.length));
    file.bytes.set(bytes, start);
    this.position = start + bytes.length;
    return bytes.length;
  }

  seek(offset: number, origin: SeekOrigin): number {
    const position = offset + { start: 0, current: this.position, end: this.file.size }[origin];
    if (position < 0) throw systemFailure("EINVAL");
    this.position = position;
    return position;
  }

  truncate(length: number): void {
    this.file.resize(length);
  }
}
