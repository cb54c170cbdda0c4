/**
 * A second connection to the server, only for drawing. The worker opens it, and then the interpreter's thread writes
 * to it directly: handing each frame to the worker would cost more than all the rest of a keystroke. No request here
 * has a reply, so nothing is ever read. A write waits while the server is behind, and no frame is dropped.
 */
import { writeSync } from "node:fs";
import { failureName } from "../../../interp/system/posix.ts";
import type { Rectangle, Size } from "../../../tk/paint/geometry.ts";
import type { Pixmap } from "../../../tk/paint/pixmap.ts";
import { copyRun, type Move } from "../../../tk/paint/rows.ts";
import type { DrawingSetup } from "./protocol.ts";

const OPCODES = {
  changeWindowAttributes: 2,
  createPixmap: 53,
  freePixmap: 54,
  createContext: 55,
  changeContext: 56,
  clearArea: 61,
  copyArea: 62,
  fillRectangles: 70,
  putImage: 72,
};
const DEPTH = 24;
const Z_PIXMAP = 2;
const BACKGROUND_PIXMAP = 0x1;
const FOREGROUND = 0x4;
const GRAPHICS_EXPOSURES = 0x10000;
/** In words of 32 bits, as are all lengths here. */
const LONGEST_REQUEST = 0xffff;
const IMAGE_HEADER = 6;

function pair(low: number, high: number): number {
  return (low & 0xffff) | (high << 16);
}

export class DrawingConnection {
  private readonly words = new Int32Array(LONGEST_REQUEST);
  private readonly bytes = new Uint8Array(this.words.buffer);
  private length = 0;
  private readonly context: number;
  private lastId: number;
  private readonly freeIds: number[] = [];
  private isClosed = false;

  /** `relay` writes through the worker, where the socket has no descriptor. */
  constructor(
    private readonly setup: DrawingSetup,
    private readonly root: number,
    private readonly relay: (bytes: Uint8Array) => void,
  ) {
    this.lastId = setup.idBase;
    this.context = this.newId();
    this.request(OPCODES.createContext, 0, [this.context, root, GRAPHICS_EXPOSURES, 0]);
  }

  get isDistant(): boolean {
    return this.setup.isDistant;
  }

  createPixmap({ width, height }: Size, rgb: number): number {
    const id = this.newId();
    this.request(OPCODES.createPixmap, DEPTH, [id, this.root, pair(width, height)]);
    this.request(OPCODES.changeContext, 0, [this.context, FOREGROUND, rgb]);
    this.request(OPCODES.fillRectangles, 0, [id, this.context, 0, pair(width, height)]);
    return id;
  }

  freePixmap(id: number): void {
    this.request(OPCODES.freePixmap, 0, [id]);
    this.freeIds.push(id);
  }

  setBackground(window: number, pixmap: number): void {
    this.request(OPCODES.changeWindowAttributes, 0, [window, BACKGROUND_PIXMAP, pixmap]);
  }

  showBackground(window: number, { x, y, width, height }: Rectangle): void {
    this.request(OPCODES.clearArea, 0, [window, pair(x, y), pair(width, height)]);
  }

  move(id: number, { x, y, width, height, dx, dy }: Move): void {
    this.request(OPCODES.copyArea, 0, [id, id, this.context, pair(x - dx, y - dy), pair(x, y), pair(width, height)]);
  }

  put(id: number, { pixels, width: stride }: Pixmap, { x, y, width, height }: Rectangle): void {
    const { words } = this;
    const mostRows = Math.floor((LONGEST_REQUEST - IMAGE_HEADER) / width);
    for (let top = y; top < y + height; top += mostRows) {
      const rows = Math.min(mostRows, y + height - top);
      const fields = [id, this.context, pair(width, rows), pair(x, top), DEPTH << 8];
      let to = this.request(OPCODES.putImage, Z_PIXMAP, fields, width * rows);
      for (let from = top * stride + x; to < this.length; from += stride, to += width) {
        copyRun(pixels, from, words, to, width);
      }
    }
  }

  flush(): void {
    const end = 4 * this.length;
    this.length = 0;
    for (let start = 0; start < end && !this.isClosed; ) start += this.write(start, end);
  }

  close(): void {
    this.isClosed = true;
  }

  private newId(): number {
    const { idMask } = this.setup;
    if (this.freeIds.length === 0) this.lastId += idMask & -idMask;
    return this.freeIds.pop() ?? this.lastId;
  }

  /** Gives the place of the `room` that is left after the fields. */
  private request(opcode: number, detail: number, fields: readonly number[], room = 0): number {
    const size = 1 + fields.length + room;
    if (this.length + size > LONGEST_REQUEST) this.flush();
    const { words, length } = this;
    words[length] = pair(opcode | (detail << 8), size);
    for (let index = 0; index < fields.length; index++) words[length + 1 + index] = fields[index];
    this.length += size;
    return this.length - room;
  }

  private write(start: number, end: number): number {
    const { descriptor } = this.setup;
    try {
      if (descriptor !== undefined) return writeSync(descriptor, this.bytes, start, end - start);
      this.relay(this.bytes.slice(start, end));
      return end - start;
    } catch (thrown) {
      // If the server has gone, the main connection reports it.
      this.isClosed = failureName(thrown) !== "EINTR";
      return 0;
    }
  }
}
