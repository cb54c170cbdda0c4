/** The commands that `zlib stream` makes. */
import { choose } from "../choice.ts";
import { command, group } from "../definition.ts";
import { joinBytes, NO_BYTES } from "../encodings/encoding.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import type { Command } from "../namespaces/command.ts";
import { Bytes, toBytes } from "../values/bytes.ts";
import { toInt } from "../values/number.ts";
import type { Value } from "../values/value.ts";
import { Compressor, Decompressor, type Flush, isCompressing, type Mode, type Settings } from "./codec.ts";
import { describeHeader, toBufferSize } from "./settings.ts";

const FLUSH_OPTIONS = { "-finalize": "finish", "-flush": "sync", "-fullflush": "full" } as const;
const PUT_OPTIONS = ["-dictionary", "-finalize", "-flush", "-fullflush"] as const;
const VALUE_NOUNS = { "-buffer": "integer decompression buffersize", "-dictionary": "compression dictionary bytes" };

class ZlibStream {
  readonly mode: Mode;
  readonly command: Command;
  codec: Compressor | Decompressor;
  private readonly interp: Interp;
  private readonly settings: Settings;
  /** Compressed bytes that have not been fetched. */
  private output: Uint8Array[] = [];

  constructor(interp: Interp, name: string, mode: Mode, settings: Settings) {
    this.interp = interp;
    this.mode = mode;
    this.settings = settings;
    this.codec = this.newCodec();
    const { synopsis } = STREAM;
    this.command = interp.define({
      name,
      synopsis,
      run: (_interp, args, invokedAs) => STREAM.run(this, args, invokedAs),
    });
  }

  put(bytes: Uint8Array, flush: Flush): void {
    if (this.codec instanceof Compressor) this.output.push(this.codec.compress(bytes, flush));
    else if (!this.codec.isFinished) this.codec.add(bytes);
    else if (bytes.length > 0) throw new TclError("already past compressed stream end", "TCL ZIP CLOSED");
  }

  /** Carries out the options and data of `put` or `add`. */
  putWith(args: readonly Value[], options: readonly (keyof typeof FLUSH_OPTIONS | keyof typeof VALUE_NOUNS)[]): void {
    let flush: Flush = "none";
    for (let at = 0; at < args.length - 1; at++) {
      const option = choose(args[at], options);
      if (option === "-buffer" || option === "-dictionary") {
        const message = `"${option}" option must be followed by ${VALUE_NOUNS[option]}`;
        if (++at === args.length - 1) throw new TclError(message, "TCL ZIP NOVAL");
        // Output is never cut short here, so the size of a buffer only has to be valid.
        if (option === "-buffer") toBufferSize(args[at], 1);
        else this.codec.setDictionary(toBytes(args[at]));
      } else if (flush === "none") {
        flush = FLUSH_OPTIONS[option];
      } else {
        throw new TclError(
          '"-flush", "-fullflush" and "-finalize" options are mutually exclusive',
          "TCL ZIP EXCLUSIVE",
        );
      }
    }
    this.put(toBytes(args[args.length - 1]), flush);
  }

  get(count = -1): Bytes {
    const limit = count < 0 ? Infinity : count;
    if (this.codec instanceof Decompressor) return new Bytes(this.codec.take(limit));
    const all = joinBytes(this.output);
    this.output = [all.subarray(limit)];
    return new Bytes(all.subarray(0, limit));
  }

  reset(): void {
    this.codec = this.newCodec();
    this.output = [];
  }

  close(): void {
    this.interp.deleteCommand(this.command);
  }

  private newCodec(): Compressor | Decompressor {
    return new (isCompressing(this.mode) ? Compressor : Decompressor)(this.interp, this.mode, this.settings);
  }
}

const STREAM = group<ZlibStream>("stream", { text: "option data ?...?", min: 1 }, [
  command("add", "?-option ...? data", (self, args) => {
    self.putWith(args, ["-buffer", ...PUT_OPTIONS]);
    return self.get();
  }),
  command("checksum", "", (self) => self.codec.checksum),
  command("close", "", (self) => self.close()),
  command("eof", "", ({ codec }) => codec instanceof Decompressor && codec.isFinished),
  command("finalize", "", (self) => self.put(NO_BYTES, "finish")),
  command("flush", "", (self) => self.put(NO_BYTES, "sync")),
  command("fullflush", "", (self) => self.put(NO_BYTES, "full")),
  command("get", "?count?", (self, [count = -1]) => self.get(toInt(count))),
  command("header", "", ({ codec, mode }) => {
    if (codec instanceof Decompressor && mode === "gunzip") return describeHeader(codec.header);
    throw new TclError("only gunzip streams can produce header information", "TCL ZIP BADOP");
  }),
  command("put", "?-option ...? data", (self, args) => self.putWith(args, PUT_OPTIONS)),
  command("reset", "", (self) => self.reset()),
]);

class StreamNames {
  last = 0;
}

export function createStream(interp: Interp, mode: Mode, settings: Settings): string {
  return new ZlibStream(interp, `::tcl::zlib::streamcmd_${++interp.state(StreamNames).last}`, mode, settings).command
    .fullName;
}
