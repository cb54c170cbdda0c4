/**
 * A packet is a message as JSON, after its length and before any bytes that go with it.
 *
 * Pixels travel in runs, a little-endian word for each: its length less one in the top byte, and 0xRRGGBB below. That
 * is never larger than the pixels, much smaller for widgets, and far quicker to make than a compressed image.
 */
import type { Rectangle } from "../../../tk/paint/geometry.ts";

const LONGEST_RUN = 256;

export interface Packet<Message> {
  readonly message: Message;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export function encodePacket(message: object, bytes: Uint8Array = new Uint8Array(0)): Uint8Array<ArrayBuffer> {
  const header = new TextEncoder().encode(JSON.stringify(message));
  const packet = new Uint8Array(4 + header.length + bytes.length);
  new DataView(packet.buffer).setUint32(0, header.length);
  packet.set(header, 4);
  packet.set(bytes, 4 + header.length);
  return packet;
}

export function decodePacket<Message>(packet: Uint8Array<ArrayBuffer>): Packet<Message> {
  const end = 4 + new DataView(packet.buffer, packet.byteOffset).getUint32(0);
  return { message: JSON.parse(new TextDecoder().decode(packet.subarray(4, end))), bytes: packet.subarray(end) };
}

export class RunWriter {
  private readonly view: DataView;
  private length = 0;

  constructor(pixelCount: number) {
    this.view = new DataView(new ArrayBuffer(4 * pixelCount));
  }

  get bytes(): Uint8Array {
    return new Uint8Array(this.view.buffer, 0, this.length);
  }

  write(pixels: Int32Array, stride: number, { x, y, width, height }: Rectangle): void {
    for (let row = y; row < y + height; row++) {
      for (let at = row * stride + x, end = at + width; at < end; this.length += 4) {
        const [start, rgb, limit] = [at, pixels[at], Math.min(end, at + LONGEST_RUN)];
        do at++;
        while (at < limit && pixels[at] === rgb);
        this.view.setUint32(this.length, ((at - start - 1) << 24) | rgb, true);
      }
    }
  }
}

export class RunReader {
  private offset = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** Fills red, green, blue and alpha bytes with the next patch. */
  read(target: Uint8ClampedArray): void {
    const { bytes } = this;
    const words = new Uint32Array(target.buffer);
    for (let at = 0; at < words.length && this.offset < bytes.length; this.offset += 4) {
      target[4 * at] = bytes[this.offset + 2];
      target[4 * at + 1] = bytes[this.offset + 1];
      target[4 * at + 2] = bytes[this.offset];
      target[4 * at + 3] = 255;
      for (let left = bytes[this.offset + 3], word = words[at++]; left > 0; left--) words[at++] = word;
    }
  }
}
