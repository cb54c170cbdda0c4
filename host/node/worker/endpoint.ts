/** One stream in the worker. It reads only when asked, a chunk at a time, so a slow reader holds the writer back. */
import { closeSync } from "node:fs";
import { Socket, type SocketConstructorOpts } from "node:net";
import { isatty, ReadStream } from "node:tty";
import type { Address, Direction } from "../../../interp/host.ts";
import type { PipeEnd } from "./pipes.ts";

export type StreamEvent =
  | { readonly kind: "data"; readonly bytes: Uint8Array }
  | { readonly kind: "end" | "drained" }
  | { readonly kind: "failed"; readonly code: string }
  | { readonly kind: "connected"; readonly local: Address; readonly peer: Address };

const CHUNK = 1 << 16;

export class Endpoint {
  private readonly emit: (event: StreamEvent) => void;
  /** A descriptor stays bare until it is used here, since most only pass to a child. */
  private source: PipeEnd;
  private unfinishedWrites = 0;
  private isClosed = false;

  constructor(source: PipeEnd, emit: (event: StreamEvent) => void) {
    this.emit = emit;
    this.source = source;
    if (source instanceof Socket) this.listen(source).on("data", (bytes: Buffer) => this.deliver(bytes));
  }

  /** What `spawn` takes for this stream. */
  get forChild(): PipeEnd | "ignore" {
    return this.source instanceof Socket && this.source.destroyed ? "ignore" : this.source;
  }

  resume(): void {
    this.socket("read").resume();
  }

  pause(): void {
    if (this.source instanceof Socket) this.source.pause();
  }

  /** Says whether the system took it all at once. If not, "drained" or "failed" follows. */
  write(bytes: Uint8Array): boolean {
    const socket = this.socket("write");
    if (!socket.writable) throw Object.assign(new Error("broken pipe"), { code: "EPIPE" });
    let isLate = false;
    this.unfinishedWrites++;
    socket.write(bytes, () => {
      this.unfinishedWrites--;
      if (this.isClosed) this.close();
      else if (isLate) this.emit({ kind: "drained" });
    });
    isLate = socket.writableLength > 0;
    return !isLate;
  }

  endOutput(): void {
    this.socket("write").end();
  }

  close(): void {
    this.isClosed = true;
    if (typeof this.source === "number") closeSync(this.source);
    else if (this.unfinishedWrites === 0) this.source.destroy();
  }

  private socket(direction: Direction): Socket {
    if (this.source instanceof Socket) return this.source;
    const buffer = new Uint8Array(CHUNK);
    // With `onread`, a paused socket takes nothing from a source that it shares with others.
    const onread = { buffer, callback: (length: number) => this.deliver(buffer.subarray(0, length)) };
    const sides = { readable: direction === "read", writable: direction === "write", allowHalfOpen: true };
    const options = { ...sides, onread, manualStart: true } as SocketConstructorOpts;
    const fd = this.source;
    this.source = this.listen(isatty(fd) ? new ReadStream(fd, options) : new Socket({ ...options, fd }));
    return this.source;
  }

  private listen(socket: Socket): Socket {
    return socket
      .pause()
      .on("end", () => this.emit({ kind: "end" }))
      .on("error", (error: NodeJS.ErrnoException) => this.emit({ kind: "failed", code: error.code ?? "EIO" }));
  }

  private deliver(bytes: Uint8Array): boolean {
    this.pause();
    this.emit({ kind: "data", bytes: new Uint8Array(bytes) });
    return false;
  }
}
