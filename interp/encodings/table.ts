/** Encodings that look each character up in a table, with codes of one byte, two bytes or both. */
import { type Decoder, type Encoding, textOfUnits } from "./encoding.ts";

export class CodeTable {
  /** Whether every code has two bytes. Otherwise only those with a lead byte do. */
  readonly isDouble: boolean;
  /** The code for characters that have none. */
  fallback = 0x3f;
  private readonly characters = new Uint16Array(0x10000);
  private readonly codes = new Uint16Array(0x10000);
  private readonly leads = new Uint8Array(0x100);

  constructor(isDouble: boolean) {
    this.isDouble = isDouble;
    if (isDouble) this.leads.fill(1);
  }

  /** Of two codes for one character, the later is the one that is written. */
  define(code: number, character: number): void {
    this.characters[code] = character;
    this.codes[character] = code;
    if (code > 0xff) this.leads[code >> 8] = 1;
  }

  /** Lets a character be written as a code that is read as another. */
  defineStandIn(code: number, character: number): void {
    this.codes[character] = code;
  }

  isLead(byte: number): boolean {
    return this.leads[byte] === 1;
  }

  /** 0 if the code means nothing. */
  characterOf(code: number): number {
    return this.characters[code];
  }

  codeOf(character: number): number | undefined {
    return character === 0 ? 0 : this.codes[character] || undefined;
  }

  /** Writes a code, and returns the offset after it. */
  put(code: number, bytes: Uint8Array, at: number): number {
    if (code <= 0xff && !this.isDouble) {
      bytes[at] = code;
      return at + 1;
    }
    bytes[at] = code >> 8;
    bytes[at + 1] = code;
    return at + 2;
  }
}

class TableDecoder implements Decoder {
  position = 0;
  state = 0;
  private readonly table: CodeTable;

  constructor(table: CodeTable) {
    this.table = table;
  }

  decode(bytes: Uint8Array, start: number, end: number, limit: number, isLast: boolean): string {
    const { table } = this;
    const units = new Uint16Array(Math.min(end - start, limit));
    let count = 0;
    let at = start;
    while (at < end && count < limit) {
      const byte = bytes[at];
      const isLead = table.isLead(byte);
      if (isLead && at + 1 === end && !isLast) break;
      const pair = isLead && at + 1 < end ? table.characterOf((byte << 8) | bytes[at + 1]) : 0;
      units[count++] = isLead ? pair || byte : table.characterOf(byte) || byte;
      at = Math.min(at + (pair !== 0 || table.isDouble ? 2 : 1), end);
    }
    this.position = at;
    return textOfUnits(units, count);
  }
}

function encode(table: CodeTable, text: string): Uint8Array {
  const bytes = new Uint8Array(2 * text.length);
  let length = 0;
  for (const character of text)
    length = table.put(table.codeOf(character.charCodeAt(0)) ?? table.fallback, bytes, length);
  return bytes.slice(0, length);
}

export function tableEncoding(name: string, table: CodeTable): Encoding {
  return {
    name,
    keepsControls: !table.isDouble && [10, 13, 26].every((control) => table.codeOf(control) === control),
    decoder: () => new TableDecoder(table),
    encoder: () => ({ encode: (text) => encode(table, text) }),
  };
}
