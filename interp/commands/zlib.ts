import { channelOf } from "../channels/table.ts";
import { choose } from "../choice.ts";
import { command, type Definition, group, wrongArgs } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { Bytes, toBytes } from "../values/bytes.ts";
import { listOf } from "../values/list.ts";
import { toInt } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import { adler32, Crc32 } from "../zlib/checksums.ts";
import {
  Compressor,
  Decompressor,
  isCompressing,
  MODES,
  type Mode,
  type Settings,
  streamError,
} from "../zlib/codec.ts";
import { CompressingLayer, ExpandingLayer, toReadAhead } from "../zlib/layers.ts";
import { applyOption, describeHeader, toBufferSize, toLevel } from "../zlib/settings.ts";
import { createStream } from "../zlib/stream.ts";

const GZIP_SYNOPSIS = "data ?-level level? ?-header header?";
const GUNZIP_SYNOPSIS = "data ?-headerVar varName?";
const STREAM_SYNOPSIS = "mode ?-option value...?";
const LEAST_BUFFER_SIZE = 16;

const STREAM_OPTIONS = {
  compress: ["-dictionary", "-level"],
  decompress: ["-dictionary"],
  deflate: ["-dictionary", "-level"],
  gunzip: [],
  gzip: ["-header", "-level"],
  inflate: ["-dictionary"],
} as const;

function compress(interp: Interp, mode: Mode, data: Value, settings: Settings): Value {
  return new Bytes(new Compressor(interp, mode, settings).compress(toBytes(data), "finish"));
}

function expand(codec: Decompressor, data: Value): Bytes {
  codec.add(toBytes(data));
  const bytes = codec.take();
  if (!codec.isFinished) throw streamError();
  return new Bytes(bytes);
}

function compression(mode: Mode): Definition {
  return command(mode, "data ?level?", (interp, [data, level]) =>
    compress(interp, mode, data, level === undefined ? {} : { level: toLevel(level) }),
  );
}

/** The buffer size is only a hint at the size of the result. */
function expansion(mode: Mode): Definition {
  return command(mode, "data ?bufferSize?", (interp, [data, size = LEAST_BUFFER_SIZE]) => {
    toBufferSize(size, LEAST_BUFFER_SIZE);
    return expand(new Decompressor(interp, mode, {}), data);
  });
}

function settingsOf(mode: Mode, words: readonly Value[]): Settings {
  const settings: Settings = {};
  const options = STREAM_OPTIONS[mode];
  for (let at = 0; at < words.length; at += 2) {
    const code = ["TCL", "LOOKUP", "INDEX", "option", words[at]];
    if (options.length === 0) throw new TclError(`bad option "${str(words[at])}": no valid options`, code);
    applyOption(settings, choose(words[at], options), words[at + 1]);
  }
  return settings;
}

function gunzip(interp: Interp, [data, ...words]: readonly Value[], name: Value): Value {
  if (words.length % 2 === 1) throw wrongArgs(name, GUNZIP_SYNOPSIS);
  let variable: Value | undefined;
  for (let at = 0; at < words.length; at += 2) {
    if (choose(words[at], ["-buffersize", "-headerVar"]) === "-headerVar") variable = words[at + 1];
    else toBufferSize(words[at + 1], LEAST_BUFFER_SIZE);
  }
  const codec = new Decompressor(interp, "gunzip", {});
  const result = expand(codec, data);
  const header = listOf([...describeHeader(codec.header), "size", result.bytes.length]);
  if (variable !== undefined) interp.variables.set(variable, header);
  return result;
}

function pushSettings(mode: Mode, words: readonly Value[]): Settings & { readAhead?: number } {
  const common = ["-dictionary", "-header", "-level"] as const;
  const settings: Settings & { readAhead?: number } = {};
  for (let at = 0; at < words.length; at += 2) {
    const option = choose(words[at], isCompressing(mode) ? common : [...common, "-limit"]);
    if (at + 1 === words.length) throw new TclError(`value missing for ${option} option`, "TCL ZIP NOVAL");
    if (option === "-dictionary" && (mode === "gzip" || mode === "gunzip")) {
      throw new TclError("a compression dictionary may not be set in the gzip format", "TCL ZIP BADOPT");
    }
    if (option === "-limit") settings.readAhead = toReadAhead(words[at + 1]);
    else applyOption(settings, option, words[at + 1]);
  }
  return settings;
}

function push(interp: Interp, [modeName, name, ...words]: readonly Value[]): string {
  const mode = choose(modeName, MODES, "mode");
  const channel = channelOf(interp, name);
  if (isCompressing(mode)) {
    if (!channel.canWrite)
      throw new TclError("compression may only be applied to writable channels", "TCL ZIP UNWRITABLE");
    const codec = new Compressor(interp, mode, pushSettings(mode, words));
    channel.push((below, unread) => new CompressingLayer(below, unread, mode, codec));
  } else {
    if (!channel.canRead)
      throw new TclError("decompression may only be applied to readable channels", "TCL ZIP UNREADABLE");
    const settings = pushSettings(mode, words);
    const codec = new Decompressor(interp, mode, settings);
    channel.push((below, unread) => new ExpandingLayer(below, unread, mode, codec, settings.readAhead));
  }
  return channel.name;
}

const SUBCOMMANDS: readonly Definition[] = [
  command("adler32", "data ?startValue?", (_interp, [data, start = 1]) => adler32(toBytes(data), toInt(start))),
  compression("compress"),
  command("crc32", "data ?startValue?", (interp, [data, start = 0]) =>
    interp.state(Crc32).of(toBytes(data), toInt(start)),
  ),
  expansion("decompress"),
  compression("deflate"),
  command("gunzip", { text: GUNZIP_SYNOPSIS, min: 1, max: 5 }, gunzip),
  command("gzip", GZIP_SYNOPSIS, (interp, [data, ...words], name) => {
    if (words.length % 2 === 1) throw wrongArgs(name, GZIP_SYNOPSIS);
    return compress(interp, "gzip", data, settingsOf("gzip", words));
  }),
  expansion("inflate"),
  command("push", "mode channel ?options...?", push),
  command("stream", STREAM_SYNOPSIS, (interp, [modeName, ...words], name) => {
    if (words.length % 2 === 1) throw wrongArgs(name, STREAM_SYNOPSIS);
    const mode = choose(modeName, MODES, "mode");
    return createStream(interp, mode, settingsOf(mode, words));
  }),
];

export const ZLIB_COMMANDS: readonly Definition[] = [
  group("zlib", { text: "command arg ?...?", min: 1 }, SUBCOMMANDS, "command"),
];
