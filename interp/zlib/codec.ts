/** Compression and decompression, a piece at a time, over the host's zlib. */

import type * as Pako from "pako";
import { joinBytes, NO_BYTES } from "../encodings/encoding.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { checkStringLength } from "../limits.ts";
import { required } from "../system/posix.ts";

export const MODES = ["compress", "decompress", "deflate", "gunzip", "gzip", "inflate"] as const;
export type Mode = (typeof MODES)[number];
export type Flush = "none" | "sync" | "full" | "finish";

export interface Settings {
  level?: number;
  header?: Partial<Pako.GZheader>;
  dictionary?: Uint8Array;
}

/** zlib's `windowBits`, whose sign and range choose the wrapping. */
const WINDOW_BITS = { compress: 15, decompress: 15, deflate: -15, inflate: -15, gzip: 31, gunzip: 31 };
const FLUSHES = { none: 0, sync: 2, full: 3, finish: 4 } as const;
const DEFAULT_LEVEL = -1;
const DEFLATED = 8;
const MEMORY_LEVEL = 9;
const CHUNK = 1 << 16;

export function isCompressing(mode: Mode): boolean {
  return mode === "compress" || mode === "deflate" || mode === "gzip";
}

export function streamError(): TclError {
  return new TclError("stream error", "TCL ZLIB STREAM");
}

abstract class Codec {
  dictionary: Uint8Array | undefined;
  protected readonly zlib: typeof Pako;
  protected readonly stream: Pako.ZStream;

  constructor(interp: Interp) {
    this.zlib = required(interp.host.loadZlib?.(), "zlib");
    this.stream = new this.zlib.ZStream();
  }

  get checksum(): number {
    return this.stream.adler >>> 0;
  }

  protected setInput(bytes: Uint8Array): void {
    Object.assign(this.stream, { input: bytes, next_in: 0, avail_in: bytes.length });
  }

  protected setOutput(size: number): void {
    Object.assign(this.stream, { output: new Uint8Array(size), next_out: 0, avail_out: size });
  }

  protected takeOutput(): Uint8Array {
    return this.stream.output.slice(0, this.stream.next_out);
  }
}

export class Compressor extends Codec {
  private isFinished = false;

  constructor(interp: Interp, mode: Mode, { level = DEFAULT_LEVEL, header, dictionary }: Settings) {
    super(interp);
    const { zlib, stream } = this;
    zlib.zlibDeflateInit2(stream, level, DEFLATED, WINDOW_BITS[mode], MEMORY_LEVEL, zlib.Z_DEFAULT_STRATEGY, true);
    if (header) zlib.zlibDeflateSetHeader(stream, Object.assign(new zlib.GZheader(), header));
    if (dictionary) this.setDictionary(dictionary);
  }

  setDictionary(dictionary: Uint8Array): void {
    this.dictionary = dictionary;
    if (this.zlib.zlibDeflateSetDictionary(this.stream, dictionary) !== this.zlib.Z_OK) throw streamError();
  }

  compress(bytes: Uint8Array, flush: Flush): Uint8Array {
    if (this.isFinished && (bytes.length > 0 || flush !== "finish")) throw streamError();
    const chunks: Uint8Array[] = [];
    this.setInput(bytes);
    do {
      this.setOutput(Math.min(CHUNK, 1024 + this.stream.total_in + bytes.length));
      this.isFinished = this.zlib.zlibDeflate(this.stream, FLUSHES[flush]) === this.zlib.Z_STREAM_END;
      chunks.push(this.takeOutput());
    } while (this.stream.avail_out === 0 && !this.isFinished);
    return joinBytes(chunks);
  }
}

/** It expands only as much as is asked for, so a small input cannot fill the memory unawares. */
export class Decompressor extends Codec {
  readonly header: Pako.GZheader;
  isFinished = false;
  private readonly isRaw: boolean;

  constructor(interp: Interp, mode: Mode, { dictionary }: Settings) {
    super(interp);
    this.zlib.zlibInflateInit2(this.stream, WINDOW_BITS[mode]);
    this.header = new this.zlib.GZheader();
    this.isRaw = mode === "inflate";
    if (mode === "gunzip") this.zlib.zlibInflateGetHeader(this.stream, this.header);
    if (dictionary) this.setDictionary(dictionary);
    this.setInput(NO_BYTES);
  }

  /** The input that has not been used. */
  get rest(): Uint8Array {
    return this.stream.input.subarray(this.stream.next_in);
  }

  /** zlib's own words for what was wrong with the data. */
  get complaint(): string {
    return this.stream.msg;
  }

  setDictionary(dictionary: Uint8Array): void {
    this.dictionary = dictionary;
    if (this.isRaw) this.zlib.zlibInflateSetDictionary(this.stream, dictionary);
  }

  add(bytes: Uint8Array): void {
    this.setInput(this.rest.length === 0 ? bytes : joinBytes([this.rest, bytes]));
  }

  /** Up to `limit` bytes; fewer if the input runs out or the stream ends. */
  take(limit = Infinity): Uint8Array {
    const chunks: Uint8Array[] = [];
    for (let total = 0; total < limit && !this.isFinished; total += this.stream.next_out) {
      checkStringLength(total);
      this.setOutput(Math.min(limit - total, CHUNK));
      this.inflate();
      chunks.push(this.takeOutput());
      if (this.stream.avail_out > 0) break;
    }
    return joinBytes(chunks);
  }

  private inflate(): void {
    const { zlib, stream, dictionary } = this;
    let status = zlib.zlibInflate(stream, zlib.Z_SYNC_FLUSH);
    if (status === zlib.Z_NEED_DICT) {
      if (!dictionary) throw new TclError("need dictionary", ["TCL", "ZLIB", "NEED_DICT", this.checksum]);
      status = zlib.zlibInflateSetDictionary(stream, dictionary) || zlib.zlibInflate(stream, zlib.Z_SYNC_FLUSH);
    }
    this.isFinished = status === zlib.Z_STREAM_END;
    if (status < 0 && status !== zlib.Z_BUF_ERROR) throw new TclError("data error", "TCL ZLIB DATA");
  }
}
