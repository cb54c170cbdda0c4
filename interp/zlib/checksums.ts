/** The two checksums of `zlib`, which the host's library keeps to itself. */
const ADLER_MODULUS = 65521;
/** How many bytes can be summed before the sums might leave the engine's small integers. */
const ADLER_RUN = 2000;
const CRC_POLYNOMIAL = 0xedb88320;

export function adler32(bytes: Uint8Array, start: number): number {
  let low = (start & 0xffff) % ADLER_MODULUS;
  let high = (start >>> 16) % ADLER_MODULUS;
  for (let at = 0; at < bytes.length; ) {
    for (const end = Math.min(at + ADLER_RUN, bytes.length); at < end; at++) {
      low += bytes[at];
      high += low;
    }
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}

export class Crc32 {
  private readonly table = Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? CRC_POLYNOMIAL : 0);
    return remainder;
  });

  of(bytes: Uint8Array, start: number): number {
    const { table } = this;
    let sum = ~start;
    for (let at = 0; at < bytes.length; at++) sum = table[(sum ^ bytes[at]) & 0xff] ^ (sum >>> 8);
    return ~sum >>> 0;
  }
}
