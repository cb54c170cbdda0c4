import singleByte from "generated:charsets";

/** The browser's names, where they differ. Its tables for these are the ones that Node's host has too. */
const LABELS: Readonly<Record<string, string>> = {
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  shiftjis: "shift_jis",
};

/** A browser lacks half of the single-byte sets, and takes some others for Windows' variants, so those come with us. */
export function loadCharset(name: string): (bytes: Uint8Array) => string {
  const table: string | undefined = singleByte[name];
  if (table !== undefined) return (bytes) => Array.from(bytes, (byte) => table[byte]).join("");
  const decoder = new TextDecoder(LABELS[name] ?? name);
  return (bytes) => decoder.decode(bytes);
}
