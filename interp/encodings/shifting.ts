/** The ISO 2022 encodings, in which escape sequences shift between tables. The state is the index of the current one. */
import { toBytes } from "../values/bytes.ts";
import { type Decoder, type Encoder, type Encoding, textOfUnits } from "./encoding.ts";
import type { CodeTable } from "./table.ts";

export interface Shift {
  readonly sequence: string;
  readonly table: CodeTable;
}

const LONGEST_CHARACTER = 6;

class ShiftingDecoder implements Decoder {
  position = 0;
  state = 0;
  private readonly shifts: readonly Shift[];

  constructor(shifts: readonly Shift[]) {
    this.shifts = shifts;
  }

  decode(bytes: Uint8Array, start: number, end: number, limit: number, isLast: boolean): string {
    const units = new Uint16Array(Math.min(end - start, limit));
    let count = 0;
    let at = start;
    while (at < end && count < limit) {
      const byte = bytes[at];
      const shift = byte < 32 ? this.shiftAt(bytes.subarray(at, end)) : -1;
      const { table } = this.shifts[this.state];
      const length = shift >= 0 ? this.shifts[shift].sequence.length : table.isDouble && byte > 32 ? 2 : 1;
      if (at + length > end) {
        if (isLast) at = end;
        break;
      }
      if (shift >= 0) this.state = shift;
      else units[count++] = table.characterOf(length === 2 ? (byte << 8) | bytes[at + 1] : byte) || byte;
      at += length;
    }
    this.position = at;
    return textOfUnits(units, count);
  }

  /** The index of a shift whose sequence agrees with the bytes as far as there are any, or -1. */
  private shiftAt(bytes: Uint8Array): number {
    const agrees = (sequence: string): boolean =>
      bytes.subarray(0, sequence.length).every((byte, index) => byte === sequence.charCodeAt(index));
    return this.shifts.findIndex(({ sequence }) => agrees(sequence));
  }
}

class ShiftingEncoder implements Encoder {
  private readonly shifts: readonly Shift[];
  private current: Shift;
  private opening: string;

  constructor(shifts: readonly Shift[], opening: string) {
    this.shifts = shifts;
    this.current = shifts[0];
    this.opening = opening;
  }

  encode(text: string): Uint8Array {
    const bytes = new Uint8Array(this.opening.length + LONGEST_CHARACTER * text.length);
    bytes.set(toBytes(this.opening));
    let length = this.opening.length;
    this.opening = "";
    for (let index = 0; index < text.length; index++) {
      const fits = ({ table }: Shift): boolean => table.codeOf(text.charCodeAt(index)) !== undefined;
      const shift = fits(this.current) ? this.current : (this.shifts.find(fits) ?? this.current);
      if (shift !== this.current) for (const byte of toBytes(shift.sequence)) bytes[length++] = byte;
      this.current = shift;
      length = shift.table.put(shift.table.codeOf(text.charCodeAt(index)) ?? shift.table.fallback, bytes, length);
    }
    return bytes.slice(0, length);
  }

  finish(): Uint8Array {
    const [initial] = this.shifts;
    const sequence = this.current === initial ? "" : initial.sequence;
    this.current = initial;
    return toBytes(sequence);
  }
}

/** The first shift is the initial one. `opening` is written before anything else. */
export function shiftingEncoding(name: string, shifts: readonly Shift[], opening: string): Encoding {
  const readable = opening === "" ? shifts : [...shifts, { sequence: opening, table: shifts[0].table }];
  return {
    name,
    keepsControls: false,
    decoder: () => new ShiftingDecoder(readable),
    encoder: () => new ShiftingEncoder(shifts, opening),
  };
}
