/**
 * A file that can be read and written without waiting.
 *
 * Node cannot move a descriptor's offset, so a file keeps its own position and names it in each call. A child process
 * knows only the descriptor's offset; so once the file is shared with one, it goes by that offset until it next seeks.
 */
import { closeSync, fstatSync, ftruncateSync, openSync, readFileSync, readSync, writeSync } from "node:fs";
import type { OpenMode, SeekOrigin } from "../../../interp/host.ts";
import { systemFailure, unlessFailing } from "../../../interp/system/posix.ts";
import type { Inheritable } from "./remote.ts";

const SKIP_CHUNK = 1 << 16;

export class FileStream implements Inheritable {
  descriptor: number;
  private readonly mode: OpenMode;
  private readonly path: string | undefined;
  /** Null while the descriptor's own offset rules. */
  private position: number | null;
  /** Whether the descriptor's offset is still at the start. */
  private isUnmoved: boolean;

  /** Without a path, the descriptor is taken to be shared from the start. */
  constructor(descriptor: number, mode: OpenMode, path?: string) {
    this.descriptor = descriptor;
    this.mode = mode;
    this.path = path;
    this.position = path === undefined ? null : 0;
    this.isUnmoved = path !== undefined;
  }

  read(size: number): Uint8Array {
    const buffer = new Uint8Array(size);
    const length = readSync(this.descriptor, buffer, 0, size, this.position);
    if (this.position !== null) this.position += length;
    return length < size / 2 ? buffer.slice(0, length) : buffer.subarray(0, length);
  }

  write(bytes: Uint8Array): number {
    const { append } = this.mode;
    const length = writeSync(this.descriptor, bytes, 0, bytes.length, append ? null : this.position);
    if (this.position !== null) this.position = append ? this.size() : this.position + length;
    return length;
  }

  seek(offset: number, origin: SeekOrigin): number {
    const base = origin === "start" ? 0 : origin === "end" ? this.size() : (this.position ?? this.sharedOffset());
    if (base + offset < 0) throw systemFailure("EINVAL");
    if (offset !== 0 || origin !== "current") this.position = base + offset;
    return base + offset;
  }

  truncate(length: number): void {
    ftruncateSync(this.descriptor, length);
  }

  forChild(): number {
    const { position } = this;
    if (position !== null && !this.mode.append) unlessFailing(() => this.moveOffset(position));
    this.isUnmoved = false;
    return this.descriptor;
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private size(): number {
    return fstatSync(this.descriptor).size;
  }

  /** Linux tells the offset. Elsewhere the end of the file is the best guess. */
  private sharedOffset(): number {
    const facts = unlessFailing(() => readFileSync(`/proc/self/fdinfo/${this.descriptor}`, "latin1"));
    return Number(facts?.match(/^pos:\s*(\d+)/)?.[1] ?? this.size());
  }

  /** The only way to an offset is to read up to it, from a fresh descriptor if need be. */
  private moveOffset(position: number): void {
    if (!this.isUnmoved || (position > 0 && !this.mode.read)) {
      const path = process.platform === "linux" ? `/proc/self/fd/${this.descriptor}` : (this.path ?? "");
      const fresh = openSync(path, this.mode.write ? "r+" : "r");
      closeSync(this.descriptor);
      this.descriptor = fresh;
    }
    this.position = null;
    for (let left = position, length = 1; left > 0 && length > 0; left -= length) {
      length = this.read(Math.min(left, SKIP_CHUNK)).length;
    }
  }
}
