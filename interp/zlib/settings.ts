/** Between Tcl's values and the settings of a compression. */
import type * as Pako from "pako";
import { chooseExactly } from "../choice.ts";
import { TclError } from "../errors.ts";
import { toBytes } from "../values/bytes.ts";
import { toDict } from "../values/dict.ts";
import { toBoolean, toInt, toWide } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import type { Settings } from "./codec.ts";

const MAX_BUFFER_SIZE = 65536;
const UNKNOWN_SYSTEM = 255;

export function toLevel(value: Value): number {
  const level = toInt(value);
  if (level < 0 || level > 9) throw new TclError("level must be 0 to 9", "TCL VALUE COMPRESSIONLEVEL");
  return level;
}

export function toBufferSize(value: Value, least: number, noun = "buffer size"): number {
  const size = toInt(value);
  if (size >= least && size <= MAX_BUFFER_SIZE) return size;
  throw new TclError(`${noun} must be ${least} to ${MAX_BUFFER_SIZE}`, "TCL VALUE BUFFERSIZE");
}

function toHeader(value: Value): Partial<Pako.GZheader> {
  const fields = toDict(value);
  const text = (key: string): string => str(fields.get(key) ?? "").replace(/[\u0100-\uffff]/g, "?");
  return {
    comment: text("comment"),
    name: text("filename"),
    hcrc: toBoolean(fields.get("crc") ?? 0),
    os: toInt(fields.get("os") ?? 0),
    time: Number(toWide(fields.get("time") ?? 0)),
    text: Number(chooseExactly(fields.get("type") ?? "binary", ["binary", "text"], "type") === "text"),
  };
}

/** A gzip header as the keys and values of a dictionary. */
export function describeHeader({ comment, hcrc, name, os, time, text }: Pako.GZheader): Value[] {
  return [
    ...(comment ? ["comment", comment] : []),
    ...["crc", Number(hcrc)],
    ...(name ? ["filename", name] : []),
    ...(os === UNKNOWN_SYSTEM ? [] : ["os", os]),
    ...(time ? ["time", time >>> 0] : []),
    ...["type", text ? "text" : "binary"],
  ];
}

export function applyOption(settings: Settings, option: "-dictionary" | "-header" | "-level", value: Value): void {
  if (option === "-level") settings.level = toLevel(value);
  else if (option === "-header") settings.header = toHeader(value);
  else settings.dictionary = str(value) === "" ? undefined : toBytes(value);
}
