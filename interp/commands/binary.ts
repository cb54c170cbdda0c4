/** The `binary` command. */
import { holdsValue, notEnoughArguments, toFields } from "../binary/layout.ts";
import { pack } from "../binary/pack.ts";
import {
  decodeBase64,
  decodeHex,
  decodeUuencode,
  encodeBase64,
  encodeHex,
  encodeUuencode,
} from "../binary/transfer-encodings.ts";
import { Unpacker } from "../binary/unpack.ts";
import { chooseExactly } from "../choice.ts";
import { command, type Definition, ensemble, wrongArgs } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { Bytes, toBytes } from "../values/bytes.ts";
import { toInt } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";

function scan(interp: Interp, args: readonly Value[]): number {
  const unpacker = new Unpacker(toBytes(args[0]));
  let count = 0;
  for (const field of toFields(args[1])) {
    if (!holdsValue(field)) {
      unpacker.move(field);
      continue;
    }
    if (count + 2 >= args.length) throw notEnoughArguments();
    const value = unpacker.read(field);
    if (value === undefined) break;
    interp.variables.set(args[count++ + 2], value);
  }
  return count;
}

interface Wrapping {
  readonly usualLength: number;
  readonly shortest: number;
  readonly longest: number;
  /** What may stand between lines. */
  readonly separators?: RegExp;
}

const ENCODER = "?-maxlen len? ?-wrapchar char? data";

function encoder(format: string, encode: typeof encodeUuencode, wrapping: Wrapping): Definition {
  return command(format, { text: ENCODER, min: 1 }, (_interp, args, name) => {
    if (args.length % 2 === 0) throw wrongArgs(name, ENCODER);
    let lineLength = wrapping.usualLength;
    let separator = "\n";
    for (let at = 0; at < args.length - 1; at += 2) {
      if (chooseExactly(args[at], ["-maxlen", "-wrapchar"]) === "-maxlen") lineLength = toInt(args[at + 1]);
      else separator = str(args[at + 1]);
      if (lineLength < wrapping.shortest || lineLength > wrapping.longest) {
        throw new TclError("line length out of range", "TCL BINARY ENCODE LINE_LENGTH");
      }
      if (wrapping.separators?.test(separator) === false) {
        throw new TclError("invalid wrapchar; will defeat decoding", "TCL BINARY ENCODE WRAPCHAR");
      }
    }
    return encode(toBytes(args[args.length - 1]), lineLength, separator);
  });
}

function decoder(format: string, decode: typeof decodeHex): Definition {
  return command(format, "?options? data", (_interp, args) => {
    const isStrict = args.length === 2 && chooseExactly(args[0], ["-strict"]) === "-strict";
    return new Bytes(decode(str(args[args.length - 1]), isStrict));
  });
}

function formats(name: string, subcommands: readonly Definition[]): Definition {
  return { ...ensemble(name, subcommands), refusesPrefixes: true };
}

export const BINARY: Definition = ensemble("binary", [
  command("format", "formatString ?arg ...?", (_interp, args) => new Bytes(pack(toFields(args[0]), args.slice(1)))),

  command("scan", "value formatString ?varName ...?", scan),

  formats("encode", [
    command("hex", "data", (_interp, [data]) => encodeHex(toBytes(data))),
    encoder("uuencode", encodeUuencode, { usualLength: 61, shortest: 5, longest: 85, separators: /^[\t\v\f\r]*\n?$/ }),
    encoder("base64", encodeBase64, { usualLength: 0, shortest: 0, longest: Infinity }),
  ]),

  formats("decode", [decoder("hex", decodeHex), decoder("uuencode", decodeUuencode), decoder("base64", decodeBase64)]),
]);
